#include "range/builder.hpp"

#include <algorithm>
#include <functional>
#include <unordered_set>

#include "range/packed.hpp"
#include "shape/cache.hpp"
#include "support/text.hpp"

namespace semrange::detail {
namespace {

using syntax::Fault;
using syntax::FaultKind;

/// Anything past the limit will do for a number that is too large, so long as it has not wrapped.
std::uint64_t value_of(const syntax::Number& number, std::string_view text) {
  std::uint64_t value = 0;
  for (const char digit : number.digits.in(text)) {
    value = value > max_number ? value : value * 10 + static_cast<std::uint64_t>(digit - '0');
  }
  return number.plus_one ? value + 1 : value;
}

/// Parsing, visiting or filling: the step that finds a fault of this kind.
int stage_of(FaultKind kind) {
  return kind == FaultKind::syntax ? 0 : kind < FaultKind::too_large ? 1 : 2;
}

/// Fills plans into a range, and folds the result as npm does: a repeated comparator counts once,
/// a set with `<0.0.0-0` is left out, and `*` swallows every other set. Edition 5 folds nothing.
class RangeBuilder {
 public:
  explicit RangeBuilder(Options options)
      : range_(Unfilled{options}), folds_(options.edition != Edition::v5) {}

  /// Adds the alternatives of a plan for `text`, which starts at `offset` in the whole range.
  void add(const syntax::Plan& plan, std::string_view text, std::size_t offset) {
    if (plan.fault) {
      report(plan.fault->kind, offset + plan.fault->offset);
      return;
    }
    for (const auto& [span, pieces] : plan.alternatives) {
      if (pieces.empty() ||
          !std::all_of(pieces.begin(), pieces.end(), std::mem_fn(&syntax::Piece::dropped))) {
        add_set(pieces, text, offset);
      }
    }
  }

  Built finish() {
    if (fault_ || (data_.comparators.empty() && !saw_nothing_)) {
      return {std::nullopt, fault_.value_or(Fault{FaultKind::only_junk, 0})};
    }
    finish_union(data_);
    return {saw_everything_ ? conjunction({}, data_.options) : std::move(range_)};
  }

 private:
  void add_set(const std::vector<syntax::Piece>& pieces, std::string_view text,
               std::size_t offset) {
    const std::size_t start = data_.comparators.size();
    bool has_nothing = false;
    std::unordered_set<Comparator> seen;
    for (const syntax::Piece& piece : pieces) {
      for (const syntax::PlannedComparator& planned : piece.comparators) {
        const Result<Comparator> next = filled(planned, text);
        if (!next) {
          const bool is_large = next.error().kind == ErrorKind::too_large;
          report(is_large ? FaultKind::too_large : FaultKind::too_long,
                 offset + next.error().offset);
          return;
        }
        has_nothing |= folds_ && *next == Comparator(Operator::less, earliest_of({}));
        if (!folds_ || pieces.size() == 1 || seen.insert(*next).second) {
          add_comparator(data_, *next);
          data_.comparators.back().is_typed_at_most = planned.is_typed_at_most;
        }
      }
    }
    if (has_nothing) {
      saw_nothing_ = true;
      data_.comparators.set_size(start);
    } else {
      saw_everything_ |= folds_ && data_.comparators.size() == start;
      end_set(data_);
    }
  }

  /// Going by stage gives the same fault whether the alternatives were parsed together or apart.
  void report(FaultKind kind, std::size_t offset) {
    if (!fault_ || stage_of(kind) < stage_of(fault_->kind)) {
      fault_ = Fault{kind, offset};
    }
  }

  Range range_;
  RangeData& data_ = Access::data(range_);
  bool folds_;
  bool saw_everything_ = false;
  bool saw_nothing_ = false;
  std::optional<Fault> fault_;
};

}  // namespace

Result<Comparator> filled(const syntax::PlannedComparator& planned, std::string_view text) {
  const auto& [typed, prerelease, earliest] = planned.version;
  Numbers numbers{};
  for (std::size_t place = 0; place < numbers.size(); ++place) {
    numbers[place] = value_of(typed[place], text);
    if (numbers[place] > max_number) {
      return number_too_large(typed[place].digits.offset);
    }
  }
  if (prerelease.length == 0) {
    return Comparator(planned.op, earliest ? earliest_of(numbers) : make_version(numbers));
  }
  Result<Version> version = checked_version(numbers, prerelease.in(text));
  if (!version) {
    return version_too_long(typed[0].digits.offset);
  }
  return Comparator(planned.op, std::move(version).value());
}

Built build_range(std::string_view text, Options options) {
  RangeBuilder builder(options);
  syntax::Plan spare;
  for (const std::string_view alternative : split(text, "||")) {
    builder.add(plan_of(alternative, options, spare), alternative, offset_in(text, alternative));
  }
  return builder.finish();
}

Built build_uncached(std::string_view text, Options options) {
  RangeBuilder builder(options);
  builder.add(syntax::desugar(text, options), text, 0);
  return builder.finish();
}

}  // namespace semrange::detail
