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

BOOST_AUTO_TEST_CASE(notes) {
  BOOST_TEST(notes_on("^1 || ^2 || 1.0.0-beta.2") == "[]");
  BOOST_TEST(notes_on(">2 <1 || 3") == "['>2 <1' matches no version]");
  BOOST_TEST(notes_on("~1.4 || ^1") == "['~1.4' adds nothing: it is covered by '^1']");
  BOOST_TEST(notes_on("1.0.0-2.0.0") ==
             "['1.0.0-2.0.0' names one prerelease; a hyphen range needs spaces: '1.0.0 - 2.0.0']");
  BOOST_TEST(notes_on(">=1 and <2", loose) == "[loose mode dropped 'and']");
  BOOST_TEST(notes_on("^4.19.8 <6") == "['<6' adds nothing: the rest of '^4.19.8 <6' implies it]");
  BOOST_TEST(notes_on(">=1 <3 >=2") == "['>=1' adds nothing: the rest of '>=1 <3 >=2' implies it]");
  BOOST_TEST(notes_on("^1.2 >=1.5.0-rc") == "[]");
  BOOST_TEST(has(notes_on("* || 1.0.0-rc"), "loses its prereleases"));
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
        const bool says_empty = note.kind == Explanation::NoteKind::matches_nothing;
        BOOST_TEST(says_empty == is_empty(range(note.span.in(text), options)));
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test
