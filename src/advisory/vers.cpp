// https://github.com/package-url/vers-spec

#include <algorithm>
#include <array>
#include <functional>
#include <optional>
#include <utility>

#include "advisory/draft.hpp"
#include "support/messages.hpp"
#include "support/text.hpp"

namespace semrange {
namespace notation {
namespace {

using detail::make_error;
using detail::malformed;

/// `!=` has no operator of its own, and is read as `=` here.
Result<Comparator> comparator_at(std::string_view vers, std::size_t offset, std::size_t end) {
  constexpr std::array<std::pair<std::string_view, Operator>, 7> signs = {
      {{">=", Operator::greater_equal},
       {"<=", Operator::less_equal},
       {"!=", Operator::equal},
       {">", Operator::greater},
       {"<", Operator::less},
       {"=", Operator::equal},
       {"", Operator::equal}}};
  const auto& [sign, op] = *std::find_if(signs.begin(), signs.end(), [&](const auto& one) {
    return vers.substr(offset).starts_with(one.first);
  });
  offset += sign.size();
  const std::string_view text = vers.substr(offset, end - offset);
  if (text.empty() || text[0] == '=' || text[0] == '*') {
    return text.starts_with('*') ? malformed(offset, "'*' must stand alone")
                                 : detail::expected("a version", vers, offset);
  }
  Result<Version> version = Version::parse(text);
  if (!version) {
    return make_error(version.error().kind, offset + version.error().offset,
                      version.error().message);
  }
  return Comparator(op, std::move(version).value());
}

/// Takes constraints from left to right, as signposts on the line of versions.
class Signposts {
 public:
  /// What is wrong with the constraint in this place, if anything.
  const char* add(const Comparator& next, bool is_exclusion) {
    const Operator op = next.op();
    const Version& version = next.version();
    if (last_version_ && version <= *last_version_) {
      return version == *last_version_ ? "a version may occur only once"
                                       : "the constraints must be in the order of their versions";
    }
    last_version_ = version;
    if (is_exclusion) {
      // Before any bound, only a `<` to come can tell whether this was inside.
      if (lower_) {
        closed_.push_back({*std::exchange(lower_, Comparator(Operator::greater, version)),
                           {Operator::less, version}});
      } else if (!has_bound_) {
        early_exclusions_.push_back(version);
      }
      return nullptr;
    }
    const bool follows_exact = std::exchange(is_after_exact_, op == Operator::equal);
    if (op == Operator::equal) {
      closed_.push_back(bounds_of(next));
      return nullptr;
    }
    const bool is_first_bound = !std::exchange(has_bound_, true);
    if (op > Operator::equal) {
      return std::exchange(lower_, Comparator(op, version))
                 ? "after '>' or '>=' must come '<' or '<='"
                 : nullptr;
    }
    if (follows_exact || (!lower_ && !is_first_bound)) {
      return follows_exact ? "'<' or '<=' may not follow a single version"
                           : "after '<' or '<=' must come '>' or '>='";
    }
    close({op, version}, is_first_bound);
    if (op == Operator::less) {
      fixes_.push_back(version);
    }
    return nullptr;
  }

  Result<Draft> finish(std::string_view vers, std::size_t offset) {
    if (!has_bound_ && closed_.empty()) {
      return make_error(
          ErrorKind::invalid_argument, offset,
          "'!=' alone is every other version to some tools, and none to others: add a bound");
    }
    if (lower_) {
      closed_.push_back({*lower_, {}});
    }
    Draft draft{std::move(closed_), std::move(fixes_), {}};
    const std::vector<Bounds>& all = draft.intervals;
    if (std::all_of(all.begin(), all.end(), matches_nothing)) {
      draft.doubts.push_back(quote(vers) +
                             " matches no version; correct it, or write 'vers:none/*'");
    } else if (vers.find('!') == std::string_view::npos &&
               std::any_of(all.begin(), all.end(), matches_nothing)) {
      // An exclusion right beside a bound leaves an empty interval too, which is no mistake.
      draft.doubts.push_back("an interval of " + quote(vers) +
                             " matches no version; correct its bounds");
    }
    return draft;
  }

 private:
  void close(const Comparator& upper, bool is_first_bound) {
    Comparator lower = std::exchange(lower_, std::nullopt).value_or(Comparator());
    for (std::size_t i = 0; is_first_bound && i < early_exclusions_.size(); ++i) {
      const Version& excluded = early_exclusions_[i];
      closed_.push_back(
          {std::exchange(lower, {Operator::greater, excluded}), {Operator::less, excluded}});
    }
    closed_.push_back({lower, upper});
  }

  std::vector<Bounds> closed_;
  std::vector<Version> fixes_;
  std::vector<Version> early_exclusions_;
  std::optional<Comparator> lower_;
  std::optional<Version> last_version_;
  bool has_bound_ = false;
  bool is_after_exact_ = false;
};

/// Whether just one version lies between the two intervals.
bool is_gap_of_one(const Bounds& before, const Bounds& after) {
  return before.upper.op() == Operator::less && after.lower.op() == Operator::greater &&
         before.upper.version() == after.lower.version();
}

bool has_only_gaps_of_one(const std::vector<Bounds>& all) {
  return all.front().lower.op() == Operator::any && all.back().upper.op() == Operator::any &&
         std::adjacent_find(all.begin(), all.end(), std::not_fn(is_gap_of_one)) == all.end();
}

}  // namespace

Result<Draft> read_vers(std::string_view vers) {
  constexpr std::string_view scheme = "vers:";
  if (vers.size() > max_text_length) {
    return detail::text_too_long("a vers");
  }
  if (!vers.starts_with(scheme)) {
    return detail::expected("'vers:'", vers, 0);
  }
  if (const std::size_t odd =
          detail::skip_while(vers, 0, [](char c) { return c > ' ' && c <= '~'; });
      odd < vers.size()) {
    return malformed(odd, "a vers has no white space, and nothing but ASCII");
  }
  if (vers == "vers:all/*" || vers == "vers:none/*") {
    return Draft{std::vector<Bounds>(vers == "vers:all/*" ? 1 : 0), {}, {}};
  }
  const std::size_t slash = std::min(vers.find('/'), vers.size());
  if (const std::string_view type = vers.substr(scheme.size(), slash - scheme.size());
      type != "npm" && type != "semver") {
    return malformed(scheme.size(), "the type must be 'npm' or 'semver', not " + quote(type));
  }
  if (slash == vers.size()) {
    return detail::expected("'/' and constraints", vers, slash);
  }
  if (vers.substr(slash) == "/*") {
    return Draft{{Bounds()}, {}, {}};
  }
  Signposts signposts;
  for (std::size_t offset = slash + 1, end = 0; offset <= vers.size(); offset = end + 1) {
    end = std::min(vers.find('|', offset), vers.size());
    const Result<Comparator> constraint = comparator_at(vers, offset, end);
    if (!constraint) {
      return constraint.error();
    }
    if (const char* fault = signposts.add(*constraint, vers[offset] == '!')) {
      return malformed(offset, fault);
    }
  }
  return signposts.finish(vers, slash + 1);
}

}  // namespace notation

Result<Range> from_vers(std::string_view vers) {
  return notation::range_from(notation::read_vers(vers));
}

std::string to_vers(const Range& range) {
  using notation::is_gap_of_one;
  std::vector<Bounds> all = intervals(range);
  if (all.empty()) {
    return "vers:npm/<0.0.0-0";
  }
  // A version may occur only once, so `<v|>v` is `!=v`. That needs a bound somewhere beside it.
  if (all.size() > 1 && notation::has_only_gaps_of_one(all)) {
    all.back().lower = notation::inclusive(all.back().lower);
  }
  std::string vers = "vers:npm/";
  const auto add = [&](std::string_view sign, const Version& version) {
    vers.append(vers.back() == '/' ? "" : "|").append(sign).append(detail::without_build(version));
  };
  for (std::size_t i = 0; i < all.size(); ++i) {
    const auto& [lower, upper] = all[i];
    if (notation::is_one_version(all[i])) {
      add("", lower.version());
      continue;
    }
    if (lower.op() != Operator::any && (i == 0 || !is_gap_of_one(all[i - 1], all[i]))) {
      add(lower.op() == Operator::greater ? ">" : ">=", lower.version());
    }
    if (upper.op() != Operator::any) {
      const bool is_excluded = i + 1 < all.size() && is_gap_of_one(all[i], all[i + 1]);
      const std::string_view sign = upper.op() == Operator::less ? "<" : "<=";
      add(is_excluded ? "!=" : sign, upper.version());
    }
  }
  return vers.back() == '/' ? vers + '*' : vers;
}

}  // namespace semrange
