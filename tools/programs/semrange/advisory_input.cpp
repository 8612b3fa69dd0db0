#include <algorithm>
#include <bit>
#include <unordered_set>

#include "io/files.hpp"
#include "programs/semrange/osv_records.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

/// `[0.7.2,)` starts with a bracket too, but is interval notation.
bool starts_with_json(std::string_view text) {
  const std::size_t inner = std::min(text.find_first_not_of(" \t\r\n", 1), text.size());
  return text.starts_with('{') ||
         (text.starts_with('[') &&
          (inner == text.size() || text.substr(inner, 1).find_first_of("{[]\"") == 0));
}

/// `trim` would go through all that is left, for each line. So it gets one character at a time.
std::string_view trim_start(std::string_view text) {
  for (std::size_t length = 0; !text.empty(); text.remove_prefix(length)) {
    const int leading_ones = std::countl_one(static_cast<unsigned char>(text[0]));
    length = static_cast<std::size_t>(std::max(leading_ones, 1));
    if (!trim(text.substr(0, length)).empty()) {
      break;
    }
  }
  return text;
}

std::string_view first_line_of(std::string_view text) {
  const auto end =
      std::find_if(text.begin(), text.end(), [](char c) { return c == '\n' || c == '\r'; });
  return text.substr(0, static_cast<std::size_t>(end - text.begin()));
}

/// A line ends with LF, CR LF or CR.
std::size_t count_line_ends(std::string_view text) {
  std::size_t count = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    count += text[at] == '\r' || (text[at] == '\n' && (at == 0 || text[at - 1] != '\r')) ? 1U : 0U;
  }
  return count;
}

ListedAdvisory read_line(std::string_view line, const std::string& name, Remarks& remarks) {
  Advisory advisory =
      or_fail(read_advisory(line), name.empty() ? "advisory" : "advisory on " + name, line);
  for (const std::string& doubt : advisory.doubts) {
    remarks.doubts.add(about(name, doubt));
  }
  remarks.has_only_unreadable_entries = false;
  return {name, std::move(advisory)};
}

}  // namespace

Remarks read_advisories(std::string_view text, const OsvChoice& choice,
                        const AdvisoryVisitor& visit) {
  const std::string_view all = trim(text);
  if (all.empty()) {
    throw Failure("the advisory is empty");
  }
  // No range has a brace, so JSON with something before it still gets JSON's error.
  if (!starts_with_json(all) && all.find('{') != std::string_view::npos &&
      !read_advisory(first_line_of(all))) {
    read_json(text, "the advisory");
  }
  Remarks remarks{{}, {}, true};
  OsvRecords records;
  bool has_json = false;
  std::unordered_set<std::string_view> seen;
  const char* counted = text.data();
  std::size_t number = 1;
  for (std::string_view rest = all; !rest.empty();) {
    const bool is_json = starts_with_json(rest);
    const std::string_view item = is_json ? rest.substr(0, end_of_json(rest)) : first_line_of(rest);
    rest = trim_start(rest.substr(item.size()));
    records.is_list = records.is_list || !rest.empty();
    if (is_json) {
      has_json = true;
      add_records(read_json(text, "the advisory", item), records, remarks);
      if (const std::optional<std::string> doubt = doubt_about_keys(item)) {
        remarks.doubts.add(*doubt);
      }
    } else if (const std::string_view line = trim(item); seen.insert(line).second) {
      number += count_line_ends({counted, static_cast<std::size_t>(line.data() - counted)});
      counted = line.data();
      visit(read_line(line, records.is_list ? "line " + std::to_string(number) : "", remarks));
    }
  }
  if (choice.package && !has_json) {
    throw Failure("--package is for an OSV record");
  }
  read_records(std::move(records), choice, remarks, visit);
  return remarks;
}

std::string advisory_text(const std::string& operand) {
  const std::string_view text = trim(operand);
  if (text.empty() || starts_with_json(text) || text.starts_with("vers:") || read_advisory(text)) {
    // A file named like a range must not change what the range means.
    if (is_file(operand)) {
      warn(warning_from("semrange") + quote(operand) + " was read as the advisory itself; write " +
           quote("./" + operand) + " to read the file of that name\n");
    }
    return operand;
  }
  if (operand == "-" || is_file(operand) || operand.ends_with(".json")) {
    return read_text(operand, max_advisory_length);
  }
  if (text.find_first_of(" \r\n<>=^~|[({") == std::string_view::npos) {
    throw Failure(report("advisory", text, read_advisory(text).error()) +
                  "\n  and no file has that name");
  }
  return operand;
}

}  // namespace semrange::tools
