#include <algorithm>
#include <array>

#include "inspect/language/comparison.hpp"
#include "inspect/language/compiled.hpp"
#include "inspect/language/npm.hpp"

namespace semrange::tools {
namespace {

/// A file's name keeps its case.
std::string as_sentence(std::string words) {
  if (words.starts_with("the ")) {
    words[0] = 'T';
  }
  return words + ".\n";
}

/// The longest of the four lists gives up its least distinct example, until all fit.
Comparison cut_to_one_screen(Comparison found) {
  constexpr std::size_t most_examples = 16;
  const std::array lists = {&found.only_in_first.accepted, &found.only_in_first.refused,
                            &found.only_in_second.accepted, &found.only_in_second.refused};
  std::size_t count = 0;
  for (const auto* list : lists) {
    count += list->size();
  }
  for (; count > most_examples; --count) {
    (*std::max_element(lists.begin(), lists.end(), [](const auto* a, const auto* b) {
      return a->size() < b->size();
    }))->pop_back();
  }
  return found;
}

std::string relation_in(const Comparison& found) {
  if (!found.only_in_first.empty() && !found.only_in_second.empty()) {
    return "neither lies inside the other";
  }
  return !found.is_complete ? "they are too intricate to say whether one lies inside the other"
         : found.only_in_first.empty() ? "the first lies inside the second"
                                       : "the second lies inside the first";
}

std::string paragraph_on(const Surplus& surplus, const std::string& name, bool is_complete) {
  if (surplus.empty()) {
    return "";
  }
  const bool is_mixed = !surplus.accepted.empty() && !surplus.refused.empty();
  std::string text = "\nOf the texts that only " + name + " has, npm " +
                     (surplus.accepted.empty() ? "refuses " : "accepts ") +
                     (is_mixed      ? "some and refuses others"
                      : is_complete ? "all"
                                    : "at least some") +
                     ". For example:\n";
  const auto add = [&](const std::string& example, const char* answer) {
    text += "  '" + text_of_symbols(example) + "' is only in " + name + ", and " + answer + '\n';
  };
  for (const std::string& example : surplus.accepted) {
    add(example,
        is_too_large_for_npm(example) ? "only for its size npm refuses it" : "npm accepts it");
  }
  for (const std::string& example : surplus.refused) {
    add(example, "npm refuses it");
  }
  return text;
}

/// Where npm.bnf, the judge, is not the real npm. A list has such examples only if it has no
/// others.
std::string caveats_on(const Comparison& found) {
  const auto has = [&](std::vector<std::string> Surplus::*list, bool (*test)(const std::string&)) {
    const std::array lists = {&(found.only_in_first.*list), &(found.only_in_second.*list)};
    return std::any_of(lists.begin(), lists.end(),
                       [&](const auto* one) { return !one->empty() && test(one->front()); });
  };
  std::string text;
  if (has(&Surplus::accepted, is_too_large_for_npm)) {
    text +=
        "This comparison ignores limits on size, so a text that is only too large counts as "
        "accepted.\n";
  }
  if (has(&Surplus::refused, may_be_accident)) {
    text +=
        "node-semver lets some slips through by accident, such as vv1 and 1.2.3*. They count as "
        "refused.\n";
  }
  return text;
}

std::string verdict_on(const Comparison& found, const std::string& first,
                       const std::string& second) {
  const bool first_wins =
      !found.only_in_first.accepted.empty() || !found.only_in_second.refused.empty();
  const bool second_wins =
      !found.only_in_second.accepted.empty() || !found.only_in_first.refused.empty();
  if (first_wins && second_wins) {
    return "Each grammar is right somewhere: each agrees with npm on a text that the other gets "
           "wrong";
  }
  if (!found.is_complete) {
    return "The grammars are too intricate to say which agrees better with npm";
  }
  return (first_wins ? first : second) + " is closer to npm: it is right wherever the two differ";
}

}  // namespace

std::string comparison_report(const Comparison& found, const std::string& first_name,
                              const std::string& second_name) {
  const std::string both = first_name + " and " + second_name;
  if (found.are_equal()) {
    return as_sentence(both + " accept the same language");
  }
  const Comparison shown = cut_to_one_screen(found);
  return as_sentence(both + " differ: " + relation_in(found)) +
         paragraph_on(shown.only_in_first, first_name, found.is_complete) +
         paragraph_on(shown.only_in_second, second_name, found.is_complete) + '\n' +
         caveats_on(found) + as_sentence(verdict_on(found, first_name, second_name));
}

}  // namespace semrange::tools
