// A process that can no longer run ANTLR may refuse a call, but never gives another answer.

#include <iostream>

#include "helpers/child.hpp"
#include "helpers/common.hpp"
#include "syntax/runtime.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(api_without_antlr)

constexpr auto refused = "refused";

template <class T, class Show>
std::string reply_to(const Result<T>& result, Show show) {
  if (result) {
    return show(*result);
  }
  const Error& error = result.error();
  return error.kind == ErrorKind::system ? refused : "try " + error.suggestion;
}

template <class T>
std::string reply_to(const Result<T>& result) {
  return reply_to(result, [](const T& value) { return shown(value); });
}

std::string as_advisory(std::string_view text) {
  return reply_to(read_advisory(text), [](const Advisory& advisory) {
    return shown(advisory.range) + " or " + shown(advisory.other_reading);
  });
}

std::string as_githubs(std::string_view text) { return reply_to(from_github(text)); }
std::string as_intervals(std::string_view text) { return reply_to(from_intervals(text)); }

std::string simplified(std::string_view text) {
  return reply_to(simplify_range({"0.1.0", "1.0.0", "1.1.0", "1.2.0", "2.0.0"}, text));
}

std::string widened(std::string_view text) {
  try {
    return reply_to(update(text, "3.1.0", Strategy::widen));
  } catch (const std::bad_alloc&) {
    return refused;
  }
}

struct Call {
  std::string (*function)(std::string_view);
  const char* text;
  const char* right;
};

const std::vector<Call> calls = {
    {as_advisory, "> 1.2", ">1.2.0 or >=1.3.0-0"},
    {as_advisory, "<1.2", "<1.2.0-0 or <1.2.0"},
    {as_advisory, ">= 1.0.0, < 1.2.3", ">=1.0.0 <1.2.3 or none"},
    {as_advisory, ">= 1.0.0, < 2.0.0beta", "try >= 1.0.0, < 2.0.0-beta"},
    {as_githubs, "> 1.2", ">1.2.0"},
    {as_intervals, "[1.0.0,1.2.3)", ">=1.0.0 <1.2.3"},
    {simplified, "1.0.0 || 1.1.0 || 1.2.0", "1.0.0 - 1.2.0"},
    {widened, "^1.2.3 || ^2.0.0", "^1.2.3 || ^2.0.0 || ^3.0.0"}};

/// Whether no call is answered wrongly. Those that are go to standard error.
bool are_right_or_refused() {
  bool all_are = true;
  for (const auto& [function, text, right] : calls) {
    if (const std::string reply = function(text); reply != right && reply != refused) {
      std::cerr << text << " gives " << reply << '\n';
      all_are = false;
    }
  }
  return all_are;
}

bool holds_without_antlr(const std::function<bool()>& check) {
  return holds_in_child_of_a_stuck_thread<syntax::RuntimeLock>(check);
}

// The shapes are learnt in child processes, so that no case learns them for another.

BOOST_AUTO_TEST_CASE(every_call_is_right_with_antlr) {
  for (const Call& call : calls) {
    BOOST_TEST(holds_in_child([&] { return call.function(call.text) == call.right; }), call.text);
  }
}

BOOST_AUTO_TEST_CASE(a_text_of_a_new_shape_gets_the_error_system) {
  BOOST_TEST(holds_in_child([] {
    return holds_without_antlr(
        [] { return as_advisory("~>    1.2.x") == refused && are_right_or_refused(); });
  }));
}

// Such a call gets further, and may then need a shape of its own making.
BOOST_AUTO_TEST_CASE(a_text_of_a_known_shape_gets_no_other_answer) {
  BOOST_TEST(holds_in_child([] {
    for (const Call& call : calls) {
      static_cast<void>(Range::parse(call.text));
      static_cast<void>(Range::parse(call.text, with_prereleases));
    }
    return holds_without_antlr(are_right_or_refused);
  }));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test
