#include "conformance/suite/suite.hpp"

#include <algorithm>
#include <set>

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
           {"1.2 - 3.4.5", "with zeros. It includes its last"}}) {
    BOOST_TEST(has(tools::rule_of(range), words), range);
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
