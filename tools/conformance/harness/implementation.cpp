#include "conformance/harness/implementation.hpp"

#include <regex>
#include <utility>

#include "io/output.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

std::optional<Json> answer_in(const std::string& line, const std::string& function) {
  // No right answer nests deep, so nothing is lost by refusing a reply that does.
  nlohmann::json reply =
      nests_too_deep(line) ? nullptr : nlohmann::json::parse(line, nullptr, false);
  if (reply.is_object() && reply["unsupported"] == true) {
    return std::nullopt;
  }
  if (!reply.is_object() || (!reply.contains("result") && !reply.contains("error"))) {
    throw Failure("the command replied " + quote(line) +
                  ", which is not a JSON object with 'result', 'error' or 'unsupported'");
  }
  if (const nlohmann::json& error = reply["error"]; !error.is_null() || !reply.contains("result")) {
    return Json{{"error", error.is_string() ? error.get<std::string>() : error.dump()}};
  }
  const nlohmann::json& result = reply["result"];
  if (function == "validRange" && (result.is_string() || result.is_null())) {
    return Json(result.is_string());
  }
  return Json(result);
}

/// The message of an error, less the name of the function; nothing for an answer.
std::optional<std::string> complaint_in(const std::optional<Json>& answer,
                                        const std::string& function) {
  if (!answer || !answer->is_object() || !answer->contains("error")) {
    return std::nullopt;
  }
  constexpr std::size_t enough = 200;
  return std::regex_replace(text_of(*answer).substr(0, enough),
                            std::regex("'\\w+'|\\b" + function + "\\b"), "?");
}

}  // namespace

Implementation::Implementation(Speaker speaker, std::vector<Call> plain_calls)
    : speaker_(std::move(speaker)) {
  std::vector<Call> calls = std::move(plain_calls);
  for (const char* function : {"bnf", "noSuchFunction"}) {
    calls.insert(calls.begin(), Call{function, Json::array({"1.2.3"})});
  }
  for (const Call& call : calls) {
    offered_.insert(call.function);
  }
  const std::vector<std::optional<Json>> replies = answers(calls);
  const std::optional<std::string> of_unknown = complaint_in(replies[0], calls[0].function);
  for (std::size_t i = 0; i < calls.size(); ++i) {
    // An error means "no such function" only if a made-up name gets the same. For `satisfies`,
    // which nearly all have, a message that would fit any failure is not enough.
    const std::string& function = calls[i].function;
    const std::optional<std::string> complaint = complaint_in(replies[i], function);
    const bool is_unknown = complaint && complaint == of_unknown &&
                            (function != "satisfies" || complaint->find('?') != std::string::npos);
    if (!replies[i] || is_unknown || (function == "bnf" && replies[i] != true)) {
      offered_.erase(function);
    }
  }
}

bool Implementation::has_only_bnf() const {
  return offered_.contains("bnf") && !offered_.contains("validRange");
}

std::vector<std::optional<Json>> Implementation::answers(const std::vector<Call>& calls) const {
  std::vector<std::string> requests;
  std::vector<std::size_t> places;
  for (std::size_t i = 0; i < calls.size(); ++i) {
    if (offered_.contains(calls[i].function)) {
      requests.push_back(text_of(request_of(calls[i])));
      places.push_back(i);
    }
  }
  std::vector<std::optional<Json>> found(calls.size());
  if (!requests.empty()) {
    const std::vector<std::string> replies = speaker_(requests);
    for (std::size_t i = 0; i < replies.size(); ++i) {
      found[places[i]] = answer_in(replies[i], calls[places[i]].function);
    }
  }
  return found;
}

}  // namespace semrange::tools
