#pragma once

#include <string>

#include "io/json.hpp"
#include "semrange/advisory.hpp"

namespace semrange::tools {

// Whether JSON is meant as OSV, valid or not, rather than as another database's format.
bool is_osv_record(const nlohmann::json& value);
bool is_osv_entry(const nlohmann::json& value);

/// One entry of `affected`. An error's message starts with the field, as those of `from_osv` do.
Result<OsvAffected> osv_entry_in(const nlohmann::json& entry);

/// An advisory's range in npm's notation, with its bounds as typed.
std::string npm_text_of(const Range& range);
std::string npm_text_of(const Bounds& interval);

}  // namespace semrange::tools
