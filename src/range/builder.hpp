#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string_view>
#include <unordered_set>

#include "range/packed.hpp"
#include "syntax/plan.hpp"

namespace semrange::detail {

/// Fills plans into a range, and folds the result as npm does: a repeated comparator counts once,
/// a set with `<0.0.0-0` is left out, and `*` swallows every other set. Edition 5 folds nothing.
class RangeBuilder {
 public:
  RangeBuilder(Range& range, Options options)
      : data_(Access::data(range)), folds_(options.edition != Edition::v5) {
    start_range(data_, options);
  }

  /// Adds the alternatives of a plan for `text`, which starts at `offset` in the whole range.
  void add(const syntax::Plan& plan, std::string_view text, std::size_t offset);

  /// Completes the range, or says why there is none.
  std::optional<syntax::Fault> finish();

 private:
  void add(const syntax::Alternative& alternative, std::string_view text, std::size_t offset);
  void report(syntax::Fault fault, std::size_t offset);
  bool is_repeat(const Comparator& comparator, std::size_t set_start);

  RangeData& data_;
  bool folds_;
  bool saw_everything_ = false;
  bool saw_nothing_ = false;
  std::unique_ptr<std::unordered_set<Comparator>> later_in_set_;
  std::optional<syntax::Fault> fault_;
};

}  // namespace semrange::detail
