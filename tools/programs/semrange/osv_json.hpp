#pragma once

#include <initializer_list>
#include <string>

#include "io/json.hpp"
#include "semrange/advisory.hpp"

namespace semrange::tools {

// Whether JSON is meant as OSV, valid or not, rather than as another database's format.
bool is_osv_record(const nlohmann::json& value);
bool is_osv_entry(const nlohmann::json& value);
/// A reply to `query` in OSV's API: `{"vulns": [...]}`, perhaps with the token of a next page.
bool is_osv_page(const nlohmann::json& value);
/// A reply to `querybatch`: `{"results": [...]}`, with one page for each query.
bool is_osv_batch_reply(const nlohmann::json& value);

bool has_next_page(const nlohmann::json& page);

/// The string that these keys lead to, or the empty string.
std::string string_at(const nlohmann::json& value, std::initializer_list<const char*> keys);

/// One entry of `affected`. An error's message starts with the field, as those of `from_osv` do.
Result<OsvAffected> osv_entry_in(const nlohmann::json& entry);

/// An advisory's range in npm's notation, with its bounds as typed.
std::string npm_text_of(const Range& range);
std::string npm_text_of(const Bounds& interval);

}  // namespace semrange::tools
