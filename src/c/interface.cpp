#include "c/boundary.hpp"
#include "semrange/sets.hpp"
#include "semrange/update.hpp"

using namespace semrange;
using namespace semrange::c;

bool semrange_satisfies(const char* version, size_t version_length, const char* range,
                        size_t range_length, unsigned options) {
  return guarded(nullptr, [&] {
    return satisfies(text_of(version, version_length), text_of(range, range_length),
                     options_of(options));
  });
}

semrange_range* semrange_range_parse(const char* text, size_t length, unsigned options,
                                     semrange_error** error) {
  return guarded(error, [&] {
    return new semrange_range{checked(Range::parse(text_of(text, length), options_of(options)))};
  });
}

void semrange_range_free(semrange_range* range) { delete range; }

char* semrange_range_print(const semrange_range* range, size_t* length, semrange_error** error) {
  return guarded(error, [&] { return new_text(value_of(range).to_string(), length); });
}

char* semrange_normalize(const semrange_range* range, size_t* length, semrange_error** error) {
  return guarded(error, [&] { return new_text(normalize(value_of(range)), length); });
}

bool semrange_contains(const semrange_range* range, const semrange_version* version,
                       semrange_error** error) {
  return guarded(error, [&] { return value_of(range).contains(value_of(version)); });
}

ptrdiff_t semrange_max_satisfying(const semrange_range* range, semrange_version* const* versions,
                                  size_t count, semrange_error** error) {
  constexpr ptrdiff_t none = -1;
  const auto search = [&] {
    const Range& wanted = value_of(range);
    const auto list = list_of(versions, count);
    ptrdiff_t best = none;
    for (size_t i = 0; i < count; ++i) {
      const Version& version = value_of(list[i]);
      if (wanted.contains(version) && (best == none || versions[best]->value < version)) {
        best = static_cast<ptrdiff_t>(i);
      }
    }
    return best;
  };
  return guarded(error, search, none);
}

bool semrange_is_empty(const semrange_range* range, semrange_error** error) {
  return guarded(error, [&] { return is_empty(value_of(range)); });
}

bool semrange_intersects(const semrange_range* a, const semrange_range* b, semrange_error** error) {
  return guarded(error, [&] { return intersects(value_of(a), value_of(b)); });
}

bool semrange_subset(const semrange_range* part, const semrange_range* whole,
                     semrange_error** error) {
  return guarded(error, [&] { return subset(value_of(part), value_of(whole)); });
}

bool semrange_equivalent(const semrange_range* a, const semrange_range* b, semrange_error** error) {
  return guarded(error, [&] { return equivalent(value_of(a), value_of(b)); });
}

semrange_version* semrange_min_version(const semrange_range* range, semrange_error** error) {
  return guarded(error, [&] {
    const std::optional<Version> least = min_version(value_of(range));
    return least ? new semrange_version{*least} : nullptr;
  });
}

semrange_range* semrange_intersection(const semrange_range* a, const semrange_range* b,
                                      semrange_error** error) {
  return guarded(
      error, [&] { return new semrange_range{checked(intersection(value_of(a), value_of(b)))}; });
}

semrange_range* semrange_union(const semrange_range* a, const semrange_range* b,
                               semrange_error** error) {
  return guarded(error,
                 [&] { return new semrange_range{checked(union_of(value_of(a), value_of(b)))}; });
}

semrange_range* semrange_difference(const semrange_range* a, const semrange_range* b,
                                    semrange_error** error) {
  return guarded(error,
                 [&] { return new semrange_range{checked(difference(value_of(a), value_of(b)))}; });
}

char* semrange_update(const char* range, size_t range_length, const semrange_version* version,
                      int strategy, unsigned options, size_t* length, semrange_error** error) {
  return guarded(error, [&] {
    if (strategy < SEMRANGE_BUMP || strategy > SEMRANGE_WIDEN) {
      refuse("there is no such strategy");
    }
    return new_text(checked(update(text_of(range, range_length), value_of(version),
                                   static_cast<Strategy>(strategy), options_of(options))),
                    length);
  });
}
