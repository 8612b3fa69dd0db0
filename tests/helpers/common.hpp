#pragma once

#include <boost/test/unit_test.hpp>
#include <semrange/semrange.hpp>
#include <sstream>
#include <string>
#include <vector>

namespace semrange::test {

using Texts = std::vector<std::string>;

inline constexpr Options loose{.loose = true};
inline constexpr Options with_prereleases{.include_prerelease = true};
inline constexpr Options edition5{.edition = Edition::v5};

inline Version version(std::string_view text) { return Version::parse(text).value(); }
inline Range range(std::string_view text, Options options = {}) {
  return Range::parse(text, options).value();
}

template <class T>
std::string shown(const T& value) {
  std::ostringstream out;
  out << std::boolalpha << value;
  return out.str();
}
inline std::string shown(Level level) { return std::string(to_string(level)); }
template <class T>
std::string shown(const std::optional<T>& maybe) {
  return maybe ? shown(*maybe) : "none";
}
template <class T>
std::string shown(const std::vector<T>& items) {
  std::string text;
  for (const T& item : items) {
    text += (&item == items.data() ? "" : ", ") + shown(item);
  }
  return '[' + text + ']';
}
/// The value, or the error as `offset: message`.
template <class T>
std::string shown(const Result<T>& result) {
  return result.has_value() ? shown(*result)
                            : std::to_string(result.error().offset) + ": " + shown(result.error());
}

/// A text with nothing around it, so that ASan sees a read outside.
class Exactly {
 public:
  explicit Exactly(std::string_view text) : bytes_(text.begin(), text.end()) {}
  [[nodiscard]] std::string_view text() const { return {bytes_.data(), bytes_.size()}; }

 private:
  std::vector<char> bytes_;
};

inline bool has(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

}  // namespace semrange::test
