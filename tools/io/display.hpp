#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "io/output.hpp"
#include "semrange/version.hpp"

namespace semrange::tools {

/// The start of the UTF-8 character that has the byte at `at`.
std::size_t character_start(std::string_view text, std::size_t at);

/// How many characters a terminal shows for printable text.
std::size_t width_of(std::string_view printable);

/// The text, then spaces up to that width.
std::string padded(const std::string& printable, std::size_t width);

/// `1 case`, `2 cases`.
std::string counted(std::size_t count, const std::string& noun);

/// Keeps the first few of any number of texts, and counts the rest.
class ShortList {
 public:
  void add(const std::string& text);

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] const std::string& front() const { return kept_.front(); }

  /// The texts from the index `first` on, and "and 7 more" for those that were not kept.
  [[nodiscard]] std::string joined(const std::string& separator, std::size_t first = 0) const;

 private:
  std::vector<std::string> kept_;
  std::size_t size_ = 0;
};

/// The version as node-semver prints it.
std::string without_build(const Version& version);

/// The message, the text with a caret under the place, and the suggestion.
std::string report(std::string_view what, std::string_view text, const Error& error);

/// The value that was read from `text`, or else a `Failure` with the report.
template <class T>
T or_fail(Result<T> result, std::string_view what, std::string_view text) {
  if (!result.has_value()) {
    throw Failure(report(what, text, result.error()));
  }
  return std::move(result).value();
}

}  // namespace semrange::tools
