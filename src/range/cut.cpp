#include "range/cut.hpp"

#include "version/parts.hpp"

namespace semrange::detail {

Version version_at(Cut cut) {
  switch (tier_of(cut.rank)) {
    case earliest_tier: return earliest_of(numbers_in(cut.rank));
    case prerelease_tier: return make_version(numbers_in(cut.rank), cut.text);
    case release_tier: return make_version(numbers_in(cut.rank));
    default: return Version::parse(cut.text).value();
  }
}

std::weak_ordering compare_texts(Cut a, Cut b) {
  if (a.text == b.text) {
    return std::weak_ordering::equivalent;
  }
  if (a.is_wide()) {
    return version_at(a) <=> version_at(b);
  }
  // Of `next.4.a` and `next.12`, only `4.a` and `12` need a closer look.
  std::size_t start = 0;
  std::size_t at = 0;
  for (; a.text[at] == b.text[at] && a.text[at] != '\0'; ++at) {
    start = a.text[at] == '.' ? at + 1 : start;
  }
  const auto ends_identifier = [](char c) { return c == '\0' || c == '.'; };
  if (ends_identifier(a.text[at]) && ends_identifier(b.text[at])) {
    return a.text[at] <=> b.text[at];
  }
  return compare_identifiers(a.text + start, b.text + start);
}

std::string text_for(const Version& version) {
  return is_narrow(numbers_of(version)) ? std::string(version.prerelease())
                                        : without_build(version);
}

}  // namespace semrange::detail
