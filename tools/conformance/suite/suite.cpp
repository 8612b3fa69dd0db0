#include "conformance/suite/suite.hpp"

#include <algorithm>
#include <tuple>

#include "conformance/suite/topics.hpp"

namespace semrange::tools {
namespace {

/// The cases of one range stay together, in the order in which they were written.
auto place_of(const Case& one) {
  std::size_t length = one.call.range.size();
  for (const std::string& version : one.call.versions) {
    length += one.call.function == "satisfies" ? 0 : version.size();
  }
  return std::tuple(std::find(topics.begin(), topics.end(), one.topic), length, one.call.range);
}

}  // namespace

Suite make_suite(const Bnf& bnf, std::optional<unsigned> seed) {
  Suite suite;
  std::set<std::string> asked;
  const CaseWriter writer(suite, asked);
  add_specification_cases(writer);
  add_version_cases(writer);
  add_operator_cases(writer);
  add_combination_cases(writer);
  add_dialect_cases(writer);
  const std::string covered = add_syntax_cases(writer, bnf);
  if (seed) {
    add_random_cases(writer, bnf, *seed);
  }
  std::stable_sort(suite.cases.begin(), suite.cases.end(),
                   [](const Case& a, const Case& b) { return place_of(a) < place_of(b); });
  suite.coverage = std::to_string(suite.cases.size()) + " cases cover " + covered;
  return suite;
}

Json json_of(const Case& one) {
  Json json = request_of(one.call);
  json["expected"] = one.expected;
  json["level"] = one.is_npms_own() ? "npm" : "bnf";
  json["shows"] = one.shows;
  return json;
}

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

void CaseWriter::add(const std::string& shows, Call call) const {
  call.options = options_;
  if (asked_->insert(text_of(request_of(call))).second) {
    suite_->cases.push_back({topic_, rule_, shows, call, answer_to(call)});
  }
}

void CaseWriter::valid(const std::string& shows, const Texts& versions) const {
  for (const std::string& version : versions) {
    add(shows, {"valid", {version}});
  }
}

void CaseWriter::valid_range(const std::string& shows, const Texts& ranges) const {
  for (const std::string& range : ranges) {
    add(shows, {"validRange", {}, range});
  }
}

void CaseWriter::satisfies(const std::string& shows, const std::string& range,
                           const Texts& versions) const {
  for (const std::string& version : versions) {
    add(shows, {"satisfies", {version}, range});
  }
}

}  // namespace semrange::tools
