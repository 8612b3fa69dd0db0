#include "range/fill.hpp"

#include <utility>

#include "version/parts.hpp"

namespace semrange::detail {
namespace {

/// Anything past the limit will do for a number that is too large, so long as it has not wrapped.
std::uint64_t value_of(const syntax::Number& number, std::string_view text) {
  std::uint64_t value = 0;
  for (const char digit : number.digits.in(text)) {
    if (value <= max_number) {
      value = value * 10 + static_cast<std::uint64_t>(digit - '0');
    }
  }
  return number.plus_one ? value + 1 : value;
}

}  // namespace

std::optional<syntax::Fault> fill(const syntax::PlannedComparator& planned, std::string_view text,
                                  Comparator& filled) {
  const syntax::PlannedVersion& version = planned.version;
  Numbers numbers{};
  for (std::size_t place = 0; place < numbers.size(); ++place) {
    numbers[place] = value_of(version.numbers[place], text);
    if (numbers[place] > max_number) {
      return syntax::Fault{syntax::FaultKind::too_large, version.numbers[place].digits.offset};
    }
  }
  if (version.prerelease.length == 0) {
    filled = {planned.op, version.earliest ? earliest_of(numbers) : make_version(numbers)};
    return std::nullopt;
  }
  Result<Version> checked = checked_version(numbers, version.prerelease.in(text));
  if (!checked) {
    return syntax::Fault{syntax::FaultKind::too_long, version.numbers[0].digits.offset};
  }
  filled = {planned.op, std::move(checked).value()};
  return std::nullopt;
}

}  // namespace semrange::detail
