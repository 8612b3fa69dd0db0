#pragma once

// One interval of versions, by their order alone.

#include "semrange/sets.hpp"

namespace semrange::notation {

/// Whether the lower bound `a` lets fewer versions through than the lower bound `b`.
bool starts_after(const Comparator& a, const Comparator& b);
/// Whether the upper bound `a` lets fewer versions through than the upper bound `b`.
bool ends_before(const Comparator& a, const Comparator& b);

/// The versions that pass the comparator.
Bounds bounds_of(const Comparator& comparator);

/// The versions that lie in both intervals.
Bounds overlap(const Bounds& a, const Bounds& b);

bool matches_nothing(const Bounds& interval);

/// Whether the interval is `>=v <=v`. It must match something.
bool is_one_version(const Bounds& interval);

}  // namespace semrange::notation
