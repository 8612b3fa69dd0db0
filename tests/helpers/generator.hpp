#pragma once

#include <initializer_list>
#include <random>
#include <string>

#include "semrange/options.hpp"

namespace semrange::test {

/// Seeded texts over few numbers, so that bounds often touch.
class Generator {
 public:
  explicit Generator(unsigned seed) : random_(seed) {}

  std::size_t below(std::size_t limit) { return random_() % limit; }
  std::string one_of(std::initializer_list<const char*> choices) {
    return *(choices.begin() + below(choices.size()));
  }

  /// A valid version with numbers of every size, and perhaps build metadata.
  std::string version();
  /// A valid range over the numbers 0 to 2 and the prereleases 0, a, a.0 and b.
  std::string range();
  /// Bits of ranges in any order; seldom valid.
  std::string soup();
  /// The text with each digit and letter drawn anew, which often keeps its shape.
  std::string relettered(std::string text);
  /// A number of one to `most` digits.
  std::string digits(std::size_t most);
  /// Dotted identifiers of that many characters, and at least one. Some may be padded numbers.
  std::string identifiers(std::size_t length);
  /// A valid range whose numbers are small, or else on either side of some limit on their size.
  std::string wide_range();
  Options options();

 private:
  std::string partial();
  std::string large_number();

  std::mt19937 random_;
};

}  // namespace semrange::test
