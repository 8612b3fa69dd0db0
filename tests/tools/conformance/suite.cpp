#include "conformance/suite/suite.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <regex>
#include <set>

#include "conformance/suite/piece_rules.hpp"
#include "conformance/suite/witness.hpp"
#include "conformance/suite/wording.hpp"
#include "helpers/common.hpp"
#include "helpers/shell.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(tools_conformance_suite)

using tools::Json;

std::vector<nlohmann::json> stored_cases(const Texts& folders = {"suite", "suite-optional"}) {
  std::vector<nlohmann::json> all;
  for (const std::string& folder : folders) {
    for (const auto& file :
         std::filesystem::directory_iterator(source_path("generated/" + folder))) {
      const nlohmann::json cases = nlohmann::json::parse(read_file(file.path())).at("cases");
      all.insert(all.end(), cases.begin(), cases.end());
    }
  }
  return all;
}

BOOST_AUTO_TEST_CASE(both_editions_give_the_answer_of_every_case_of_level_bnf) {
  int count = 0;
  for (const nlohmann::json& one : stored_cases()) {
    tools::Call call = tools::call_in(one);
    for (const Edition edition : {Edition::v5, Edition::v7}) {
      call.options.edition = edition;
      if (one["level"] == "bnf") {
        BOOST_TEST(answer_to(call).dump() == one["expected"].dump(), one.dump());
        ++count;
      }
    }
  }
  BOOST_TEST(count > 4000);
}

BOOST_AUTO_TEST_CASE(no_case_of_level_bnf_rests_on_a_limit_on_size) {
  int count = 0;
  for (const nlohmann::json& one : stored_cases()) {
    const tools::Call call = tools::call_in(one);
    const auto is_past_limit = [](const auto& result) {
      return !result && (result.error().kind == ErrorKind::too_large ||
                         result.error().kind == ErrorKind::too_long);
    };
    if (call.takes_range() ? is_past_limit(Range::parse(call.range(), call.options))
                           : is_past_limit(valid(call.text(0), call.options))) {
      BOOST_TEST((one["level"] == "npm" || call.function == "coerce"), one.dump());
      ++count;
    }
  }
  BOOST_TEST(count >= 10);
}

BOOST_AUTO_TEST_CASE(the_main_suite_calls_only_the_five_functions_that_runners_have) {
  std::set<std::string> functions;
  for (const nlohmann::json& one : stored_cases({"suite"})) {
    functions.insert(one["fn"].get<std::string>());
  }
  BOOST_TEST(shown(Texts(functions.begin(), functions.end())) ==
             "[compare, maxSatisfying, satisfies, valid, validRange]");
}

BOOST_AUTO_TEST_CASE(every_case_shows_a_sentence) {
  for (const nlohmann::json& one : stored_cases()) {
    const auto shows = one["shows"].get<std::string>();
    BOOST_TEST((shows.ends_with('.') && std::count(shows.begin(), shows.end(), ' ') >= 3), shows);
  }
}

/// FNV-1a of each line, added up, so that the order of the lines does not count.
std::uint64_t checksum_of(const Texts& lines) {
  std::uint64_t sum = 0;
  for (const std::string& line : lines) {
    std::uint64_t hash = 14695981039346656037U;
    for (const char byte : line) {
      hash = (hash ^ static_cast<unsigned char>(byte)) * 1099511628211U;
    }
    sum += hash;
  }
  return sum;
}

// Users keep lists of the calls that their port fails, and group by the ids. After adding cases,
// see in the diff of generated/ that no old line lost more than its words, and renew the numbers.
BOOST_AUTO_TEST_CASE(no_case_changes_or_goes_and_nor_does_its_id) {
  Texts cases;
  Texts with_ids;
  for (nlohmann::json one : stored_cases()) {
    one.erase("shows");
    with_ids.push_back(one.dump());
    one.erase("ruleId");
    cases.push_back(one.dump());
  }
  BOOST_TEST(cases.size() == 4210U);
  BOOST_TEST(checksum_of(cases) == 16788572165011617346U);  // As in release 1.3.
  BOOST_TEST(checksum_of(with_ids) == 14839185891610205225U);
}

BOOST_AUTO_TEST_CASE(every_case_has_a_short_id) {
  const std::regex words("[a-z0-9]+(-[a-z0-9]+)*");
  std::set<std::string> ids;
  for (const nlohmann::json& one : stored_cases()) {
    ids.insert(one.at("ruleId").get<std::string>());
  }
  for (const std::string& id : ids) {
    BOOST_TEST((std::regex_match(id, words) && id.size() <= 30), id);
  }
}

BOOST_AUTO_TEST_CASE(a_label_names_what_decides_its_case) {
  std::map<std::string, std::string> labels;
  for (const nlohmann::json& one : stored_cases({"suite"})) {
    labels[one["args"].dump() + one["options"].dump()] =
        one["ruleId"].get<std::string>() + ": " + one["shows"].get<std::string>();
  }
  for (const auto& [call, id, words] : std::vector<std::array<std::string, 3>>{
           {R"(["41.7.0-rc","^41.7"]{})", "below-own-release", "fails `>=41.7.0`"},
           {R"(["41.7.0-rc","^41.7"]{"includePrerelease":true})", "caret-start-dash-zero",
            "lets in"},
           {R"(["latest",""]{"loose":true})", "invalid-version", "`latest` is not a valid version"},
           {R"(["0.0.0-z","^0.0.0"]{"includePrerelease":true})", "caret-start-release",
            "fails `>=0.0.0`"},
           {R"(["2.5.7","~2.5.8"]{})", "tilde-start", "no lower version"},
           {R"(["3.5.8-rc","^2.5.8-beta"]{})", "caret-major", "fails `<3.0.0`"},
           {R"(["13.16.20","2.5.8 - 13.16.19"]{})", "hyphen-end", "ends there"},
           {R"(["43.7.0","^043.7"]{})", "range-leading-zero", "range is not valid"},
           {R"(["2.5.9-z","2.6.0-a"]{})", "order-numbers", "then by minor"},
           {R"(["2.5.8-beta.2","2.5.8-beta.11"]{})", "order-numeric-identifiers", "by value"}}) {
    BOOST_TEST((labels.at(call).starts_with(id + ':') && has(labels.at(call), words)),
               labels.at(call));
  }
}

BOOST_AUTO_TEST_CASE(the_prerelease_rule_is_blamed_only_where_the_bounds_are_passed) {
  int count = 0;
  for (const nlohmann::json& one : stored_cases({"suite"})) {
    if (one["ruleId"] == "prerelease-rule" && one["fn"] == "satisfies") {
      const tools::Call call = tools::call_in(one);
      const ComparatorSet bounds = Range::parse(call.range())->sets().at(0);
      const Version version = Version::parse(call.text(0)).value();
      BOOST_TEST(std::all_of(bounds.begin(), bounds.end(),
                             [&](const Comparator& bound) { return bound.contains(version); }),
                 one.dump());
      ++count;
    }
  }
  BOOST_TEST(count > 30);
}

BOOST_AUTO_TEST_CASE(a_text_that_is_no_range_gets_the_id_of_its_mistake) {
  for (const auto& [text, id] :
       std::vector<std::pair<std::string, std::string>>{{"1|1", "separators"},
                                                        {"1 - 2 || 01", "range-leading-zero"},
                                                        {"1 - ^1", "hyphen-syntax"},
                                                        {">= 1 <", "operator-alone"},
                                                        {"<<1", "unknown-operator"},
                                                        {"@1", "comparator-start"},
                                                        {">=1.x.3", "number-after-wildcard"},
                                                        {"1.2.3-a.01", "range-prerelease-zero"},
                                                        {"1.2.3+", "range-build-syntax"},
                                                        {"1.2.3a", "range-prerelease-hyphen"},
                                                        {"1.1X.1", "wildcard-syntax"},
                                                        {"9007199254740992", "range-number-limit"},
                                                        {"1.2.3-", "partial-syntax"}}) {
    BOOST_TEST(tools::id_of_mistake(text) == id, text);
  }
}

BOOST_AUTO_TEST_CASE(the_rule_of_a_range_depends_on_its_operator_and_its_form) {
  for (const auto& [range, words] : std::vector<std::pair<std::string, std::string>>{
           {"^1.2.3", "same major number"},
           {"^0.x", "below 1.0.0"},
           {"^0.2.3", "keeps the minor"},
           {"^0.0.x", "every patch of 0.0"},
           {"^0.0.3", "no other patch"},
           {"~1.x", "any minor"},
           {"~1.2", "only later patches"},
           {"<=1.2.x", "includes all versions that start"},
           {"<=1.2.3-a.1", "its own version and the lower"},
           {">*", "No version"},
           {"", "no bound"},
           {"1.2 - 3.4.5", "with zeros. A hyphen range includes its last"}}) {
    BOOST_TEST(has(tools::rule_of(range).words, words), range);
  }
}

BOOST_AUTO_TEST_CASE(a_witness_is_the_lowest_version_that_proves_the_answer) {
  const auto witness = [](const char* function, const Texts& arguments) {
    return shown(tools::witness_of({function, Json(arguments)}));
  };
  BOOST_TEST(witness("intersects", {">1.2.3-a", "<1.2.3-b"}) == "1.2.3-a.0");
  BOOST_TEST(witness("intersects", {">1.0.0", "<1.0.1"}) == "none");
  BOOST_TEST(witness("subset", {"^1.2", "<=1.4.0"}) == "1.4.1");
  BOOST_TEST(witness("minVersion", {">1.0.0 <1.2.3-b >=1.2.2 >1.2.2"}) == "1.2.3-0");
  BOOST_TEST(witness("gtr", {"1.5.0-rc", "^1"}) == "1.5.0");
  BOOST_TEST(witness("ltr", {"1.0.0", ">1.0.0"}) == "none");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test
