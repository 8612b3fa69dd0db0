#pragma once

#include <nlohmann/json.hpp>
#include <string>

namespace semrange::tools {

using Json = nlohmann::ordered_json;

/// In ASCII alone, so that it is safe on a terminal. Bytes that are not UTF-8 become U+FFFD.
inline std::string text_of(const Json& json, int indent = -1) {
  return json.dump(indent, ' ', true, Json::error_handler_t::replace);
}

}  // namespace semrange::tools
