#include "conformance/suite/call.hpp"

#include <algorithm>
#include <stdexcept>

#include "semrange/functions.hpp"

namespace semrange::tools {
namespace {

template <class T>
Json as_answer(const T& plain) {
  return plain;
}
Json as_answer(Level level) { return std::string(to_string(level)); }
Json as_answer(const Version& version) { return valid(version.to_string()).value(); }
template <class T>
Json as_answer(const std::optional<T>& maybe) {
  return maybe ? as_answer(*maybe) : Json();
}
template <class T>
Json as_answer(const Result<T>& result) {
  return result.has_value() ? as_answer(*result) : Json();
}

template <class T, Result<T> (*Function)(std::string_view, Options)>
Json on_text(const Call& call) {
  return as_answer(Function(call.text(0), call.options));
}

template <class T, Result<T> (*Function)(std::string_view, std::string_view, Options)>
Json on_two_texts(const Call& call) {
  return as_answer(Function(call.text(0), call.text(1), call.options));
}

template <auto Best>
Json on_list(const Call& call) {
  const auto versions = call.arguments.at(0).get<std::vector<std::string>>();
  return as_answer(Best(versions, call.text(1), call.options));
}

Json is_range(const Call& call) { return Range::parse(call.text(0), call.options).has_value(); }

Json is_match(const Call& call) { return satisfies(call.text(0), call.text(1), call.options); }

Json incremented(const Call& call) {
  const std::size_t count = call.arguments.size();
  const Json base = count > 3 ? call.arguments[3] : Json();
  const PrereleaseName name{count > 2 ? call.text(2) : "", base == false ? Base::none
                                                           : base == "1" ? Base::one
                                                                         : Base::zero};
  const std::string version = call.text(0);
  const Result<Level> level = parse_level(call.text(1));
  return level ? as_answer(inc(version, *level, name, call.options)) : Json();
}

struct SuiteFunction {
  std::string_view name;
  std::string_view plainest_arguments;
  bool takes_range;
  Json (*answer)(const Call&);
  std::size_t optional_arguments = 0;
};

constexpr std::string_view one_text = R"(["1.2.3"])";
constexpr std::string_view two_texts = R"(["1.2.3", "1.2.3"])";
constexpr std::string_view list_and_text = R"([["1.2.3"], "1.2.3"])";

const std::vector<SuiteFunction>& suite_functions() {
  static const std::vector<SuiteFunction> all = {
      {"valid", one_text, false, on_text<std::string, valid>},
      {"compare", two_texts, false, on_two_texts<int, compare>},
      {"validRange", one_text, true, is_range},
      {"satisfies", two_texts, true, is_match},
      {"maxSatisfying", list_and_text, true, on_list<max_satisfying>},
      {"inc", R"(["1.2.3", "major"])", false, incremented, 2},
      {"diff", two_texts, false, on_two_texts<std::optional<Level>, diff>},
      {"coerce", one_text, false, on_text<Version, coerce>},
      {"clean", one_text, false, on_text<std::string, clean>},
      {"minVersion", one_text, true, on_text<std::optional<Version>, min_version>},
      {"minSatisfying", list_and_text, true, on_list<min_satisfying>},
      {"intersects", two_texts, true, on_two_texts<bool, intersects>},
      {"subset", two_texts, true, on_two_texts<bool, subset>},
      {"gtr", two_texts, true, on_two_texts<bool, gtr>},
      {"ltr", two_texts, true, on_two_texts<bool, ltr>},
      {"toComparators", one_text, true,
       on_text<std::vector<std::vector<std::string>>, to_comparators>}};
  return all;
}

const SuiteFunction& function_of(const Call& call) {
  const auto& all = suite_functions();
  const auto found = std::find_if(
      all.begin(), all.end(), [&](const SuiteFunction& one) { return one.name == call.function; });
  return found != all.end() ? *found : throw std::invalid_argument("fn");
}

}  // namespace

std::string Call::text(std::size_t index) const { return arguments.at(index).get<std::string>(); }

bool Call::takes_range() const { return function_of(*this).takes_range; }

std::string Call::range() const { return takes_range() ? text(arguments.size() - 1) : ""; }

std::vector<Call> plainest_calls() {
  std::vector<Call> calls;
  for (const SuiteFunction& function : suite_functions()) {
    calls.push_back({std::string(function.name), Json::parse(function.plainest_arguments)});
  }
  return calls;
}

Json request_of(const Call& call) {
  Json options = Json::object();
  for (const auto& [name, flag] : named_options) {
    if (call.options.*flag) {
      options[name] = true;
    }
  }
  return {{"fn", call.function}, {"args", call.arguments}, {"options", options}};
}

Call call_in(const nlohmann::json& request) {
  Call call{request.at("fn").get<std::string>(), Json(request.at("args"))};
  const nlohmann::json options = request.value("options", nlohmann::json::object());
  for (const auto& [name, flag] : named_options) {
    call.options.*flag = options.value(name, false);
  }
  const SuiteFunction& function = function_of(call);
  if (call.arguments.size() >
      Json::parse(function.plainest_arguments).size() + function.optional_arguments) {
    throw std::invalid_argument("args");
  }
  function.answer(call);  // It throws for an argument that is missing or has the wrong type.
  return call;
}

Json answer_to(const Call& call) { return function_of(call).answer(call); }

}  // namespace semrange::tools
