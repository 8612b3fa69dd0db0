#include "version/refusals.hpp"

#include <string>

#include "semrange/limits.hpp"
#include "support/messages.hpp"

namespace semrange::detail {

Error leading_zero(std::size_t offset) {
  return malformed(offset, "a number may not have leading zeros");
}

Error number_too_large(std::size_t offset) {
  return make_error(ErrorKind::too_large, offset,
                    "a number may be at most " + std::to_string(max_number) + " (2^53-1)");
}

Error version_too_long(std::size_t offset) {
  return make_error(
      ErrorKind::too_long, offset,
      "a version may be at most " + std::to_string(max_version_length) + " characters long");
}

}  // namespace semrange::detail
