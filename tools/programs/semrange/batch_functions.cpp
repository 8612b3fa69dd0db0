#include <charconv>
#include <limits>
#include <map>

#include "io/display.hpp"
#include "programs/semrange/batch_arguments.hpp"
#include "programs/semrange/osv_records.hpp"
#include "semrange/functions.hpp"
#include "semrange/text.hpp"
#include "semrange/update.hpp"

namespace semrange::tools {
namespace {

using In = const Arguments&;

/// For where node-semver throws.
template <class T>
Json or_error(Result<T> result) {
  return json_of(or_refuse(std::move(result)));
}

/// For where node-semver returns null.
template <class T>
Json or_null(const Result<T>& result) {
  return result.has_value() ? json_of(*result) : Json();
}

template <class T, Result<T> (*Function)(std::string_view, Options)>
Json of_text(In in) {
  return or_error(Function(in.text(0), in.options()));
}

template <class T, Result<T> (*Function)(std::string_view, std::string_view, Options)>
Json of_two_texts(In in) {
  return or_error(Function(in.text(0), in.text(1), in.options()));
}

template <auto Function>
Json of_two_ranges(In in) {
  const Range first = in.range(0);
  return json_of(Function(first, in.range(1)));
}

template <auto Operation>
Json of_all_ranges(In in) {
  return normalize(or_refuse(Operation(in.ranges())));
}

Json difference_of(In in) {
  const Range first = in.range(0);
  return normalize(or_refuse(difference(first, in.range(1))));
}

template <int Sign>
Json order_of_identifiers(In in) {
  const std::string first = in.identifier(0);
  return Sign * compare_identifiers(first, in.identifier(1));
}

template <auto Best>
Json best_of_list(In in) {
  return or_null(Best(in.texts(0), in.long_text(1), in.options()));
}

/// Identifiers that JavaScript can hold exactly are numbers.
Json prerelease_of(In in) {
  Json identifiers;
  for (const std::string& text : prerelease(in.text(0), in.options()).value_or({})) {
    std::uint64_t number = max_number;
    const char* end = text.data() + text.size();
    const bool is_number = std::from_chars(text.data(), end, number).ptr == end;
    identifiers.push_back(is_number && number < max_number ? Json(number) : Json(text));
  }
  return identifiers;
}

/// node-semver has no limit on the text, so `null` past ours would be a wrong answer.
Json coerce_of(In in) {
  const Result<Version> version = coerce(in.text(0), in.options());
  return in.text(0).size() > max_text_length ? or_error(version) : or_null(version);
}

Json inc_of(In in) {
  const std::string_view version = in.text(0);
  const PrereleaseName name{std::string(in.has(2) && in.value(2) != false ? in.text(2) : ""),
                            in.base(3)};
  const Result<Level> level = parse_level(in.text(1));
  return level ? or_null(inc(version, *level, name, in.options())) : Json();
}

Json truncate_of(In in) {
  const std::string_view version = in.text(0);
  const Result<Level> level = parse_level(in.text(1));
  return level ? or_null(truncate(version, *level, in.options())) : Json();
}

template <Comparator Bounds::*End>
Json bound_of(In in) {
  const std::optional<Bounds> both = bounds(in.range(0));
  return both ? json_of((*both).*End) : Json();
}

Json explain_of(In in) {
  const auto texts = in.has(1) ? in.texts(1) : std::vector<std::string>();
  // The reply has an entry for each version and alternative, so their product needs a limit.
  constexpr std::size_t most = 1'000'000;
  if (texts.size() * in.long_text(0).size() > most) {
    throw Failure("the number of versions times the length of the range may be at most " +
                  std::to_string(most));
  }
  return or_error(explain(in.text(0), or_refuse(parse_all(texts, in.options())), in.options()));
}

Json update_of(In in) {
  const std::string_view range = in.text(0);
  const std::string_view version = in.text(1);
  const Strategy strategy = in.has(2) ? or_refuse(parse_strategy(in.text(2))) : Strategy::bump;
  return or_error(update(range, version, strategy, in.options()));
}

template <auto Read>
Json from_text(In in) {
  return npm_text_of(or_refuse(Read(in.text(0))));
}

/// A range has no place for a doubt, so whatever was not read is an error here.
Json from_osv_entry(In in) {
  const OsvEntry entry = read_osv_entry(in.value(0));
  const Error doubt{.message = doubt_about_keys(in.request()).value_or(entry.doubt)};
  const bool is_whole = !entry.error && doubt.message.empty();
  return npm_text_of(or_refuse(is_whole ? from_osv(entry.affected) : entry.error.value_or(doubt)));
}

Advisory advisory_in(const nlohmann::json& value, const std::optional<std::string>& doubt) {
  Arguments::require(value.is_string() || value.is_object(), 0, "made of strings or OSV entries");
  Advisory advisory = or_refuse(value.is_object() ? read_osv_entry(value).advisory()
                                                  : read_advisory(value.get<std::string>()));
  if (doubt) {
    advisory.doubts.push_back(*doubt);
  }
  return advisory;
}

Json verdict_of(In in) {
  Arguments::require(in.value(0).is_array(), 0, "an array of advisories");
  const std::optional<std::string> doubt = doubt_about_keys(in.request());
  std::vector<Advisory> advisories;
  for (const nlohmann::json& value : in.value(0)) {
    advisories.push_back(advisory_in(value, doubt));
  }
  // A version is a range too, which matches that version alone.
  const AdvisoryVerdict verdict = verdict_on(in.range(1), advisories);
  constexpr std::array kinds = {"affected", "notAffected", "unknown"};
  return {{"verdict", kinds.at(static_cast<std::size_t>(verdict.kind))},
          {"advisories", verdict.advisories},
          {"version", json_of(verdict.version)},
          {"interval", verdict.interval ? Json(npm_text_of(*verdict.interval)) : Json()},
          {"fix", json_of(verdict.fix)},
          {"fixAffectedBy", json_of(verdict.fix_affected_by)},
          {"upgrade", json_of(verdict.upgrade)},
          {"isUpgradeClear", verdict.is_upgrade_clear}};
}

Json read_advisory_of(In in) {
  const Advisory advisory = advisory_in(in.value(0), doubt_about_keys(in.request()));
  return {{"range", npm_text_of(advisory.range)},
          {"fixes", list_of(advisory.fixes, without_build)},
          {"doubts", advisory.doubts},
          {"otherReading", json_of(advisory.other_reading)}};
}

constexpr std::size_t any_number = std::numeric_limits<std::size_t>::max() / 2;

struct Function {
  std::size_t arguments;
  Json (*call)(In);
  std::size_t optional_arguments = 0;
};

const std::map<std::string_view, Function>& functions() {
  // clang-format off
  static const std::map<std::string_view, Function> by_name = {
      {"parse",        {1, [](In in) { return or_null(parse(in.text(0), in.options())); }}},
      {"valid",        {1, [](In in) { return or_null(valid(in.text(0), in.options())); }}},
      {"clean",        {1, [](In in) { return or_null(clean(in.text(0), in.options())); }}},
      {"coerce",       {1, coerce_of}},
      {"major",        {1, of_text<std::uint64_t, major>}},
      {"minor",        {1, of_text<std::uint64_t, minor>}},
      {"patch",        {1, of_text<std::uint64_t, patch>}},
      {"prerelease",   {1, prerelease_of}},
      {"inc",          {2, inc_of, 2}},
      {"truncate",     {2, truncate_of}},
      {"diff",         {2, of_two_texts<std::optional<Level>, diff>}},
      {"compare",      {2, of_two_texts<int, compare>}},
      {"rcompare",     {2, of_two_texts<int, rcompare>}},
      {"compareBuild", {2, of_two_texts<int, compare_build>}},
      {"compareLoose", {2, [](In in) { return or_error(compare(in.text(0), in.text(1), {.loose = true})); }}},
      {"compareIdentifiers",  {2, order_of_identifiers<1>}},
      {"rcompareIdentifiers", {2, order_of_identifiers<-1>}},
      {"gt",           {2, of_two_texts<bool, gt>}},
      {"gte",          {2, of_two_texts<bool, gte>}},
      {"lt",           {2, of_two_texts<bool, lt>}},
      {"lte",          {2, of_two_texts<bool, lte>}},
      {"eq",           {2, of_two_texts<bool, eq>}},
      {"neq",          {2, of_two_texts<bool, neq>}},
      {"cmp",          {3, [](In in) { return or_error(cmp(in.text(0), in.text(1), in.text(2), in.options())); }}},
      {"sort",         {1, [](In in) { return or_error(sort(in.texts(0), in.options())); }}},
      {"rsort",        {1, [](In in) { return or_error(rsort(in.texts(0), in.options())); }}},

      {"validRange",    {1, [](In in) { return or_null(valid_range(in.long_text(0), in.options())); }}},
      {"toComparators", {1, [](In in) { return or_error(to_comparators(in.text(0), in.options())); }}},
      {"satisfies",     {2, [](In in) { return Json(satisfies(in.text(0), in.long_text(1), in.options())); }}},
      {"maxSatisfying", {2, best_of_list<max_satisfying>}},
      {"minSatisfying", {2, best_of_list<min_satisfying>}},
      {"simplifyRange", {2, [](In in) { return or_error(simplify_range(in.texts(0), in.text(1), in.options())); }}},
      {"bnf",           {1, [](In in) { return or_error(in_bnf(in.text(0))); }}},
      {"explain",       {1, explain_of, 1}},

      {"intersects",        {2, of_two_texts<bool, intersects>}},
      {"subset",            {2, of_two_texts<bool, subset>}},
      {"equivalent",        {2, of_two_ranges<equivalent>}},
      {"intersectsWitness", {2, of_two_ranges<intersects_witness>}},
      {"subsetWitness",     {2, of_two_ranges<subset_witness>}},
      {"equivalentWitness", {2, of_two_ranges<equivalent_witness>}},
      {"isEmpty",           {1, [](In in) { return Json(is_empty(in.range(0))); }}},
      {"minVersion",        {1, of_text<std::optional<Version>, min_version>}},
      {"lowerBound",        {1, bound_of<&Bounds::lower>}},
      {"upperBound",        {1, bound_of<&Bounds::upper>}},
      {"gtr",               {2, of_two_texts<bool, gtr>}},
      {"ltr",               {2, of_two_texts<bool, ltr>}},
      {"outside",           {3, [](In in) { return or_error(outside(in.text(0), in.text(1), in.side(2), in.options())); }}},
      {"normalize",         {1, [](In in) { return Json(normalize(in.range(0))); }}},
      {"intersection",      {1, of_all_ranges<intersection_of_all>, any_number}},
      {"union",             {1, of_all_ranges<union_of_all>, any_number}},
      {"difference",        {2, difference_of}},

      {"update",        {2, update_of, 1}},
      {"affected",      {2, verdict_of}},
      {"readAdvisory",  {1, read_advisory_of}},
      {"fromVers",      {1, from_text<from_vers>}},
      {"fromGithub",    {1, from_text<from_github>}},
      {"fromIntervals", {1, from_text<from_intervals>}},
      {"fromOsv",       {1, from_osv_entry}},
      {"toVers",        {1, [](In in) { return Json(to_vers(in.range(0))); }}},
      {"toGithub",      {1, [](In in) { return Json(to_github(in.range(0))); }}},
      {"toOsv",         {1, [](In in) { return Json::parse(to_osv_json(in.range(0))); }}},
  };
  // clang-format on
  return by_name;
}

}  // namespace

Json call_function(const std::string& name, const nlohmann::json& arguments, Options options,
                   std::string_view request) {
  const auto found = functions().find(name);
  if (found == functions().end()) {
    throw Failure("unknown function " + quote(name));
  }
  const Function& function = found->second;
  const std::size_t most = function.arguments + function.optional_arguments;
  if (arguments.size() < function.arguments || arguments.size() > most) {
    throw Failure(quote(name) + " takes " + std::to_string(function.arguments) +
                  (most > any_number           ? " or more"
                   : most > function.arguments ? " to " + std::to_string(most)
                                               : "") +
                  (most == 1 ? " argument" : " arguments") + ", not " +
                  std::to_string(arguments.size()));
  }
  return function.call(Arguments(arguments, options, request));
}

}  // namespace semrange::tools
