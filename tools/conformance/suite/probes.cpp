#include "conformance/suite/probes.hpp"

#include "semrange/range.hpp"
#include "version/parts.hpp"

namespace semrange::tools {
namespace {

using detail::Numbers;

std::string dotted(const Numbers& numbers) { return detail::make_version(numbers).to_string(); }

/// Before 2.0.0 comes 1.999.999, which is near enough and easy to read. Before 0.0.0 comes itself.
Numbers before(Numbers numbers) {
  if (numbers == Numbers{}) {
    return numbers;
  }
  std::size_t place = numbers.size() - 1;
  for (; numbers[place] == 0; --place) {
    numbers[place] = 999;
  }
  --numbers[place];
  return numbers;
}

/// `beta.4` gives `beta.3`.
std::string prerelease_before(std::string prerelease) {
  const bool can_step = prerelease.back() > '0' && prerelease.back() <= '9';
  prerelease.back() = static_cast<char>(prerelease.back() - 1);
  return can_step ? prerelease : "0";
}

/// The versions on the two sides of the place just before `bound`, or just after it.
CaseWriter::Texts around(const Version& bound, bool is_after, Options options) {
  const Numbers& numbers = detail::numbers_of(bound);
  const std::string release = dotted(numbers);
  const std::string itself = detail::without_build(bound);
  if (is_after) {
    const std::string next = dotted(detail::bumped(numbers, 2));
    return {itself, bound.is_prerelease()        ? itself + ".0"
                    : options.include_prerelease ? next + "-0"
                                                 : next};
  }
  if (bound.is_prerelease() && bound.prerelease() != "0") {
    return {release + '-' + prerelease_before(std::string(bound.prerelease())), itself};
  }
  if (!options.include_prerelease) {
    return {dotted(before(numbers)), release};
  }
  return {bound.is_prerelease() ? dotted(before(numbers)) : release + "-z", itself};
}

ComparatorSet comparators_in(const std::string& range, Options options) {
  ComparatorSet all;
  for (const ComparatorSet& set : Range::parse(range, options).value().sets()) {
    all.insert(all.end(), set.begin(), set.end());
  }
  return all;
}

CaseWriter::Texts at_bounds(const std::string& range, Options options) {
  CaseWriter::Texts versions;
  const auto add = [&](const CaseWriter::Texts& more) {
    versions.insert(versions.end(), more.begin(), more.end());
  };
  for (const Comparator& comparator : comparators_in(range, options)) {
    const Operator op = comparator.op();
    if (op == Operator::any) {
      add({options.include_prerelease ? "0.0.0-0" : "0.0.0", "7.8.9"});
      continue;
    }
    if (op != Operator::less_equal && op != Operator::greater) {
      add(around(comparator.version(), false, options));
    }
    if (op != Operator::less && op != Operator::greater_equal) {
      add(around(comparator.version(), true, options));
    }
  }
  return versions;
}

}  // namespace

void probe_bounds(const CaseWriter& writer, const SuiteRule& rule, const std::string& range) {
  writer.satisfies(rule, range, at_bounds(range, writer.options()));
}

void probe_bounds(const CaseWriter& writer, const std::string& piece) {
  writer.satisfies(piece, at_bounds(piece, writer.options()));
}

void probe_fully(const CaseWriter& writer, const std::string& piece) {
  probe_bounds(writer, piece);
  const Options options = writer.options();
  const ComparatorSet comparators = comparators_in(piece, options);
  if (const Operator op = comparators[0].op(); comparators.size() == 1 && op != Operator::equal) {
    const std::string least = options.include_prerelease ? "0.0.0-0" : "0.0.0";
    writer.satisfies(piece, {op > Operator::equal ? "999.0.0" : least});
  }
  for (const Comparator& comparator : options.include_prerelease ? ComparatorSet() : comparators) {
    const Version& bound = comparator.version();
    const std::string release = dotted(detail::numbers_of(bound));
    if (bound.prerelease() == "0" && comparator.op() == Operator::less) {
      // Only a second comparator lets the `-0` show. The specification has none; npm 7 does.
      if (piece.find(" - ") == std::string::npos) {
        const std::string earliest = release + "-0";
        writer.in("npm").satisfies(
            {"end-dash-zero",
             "An upper bound that npm works out ends in `-0`, so it shuts out the prereleases of "
             "that bound, even if another comparator names them."},
            std::string(piece).append(" >=").append(earliest), {earliest});
      }
    } else if (bound.is_prerelease()) {
      writer.satisfies(piece, {release});
    } else if (comparator.op() != Operator::less_equal && comparator.op() != Operator::greater) {
      writer.satisfies(piece, {release + "-z"});
    }
  }
}

}  // namespace semrange::tools
