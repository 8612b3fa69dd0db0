#pragma once

// A range means where its bounds lie, so it is asked about the two versions next to each.

#include <string>

#include "conformance/suite/suite.hpp"

namespace semrange::tools {

/// The nearest versions on both sides of each bound, of those that the options let count.
void probe_bounds(const CaseWriter& writer, const SuiteRule& rule, const std::string& range);

/// The same for a range of one piece. Each case gets the rule of its bound.
void probe_bounds(const CaseWriter& writer, const std::string& piece);

/// As `probe_bounds`; and far out on an open side, and the prereleases at each bound.
void probe_fully(const CaseWriter& writer, const std::string& piece);

}  // namespace semrange::tools
