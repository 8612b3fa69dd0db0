#pragma once

// A target defines `check`. The first byte of its input chooses the options.

#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <semrange/semrange.hpp>

#include "semrange/text.hpp"

namespace semrange::fuzz {

void check(std::string_view text, Options options);

inline void require(bool holds, const char* claim) {
  if (!holds) {
    std::cerr << "It is not so that " << claim << '\n';
    std::abort();
  }
}

inline void check_error(const Error& error, std::string_view text) {
  require(error.offset <= text.size(), "an error lies inside its text");
  require(!error.message.empty() && printable(error.message) == error.message,
          "a message is printable");
}

}  // namespace semrange::fuzz
