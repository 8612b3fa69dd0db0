#include "inspect/conform/cases.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "inspect/conform/sentences.hpp"
#include "inspect/language/automaton.hpp"
#include "io/json.hpp"
#include "semrange/range.hpp"
#include "version/parts.hpp"
#include "version/successor.hpp"

namespace semrange::tools {
namespace {

using Kind = Case::Kind;

std::set<Version> versions_at(const Version& bound) {
  const detail::Numbers& numbers = detail::numbers_of(bound);
  const Version release = detail::make_version(numbers);
  std::set<Version> around = {bound, release, detail::earliest_of(numbers)};
  if (release != Version()) {
    around.insert(detail::release_before(numbers));
  }
  if (const auto next = detail::successor(bound)) {
    around.insert(*next);
  }
  if (const auto next = detail::successor(release)) {
    around.insert(detail::make_version(detail::numbers_of(*next)));
  }
  return around;
}

class SuiteMaker {
 public:
  SuiteMaker(const Bnf& bnf, unsigned seed)
      : language_(Automaton::of(bnf)),
        // Besides the BNF's own characters, two that many implementations let through.
        slips_(distinct_bytes(language_.labels()) + "v\t"),
        maker_(bnf, seed) {}

  void add_rule(const Rule& rule) {
    constexpr std::size_t draws = 40;
    constexpr std::size_t any_depth = 100;
    if (!maker_.is_used(rule)) {
      return;
    }
    ++rules_;
    for (const Sentence& sentence : maker_.covering(rule)) {
      add_sentence(rule, sentence.text);
      add_near_misses(rule, sentence);
    }
    for (std::size_t i = 0; i < draws; ++i) {
      // Shallow ones show what is wrong with this rule rather than with those below it.
      add_sentence(rule, maker_.random(rule, 1).text);
      const std::string deep = maker_.random(rule, any_depth).text;
      if (Range::parse(deep)) {
        add_sentence(rule, deep);
      }
    }
  }

  Suite finish(std::size_t all_rules) {
    const auto count = [&](Kind kind) {
      return std::to_string(std::count_if(cases_.begin(), cases_.end(),
                                          [&](const Case& one) { return one.kind == kind; }));
    };
    std::string coverage = std::to_string(cases_.size()) + " cases (" + count(Kind::sentence) +
                           " sentences, " + count(Kind::near_miss) + " near misses, " +
                           count(Kind::bound) + " versions at bounds) cover " +
                           std::to_string(rules_) + " of " + std::to_string(all_rules) +
                           " rules and " + std::to_string(maker_.ways_taken()) + " of " +
                           std::to_string(maker_.ways()) + " alternatives";
    return {std::move(cases_), std::move(coverage)};
  }

 private:
  void add_sentence(const Rule& rule, const std::string& text) {
    if (!seen_.insert(text).second) {
      return;
    }
    cases_.push_back({rule.name, Kind::sentence, {text}, true});
    for (const bool include_prerelease : {false, true}) {
      if (const auto range = Range::parse(text, {.include_prerelease = include_prerelease})) {
        add_bounds(rule, text, *range);
      }
    }
  }

  void add_bounds(const Rule& rule, const std::string& text, const Range& range) {
    for (const Version& version : versions_around(range)) {
      cases_.push_back({rule.name,
                        Kind::bound,
                        {text, version.to_string(), range.options().include_prerelease},
                        range.contains(version)});
    }
  }

  /// Each character dropped from, or added to, the part that the rule derived.
  void add_near_misses(const Rule& rule, const Sentence& sentence) {
    const auto add = [&](const std::string& text) {
      if (!language_.accepts(text) && seen_.insert(text).second) {
        cases_.push_back({rule.name, Kind::near_miss, {text}, false});
      }
    };
    for (std::size_t i = 0; i <= sentence.focus.length; ++i) {
      const std::size_t at = sentence.focus.offset + i;
      if (i < sentence.focus.length) {
        add(std::string(sentence.text).erase(at, 1));
      }
      for (const char slip : slips_) {
        add(std::string(sentence.text).insert(at, 1, slip));
      }
    }
  }

  Automaton language_;
  std::string slips_;
  SentenceMaker maker_;
  std::size_t rules_ = 0;
  std::set<std::string> seen_;
  std::vector<Case> cases_;
};

Json request_of(const Query& one, const std::string& recogniser) {
  if (!one.is_match()) {
    return {{"fn", recogniser}, {"args", Json::array({one.range})}, {"options", Json::object()}};
  }
  return {{"fn", "satisfies"},
          {"args", Json::array({one.version, one.range})},
          {"options", {{"includePrerelease", one.include_prerelease}}}};
}

}  // namespace

std::set<Version> versions_around(const Range& range) {
  std::set<Version> versions;
  for (const ComparatorSet& set : range.sets()) {
    for (const Comparator& comparator : set) {
      versions.merge(versions_at(comparator.version()));
    }
  }
  return versions;
}

Suite make_suite(const Bnf& bnf, unsigned seed) {
  SuiteMaker maker(bnf, seed);
  for (const Rule* rule : in_written_order(bnf)) {
    maker.add_rule(*rule);
  }
  return maker.finish(bnf.size());
}

std::string case_line(const Case& one) {
  constexpr std::array kinds = {"sentence", "nearMiss", "bound"};
  Json line = request_of(one.question, "bnf");
  line["expected"] = one.expected;
  line["rule"] = one.rule;
  line["kind"] = kinds.at(static_cast<std::size_t>(one.kind));
  return text_of(line);
}

std::string request_line(const Query& question, const std::string& recogniser) {
  return text_of(request_of(question, recogniser));
}

}  // namespace semrange::tools
