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
  return a.is_wide() ? version_at(a) <=> version_at(b) : compare_identifiers(a.text, b.text);
}

std::string text_for(const Version& version) {
  return is_narrow(numbers_of(version)) ? std::string(version.prerelease())
                                        : without_build(version);
}

}  // namespace semrange::detail
