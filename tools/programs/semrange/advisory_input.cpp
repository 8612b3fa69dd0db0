#include "programs/semrange/advisory_input.hpp"

#include <algorithm>
#include <bit>
#include <unordered_set>

#include "io/display.hpp"
#include "io/files.hpp"
#include "io/output.hpp"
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

}  // namespace

AdvisoryList::AdvisoryList(std::string_view text, const std::optional<std::string>& package) {
  const std::string_view all = trim(text);
  if (all.empty()) {
    throw Failure("the advisory is empty");
  }
  // No range has a brace, so JSON with something before it still gets JSON's error.
  if (!starts_with_json(all) && all.find('{') != std::string_view::npos &&
      !read_advisory(first_line_of(all))) {
    read_json(text, "the advisory");
  }
  split(text);
  if (package && !records_.has_any_json()) {
    throw Failure("--package is for an OSV record");
  }
  records_.choose(package, is_list_);
}

void AdvisoryList::split(std::string_view text) {
  std::unordered_set<std::string_view> seen;
  const char* counted = text.data();
  std::size_t number = 1;
  for (std::string_view rest = trim(text); !rest.empty();) {
    const bool is_json = starts_with_json(rest);
    const std::string_view item = is_json ? rest.substr(0, end_of_json(rest)) : first_line_of(rest);
    rest = trim_start(rest.substr(item.size()));
    is_list_ = is_list_ || !rest.empty();
    if (is_json) {
      records_.add(read_json(text, "the advisory", item));
    } else if (const std::string_view line = trim(item); seen.insert(line).second) {
      number += count_line_ends({counted, static_cast<std::size_t>(line.data() - counted)});
      counted = line.data();
      lines_.push_back({line, number});
    }
  }
}

void AdvisoryList::for_each(const AdvisoryVisitor& visit) const {
  for (const auto& [text, number] : lines_) {
    std::string name = is_list_ ? "line " + std::to_string(number) : "";
    Result<Advisory> advisory = read_advisory(text);
    if (!advisory) {
      throw Failure(report(is_list_ ? "advisory on " + name : "advisory", text, advisory.error()));
    }
    visit({std::move(name), std::move(advisory).value()});
  }
  records_.for_each(visit);
}

void AdvisoryList::read(Remarks& remarks, const AdvisoryVisitor& visit) const {
  remarks = records_.remarks();
  for_each([&](const ListedAdvisory& listed) {
    remarks.has_only_unreadable_entries = false;
    for (const std::string& doubt : listed.advisory.doubts) {
      remarks.doubts.add(about(listed.name, doubt));
    }
    visit(listed);
  });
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
