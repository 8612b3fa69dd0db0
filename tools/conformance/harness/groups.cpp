// One bug fails the cases of many rules: with a wrong `<=`, a case about white space fails too if
// its range has a `<=`. So the differences are taken simplest first, and a rule gets a group only
// for a difference that no earlier one explains.
//
// The constants are a compromise between few groups for one bug and a group for each of several
// bugs. tests/outside/suite/report.test.mjs holds the report to both.

#include "conformance/harness/groups.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>
#include <tuple>

#include "conformance/harness/evidence.hpp"

namespace semrange::tools {
namespace {

std::vector<std::size_t> differences_simplest_first(const Findings& findings) {
  std::set<std::tuple<Harm, std::size_t, bool, bool, std::size_t, std::size_t>> sorted;
  for (std::size_t i = 0; i < findings.all.size(); ++i) {
    if (const Finding& one = findings.all[i]; one.verdict == Verdict::differs) {
      const Call& call = one.asked.call;
      // `^*` is short, but a bug that fails `^2` too is not about wildcards.
      sorted.emplace(harm_of(one), request_of(call)["options"].size(), one.asked.is_npms_own,
                     one.asked.rule_id == "wildcard", text_of(call.arguments).size(), i);
    }
  }
  std::vector<std::size_t> indices;
  indices.reserve(sorted.size());
  for (const auto& entry : sorted) {
    indices.push_back(std::get<5>(entry));
  }
  return indices;
}

class Grouper {
 public:
  Grouper(const Findings& findings, const std::vector<std::size_t>& differences)
      : all_(findings.all), evidence_(findings), causes_(all_.size()) {
    for (const Finding& one : all_) {
      if (one.verdict != Verdict::skipped && !one.is_error()) {
        answering_.insert(one.asked.call.function);
      }
    }
    for (const std::size_t index : differences) {
      if (causes_[index].title.empty() && general_fault(index).empty()) {
        explain_from(index);
      }
    }
    std::map<std::string, ByRule> groups;
    for (const std::size_t index : differences) {
      groups[title_of(index)][all_[index].asked.rule_id].push_back(index);
    }
    for (const auto& [title, members] : groups) {
      if (rules_.contains(title)) {
        set_siblings_apart(title, members);
      }
    }
  }

  /// A rule that has a group keeps all of its own differences.
  [[nodiscard]] std::string title_of(std::size_t index) const {
    const std::string fault = general_fault(index);
    const std::string& rule = all_[index].asked.rule_id;
    return !fault.empty() ? fault : rules_.contains(rule) ? rule : causes_[index].title;
  }

  [[nodiscard]] Group group_of(const std::string& title,
                               const std::vector<std::size_t>& members) const {
    constexpr std::size_t most_unlike = 4;
    constexpr double too_alike = 1.1;  // The same rule and cause, and half of the traits.
    Group group{title};
    std::map<std::size_t, double> likeness;  // To the likest of those that are chosen.
    for (const std::size_t index : members) {
      group.members.push_back(&all_[index]);
      likeness[index] = 0;
    }
    std::size_t chosen = members[0];
    while (likeness.size() > 1 && group.unlike.size() < most_unlike && rules_.contains(title)) {
      likeness.erase(chosen);
      for (auto& [index, most] : likeness) {
        most = std::max(most, likeness_of(index, chosen));
      }
      chosen = std::min_element(likeness.begin(), likeness.end(), [](const auto& a, const auto& b) {
                 return a.second < b.second;
               })->first;
      if (likeness[chosen] >= too_alike) {
        break;
      }
      group.unlike.push_back(&all_[chosen]);
    }
    return group;
  }

 private:
  using ByRule = std::map<std::string, std::vector<std::size_t>>;

  struct Cause {
    std::string title;
    std::size_t simplest = 0;  ///< The difference that explains this one.
  };

  /// The title for a difference that has nothing to do with its rule, or nothing.
  [[nodiscard]] std::string general_fault(std::size_t index) const {
    const Finding& one = all_[index];
    const std::string& function = one.asked.call.function;
    return !one.cause.empty()               ? "the option " + one.cause
           : !answering_.contains(function) ? function + " always throws"
                                            : "";
  }

  void explain_from(std::size_t simplest) {
    const std::vector<std::size_t> explained = evidence_.explained_with(simplest);
    const std::string& rule = all_[simplest].asked.rule_id;
    const std::string earlier = rules_.contains(rule) ? rule : earlier_group(simplest, explained);
    const std::string& title = *rules_.insert(earlier.empty() ? rule : earlier).first;
    for (const std::size_t index : explained) {
      if (causes_[index].title.empty()) {
        causes_[index] = {title, simplest};
        for (const std::size_t form : evidence_.forms_in(index)) {
          failing_forms_.try_emplace({all_[index].is_error(), form}, title);
        }
      }
    }
  }

  /// The group whose bug these differences show from another side, or nothing. Either that group
  /// has half of them already, or each has a form of piece that fails in a simpler case.
  [[nodiscard]] std::string earlier_group(std::size_t simplest,
                                          const std::vector<std::size_t>& explained) const {
    std::map<std::string, std::size_t> shares;
    bool are_all_familiar = true;
    for (const std::size_t index : explained) {
      const std::string& title = causes_[index].title;
      if (!title.empty() && ++shares[title] * 2 >= explained.size()) {
        return title;
      }
      are_all_familiar = are_all_familiar && !(title.empty() && group_with_form_of(index).empty());
    }
    return are_all_familiar ? group_with_form_of(simplest) : "";
  }

  [[nodiscard]] std::string group_with_form_of(std::size_t index) const {
    for (const std::size_t form : evidence_.forms_in(index)) {
      if (const auto found = failing_forms_.find({all_[index].is_error(), form});
          found != failing_forms_.end()) {
        return found->second;
      }
    }
    return "";
  }

  /// Two bugs in `^0.2` and in `^0.0.3` look just like one bug in `^0`. So a few rules of the same
  /// family that fail on other inputs get groups of their own. Many point to one deeper bug.
  void set_siblings_apart(const std::string& title, const ByRule& members) {
    constexpr std::size_t most_siblings = 3;
    const auto subject_of = [&](std::size_t index) {
      const Call& call = all_[index].asked.call;
      return call.takes_range() ? call.range() : text_of(call.arguments);
    };
    const std::vector<std::size_t>& own = members.at(title);
    std::set<std::string> subjects;
    std::transform(own.begin(), own.end(), std::inserter(subjects, subjects.end()), subject_of);
    const Call& simplest = all_[own[0]].asked.call;
    std::vector<std::string> siblings;
    for (const auto& [rule, indices] : members) {
      const Call& call = all_[indices[0]].asked.call;
      if (rule.starts_with(title.substr(0, title.find('-'))) &&
          call.function == simplest.function && call.options == simplest.options &&
          std::none_of(indices.begin(), indices.end(),
                       [&](std::size_t index) { return subjects.contains(subject_of(index)); })) {
        siblings.push_back(rule);
      }
    }
    if (siblings.size() <= most_siblings) {
      rules_.insert(siblings.begin(), siblings.end());
    }
  }

  [[nodiscard]] double likeness_of(std::size_t one, std::size_t other) const {
    constexpr double bonus = 0.3;
    return evidence_.likeness(one, other) +
           (all_[one].asked.rule_id == all_[other].asked.rule_id ? bonus : 0) +
           (causes_[one].simplest == causes_[other].simplest ? bonus : 0);
  }

  const std::vector<Finding>& all_;
  Evidence evidence_;
  std::vector<Cause> causes_;
  std::set<std::string> answering_;  ///< The functions that do not always throw.
  std::set<std::string> rules_;      ///< Those that have a group.
  /// The first group in which a form gives a wrong answer, and the first in which it throws.
  std::map<std::pair<bool, std::size_t>, std::string> failing_forms_;
};

}  // namespace

Harm harm_of(const Finding& one) {
  static const std::map<std::string, Harm> harms = {
      {"compare", Harm::wrong_order},       {"satisfies", Harm::wrong_match},
      {"maxSatisfying", Harm::wrong_match}, {"minSatisfying", Harm::wrong_match},
      {"valid", Harm::wrong_validity},      {"validRange", Harm::wrong_validity}};
  const auto found = harms.find(one.asked.call.function);
  return one.is_error()         ? Harm::exception
         : found == harms.end() ? Harm::wrong_answer
                                : found->second;
}

std::vector<Group> groups_of(const Findings& findings) {
  const std::vector<std::size_t> differences = differences_simplest_first(findings);
  if (differences.empty()) {
    return {};
  }
  const Grouper grouper(findings, differences);
  std::map<std::string, std::vector<std::size_t>> members;
  for (const std::size_t index : differences) {
    members[grouper.title_of(index)].push_back(index);
  }
  std::multimap<std::pair<Harm, std::ptrdiff_t>, Group> sorted;
  for (const auto& [title, indices] : members) {
    const Harm harm = std::max(harm_of(findings.all[indices[0]]), Harm::wrong_match);
    const auto worst = std::count_if(indices.begin(), indices.end(), [&](std::size_t index) {
      return harm_of(findings.all[index]) <= harm;
    });
    sorted.emplace(std::pair(harm, -worst), grouper.group_of(title, indices));
  }
  std::vector<Group> groups;
  groups.reserve(sorted.size());
  for (auto& entry : sorted) {
    groups.push_back(std::move(entry.second));
  }
  return groups;
}

}  // namespace semrange::tools
