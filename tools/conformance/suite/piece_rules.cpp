#include "conformance/suite/piece_rules.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <optional>

#include "conformance/suite/wording.hpp"
#include "semrange/detail/characters.hpp"
#include "semrange/functions.hpp"
#include "version/parts.hpp"

namespace semrange::tools {
namespace {

enum class PieceEnd : std::uint8_t { lower, upper };

/// What is typed for one end of a piece.
struct TypedEnd {
  std::string family;  ///< The start of the ids of its rules.
  std::string partial;
  PieceEnd end;
};

TypedEnd typed_end(const std::string& piece, PieceEnd end) {
  static const std::map<std::string, std::string> families = {
      {"", "x-range"},  {"=", "x-range"},   {"<", "less"},  {"<=", "at-most"},
      {">", "greater"}, {">=", "at-least"}, {"~", "tilde"}, {"^", "caret"}};
  if (const std::size_t hyphen = piece.find(" - "); hyphen != std::string::npos) {
    return {"hyphen", end == PieceEnd::lower ? piece.substr(0, hyphen) : piece.substr(hyphen + 3),
            end};
  }
  const std::size_t start = std::min(piece.find_first_not_of("<>=~^"), piece.size());
  return {families.at(piece.substr(0, start)), piece.substr(start), end};
}

/// How many numbers come before the first wildcard, or before the end.
std::size_t numbers_in(std::string_view partial) {
  std::size_t count = 0;
  while (count < 3 && !partial.empty() && detail::is_digit(partial[0])) {
    ++count;
    partial.remove_prefix(std::min(partial.find('.'), partial.size() - 1) + 1);
  }
  return count;
}

bool names_prerelease(const std::string& partial) {
  return numbers_in(partial) == 3 && partial.find('-') < partial.find('+');
}

SuiteRule caret_end_rule(const std::string& partial) {
  const std::size_t numbers = numbers_in(partial);
  if (!partial.starts_with('0')) {
    return {"caret-major",
            "A caret allows later versions with the same major number, if that number is not 0."};
  }
  if (numbers == 1) {
    return {"caret-0",
            "A caret with the major number 0 and no minor number allows all versions below 1.0.0."};
  }
  if (!partial.starts_with("0.0")) {
    return {"caret-0-minor",
            "A caret with the major number 0 keeps the minor number, and allows later patches."};
  }
  if (numbers == 2) {
    return {"caret-0-0", "A caret with 0.0 and no patch number allows every patch of 0.0."};
  }
  return {"caret-0-0-patch", "A caret with 0.0 and a patch number allows no other patch."};
}

SuiteRule tilde_end_rule(const std::string& partial) {
  if (numbers_in(partial) == 1) {
    return {"tilde-major", "A tilde with no minor number allows any minor number of that major."};
  }
  return {"tilde-minor", "A tilde with a minor number allows only later patches of that minor."};
}

SuiteRule hyphen_end_rule(const std::string& partial) {
  const std::size_t numbers = numbers_in(partial);
  if (numbers == 0) {
    return {"hyphen-end-wildcard",
            "A hyphen range has no upper bound if its last version is a wildcard."};
  }
  if (numbers < 3) {
    return {"hyphen-end-partial",
            "A hyphen range includes all versions that start with the numbers of a partial last "
            "version, and ends there."};
  }
  return {names_prerelease(partial) ? "hyphen-end-prerelease" : "hyphen-end",
          "A hyphen range includes its last version, and ends there."};
}

/// A caret, a tilde and a hyphen range all start alike.
SuiteRule start_rule(const TypedEnd& typed) {
  const std::string id = typed.family + "-start";
  const std::string subject = "A " + typed.family + " range ";
  const std::size_t numbers = numbers_in(typed.partial);
  if (numbers == 0) {
    return {id + "-wildcard", subject + "has no lower bound if its first version is a wildcard."};
  }
  if (numbers < 3) {
    return {id + "-partial",
            subject + "that starts at a partial version fills the missing numbers with zeros."};
  }
  if (names_prerelease(typed.partial)) {
    return {
        id + "-prerelease",
        subject + "that starts at a prerelease includes that prerelease, and no lower version."};
  }
  return {id, subject + "includes the version that it starts at, and no lower version."};
}

SuiteRule primitive_rule(const TypedEnd& typed) {
  // The rules for a whole version, and for one with a missing number or a wildcard.
  static const std::map<std::string, std::array<const char*, 2>> rules = {
      {"x-range",
       {"A whole version, alone or after `=`, matches only that version.",
        "A missing number is a wildcard, as `x`, `X` and `*` are, so a partial version matches "
        "the versions that start with its numbers."}},
      {"less",
       {"`<` matches the lower versions, but not its own version.",
        "`<` with a partial version ends below all versions that start with its numbers."}},
      {"at-most",
       {"`<=` matches its own version and the lower versions.",
        "`<=` with a partial version includes all versions that start with its numbers."}},
      {"greater",
       {"`>` matches the higher versions, but not its own version.",
        "`>` with a partial version starts above all versions that start with its numbers."}},
      {"at-least",
       {"`>=` matches its own version and the higher versions.",
        "`>=` with a partial version fills the missing numbers with zeros."}}};
  const std::size_t numbers = numbers_in(typed.partial);
  const bool is_bare = typed.family == "x-range";
  if (numbers == 3) {
    return {is_bare ? "exact" : typed.family, rules.at(typed.family)[0]};
  }
  const char* form = !is_bare                       ? "-partial"
                     : typed.end == PieceEnd::lower ? "-start"
                     : numbers == 1                 ? "-major"
                                                    : "-minor";
  return {typed.family + form, rules.at(typed.family)[1]};
}

SuiteRule bound_rule(const TypedEnd& typed) {
  const std::string& family = typed.family;
  if (family != "hyphen" && numbers_in(typed.partial) == 0) {
    if (family == "less" || family == "greater") {
      return {"beyond-wildcard", "No version is below or above a wildcard."};
    }
    return {"wildcard",
            "A wildcard for the major number sets no bound, and nor does the empty range."};
  }
  if (family != "hyphen" && family != "caret" && family != "tilde") {
    return primitive_rule(typed);
  }
  return typed.end == PieceEnd::lower ? start_rule(typed)
         : family == "caret"          ? caret_end_rule(typed.partial)
         : family == "tilde"          ? tilde_end_rule(typed.partial)
                                      : hyphen_end_rule(typed.partial);
}

/// A spelling that means nothing is tested for its own sake, so it comes before the bound's rule.
SuiteRule with_spelling(const std::string& piece, const SuiteRule& rule) {
  if (piece.find('+') != std::string::npos) {
    return {"range-build", "Build metadata in a range is ignored. " + rule.words};
  }
  if (piece.find("x-") != std::string::npos) {
    return {"prerelease-after-wildcard", "A prerelease after a wildcard is ignored. " + rule.words};
  }
  if (piece.find('X') != std::string::npos || piece.find(".*") != std::string::npos) {
    return {"wildcard-spelling", "`X` and `*` mean the same as `x`. " + rule.words};
  }
  return rule;
}

/// The comparator that the version fails, or else the one with the version's numbers.
std::optional<Comparator> deciding_comparator(const ComparatorSet& set, const Version& version) {
  auto found = std::find_if(set.begin(), set.end(),
                            [&](const Comparator& one) { return !one.contains(version); });
  if (found == set.end()) {
    found = std::find_if(set.begin(), set.end(), [&](const Comparator& one) {
      return one.op() != Operator::any &&
             detail::numbers_of(one.version()) == detail::numbers_of(version);
    });
  }
  return found == set.end() ? std::nullopt : std::optional(*found);
}

PieceEnd end_of(const std::optional<Comparator>& bound, const Version& version) {
  // A wildcard gives no comparator, and nor does `>=0.0.0-0`.
  const bool is_lower =
      bound ? bound->op() >= Operator::equal : detail::numbers_of(version) == detail::Numbers{};
  return is_lower ? PieceEnd::lower : PieceEnd::upper;
}

/// For a prerelease at a bound to which npm adds `-0`.
SuiteRule dash_zero_rule(const TypedEnd& typed) {
  if (typed.end == PieceEnd::upper) {
    return {
        typed.family + "-end-dash-zero",
        "An upper bound that npm works out ends in `-0`, so even with includePrerelease it shuts "
        "out the prereleases of that bound. The specification has no `-0`."};
  }
  return {
      typed.family + "-start-dash-zero",
      "With includePrerelease, a lower bound from a partial version or from a hyphen range ends in "
      "`-0`, so it lets in the prereleases of that bound. The specification has no `-0`."};
}

}  // namespace

SuiteRule rule_of(const std::string& piece) {
  const TypedEnd last = typed_end(piece, PieceEnd::upper);
  const SuiteRule start = bound_rule(typed_end(piece, PieceEnd::lower));
  const SuiteRule end = bound_rule(last);
  if (start.words == end.words) {
    return with_spelling(piece, end);
  }
  // A hyphen range with a plain last version is there for its first version.
  return with_spelling(
      piece, end.id == "hyphen-end" ? start + (' ' + end.words) : end + (' ' + start.words));
}

SuiteRule rule_at(const std::string& piece, const std::string& version, Options options) {
  const Version asked = parse(version).value();
  // As in the rest of `shows`, the bounds are those of the specification unless npm's answer is
  // another.
  Options as_specified = options;
  as_specified.edition = Edition::v5;
  const bool matches = satisfies(version, piece, options);
  const bool is_as_specified = satisfies(version, piece, as_specified) == matches;
  const Range range = Range::parse(piece, is_as_specified ? as_specified : options).value();
  const std::optional<Comparator> bound = deciding_comparator(range.sets().at(0), asked);
  const TypedEnd typed = typed_end(piece, end_of(bound, asked));
  SuiteRule rule = with_spelling(piece, bound_rule(typed));
  if (!asked.is_prerelease()) {
    const bool is_own_release =
        names_prerelease(typed.partial) && typed.partial.starts_with(version + '-');
    return rule + (is_own_release ? " A release is higher than its prereleases." : "");
  }
  if (!is_as_specified) {
    return dash_zero_rule(typed);
  }
  if (matches) {
    return satisfies(version, piece) ? rule : prerelease_rule_is_off + (' ' + rule.words);
  }
  if (!bound || bound->contains(asked)) {
    return prerelease_rule;
  }
  if (bound->op() != Operator::equal && !bound->version().is_prerelease() &&
      detail::numbers_of(bound->version()) == detail::numbers_of(asked)) {
    const std::string words =
        "A prerelease is lower than its release, so it fails a lower bound at that release";
    if (!options.include_prerelease) {
      return {"below-own-release", words + '.'};
    }
    return {typed.family + "-start-release", words + ", even with includePrerelease."};
  }
  return rule;
}

}  // namespace semrange::tools
