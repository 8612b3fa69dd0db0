#include "range/builder.hpp"

#include <algorithm>

#include "range/fill.hpp"

namespace semrange::detail {
namespace {

using syntax::Fault;
using syntax::FaultKind;

/// Parsing, visiting or filling: the step that finds a fault of this kind.
int stage_of(FaultKind kind) {
  return kind == FaultKind::syntax ? 0 : kind < FaultKind::too_large ? 1 : 2;
}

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
  const std::size_t start = data_.comparators.size();
  bool has_nothing = false;
  later_in_set_.reset();
  for (const syntax::Piece& piece : alternative.pieces) {
    for (const syntax::PlannedComparator& planned : piece.comparators) {
      Comparator comparator;
      if (const auto fault = fill(planned, text, comparator)) {
        report(*fault, offset);
        return;
      }
      has_nothing = has_nothing || (folds_ && is_nothing(comparator));
      if (!folds_ || !is_repeat(comparator, start)) {
        add_comparator(data_, comparator);
        data_.comparators.back().is_typed_at_most = planned.is_typed_at_most;
      }
    }
  }
  if (has_nothing) {
    saw_nothing_ = true;
    data_.comparators.set_size(start);
    return;
  }
  saw_everything_ = saw_everything_ || (folds_ && data_.comparators.size() == start);
  end_set(data_);
}

std::optional<Fault> RangeBuilder::finish() {
  if (fault_) {
    return fault_;
  }
  if (data_.comparators.empty() && !saw_nothing_) {
    return Fault{FaultKind::only_junk, 0};
  }
  if (saw_everything_) {
    start_range(data_, data_.options);
    end_set(data_);
  }
  finish_union(data_);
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
  const PackedSet set = comparators_of(data_).subspan(set_start);
  const PackedSet first = set.first(std::min(set.size(), searched));
  if (std::any_of(first.begin(), first.end(), [&](const PackedComparator& packed) {
        return packed.op == comparator.op() && unpacked(packed, data_) == comparator;
      })) {
    return true;
  }
  if (set.size() < searched) {
    return false;
  }
  if (!later_in_set_) {
    later_in_set_ = std::make_unique<std::unordered_set<Comparator>>();
  }
  return !later_in_set_->insert(comparator).second;
}

}  // namespace semrange::detail
