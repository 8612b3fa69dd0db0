#pragma once

#include <map>
#include <string>
#include <vector>

#include "inspect/conform/examiner.hpp"

namespace semrange::tools {

/// Shorter comes first, and then plainer.
bool is_smaller(const Question& a, const Question& b);

/// For each question that the implementation gets wrong, a smallest that it gets wrong alike.
std::map<Question, Question> shrink(const std::vector<Question>& faulty, Examiner& examiner);

/// The text with each number as `N`, each x as `x` and each other word as `a`.
std::string skeleton_of(const std::string& range);

}  // namespace semrange::tools
