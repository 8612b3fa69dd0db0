#include "semrange/version.hpp"

#include <ostream>

#include "support/hash.hpp"
#include "support/messages.hpp"
#include "version/parts.hpp"
#include "version/plain.hpp"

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

SEMRANGE_NOINLINE void scan(std::string_view text, Options options, Result<Version>& result) {
  const detail::VersionScanner scanned(text, options.loose);
  if (scanned.fault() != detail::ScanFault::none) {
    result = describe(scanned.fault(), text, scanned.fault_offset());
  } else if (options.loose) {
    // A loose prerelease may lose zeros, or gain a hyphen that makes the version too long.
    result = detail::checked_version(scanned.numbers(), scanned.prerelease(), scanned.build());
  } else {
    Version& version = detail::Access::value(result);
    detail::Access::numbers(version) = scanned.numbers();
    detail::Access::qualifier(version).set(scanned.prerelease(), scanned.build());
  }
}

SEMRANGE_NOINLINE void read_other(std::string_view text, Options options, Result<Version>& result) {
  if (!detail::read_plain_prerelease(text, detail::Access::value(result))) {
    scan(text, options, result);
  }
}

}  // namespace

Result<Version> Version::parse(std::string_view text, Options options) {
  Result<Version> result = detail::Access::blank_result<Version>();
  if (!detail::read_plain_release(text, detail::Access::numbers(detail::Access::value(result)))) {
    read_other(text, options, result);
  }
  return result;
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
