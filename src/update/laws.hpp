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

/// Whether the text is an answer to the request that keeps the guarantees in docs/updating.md.
/// `model` is the alternative that the proposal was made from.
bool is_lawful(std::string_view proposal, const Request& request, const Alternative& model);

}  // namespace semrange::detail
