#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "semrange/comparator.hpp"
#include "semrange/detail/key.hpp"
#include "semrange/options.hpp"

namespace semrange::detail {

/// The comparator sets of a range lie end to end, and the last term of each is marked.
struct Term {
  Term() {}  // NOLINT(modernize-use-equals-default): GCC would clear a pair with a slow `rep stos`.
  Term(Comparator one, bool is_last) : comparator(std::move(one)), ends_set(is_last) {}

  [[no_unique_address]] Comparator comparator;
  bool ends_set = true;

  friend bool operator==(const Term&, const Term&) = default;
};

/// The keys from `first` up to, but without, `end`.
struct KeySpan {
  Key first = 0;
  Key end = key_past_all;

  [[nodiscard]] constexpr bool contains(Key key) const { return first <= key && key < end; }
};

struct RangeData {
  /// Most ranges are one run of releases, and most questions need no more than that run.
  KeySpan releases;
  bool has_span = true;      ///< `releases` holds exactly the range's releases.
  bool only_in_span = true;  ///< The range has no other members either.
  std::uint8_t few_count = 1;
  Options options;

  /// Up to two terms need no allocation. If there are more, all are in `many`.
  std::array<Term, 2> few;
  std::vector<Term> many;

  [[nodiscard]] std::span<const Term> terms() const {
    return many.empty() ? std::span<const Term>(few.data(), few_count) : many;
  }
};

}  // namespace semrange::detail
