#include "conformance/suite/suite.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <tuple>

#include "conformance/suite/piece_rules.hpp"
#include "conformance/suite/topics.hpp"
#include "conformance/suite/witness.hpp"
#include "conformance/suite/wording.hpp"

namespace semrange::tools {
namespace {

constexpr std::string_view optional_folder = "suite-optional";

constexpr std::array all_topics = {
    Topic{"versions", "Which texts are versions."},
    Topic{"precedence", "The order of versions."},
    Topic{"specification", "The examples in node-semver's README."},
    Topic{"primitives", "The operators <, <=, >, >= and =."},
    Topic{"x-ranges", "Versions without an operator, whole or with wildcards."},
    Topic{"tilde", "Tilde ranges, such as ~1.2.3."},
    Topic{"caret", "Caret ranges, such as ^1.2.3."},
    Topic{"hyphen", "Hyphen ranges, such as 1.2.3 - 2.3.4."},
    Topic{"sets", "Ranges with several comparators or alternatives."},
    Topic{"prerelease-rule", "When a prerelease matches a range."},
    Topic{"max-satisfying", "The highest version of a list that matches a range."},
    Topic{"syntax", "Which texts are ranges, where npm and the BNF agree."},
    Topic{"include-prerelease", "The option includePrerelease."},
    Topic{"npm", "What npm reads and refuses by default, beyond the specification."},
    Topic{"loose", "The option loose."},
    Topic{"inc", "The next version at a level.", optional_folder},
    Topic{"diff", "The level at which two versions differ.", optional_folder},
    Topic{"coerce", "Finding a version in any text.", optional_folder},
    Topic{"clean", "Tidying the text of a version.", optional_folder},
    Topic{"minVersion", "The lowest version that matches a range.", optional_folder},
    Topic{"minSatisfying", "The lowest version of a list that matches a range.", optional_folder},
    Topic{"intersects", "Whether some version matches two ranges.", optional_folder},
    Topic{"subset", "Whether every version of one range matches another.", optional_folder},
    Topic{"gtr", "Whether a version is above all versions of a range.", optional_folder},
    Topic{"ltr", "Whether a version is below all versions of a range.", optional_folder},
    Topic{"toComparators", "The comparators that a range stands for.", optional_folder},
    Topic{errors_topic,
          "Calls that node-semver answers wrongly. Each case has the right answer, and what "
          "node-semver confirms is the witness, with its function satisfies.",
          optional_folder}};

/// The cases of one range stay together, in the order in which they were written.
auto place_of(const Case& one) {
  const std::string range = one.call.range();
  std::size_t length = range.size();
  const std::size_t others = one.call.arguments.size() - (one.call.takes_range() ? 1 : 0);
  for (std::size_t i = 0; i < others && one.call.function != "satisfies"; ++i) {
    for (const Json& item : one.call.arguments[i]) {  // A text is a list of itself.
      length += item.is_string() ? item.get_ref<const std::string&>().size() : 0;
    }
  }
  const auto is_its = [&](const Topic& topic) { return topic.name == one.topic; };
  return std::tuple(std::find_if(all_topics.begin(), all_topics.end(), is_its), length, range);
}

void sort_cases(std::vector<Case>& cases) {
  std::multimap<decltype(place_of(cases[0])), Case> sorted;
  for (Case& one : cases) {
    auto place = place_of(one);
    sorted.emplace(std::move(place), std::move(one));
  }
  std::transform(sorted.begin(), sorted.end(), cases.begin(),
                 [](auto& entry) { return std::move(entry.second); });
}

}  // namespace

std::span<const Topic> topics() { return all_topics; }

Suite make_suite(const Bnf& bnf, const Extras& extras) {
  Suite suite;
  std::set<std::string> asked;
  const CaseWriter writer(suite, asked);
  add_specification_cases(writer);
  add_version_cases(writer);
  add_operator_cases(writer);
  add_combination_cases(writer);
  add_dialect_cases(writer);
  const std::string covered = add_syntax_cases(writer, bnf);
  if (extras.seed) {
    add_random_cases(writer, bnf, *extras.seed);
  }
  if (extras.optional_cases) {
    add_node_semver_errors(writer.in(std::string(errors_topic)));
    add_optional_version_cases(writer.of_rule("version"));
    add_min_satisfying_cases(writer);
    add_set_cases(writer);
    add_desugaring_cases(writer);
  }
  sort_cases(suite.cases);
  suite.coverage = std::to_string(suite.cases.size()) + " cases cover " + covered;
  return suite;
}

Json json_of(const Case& one) {
  Json json = request_of(one.call);
  json["expected"] = one.expected;
  json["level"] = one.is_npms_own ? "npm" : "bnf";
  json["ruleId"] = one.rule_id;
  json["shows"] = one.shows;
  if (one.topic == errors_topic) {
    const std::optional<std::string> witness = witness_of(one.call);
    json["witness"] = witness ? Json(*witness) : Json(boundaries_of(one.call));
  }
  return json;
}

// `kind` is for filtering: `version` is a call without a range, `sentence` and `nearMiss` test that
// a range is valid or invalid, and `bound` is any other call with a range.
std::string case_line(const Case& one) {
  Json line = json_of(one);
  line["topic"] = one.topic;
  line["rule"] = one.rule;
  line["kind"] = !one.call.takes_range()             ? "version"
                 : one.call.function != "validRange" ? "bound"
                 : one.expected == true              ? "sentence"
                                                     : "nearMiss";
  return text_of(line);
}

CaseWriter CaseWriter::in(std::string topic) const {
  CaseWriter other = *this;
  other.topic_ = std::move(topic);
  return other;
}

CaseWriter CaseWriter::of_rule(std::string rule) const {
  CaseWriter other = *this;
  other.rule_ = std::move(rule);
  return other;
}

CaseWriter CaseWriter::with(Options options) const {
  CaseWriter other = *this;
  other.options_ = options;
  return other;
}

CaseWriter CaseWriter::calling(std::string function) const {
  CaseWriter other = topic_.empty() ? in(function) : *this;
  other.function_ = std::move(function);
  return other;
}

CaseWriter CaseWriter::npm_only() const {
  CaseWriter other = *this;
  other.is_npms_own_ = true;
  return other;
}

void CaseWriter::add(const SuiteRule& rule, Call call) const {
  call.options = options_;
  if (!asked_->insert(text_of(request_of(call))).second) {
    return;
  }
  Case one{topic_, rule_, rule.words, call, answer_to(call)};
  one.rule_id = rule.id.empty() ? id_of_made_case(one) : rule.id;
  one.is_npms_own = is_npms_own_ || options_.loose || topic_ == "npm" || topic_ == "loose";
  // Edition 5 desugars as the tables of the specification do.
  call.options.edition = Edition::v5;
  if (!one.is_npms_own && call.takes_range() && answer_to(call) != one.expected) {
    one.is_npms_own = true;
    if (one.shows.find("-0`") == std::string::npos) {
      one.shows += std::string(" ") + rule_of_later_releases;
    }
  }
  one.shows += details_of(one);
  suite_->cases.push_back(std::move(one));
}

void CaseWriter::each(const SuiteRule& rule, const Texts& texts) const {
  for (const std::string& text : texts) {
    add(rule, {function_, Json::array({text})});
  }
}

void CaseWriter::cross(const SuiteRule& rule, const Texts& firsts, const Texts& seconds) const {
  for (const std::string& first : firsts) {
    for (const std::string& second : seconds) {
      add(rule, {function_, Json::array({first, second})});
    }
  }
}

void CaseWriter::valid(const SuiteRule& rule, const Texts& versions) const {
  calling("valid").each(rule, versions);
}

void CaseWriter::valid_range(const SuiteRule& rule, const Texts& ranges) const {
  calling("validRange").each(rule, ranges);
}

void CaseWriter::satisfies(const SuiteRule& rule, const std::string& range,
                           const Texts& versions) const {
  calling("satisfies").cross(rule, versions, {range});
}

void CaseWriter::satisfies(const std::string& piece, const Texts& versions) const {
  for (const std::string& version : versions) {
    satisfies(rule_at(piece, version, options_), piece, {version});
  }
}

}  // namespace semrange::tools
