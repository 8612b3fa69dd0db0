#pragma once

// Errors for advisories, where a careless repair could clear a vulnerable version.

#include <string_view>

#include "semrange/result.hpp"

namespace semrange::notation {

/// The error, with a message that starts by naming the version.
Error about_version(std::string_view version, Error error);

/// Why the text is in neither GitHub's notation nor npm's. Both must have refused it.
Error refusal_of(std::string_view text);

}  // namespace semrange::notation
