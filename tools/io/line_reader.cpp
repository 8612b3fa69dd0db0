#include "io/line_reader.hpp"

#include <utility>

#include "io/output.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

using namespace std::string_view_literals;

/// Half a surrogate pair comes out as bytes that are not UTF-8, so its line is refused.
void append_utf8(unsigned code, std::string& out) {
  const unsigned more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  const unsigned lead = more == 0 ? 0 : 0xFF80U >> more;
  out += static_cast<char>(lead | code >> (6 * more));
  for (unsigned left = more; left-- > 0;) {
    out += static_cast<char>(0x80U | (code >> (6 * left) & 0x3FU));
  }
}

}  // namespace

std::string read_standard_input() {
  flush();
  std::string bytes(std::size_t{1} << 16U, '\0');
  bytes.resize(read_some(bytes));
  return bytes;
}

void Decoder::decode(std::string_view bytes, std::string& out) {
  pending_ += bytes;
  if (encoding_ == Encoding::undecided) {
    decide(bytes.empty());
  }
  if (encoding_ == Encoding::utf8) {
    out += pending_;
    pending_.clear();
  } else if (encoding_ != Encoding::undecided) {
    decode_utf16(bytes.empty(), out);
  }
}

// The mark itself needs no removing: it is white space to JavaScript, so lines are trimmed of it.
void Decoder::decide(bool at_end) {
  const bool may_be_marked = pending_.find_first_of("\xFF\xFE\0"sv) == 0;
  if (may_be_marked && pending_.size() < 4 && !at_end) {
    return;
  }
  if (pending_.starts_with("\xFF\xFE\0\0"sv) || pending_.starts_with("\0\0\xFE\xFF"sv)) {
    throw Failure("the input is UTF-32; save it as UTF-8 or UTF-16");
  }
  encoding_ = pending_.starts_with("\xFF\xFE")   ? Encoding::utf16_little
              : pending_.starts_with("\xFE\xFF") ? Encoding::utf16_big
                                                 : Encoding::utf8;
}

void Decoder::decode_utf16(bool at_end, std::string& out) {
  const std::size_t high = encoding_ == Encoding::utf16_big ? 0 : 1;
  const auto unit = [&](std::size_t at) {
    return static_cast<unsigned char>(pending_[at + high]) * 0x100U +
           static_cast<unsigned char>(pending_[at + 1 - high]);
  };
  std::size_t at = 0;
  for (; at + 2 <= pending_.size(); at += 2) {
    unsigned code = unit(at);
    const bool opens_pair = code / 0x400 == 0xD800 / 0x400;
    if (opens_pair && at + 4 <= pending_.size() && unit(at + 2) / 0x400 == 0xDC00 / 0x400) {
      at += 2;
      code = 0x10000 + code % 0x400 * 0x400 + unit(at) % 0x400;
    } else if (opens_pair && at + 4 > pending_.size() && !at_end) {
      break;
    }
    append_utf8(code, out);
  }
  pending_.erase(0, at);
  if (at_end && !pending_.empty()) {
    out += '\xFF';  // A lone last byte spoils its line rather than vanish.
  }
}

LineReader::LineReader(ByteSource source, std::size_t max_length)
    : source_(std::move(source)), max_length_(max_length) {}

std::optional<LineReader::Line> LineReader::next() {
  std::optional<Line> line = next_line();
  while (line && line->text.empty() && !line->too_long) {
    line = next_line();
  }
  return line;
}

std::optional<LineReader::Line> LineReader::next_line() {
  const auto line_end = [&](std::size_t at) {
    while (at < buffer_.size() && buffer_[at] != '\n' && buffer_[at] != '\r') {
      ++at;
    }
    return at;
  };
  bool too_long = false;
  std::size_t end = line_end(start_);
  while (end == buffer_.size() && !at_end_) {
    too_long = too_long || end - start_ > max_length_;
    buffer_.erase(0, too_long ? end : start_);
    start_ = 0;
    end = buffer_.size();
    const std::string bytes = source_();
    at_end_ = bytes.empty();
    decoder_.decode(bytes, buffer_);
    end = line_end(end);
  }
  if (start_ > buffer_.size()) {
    return std::nullopt;
  }
  const std::string_view text = std::string_view(buffer_).substr(start_, end - start_);
  start_ = end + 1;
  too_long = too_long || text.size() > max_length_;
  return Line{too_long ? "" : trim(text), too_long};
}

}  // namespace semrange::tools
