#pragma once

// Each function puts other versions into one valid alternative, and leaves all else as typed. The
// results are only proposals, which laws.hpp judges. form.hpp says how each bound is written.

#include <string>
#include <string_view>

#include "update/aim.hpp"

namespace semrange::detail {

/// `>=1.2 <3` and 2.1.0 give `>=2.1.0 <3`.
std::string with_lower_bounds_raised(std::string_view alternative, const Aim& aim);
/// `>=1.2 <3` and 1.1.0 give `>=1.1 <3`.
std::string with_lower_bounds_lowered(std::string_view alternative, const Aim& aim);
/// `>=1.2 <3` and 4.5.6 give `>=1.2 <5`.
std::string with_upper_bounds_raised(std::string_view alternative, const Aim& aim);
/// `>=1.2 <3` and 4.5.6 give `>=4.5.6 <5`.
std::string moved_to_version(std::string_view alternative, const Aim& aim);
/// `>=1.2 <3` and 4.5.6 give `>=4.0 <5`.
std::string moved_and_rounded(std::string_view alternative, const Aim& aim);

/// An edited alternative, without the pieces that the edit has made redundant, and with equal ends
/// joined: `5.x - 5.x` gives `5.x`. `edited` has the pieces of `before`, and perhaps one in front.
std::string tidied(std::string edited, std::string_view before, Options options);

}  // namespace semrange::detail
