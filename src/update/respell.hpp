#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "semrange/version.hpp"

namespace semrange::detail {

enum class Move : std::uint8_t {
  raise_floors,    ///< For an alternative that admits the version.
  raise_ceilings,  ///< Those that are in the way.
  to_version,      ///< All of it, with the version as its floor.
  to_line,         ///< All of it, with the floor rounded down if it moves up.
};

/// One valid alternative with other numbers, and all else as typed. It is only a proposal.
std::string respelled(std::string_view alternative, const Version& version, Move move,
                      Options options);

}  // namespace semrange::detail
