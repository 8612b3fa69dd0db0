#pragma once

// The conformance suite. The other files here choose its questions, and the library answers them.

#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "conformance/suite/call.hpp"
#include "conformance/suite/suite_rule.hpp"
#include "inspect/language/bnf.hpp"

namespace semrange::tools {

/// The cases of one file, which users keep.
struct Topic {
  std::string_view name;
  std::string_view about;
  std::string_view folder = "suite";  ///< In generated/.
};

/// Simplest first. The cases that a seed adds have the topic `random`, and no file.
std::span<const Topic> topics();

struct Case {
  std::string topic;
  std::string rule;   ///< Of the grammar.
  std::string shows;  ///< The rule that a wrong answer breaks, in whole sentences.
  Call call;
  Json expected;
  bool is_npms_own = false;  ///< Whether the specification does not demand that answer.
  std::string rule_id{};     ///< Names the rule of `shows`.
};

struct Suite {
  std::vector<Case> cases;
  std::string coverage;  ///< Of the BNF, in words.
};

/// What to add to the main suite.
struct Extras {
  std::optional<unsigned> seed{};  ///< Random cases.
  bool optional_cases = false;     ///< The cases of generated/suite-optional.
};

/// The cases of syntax come from the BNF.
Suite make_suite(const Bnf& bnf, const Extras& extras = {});

/// The case as a file has it: a request with `expected`, `level`, `ruleId`, `shows` and perhaps
/// `witness`.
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
  /// For `each` and `cross`. The function is also the topic, unless there is a topic already.
  [[nodiscard]] CaseWriter calling(std::string function) const;
  /// For answers that the specification leaves open. A case also gets the level `npm` if its topic
  /// is `npm` or `loose`, if it has the option `loose`, or if edition 5 gives another answer.
  [[nodiscard]] CaseWriter npm_only() const;
  [[nodiscard]] Options options() const { return options_; }

  void add(const SuiteRule& rule, Call call) const;
  /// One call for each text.
  void each(const SuiteRule& rule, const Texts& texts) const;
  /// One call for each first argument with each second argument.
  void cross(const SuiteRule& rule, const Texts& firsts, const Texts& seconds) const;
  void valid(const SuiteRule& rule, const Texts& versions) const;
  void valid_range(const SuiteRule& rule, const Texts& ranges) const;
  void satisfies(const SuiteRule& rule, const std::string& range, const Texts& versions) const;
  /// For a range of one piece. Each case gets the rule that decides it.
  void satisfies(const std::string& piece, const Texts& versions) const;

 private:
  Suite* suite_;
  std::set<std::string>* asked_;
  std::string topic_;
  std::string rule_ = "range";
  std::string function_;
  Options options_;
  bool is_npms_own_ = false;
};

}  // namespace semrange::tools
