#pragma once

#include <array>
#include <string>
#include <vector>

#include "io/json.hpp"
#include "semrange/options.hpp"

namespace semrange::tools {

struct NamedOption {
  const char* name;
  bool Options::*flag;
};

inline constexpr std::array named_options = {
    NamedOption{"includePrerelease", &Options::include_prerelease},
    NamedOption{"loose", &Options::loose}, NamedOption{"rtl", &Options::rtl}};

/// A call of one of node-semver's functions, with the arguments of the batch protocol.
struct Call {
  std::string function;
  Json arguments;
  Options options{};

  [[nodiscard]] std::string text(std::size_t index) const;
  [[nodiscard]] bool takes_range() const;
  /// The last argument if it is a range, and otherwise the empty text.
  [[nodiscard]] std::string range() const;
};

/// One call of each function that has cases. The five functions of the main suite come first.
std::vector<Call> plainest_calls();

/// As a request of the batch protocol: `fn`, `args` and `options`.
Json request_of(const Call& call);

/// The other way. Throws `std::exception` for anything but a call of a function that has cases.
Call call_in(const nlohmann::json& request);

/// semrange's answer. That of `validRange` is only whether the text is a range.
Json answer_to(const Call& call);

}  // namespace semrange::tools
