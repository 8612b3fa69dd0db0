#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace semrange::tools {

inline constexpr std::size_t max_request_length = std::size_t{4} << 20U;
inline constexpr int max_request_depth = 8;

/// The reply to one line of the protocol, whatever that line holds.
std::string reply_to(std::string_view request);

}  // namespace semrange::tools
