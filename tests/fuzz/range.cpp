#include "../helpers/uncached.hpp"
#include "fuzz.hpp"

namespace semrange::fuzz {

void check(std::string_view text, Options options) {
  const Result<Range> uncached = parse_uncached(text, options);
  for (int time = 0; time < 2; ++time) {
    const Result<Range> cached = Range::parse(text, options);
    require(cached.has_value() == uncached.has_value() &&
                (cached ? *cached == *uncached : cached.error() == uncached.error()),
            "cached and uncached agree");
    require(!cached || equivalent(*cached, *uncached), "their summaries agree");
  }
  if (!uncached) {
    const Error& error = uncached.error();
    check_error(error, text);
    require(error.suggestion.empty() || Range::parse(error.suggestion), "a suggestion is a range");
    return;
  }
  require(*Range::parse(uncached->to_string(), options) == *uncached, "a printed range reads back");
  const Version probe = coerce(text, {.include_prerelease = true, .rtl = true}).value_or({});
  const bool is_inside = uncached->contains(probe);
  require(satisfies(probe.to_string(), text, options) == is_inside, "satisfies agrees");
  require(explain(text, {probe}, options)->verdicts[0].admitted_by.has_value() == is_inside,
          "explain agrees");
}

}  // namespace semrange::fuzz
