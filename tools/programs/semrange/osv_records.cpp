#include "programs/semrange/osv_records.hpp"

#include <algorithm>
#include <set>

#include "io/output.hpp"
#include "programs/semrange/osv_json.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

using Entries = std::deque<OsvEntry>;

/// The package that is meant, or nothing if no entry tells. If the input has gaps, a package that
/// it lacks may be in those gaps.
std::optional<std::string> chosen_package(const Entries& entries,
                                          const std::optional<std::string>& package,
                                          bool has_gaps) {
  const auto is_its = [&](const OsvEntry& entry) { return entry.package == package; };
  if (entries.empty() ||
      (package && (has_gaps || std::any_of(entries.begin(), entries.end(), is_its)))) {
    return package;
  }
  std::set<std::string> names;
  for (const OsvEntry& entry : entries) {
    if (entry.is_about_versions()) {
      names.insert(entry.package);
    }
  }
  if (!package && names.size() <= 1) {
    return names.empty() ? std::nullopt : std::optional(*names.begin());
  }
  std::string message = package
                            ? "there is no package " + quote(*package) + "; these can be answered:"
                            : "there are several packages; choose one with --package:";
  for (const std::string& name : names) {
    message += "\n  " + (name.empty() ? "(an entry without a name)" : printable(name));
  }
  throw Failure(message + (names.empty() ? " none" : ""));
}

/// The entries of one record are one advisory, so a fix in one entry counts for the others.
ListedAdvisory as_one_advisory(const Entries::const_iterator& first,
                               const Entries::const_iterator& end) {
  ListedAdvisory listed;
  auto& [range, fixes, doubts, other_reading] = listed.advisory;
  RangeMerger ranges;
  for (auto entry = first; entry != end; ++entry) {
    const Advisory& advisory = entry->advisory.value();
    ranges.add(advisory.range);
    fixes.insert(fixes.end(), advisory.fixes.begin(), advisory.fixes.end());
    doubts.insert(doubts.end(), advisory.doubts.begin(), advisory.doubts.end());
    listed.has_fixing_commit = listed.has_fixing_commit || entry->has_fixing_commit;
  }
  range = ranges.merged();
  std::sort(fixes.begin(), fixes.end());
  return listed;
}

}  // namespace

void OsvRecords::add(const nlohmann::json& value) {
  has_any_json_ = true;
  if (is_osv_batch_reply(value)) {
    for (const nlohmann::json& page : value["results"]) {
      add_page(page);
    }
  } else if (is_osv_page(value)) {
    add_page(value);
  } else if (value.is_array()) {
    is_list_ = true;
    for (const nlohmann::json& one : value) {
      add_one(one);
    }
  } else {
    add_one(value);
  }
}

void OsvRecords::add_page(const nlohmann::json& page) {
  is_list_ = true;
  has_more_pages_ = has_more_pages_ || has_next_page(page);
  if (const auto records = page.find("vulns"); records != page.end()) {
    for (const nlohmann::json& one : *records) {
      add_one(one);
    }
  }
}

void OsvRecords::add_one(const nlohmann::json& value) {
  const bool is_record = is_osv_record(value);
  if (!is_record && !is_osv_entry(value)) {
    throw Failure(
        "this JSON is not OSV: it has neither a record nor an entry of 'affected'. " +
        std::string(value.is_object() && value.empty()
                        ? "OSV's API replies '{}' for a package without advisories, but also for "
                          "a misspelt name"
                        : "Its ranges can be piped in, one on each line"));
  }
  const std::size_t index = records_.size();
  const std::string id = string_at(value, {"id"});
  Record& record = records_.emplace_back(Record{
      id.empty() ? (is_record ? "record " : "entry ") + std::to_string(index + 1) : printable(id),
      string_at(value, {"withdrawn"})});
  if (!is_record) {
    entries_.push_back(read_osv_entry(value, index, ""));
    return;
  }
  static const nlohmann::json no_entries;
  const nlohmann::json& entries = value.contains("affected") ? value["affected"] : no_entries;
  if (!entries.is_array() && !entries.is_null()) {
    throw Failure("invalid OSV: affected: it must be an array");
  }
  record.has_entries = !entries.empty();
  for (std::size_t i = 0; i < entries.size(); ++i) {
    entries_.push_back(read_osv_entry(entries[i], index, "affected[" + std::to_string(i) + "]."));
  }
}

void OsvRecords::choose(const std::optional<std::string>& package, bool is_list) {
  is_list_ = is_list_ || is_list;
  if (has_more_pages_) {
    remarks_.doubts.add(
        "the list has a next_page_token, so it is not all; fetch every page, and pass their "
        "records as one list");
  }
  for (std::size_t index = 0; index < records_.size(); ++index) {
    if (!records_[index].has_entries) {
      remarks_.doubts.add(about(name_of(index),
                                "the record has no entry in 'affected', so it says nothing of "
                                "versions; fetch the whole record by its id"));
    }
  }
  const bool had_entries = !entries_.empty();
  keep_entries_of(chosen_package(entries_, package, remarks_.doubts.size() > 0),
                  package.has_value());
  remarks_.has_only_unreadable_entries = had_entries && entries_.empty();
  remark_on_records();
}

// If other ecosystems have a package of that name too, only npm's entries count.
void OsvRecords::keep_entries_of(const std::optional<std::string>& name, bool is_given) {
  const bool has_npms = std::any_of(entries_.begin(), entries_.end(), [&](const OsvEntry& one) {
    return one.package == name && one.is_npms && one.is_about_versions();
  });
  const auto is_its = [&](const OsvEntry& entry) {
    return !name || (entry.package == name && (entry.is_npms || !has_npms));
  };
  for (const OsvEntry& entry : entries_) {
    if (is_its(entry) && entry.is_malformed) {
      throw Failure(about(name_of(entry.record), entry.trouble));
    }
    const auto pass_over = [&](const std::string& reason, const char* advice) {
      remarks_.doubts.add(
          about(name_of(entry.record), "an entry was passed over: " + reason + advice));
    };
    if (is_its(entry) ? !entry.advisory : entry.package.empty()) {
      pass_over(entry.trouble.empty() ? "it names no package" : entry.trouble,
                "; check that entry yourself");
    } else if (!is_its(entry) && !is_given && entry.is_npms) {
      pass_over(entry.trouble, "; if you do not mean its package, name yours with --package");
    }
  }
  std::erase_if(entries_, [&](const OsvEntry& entry) { return !is_its(entry) || !entry.advisory; });
}

void OsvRecords::remark_on_records() {
  std::vector<bool> is_relevant(records_.size());
  for (const OsvEntry& entry : entries_) {
    is_relevant[entry.record] = true;
    for (const std::string& warning : entry.warnings) {
      remarks_.warnings.add(about(name_of(entry.record), warning));
    }
  }
  for (std::size_t index = 0; index < records_.size(); ++index) {
    const Record& record = records_[index];
    if ((is_relevant[index] || !record.has_entries) && !record.withdrawn.empty()) {
      remarks_.warnings.add(
          about(name_of(index), "this advisory was withdrawn on " + quote(record.withdrawn)));
    }
  }
}

void OsvRecords::for_each(const AdvisoryVisitor& visit) const {
  for (auto first = entries_.begin(); first != entries_.end();) {
    const auto end = std::find_if(first, entries_.end(), [&](const OsvEntry& entry) {
      return entry.record != first->record;
    });
    ListedAdvisory listed = as_one_advisory(first, end);
    listed.name = name_of(first->record);
    visit(listed);
    first = end;
  }
}

std::string OsvRecords::name_of(std::size_t record) const {
  return is_list_ ? records_[record].name : "";
}

}  // namespace semrange::tools
