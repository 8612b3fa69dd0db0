#include "resolver.hpp"

#include "helpers/common.hpp"
#include "helpers/generator.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(sets_resolver)

using resolver::Choice;
using resolver::Needs;
using resolver::Registry;
using resolver::Resolver;

Registry react_and_widgets() {
  const Needs old_react = {{"react", range("^16.8 || ^17")}};
  return {{"react", {{"17.0.2"_version, {}}, {"18.2.0"_version, {}}, {"19.0.0-rc.1"_version, {}}}},
          {"widgets",
           {{"2.0.0"_version, old_react},
            {"2.1.0"_version, old_react},
            {"2.2.0-beta.1"_version, {{"react", range(">=18")}}}}}};
}

BOOST_AUTO_TEST_CASE(a_conflict_of_peer_ranges_is_explained) {
  const auto [choice, conflict] =
      Resolver(react_and_widgets()).resolve({{"react", range("^18")}, {"widgets", range("^2")}});
  const Texts expected = {
      "the project needs widgets ^2.0.0", "the project needs react ^18.0.0",
      "widgets 2.0.0 || 2.1.0 needs react >=16.8.0 <18.0.0, so widgets is not (2.0.0 || 2.1.0)",
      "no version of widgets is left"};
  BOOST_TEST(!choice);
  BOOST_TEST(conflict == expected, boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(a_prerelease_outlasts_the_complement_of_other_versions) {
  const Choice choice =
      Resolver(react_and_widgets())
          .resolve({{"react", range(">=18")}, {"widgets", range("^2", with_prereleases)}})
          .choice.value();
  BOOST_TEST(shown(choice.at("react")) + ' ' + shown(choice.at("widgets")) ==
             "18.2.0 2.2.0-beta.1");
}

bool are_met(const Needs& needs, const Choice& choice) {
  return std::all_of(needs.begin(), needs.end(), [&](const auto& need) {
    return choice.contains(need.first) && need.second.contains(choice.at(need.first));
  });
}

bool is_solution(const Registry& registry, const Needs& project, const Choice& choice) {
  return are_met(project, choice) &&
         std::all_of(choice.begin(), choice.end(), [&](const auto& chosen) {
           return are_met(registry.at(chosen.first).at(chosen.second), choice);
         });
}

/// Tries each version of each package from `next` on, and also leaving the package out.
bool has_solution(const Registry& registry, const Needs& project, Registry::const_iterator next,
                  Choice& choice) {
  if (next == registry.end()) {
    return is_solution(registry, project, choice);
  }
  for (const auto& release : next->second) {
    choice[next->first] = release.first;
    if (has_solution(registry, project, std::next(next), choice)) {
      return true;
    }
  }
  choice.erase(next->first);
  return has_solution(registry, project, std::next(next), choice);
}

/// The needs may form cycles, and may name a package that does not exist.
Needs some_needs(Generator& generator, std::size_t count) {
  Needs needs;
  for (; count > 0; --count) {
    std::string text = generator.range();  // One draw in each statement fixes their order.
    text += generator.one_of({"", " || 1", " || >=2.0.0-a"});
    const Options options = generator.options();
    needs[generator.below(30) == 0 ? "missing" : generator.one_of({"a", "b", "c", "d"})] =
        range(text, options);
  }
  return needs;
}

BOOST_AUTO_TEST_CASE(it_agrees_with_brute_force) {
  Generator generator(41);
  int solved = 0;
  int guessed_in_vain = 0;
  constexpr int rounds = 1500;
  for (int round = 0; round < rounds; ++round) {
    Registry registry;
    for (const char* package : {"a", "b", "c", "d"}) {
      for (int i = 0; i < 4; ++i) {
        std::string text = generator.one_of({"0.1.0", "1.0.0", "1.1.0", "1.2.1", "2.0.0"});
        text += generator.one_of({"", "", "-a", "-b"});
        registry[package][version(text)] = some_needs(generator, generator.below(4));
      }
    }
    const Needs project = some_needs(generator, 2);
    const auto [choice, conflict] = Resolver(registry).resolve(project);
    Choice tried;
    BOOST_TEST_CONTEXT("round " << round) {
      BOOST_TEST(choice.has_value() == has_solution(registry, project, registry.begin(), tried));
      BOOST_TEST((choice ? is_solution(registry, project, *choice) : conflict.size() > 1));
    }
    solved += choice ? 1 : 0;
    guessed_in_vain += has(shown(conflict), "suppose") ? 1 : 0;
  }
  BOOST_TEST(solved > rounds / 5);
  BOOST_TEST(solved < rounds * 4 / 5);
  BOOST_TEST(guessed_in_vain > 0);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test
