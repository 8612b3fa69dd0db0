#pragma once

// Where the suite's questions come from.

#include "conformance/suite/suite.hpp"

namespace semrange::tools {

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

}  // namespace semrange::tools
