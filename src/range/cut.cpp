#include "range/cut.hpp"

#include "version/parts.hpp"

namespace semrange::detail {

Version version_at(const Cut& cut) {
  switch (tier_of(cut.rank)) {
    case earliest_tier: return earliest_of(numbers_in(cut.rank));
    case prerelease_tier: return make_version(numbers_in(cut.rank), cut.text);
    default: return make_version(numbers_in(cut.rank));
  }
}

std::weak_ordering compare_texts(const char* a, const char* b) {
  return a == b ? std::weak_ordering::equivalent : compare_identifiers(a, b);
}

}  // namespace semrange::detail
