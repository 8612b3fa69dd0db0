#include <map>

#include "conformance/suite/sentences.hpp"
#include "helpers/common.hpp"
#include "helpers/generator.hpp"
#include "helpers/shell.hpp"
#include "inspect/language/comparison.hpp"
#include "inspect/language/compiled.hpp"
#include "inspect/language/npm.hpp"
#include "range/read.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(tools_inspect_npm_bnf)

using tools::Automaton;
using tools::Expression;
using tools::npm_bnf;

/// As `Range::parse`, without the time that it spends on a repair.
bool is_range(std::string_view text) { return detail::read_range(text, {}).has_value(); }

BOOST_AUTO_TEST_CASE(it_lies_inside_strict_npm_g4) {
  const tools::Comparison found =
      compare_languages(Automaton::of(npm_bnf()), tools::compiled_grammar(Grammar::strict));
  BOOST_TEST(found.is_complete);
  BOOST_TEST(found.only_in_first.empty());
  // The diagrams list these three kinds as refused, and a fourth kind would need a line there.
  Texts refused = found.only_in_second.refused;
  std::erase_if(refused, [](const std::string& text) { return has(text, "\xA0"); });
  BOOST_TEST(shown(refused) == "[x.1, ==1.1.1, 1.1.1-01]");
}

struct CrossCheck {
  Automaton language = Automaton::of(npm_bnf());
  std::string alphabet = tools::distinct_bytes(language.labels());
  Texts differing;

  void extend(const Automaton::States& states, const std::string& text, int more) {
    if (Automaton::is_accepting(states) != is_range(text)) {
      differing.push_back(text);
    }
    for (const char next : more > 0 ? alphabet : "") {
      extend(language.after(states, next), text + next, more - 1);
    }
  }
};

BOOST_AUTO_TEST_CASE(it_is_what_parse_accepts_on_every_short_text) {
  CrossCheck check;
  // The space stands for the other white space, and x for X. The seeded texts have them all.
  std::erase_if(check.alphabet, [](char c) { return (c >= '\t' && c <= '\r') || c == 'X'; });
  for (const std::string start : {"", "1 -", "1.x", "1.1.1", "1.1.x-0", "==1.", "~ >"}) {
    Automaton::States states = check.language.first();
    for (const char c : start) {
      states = check.language.after(states, c);
    }
    check.extend(states, start, start.empty() ? 4 : 3);
  }
  BOOST_TEST(shown(check.differing) == "[]");
}

/// For each place where the expression can end, in how many ways it gets there from `start`.
using Ways = std::map<std::size_t, std::size_t>;

Ways ways_after(const Expression& expression, const Ways& start, const std::string& text,
                const tools::Bnf& bnf) {
  using Kind = Expression::Kind;
  Ways ways = expression.kind == Kind::optional || expression.kind == Kind::star ? start : Ways();
  const auto add = [&](const Ways& more) {
    for (const auto& [place, count] : more) {
      ways[place] += count;
    }
  };
  if (start.empty() || expression.kind == Kind::bytes) {
    for (const auto& [place, count] : start) {
      if (place < text.size() && expression.bytes[static_cast<unsigned char>(text[place])]) {
        ways[place + 1] = count;
      }
    }
  } else if (expression.kind == Kind::reference) {
    ways = ways_after(bnf[expression.rule].body, start, text, bnf);
  } else if (expression.kind == Kind::sequence) {
    ways = start;
    for (const Expression& part : expression.parts) {
      ways = ways_after(part, ways, text, bnf);
    }
  } else if (expression.kind == Kind::star || expression.kind == Kind::plus) {
    for (Ways round = start; !round.empty(); add(round)) {
      round = ways_after(expression.parts[0], round, text, bnf);
    }
  } else {
    for (const Expression& part : expression.parts) {
      add(ways_after(part, start, text, bnf));
    }
  }
  return ways;
}

std::size_t derivations(const tools::Bnf& bnf, const std::string& text) {
  return ways_after(bnf[0].body, {{0, 1}}, text, bnf)[text.size()];
}

BOOST_AUTO_TEST_CASE(the_documented_bnf_is_ambiguous) {
  BOOST_TEST(derivations(tools::documented_bnf(), "1.2.3") == 2U);
}

BOOST_AUTO_TEST_CASE(a_seeded_text_has_one_derivation_if_parse_accepts_it_and_else_none) {
  const tools::Bnf bnf = npm_bnf();
  tools::SentenceMaker maker(bnf, 19);
  Generator generator(19);
  int accepted = 0;
  for (std::size_t i = 0; i < 3000; ++i) {
    std::string text = i % 4 == 0 ? generator.soup() : maker.random(bnf[i % bnf.size()], 9).text;
    if (i % 3 == 0) {
      const std::size_t at = generator.below(text.size() + 1);
      text.replace(at, generator.below(2),
                   generator.one_of({"", " ", "0", "x", ".", "=", "v", "-"}));
    }
    if (!has(text, "\u00A0")) {
      BOOST_TEST(derivations(bnf, text) == (is_range(text) ? 1U : 0U), text);
      accepted += is_range(text) ? 1 : 0;
    }
  }
  BOOST_TEST(accepted > 1500);
}

BOOST_AUTO_TEST_CASE(its_rule_version_is_what_version_parse_accepts_but_for_an_equals_sign) {
  const tools::Bnf bnf =
      tools::read_bnf("start ::= version\n" + read_file(source_path("grammar/npm.bnf")));
  const Automaton language = Automaton::of(bnf);
  tools::SentenceMaker maker(bnf, 23);
  Generator generator(23);
  int accepted = 0;
  for (int i = 0; i < 2000; ++i) {
    std::string text = maker.random(bnf[0], 9).text;
    const std::size_t at = generator.below(text.size() + 1);
    text.replace(at, generator.below(2), generator.one_of({"", " ", "0", "x", ".", "v", "-", "+"}));
    BOOST_TEST(language.accepts(text) == Version::parse(text).has_value(), text);
    accepted += language.accepts(text) ? 1 : 0;
  }
  BOOST_TEST((accepted > 500 && accepted < 1500));
}

BOOST_AUTO_TEST_CASE(the_erratum_in_the_manual_is_true) {
  const Automaton language = Automaton::of(npm_bnf());
  int count = 0;
  for (const std::string& line : lines_of(read_file(source_path("docs/grammar.md")))) {
    const bool is_read = line.starts_with("| reads |");
    if (is_read || line.starts_with("| refuses |")) {
      const std::size_t start = line.find("`\"") + 2;
      const std::string example = line.substr(start, line.find("\"`") - start);
      BOOST_TEST(language.accepts(example) == is_read, example);
      BOOST_TEST(*in_bnf(example) != is_read, example);
      ++count;
    }
  }
  BOOST_TEST(count >= 10);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test
