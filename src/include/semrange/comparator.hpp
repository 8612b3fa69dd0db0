#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <iosfwd>
#include <string>
#include <string_view>
#include <utility>

#include "semrange/version.hpp"

namespace semrange {

/// How a comparator relates a version to its own.
enum class Operator : std::uint8_t {
  any,            ///< Every version passes; what `*` becomes.
  less,           ///< `<`
  less_equal,     ///< `<=`
  equal,          ///< `=`, or no operator
  greater_equal,  ///< `>=`
  greater,        ///< `>`
};

/// An operator and a version, such as `>=1.2.3`: what every range expands to.
class Comparator {
 public:
  /// The comparator that every version passes.
  Comparator() = default;
  /// Compares with `version`, which is ignored for `Operator::any`.
  Comparator(Operator op, Version version)
      : version_(op == Operator::any ? Version() : std::move(version)), op_(op) {}

  /// Reads a range that expands to one comparator, such as `>=1.2`. Any other is an error.
  SEMRANGE_API static Result<Comparator> parse(std::string_view text, Options options = {});

  /// The operator.
  [[nodiscard]] Operator op() const { return op_; }
  /// The version compared with.
  [[nodiscard]] const Version& version() const { return version_; }

  /// Whether `version` passes, by precedence alone. The prerelease rule belongs to a `Range`.
  [[nodiscard]] SEMRANGE_API bool contains(const Version& version) const;

  /// As node-semver prints it: no operator for `equal`, and nothing at all for `any`.
  [[nodiscard]] SEMRANGE_API std::string to_string() const;

  /// Whether the operator and the version are equal.
  friend bool operator==(const Comparator&, const Comparator&) = default;

 private:
  Version version_;
  Operator op_ = Operator::any;
};

/// Writes `comparator.to_string()`.
SEMRANGE_API std::ostream& operator<<(std::ostream& out, const Comparator& comparator);

}  // namespace semrange

/// Hashes the operator and the version.
template <>
struct std::hash<semrange::Comparator> {
  [[nodiscard]] SEMRANGE_API std::size_t operator()(
      const semrange::Comparator& comparator) const noexcept;
};
