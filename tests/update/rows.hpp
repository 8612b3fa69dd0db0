#pragma once

#include <array>

#include "helpers/common.hpp"

namespace semrange::test {

inline constexpr std::array all_strategies = {Strategy::bump, Strategy::replace, Strategy::widen};

struct UpdateRow {
  const char* range;
  const char* version;
  const char* updated;
};

inline void check_updates(Strategy strategy, const std::vector<UpdateRow>& rows,
                          Options options = {}) {
  for (const UpdateRow& row : rows) {
    const std::string updated = shown(update(row.range, row.version, strategy, options));
    BOOST_TEST(updated == row.updated, row.range << " and " << row.version << " give " << updated
                                                 << ", not " << row.updated);
  }
}

}  // namespace semrange::test
