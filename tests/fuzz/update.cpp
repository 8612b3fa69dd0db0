#include "../helpers/laws.hpp"
#include "fuzz.hpp"

namespace semrange::fuzz {

/// The text is a range, a semicolon and a version.
void check(std::string_view text, Options options) {
  const std::string_view range = text.substr(0, text.find(';'));
  const Version version = Version::parse(text.substr(text.find(';') + 1), options).value_or({});
  for (const Strategy strategy : {Strategy::bump, Strategy::replace, Strategy::widen}) {
    if (const Result<std::string> updated = update(range, version, strategy, options); !updated) {
      check_error(updated.error(), range);
    } else if (Range::parse(range, options) && range.find(':') == std::string_view::npos) {
      const std::string_view broken = test::broken_by_update(range, version, strategy, options);
      require(broken.empty(), broken.data());
    }
  }
}

}  // namespace semrange::fuzz
