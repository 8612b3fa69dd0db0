#pragma once

// One valid alternative with other numbers, and all else as typed. Each result is only a proposal.

#include <cstddef>
#include <string>
#include <string_view>

#include "semrange/version.hpp"

namespace semrange::detail {

/// What an alternative is to admit.
struct Aim {
  const Version& version;
  Options options;
  /// The place of the coarsest number by which a ceiling may rise, or to which a floor may be
  /// rounded. For 4.5.6, `<2.0.0` becomes `<5.0.0` at 0, `<4.6.0` at 1 and `<4.5.7` at 2.
  std::size_t coarsest_step = 0;
};

/// `>=1.2 <3` and 2.1.0 give `>=2.1.0 <3`.
std::string with_floors_raised(std::string_view alternative, const Aim& aim);
/// `>=1.2 <3` and 1.1.0 give `>=1.1 <3`.
std::string with_floors_lowered(std::string_view alternative, const Aim& aim);
/// `>=1.2 <3` and 4.5.6 give `>=1.2 <5`.
std::string with_ceilings_raised(std::string_view alternative, const Aim& aim);
/// `>=1.2 <3` and 4.5.6 give `>=4.5.6 <5`.
std::string moved_to_version(std::string_view alternative, const Aim& aim);
/// `>=1.2 <3` and 4.5.6 give `>=4.0 <5`.
std::string moved_to_line(std::string_view alternative, const Aim& aim);

/// An edited alternative, without the pieces that the edit has made idle, and with equal ends as
/// one: `5.x - 5.x` gives `5.x`. It has the same pieces as `before`, or one more at its start.
std::string tidied(std::string edited, std::string_view before, Options options);

}  // namespace semrange::detail
