#include "helpers/common.hpp"
#include "helpers/generator.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(explain_explain)

using Cause = Explanation::Cause;

std::string notes_on(std::string_view text, Options options = {}) {
  Texts messages;
  const Explanation explanation = *explain(text, {}, options);
  for (const Explanation::Note& note : explanation.notes) {
    messages.push_back(note.message);
  }
  return shown(messages);
}

Explanation::Verdict verdict(std::string_view text, std::string_view asked, Options options = {}) {
  return explain(text, {version(asked)}, options)->verdicts.at(0);
}

BOOST_AUTO_TEST_CASE(each_piece_as_typed) {
  const std::string text = "1 - 2 ||  >= 3.1 ~3.4";
  const Explanation explanation = *explain(text);
  Texts pieces;
  for (const auto& alternative : explanation.alternatives) {
    for (const auto& piece : alternative.pieces) {
      BOOST_TEST(piece.span.in(text) == piece.text);
      pieces.push_back(piece.text + ' ' + piece.rule + shown(piece.comparators));
    }
  }
  BOOST_TEST(shown(pieces) ==
             "[1 - 2 hyphen[>=1.0.0, <3.0.0-0], >= 3.1 primitive[>=3.1.0], ~3.4 tilde[>=3.4.0, "
             "<3.5.0-0]]");
}

BOOST_AUTO_TEST_CASE(verdicts) {
  BOOST_TEST(shown(verdict("^1 || ^3", "3.1.0").admitted_by) == "1");
  const auto refused = verdict("^1 || ^3", "2.0.0");
  BOOST_TEST(shown(refused.obstacles.at(0).comparator) == "<2.0.0-0");
  BOOST_TEST(shown(refused.obstacles.at(1).comparator) == ">=3.0.0");
  BOOST_TEST((verdict("* || 1.0.0-rc", "1.0.0-rc").obstacles.at(1).cause == Cause::folded));
  BOOST_TEST((verdict("junk || 2", "1.0.0", loose).obstacles.at(0).cause == Cause::dropped));
}

BOOST_AUTO_TEST_CASE(the_prerelease_rule_and_its_remedy) {
  const Explanation::Obstacle obstacle = verdict("^1.2", "1.5.0-rc.1").obstacles.at(0);
  BOOST_TEST((obstacle.cause == Cause::prerelease_rule));
  BOOST_TEST(obstacle.message.ends_with("so would the range '^1.2 || ^1.5.0-rc.1'"),
             obstacle.message);
  BOOST_TEST(verdict(">=10.2.0", "12.1.7-canary.23")
                 .obstacles.at(0)
                 .message.ends_with("'>=10.2.0 || >=12.1.7-canary.23'"));
}

BOOST_AUTO_TEST_CASE(usual_ranges_have_no_notes) {
  for (const char* text : {"^1 || ^2 || 1.0.0-beta.2", "^1.2 >=1.5.0-rc", ">=0.0.0 <2", "*", "",
                           "=v1.x.x", "~> 1.2.3", "~=1", "1.2.3 - *"}) {
    BOOST_TEST(notes_on(text) == "[]", text << ": " << notes_on(text));
  }
}

BOOST_AUTO_TEST_CASE(an_alternative_that_matches_nothing_is_noted) {
  BOOST_TEST(notes_on(">2 <1 || 3") == "['>2 <1' matches no version]");
}

BOOST_AUTO_TEST_CASE(a_covered_alternative_is_noted) {
  BOOST_TEST(notes_on("~1.4 || ^1") == "['~1.4' adds nothing: it is covered by '^1']");
  BOOST_TEST(notes_on("^1 || 1.5 - 2.5 || ^2") ==
             "['1.5 - 2.5' adds nothing: the other alternatives together cover it]");
}

BOOST_AUTO_TEST_CASE(of_alternatives_that_cover_each_other_only_the_later_is_noted) {
  BOOST_TEST(notes_on("1 - 2 || 2 - 3 || 3 - 4 || 4 - 5") ==
             "['3 - 4' adds nothing: the other alternatives together cover it]");
}

BOOST_AUTO_TEST_CASE(a_hyphen_range_without_spaces_is_noted) {
  BOOST_TEST(notes_on("1.0.0-2.0.0") ==
             "['1.0.0-2.0.0' is read as one version with a prerelease; a hyphen range needs "
             "spaces: '1.0.0 - 2.0.0']");
}

BOOST_AUTO_TEST_CASE(what_npm_drops_is_noted) {
  BOOST_TEST(notes_on(">=1 and <2", loose) == "[loose mode dropped 'and']");
  BOOST_TEST(has(notes_on("* || 1.0.0-rc"), "loses its prereleases"));
}

BOOST_AUTO_TEST_CASE(a_redundant_piece_is_noted) {
  BOOST_TEST(notes_on("^4.19.8 <6") == "['<6' adds nothing: the rest of '^4.19.8 <6' implies it]");
  BOOST_TEST(notes_on(">=1 <3 >=2") == "['>=1' adds nothing: the rest of '>=1 <3 >=2' implies it]");
  BOOST_TEST(notes_on("1.2 x") == "['x' adds nothing: the rest of '1.2 x' implies it]");
}

std::string ignored_in(std::string_view text, Options options = {}) {
  Texts parts;
  const Explanation explanation = *explain(text, {}, options);
  for (const Explanation::Note& note : explanation.notes) {
    if (note.kind == Explanation::NoteKind::ignored_part) {
      parts.emplace_back(note.span.in(text));
    }
  }
  return shown(parts);
}

BOOST_AUTO_TEST_CASE(a_prerelease_after_a_wildcard_is_noted) {
  BOOST_TEST(notes_on(">=2.20.x-desktop.1") ==
             "[npm ignores '-desktop.1' in '>=2.20.x-desktop.1': a prerelease counts only after "
             "three numbers, not after a wildcard]");
  BOOST_TEST(ignored_in("9 || 1.x.x-a - 2.1.*-b") == "[-a, -b]");
  BOOST_TEST(ignored_in("~1.2.xbeta", loose) == "[beta]");
}

BOOST_AUTO_TEST_CASE(a_number_after_a_wildcard_is_noted) {
  BOOST_TEST(ignored_in("^1.x.3 || x.1.2 - 5.*.6 || x.7.x - 9") == "[3, 1.2, 6, 7]");
  BOOST_TEST(ignored_in(">=1.x.3-rc", edition5) == "[3, -rc]");
  BOOST_TEST(ignored_in("2 1.x.3+b", loose) == "[]");
}

BOOST_AUTO_TEST_CASE(build_metadata_is_noted) {
  BOOST_TEST(ignored_in("1.2.3-rc+a-b || ^2+c || 3.4.x-d+e") == "[+a-b, +c, -d, +e]");
}

BOOST_AUTO_TEST_CASE(an_operator_on_a_wildcard_is_noted) {
  BOOST_TEST(ignored_in("^* || ~> x || >= vx || <=*") == "[^, ~>, >=, <=]");
}

BOOST_AUTO_TEST_CASE(a_tilde_that_looks_like_another_operator_is_noted) {
  BOOST_TEST(ignored_in("~> 1.2 || ~=3.4 || ~>=5.6.7") == "[>, =, >=]");
}

BOOST_AUTO_TEST_CASE(notes_are_in_the_order_of_their_places) {
  const Explanation explanation = *explain("1.0.0+a || >2 <1 || 3.0.0+b");
  BOOST_TEST(explanation.notes.size() == 3U);
  BOOST_TEST((explanation.notes.at(1).kind == Explanation::NoteKind::matches_nothing));
}

BOOST_AUTO_TEST_CASE(verdicts_and_notes_are_true) {
  Generator generator(23);
  for (int i = 0; i < 2000; ++i) {
    const Options options = generator.options();
    const std::string text = generator.range();
    const Version asked = version(generator.version());
    const Explanation explanation = *explain(text, {asked}, options);
    const auto alone = [&](std::size_t index) {
      return range(explanation.alternatives.at(index).text, options);
    };
    const auto& [same, admitted_by, obstacles] = explanation.verdicts.at(0);
    BOOST_TEST_CONTEXT(text << " and " << asked) {
      BOOST_TEST(admitted_by.has_value() == range(text, options).contains(asked));
      BOOST_TEST((admitted_by ? alone(*admitted_by).contains(asked)
                              : obstacles.size() == explanation.alternatives.size()));
      for (const auto& obstacle : obstacles) {
        BOOST_TEST((!obstacle.comparator || !obstacle.comparator->contains(asked)));
      }
      for (const auto& note : explanation.notes) {
        if (note.kind == Explanation::NoteKind::idle_bound) {
          for (const auto& alternative : explanation.alternatives) {
            if (note.span.offset - alternative.span.offset < alternative.span.length) {
              const std::string rest =
                  std::string(alternative.text)
                      .erase(note.span.offset - alternative.span.offset, note.span.length);
              BOOST_TEST(equivalent(range(rest, options), range(alternative.text, options)));
            }
          }
          continue;
        }
        if (note.kind == Explanation::NoteKind::ignored_part) {
          const std::string rest = std::string(text).erase(note.span.offset, note.span.length);
          BOOST_TEST(shown(range(rest, options)) == shown(explanation.range));
          continue;
        }
        const bool says_empty = note.kind == Explanation::NoteKind::matches_nothing;
        BOOST_TEST(says_empty == is_empty(range(note.span.in(text), options)));
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test
