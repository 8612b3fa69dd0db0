#include "inspect/conform/examiner.hpp"

#include <utility>

#include "io/json.hpp"
#include "io/output.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {

Examiner::Examiner(const Bnf& bnf, Speaker speaker)
    : language_(Automaton::of(bnf)), speaker_(std::move(speaker)) {
  const Query is_range{"1.2.3"};
  const std::vector<std::string> replies =
      speaker_({request_line(is_range, "bnf"), request_line(is_range, "validRange"),
                request_line({"1.2.3", "1.2.3"}, ""), request_line(plainest_with_option(), "")});
  recogniser_ = answer_in(replies[0], true) == Answer::yes    ? "bnf"
                : answer_in(replies[1], false) == Answer::yes ? "validRange"
                                                              : "";
  // A wrong answer is still an answer, and counts as a fault.
  can_match_ = answer_in(replies[2], true) <= Answer::no;
  has_option_ = can_match_ && answer_in(replies[3], true) <= Answer::no;
  if (has_option_) {
    answers_[plainest_with_option()] = answer_in(replies[3], true);
  }
}

Examiner::Answer Examiner::answer_in(const std::string& line, bool is_match) {
  auto reply = nlohmann::json::parse(line, nullptr, false);
  if (reply.is_object() && reply["unsupported"] == true) {
    return Answer::unsupported;
  }
  if (!reply.is_object() || (!reply.contains("result") && !reply.contains("error"))) {
    throw Failure("the command replied " + quote(line) +
                  ", which is not a JSON object with 'result', 'error' or 'unsupported'");
  }
  const nlohmann::json& result = reply["result"];
  if (is_match && !result.is_boolean()) {
    return Answer::failure;
  }
  return result.is_string() || result == true ? Answer::yes : Answer::no;
}

bool Examiner::is_offered(const Query& question) const {
  return !question.is_match()          ? !recogniser_.empty()
         : question.include_prerelease ? has_option_
                                       : can_match_;
}

void Examiner::ask(const std::vector<Query>& questions) {
  std::vector<Answer*> awaited;
  std::vector<bool> are_matches;
  std::vector<std::string> requests;
  for (const Query& question : questions) {
    const auto [entry, is_new] = answers_.try_emplace(question, Answer::unsupported);
    if (is_new && is_offered(question)) {
      awaited.push_back(&entry->second);
      are_matches.push_back(question.is_match());
      requests.push_back(request_line(question, recogniser_));
    }
  }
  if (!requests.empty()) {
    const std::vector<std::string> replies = speaker_(requests);
    for (std::size_t i = 0; i < replies.size(); ++i) {
      *awaited[i] = answer_in(replies[i], are_matches[i]);
    }
  }
}

bool Examiner::is_sentence(const std::string& text) {
  const auto [entry, is_new] = sentences_.try_emplace(text);
  if (is_new) {
    entry->second = language_.accepts(text);
  }
  return entry->second;
}

std::optional<bool> Examiner::right_answer(const Query& question) {
  if (!question.is_match() && recogniser_ == "bnf") {
    return is_sentence(question.range);
  }
  const Result<Range> range =
      Range::parse(question.range, {.include_prerelease = question.include_prerelease});
  if (question.is_match()) {
    return range ? std::optional(range->contains(*Version::parse(question.version))) : std::nullopt;
  }
  // Where the BNF allows what npm refuses, an implementation may follow either.
  return !range && is_sentence(question.range) ? std::nullopt : std::optional(range.has_value());
}

bool Examiner::is_skipped(const Query& question) const {
  const auto found = answers_.find(question);
  return found == answers_.end() || found->second == Answer::unsupported;
}

std::optional<Fault> Examiner::fault_in(const Query& question) {
  const std::optional<bool> right = is_skipped(question) ? std::nullopt : right_answer(question);
  if (!right || answers_.at(question) == (*right ? Answer::yes : Answer::no)) {
    return std::nullopt;
  }
  if (question.is_match()) {
    return answers_.at(question) == Answer::failure ? Fault::refusal : Fault::wrong_match;
  }
  return *right ? Fault::refusal : Fault::leniency;
}

std::vector<std::string> Examiner::functions() const {
  std::vector<std::string> names = {recogniser_, can_match_ ? "satisfies" : ""};
  std::erase(names, "");
  return names;
}

std::vector<std::string> Examiner::lacks() const {
  std::vector<std::string> names = {recogniser_.empty() ? "validRange" : "",
                                    !can_match_    ? "satisfies"
                                    : !has_option_ ? "includePrerelease"
                                                   : ""};
  std::erase(names, "");
  return names;
}

}  // namespace semrange::tools
