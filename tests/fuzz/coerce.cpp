#include "fuzz.hpp"

namespace semrange::fuzz {

void check(std::string_view text, Options options) {
  const Result<Version> version = coerce(text, options);
  if (!version) {
    check_error(version.error(), text);
    return;
  }
  const std::string printed = version->to_string();
  require(*Version::parse(printed) == *version, "a coerced version reads back");
  require(*coerce(printed, {.include_prerelease = true}) == *version, "coercing it keeps it");
}

}  // namespace semrange::fuzz
