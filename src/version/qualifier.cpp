#include "semrange/detail/qualifier.hpp"

#include <algorithm>

namespace semrange::detail {

void Qualifier::set(std::string_view prerelease, std::string_view build) {
  char* out = room_for(prerelease.size(), build.size());
  out = std::copy(prerelease.begin(), prerelease.end(), out);
  if (!build.empty()) {
    *out = '+';
    std::copy(build.begin(), build.end(), out + 1);
  }
}

const char* Qualifier::duplicate(std::string_view text) {
  char* copy = new char[text.size()];
  std::copy(text.begin(), text.end(), copy);
  return copy;
}

void Qualifier::discard(const char* text) { delete[] text; }

}  // namespace semrange::detail
