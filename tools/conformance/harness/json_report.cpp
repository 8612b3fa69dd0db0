// The JSON report is also the list of known differences, which users keep. Every later release
// must read format 1.

#include <map>

#include "conformance/harness/groups.hpp"
#include "conformance/harness/report.hpp"
#include "io/output.hpp"

namespace semrange::tools {
namespace {

constexpr int format = 1;

const char* kind_of(const Finding& one) {
  const Call& call = one.asked.call;
  if (one.is_error()) {
    return "error";
  }
  if (call.function == "validRange") {
    return one.asked.expected == true ? "refusal" : "leniency";
  }
  return call.function == "satisfies" ? "wrongMatch" : "wrongAnswer";
}

/// A known difference is in no group.
Json entry_for(const Finding& one, const std::string& group) {
  const Call& call = one.asked.call;
  Json json = {{"kind", kind_of(one)}, {"range", call.range()}};
  if (call.function == "satisfies") {
    json["version"] = call.text(0);
    json["includePrerelease"] = call.options.include_prerelease;
  }
  json.update(json_of(one.asked));
  json.update({{"got", one.got},
               {"topic", one.asked.topic},
               {"rule", one.asked.rule},
               {"cases", 1},
               {"known", one.verdict == Verdict::known}});
  if (!group.empty()) {
    json["group"] = group;
  }
  if (!one.cause.empty()) {
    json["ignores"] = one.cause;
  }
  return json;
}

Json counts_of(const Findings& findings, std::string_view topic) {
  return {{"agreeing", findings.count(Verdict::agrees, topic)},
          {"differing", findings.differing(topic)},
          {"skipped", findings.count(Verdict::skipped, topic)}};
}

/// An entry names its call with `fn`, `args` and `options`. One that release 1.1 saved has a `kind`
/// and a `range` instead: `refusal` and `leniency` are wrong answers of `validRange`, and
/// `wrongMatch`, with `version` and `expected`, is one of `satisfies`. Other keys are ignored.
KnownDifference difference_in(const nlohmann::json& entry) {
  if (entry.contains("fn")) {
    return {call_in(entry),
            entry.contains("got") ? std::optional<Json>(entry["got"]) : std::nullopt};
  }
  const auto kind = entry.at("kind").get<std::string>();
  const auto range = entry.at("range").get<std::string>();
  const Options options{.include_prerelease = entry.value("includePrerelease", false)};
  if (kind == "wrongMatch") {
    return {{"satisfies", Json::array({entry.at("version").get<std::string>(), range}), options},
            Json(!entry.at("expected").get<bool>())};
  }
  if (kind != "refusal" && kind != "leniency") {
    throw std::invalid_argument("kind");
  }
  return {{"validRange", Json::array({range}), options}};
}

}  // namespace

std::string json_report(const Findings& findings) {
  Json report = {{"format", format},
                 {"passed", findings.count(Verdict::differs) == 0},
                 {"functions", findings.functions},
                 {"lacks", findings.lacks}};
  report.update(counts_of(findings, ""));
  std::size_t matches = 0;
  std::size_t differing_matches = 0;
  Json by_topic = Json::object();
  std::string differences;
  std::map<const Finding*, std::string> titles;
  for (const Group& group : groups_of(findings)) {
    for (const Finding* one : group.members) {
      titles[one] = group.title;
    }
  }
  for (const Finding& one : findings.all) {
    const Call& call = one.asked.call;
    if (call.function == "satisfies" && call.options == Options() &&
        one.verdict != Verdict::skipped) {
      ++matches;
      differing_matches += one.is_difference() ? 1U : 0U;
    }
    if (!by_topic.contains(one.asked.topic)) {
      by_topic[one.asked.topic] = counts_of(findings, one.asked.topic);
    }
    if (one.is_difference()) {
      differences +=
          (differences.empty() ? "\n    " : ",\n    ") + text_of(entry_for(one, titles[&one]));
    }
  }
  report.update({{"defaultMatches", matches},
                 {"defaultMatchesDiffering", differing_matches},
                 {"topics", by_topic}});
  // One difference on a line, so that a person can delete it and a diff can show it.
  std::string text = text_of(report, 2);
  text.resize(text.size() - std::string_view("\n}").size());
  return text + ",\n  \"differences\": [" + differences + "\n  ]\n}\n";
}

std::vector<KnownDifference> read_known(std::string_view text) {
  nlohmann::json file = read_json(text, "the known differences");
  if (!file.is_object() || !file["format"].is_number() || !file["differences"].is_array()) {
    throw Failure(
        "the known differences must be an object with 'format' and 'differences', as --format json "
        "prints");
  }
  if (file["format"] != format) {
    throw Failure("the known differences have format " + file["format"].dump() +
                  ", and this release reads format 1");
  }
  std::vector<KnownDifference> known;
  for (const nlohmann::json& entry : file["differences"]) {
    try {
      known.push_back(difference_in(entry));
    } catch (const std::exception&) {
      throw Failure("known difference " + std::to_string(known.size() + 1) +
                    " needs the 'fn' and 'args' of a case; or a 'kind' (wrongMatch, refusal or "
                    "leniency) and a 'range', and for a wrong match a 'version' and 'expected'");
    }
  }
  return known;
}

}  // namespace semrange::tools
