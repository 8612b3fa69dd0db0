#pragma once

// The library's values as JSON.

#include <optional>
#include <string>

#include "io/json.hpp"
#include "semrange/explain.hpp"
#include "semrange/release.hpp"

namespace semrange::tools {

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

template <class T, class Convert>
Json list_of(const std::vector<T>& items, Convert convert) {
  Json list = Json::array();
  for (const T& item : items) {
    list.push_back(convert(item));
  }
  return list;
}

}  // namespace semrange::tools
