#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "programs/semrange/advisory.hpp"

namespace semrange::tools {

inline constexpr std::size_t max_advisory_length = std::size_t{16} << 20U;

/// Reads lines in any notation, and OSV's JSON in any wrapping. Throws `Failure` for bad input.
Advisories read_advisories(std::string_view text, const std::optional<std::string>& package);

/// The text of an operand: itself, or a file, or standard input for `-`.
std::string advisory_text(const std::string& operand);

}  // namespace semrange::tools
