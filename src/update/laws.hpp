#pragma once

#include <string_view>

#include "semrange/update.hpp"
#include "update/alternatives.hpp"

namespace semrange::detail {

/// What is asked of `update`.
struct Request {
  std::string_view text;
  const Range& range;
  const Alternatives& alternatives;
  const Version& version;
  Strategy strategy;
};

/// Whether the text obeys the laws in docs/updating.md, as an answer to the request.
bool is_lawful(std::string_view proposal, const Request& request);

}  // namespace semrange::detail
