#pragma once

// Each work prepares what is not timed, and returns one pass over its input. A pass hands every
// answer to `use`, so the code that is timed is the code whose answers are checked.

#include <functional>
#include <semrange/semrange.hpp>
#include <thread>

#include "inputs.hpp"
#include "range/builder.hpp"

namespace semrange::bench {

inline std::vector<Version> parse_versions(const Texts& texts) {
  std::vector<Version> versions;
  versions.reserve(texts.size());
  for (const std::string& text : texts) {
    versions.push_back(Version::parse(text).value());
  }
  return versions;
}

template <class Parse>
auto parsing(const Texts& texts, Parse parse) {
  return [&texts, parse](auto use) {
    for (const std::string& text : texts) {
      use(parse(text));
    }
  };
}

inline auto satisfying(const Inputs& in) {
  return [&in](auto use) {
    for (const auto& [range, version] : in.locked) {
      use(satisfies(version, range));
    }
  };
}

template <class Set = Range>
auto containing(const Inputs& in) {
  std::vector<std::pair<Set, Version>> pairs;
  for (const auto& [range, version] : in.locked) {
    pairs.emplace_back(Range::parse(range).value(), Version::parse(version).value());
  }
  return [pairs = std::move(pairs)](auto use) {
    for (const auto& [range, version] : pairs) {
      use(range.contains(version));
    }
  };
}

inline auto sorting(const Inputs& in) {
  return [&in](auto use) {
    for (const Version& version : sort(parse_versions(in.versions))) {
      use(version);
    }
  };
}

inline auto picking(const Inputs& in) {
  return [&in](auto use) {
    for (const Package& package : in.packages) {
      const VersionIndex index(parse_versions(package.versions));
      for (const std::string& range : package.ranges) {
        const Result<Range> parsed = Range::parse(range);
        use(index.max_satisfying(*parsed));
      }
    }
  };
}

/// Each range of a package, with the next one. Each is made a `Set` beforehand.
template <class Set = Range, class Ask>
auto pairing(const Inputs& in, Ask ask) {
  std::vector<std::vector<Set>> packages;
  for (const Package& package : in.packages) {
    std::vector<Set>& ranges = packages.emplace_back();
    for (const std::string& range : package.ranges) {
      ranges.emplace_back(Range::parse(range).value());
    }
  }
  return [packages = std::move(packages), ask](auto use) {
    for (const std::vector<Set>& ranges : packages) {
      for (std::size_t i = 1; i < ranges.size(); ++i) {
        use(ask(ranges[i - 1], ranges[i]));
      }
    }
  };
}

/// Each locked range, to the version that was locked for the next one.
inline auto updating(const Inputs& in, Strategy strategy) {
  return [&in, strategy](auto use) {
    for (std::size_t i = 1; i < in.locked.size(); ++i) {
      use(update(in.locked[i - 1].first, in.locked[i].second, strategy));
    }
  };
}

inline Range as_advisory(const std::string& range) {
  return *Range::parse(range, {.include_prerelease = true});
}

/// Each locked range, written in another notation beforehand.
template <class Write, class Read>
auto reading(const Inputs& in, Write write, Read read) {
  std::vector<decltype(write(Range()))> written;
  for (const auto& [range, version] : in.locked) {
    written.push_back(write(as_advisory(range)));
  }
  return [written = std::move(written), read](auto use) {
    for (const auto& one : written) {
      use(read(one));
    }
  };
}

template <class Ask>
auto on_locked_ranges(const Inputs& in, Ask ask) {
  return [&in, ask](auto use) {
    for (const auto& [range, version] : in.locked) {
      use(ask(range));
    }
  };
}

/// Starts and joins threads, each of which parses its own `count` ranges.
inline auto starting_threads(const Inputs& in, std::size_t count) {
  return [&in, count](auto use) {
    constexpr std::size_t threads = 200;
    for (std::size_t thread = 0; thread < threads; ++thread) {
      bool all_valid = true;
      std::thread([&] {
        for (std::size_t i = thread * count; i < (thread + 1) * count; ++i) {
          all_valid = Range::parse(in.ranges[i % in.ranges.size()]).has_value() && all_valid;
        }
      }).join();
      use(all_valid);
    }
  };
}

/// How a work is timed.
struct Timing {
  bool is_cold = false;  ///< One pass, with none before it.
  int threads = 1;
  double seconds = 0.2;
  int repetitions = 1;
};

/// Calls `run` on the pass and the timing of the work with that name. False if there is none.
template <class Run>
bool with_work(const std::string& name, const Inputs& in, Run run) {
  const auto version = [](const std::string& text) { return Version::parse(text); };
  const auto range = [](const std::string& text) { return Range::parse(text); };
  const auto uncached = [](const std::string& text) {
    return detail::build_uncached(text, {}).range;
  };
  const auto meet = [](const Range& a, const Range& b) { return intersects(a, b); };
  const auto within = [](const Range& a, const Range& b) { return subset(a, b); };
  const auto same = [](const Range& a, const Range& b) { return equivalent(a, b); };
  const auto sets_meet = [](const VersionSet& a, const VersionSet& b) { return intersects(a, b); };
  const auto sets_within = [](const VersionSet& a, const VersionSet& b) { return subset(a, b); };
  const auto complement = [](const VersionSet& a, const VersionSet& /*b*/) { return ~a; };
  const auto as_vers = [](const std::string& text) { return to_vers(as_advisory(text)); };
  const auto as_osv = [](const std::string& text) { return to_osv(as_advisory(text)); };
  const auto ranges = [&] { return parsing(in.ranges, range); };
  // On a shared machine, two cores are seldom quiet together for long.
  const auto briefly_on = [](int threads) {
    return Timing{.threads = threads, .seconds = 0.02, .repetitions = 10};
  };
  const auto is = [&](const char* work, auto prepare, Timing timing = {}) {
    if (name == work) {
      run(prepare(), timing);
    }
    return name == work;
  };
  return is("version", [&] { return parsing(in.versions, version); }) ||  //
         is("range", ranges) || is("thread", ranges, briefly_on(1)) ||
         is("threads", ranges, briefly_on(2)) ||
         is("uncached", [&] { return parsing(in.ranges, uncached); }) ||
         is("cold", [&] { return parsing(in.distinct_ranges, range); }, {.is_cold = true}) ||
         is("shapes", [&] { return parsing(in.new_shapes, range); }) ||
         is("uncached-shapes", [&] { return parsing(in.new_shapes, uncached); }) ||
         is("satisfies", [&] { return satisfying(in); }) ||
         is("contains", [&] { return containing(in); }) ||
         is("sort", [&] { return sorting(in); }) ||  //
         is("max", [&] { return picking(in); }) ||
         is("intersects", [&] { return pairing(in, meet); }) ||
         is("subset", [&] { return pairing(in, within); }) ||
         is("union", [&] { return pairing(in, union_of); }) ||
         is("intersection", [&] { return pairing(in, intersection); }) ||
         is("difference", [&] { return pairing(in, difference); }) ||
         is("equivalent", [&] { return pairing(in, same); }) ||
         is("set-contains", [&] { return containing<VersionSet>(in); }) ||
         is("set-intersects", [&] { return pairing<VersionSet>(in, sets_meet); }) ||
         is("set-subset", [&] { return pairing<VersionSet>(in, sets_within); }) ||
         is("set-equivalent", [&] { return pairing<VersionSet>(in, std::equal_to<>()); }) ||
         is("set-union", [&] { return pairing<VersionSet>(in, std::bit_or<>()); }) ||
         is("set-intersection", [&] { return pairing<VersionSet>(in, std::bit_and<>()); }) ||
         is("set-difference", [&] { return pairing<VersionSet>(in, std::minus<>()); }) ||
         is("set-complement", [&] { return pairing<VersionSet>(in, complement); }) ||
         is("locked", [&] { return on_locked_ranges(in, range); }) ||
         is("bump", [&] { return updating(in, Strategy::bump); }) ||
         is("replace", [&] { return updating(in, Strategy::replace); }) ||
         is("widen", [&] { return updating(in, Strategy::widen); }) ||
         is("to-vers", [&] { return on_locked_ranges(in, as_vers); }) ||
         is("to-osv", [&] { return on_locked_ranges(in, as_osv); }) ||
         is("from-vers", [&] { return reading(in, to_vers, from_vers); }) ||
         is("from-osv", [&] { return reading(in, to_osv, from_osv); }) ||
         is("new-thread", [&] { return starting_threads(in, 100); }) ||
         is("empty-thread", [&] { return starting_threads(in, 0); });
}

}  // namespace semrange::bench
