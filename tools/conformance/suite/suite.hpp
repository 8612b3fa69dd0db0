#pragma once

// The conformance suite. The other files here choose its questions, and the library answers them.

#include <array>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "conformance/suite/call.hpp"
#include "inspect/language/bnf.hpp"

namespace semrange::tools {

/// Simplest first. Each but the last is a file of generated/suite, which users keep.
inline constexpr std::array<std::string_view, 16> topics = {"versions",
                                                            "precedence",
                                                            "specification",
                                                            "primitives",
                                                            "x-ranges",
                                                            "tilde",
                                                            "caret",
                                                            "hyphen",
                                                            "sets",
                                                            "prerelease-rule",
                                                            "max-satisfying",
                                                            "syntax",
                                                            "include-prerelease",
                                                            "npm",
                                                            "loose",
                                                            "random"};

struct Case {
  std::string topic;
  std::string rule;  ///< Of the grammar.
  std::string shows;
  Call call;
  Json expected;

  /// Whether it asks more than the documented BNF and its meaning do.
  [[nodiscard]] bool is_npms_own() const { return topic == "npm" || topic == "loose"; }
};

struct Suite {
  std::vector<Case> cases;
  std::string coverage;  ///< Of the BNF, in words.
};

/// The cases of syntax come from the BNF. A seed adds random cases.
Suite make_suite(const Bnf& bnf, std::optional<unsigned> seed = {});

/// The case as a file has it: a request with `expected`, `level` and `shows`.
Json json_of(const Case& one);

/// The case as `--cases` prints it, with `topic`, `rule` and `kind` too.
std::string case_line(const Case& one);

/// Adds cases of one topic to a suite. A call that the suite has already is left out.
class CaseWriter {
 public:
  using Texts = std::vector<std::string>;

  CaseWriter(Suite& suite, std::set<std::string>& asked) : suite_(&suite), asked_(&asked) {}

  [[nodiscard]] CaseWriter in(std::string topic) const;
  [[nodiscard]] CaseWriter of_rule(std::string rule) const;
  [[nodiscard]] CaseWriter with(Options options) const;
  [[nodiscard]] Options options() const { return options_; }

  void add(const std::string& shows, Call call) const;
  void valid(const std::string& shows, const Texts& versions) const;
  void valid_range(const std::string& shows, const Texts& ranges) const;
  void satisfies(const std::string& shows, const std::string& range, const Texts& versions) const;

 private:
  Suite* suite_;
  std::set<std::string>* asked_;
  std::string topic_;
  std::string rule_ = "range";
  Options options_;
};

}  // namespace semrange::tools
