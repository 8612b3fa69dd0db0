#pragma once

/// Marks what a shared build exports. Everything else is hidden.
#if defined(__GNUC__)
#define SEMRANGE_API __attribute__((visibility("default")))
#else
#define SEMRANGE_API
#endif

namespace semrange::detail {

/// The library's door to the private parts of its own types.
struct Access;

}  // namespace semrange::detail
