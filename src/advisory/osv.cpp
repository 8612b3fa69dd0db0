// https://ossf.github.io/osv-schema/#evaluation

#include <algorithm>
#include <array>
#include <optional>

#include "advisory/intervals.hpp"
#include "support/messages.hpp"

namespace semrange {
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

/// Whether `a` lets fewer versions through than `b`, both being ceilings.
bool ends_before(const Comparator& a, const Comparator& b) {
  if (a.op() == Operator::any || b.op() == Operator::any) {
    return a.op() != Operator::any;
  }
  return a.version() == b.version() ? a.op() < b.op() : a.version() < b.version();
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
void add_intervals(const Sorted& timeline, std::vector<Bounds>& all) {
  const auto add = [&](const Version& introduced, const Comparator& upper) {
    all.push_back({{Operator::greater_equal, introduced},
                   ends_before(timeline.limit, upper) ? timeline.limit : upper});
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
    } else {
      open += opening;
    }
    first = end;
  }
  if (open > 0) {
    add(*introduced, {});
  }
}

}  // namespace

std::string_view to_string(Kind kind) {
  constexpr std::array keys = {"introduced", "fixed", "last_affected", "limit"};
  return keys.at(static_cast<std::size_t>(kind));
}

Result<Range> from_osv(const OsvAffected& affected) {
  std::vector<Bounds> all;
  bool has_versions = !affected.versions.empty();
  for (std::size_t i = 0; i < affected.ranges.size(); ++i) {
    if (affected.ranges[i].type != OsvAffected::Type::git) {
      const Result<Sorted> timeline = sorted(affected.ranges[i], i);
      if (!timeline) {
        return timeline.error();
      }
      add_intervals(*timeline, all);
      has_versions = true;
    }
  }
  for (std::size_t i = 0; i < affected.versions.size(); ++i) {
    const Result<Version> version = Version::parse(affected.versions[i]);
    if (!version) {
      return inside(indexed("versions", i), version.error());
    }
    all.push_back(detail::only(*version));
  }
  if (!has_versions) {
    return detail::make_error(
        ErrorKind::invalid_argument, 0,
        affected.ranges.empty()
            ? "ranges: there are none, and no versions either"
            : "ranges: there are only GIT ranges, which say nothing about versions");
  }
  return detail::range_of(all);
}

OsvAffected to_osv(const Range& range) {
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
  for (const Timeline& timeline : to_osv(range).ranges) {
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
