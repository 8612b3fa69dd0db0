#include "inspect/language/comparison.hpp"

#include <algorithm>
#include <array>

#include "conformance/suite/sentences.hpp"
#include "helpers/common.hpp"
#include "helpers/generator.hpp"
#include "inspect/language/npm.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(tools_inspect_comparison)

using tools::Automaton;
using tools::Bnf;
using tools::Expression;

void collect(Expression& expression, std::vector<Expression*>& all) {
  all.push_back(&expression);
  for (Expression& part : expression.parts) {
    collect(part, all);
  }
}

/// One part of one rule is left out, repeated, made optional, replaced, or gains a neighbour.
Bnf edited(Bnf bnf, Generator& generator) {
  using Kind = Expression::Kind;
  std::vector<Expression*> all;
  collect(bnf[generator.below(bnf.size())].body, all);
  Expression& target = *all[generator.below(all.size())];
  const Expression other =
      tools::read_bnf("a ::= " + generator.one_of({"' '", "'v'", "'='", "'0'", "[0-9]", "'.x'",
                                                   "'@'", "'>'", "'-a'", "'+1'", "'||'", "#x9"}))[0]
          .body;
  const std::array<Expression, 7> edits = {{{},
                                            other,
                                            {.kind = Kind::optional, .parts = {target}},
                                            {.kind = Kind::plus, .parts = {target}},
                                            {.kind = Kind::choice, .parts = {target, other}},
                                            {.kind = Kind::sequence, .parts = {other, target}},
                                            {.kind = Kind::sequence, .parts = {target, other}}}};
  target = edits.at(generator.below(edits.size()));
  return bnf;
}

constexpr std::size_t in_both_or_neither = 4;

/// The four classes of a comparison, as the automata alone and `Range::parse` tell them.
struct Classes {
  Automaton first;
  Automaton second;

  [[nodiscard]] std::size_t of(const std::string& text) const {
    const bool is_in_first = first.accepts(text);
    return is_in_first == second.accepts(text)
               ? in_both_or_neither
               : (is_in_first ? 0U : 2U) + (Range::parse(text) ? 0U : 1U);
  }
};

/// Whether some example is as short as this member of its class. Any example beats a poor member.
bool stands_for(const Texts& examples, const std::string& member) {
  return std::any_of(examples.begin(), examples.end(), [&](const std::string& example) {
    return example.size() <= member.size() || tools::may_be_accident(member) ||
           member.find_first_of("\t\n\v\f\r") != std::string::npos;
  });
}

Texts sentences_of(const Bnf& bnf, unsigned seed) {
  tools::SentenceMaker maker(bnf, seed);
  Texts texts;
  for (const tools::Rule& rule : bnf) {
    for (const tools::Sentence& sentence : maker.covering(rule)) {
      texts.push_back(sentence.text);
    }
    texts.push_back(maker.random(rule, 4).text);
  }
  return texts;
}

BOOST_AUTO_TEST_CASE(after_random_edits_a_class_has_true_examples_just_if_it_has_members) {
  Generator generator(39);
  std::array<unsigned, 4> inhabited{};
  constexpr unsigned rounds = 24;
  for (unsigned round = 0; round < rounds; ++round) {
    const Bnf base = round % 4 == 0 ? tools::npm_bnf() : tools::documented_bnf();
    const Bnf first = edited(base, generator);
    const Bnf second = round % 6 == 1   ? tools::npm_bnf()
                       : round % 3 == 0 ? base
                                        : edited(base, generator);
    const Classes classes{Automaton::of(first), Automaton::of(second)};
    const tools::Comparison found = compare_languages(classes.first, classes.second);
    BOOST_TEST_REQUIRE(found.is_complete);
    const std::array examples = {found.only_in_first.accepted, found.only_in_first.refused,
                                 found.only_in_second.accepted, found.only_in_second.refused};
    for (std::size_t i = 0; i < examples.size(); ++i) {
      inhabited.at(i) += examples.at(i).empty() ? 0U : 1U;
      for (const std::string& example : examples.at(i)) {
        BOOST_TEST(classes.of(example) == i, round << ": " << example);
      }
    }
    for (const Bnf& bnf : {first, second}) {
      for (const std::string& text : sentences_of(bnf, round)) {
        const std::size_t i = classes.of(text);
        BOOST_TEST((i == in_both_or_neither || stands_for(examples.at(i), text)),
                   round << ": " << text);
      }
    }
  }
  for (const unsigned count : inhabited) {
    BOOST_TEST((count >= 3 && count <= rounds - 3), count);
  }
}

std::string report_on(const std::string& first, const std::string& second) {
  return comparison_report(compare_languages(Automaton::of(tools::read_bnf("a ::= " + first)),
                                             Automaton::of(tools::read_bnf("a ::= " + second))),
                           "A", "B");
}

BOOST_AUTO_TEST_CASE(the_verdict_follows_from_the_classes) {
  for (unsigned classes = 1; classes < 16; ++classes) {
    const auto text_if = [&](unsigned bit, const char* text) {
      return (classes & bit) != 0 ? std::string(" | '") + text + '\'' : "";
    };
    const std::string report = report_on("'x'" + text_if(1, "1") + text_if(2, "!"),
                                         "'x'" + text_if(4, "2") + text_if(8, "?"));
    BOOST_TEST_CONTEXT(report) {
      BOOST_TEST(has(report, "'1' is only in A, and npm accepts it\n") == ((classes & 1U) != 0));
      BOOST_TEST(has(report, "'!' is only in A, and npm refuses it\n") == ((classes & 2U) != 0));
      BOOST_TEST(has(report, "'2' is only in B, and npm accepts it\n") == ((classes & 4U) != 0));
      BOOST_TEST(has(report, "'?' is only in B, and npm refuses it\n") == ((classes & 8U) != 0));
      BOOST_TEST(has(report, (classes & 6U) == 0   ? "\nA is closer to npm"
                             : (classes & 9U) == 0 ? "\nB is closer to npm"
                                                   : "\nEach grammar is right somewhere"));
    }
  }
}

BOOST_AUTO_TEST_CASE(where_npm_bnf_is_not_npm_the_report_takes_another_example_or_says_so) {
  BOOST_TEST(!has(report_on("'1' | 'vv1' | '1.2.3*' | '+1' | 'latest'", "'1'"), "vv1"));
  BOOST_TEST(has(report_on("'1' | 'vv1'", "'1'"), "by accident"));
  BOOST_TEST(!has(report_on("'1' | '==1.2.3'", "'1'"), "by accident"));
  const std::string large = report_on("'1' | '9007199254740992'", "'1'");
  BOOST_TEST((has(large, "for its size npm refuses it\n") && has(large, "ignores limits on size")));
}

BOOST_AUTO_TEST_CASE(a_difference_is_found_however_long_its_shortest_text_is) {
  const std::string text = "1.2.3-" + std::string(200, 'a');
  BOOST_TEST(
      has(report_on("'1' | '" + text + "'", "'1'"), text + "' is only in A, and npm accepts"));
}

BOOST_AUTO_TEST_CASE(an_unfinished_walk_claims_only_what_it_saw) {
  const std::string report = tools::comparison_report(
      {.only_in_first = {{"1"}, {}}, .only_in_second = {}, .is_complete = false}, "A", "B");
  BOOST_TEST((has(report, "accepts at least some") && has(report, "too intricate")));
  BOOST_TEST((!has(report, "closer") && !has(report, "lies inside the first")));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test
