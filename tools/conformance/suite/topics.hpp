#pragma once

// Where the suite's questions come from.

#include "conformance/suite/suite.hpp"

namespace semrange::tools {

inline constexpr std::string_view errors_topic = "node-semver-errors";

inline constexpr Options loosely{.loose = true};
inline constexpr Options with_prereleases{.include_prerelease = true};

/// Every example of the specification.
void add_specification_cases(const CaseWriter& writer);
/// Which texts are versions, and their order.
void add_version_cases(const CaseWriter& writer);
/// Each operator with each form of partial.
void add_operator_cases(const CaseWriter& writer);
/// Several comparators and alternatives, the prerelease rule, and lists of versions.
void add_combination_cases(const CaseWriter& writer);
/// What npm reads beyond the BNF, by default and loosely.
void add_dialect_cases(const CaseWriter& writer);
/// Each way through each rule of the BNF, and texts that just miss it. Says what it covered.
std::string add_syntax_cases(const CaseWriter& writer, const Bnf& bnf);
void add_random_cases(const CaseWriter& writer, const Bnf& bnf, unsigned seed);

/// The optional cases of `inc`, `diff`, `coerce` and `clean`.
void add_optional_version_cases(const CaseWriter& writer);
/// The optional cases of `toComparators`.
void add_desugaring_cases(const CaseWriter& writer);
/// The optional cases of `minVersion`, `intersects`, `subset`, `gtr` and `ltr`.
void add_set_cases(const CaseWriter& writer);
/// Calls of those five functions that node-semver answers wrongly.
void add_node_semver_errors(const CaseWriter& writer);
/// The optional cases of `minSatisfying`.
void add_min_satisfying_cases(const CaseWriter& writer);

}  // namespace semrange::tools
