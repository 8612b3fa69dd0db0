#pragma once

#include <string>

#include "programs/semrange/values_as_json.hpp"

namespace semrange::tools {

/// Thrown for an error reply that tells more than a message.
struct Refusal {
  Error error;
};

/// The result of one of the protocol's functions. Throws `Refusal`, or `Failure` for a bad call.
Json call_function(const std::string& name, const nlohmann::json& arguments, Options options);

}  // namespace semrange::tools
