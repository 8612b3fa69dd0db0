// https://ossf.github.io/osv-schema/#evaluation

#include <algorithm>
#include <array>
#include <optional>

#include "advisory/draft.hpp"
#include "advisory/intervals.hpp"
#include "support/messages.hpp"

namespace semrange {
namespace notation {
namespace {

using Kind = OsvAffected::Kind;
using Timeline = OsvAffected::Timeline;

struct Event {
  Kind kind;
  Version version;
};

std::string indexed(const char* field, std::size_t index) {
  return field + ('[' + std::to_string(index) + ']');
}

Error inside(const std::string& field, Error error) {
  error.message = field + ": " + error.message;
  return error;
}

bool has(const Timeline& timeline, Kind kind) {
  return std::any_of(timeline.events.begin(), timeline.events.end(),
                     [&](const OsvAffected::Event& event) { return event.kind == kind; });
}

/// The events in order, and the upper bound that the limits set.
struct Sorted {
  std::vector<Event> events;
  Comparator limit;
};

Result<Sorted> sorted(const Timeline& timeline, std::size_t index) {
  if (!has(timeline, Kind::introduced) ||
      (has(timeline, Kind::fixed) && has(timeline, Kind::last_affected))) {
    return detail::malformed(
        0, indexed("ranges", index) +
               (has(timeline, Kind::introduced)
                    ? ".events: there may be 'fixed' or 'last_affected', but not both"
                    : ".events: there must be an 'introduced'"));
  }
  Sorted all;
  all.events.reserve(timeline.events.size());
  std::optional<Comparator> limit;
  for (std::size_t i = 0; i < timeline.events.size(); ++i) {
    const auto& [kind, text] = timeline.events[i];
    if (kind == Kind::limit && text.find('*') != std::string::npos) {
      limit = Comparator();
      continue;
    }
    const Result<Version> version =
        kind == Kind::introduced && text == "0" ? detail::earliest_of({}) : Version::parse(text);
    if (!version) {
      return inside(
          indexed("ranges", index) + indexed(".events", i) + '.' + std::string(to_string(kind)),
          version.error());
    }
    if (kind != Kind::limit) {
      all.events.push_back({kind, *version});
    } else if (const Comparator next(Operator::less, *version);
               !limit || ends_before(*limit, next)) {
      limit = next;
    }
  }
  all.limit = limit.value_or(Comparator());
  std::sort(all.events.begin(), all.events.end(),
            [](const Event& a, const Event& b) { return a.version < b.version; });
  return all;
}

/// At one version an open interval closes first, and otherwise one opens first. So the events
/// there are counted, and their order in the list plays no part.
void add_intervals(const Sorted& timeline, std::size_t index, Draft& draft) {
  const auto doubt = [&](const char* subject, const Version& version, const char* fault) {
    draft.doubts.push_back(indexed("ranges", index) + ": " + subject + version.to_string() + fault +
                           "; correct the events");
  };
  const auto add = [&](const Version& introduced, const Comparator& upper) {
    draft.intervals.push_back(
        overlap({{Operator::greater_equal, introduced}, upper}, {{}, timeline.limit}));
    if (matches_nothing(draft.intervals.back())) {
      doubt("the interval from ", introduced, " matches no version");
    }
  };
  const auto is_opening = [](const Event& event) { return event.kind == Kind::introduced; };
  const Version* introduced = nullptr;
  std::ptrdiff_t open = 0;
  for (auto first = timeline.events.begin(); first != timeline.events.end();) {
    const Version& version = first->version;
    const auto end = std::find_if(first, timeline.events.end(),
                                  [&](const Event& event) { return event.version != version; });
    const std::ptrdiff_t opening = std::count_if(first, end, is_opening);
    const std::ptrdiff_t closing = (end - first) - opening;
    introduced = open == 0 ? &version : introduced;
    if (closing > 0 && open + opening > 0) {
      const Kind kind = std::find_if_not(first, end, is_opening)->kind;
      add(*introduced, {kind == Kind::fixed ? Operator::less : Operator::less_equal, version});
      introduced = &version;
      // A repeated closing event must not end the interval that the next event is there to end.
      const bool is_awaited = open > 0 && end != timeline.events.end() && !is_opening(*end);
      open = opening > 0 && (open + opening > closing || is_awaited) ? 1 : 0;
    } else if (closing > 0) {
      doubt("the event at ", version, " has no effect, since no interval is open there");
    } else {
      open += opening;
    }
    first = end;
  }
  if (open > 0) {
    add(*introduced, {});
  }
}

/// Only a `fixed` event names a fix. A `limit` ends an interval too, but fixes nothing.
void add_fixes(const Sorted& timeline, Draft& draft) {
  for (const auto& [kind, version] : timeline.events) {
    if (kind == Kind::fixed) {
      draft.fixes.push_back(version);
    }
  }
}

Result<Draft> read_osv(const OsvAffected& affected) {
  Draft draft;
  bool has_range_of_versions = false;
  for (std::size_t i = 0; i < affected.ranges.size(); ++i) {
    if (affected.ranges[i].type != OsvAffected::Type::git) {
      const Result<Sorted> timeline = sorted(affected.ranges[i], i);
      if (!timeline) {
        return timeline.error();
      }
      add_intervals(*timeline, i, draft);
      add_fixes(*timeline, draft);
      has_range_of_versions = true;
    }
  }
  for (std::size_t i = 0; i < affected.versions.size(); ++i) {
    const Result<Version> version = Version::parse(affected.versions[i]);
    if (!version) {
      return inside(indexed("versions", i), version.error());
    }
    draft.intervals.push_back(bounds_of({Operator::equal, *version}));
  }
  if (!has_range_of_versions && affected.versions.empty()) {
    return detail::make_error(
        ErrorKind::invalid_argument, 0,
        affected.ranges.empty()
            ? "ranges: there are none, and no versions either"
            : "ranges: there are only GIT ranges, which say nothing about versions");
  }
  // A range of versions beside the commits tells the same story. A list may lack some versions.
  if (!has_range_of_versions && !affected.ranges.empty()) {
    draft.doubts.emplace_back(
        "ranges: there are only GIT ranges, so only the listed versions were used; compare the "
        "commits yourself, or add a SEMVER range");
  }
  return draft;
}

}  // namespace
}  // namespace notation

std::string_view to_string(OsvAffected::Kind kind) {
  constexpr std::array keys = {"introduced", "fixed", "last_affected", "limit"};
  return keys.at(static_cast<std::size_t>(kind));
}

Result<Range> from_osv(const OsvAffected& affected) {
  return notation::range_from(notation::read_osv(affected));
}

Result<Advisory> read_advisory(const OsvAffected& affected) {
  return notation::advisory_from(notation::read_osv(affected));
}

OsvAffected to_osv(const Range& range) {
  using Kind = OsvAffected::Kind;
  OsvAffected affected;
  for (const auto& [lower, upper] : intervals(range)) {
    std::vector<OsvAffected::Event>& events = affected.ranges.emplace_back().events;
    events.reserve(2);
    events.push_back(
        {Kind::introduced, lower.op() == Operator::any
                               ? "0"
                               : detail::without_build(detail::inclusive(lower).version())});
    if (upper.op() != Operator::any) {
      events.push_back({upper.op() == Operator::less ? Kind::fixed : Kind::last_affected,
                        detail::without_build(upper.version())});
    }
  }
  if (affected.ranges.empty()) {
    affected.ranges.push_back(
        {OsvAffected::Type::semver, {{Kind::introduced, "0"}, {Kind::fixed, "0.0.0-0"}}});
  }
  return affected;
}

// No character of a version needs an escape.
std::string to_osv_json(const Range& range) {
  std::string json = R"({"ranges":[)";
  for (const OsvAffected::Timeline& timeline : to_osv(range).ranges) {
    json += R"({"type":"SEMVER","events":[)";
    for (const auto& [kind, version] : timeline.events) {
      json.append("{\"").append(to_string(kind)).append("\":\"").append(version).append("\"},");
    }
    json.back() = ']';
    json += "},";
  }
  json.back() = ']';
  return json + '}';
}

}  // namespace semrange
