#include "io/json.hpp"

#include <algorithm>

#include "io/output.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {

namespace {

/// Calls `stops(depth)` after each bracket outside a string. Says where that first held, or npos.
template <class Stops>
std::size_t find_bracket(std::string_view json, Stops stops) {
  int depth = 0;
  bool in_string = false;
  bool escaped = false;
  for (std::size_t at = 0; at < json.size(); ++at) {
    const char c = json[at];
    in_string = in_string != (c == '"' && !escaped);
    escaped = c == '\\' && !escaped;
    const int step = in_string ? 0 : c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
    depth += step;
    if (step != 0 && stops(depth)) {
      return at + 1;
    }
  }
  return std::string_view::npos;
}

}  // namespace

bool nests_too_deep(std::string_view json, int most) {
  return find_bracket(json, [&](int depth) { return depth > most; }) != std::string_view::npos;
}

std::size_t end_of_json(std::string_view text) {
  return find_bracket(text, [](int depth) { return depth == 0; });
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
