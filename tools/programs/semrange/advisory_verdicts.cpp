#include "programs/semrange/advisory_verdicts.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <set>

#include "io/display.hpp"
#include "programs/semrange/osv_json.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

/// For each fix that is itself affected, the name of the first advisory that affects it.
using AffectedFixes = std::map<Version, std::string>;

AffectedFixes affected_among(std::set<Version> fixes, const AdvisoryList& advisories) {
  AffectedFixes affected;
  if (fixes.empty()) {
    return affected;
  }
  advisories.for_each([&](const ListedAdvisory& listed) {
    for (const auto& [lower, upper] : intervals(listed.advisory.range)) {
      auto fix = lower.op() == Operator::any       ? fixes.begin()
                 : lower.op() == Operator::greater ? fixes.upper_bound(lower.version())
                                                   : fixes.lower_bound(lower.version());
      for (; fix != fixes.end() && upper.contains(*fix); fix = fixes.erase(fix)) {
        affected.emplace(*fix, listed.name);
      }
    }
  });
  return affected;
}

/// What the advisories that cover one version say. No other advisory has a say in its fix.
class Coverage {
 public:
  explicit Coverage(Version version) : version_(std::move(version)) {}

  [[nodiscard]] const Version& version() const { return version_; }
  [[nodiscard]] bool is_affected() const { return names_.size() > 0; }
  [[nodiscard]] const std::set<Version>& fixes() const { return fixes_; }

  void add(const ListedAdvisory& listed) {
    const Advisory& advisory = listed.advisory;
    names_.add(listed.name);
    ranges_.add(advisory.range);
    has_fixing_commit_ = has_fixing_commit_ || listed.has_fixing_commit;
    if (const std::optional<Version> fix = fix_for(advisory, version_)) {
      fixes_.insert(*fix);
    } else if (!advisory.fixes.empty()) {
      useless_fix_ = std::max(useless_fix_, std::optional(advisory.fixes.back()));
    }
  }

  /// The interval around the version, its fix, and the names of the advisories.
  [[nodiscard]] std::string description(const AffectedFixes& affected) const {
    const std::vector<Bounds> all = intervals(ranges_.merged());
    const Bounds& interval = *std::partition_point(
        all.begin(), all.end(), [&](const Bounds& one) { return !one.upper.contains(version_); });
    const std::string start = npm_text_of(interval) + "; ";
    const std::string names = names_.front().empty() ? "" : " (" + names_.joined(", ") + ')';
    if (fixes_.empty()) {
      return start + why_no_fix() + names;
    }
    const auto fix = std::find_if(fixes_.begin(), fixes_.end(),
                                  [&](const Version& one) { return !affected.contains(one); });
    if (fix == fixes_.end()) {
      const std::string last = without_build(*fixes_.rbegin());
      return start + "the named fix is " + last + names + ", but " + last + " is affected too (" +
             affected.at(*fixes_.rbegin()) + ')';
    }
    return start +
           (ends_at_fix(interval.upper, *fix) ? "fixed in " : "the next fix that is named is ") +
           without_build(*fix) + names;
  }

 private:
  [[nodiscard]] std::string why_no_fix() const {
    if (useless_fix_) {
      return "the last fix that is named, " + without_build(*useless_fix_) +
             (*useless_fix_ < version_ ? ", is older" : ", is affected too");
    }
    return has_fixing_commit_ ? "the fix is named only as a commit" : "no fixed version is named";
  }

  Version version_;
  ShortList names_;
  RangeMerger ranges_;
  std::set<Version> fixes_;
  std::optional<Version> useless_fix_;  ///< It is older, or its own advisory affects it.
  bool has_fixing_commit_ = false;
};

/// GitHub's reading is the wider, so it is the one that covers the version.
std::string two_readings(const ListedAdvisory& listed, const Version& version, bool is_covered) {
  const std::string taken = quote(npm_text_of(listed.advisory.range));
  const std::string other = quote(listed.advisory.other_reading.value_or(Comparator()).to_string());
  return about(listed.name,
               is_covered
                   ? "the bound was read as GitHub's " + taken + ", which covers " +
                         version.to_string() + "; npm would read " + other + ", which does not"
                   : "the bound was read as npm's " + taken + ", which does not cover " +
                         version.to_string() + "; GitHub would read " + other + ", which does");
}

std::string why_unknown(const ShortList& doubts) {
  return doubts.front() +
         (doubts.size() == 1 ? "" : " (and " + counted(doubts.size() - 1, "more reason") + ')');
}

}  // namespace

Verdicts verdicts_on(const std::vector<Version>& versions, const AdvisoryList& advisories) {
  std::vector<Coverage> coverages(versions.begin(), versions.end());
  Verdicts verdicts;
  ShortList& warnings = verdicts.remarks.warnings;
  advisories.read(verdicts.remarks, [&](const ListedAdvisory& listed) {
    const std::optional<Comparator>& other = listed.advisory.other_reading;
    for (Coverage& coverage : coverages) {
      const bool is_covered = listed.advisory.range.contains(coverage.version());
      if (is_covered) {
        coverage.add(listed);
      }
      if (other && other->contains(coverage.version()) != is_covered) {
        warnings.add(two_readings(listed, coverage.version(), is_covered));
      }
    }
  });
  std::set<Version> fixes;
  for (const Coverage& coverage : coverages) {
    fixes.insert(coverage.fixes().begin(), coverage.fixes().end());
  }
  const AffectedFixes affected = affected_among(std::move(fixes), advisories);
  const ShortList& doubts = verdicts.remarks.doubts;
  for (const Coverage& coverage : coverages) {
    std::string& line = verdicts.lines.emplace_back(coverage.version().to_string());
    if (coverage.is_affected()) {
      line += " is affected: " + coverage.description(affected);
      verdicts.status = yes;
    } else if (doubts.size() > 0) {
      line += " is unknown: " + why_unknown(doubts);
      verdicts.status = verdicts.status == yes ? yes : trouble;
      verdicts.has_unknown = true;
    } else {
      line += " is not affected";
    }
  }
  return verdicts;
}

bool ends_at_fix(const Comparator& upper, const Version& fix) {
  const Version& end = upper.version();
  return fix == end ||
         (end.prerelease() == "0" && fix == Version(end.major(), end.minor(), end.patch()));
}

}  // namespace semrange::tools
