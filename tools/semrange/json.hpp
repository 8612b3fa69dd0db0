#pragma once

// The library's values as JSON.

#include <nlohmann/json.hpp>
#include <optional>
#include <string>

#include "semrange/explain.hpp"
#include "semrange/release.hpp"

namespace semrange::tools {

using Json = nlohmann::ordered_json;

template <class T>
Json json_of(const T& plain) {
  return plain;
}
/// Without build metadata, as node-semver gives it.
Json json_of(const Version& version);
Json json_of(const Comparator& comparator);
Json json_of(Level level);
Json json_of(const Error& error);
Json json_of(const Explanation& explanation);

template <class T>
Json json_of(const std::optional<T>& maybe) {
  return maybe ? json_of(*maybe) : Json();
}

/// In ASCII alone, so that it is safe on a terminal. Bytes that are not UTF-8 become U+FFFD.
std::string text_of(const Json& json, int indent = -1);

}  // namespace semrange::tools
