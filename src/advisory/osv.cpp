// https://ossf.github.io/osv-schema/#evaluation

#include <algorithm>
#include <array>
#include <tuple>

#include "advisory/draft.hpp"
#include "support/messages.hpp"

namespace semrange {
namespace notation {
namespace {

using Kind = OsvAffected::Kind;
using Timeline = OsvAffected::Timeline;

struct Event {
  Kind kind;
  Version version;   ///< Its place among the events. That of `1.2` is 1.2.0.
  Comparator bound;  ///< For a partial version, the wider of its two meanings.
};

Result<Event> event_of(Kind kind, std::string_view text) {
  constexpr std::array operators = {Operator::greater_equal, Operator::less, Operator::less_equal,
                                    Operator::less};
  constexpr std::array signs = {">=", "<", "<=", "<"};
  const auto index = static_cast<std::size_t>(kind);
  const Result<Version> whole =
      kind == Kind::introduced && text == "0" ? detail::earliest_of({}) : Version::parse(text);
  if (whole) {
    return Event{kind, *whole, {operators.at(index), *whole}};
  }
  const Result<Version> filled = Version::parse(filled_in(text));
  Draft unused;
  const Result<Bounds> wide =
      filled ? read_bound(signs.at(index), text, text, unused) : whole.error();
  if (!wide) {
    return whole.error();
  }
  return Event{kind, *filled, kind == Kind::introduced ? wide->lower : wide->upper};
}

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

/// At one version an open interval closes first, and otherwise one opens first. So the events
/// there are counted, and their order in the list plays no part.
void add_intervals(std::vector<Event>& list, const Comparator& limit, std::size_t index,
                   Draft& draft) {
  // At each version, the widest opening event comes first and the widest closing event last.
  std::sort(list.begin(), list.end(), [](const Event& a, const Event& b) {
    return std::tie(a.version, a.kind, a.bound.version()) <
           std::tie(b.version, b.kind, b.bound.version());
  });
  const auto doubt = [&](const char* subject, const Version& version, const char* fault) {
    draft.doubts.push_back(indexed("ranges", index) + ": " + subject + version.to_string() + fault +
                           "; correct the events");
  };
  const auto add = [&](const Event& introduced, const Comparator& upper) {
    draft.intervals.push_back(overlap({introduced.bound, upper}, {{}, limit}));
    if (matches_nothing(draft.intervals.back())) {
      doubt("the interval from ", introduced.version, " matches no version");
    }
  };
  const auto is_opening = [](const Event& event) { return event.kind == Kind::introduced; };
  const Event* introduced = nullptr;
  std::ptrdiff_t open = 0;
  for (auto first = list.begin(); first != list.end();) {
    const Version& version = first->version;
    const auto end = std::find_if(first, list.end(),
                                  [&](const Event& event) { return event.version != version; });
    const std::ptrdiff_t opening = std::count_if(first, end, is_opening);
    const std::ptrdiff_t closing = (end - first) - opening;
    introduced = open == 0 ? &*first : introduced;
    if (closing > 0 && open + opening > 0) {
      add(*introduced, end[-1].bound);
      introduced = &*first;
      // A repeated closing event must not end the interval that the next event is there to end.
      const bool is_awaited = open > 0 && end != list.end() && !is_opening(*end);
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

/// Adds nothing, and gives the error, if a version cannot be read.
std::optional<Error> add_range(const Timeline& timeline, std::size_t index, Draft& draft) {
  std::vector<Event> events;
  std::optional<Version> limit;
  bool is_unlimited = false;
  for (std::size_t i = 0; i < timeline.events.size(); ++i) {
    const auto& [kind, text] = timeline.events[i];
    if (kind == Kind::limit && text.find('*') != std::string::npos) {
      is_unlimited = true;
    } else if (Result<Event> event = event_of(kind, text); !event) {
      return inside(
          indexed("ranges", index) + indexed(".events", i) + '.' + std::string(to_string(kind)),
          event.error());
    } else if (kind == Kind::limit) {
      limit = std::max(limit, std::optional(event->version));
    } else {
      events.push_back(*std::move(event));
    }
  }
  const Comparator end = limit && !is_unlimited ? Comparator(Operator::less, *limit) : Comparator();
  const std::size_t intervals = draft.intervals.size();
  const std::size_t doubts = draft.doubts.size();
  add_intervals(events, end, index, draft);
  for (Event& event : events) {
    // Only a `fixed` event names a fix. A `limit` ends an interval too, but fixes nothing.
    if (event.kind == Kind::fixed) {
      draft.fixes.push_back(event.version);
    }
    event.version = event.bound.version();
  }
  // From `1.2.3` to the last affected `1.2`, the events are in order only by their wider meanings.
  if (draft.doubts.size() > doubts) {
    draft.intervals.resize(intervals);
    draft.doubts.resize(doubts);
    add_intervals(events, end, index, draft);
  }
  return std::nullopt;
}

/// A list may have millions of versions, so they go straight into the union.
Range with_listed(const Range& range, const std::vector<std::string>& versions,
                  std::optional<Error>& unread) {
  Union all;
  all.add(range);
  all.reserve(versions.size());
  for (std::size_t i = 0; i < versions.size(); ++i) {
    const Result<Event> last = event_of(Kind::last_affected, versions[i]);
    if (last) {
      all.add({event_of(Kind::introduced, versions[i])->bound, last->bound});
    } else if (!unread) {
      unread = inside(indexed("versions", i), last.error());
    }
  }
  return all.as_range();
}

/// Leaves out each range and each listed version that cannot be read. `unread` tells of the first.
Result<Advisory> read_osv(const OsvAffected& affected, std::optional<Error>& unread) {
  Draft draft;
  bool has_range_of_versions = false;
  for (std::size_t i = 0; i < affected.ranges.size(); ++i) {
    const Timeline& timeline = affected.ranges[i];
    if (timeline.type == OsvAffected::Type::git) {
      continue;
    }
    if (!has(timeline, Kind::introduced) ||
        (has(timeline, Kind::fixed) && has(timeline, Kind::last_affected))) {
      return detail::malformed(
          0, indexed("ranges", i) +
                 (has(timeline, Kind::introduced)
                      ? ".events: there may be 'fixed' or 'last_affected', but not both"
                      : ".events: there must be an 'introduced'"));
    }
    const std::optional<Error> error = add_range(timeline, i, draft);
    unread = unread ? unread : error;
    has_range_of_versions = true;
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
  Advisory advisory = advisory_from(std::move(draft));
  if (!affected.versions.empty()) {
    advisory.range = with_listed(advisory.range, affected.versions, unread);
  }
  if (unread) {
    advisory.doubts.push_back(unread->message + "; check that version yourself");
  }
  return advisory;
}

}  // namespace
}  // namespace notation

std::string_view to_string(OsvAffected::Kind kind) {
  constexpr std::array keys = {"introduced", "fixed", "last_affected", "limit"};
  return keys.at(static_cast<std::size_t>(kind));
}

Result<Range> from_osv(const OsvAffected& affected) {
  std::optional<Error> unread;
  Result<Advisory> advisory = notation::read_osv(affected, unread);
  if (!advisory || unread) {
    return unread ? *unread : advisory.error();
  }
  return std::move(advisory).value().range;
}

Result<Advisory> read_advisory(const OsvAffected& affected) {
  std::optional<Error> unread;
  return notation::read_osv(affected, unread);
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
                               : detail::without_build(notation::inclusive(lower).version())});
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
