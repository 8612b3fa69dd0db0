#pragma once

// The texts that the suite makes from a BNF: sentences, and near misses of each.

#include <optional>
#include <string>
#include <vector>

#include "conformance/suite/sentences.hpp"

namespace semrange::tools {

struct Trial {
  const Rule* rule;  ///< The rule that it exercises.
  std::string text;
  bool is_sentence;
  std::string shows;  ///< What the BNF says of the text.
};

/// For each way through each rule. The maker remembers which ways were taken.
std::vector<Trial> covering_trials(const Bnf& bnf, SentenceMaker& maker);

std::vector<Trial> random_trials(const Bnf& bnf, unsigned seed);

/// A warning that the BNF of this name and npm disagree on some of these texts, or nothing.
std::string disagreement_with_npm(const Bnf& bnf, const std::string& name,
                                  std::optional<unsigned> seed);

}  // namespace semrange::tools
