#include "programs/semrange/osv_records.hpp"

#include <algorithm>
#include <map>

#include "io/output.hpp"
#include "programs/semrange/osv_json.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

using Entry = OsvRecords::Entry;

/// The string at these keys, or nothing.
std::string string_at(const nlohmann::json& value, std::initializer_list<const char*> keys) {
  const nlohmann::json* inner = &value;
  for (const char* key : keys) {
    if (!inner->is_object() || !inner->contains(key)) {
      return "";
    }
    inner = &inner->at(key);
  }
  return inner->is_string() ? inner->get<std::string>() : "";
}

/// A `fixed` event names a fix; a `limit` ends an interval too, but is none.
Advisory advisory_of(const OsvAffected& entry, Range range) {
  Advisory advisory{.name = "", .range = std::move(range)};
  for (const OsvAffected::Timeline& timeline : entry.ranges) {
    for (const auto& [kind, text] : timeline.events) {
      if (kind == OsvAffected::Kind::fixed && timeline.type == OsvAffected::Type::git) {
        advisory.has_fixing_commit = true;
      } else if (kind == OsvAffected::Kind::fixed) {
        advisory.fixes.insert(*Version::parse(text));
      }
    }
  }
  return advisory;
}

std::size_t count_of(OsvAffected::Type type, const OsvAffected& entry) {
  return static_cast<std::size_t>(
      std::count_if(entry.ranges.begin(), entry.ranges.end(),
                    [&](const OsvAffected::Timeline& one) { return one.type == type; }));
}

std::vector<std::string> warnings_of(const nlohmann::json& value, const OsvAffected& entry,
                                     const Range& range) {
  std::vector<std::string> warnings;
  if (const std::size_t commits = count_of(OsvAffected::Type::git, entry); commits > 0) {
    warnings.push_back(std::string("a GIT range was passed over, and only the ") +
                       (commits == entry.ranges.size() ? "listed versions"
                        : entry.versions.empty()       ? "other ranges"
                                                       : "listed versions and the other ranges") +
                       " were used");
  }
  const std::string ceiling =
      string_at(value, {"database_specific", "last_known_affected_version_range"});
  if (const auto all = intervals(range);
      !ceiling.empty() && !all.empty() && all.back().upper.op() == Operator::any) {
    warnings.push_back("the interval " + quote(npm_text_of(all.back())) +
                       " is open, so by OSV's rules every later version is affected; its database "
                       "knows only of " +
                       quote(ceiling) + " (in database_specific)");
  }
  return warnings;
}

Entry entry_of(const nlohmann::json& value, std::size_t record, const std::string& field) {
  const std::string ecosystem = string_at(value, {"package", "ecosystem"});
  Entry entry{record, string_at(value, {"package", "name"}),
              ecosystem.empty() || ecosystem == "npm"};
  const Result<OsvAffected> read = osv_entry_in(value);
  const Result<Range> range = read ? from_osv(*read) : read.error();
  if (read && !entry.is_npms &&
      (count_of(OsvAffected::Type::ecosystem, *read) > 0 ||
       (!range && range.error().message.starts_with("versions")))) {
    entry.trouble =
        "the ecosystem " + quote(ecosystem) + " orders versions by its own rules, not by npm's";
  } else if (!range) {
    entry.is_malformed = range.error().kind != ErrorKind::invalid_argument;
    entry.trouble = (entry.is_malformed ? "invalid OSV: " : "") + field + range.error().message;
  } else {
    entry.advisory = advisory_of(*read, *range);
    entry.warnings = warnings_of(value, *read, *range);
  }
  return entry;
}

/// A malformed entry counts, so that it is refused rather than passed over.
bool can_be_answered(const Entry& entry) { return entry.advisory || entry.is_malformed; }

std::string chosen_package(const std::vector<Entry>& entries,
                           const std::optional<std::string>& package) {
  std::set<std::string> names;
  for (const Entry& entry : entries) {
    if (can_be_answered(entry)) {
      names.insert(entry.package);
    }
  }
  if (package ? names.contains(*package) : names.size() == 1) {
    return package.value_or(*names.begin());
  }
  for (const Entry& entry : entries) {
    if (package ? entry.package == *package : names.empty()) {
      throw Failure(entry.trouble);
    }
  }
  std::string message = package
                            ? "there is no package " + quote(*package) + "; these can be answered:"
                            : "there are several packages; choose one with --package:";
  for (const std::string& name : names) {
    message += "\n  " + (name.empty() ? "(an entry without a name)" : printable(name));
  }
  throw Failure(message + (names.empty() ? " none" : ""));
}

/// The entries of the package that can be answered; npm's, if other ecosystems have the name too.
/// For each other entry that may be about it, `passed_over` gets the reason.
template <class PassOver>
std::vector<const Entry*> entries_for(const std::vector<Entry>& entries,
                                      const std::optional<std::string>& package,
                                      PassOver pass_over) {
  const std::string name = entries.empty() ? "" : chosen_package(entries, package);
  const bool has_npms = std::any_of(entries.begin(), entries.end(), [&](const Entry& one) {
    return one.package == name && one.is_npms && can_be_answered(one);
  });
  std::vector<const Entry*> chosen;
  for (const Entry& entry : entries) {
    const bool is_its = entry.package == name && (entry.is_npms || !has_npms);
    if (is_its && can_be_answered(entry)) {
      chosen.push_back(&entry);
    } else if (is_its || entry.package.empty() || (!package && entry.is_npms)) {
      pass_over(entry, entry.trouble.empty() ? "it names no package" : entry.trouble);
    }
  }
  return chosen;
}

}  // namespace

void OsvRecords::add(const nlohmann::json& value) {
  has_any_json_ = true;
  const bool is_page = value.is_object() && value.contains("vulns") && value["vulns"].is_array();
  has_more_pages_ = has_more_pages_ || (is_page && !string_at(value, {"next_page_token"}).empty());
  if (!is_page && !value.is_array()) {
    add_one(value);
    return;
  }
  is_wrapped_ = true;
  for (const nlohmann::json& one : is_page ? value["vulns"] : value) {
    add_one(one);
  }
}

void OsvRecords::add_one(const nlohmann::json& value) {
  const bool is_record = is_osv_record(value);
  if (!is_record && !is_osv_entry(value)) {
    throw Failure(
        "this JSON is not OSV: it has neither a record nor an entry of 'affected'. Its "
        "ranges can be piped in, one on each line");
  }
  const std::size_t index = records_.size();
  const std::string id = string_at(value, {"id"});
  Record& record = records_.emplace_back(Record{
      id.empty() ? (is_record ? "record " : "entry ") + std::to_string(index + 1) : printable(id)});
  if (const std::string date = string_at(value, {"withdrawn"}); !date.empty()) {
    record.warnings.push_back("this advisory was withdrawn on " + quote(date));
  }
  if (!is_record) {
    entries_.push_back(entry_of(value, index, ""));
    return;
  }
  static const nlohmann::json no_entries;
  const nlohmann::json& entries = value.contains("affected") ? value["affected"] : no_entries;
  if (!entries.is_array() && !entries.is_null()) {
    throw Failure("invalid OSV: affected: it must be an array");
  }
  if (entries.empty()) {
    record.warnings.emplace_back(
        "this record has no 'affected', and so says nothing of any version");
  }
  for (std::size_t i = 0; i < entries.size(); ++i) {
    entries_.push_back(entry_of(entries[i], index, "affected[" + std::to_string(i) + "]."));
  }
}

void OsvRecords::answer_for(const std::optional<std::string>& package, bool is_list,
                            Advisories& found) const {
  const auto name_of = [&](std::size_t record) {
    return is_list || is_wrapped_ ? records_[record].name : "";
  };
  const auto about = [&](std::size_t record, const std::string& message) {
    return name_of(record).empty() ? message : name_of(record) + ": " + message;
  };
  std::vector<bool> is_irrelevant(records_.size());
  for (const Entry& entry : entries_) {
    is_irrelevant[entry.record] = true;
  }
  const auto pass_over = [&](const Entry& entry, const std::string& reason) {
    found.warnings.push_back(about(entry.record, "an entry was passed over: " + reason));
  };
  for (const Entry* entry : entries_for(entries_, package, pass_over)) {
    if (!entry->advisory) {
      throw Failure(about(entry->record, entry->trouble));
    }
    is_irrelevant[entry->record] = false;
    found.all.emplace_back(*entry->advisory).name = name_of(entry->record);
    for (const std::string& warning : entry->warnings) {
      found.warnings.push_back(about(entry->record, warning));
    }
  }
  for (std::size_t record = 0; record < records_.size(); ++record) {
    for (std::size_t i = 0; !is_irrelevant[record] && i < records_[record].warnings.size(); ++i) {
      found.warnings.push_back(about(record, records_[record].warnings[i]));
    }
  }
  if (has_more_pages_) {
    found.warnings.insert(found.warnings.begin(),
                          "the list has a next_page_token, so it is not all");
  }
}

}  // namespace semrange::tools
