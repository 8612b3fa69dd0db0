#include "inspect/conform/against.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <nlohmann/json.hpp>
#include <optional>

#include "inspect/conform/process.hpp"
#include "io/output.hpp"
#include "support/text.hpp"

namespace semrange::tools {
namespace {

/// The result in a reply, or nothing for an error reply.
std::optional<nlohmann::json> result_in(const std::string& line) {
  auto reply = nlohmann::json::parse(line, nullptr, false);
  if (!reply.is_object() || (!reply.contains("result") && !reply.contains("error"))) {
    throw Failure("the command replied " + quote(line) +
                  ", which is not a JSON object with 'result' or 'error'");
  }
  return reply.contains("result") ? std::optional(std::move(reply["result"])) : std::nullopt;
}

bool is_right(const Case& one, const std::optional<nlohmann::json>& result) {
  if (one.kind == Case::Kind::bound) {
    return result && *result == one.expected;
  }
  const bool accepted = result && (result->is_string() || *result == true);
  return accepted == one.expected;
}

std::string example_of(const Case& one) {
  if (one.kind != Case::Kind::bound) {
    return quote(one.range);
  }
  return one.version + (one.expected ? " should satisfy " : " should not satisfy ") +
         quote(one.range) + (one.include_prerelease ? " with includePrerelease" : "");
}

void print_group(std::vector<const Case*> group) {
  constexpr std::array headings = {"refuses what the BNF allows", "accepts what the BNF forbids",
                                   "matches differently"};
  std::stable_sort(group.begin(), group.end(), [](const Case* a, const Case* b) {
    return a->range.size() + a->version.size() < b->range.size() + b->version.size();
  });
  const Case::Kind kind = group[0]->kind;
  std::vector<std::string> examples;
  const std::size_t shown = std::min<std::size_t>(group.size(), kind == Case::Kind::bound ? 1 : 4);
  for (std::size_t i = 0; i < shown; ++i) {
    examples.push_back(example_of(*group[i]));
  }
  print_line("  " + std::string(headings.at(static_cast<std::size_t>(kind))) + " (" +
             std::to_string(group.size()) + "): " + detail::join(examples, " "));
}

}  // namespace

bool run_against(const Suite& suite, const std::string& command, std::chrono::seconds patience) {
  // Most implementations lack `bnf`, and what they take for a range is the more telling question.
  const Case probe{"", Case::Kind::sentence, "1.2.3", true};
  const auto probed = result_in(converse(command, {request_line(probe, "bnf")}, patience)[0]);
  const std::string recogniser = probed && probed->is_boolean() ? "bnf" : "validRange";

  std::vector<std::string> requests;
  for (const Case& one : suite.cases) {
    requests.push_back(request_line(one, recogniser));
  }
  const std::vector<std::string> replies = converse(command, requests, patience);

  std::vector<std::string> rules;
  std::map<std::string, std::map<Case::Kind, std::vector<const Case*>>> differing;
  std::size_t count = 0;
  for (std::size_t i = 0; i < replies.size(); ++i) {
    const Case& one = suite.cases[i];
    if (!is_right(one, result_in(replies[i]))) {
      if (!differing.contains(one.rule)) {
        rules.push_back(one.rule);
      }
      differing[one.rule][one.kind].push_back(&one);
      ++count;
    }
  }
  print_line(suite.coverage);
  print_line("Asked with " + recogniser + " and satisfies: " + std::to_string(count) + " differ");
  for (const std::string& rule : rules) {
    print_line(rule);
    for (const auto& [kind, group] : differing[rule]) {
      print_group(group);
    }
  }
  return count == 0;
}

}  // namespace semrange::tools
