#include "programs/semrange/advisory_input.hpp"

#include <algorithm>

#include "io/files.hpp"
#include "io/report.hpp"
#include "programs/semrange/osv_json.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

using nlohmann::json;

/// The string at these keys, or nothing.
std::string string_at(const json& value, std::initializer_list<const char*> keys) {
  const json* inner = &value;
  for (const char* key : keys) {
    if (!inner->is_object() || !inner->contains(key)) {
      return "";
    }
    inner = &inner->at(key);
  }
  return inner->is_string() ? inner->get<std::string>() : "";
}

std::string name_of(const json& entry) { return string_at(entry, {"package", "name"}); }

bool is_npms(const json& entry) {
  const std::string ecosystem = string_at(entry, {"package", "ecosystem"});
  return ecosystem.empty() || ecosystem == "npm";
}

/// The indices of the package's entries; npm's, if other ecosystems have the name too.
std::vector<std::size_t> entries_of(const json& entries,
                                    const std::optional<std::string>& package) {
  std::set<std::string> names;
  for (const json& entry : entries) {
    names.insert(name_of(entry));
  }
  if (package ? !names.contains(*package) : names.size() > 1) {
    std::string message = package ? "the record has no package " + quote(*package) + "; it has:"
                                  : "the record has several packages; choose one with --package:";
    for (const std::string& name : names) {
      message += "\n  " + (name.empty() ? "(an entry without a name)" : printable(name));
    }
    throw Failure(message);
  }
  std::vector<std::size_t> chosen;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    if (!package || name_of(entries[i]) == *package) {
      chosen.push_back(i);
    }
  }
  if (std::any_of(chosen.begin(), chosen.end(),
                  [&](std::size_t i) { return is_npms(entries[i]); })) {
    std::erase_if(chosen, [&](std::size_t i) { return !is_npms(entries[i]); });
  }
  return chosen;
}

OsvAffected checked_entry(const json& entry, const std::string& field) {
  const Result<OsvAffected> read = osv_entry_in(entry);
  const Result<Range> range = read ? from_osv(*read) : read.error();
  const auto is_of_ecosystem = [](const OsvAffected::Timeline& one) {
    return one.type == OsvAffected::Type::ecosystem;
  };
  if (read && !is_npms(entry) &&
      std::any_of(read->ranges.begin(), read->ranges.end(), is_of_ecosystem)) {
    throw Failure("the ecosystem " + quote(string_at(entry, {"package", "ecosystem"})) +
                  " orders versions by its own rules, not by npm's");
  }
  if (!range) {
    throw Failure("invalid OSV: " + field + range.error().message);
  }
  const std::string ceiling =
      string_at(entry, {"database_specific", "last_known_affected_version_range"});
  if (const auto all = intervals(*range);
      !ceiling.empty() && !all.empty() && all.back().upper.op() == Operator::any) {
    warn(
        "semrange: warning: the interval " + quote(npm_text_of(all.back())) +
        " is open, so by OSV's rules every later version is affected; its database knows only of " +
        quote(ceiling) + " (in database_specific)\n");
  }
  return *read;
}

std::set<Version> fixes_in(const OsvAffected& entry) {
  std::set<Version> fixes;
  for (const OsvAffected::Timeline& timeline : entry.ranges) {
    for (const auto& [kind, text] : timeline.events) {
      if (const Result<Version> version = Version::parse(text);
          version && kind == OsvAffected::Kind::fixed) {
        fixes.insert(*version);
      }
    }
  }
  return fixes;
}

/// GitHub sets an operator apart. Where npm could read the same text, GitHub's reading is the
/// wider.
Result<Range> in_any_notation(std::string_view text) {
  if (text.starts_with("vers:")) {
    return from_vers(text);
  }
  Result<Range> as_github = from_github(text);
  const bool is_githubs =
      as_github ? text.find_first_of(" ,") != std::string_view::npos
                : text.find(',') != std::string_view::npos && text.find_first_of("<>=") == 0;
  return is_githubs ? as_github : Range::parse(text, {.include_prerelease = true});
}

}  // namespace

Advisory read_osv(std::string_view json, const std::optional<std::string>& package) {
  const nlohmann::json record = read_json(json, "the advisory");
  const bool is_record =
      record.is_object() && (record.contains("affected") || record.contains("id"));
  if (!record.is_object() ||
      (!is_record && !record.contains("ranges") && !record.contains("versions"))) {
    throw Failure("the JSON is neither one OSV record nor one entry of its 'affected'");
  }
  if (const std::string date = string_at(record, {"withdrawn"}); !date.empty()) {
    warn("semrange: warning: this advisory was withdrawn on " + quote(date) + '\n');
  }
  const nlohmann::json entries =
      is_record ? record.value("affected", nlohmann::json()) : nlohmann::json::array({record});
  if (!entries.is_array() || entries.empty()) {
    throw Failure("invalid OSV: affected: it must be an array that is not empty");
  }
  OsvAffected all;
  for (const std::size_t index : entries_of(entries, package)) {
    const OsvAffected one =
        checked_entry(entries[index], is_record ? "affected[" + std::to_string(index) + "]." : "");
    all.ranges.insert(all.ranges.end(), one.ranges.begin(), one.ranges.end());
    all.versions.insert(all.versions.end(), one.versions.begin(), one.versions.end());
  }
  return {*from_osv(all), fixes_in(all)};
}

Advisory read_advisory(const std::string& operand, const std::optional<std::string>& package) {
  const auto is_json = [](std::string_view text) {
    return text.starts_with('{') || text.starts_with('[');
  };
  // A file named like a range must not change what the range means.
  const bool is_path =
      operand == "-" ||
      (!is_json(trim(operand)) && !in_any_notation(trim(operand)) &&
       !operand.starts_with("vers:") && (is_file(operand) || operand.ends_with(".json")));
  const std::string content = is_path ? read_text(operand, max_advisory_length) : operand;
  const std::string_view text = trim(content);
  if (text.empty()) {
    throw Failure("the advisory is empty");
  }
  // No range has a brace, so JSON with something before it still gets JSON's error.
  if (is_json(text) || text.find('{') != std::string_view::npos) {
    return read_osv(content, package);
  }
  if (package) {
    throw Failure("--package is for an OSV record");
  }
  return {or_fail(in_any_notation(text), "advisory", text)};
}

}  // namespace semrange::tools
