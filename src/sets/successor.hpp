#pragma once

// Versions are discrete: each has a next one, but for the very last.

#include <compare>
#include <optional>
#include <utility>

#include "semrange/version.hpp"

namespace semrange::detail {

/// A place in the order of versions: just before a version, or, when empty, past them all.
class Cut {
 public:
  Cut() = default;
  Cut(Version version) : version_(std::move(version)) {}

  [[nodiscard]] bool is_end() const { return !version_.has_value(); }
  [[nodiscard]] const Version& version() const { return version_.value(); }
  [[nodiscard]] const std::optional<Version>& optional() const { return version_; }

  friend std::weak_ordering operator<=>(const Cut& a, const Cut& b) {
    if (a.is_end() || b.is_end()) {
      return a.is_end() <=> b.is_end();
    }
    return *a.version_ <=> *b.version_;
  }
  friend bool operator==(const Cut&, const Cut&) = default;

 private:
  std::optional<Version> version_;
};

/// The least version after this one: 1.0.0-a.0 after 1.0.0-a, and 1.0.1-0 after 1.0.0.
Cut successor(const Version& version);

/// The least release at or after the cut.
Cut release_from(const Cut& cut);

/// The least prerelease at or after the cut.
Cut prerelease_from(const Cut& cut);

/// The greatest release before the cut, which must come after 0.0.0.
Version release_before(const Cut& cut);

}  // namespace semrange::detail
