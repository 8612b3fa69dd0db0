#pragma once

#include <cstddef>
#include <cstdint>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include "inspect/language/bnf.hpp"
#include "semrange/range.hpp"

namespace semrange::tools {

/// Whether a text is a range, or whether it admits a version.
struct Query {
  std::string range;
  std::string version{};  ///< Empty for the first kind.
  bool include_prerelease = false;

  [[nodiscard]] bool is_match() const { return !version.empty(); }
  [[nodiscard]] auto fields() const { return std::tie(range, version, include_prerelease); }
  friend bool operator<(const Query& a, const Query& b) { return a.fields() < b.fields(); }
};

struct Case {
  enum class Kind : std::uint8_t { sentence, near_miss, bound };

  std::string rule;
  Kind kind;
  Query question;
  bool expected;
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
std::string request_line(const Query& question, const std::string& recogniser);

/// The nearest versions of each kind, on both sides of each bound of the range.
std::set<Version> versions_around(const Range& range);

}  // namespace semrange::tools
