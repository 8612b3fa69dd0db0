#include "conformance/suite/call.hpp"

#include <map>
#include <stdexcept>

#include "semrange/functions.hpp"

namespace semrange::tools {

Json request_of(const Call& call) {
  Json arguments = call.versions;
  if (call.function == "maxSatisfying") {
    arguments = Json::array({arguments});
  }
  if (call.takes_range()) {
    arguments.push_back(call.range);
  }
  Json options = Json::object();
  if (call.options.include_prerelease) {
    options["includePrerelease"] = true;
  }
  if (call.options.loose) {
    options["loose"] = true;
  }
  return {{"fn", call.function}, {"args", arguments}, {"options", options}};
}

Call call_in(const nlohmann::json& request) {
  static const std::map<std::string, std::size_t> argument_counts = {
      {"valid", 1}, {"compare", 2}, {"validRange", 1}, {"satisfies", 2}, {"maxSatisfying", 2}};
  const nlohmann::json options = request.value("options", nlohmann::json::object());
  Call call{.function = request.at("fn").get<std::string>(),
            .versions = {},
            .options = {.loose = options.value("loose", false),
                        .include_prerelease = options.value("includePrerelease", false)}};
  nlohmann::json arguments = request.at("args");
  if (!arguments.is_array() || arguments.size() != argument_counts.at(call.function)) {
    throw std::invalid_argument("args");
  }
  if (call.takes_range()) {
    arguments.back().get_to(call.range);
    arguments.erase(arguments.size() - 1);
  }
  (call.function == "maxSatisfying" ? arguments[0] : arguments).get_to(call.versions);
  return call;
}

Json answer_to(const Call& call) {
  const auto& [function, versions, range, options] = call;
  if (function == "valid") {
    const Result<std::string> version = valid(versions[0], options);
    return version ? Json(*version) : Json();
  }
  if (function == "compare") {
    const Result<int> order = compare(versions[0], versions[1], options);
    return order ? Json(*order) : Json();
  }
  if (function == "validRange") {
    return Range::parse(range, options).has_value();
  }
  if (function == "satisfies") {
    return satisfies(versions[0], range, options);
  }
  const std::optional<std::string> best = max_satisfying(versions, range, options).value_or({});
  return best ? Json(*best) : Json();
}

}  // namespace semrange::tools
