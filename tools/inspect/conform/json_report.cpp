// The JSON report is also the list of known differences, which users keep. Every later release
// must read format 1 as this one does.

#include <algorithm>
#include <array>

#include "inspect/conform/report.hpp"
#include "io/json.hpp"
#include "io/output.hpp"

namespace semrange::tools {
namespace {

constexpr int format = 1;
constexpr std::array fault_names = {"wrongMatch", "refusal", "leniency"};

Json json_of(const Difference& one) {
  Json json = {{"kind", fault_names.at(static_cast<std::size_t>(one.fault))},
               {"range", one.example.range}};
  if (one.example.is_match()) {
    json["version"] = one.example.version;
    json["includePrerelease"] = one.example.include_prerelease;
  }
  json.update({{"expected", one.expected},
               {"cases", one.cases},
               {"rule", one.rule},
               {"known", one.is_known}});
  return json;
}

Difference difference_in(const nlohmann::json& entry) {
  const auto name =
      std::find(fault_names.begin(), fault_names.end(), entry.at("kind").get<std::string>());
  if (name == fault_names.end()) {
    throw std::invalid_argument("kind");
  }
  const auto fault = static_cast<Fault>(name - fault_names.begin());
  const bool is_match = fault == Fault::wrong_match;
  return {.fault = fault,
          .example = {entry.at("range").get<std::string>(),
                      is_match ? entry.at("version").get<std::string>() : "",
                      entry.value("includePrerelease", false)},
          .expected = is_match && entry.at("expected").get<bool>()};
}

}  // namespace

std::string json_report(const Findings& findings) {
  Json differences = Json::array();
  for (const Difference& one : findings.differences) {
    differences.push_back(json_of(one));
  }
  return text_of({{"format", format},
                  {"passed", !findings.has_new()},
                  {"functions", findings.functions},
                  {"lacks", findings.lacks},
                  {"agreeing", findings.agreeing},
                  {"differing", findings.differing},
                  {"skipped", findings.skipped},
                  {"defaultMatches", findings.default_matches},
                  {"defaultMatchesDiffering", findings.default_matches_differing},
                  {"differences", differences}},
                 2) +
         '\n';
}

std::vector<Difference> read_known(std::string_view text) {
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
  std::vector<Difference> known;
  for (const nlohmann::json& entry : file["differences"]) {
    try {
      known.push_back(difference_in(entry));
    } catch (const std::exception&) {
      throw Failure("known difference " + std::to_string(known.size() + 1) +
                    " needs a 'kind' (wrongMatch, refusal or leniency) and a 'range', and for a "
                    "wrong match a 'version' and 'expected'");
    }
  }
  return known;
}

}  // namespace semrange::tools
