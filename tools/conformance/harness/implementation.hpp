#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "conformance/harness/findings.hpp"

namespace semrange::tools {

/// The other side of the batch protocol.
class Implementation {
 public:
  /// Finds out which functions it offers, of those that the plain calls name.
  Implementation(Speaker speaker, std::vector<Call> plain_calls);

  /// Whether it has `bnf` in place of `validRange`, and so recognises the BNF and no more.
  [[nodiscard]] bool has_only_bnf() const;

  /// For each call its answer, or `{"error": MESSAGE}`, or nothing if it is not supported.
  [[nodiscard]] std::vector<std::optional<Json>> answers(const std::vector<Call>& calls) const;

 private:
  Speaker speaker_;
  std::set<std::string> offered_;
};

}  // namespace semrange::tools
