#include "semrange/version.hpp"

#include <ostream>

#include "support/hash.hpp"
#include "support/messages.hpp"
#include "version/parts.hpp"
#include "version/refusals.hpp"
#include "version/short_release.hpp"
#include "support/inlining.hpp"

namespace semrange {
namespace {

Error describe(detail::ScanFault fault, std::string_view text, std::size_t offset) {
  using detail::ScanFault;
  switch (fault) {
    case ScanFault::too_long: return detail::version_too_long(offset);
    case ScanFault::too_large: return detail::number_too_large(offset);
    case ScanFault::leading_zero: return detail::leading_zero(offset);
    case ScanFault::expected_number: return detail::expected("a number", text, offset);
    case ScanFault::expected_dot: return detail::expected("'.' and another number", text, offset);
    case ScanFault::expected_identifier: return detail::expected("an identifier", text, offset);
    default: return detail::expected("the end of the version", text, offset);
  }
}

Result<Version> release_of(const detail::Numbers& numbers) {
  Result<Version> result = detail::Access::blank_result<Version>();
  detail::Access::numbers(detail::Access::value(result)) = numbers;
  return result;
}

Result<Version> as_scanned(const detail::VersionScanner& scanned) {
  Result<Version> result = release_of(scanned.numbers());
  detail::Access::qualifier(detail::Access::value(result))
      .set(scanned.prerelease(), scanned.build());
  return result;
}

// Kept apart so that the short way saves no registers for it.
SEMRANGE_NOINLINE Result<Version> scan(std::string_view text, Options options) {
  const detail::VersionScanner scanned(text, options.loose);
  if (scanned.fault() != detail::ScanFault::none) {
    return describe(scanned.fault(), text, scanned.fault_offset());
  }
  // A loose prerelease may lose zeros, or gain a hyphen that makes the version too long.
  return options.loose
             ? detail::checked_version(scanned.numbers(), scanned.prerelease(), scanned.build())
             : as_scanned(scanned);
}

}  // namespace

Result<Version> Version::parse(std::string_view text, Options options) {
  const auto* layout = detail::ShortRelease::of(text);
  return layout != nullptr ? release_of(layout->numbers_in(detail::to_word(text)))
                           : scan(text, options);
}

std::string Version::to_string() const {
  std::string text = detail::without_build(*this);
  if (!build().empty()) {
    text.append(1, '+').append(build());
  }
  return text;
}

std::ostream& operator<<(std::ostream& out, const Version& version) {
  return out << version.to_string();
}

std::weak_ordering compare_build(const Version& a, const Version& b) {
  const std::weak_ordering order = a <=> b;
  return std::is_neq(order) ? order : detail::compare_identifiers(a.build(), b.build());
}

}  // namespace semrange

std::size_t std::hash<semrange::Version>::operator()(
    const semrange::Version& version) const noexcept {
  std::size_t mixed = std::hash<std::string_view>()(version.prerelease());
  for (const std::uint64_t number : semrange::detail::numbers_of(version)) {
    mixed = semrange::detail::mix(mixed, number);
  }
  return mixed;
}
