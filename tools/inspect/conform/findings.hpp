#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "inspect/conform/examiner.hpp"

namespace semrange::tools {

/// The cases that go wrong in one way.
struct Difference {
  Fault fault;
  Query example;  ///< The smallest.
  bool expected;  ///< The right answer to it.
  std::size_t cases = 0;
  std::string rule{};  ///< The rule that the smallest of the cases was made for.
  bool is_ignored_option = false;
  bool is_known = false;
};

struct Findings {
  std::vector<Difference> differences;  ///< Those that matter most come first.
  std::vector<std::string> functions;
  std::vector<std::string> lacks;
  std::string coverage;
  std::size_t agreeing = 0;
  std::size_t differing = 0;
  std::size_t skipped = 0;
  std::size_t default_matches = 0;  ///< Those asked with default options.
  std::size_t default_matches_differing = 0;
  std::size_t known_but_gone = 0;

  [[nodiscard]] bool has_new() const;
};

/// Runs the suite on an implementation. Throws `Failure` if it answers none of the cases.
Findings examine(const Bnf& bnf, const Suite& suite, const Speaker& speaker,
                 const std::vector<Difference>& known);

}  // namespace semrange::tools
