#include "helpers/common.hpp"
#include "io/line_reader.hpp"
#include "io/output.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(tools_io_lines)

/// The lines of the bytes, which arrive `step` at a time.
std::string lines_in(std::string bytes, std::size_t step = 1) {
  const auto source = [&] {
    std::string next = bytes.substr(0, step);
    bytes.erase(0, step);
    return next;
  };
  tools::LineReader reader(source, 16);
  Texts lines;
  while (const auto line = reader.next()) {
    lines.emplace_back(line->too_long ? "too long" : line->text);
  }
  return shown(lines);
}

std::string utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8U : unit);
    bytes += static_cast<char>(big_endian ? unit : unit >> 8U);
  }
  return bytes;
}

BOOST_AUTO_TEST_CASE(every_way_of_saving_gives_the_same_lines) {
  const std::u16string wide = u"\uFEFFa\r\nb \U0001F600\r\n";
  for (const std::string& bytes :
       Texts{"a\nb \U0001F600\n", "a\nb \U0001F600", "a\r\nb \U0001F600\r\n", "a\rb \U0001F600\r",
             "\uFEFFa\nb \U0001F600\n", "\n \n\ta  \n\n b \U0001F600\u00A0\n\n", utf16(wide, false),
             utf16(wide, true)}) {
    for (const std::size_t step : {1U, 3U, 1000U}) {
      BOOST_TEST(lines_in(bytes, step) == "[a, b \U0001F600]");
    }
  }
}

BOOST_AUTO_TEST_CASE(a_long_line_is_reported_and_the_next_is_read) {
  for (const std::size_t step : {1U, 1000U}) {
    BOOST_TEST(lines_in(std::string(17, 'a') + "\nb\n" + std::string(40, 'c'), step) ==
               "[too long, b, too long]");
  }
}

BOOST_AUTO_TEST_CASE(broken_encodings_are_not_passed_over) {
  BOOST_TEST(lines_in(utf16(u"\uFEFFa", false) + 'b') == "[a\xFF]");
  BOOST_CHECK_THROW(lines_in(std::string("\xFF\xFE\0\0a\0\0\0", 8)), tools::Failure);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test
