#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "conformance/harness/findings.hpp"

namespace semrange::tools {

/// What the cases that an implementation passes and fails say about its bugs. A case is given by
/// its index in `Findings::all`.
class Evidence {
 public:
  explicit Evidence(const Findings& findings);

  /// The differences that one bug would explain along with this one. They share those of its
  /// traits that are enough to fail, in that no case which has them all is passed.
  [[nodiscard]] std::vector<std::size_t> explained_with(std::size_t difference) const;

  /// A number for the form of each piece that decides the answer of a difference.
  [[nodiscard]] std::vector<std::size_t> forms_in(std::size_t difference) const;

  /// The share of their traits that two differences have in common, from 0 to 1.
  [[nodiscard]] double likeness(std::size_t one, std::size_t other) const;

 private:
  using Cases = std::vector<std::uint64_t>;  // A bit for each case.

  Cases passed_;
  Cases wrong_;
  Cases thrown_;
  std::vector<Cases> having_;                     // For each trait.
  std::vector<bool> is_form_;                     // For each trait.
  std::vector<std::vector<std::size_t>> traits_;  // For each difference.
};

}  // namespace semrange::tools
