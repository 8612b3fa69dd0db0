#include "conformance/suite/order_rules.hpp"

#include <algorithm>

#include "version/parts.hpp"

namespace semrange::tools {
namespace {

SuiteRule identifier_order_rule(const std::string& a, const std::string& b) {
  const auto is_number = [](const std::string& one) {
    return one.find_first_not_of("0123456789") == std::string::npos;
  };
  if (is_number(a) != is_number(b)) {
    return {"order-number-before-word",
            "An identifier of digits alone is lower than an identifier with a letter or a hyphen."};
  }
  if (is_number(a)) {
    return {"order-numeric-identifiers",
            "Identifiers of digits alone are compared by value, not as text."};
  }
  return {"order-words",
          "Identifiers with a letter or a hyphen are compared in ASCII order, in which upper case "
          "comes first."};
}

}  // namespace

SuiteRule order_rule(const Version& a, const Version& b) {
  if (a == b) {
    return {"order-equal", "Equal versions compare as 0."};
  }
  if (detail::numbers_of(a) != detail::numbers_of(b)) {
    return {"order-numbers",
            "Versions are compared by major number, then by minor number, then by patch number. "
            "A prerelease counts only if all three are equal."};
  }
  if (!a.is_prerelease() || !b.is_prerelease()) {
    return {"order-release-last", "A prerelease is lower than the release with the same numbers."};
  }
  const std::vector<std::string> left = detail::split_identifiers(a.prerelease());
  const std::vector<std::string> right = detail::split_identifiers(b.prerelease());
  const auto [one, other] = std::mismatch(left.begin(), left.end(), right.begin(), right.end());
  if (one == left.end() || other == right.end()) {
    return {"order-longer-prerelease",
            "If one prerelease starts with all the identifiers of another, the one with more "
            "identifiers is higher."};
  }
  const bool has_dots = left.size() > 1 || right.size() > 1;
  return identifier_order_rule(*one, *other) +
         (has_dots ? " Prereleases are split at their dots, and the first identifier that differs "
                     "decides."
                   : "");
}

}  // namespace semrange::tools
