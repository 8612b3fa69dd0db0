#include "programs/semrange/advisory_verdicts.hpp"

#include <algorithm>

#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

/// The advisories as the library takes them, and at the same indices what only the wording needs.
struct Listing {
  std::vector<Advisory> advisories;
  std::vector<std::string> names;
  std::vector<bool> has_fixing_commit;

  void add(ListedAdvisory listed) {
    advisories.push_back(std::move(listed.advisory));
    names.push_back(std::move(listed.name));
    has_fixing_commit.push_back(listed.has_fixing_commit);
  }
};

std::string why_no_fix(const AdvisoryVerdict& verdict, const Listing& list) {
  std::optional<Version> last;
  bool has_commit = false;
  for (const std::size_t index : verdict.advisories) {
    const std::vector<Version>& fixes = list.advisories[index].fixes;
    last = fixes.empty() ? last : std::max(last, std::optional(fixes.back()));
    has_commit = has_commit || list.has_fixing_commit[index];
  }
  if (last) {
    return "the last fix that is named, " + without_build(*last) +
           (last < verdict.version ? ", is older" : ", is affected too");
  }
  return has_commit ? "the fix is named only as a commit" : "no fixed version is named";
}

/// The interval around the version, its fix, and the names of the advisories.
std::string why_affected(const AdvisoryVerdict& verdict, const Listing& list) {
  ShortList covering;
  for (const std::size_t index : verdict.advisories) {
    covering.add(list.names[index]);
  }
  const std::string names = covering.front().empty() ? "" : " (" + covering.joined(", ") + ')';
  const Bounds interval = verdict.interval.value_or(Bounds());
  std::string text = npm_text_of(interval) + "; ";
  if (!verdict.fix) {
    return text + why_no_fix(verdict, list) + names;
  }
  const std::string fix = without_build(*verdict.fix);
  text += verdict.fix_affected_by
              ? "the named fix is " + fix + names + ", but " + fix + " is affected too (" +
                    list.names[*verdict.fix_affected_by] + ')'
              : (ends_at_fix(interval.upper, *verdict.fix) ? "fixed in "
                                                           : "the next fix that is named is ") +
                    fix + names;
  if (verdict.upgrade && verdict.upgrade != verdict.fix) {
    text += (verdict.is_upgrade_clear ? "; the first clear fix is "
                                      : "; the verdict is unknown for the later fix ") +
            without_build(*verdict.upgrade);
  }
  return text;
}

/// GitHub's reading is the wider, so it is the one that covers the version.
std::string two_readings(const Listing& list, std::size_t index, bool is_covered) {
  const Advisory& advisory = list.advisories[index];
  return about(list.names[index],
               (is_covered ? "the bound was read as GitHub's " : "the bound was read as npm's ") +
                   quote(npm_text_of(advisory.range)) +
                   (is_covered ? ", but npm" : ", but GitHub") + " would read " +
                   quote(advisory.other_reading.value_or(Comparator()).to_string()) +
                   "; write all three numbers");
}

std::string why_unknown(const AdvisoryVerdict& verdict, const Listing& list,
                        const ShortList& doubts) {
  if (doubts.size() == 0) {
    return two_readings(list, verdict.advisories[0], false);
  }
  return doubts.front() +
         (doubts.size() == 1 ? "" : " (and " + counted(doubts.size() - 1, "more reason") + ')');
}

bool covers(const Advisory& advisory, const Asked& asked) {
  const Version* version = std::get_if<Version>(&asked.second);
  return version != nullptr ? advisory.range.contains(*version)
                            : intersects(std::get<Range>(asked.second), advisory.range);
}

}  // namespace

Verdicts verdicts_on(const std::vector<Asked>& questions, std::string_view text,
                     const OsvChoice& choice) {
  Listing list;
  // To save memory, the later advisories of a huge list count as one, unless an answer lists them.
  constexpr std::size_t most_kept_apart = 10'000;
  AdvisoryMerger later;
  Verdicts verdicts;
  verdicts.remarks = read_advisories(text, choice, [&](ListedAdvisory one) {
    if (list.names.size() < most_kept_apart || one.advisory.other_reading ||
        std::any_of(questions.begin(), questions.end(),
                    [&](const Asked& asked) { return covers(one.advisory, asked); })) {
      list.add(std::move(one));
    } else {
      later.add(std::move(one.advisory));
    }
  });
  list.add({"a later advisory", std::move(later).merged()});
  const ShortList& doubts = verdicts.remarks.doubts;
  if (doubts.size() > 0) {
    list.advisories.back().doubts = {doubts.front()};
  }
  for (const auto& [name, asked] : questions) {
    const AdvisoryVerdict verdict =
        std::visit([&](const auto& one) { return verdict_on(one, list.advisories); }, asked);
    const bool is_range = std::holds_alternative<Range>(asked);
    std::string& line = verdicts.lines.emplace_back(name);
    if (const std::optional<Version>& least = verdict.version) {
      line += " is affected" + (is_range ? " at " + least->to_string() : "") + ": " +
              why_affected(verdict, list);
      verdicts.status = yes;
      for (const std::size_t index : verdict.advisories) {
        if (const auto& other = list.advisories[index].other_reading;
            other && !other->contains(*least)) {
          verdicts.remarks.warnings.add(two_readings(list, index, true));
        }
      }
    } else if (verdict.kind == AdvisoryVerdict::Kind::unknown) {
      line += " is unknown: " + why_unknown(verdict, list, doubts);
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
