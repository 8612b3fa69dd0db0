#pragma once

#include <vector>

#include "range/packed.hpp"
#include "semrange/advisory.hpp"

namespace semrange::detail {

/// The union of any intervals, as a range whose sets are those that `intervals` gives.
Range range_of(const std::vector<Bounds>& any);

/// `>=` the least version that passes the lower bound of an interval that is not empty.
Comparator inclusive(const Comparator& lower);

}  // namespace semrange::detail
