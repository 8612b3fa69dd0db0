#include "semrange/comparator.hpp"

#include <array>
#include <ostream>

#include "shape/operators.hpp"
#include "support/hash.hpp"
#include "version/parts.hpp"

namespace semrange {

bool Comparator::contains(const Version& version) const {
  const std::weak_ordering order = version <=> version_;
  return detail::passes(op_, std::is_lt(order), std::is_eq(order));
}

std::string Comparator::to_string() const {
  constexpr std::array symbols = {"", "<", "<=", "", ">=", ">"};
  if (op_ == Operator::any) {
    return "";
  }
  return symbols.at(static_cast<std::size_t>(op_)) + detail::without_build(version_);
}

std::ostream& operator<<(std::ostream& out, const Comparator& comparator) {
  return out << comparator.to_string();
}

}  // namespace semrange

std::size_t std::hash<semrange::Comparator>::operator()(
    const semrange::Comparator& comparator) const noexcept {
  return semrange::detail::mix(std::hash<semrange::Version>()(comparator.version()),
                               static_cast<std::uint64_t>(comparator.op()));
}
