#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "inspect/language/bnf.hpp"

namespace semrange::tools {

struct Case {
  enum class Kind : std::uint8_t { sentence, near_miss, bound };

  std::string rule;
  Kind kind;
  std::string range;
  bool expected;
  std::string version{};  ///< For a bound: the version to match.
  bool include_prerelease = false;
};

struct Suite {
  std::vector<Case> cases;
  std::string coverage;  ///< In words.
};

/// The BNF decides which texts are sentences, and the library which versions match.
Suite make_suite(const Bnf& bnf, unsigned seed);

/// The case as a request of the batch protocol, with `expected`, `rule` and `kind` added.
std::string case_line(const Case& one);

/// The request alone. `recogniser` is the function that is asked whether a text is a range.
std::string request_line(const Case& one, const std::string& recogniser);

}  // namespace semrange::tools
