#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "conformance/harness/findings.hpp"

namespace semrange::tools {

/// What a difference does to a user, worst first. Unlike a wrong answer, an exception is noticed.
enum class Harm : std::uint8_t {
  wrong_order,
  wrong_match,
  wrong_answer,
  wrong_validity,
  exception
};

Harm harm_of(const Finding& one);

/// The new differences in the cases of one rule, and those in other rules' cases that seem to come
/// from the same bug.
struct Group {
  std::string title;  ///< The rule's id, unless a whole function or option is at fault.
  std::vector<const Finding*> members{};  ///< The first is the simplest of the most harmful.
  /// A few members that are least like the first and each other. If the group holds a second bug,
  /// they are the likeliest to show it.
  std::vector<const Finding*> unlike{};
};

/// Each new difference is in one group. The most harmful come first, and of those the largest.
std::vector<Group> groups_of(const Findings& findings);

}  // namespace semrange::tools
