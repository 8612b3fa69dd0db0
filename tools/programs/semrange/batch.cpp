#include "programs/semrange/batch.hpp"

#include <bit>

#include "io/line_reader.hpp"
#include "io/output.hpp"
#include "programs/semrange/batch_arguments.hpp"
#include "programs/semrange/subcommands.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

// Not the ordered kind, whose objects take quadratic time to read.
using Request = nlohmann::json;

/// The length of the first character, or 0 if it is not UTF-8: `printable` then escapes a byte.
std::size_t character_length(std::string_view text) {
  const auto ones = static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(text[0])));
  return ones == 0 ? 1 : printable(text.substr(0, ones)).starts_with("\\x") ? 0 : ones;
}

/// Refuses what the JSON parser would pass over in silence, or would spend much memory on.
void check_line(std::string_view line) {
  for (std::size_t at = 0; at < line.size();) {
    const char c = line[at];
    const std::size_t length = character_length(line.substr(at));
    if (c == '\0' || length == 0) {
      throw Failure(std::string(c == '\0' ? "a NUL byte" : "invalid UTF-8") + " at byte " +
                    std::to_string(at) + " of the line");
    }
    at += length;
  }
  if (nests_too_deep(line, max_request_depth)) {
    throw Failure("a line may nest at most " + std::to_string(max_request_depth) + " deep");
  }
}

Request parse_line(std::string_view line) {
  check_line(line);
  try {
    return Request::parse(line);
  } catch (const Request::parse_error& error) {
    throw Failure("invalid JSON at byte " + std::to_string(error.byte - 1) + " of the line");
  } catch (const Request::out_of_range&) {
    throw Failure("a number in the line is too large for JSON");
  }
}

void read_option(const std::string& name, const Request& value, Options& options) {
  if (name == "edition") {
    if (value != 5 && value != 7) {
      throw Failure("the option 'edition' must be 5 or 7");
    }
    options.edition = value == 5 ? Edition::v5 : Edition::v7;
    return;
  }
  bool* flag = name == "loose"               ? &options.loose
               : name == "includePrerelease" ? &options.include_prerelease
               : name == "rtl"               ? &options.rtl
                                             : nullptr;
  if (flag == nullptr) {
    throw Failure("unknown option " + quote(name) +
                  "; the options are loose, includePrerelease, rtl and edition");
  }
  if (!value.is_boolean()) {
    throw Failure("the option " + quote(name) + " must be true or false");
  }
  *flag = value.get<bool>();
}

Options read_options(const Request& given) {
  if (given.is_boolean()) {
    return {.loose = given.get<bool>()};
  }
  if (!given.is_null() && !given.is_object()) {
    throw Failure("'options' must be an object, or true for loose");
  }
  Options options;
  for (const auto& option : given.items()) {
    read_option(option.key(), option.value(), options);
  }
  return options;
}

Json result_of(std::string_view line) {
  Request request = parse_line(line);
  if (!request.is_object() || !request["fn"].is_string()) {
    throw Failure("a request must be an object with a string 'fn'");
  }
  if (!request["args"].is_array()) {
    throw Failure("a request must have an array 'args'");
  }
  return call_function(request["fn"].get<std::string>(), request["args"],
                       read_options(request["options"]), line);
}

std::string error_reply(const std::string& message) { return text_of({{"error", message}}); }

int run_batch() {
  LineReader lines(read_standard_input, max_request_length);
  while (const auto line = lines.next()) {
    print_line(line->too_long
                   ? error_reply("a line may be at most " + std::to_string(max_request_length) +
                                 " bytes (4 MiB) long")
                   : reply_to(line->text));
  }
  return yes;
}

}  // namespace

std::string reply_to(std::string_view request) {
  try {
    return "{\"result\":" + text_of(result_of(request)) + '}';
  } catch (const Refusal& refusal) {
    return text_of(json_of(refusal.error));
  } catch (const Failure& failure) {
    return error_reply(failure.what());
  }
}

void declare_batch(Program& program) {
  program.add(
      {"batch",
       "Answer one JSON request on each line of standard input",
       {R"(<<< '{"fn":"satisfies","args":["1.4.0","^1.2.3"]}')",
        R"(<<< '{"fn":"validRange","args":["1.x"],"options":{"includePrerelease":true}}')"}},
      run_batch);
}

}  // namespace semrange::tools
