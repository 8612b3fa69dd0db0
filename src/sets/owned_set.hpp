#pragma once

// What the public `VersionSet` holds, and how the code for intervals reads it.

#include <string>

#include "semrange/version_set.hpp"
#include "sets/interval_set.hpp"

namespace semrange::detail {

/// A copy of a set that borrows nothing.
struct OwnedIntervals {
  explicit OwnedIntervals(const IntervalSet& borrowed);
  OwnedIntervals(const OwnedIntervals&) = delete;
  OwnedIntervals& operator=(const OwnedIntervals&) = delete;
  ~OwnedIntervals() = default;

  IntervalSet set;
  std::string texts;  ///< The prereleases that the cuts point to. Each ends with a NUL.
};

/// The intervals of a `VersionSet`, whichever way it keeps them. It borrows from that set.
class IntervalsOf {
 public:
  explicit IntervalsOf(const VersionSet& set) : data_(Access::data(set)) {
    only_.releases.add({{data_.first, nullptr}, {data_.end, nullptr}});
  }

  const IntervalSet& operator*() const { return data_.intervals ? data_.intervals->set : only_; }
  const IntervalSet* operator->() const { return &**this; }

 private:
  const SetData& data_;
  IntervalSet only_;
};

}  // namespace semrange::detail
