#include <semrange/semrange.h>

#include <array>
#include <cstdint>
#include <memory>

#include "helpers/allocator.hpp"
#include "helpers/common.hpp"

#ifndef _WIN32
#include "helpers/child.hpp"
#endif

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(c_out_of_memory)

using VersionHandle = std::unique_ptr<semrange_version, decltype(&semrange_version_free)>;
using RangeHandle = std::unique_ptr<semrange_range, decltype(&semrange_range_free)>;

/// Too long to lie inside a `Version`, so that each copy of it allocates.
constexpr std::string_view long_version = "1.2.3-a.prerelease.that.does.not.fit.inside.a.version+b";

const std::string exhausted = "null, error " + std::to_string(SEMRANGE_ERROR_SYSTEM);

VersionHandle version_handle(std::string_view text) {
  return {semrange_version_parse(text.data(), text.size(), 0, nullptr), semrange_version_free};
}

RangeHandle range_handle(std::string_view text) {
  return {semrange_range_parse(text.data(), text.size(), 0, nullptr), semrange_range_free};
}

// Each of these prints what a function returned, and frees it.

std::string taken(char* text) {
  const std::unique_ptr<char, decltype(&semrange_text_free)> owner(text, semrange_text_free);
  return text != nullptr ? text : "null";
}

std::string taken(semrange_version* version) {
  const VersionHandle owner(version, semrange_version_free);
  return taken(semrange_version_print(version, nullptr, nullptr));
}

std::string taken(semrange_range* range) {
  const RangeHandle owner(range, semrange_range_free);
  return taken(semrange_range_print(range, nullptr, nullptr));
}

struct Reply {
  std::string text;  ///< The result, and the kind of the error if there is one.
  bool has_run_out;
};

/// Calls a function while so many allocations fail, from the nth on.
template <class Call>
Reply reply_of(Call call, std::size_t nth = 1, std::size_t failures = 0) {
  semrange_error* error = nullptr;
  allocator.fail(nth, failures);
  auto* const result = call(&error);
  const bool has_run_out = allocator.recover();
  std::string text = taken(result);
  if (error != nullptr) {
    text += ", error " + std::to_string(error->kind);
    BOOST_TEST(!std::string_view(error->message).empty());
    BOOST_TEST(error->suggestion != nullptr);
  }
  semrange_error_free(error);
  return {text, has_run_out};
}

/// Fails each allocation of the call in turn, and so many after it. Gives how often the call
/// failed.
template <class Call>
int count_refusals(const std::string& right, Call call, std::size_t failures) {
  int refusals = 0;
  for (std::size_t nth = 1;; ++nth) {
    const auto [text, has_run_out] = reply_of(call, nth, failures);
    BOOST_TEST_REQUIRE((text == right || (has_run_out && text == exhausted)), text);
    if (!has_run_out) {
      return refusals;
    }
    refusals += text == exhausted ? 1 : 0;
  }
}

/// The call must answer rightly or give the error `system`, and must leak nothing.
template <class Call>
void check_each_failure(const std::string& right, Call call) {
  // The first call learns the shapes, so no later call runs ANTLR, which leaks when it fails.
  BOOST_TEST_REQUIRE(reply_of(call).text == right);
  for (const std::size_t failures : {std::size_t{1}, std::size_t{SIZE_MAX}}) {
    const std::size_t unfreed_before = allocator.unfreed;
    const int refusals = count_refusals(right, call, failures);
    const std::size_t leaks = allocator.unfreed - unfreed_before;
    BOOST_TEST(refusals > 0, right);
    BOOST_TEST(leaks == 0U, right << " leaks");
  }
}

#ifndef _WIN32
// It comes first, and each failure has a process of its own, so that ANTLR has learnt nothing yet.
BOOST_AUTO_TEST_CASE(after_a_failure_inside_antlr_the_next_call_answers) {
  const auto parse = [](semrange_error** error) {
    constexpr std::string_view text = "~>  v1.x.x+a junk <=  1.5";
    return semrange_range_parse(text.data(), text.size(), SEMRANGE_LOOSE, error);
  };
  const std::string right = ">=1.0.0 <2.0.0-0 <1.6.0-0";
  const auto recovers_from = [&](std::size_t nth) {
    return holds_in_child([&] {
      const auto [text, has_run_out] = reply_of(parse, nth, 1);
      Texts litter;  // It spoils the freed memory, so that a dangling pointer inside ANTLR shows.
      for (std::size_t i = 0; i < 4000; ++i) {
        litter.emplace_back(i % 200, '?');
      }
      return text == (has_run_out ? exhausted : right) && reply_of(parse).text == right;
    });
  };
  // The call allocates thousands of times.
  BOOST_TEST(holds_in_child([&] { return reply_of(parse, 2000, 1).has_run_out; }));
  for (std::size_t nth = 1; nth < 8000; nth += 17) {
    BOOST_TEST_REQUIRE(recovers_from(nth), nth);
  }
}
#endif

BOOST_AUTO_TEST_CASE(reading_and_printing_a_version) {
  check_each_failure(std::string(long_version), [](semrange_error** error) {
    return semrange_version_parse(long_version.data(), long_version.size(), 0, error);
  });
  const VersionHandle version = version_handle(long_version);
  check_each_failure(std::string(long_version), [&](semrange_error** error) {
    return semrange_version_print(version.get(), nullptr, error);
  });
}

BOOST_AUTO_TEST_CASE(reading_and_printing_a_range) {
  constexpr std::string_view text = "1.0.0 || 2.0.0 || 3.0.0 || 4.0.0 || ~5.1.0-rc.1";
  const std::string printed = "1.0.0||2.0.0||3.0.0||4.0.0||>=5.1.0-rc.1 <5.2.0-0";
  check_each_failure(printed, [&](semrange_error** error) {
    return semrange_range_parse(text.data(), text.size(), 0, error);
  });
  const RangeHandle range = range_handle(text);
  check_each_failure(printed, [&](semrange_error** error) {
    return semrange_range_print(range.get(), nullptr, error);
  });
  check_each_failure(std::string(text), [&](semrange_error** error) {
    return semrange_normalize(range.get(), nullptr, error);
  });
}

BOOST_AUTO_TEST_CASE(making_an_error) {
  check_each_failure(
      "null, error " + std::to_string(SEMRANGE_ERROR_SYNTAX),
      [](semrange_error** error) { return semrange_version_parse("1.x", 3, 0, error); });
}

BOOST_AUTO_TEST_CASE(combining_sets) {
  const RangeHandle a = range_handle("1.0.0 || 2.0.0 || 3.0.0 || 4.0.0 || 5.0.0");
  const RangeHandle b = range_handle(">=2.0.0");
  check_each_failure("1.0.0||>=2.0.0", [&](semrange_error** error) {
    return semrange_union(a.get(), b.get(), error);
  });
  check_each_failure("2.0.0||3.0.0||4.0.0||5.0.0", [&](semrange_error** error) {
    return semrange_intersection(a.get(), b.get(), error);
  });
  check_each_failure("1.0.0", [&](semrange_error** error) {
    return semrange_difference(a.get(), b.get(), error);
  });
  check_each_failure("1.0.0",
                     [&](semrange_error** error) { return semrange_min_version(a.get(), error); });
}

BOOST_AUTO_TEST_CASE(updating) {
  constexpr std::string_view text = "^1.2.3 || ^2.0.0";
  const VersionHandle version = version_handle("3.1.0");
  check_each_failure("^1.2.3 || ^2.0.0 || ^3.0.0", [&](semrange_error** error) {
    return semrange_update(text.data(), text.size(), version.get(), SEMRANGE_WIDEN, 0, nullptr,
                           error);
  });
}

BOOST_AUTO_TEST_CASE(reading_an_advisory_with_doubts) {
  constexpr std::string_view text = "<1.0.0 || >=3.0.0 <2.0.0";
  check_each_failure("<1.0.0", [&](semrange_error** error) {
    char* doubts = nullptr;
    semrange_range* range = semrange_read_advisory(text.data(), text.size(), &doubts, error);
    const bool has_both_or_neither = (range == nullptr) == (doubts == nullptr);
    semrange_text_free(doubts);
    return has_both_or_neither ? range : throw std::logic_error("a range without its doubts");
  });
}

BOOST_AUTO_TEST_CASE(reading_each_notation_of_advisories) {
  const auto check = [](auto* read, std::string_view text) {
    check_each_failure(">=1.0.0 <1.2.3", [&](semrange_error** error) {
      return read(text.data(), text.size(), error);
    });
  };
  check(semrange_from_vers, "vers:npm/>=1.0.0|<1.2.3");
  check(semrange_from_github, ">= 1.0.0, < 1.2.3");
  check(semrange_from_intervals, "[1.0.0,1.2.3)");
  const std::array<semrange_osv_event, 2> events = {
      {{0, SEMRANGE_OSV_INTRODUCED, "1.0.0", 5}, {0, SEMRANGE_OSV_FIXED, "1.2.3", 5}}};
  check_each_failure(">=1.0.0 <1.2.3", [&](semrange_error** error) {
    return semrange_from_osv(events.data(), events.size(), error);
  });
}

BOOST_AUTO_TEST_CASE(writing_each_notation_of_advisories) {
  const RangeHandle range = range_handle(">=1.0.0 <1.2.3");
  const auto check = [&](auto* write, const std::string& right) {
    check_each_failure(right,
                       [&](semrange_error** error) { return write(range.get(), nullptr, error); });
  };
  check(semrange_to_vers, "vers:npm/>=1.0.0|<1.2.3");
  check(semrange_to_github, ">= 1.0.0, < 1.2.3");
  check(semrange_to_osv,
        R"({"ranges":[{"type":"SEMVER","events":[{"introduced":"1.0.0"},{"fixed":"1.2.3"}]}]})");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test
