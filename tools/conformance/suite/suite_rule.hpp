#pragma once

#include <string>
#include <utility>

namespace semrange::tools {

/// What a wrong answer to a case breaks.
struct SuiteRule {
  /// The case's `ruleId`. Users group by it, so it must not change once it is released.
  std::string id;
  std::string words;  ///< Whole sentences, with which the case's `shows` starts.

  SuiteRule(std::string its_id, std::string its_words)
      : id(std::move(its_id)), words(std::move(its_words)) {}
  /// For a case that is made from the BNF. Its id is found from its text: see `id_of_made_case`.
  SuiteRule(std::string its_words) : words(std::move(its_words)) {}
  SuiteRule(const char* its_words) : words(its_words) {}

  /// The same rule, with a remark that starts with a space.
  SuiteRule operator+(const std::string& remark) const { return {id, words + remark}; }
};

}  // namespace semrange::tools
