#pragma once

#include <string>
#include <vector>

#include "io/json.hpp"
#include "semrange/options.hpp"

namespace semrange::tools {

/// A call of `valid`, `compare`, `validRange`, `satisfies` or `maxSatisfying`.
struct Call {
  std::string function;
  std::vector<std::string> versions;
  std::string range{};
  Options options{};

  [[nodiscard]] bool takes_range() const { return function != "valid" && function != "compare"; }
};

/// As a request of the batch protocol: `fn`, `args` and `options`.
Json request_of(const Call& call);

/// The other way. Throws `std::exception` for anything but one of those five calls.
Call call_in(const nlohmann::json& request);

/// semrange's answer. That of `validRange` is only whether the text is a range.
Json answer_to(const Call& call);

}  // namespace semrange::tools
