#include <map>
#include <memory>

#include "c/boundary.hpp"
#include "range/packed.hpp"
#include "semrange/advisory.hpp"
#include "support/text.hpp"

using namespace semrange;
using namespace semrange::c;

namespace {

OsvAffected entry_of(std::span<const semrange_osv_event> events) {
  OsvAffected entry;
  std::map<std::size_t, OsvAffected::Timeline> ranges;
  for (const semrange_osv_event& event : events) {
    std::string version(text_of(event.version, event.version_length));
    if (event.kind == SEMRANGE_OSV_VERSION) {
      entry.versions.push_back(std::move(version));
    } else if (event.kind >= SEMRANGE_OSV_INTRODUCED && event.kind <= SEMRANGE_OSV_LIMIT) {
      ranges[event.range].events.push_back(
          {static_cast<OsvAffected::Kind>(event.kind), std::move(version)});
    } else {
      refuse("there is no such kind of event");
    }
  }
  for (auto& [number, timeline] : ranges) {
    entry.ranges.push_back(std::move(timeline));
  }
  return entry;
}

/// Makes the caller's range, and a text of the doubts if there are any and the caller asks.
semrange_range* hand_over(Advisory advisory, char** doubts) {
  // C has no `other_reading`, so the versions that only that reading covers need a doubt.
  if (const auto& other = advisory.other_reading;
      other && !subset(detail::conjunction({*other}, detail::by_order), advisory.range)) {
    advisory.doubts.push_back("GitHub would read the wider " + quote(other->to_string()) +
                              "; write all three numbers");
  }
  auto range = std::make_unique<semrange_range>(semrange_range{std::move(advisory.range)});
  if (doubts != nullptr && !advisory.doubts.empty()) {
    *doubts = new_text(detail::join(advisory.doubts, "\n"), nullptr);
  }
  return range.release();
}

}  // namespace

semrange_range* semrange_read_advisory(const char* text, size_t length, char** doubts,
                                       semrange_error** error) {
  if (doubts != nullptr) {
    *doubts = nullptr;
  }
  return guarded(error,
                 [&] { return hand_over(checked(read_advisory(text_of(text, length))), doubts); });
}

semrange_range* semrange_from_vers(const char* text, size_t length, semrange_error** error) {
  return guarded(error,
                 [&] { return new semrange_range{checked(from_vers(text_of(text, length)))}; });
}

semrange_range* semrange_from_github(const char* text, size_t length, semrange_error** error) {
  return guarded(error,
                 [&] { return new semrange_range{checked(from_github(text_of(text, length)))}; });
}

semrange_range* semrange_from_intervals(const char* text, size_t length, semrange_error** error) {
  return guarded(
      error, [&] { return new semrange_range{checked(from_intervals(text_of(text, length)))}; });
}

semrange_range* semrange_from_osv(const semrange_osv_event* events, size_t count,
                                  semrange_error** error) {
  return guarded(error, [&] {
    return new semrange_range{checked(from_osv(entry_of(list_of(events, count))))};
  });
}

char* semrange_to_vers(const semrange_range* range, size_t* length, semrange_error** error) {
  return guarded(error, [&] { return new_text(to_vers(value_of(range)), length); });
}

char* semrange_to_github(const semrange_range* range, size_t* length, semrange_error** error) {
  return guarded(error,
                 [&] { return new_text(detail::join(to_github(value_of(range)), "\n"), length); });
}

char* semrange_to_osv(const semrange_range* range, size_t* length, semrange_error** error) {
  return guarded(error, [&] { return new_text(to_osv_json(value_of(range)), length); });
}
