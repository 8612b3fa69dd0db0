#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace semrange::tools {

/// One line of the comment above a rule: a caption, and the examples in backticks.
struct Remark {
  std::string caption;
  std::vector<std::string> examples;

  [[nodiscard]] bool is_loose() const { return caption.starts_with("Loose"); }
};

/// What a diagram shows, as data. A way is a stretch of track that a text may take or leave.
struct Track {
  enum class Kind : std::uint8_t { text, characters, except, rule, all, any, again };

  Kind kind = Kind::all;
  std::vector<std::string> texts;  ///< For the first four kinds.
  std::vector<Track> parts;        ///< For the others.
  std::size_t way = 0;  ///< For `any`, that of the first part. For `again`, that of going back.
};

/// A rule of a .g4 file that has a diagram.
struct DrawnRule {
  std::string grammar;  ///< `bnf` or `npm`.
  std::string name;
  std::string source;
  std::vector<Remark> remarks;
  std::vector<Remark> refusals;  ///< Texts that the diagram allows, but npm does not.
  Track track;
};

/// Those of Bnf.g4 and then those of Npm.g4, as tools/regenerate recorded them.
const std::vector<DrawnRule>& drawn_rules();

/// Null if that grammar lacks the rule.
const DrawnRule* find_rule(std::string_view grammar, std::string_view name);

std::string_view svg_of(const DrawnRule& rule);

}  // namespace semrange::tools
