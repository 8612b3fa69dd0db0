#pragma once

#include <nlohmann/json.hpp>
#include <optional>
#include <set>
#include <string>
#include <string_view>

namespace semrange::tools {

using Json = nlohmann::ordered_json;

/// In ASCII alone, so that it is safe on a terminal. Bytes that are not UTF-8 become U+FFFD.
inline std::string text_of(const Json& json, int indent = -1) {
  return json.dump(indent, ' ', true, Json::error_handler_t::replace);
}

inline constexpr int max_json_depth = 64;

/// The parser has no limit of its own, and one by its callback takes quadratic time.
bool nests_too_deep(std::string_view json, int most = max_json_depth);

/// A JSON file's one value. Throws `Failure`, which names `what` and the line and column.
nlohmann::json read_json(std::string_view text, const std::string& what);
/// The same, for one value inside the text.
nlohmann::json read_json(std::string_view text, const std::string& what, std::string_view value);

/// The first of the keys that valid JSON repeats in one object. The parser keeps only the last
/// value of such a key. The values of other keys are not looked into.
std::optional<std::string> repeated_key(std::string_view json, const std::set<std::string>& keys);

/// Where the object or array that starts the text ends, or npos.
std::size_t end_of_json(std::string_view text);

}  // namespace semrange::tools
