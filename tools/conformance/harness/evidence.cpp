#include "conformance/harness/evidence.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <functional>
#include <unordered_map>

#include "conformance/harness/traits.hpp"

namespace semrange::tools {
namespace {

using CaseBits = std::vector<std::uint64_t>;

constexpr std::size_t cases_in_word = 64;

std::uint64_t bit_of_case(std::size_t index) { return std::uint64_t{1} << (index % cases_in_word); }

void add_case(CaseBits& cases, std::size_t index) {
  cases[index / cases_in_word] |= bit_of_case(index);
}

bool has_case(const CaseBits& cases, std::size_t index) {
  return (cases[index / cases_in_word] & bit_of_case(index)) != 0;
}

int count_common(const CaseBits& some, const CaseBits& others) {
  int count = 0;
  for (std::size_t i = 0; i < some.size(); ++i) {
    count += some[i] == 0 ? 0 : std::popcount(some[i] & others[i]);
  }
  return count;
}

void keep_common(CaseBits& some, const CaseBits& others) {
  std::transform(some.begin(), some.end(), others.begin(), some.begin(), std::bit_and());
}

double log_of_share(int failed, int passed) { return std::log(1.0 * failed / (failed + passed)); }

}  // namespace

Evidence::Evidence(const Findings& findings)
    : passed_(findings.all.size() / cases_in_word + 1),
      wrong_(passed_),
      thrown_(passed_),
      traits_(findings.all.size()) {
  std::unordered_map<std::string, std::size_t> numbers;
  for (std::size_t i = 0; i < findings.all.size(); ++i) {
    const Finding& one = findings.all[i];
    if (one.verdict != Verdict::agrees && one.verdict != Verdict::differs) {
      continue;
    }
    add_case(one.verdict == Verdict::agrees ? passed_ : one.is_error() ? thrown_ : wrong_, i);
    for (const std::string& trait : traits_of(one.asked)) {
      const auto [entry, is_new] = numbers.try_emplace(trait, numbers.size());
      if (is_new) {
        having_.emplace_back(passed_.size());
        is_form_.push_back(trait.starts_with(form_mark));
      }
      if (Cases& cases = having_[entry->second];
          !has_case(cases, i) && one.verdict == Verdict::differs) {
        traits_[i].push_back(entry->second);
      }
      add_case(having_[entry->second], i);
    }
  }
}

// One trait is chosen at a time, by the information that it gains, as in the rule learner FOIL.
std::vector<std::size_t> Evidence::explained_with(std::size_t difference) const {
  Cases failed = has_case(thrown_, difference) ? thrown_ : wrong_;
  Cases passed = passed_;
  while (const int passes = count_common(passed, passed)) {
    const double before = log_of_share(count_common(failed, failed), passes);
    const Cases* best = nullptr;
    double best_gain = 0;
    for (const std::size_t trait : traits_[difference]) {
      const int kept = count_common(failed, having_[trait]);
      const double gain =
          kept * (log_of_share(kept, count_common(passed, having_[trait])) - before);
      if (gain > best_gain + 1e-9) {
        best = &having_[trait];
        best_gain = gain;
      }
    }
    if (best == nullptr) {
      break;
    }
    keep_common(failed, *best);
    keep_common(passed, *best);
  }
  std::vector<std::size_t> explained;
  for (std::size_t i = 0; i < traits_.size(); ++i) {
    if (has_case(failed, i)) {
      explained.push_back(i);
    }
  }
  return explained;
}

std::vector<std::size_t> Evidence::forms_in(std::size_t difference) const {
  std::vector<std::size_t> forms = traits_[difference];
  std::erase_if(forms, [&](std::size_t trait) { return !is_form_[trait]; });
  return forms;
}

double Evidence::likeness(std::size_t one, std::size_t other) const {
  const std::vector<std::size_t>& some = traits_[one];
  const auto common =
      static_cast<double>(std::count_if(some.begin(), some.end(), [&](std::size_t trait) {
        return has_case(having_[trait], other);
      }));
  return common / (static_cast<double>(some.size() + traits_[other].size()) - common);
}

}  // namespace semrange::tools
