#include "semrange/detail/qualifier.hpp"

#include <algorithm>

namespace semrange::detail {

void Qualifier::set(std::string_view prerelease, std::string_view build) {
  text_ = measured(prerelease, build);
  char* out = text_.inside.data();
  if (text_.size > text_.inside.size()) {
    out = new char[text_.size];
    text_.outside = out;
    text_.place = Place::heap;
  }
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
