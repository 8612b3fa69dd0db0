#pragma once

// A range means where its bounds lie, so it is asked about the two versions next to each.

#include <string>

#include "conformance/suite/suite.hpp"

namespace semrange::tools {

/// The nearest versions on both sides of each bound, of those that the options let count.
void probe_bounds(const CaseWriter& writer, const std::string& shows, const std::string& range);

/// As `probe_bounds`; and far out on an open side, and the prereleases at each bound.
void probe_fully(const CaseWriter& writer, const std::string& shows, const std::string& range);

}  // namespace semrange::tools
