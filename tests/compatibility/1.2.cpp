// Every public C++ name of release 1.2, which has all those of 1.0 and 1.1.

#undef NDEBUG
#define SEMRANGE_USE_FMT

#include <cassert>
#include <semrange/advisory.hpp>
#include <semrange/comparator.hpp>
#include <semrange/explain.hpp>
#include <semrange/format.hpp>
#include <semrange/functions.hpp>
#include <semrange/index.hpp>
#include <semrange/limits.hpp>
#include <semrange/literals.hpp>
#include <semrange/options.hpp>
#include <semrange/range.hpp>
#include <semrange/release.hpp>
#include <semrange/result.hpp>
#include <semrange/semrange.hpp>
#include <semrange/sets.hpp>
#include <semrange/text.hpp>
#include <semrange/tree.hpp>
#include <semrange/update.hpp>
#include <semrange/version.hpp>
#include <sstream>
#include <stdexcept>

#include "pins.hpp"

namespace {

using namespace semrange;
using namespace semrange::literals;

using std::optional;
using std::size_t;
using std::string;
using std::uint64_t;
using std::vector;
using Text = std::string_view;
using Texts = vector<string>;

Range range(Text text) { return *Range::parse(text); }

template <class T>
string streamed(const T& value) {
  std::ostringstream out;
  out << value;
  return out.str();
}

void constants() {
  static_assert(SEMRANGE_VERSION_MAJOR == 1);
  static_assert(SEMRANGE_VERSION_MINOR >= 2);
  static_assert(SEMRANGE_VERSION_PATCH >= 0);
  static_assert(std::is_same_v<decltype(max_version_length), const size_t>);
  static_assert(std::is_same_v<decltype(max_text_length), const size_t>);
  static_assert(std::is_same_v<decltype(max_number), const uint64_t>);
  static_assert(max_version_length >= 256 && max_text_length >= 65536);
  static_assert(max_number == 9007199254740991);
}

void options() {
  static_assert(static_cast<int>(Edition::v5) == 5 && static_cast<int>(Edition::v7) == 7);
  member<bool>(&Options::loose);
  member<bool>(&Options::include_prerelease);
  member<bool>(&Options::rtl);
  member<Edition>(&Options::edition);
  constexpr Options named{
      .loose = true, .include_prerelease = false, .rtl = true, .edition = Edition::v5};
  static_assert(named == Options{true, false, true, Edition::v5});
  static_assert(Options() == Options{false, false, false, Edition::v7});
}

void errors() {
  using enum ErrorKind;
  static_assert(
      count_from_zero(syntax, not_a_range, too_long, too_large, invalid_argument, system));
  member<ErrorKind>(&Error::kind);
  member<size_t>(&Error::offset);
  member<string>(&Error::message);
  member<string>(&Error::suggestion);
  const Error error{.kind = too_long, .offset = 3, .message = "long", .suggestion = "1"};
  assert((error == Error{too_long, 3, "long", "1"}));
  assert(streamed(error).find("long") != string::npos);
  assert(Range::parse("latest").error().kind == not_a_range);
  assert(Range::parse(">=1, <2").error().offset == 3);
  assert(Range::parse(">=1, <2").error().suggestion == ">=1 <2");
}

void results() {
  using Answer = Result<string>;
  member<bool() const>(&Answer::has_value);
  member<const string&() const&>(&Answer::value);
  member<string() &&>(&Answer::value);
  member<string(string) const>(&Answer::value_or);
  member<const string&() const&>(&Answer::operator*);
  member<string() &&>(&Answer::operator*);
  member<const string*() const>(&Answer::operator->);
  member<const Error&() const&>(&Answer::error);
  member<Error() &&>(&Answer::error);
  const Answer good = string("1");
  const Answer bad = Error();
  assert(good && !bad && bad.value_or("2") == "2");
  try {
    assert(bad.value().empty() && false);
  } catch (const std::invalid_argument&) {
  }
}

void versions() {
  only<Result<Version>(Text, Options)>(&Version::parse);
  member<uint64_t() const>(&Version::major);
  member<uint64_t() const>(&Version::minor);
  member<uint64_t() const>(&Version::patch);
  member<bool() const>(&Version::is_prerelease);
  member<Text() const>(&Version::prerelease);
  member<Text() const>(&Version::build);
  member<string() const>(&Version::to_string);
  overload<std::weak_ordering(const Version&, const Version&)>(compare_build);
  overload<vector<Version>(vector<Version>)>(sort);
  overload<vector<Version>(vector<Version>)>(rsort);
  static_assert(std::is_same_v<decltype(Version() <=> Version(1, 0, 0)), std::weak_ordering>);
  static_assert(Version() == "0.0.0"_version && Version(1, 2, 3) > "1.2.3-rc"_version);
  static_assert(Version(1, 2, 3).major() == 1 && Version(1, 2, 3).minor() == 2);
  static_assert(Version(1, 2, 3).patch() == 3 && ("1.2.3-rc"_version).is_prerelease());
  static_assert(("1.2.3-rc+b"_version).prerelease() == "rc" && ("1.2.3+b"_version).build() == "b");
  const Version version = *Version::parse("v1.2.3-rc+b");
  assert(streamed(version) == "1.2.3-rc+b" && fmt::format("{:>11}", version) == " 1.2.3-rc+b");
  assert(std::hash<Version>()(version) == std::hash<Version>()("1.2.3-rc"_version));
}

void releases() {
  static_assert(count_from_zero(Level::major, Level::premajor, Level::minor, Level::preminor,
                                Level::patch, Level::prepatch, Level::prerelease, Level::release));
  static_assert(count_from_zero(Base::zero, Base::one, Base::none));
  member<string>(&PrereleaseName::identifier);
  member<Base>(&PrereleaseName::base);
  overload<Text(Level)>(to_string);
  only<Result<Level>(Text)>(parse_level);
  overload<Result<Version>(const Version&, Level, const PrereleaseName&)>(inc);
  overload<Result<Version>(const Version&, Level)>(truncate);
  overload<optional<Level>(const Version&, const Version&)>(diff);
  only<Result<Version>(Text, Options)>(coerce);
  assert(*inc(Version(1, 2, 3), Level::minor) == Version(1, 3, 0));
  assert(*inc(Version(1, 2, 3), Level::prepatch, {"rc", Base::one}) == "1.2.4-rc.1"_version);
  assert(*coerce("tool 2.1") == Version(2, 1, 0));
}

void comparators() {
  using enum Operator;
  static_assert(count_from_zero(any, less, less_equal, equal, greater_equal, greater));
  static_assert(std::is_same_v<ComparatorSet, vector<Comparator>>);
  only<Result<Comparator>(Text, Options)>(&Comparator::parse);
  member<Operator() const>(&Comparator::op);
  member<const Version&() const>(&Comparator::version);
  member<bool(const Version&) const>(&Comparator::contains);
  member<string() const>(&Comparator::to_string);
  const Comparator below(less, Version(2, 0, 0));
  assert(below == *Comparator::parse("<2.0.0") && Comparator().op() == any);
  assert(streamed(below) == "<2.0.0" && fmt::format("{}", below) == "<2.0.0");
  assert(std::hash<Comparator>()(below) == std::hash<Comparator>()(*Comparator::parse("< 2.0.0")));
  assert(intersects(below, Comparator()));
}

void ranges() {
  only<Result<Range>(Text, Options)>(&Range::parse);
  member<bool(const Version&) const>(&Range::contains);
  member<vector<ComparatorSet>() const>(&Range::sets);
  member<Options() const>(&Range::options);
  member<string() const>(&Range::to_string);
  only<bool(Text, Text, Options)>(satisfies);
  assert(Range().contains(Version()) && range("^1").contains(Version(1, 2, 3)));
  assert(range("^1") == range("1.x") && satisfies("1.2.3", "^1"));
  assert(streamed(range("^1")) == ">=1.0.0 <2.0.0-0" &&
         fmt::format("{}", range(">1")) == ">=2.0.0");
  assert(std::hash<Range>()(range("^1")) == std::hash<Range>()(range("1.x")));
}

void version_index() {
  member<optional<Version>(const Range&) const>(&VersionIndex::max_satisfying);
  member<optional<Version>(const Range&) const>(&VersionIndex::min_satisfying);
  member<vector<Version>(const Range&) const>(&VersionIndex::all_satisfying);
  const VersionIndex known({Version(1, 0, 0), Version(1, 1, 0), Version(2, 0, 0)});
  assert(known.max_satisfying(range("^1")) == Version(1, 1, 0));
}

void sets() {
  static_assert(count_from_zero(Side::below, Side::above));
  member<Comparator>(&Bounds::lower);
  member<Comparator>(&Bounds::upper);
  only<bool(const Range&)>(is_empty);
  overload<bool(const Range&, const Range&)>(intersects);
  overload<bool(const Comparator&, const Comparator&, Options)>(intersects);
  overload<bool(const Range&, const Range&)>(subset);
  only<bool(const Range&, const Range&)>(equivalent);
  only<optional<Version>(const Range&, const Range&)>(intersects_witness);
  only<optional<Version>(const Range&, const Range&)>(subset_witness);
  only<optional<Version>(const Range&, const Range&)>(equivalent_witness);
  overload<optional<Version>(const Range&)>(min_version);
  only<optional<Bounds>(const Range&)>(bounds);
  overload<bool(const Version&, const Range&)>(gtr);
  overload<bool(const Version&, const Range&)>(ltr);
  overload<bool(const Version&, const Range&, Side)>(outside);
  only<string(const Range&)>(normalize);
  only<Result<Range>(const Range&, const Range&)>(intersection);
  only<Result<Range>(const Range&, const Range&)>(union_of);
  only<Result<Range>(const Range&, const Range&)>(difference);
  only<Result<Range>(const vector<Range>&)>(intersection_of_all);
  only<Result<Range>(const vector<Range>&)>(union_of_all);
  only<vector<size_t>(const vector<Range>&)>(conflict_among);
  const auto [lower, upper] = *bounds(range("1.0.0 - 2.0.0"));
  assert(lower.to_string() == ">=1.0.0" && upper.to_string() == "<=2.0.0");
}

void signatures_on_text() {
  only<Result<Version>(Text, Options)>(parse);
  only<Result<vector<Version>>(const Texts&, Options)>(parse_all);
  only<Result<string>(Text, Options)>(valid);
  only<Result<string>(Text, Options)>(clean);
  only<Result<uint64_t>(Text, Options)>(major);
  only<Result<uint64_t>(Text, Options)>(minor);
  only<Result<uint64_t>(Text, Options)>(patch);
  only<Result<Texts>(Text, Options)>(prerelease);
  overload<Result<Version>(Text, Level, const PrereleaseName&, Options)>(inc);
  overload<Result<Version>(Text, Level, Options)>(truncate);
  overload<Result<optional<Level>>(Text, Text, Options)>(diff);
  only<Result<int>(Text, Text, Options)>(compare);
  only<Result<int>(Text, Text, Options)>(rcompare);
  overload<Result<int>(Text, Text, Options)>(compare_build);
  only<int(Text, Text)>(compare_identifiers);
  only<Result<bool>(Text, Text, Options)>(gt);
  only<Result<bool>(Text, Text, Options)>(gte);
  only<Result<bool>(Text, Text, Options)>(lt);
  only<Result<bool>(Text, Text, Options)>(lte);
  only<Result<bool>(Text, Text, Options)>(eq);
  only<Result<bool>(Text, Text, Options)>(neq);
  only<Result<bool>(Text, Text, Text, Options)>(cmp);
  overload<Result<Texts>(Texts, Options)>(sort);
  overload<Result<Texts>(Texts, Options)>(rsort);
  only<Result<string>(Text, Options)>(valid_range);
  only<Result<vector<Texts>>(Text, Options)>(to_comparators);
  only<Result<optional<string>>(const Texts&, Text, Options)>(max_satisfying);
  only<Result<optional<string>>(const Texts&, Text, Options)>(min_satisfying);
  only<Result<string>(const Texts&, Text, Options)>(simplify_range);
  overload<Result<bool>(Text, Text, Options)>(intersects);
  overload<Result<bool>(Text, Text, Options)>(subset);
  overload<Result<optional<Version>>(Text, Options)>(min_version);
  overload<Result<bool>(Text, Text, Options)>(gtr);
  overload<Result<bool>(Text, Text, Options)>(ltr);
  overload<Result<bool>(Text, Text, Side, Options)>(outside);
}

// These calls leave out each argument that has a default.

void calls_on_one_version() {
  assert(*parse("1.2.3") == Version(1, 2, 3) && parse_all({"1.2.3"})->size() == 1);
  assert(*valid("v1.2.3") == "1.2.3" && *clean(" =v1.2.3") == "1.2.3");
  assert(*major("1.2.3") == 1 && *minor("1.2.3") == 2 && *patch("1.2.3") == 3);
  assert((*prerelease("1.2.3-rc.1") == Texts{"rc", "1"}));
  assert(*inc("1.2.3", Level::major) == Version(2, 0, 0));
  assert(*truncate("1.2.3", Level::minor) == Version(1, 2, 0));
}

void calls_on_several_versions() {
  assert(*diff("1.2.3", "1.3.0") == Level::minor);
  assert(*compare("1.0.0", "2.0.0") == -1 && *rcompare("1.0.0", "2.0.0") == 1);
  assert(*compare_build("1.0.0+a", "1.0.0+b") == -1 && *cmp("1.0.0", "<", "2.0.0"));
  assert(*gt("2.0.0", "1.0.0") && *gte("2.0.0", "1.0.0") && *neq("2.0.0", "1.0.0"));
  assert(*lt("1.0.0", "2.0.0") && *lte("1.0.0", "2.0.0") && *eq("1.0.0", "v1.0.0"));
  assert(sort(Texts{"2.0.0", "1.0.0"})->front() == "1.0.0");
  assert(rsort(Texts{"1.0.0", "2.0.0"})->front() == "2.0.0");
}

void calls_on_ranges() {
  const Texts list = {"1.0.0", "1.1.0"};
  assert(*valid_range(">1") == ">=2.0.0" && to_comparators("1 || 2")->size() == 2);
  assert(*max_satisfying(list, "^1") == "1.1.0" && *min_satisfying(list, "^1") == "1.0.0");
  assert(*simplify_range(list, "1.0.0 || 1.1.0") == "*");
  assert(*intersects("1", "1.2") && *subset("1.2", "1") && *min_version(">1") == Version(2, 0, 0));
  assert(*gtr("2.0.0", "1") && *ltr("0.1.0", "1") && *outside("2.0.0", "1", Side::above));
}

void texts() {
  only<string(Text)>(printable);
  only<string(Text)>(quote);
  only<Text(Text)>(trim);
}

void trees() {
  static_assert(count_from_zero(Grammar::bnf, Grammar::strict, Grammar::loose));
  member<size_t>(&Span::offset);
  member<size_t>(&Span::length);
  member<Text(Text) const>(&Span::in);
  member<string>(&ParseNode::rule);
  member<Span>(&ParseNode::span);
  member<vector<ParseNode>>(&ParseNode::children);
  only<Result<ParseNode>(Text, Grammar)>(parse_tree);
  only<Result<bool>(Text)>(in_bnf);
  assert((parse_tree("^1")->rule == "range-set" && parse_tree("^1")->span == Span{0, 2}));
}

void updates() {
  static_assert(count_from_zero(Strategy::bump, Strategy::replace, Strategy::widen));
  only<Result<Strategy>(Text)>(parse_strategy);
  only<Text(Text)>(without_prefix);
  overload<Result<string>(Text, const Version&, Strategy, Options)>(update);
  overload<Result<string>(Text, Text, Strategy, Options)>(update);
  assert(*update("^1.2.3", "1.4.0") == "^1.4.0" && *update("^1.2.3", Version(1, 4, 0)) == "^1.4.0");
}

void explanations() {
  using E = Explanation;
  static_assert(count_from_zero(E::NoteKind::matches_nothing, E::NoteKind::covered,
                                E::NoteKind::folded, E::NoteKind::missing_spaces,
                                E::NoteKind::dropped_word, E::NoteKind::idle_bound));
  static_assert(count_from_zero(E::Cause::comparator, E::Cause::prerelease_rule, E::Cause::folded,
                                E::Cause::dropped));
  member<Span>(&E::Piece::span);
  member<string>(&E::Piece::text);
  member<string>(&E::Piece::rule);
  member<ComparatorSet>(&E::Piece::comparators);
  member<bool>(&E::Piece::dropped);
  member<Span>(&E::Alternative::span);
  member<string>(&E::Alternative::text);
  member<vector<E::Piece>>(&E::Alternative::pieces);
  member<E::NoteKind>(&E::Note::kind);
  member<Span>(&E::Note::span);
  member<string>(&E::Note::message);
  member<size_t>(&E::Obstacle::alternative);
  member<E::Cause>(&E::Obstacle::cause);
  member<optional<Comparator>>(&E::Obstacle::comparator);
  member<string>(&E::Obstacle::message);
  member<Version>(&E::Verdict::version);
  member<optional<size_t>>(&E::Verdict::admitted_by);
  member<vector<E::Obstacle>>(&E::Verdict::obstacles);
  member<Range>(&E::range);
  member<vector<E::Alternative>>(&E::alternatives);
  member<vector<E::Note>>(&E::notes);
  member<vector<E::Verdict>>(&E::verdicts);
  only<Result<Explanation>(Text, const vector<Version>&, Options)>(explain);
  assert(explain("^1")->alternatives.at(0).pieces.at(0).rule == "caret");
}

void advisories() {
  using Kind = OsvAffected::Kind;
  using Type = OsvAffected::Type;
  static_assert(count_from_zero(Kind::introduced, Kind::fixed, Kind::last_affected, Kind::limit));
  static_assert(count_from_zero(Type::semver, Type::ecosystem, Type::git));
  member<Kind>(&OsvAffected::Event::kind);
  member<string>(&OsvAffected::Event::version);
  member<Type>(&OsvAffected::Timeline::type);
  member<vector<OsvAffected::Event>>(&OsvAffected::Timeline::events);
  member<vector<OsvAffected::Timeline>>(&OsvAffected::ranges);
  member<Texts>(&OsvAffected::versions);
  overload<Text(Kind)>(to_string);
  only<Result<Range>(Text)>(from_vers);
  only<Result<Range>(Text)>(from_github);
  only<Result<Range>(const OsvAffected&)>(from_osv);
  only<Range(const vector<Range>&)>(merge_advisories);
  only<string(const Range&)>(to_vers);
  only<OsvAffected(const Range&)>(to_osv);
  only<string(const Range&)>(to_osv_json);
  only<vector<Bounds>(const Range&)>(intervals);
  const OsvAffected entry{{{Type::semver, {{Kind::introduced, "1.0.0"}, {Kind::fixed, "1.2.3"}}}},
                          {"2.0.0"}};
  assert(to_vers(*from_osv(entry)) == "vers:npm/>=1.0.0|<1.2.3|2.0.0");
}

}  // namespace

int main() {
  for (const auto check :
       {constants, options, errors, results, versions, releases, comparators, ranges, version_index,
        sets, signatures_on_text, calls_on_one_version, calls_on_several_versions, calls_on_ranges,
        texts, trees, updates, explanations, advisories}) {
    check();
  }
}
