#include "programs/semrange/osv_records.hpp"

#include <algorithm>
#include <map>

#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

/// The package that is meant.
struct OsvPackage {
  std::optional<std::string> name;   ///< It is nothing if no entry tells.
  std::set<std::string> ecosystems;  ///< Those that have a package of that name.
  bool is_given;

  /// If other ecosystems have a package of that name too, only npm's entries count.
  [[nodiscard]] bool is_in(const OsvEntry& entry) const {
    const bool is_named = entry.package == name;
    const bool is_meant =
        entry.ecosystem == "npm" ||
        (!ecosystems.contains("npm") && (is_named || ecosystems.contains(entry.ecosystem)));
    return !name || (is_meant && (is_named || entry.package == "*"));
  }
};

// If the input has gaps, a package that it lacks may be in those gaps.
OsvPackage chosen_package(const OsvRecords& records, const std::optional<std::string>& given,
                          bool has_gaps) {
  std::map<std::string, std::set<std::string>> readable;  // The ecosystems of each package.
  bool may_have_package = has_gaps || records.all.empty();
  for (const OsvRecord& record : records.all) {
    may_have_package = may_have_package || record.entries.empty();
    for (const OsvEntry& entry : record.entries) {
      may_have_package = may_have_package || entry.package == given ||
                         (entry.package == "*" && entry.ecosystem == "npm");
      if (entry.is_about_versions()) {
        readable[entry.package].insert(entry.ecosystem);
      }
    }
  }
  if (readable.size() > 1) {
    readable.erase("*");
  }
  if (given ? !may_have_package : readable.size() > 1) {
    std::string message = given
                              ? "there is no package " + quote(*given) + "; these can be answered:"
                              : "there are several packages; choose one with --package:";
    for (const auto& [name, ecosystems] : readable) {
      message += "\n  " + (name.empty() ? "(an entry without a name)" : printable(name));
    }
    throw Failure(message + (readable.empty() ? " none" : ""));
  }
  const auto name = given || readable.empty() ? given : readable.begin()->first;
  return {name, readable[name.value_or("")], given.has_value()};
}

void warn_of_entry(const OsvEntry& entry, const Range& range, const std::string& name,
                   ShortList& warnings) {
  if (!entry.error && entry.has_commits && entry.has_range_of_versions) {
    warnings.add(
        about(name, "a GIT range was passed over, since the entry has ranges of versions too"));
  }
  if (!entry.known_end.empty() && range.contains({max_number, max_number, max_number})) {
    warnings.add(
        about(name, "the interval " + quote(npm_text_of(intervals(range).back())) +
                        " is open, so by OSV's rules every later version is affected; its database "
                        "knows only of " +
                        quote(entry.known_end) + " (in database_specific)"));
  }
}

// The entries of one record are one advisory, so a fix in one entry counts for the others.
void read_record(OsvRecord& record, const std::string& name, const OsvPackage& package,
                 Remarks& remarks, const AdvisoryVisitor& visit) {
  const auto doubt = [&](const std::string& reason) { remarks.doubts.add(about(name, reason)); };
  std::optional<AdvisoryMerger> chosen;
  bool has_commit = false;
  for (std::size_t i = 0; i < record.entries.size(); ++i) {
    const OsvEntry entry = std::move(record.entries[i]);  // A large entry is freed early.
    const std::string field = record.is_lone_entry ? "" : "affected[" + std::to_string(i) + "].";
    if (package.is_in(entry)) {
      Result<Advisory> read = entry.advisory(field);
      if (!read) {
        throw Failure(about(name, "invalid OSV: " + field + read.error().message));
      }
      std::for_each(read->doubts.begin(), read->doubts.end(), doubt);
      warn_of_entry(entry, read->range, name, remarks.warnings);
      remarks.has_only_unreadable_entries &=
          read->range == merge_advisories({}) && (entry.error || !from_osv(entry.affected));
      has_commit = has_commit || entry.has_fixing_commit;
      (chosen ? *chosen : chosen.emplace()).add(*std::move(read));
    } else if (entry.package.empty()) {
      doubt("an entry was passed over: it names no package; check that entry yourself");
    } else if (!package.is_given && entry.ecosystem == "npm") {
      doubt("the entry for " + quote(entry.package) +
            " has no versions; if you do not mean that package, name yours with --package");
    }
  }
  if (record.entries.empty()) {
    doubt(
        "the record has no entry in 'affected', so it says nothing of versions; fetch the whole "
        "record by its id");
  }
  if (!record.withdrawn.empty() && (chosen || record.entries.empty())) {
    remarks.warnings.add(about(name, "this advisory was withdrawn on " + quote(record.withdrawn) +
                                         "; --skip-withdrawn leaves it out"));
  }
  if (chosen) {
    visit({name, std::move(*chosen).merged(), has_commit});
  }
}

}  // namespace

void read_records(OsvRecords records, const OsvChoice& choice, Remarks& remarks,
                  const AdvisoryVisitor& visit) {
  const OsvPackage package = chosen_package(records, choice.package, remarks.doubts.size() > 0);
  bool has_entries = false;
  for (; !records.all.empty(); records.all.pop_front()) {
    if (OsvRecord& record = records.all.front();
        record.withdrawn.empty() || !choice.skips_withdrawn) {
      has_entries = has_entries || !record.entries.empty();
      read_record(record, records.is_list ? record.name : "", package, remarks, visit);
    }
  }
  remarks.has_only_unreadable_entries &= has_entries && remarks.doubts.size() > 0;
}

}  // namespace semrange::tools
