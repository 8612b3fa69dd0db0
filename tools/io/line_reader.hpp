#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace semrange::tools {

/// Gives the next bytes of some input, and nothing at its end.
using ByteSource = std::function<std::string()>;

/// Flushes standard output first, so that a caller who waits for a reply gets it.
std::string read_standard_input();

/// Turns bytes into UTF-8, going by the byte-order mark if there is one.
class Decoder {
 public:
  /// Appends what is complete so far to `out`. No bytes mean the end.
  void decode(std::string_view bytes, std::string& out);

 private:
  enum class Encoding : std::uint8_t { undecided, utf8, utf16_little, utf16_big };

  void decide(bool at_end);
  void decode_utf16(bool at_end, std::string& out);

  Encoding encoding_ = Encoding::undecided;
  std::string pending_;
};

/// The lines of a list as people save it: any line ending, any padding, UTF-8 or marked UTF-16.
class LineReader {
 public:
  struct Line {
    std::string_view text;  ///< Trimmed, and good until the next line is read.
    bool too_long = false;  ///< If so, its text was not kept.
  };

  LineReader(ByteSource source, std::size_t max_length);

  /// The next line that is not blank.
  std::optional<Line> next();

 private:
  std::optional<Line> next_line();

  ByteSource source_;
  std::size_t max_length_;
  Decoder decoder_;
  std::string buffer_;
  std::size_t start_ = 0;
  bool at_end_ = false;
};

}  // namespace semrange::tools
