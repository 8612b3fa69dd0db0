#include "fuzz.hpp"

namespace semrange::fuzz {

void check(std::string_view text, Options options) {
  const Result<Version> version = Version::parse(text, options);
  const bool scans = detail::VersionScanner(text, options.loose).fault() == detail::ScanFault::none;
  if (!version) {
    require(!scans || version.error().kind == ErrorKind::too_long, "the scanner refuses it too");
    check_error(version.error(), text);
    return;
  }
  require(scans, "the scanner reads it too");
  const detail::VersionScanner scanned(text, options.loose);
  require(
      scanned.numbers() == detail::Numbers{version->major(), version->minor(), version->patch()} &&
          (options.loose || scanned.prerelease() == version->prerelease()),
      "the scanner reads the same");
  const std::string printed = version->to_string();
  require(Version::parse(printed)->to_string() == printed, "a printed version reads back");
  require(satisfies(text, printed, options), "a version satisfies itself");
  for (const Level level : {Level::major, Level::patch, Level::preminor, Level::prerelease}) {
    if (const Result<Version> next = inc(*version, level)) {
      require(*Version::parse(next->to_string()) > *version, "an increment is a greater version");
    }
  }
}

}  // namespace semrange::fuzz
