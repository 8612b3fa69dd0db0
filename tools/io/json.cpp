#include "io/json.hpp"

#include <algorithm>

#include "io/output.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {

namespace {

/// Calls `stops(depth, key)` after each bracket, and after each key, which is given in its quotes.
/// Says where that first held, or npos.
template <class Stops>
std::size_t scan(std::string_view json, Stops stops) {
  int depth = 0;
  bool in_string = false;
  bool escaped = false;
  std::size_t quoted = 0;
  for (std::size_t at = 0; at < json.size(); ++at) {
    const char c = json[at];
    quoted = c == '"' && !in_string ? at : quoted;
    in_string = in_string != (c == '"' && !escaped);
    escaped = c == '\\' && !escaped;
    const int step = in_string ? 0 : c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
    depth += step;
    const bool ends_key = c == ':' && !in_string;
    if ((step != 0 || ends_key) && stops(depth, json.substr(quoted, ends_key ? at - quoted : 0))) {
      return at + 1;
    }
  }
  return std::string_view::npos;
}

}  // namespace

bool nests_too_deep(std::string_view json, int most) {
  return scan(json, [&](int depth, std::string_view) { return depth > most; }) !=
         std::string_view::npos;
}

std::optional<std::string> repeated_key(std::string_view json, const std::set<std::string>& keys) {
  std::vector<std::set<std::string>> seen;  // For each depth.
  int other_depth = max_json_depth;         // That of the other key whose value is being passed.
  std::string key;
  const std::size_t end = scan(json, [&](int depth, std::string_view quoted) {
    seen.resize(static_cast<std::size_t>(depth));
    if (quoted.empty() || depth > other_depth) {
      other_depth = depth < other_depth ? max_json_depth : other_depth;
      return false;
    }
    key = nlohmann::json::parse(quoted).get<std::string>();
    other_depth = keys.contains(key) ? max_json_depth : depth;
    return keys.contains(key) && !seen.back().insert(key).second;
  });
  return end == std::string_view::npos ? std::nullopt : std::optional(key);
}

std::size_t end_of_json(std::string_view text) {
  return scan(text, [](int depth, std::string_view) { return depth == 0; });
}

nlohmann::json read_json(std::string_view text, const std::string& what) {
  return read_json(text, what, trim(text));
}

nlohmann::json read_json(std::string_view text, const std::string& what, std::string_view value) {
  if (nests_too_deep(value)) {
    throw Failure(what + " may nest at most " + std::to_string(max_json_depth) + " deep");
  }
  const auto start = static_cast<std::size_t>(value.data() - text.data());
  const auto fail_at = [&](std::size_t offset, const std::string& cause) {
    const std::string_view before = text.substr(0, offset);
    return Failure("invalid JSON in " + what + " at line " +
                   std::to_string(std::count(before.begin(), before.end(), '\n') + 1) +
                   ", column " + std::to_string(before.size() - (before.rfind('\n') + 1) + 1) +
                   ": " + cause);
  };
  // The parser would take a NUL for the end of the text.
  if (const std::size_t nul = value.find('\0'); nul != std::string_view::npos) {
    throw fail_at(start + nul, "a NUL byte; UTF-16 needs its byte-order mark");
  }
  try {
    return nlohmann::json::parse(value);
  } catch (const nlohmann::json::parse_error& error) {
    const std::size_t offset = start + error.byte - 1;
    const bool is_encoding =
        std::string_view(error.what()).find("ill-formed UTF-8") != std::string_view::npos;
    throw fail_at(offset, is_encoding ? "this is not UTF-8; save the file as UTF-8"
                          : error.byte > value.size()
                              ? "it ends too early"
                              : "unexpected " +
                                    quote(text.substr(
                                        offset, text.find_first_of("\r\n", offset + 1) - offset)));
  } catch (const nlohmann::json::out_of_range&) {
    throw Failure("a number in " + what + " is too large for JSON");
  }
}

}  // namespace semrange::tools
