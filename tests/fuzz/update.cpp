#include "../helpers/laws.hpp"
#include "fuzz.hpp"

namespace semrange::fuzz {
namespace {

bool keeps_what_surrounds_the_range(std::string_view specifier, std::string_view rewritten) {
  const std::string_view range = without_prefix(specifier);
  const auto start = static_cast<std::size_t>(range.data() - specifier.data());
  return rewritten.starts_with(specifier.substr(0, start)) &&
         rewritten.ends_with(specifier.substr(start + range.size()));
}

}  // namespace

/// The text is a range or another specifier, a semicolon and a version.
void check(std::string_view text, Options options) {
  const std::string_view range = text.substr(0, text.find(';'));
  const Version version = Version::parse(text.substr(text.find(';') + 1), options).value_or({});
  for (const Strategy strategy : {Strategy::bump, Strategy::replace, Strategy::widen}) {
    const Result<std::string> updated = update(range, version, strategy, options);
    if (!updated) {
      check_error(updated.error(), range);
    } else if (Range::parse(range, options) && without_prefix(range) == range) {
      const std::string_view broken = test::broken_by_update(range, version, strategy, options);
      require(broken.empty(), broken.data());
    }
    const std::string& rewritten = updated ? *updated : updated.error().suggestion;
    require(rewritten.empty() || keeps_what_surrounds_the_range(range, rewritten),
            "a result or a suggestion keeps the rest of the specifier");
  }
}

}  // namespace semrange::fuzz
