#include "io/json.hpp"

#include <algorithm>

#include "io/output.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {

bool nests_too_deep(std::string_view json, int most) {
  int depth = 0;
  bool in_string = false;
  bool escaped = false;
  for (const char c : json) {
    in_string = in_string != (c == '"' && !escaped);
    escaped = c == '\\' && !escaped;
    if (!in_string && (c == ']' || c == '}')) {
      --depth;
    } else if (!in_string && (c == '[' || c == '{') && ++depth > most) {
      return true;
    }
  }
  return false;
}

nlohmann::json read_json(std::string_view text, const std::string& what) {
  if (nests_too_deep(text)) {
    throw Failure(what + " may nest at most " + std::to_string(max_json_depth) + " deep");
  }
  const auto fail_at = [&](std::size_t offset, const std::string& cause) {
    const std::string_view before = text.substr(0, offset);
    return Failure("invalid JSON in " + what + " at line " +
                   std::to_string(std::count(before.begin(), before.end(), '\n') + 1) +
                   ", column " + std::to_string(before.size() - (before.rfind('\n') + 1) + 1) +
                   ": " + cause);
  };
  // The parser would take a NUL for the end of the text.
  if (const std::size_t nul = text.find('\0'); nul != std::string_view::npos) {
    throw fail_at(nul, "a NUL byte; UTF-16 needs its byte-order mark");
  }
  const std::string_view value = trim(text);
  try {
    return nlohmann::json::parse(value);
  } catch (const nlohmann::json::parse_error& error) {
    const std::size_t offset =
        static_cast<std::size_t>(value.data() - text.data()) + error.byte - 1;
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
