#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <unordered_map>

#include "semrange/options.hpp"
#include "syntax/plan.hpp"

namespace semrange::detail {

/// The options that change a plan, as one small number.
constexpr unsigned dialect_of(Options options) {
  return (options.loose ? 1U : 0U) | (options.include_prerelease ? 2U : 0U) |
         (options.edition == Edition::v5 ? 4U : 0U);
}

/// The plans of the shapes seen lately, valid or not. Each thread has its own, so it has no lock.
class ShapeCache {
 public:
  /// A cache that would outgrow this starts again, so rare shapes cannot shut out common ones.
  static constexpr std::size_t max_bytes = std::size_t{2} << 20U;
  /// Longer texts go to ANTLR every time.
  static constexpr std::size_t max_shape_length = 512;

  /// The plan for the shape of `text`, good until the next call. The text must be short enough.
  const syntax::Plan& plan(std::string_view text, Options options);

  [[nodiscard]] std::size_t size() const { return plans_.size(); }
  [[nodiscard]] std::size_t bytes() const { return bytes_; }

 private:
  struct Hash : std::hash<std::string_view> {
    using is_transparent = void;
  };

  std::unordered_map<std::string, syntax::Plan, Hash, std::equal_to<>> plans_;
  std::size_t bytes_ = 0;
};

}  // namespace semrange::detail
