#pragma once

#include "range/builder.hpp"
#include "repair/diagnose.hpp"

namespace semrange {

/// As `Range::parse` within the limit on length, but ANTLR gets the whole text as it is.
inline Result<Range> parse_uncached(std::string_view text, Options options) {
  const auto [range, fault] = detail::build_uncached(text, options);
  return range ? Result<Range>(*range) : repair::diagnose(fault, text, options);
}

}  // namespace semrange
