#pragma once

#include <map>
#include <string>
#include <vector>

#include "inspect/conform/examiner.hpp"

namespace semrange::tools {

/// Shorter comes first, and then plainer.
bool is_smaller(const Query& a, const Query& b);

/// For each question that the implementation gets wrong, a smallest that it gets wrong alike.
std::map<Query, Query> shrink(const std::vector<Query>& faulty, Examiner& examiner);

/// The text with each number as `N`, each x as `x` and each other word as `a`.
std::string skeleton_of(const std::string& range);

}  // namespace semrange::tools
