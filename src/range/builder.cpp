#include "range/builder.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "range/fill.hpp"

namespace semrange::detail {
namespace {

using syntax::Fault;
using syntax::FaultKind;

/// Parsing, visiting or filling: the step that finds a fault of this kind.
int stage_of(FaultKind kind) {
  return kind == FaultKind::syntax ? 0 : kind < FaultKind::too_large ? 1 : 2;
}

Comparator nothing() { return {Operator::less, earliest_of({})}; }

bool is_nothing(const Comparator& comparator) {
  return comparator.op() == Operator::less && numbers_of(comparator.version()) == Numbers{} &&
         comparator.version().prerelease() == "0";
}

bool is_all_junk(const syntax::Alternative& alternative) {
  const auto& pieces = alternative.pieces;
  return !pieces.empty() && std::all_of(pieces.begin(), pieces.end(),
                                        [](const syntax::Piece& piece) { return piece.dropped; });
}

}  // namespace

RangeBuilder::RangeBuilder(Range& range, Options options)
    : data_(Access::data(range)), folds_(options.edition != Edition::v5) {
  data_.options = options;
  keep_first(0);
}

void RangeBuilder::add(const syntax::Plan& plan, std::string_view text, std::size_t offset) {
  if (plan.fault) {
    report(*plan.fault, offset);
    return;
  }
  for (const syntax::Alternative& alternative : plan.alternatives) {
    if (!is_all_junk(alternative)) {
      add(alternative, text, offset);
    }
  }
}

void RangeBuilder::add(const syntax::Alternative& alternative, std::string_view text,
                       std::size_t offset) {
  const std::size_t start = data_.terms().size();
  bool has_nothing = false;
  later_in_set_.reset();
  for (const syntax::Piece& piece : alternative.pieces) {
    for (const syntax::Bound& bound : piece.bounds) {
      Comparator comparator;
      if (const auto fault = fill(bound, text, comparator)) {
        report(*fault, offset);
        return;
      }
      has_nothing = has_nothing || (folds_ && is_nothing(comparator));
      if (!folds_ || !is_repeat(comparator, start)) {
        push(std::move(comparator));
      }
    }
  }
  if (has_nothing) {
    saw_nothing_ = true;
    keep_first(start);
    return;
  }
  if (data_.terms().size() == start) {
    saw_everything_ = folds_;
    push({});
  }
  end_set();
}

std::optional<Fault> RangeBuilder::finish() {
  if (fault_) {
    return fault_;
  }
  if (saw_everything_ || (saw_nothing_ && data_.terms().empty())) {
    keep_first(0);
    push(saw_everything_ ? Comparator() : nothing());
    end_set();
  }
  if (data_.terms().empty()) {
    return Fault{FaultKind::only_junk, 0};
  }
  summarize();
  return std::nullopt;
}

// Going by stage gives the same fault whether the alternatives were parsed together or apart.
void RangeBuilder::report(Fault fault, std::size_t offset) {
  if (!fault_ || stage_of(fault.kind) < stage_of(fault_->kind)) {
    fault_ = Fault{fault.kind, fault.offset + offset};
  }
}

bool RangeBuilder::is_repeat(const Comparator& comparator, std::size_t set_start) {
  // Short sets allocate nothing, and long ones stay linear.
  constexpr std::size_t searched = 8;
  const Terms set = data_.terms().subspan(set_start);
  const Terms first = set.first(std::min(set.size(), searched));
  if (std::any_of(first.begin(), first.end(),
                  [&](const Term& term) { return term.comparator == comparator; })) {
    return true;
  }
  if (set.size() < searched) {
    return false;
  }
  if (!later_in_set_) {
    later_in_set_.emplace();
  }
  return !later_in_set_->insert(comparator).second;
}

void RangeBuilder::push(Comparator comparator) {
  Term term{std::move(comparator), false};
  if (data_.many.empty() && data_.few_count < data_.few.size()) {
    data_.few.at(data_.few_count++) = std::move(term);
    return;
  }
  if (data_.many.empty()) {
    data_.many.reserve(3 * data_.few.size());
    std::move(data_.few.begin(), data_.few.end(), std::back_inserter(data_.many));
    data_.few_count = 0;
  }
  data_.many.push_back(std::move(term));
}

void RangeBuilder::end_set() {
  (data_.many.empty() ? data_.few.at(data_.few_count - 1U) : data_.many.back()).ends_set = true;
}

void RangeBuilder::keep_first(std::size_t count) {
  if (data_.many.empty()) {
    data_.few_count = static_cast<std::uint8_t>(count);
  } else {
    data_.many.resize(count);
  }
}

void RangeBuilder::summarize() {
  Terms rest = data_.terms();
  const Terms set = take_set(rest);
  KeySpan& span = data_.releases;
  data_.has_span = rest.empty();
  bool admits_prereleases = data_.options.include_prerelease;
  for (const Term& term : set) {
    const Version& version = term.comparator.version();
    const Reach reach = reach_of(term.comparator.op(), version.is_prerelease());
    const Key key = key_of(numbers_of(version));
    if (reach.sets_first) {
      span.first = std::max(span.first, reach.first_is_next ? key + 1 : key);
    }
    if (reach.sets_end) {
      span.end = std::min(span.end, reach.end_is_next ? key + 1 : key);
    }
    data_.has_span = data_.has_span && has_key(numbers_of(version));
    admits_prereleases = admits_prereleases || may_admit_prereleases(term.comparator);
  }
  data_.only_in_span = data_.has_span && !admits_prereleases;
}

}  // namespace semrange::detail
