#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "inspect/conform/cases.hpp"
#include "inspect/language/automaton.hpp"

namespace semrange::tools {

/// In the order of how much they matter.
enum class Fault : std::uint8_t { wrong_match, refusal, leniency };

/// Sends requests of the batch protocol to an implementation, and returns a reply for each.
using Speaker = std::function<std::vector<std::string>(const std::vector<std::string>&)>;

/// Puts questions to one implementation, each of them once, and judges its answers.
class Examiner {
 public:
  /// Finds out what it offers, by asking each function about the plainest input.
  Examiner(const Bnf& bnf, Speaker speaker);

  void ask(const std::vector<Query>& questions);

  /// Nothing where either answer will do, or where the text is not one to match against.
  std::optional<bool> right_answer(const Query& question);
  bool is_sentence(const std::string& text);

  // For questions that were asked.
  [[nodiscard]] bool is_skipped(const Query& question) const;
  std::optional<Fault> fault_in(const Query& question);

  /// `bnf`, `validRange`, or nothing if it has neither.
  [[nodiscard]] const std::string& recogniser() const { return recogniser_; }
  /// The functions that it has, and what it lacks.
  [[nodiscard]] std::vector<std::string> functions() const;
  [[nodiscard]] std::vector<std::string> lacks() const;

  /// The plainest question whose answer depends on `includePrerelease`.
  static Query plainest_with_option() { return {">=1.0.0", "1.0.1-a", true}; }

 private:
  enum class Answer : std::uint8_t { yes, no, failure, unsupported };

  static Answer answer_in(const std::string& line, bool is_match);
  [[nodiscard]] bool is_offered(const Query& question) const;

  Automaton language_;
  Speaker speaker_;
  std::string recogniser_;
  bool can_match_ = false;
  bool has_option_ = false;
  std::map<Query, Answer> answers_;
  std::map<std::string, bool> sentences_;
};

}  // namespace semrange::tools
