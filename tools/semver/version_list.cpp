#include "semver/version_list.hpp"

#include <algorithm>

#include "version/parts.hpp"

namespace semrange::tools {

void VersionList::add(const Version& version) {
  const detail::Numbers& numbers = detail::numbers_of(version);
  if (!version.is_prerelease() && detail::has_key(numbers)) {
    releases_.push_back(detail::key_of(numbers));
  } else {
    others_.push_back(detail::make_version(numbers, version.prerelease()));
  }
}

void VersionList::for_each_sorted(detail::Direction direction,
                                  const std::function<void(const Version&)>& use) {
  const bool ascends = direction == detail::Direction::ascending;
  std::sort(releases_.begin(), releases_.end());
  if (!ascends) {
    std::reverse(releases_.begin(), releases_.end());
  }
  const std::vector<std::size_t> positions = sorted_positions(others_, direction);
  auto other = positions.begin();
  for (const detail::Key key : releases_) {
    const Version release = detail::make_version(detail::numbers_in(key));
    for (; other != positions.end() && (others_[*other] < release) == ascends; ++other) {
      use(others_[*other]);
    }
    use(release);
  }
  for (; other != positions.end(); ++other) {
    use(others_[*other]);
  }
}

}  // namespace semrange::tools
