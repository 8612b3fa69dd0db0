#pragma once

// What a manifest may have in the place of a range.

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "semrange/result.hpp"

namespace semrange::repair {

/// A dependency's text, cut around its range: `npm:other@` and `^1`. A plain range has nothing
/// around it, and neither has a specifier in which no range is found. It views the text.
class Specifier {
 public:
  explicit Specifier(std::string_view text);

  /// The range as it stands in the text.
  [[nodiscard]] std::string_view typed_range() const { return typed_range_; }
  /// The range without the escapes of a URL.
  [[nodiscard]] std::string range() const;
  /// Where an offset in `range()` lies in the whole text.
  [[nodiscard]] std::size_t offset_in_text(std::size_t offset) const;
  /// The whole text, with another range in the place of its own.
  [[nodiscard]] std::string with_range(std::string_view other) const;
  /// `workspace:*` and the like ask for the package in the workspace, whatever its version is.
  [[nodiscard]] bool means_local_package() const;

 private:
  std::string_view text_;
  std::string_view typed_range_;
  bool is_url_ = false;
};

/// An error for a tag, an alias, a path or a URL. The suggestion is the range inside it, if any.
std::optional<Error> as_other_specifier(std::string_view text);

}  // namespace semrange::repair
