#include "semrange/functions.hpp"

#include <functional>

#include "support/results.hpp"

namespace semrange {
namespace {

using detail::when_valid;
using Texts = std::vector<std::string>;

template <class Better>
Result<std::optional<std::string>> best_satisfying(const Texts& texts, std::string_view range_text,
                                                   Options options, Better better) {
  return when_valid(
      [&](const Range& range) {
        std::optional<std::string> best_text;
        Version best;
        for (const std::string& text : texts) {
          const Result<Version> version = parse(text, options);
          if (version && range.contains(*version) && (!best_text || better(*version, best))) {
            best_text = text;
            best = *version;
          }
        }
        return best_text;
      },
      Range::parse(range_text, options));
}

std::vector<Texts> as_texts(const Range& range) {
  std::vector<Texts> sets;
  for (const ComparatorSet& set : range.sets()) {
    Texts& texts = sets.emplace_back();
    for (const Comparator& comparator : set) {
      texts.push_back(comparator.to_string());
    }
  }
  return sets;
}

}  // namespace

Result<std::string> valid_range(std::string_view range, Options options) {
  return when_valid(std::mem_fn(&Range::to_string), Range::parse(range, options));
}

Result<std::vector<Texts>> to_comparators(std::string_view range, Options options) {
  return when_valid(as_texts, Range::parse(range, options));
}

Result<std::optional<std::string>> max_satisfying(const Texts& versions, std::string_view range,
                                                  Options options) {
  return best_satisfying(versions, range, options, std::greater<>());
}

Result<std::optional<std::string>> min_satisfying(const Texts& versions, std::string_view range,
                                                  Options options) {
  return best_satisfying(versions, range, options, std::less<>());
}

Result<bool> intersects(std::string_view a, std::string_view b, Options options) {
  return when_valid([](const Range& x, const Range& y) { return intersects(x, y); },
                    Range::parse(a, options), Range::parse(b, options));
}

Result<bool> subset(std::string_view part, std::string_view whole, Options options) {
  return when_valid([](const Range& x, const Range& y) { return subset(x, y); },
                    Range::parse(part, options), Range::parse(whole, options));
}

Result<std::optional<Version>> min_version(std::string_view range, Options options) {
  return when_valid([](const Range& one) { return min_version(one); },
                    Range::parse(range, options));
}

Result<bool> gtr(std::string_view version, std::string_view range, Options options) {
  return outside(version, range, Side::above, options);
}

Result<bool> ltr(std::string_view version, std::string_view range, Options options) {
  return outside(version, range, Side::below, options);
}

Result<bool> outside(std::string_view version, std::string_view range, Side side, Options options) {
  return when_valid([&](const Version& x, const Range& y) { return outside(x, y, side); },
                    parse(version, options), Range::parse(range, options));
}

}  // namespace semrange
