#include "support/text.hpp"

#include <array>

#include "helpers/common.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(support_text)

/// The number in the bits of a sequence of that length, whether or not UTF-8 allows the result.
std::string encoded(unsigned code, std::size_t length) {
  constexpr std::array leads = {0x00U, 0xC0U, 0xE0U, 0xF0U};
  std::string bytes(length, '\0');
  for (std::size_t at = length - 1; at > 0; --at, code >>= 6U) {
    bytes[at] = static_cast<char>(0x80U | (code & 0x3FU));
  }
  bytes[0] = static_cast<char>(leads.at(length - 1) | code);
  return bytes;
}

std::size_t shortest_length(unsigned code) {
  return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

std::string utf8(unsigned code) { return encoded(code, shortest_length(code)); }

std::size_t length_of_first(std::string_view bytes) {
  return detail::character_length(Exactly(bytes).text(), 0);
}

/// The encoding as the Unicode standard defines it: by ranges of bytes, without any decoding.
std::size_t standard_length(const std::array<unsigned, 4>& bytes) {
  struct Form {
    unsigned least_lead, greatest_lead, least_second, greatest_second;
    std::size_t length;
  };
  constexpr std::array<Form, 9> forms = {{{0x00, 0x7F, 0x00, 0xFF, 1},
                                          {0xC2, 0xDF, 0x80, 0xBF, 2},
                                          {0xE0, 0xE0, 0xA0, 0xBF, 3},
                                          {0xE1, 0xEC, 0x80, 0xBF, 3},
                                          {0xED, 0xED, 0x80, 0x9F, 3},
                                          {0xEE, 0xEF, 0x80, 0xBF, 3},
                                          {0xF0, 0xF0, 0x90, 0xBF, 4},
                                          {0xF1, 0xF3, 0x80, 0xBF, 4},
                                          {0xF4, 0xF4, 0x80, 0x8F, 4}}};
  const auto within = [&](std::size_t at, unsigned least, unsigned greatest) {
    return bytes.at(at) >= least && bytes.at(at) <= greatest;
  };
  for (const Form& form : forms) {
    if (within(0, form.least_lead, form.greatest_lead) &&
        within(1, form.least_second, form.greatest_second) &&
        (form.length < 3 || within(2, 0x80, 0xBF)) && (form.length < 4 || within(3, 0x80, 0xBF))) {
      return form.length;
    }
  }
  return 0;
}

/// The first and the last number of each of the standard's forms.
constexpr std::array edges = {0x0U,     0x7FU,    0x80U,    0x7FFU,   0x800U,    0xFFFU,
                              0x1000U,  0xCFFFU,  0xD000U,  0xD7FFU,  0xE000U,   0xFFFFU,
                              0x10000U, 0x3FFFFU, 0x40000U, 0xFFFFFU, 0x100000U, 0x10FFFFU};

BOOST_AUTO_TEST_CASE(every_first_byte_before_the_bytes_at_each_boundary) {
  constexpr std::array later = {0x7FU, 0x80U, 0xBFU, 0xC0U};
  for (unsigned lead = 0; lead <= 0xFF; ++lead) {
    for (const unsigned second : {0U, 0x7FU, 0x80U, 0x8FU, 0x90U, 0x9FU, 0xA0U, 0xBFU, 0xC0U}) {
      for (const unsigned third : later) {
        for (const unsigned fourth : later) {
          const std::string bytes = {static_cast<char>(lead), static_cast<char>(second),
                                     static_cast<char>(third), static_cast<char>(fourth)};
          if (length_of_first(bytes) != standard_length({lead, second, third, fourth})) {
            BOOST_FAIL(std::hex << lead << ' ' << second << ' ' << third << ' ' << fourth);
          }
        }
      }
    }
  }
  BOOST_TEST(standard_length({0xE0, 0xB8, 0x81, 0}) == 3U);
}

BOOST_AUTO_TEST_CASE(the_characters_at_each_boundary_are_read_whole_or_not_at_all) {
  for (const unsigned code : edges) {
    BOOST_TEST_CONTEXT(std::hex << code) {
      const std::string character = utf8(code);
      BOOST_TEST(detail::code_point(character) == code);
      BOOST_TEST(length_of_first(character) == character.size());
      BOOST_TEST(detail::character_length("a" + character + "\x80", 1) == character.size());
      for (std::size_t cut = 1; cut < character.size(); ++cut) {
        BOOST_TEST(length_of_first(character.substr(0, cut)) == 0U);
        BOOST_TEST(detail::character_length(std::string_view(character).substr(0, cut), 0) == 0U);
        BOOST_TEST(detail::character_length(character, cut) == 0U);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(overlong_forms_surrogates_and_numbers_past_unicode_are_not_characters) {
  for (const unsigned code : edges) {
    for (std::size_t length = shortest_length(code) + 1; length <= 4; ++length) {
      BOOST_TEST(length_of_first(encoded(code, length)) == 0U, code << " in " << length);
    }
  }
  for (const unsigned code : {0xD800U, 0xDBFFU, 0xDC00U, 0xDFFFU, 0x110000U, 0x1FFFFFU}) {
    BOOST_TEST(length_of_first(utf8(code)) == 0U, code);
  }
}

BOOST_AUTO_TEST_CASE(printable_keeps_characters_and_escapes_each_other_byte) {
  BOOST_TEST(printable("é ก € 😀") == "é ก € 😀");
  BOOST_TEST(printable("\xC0\xAF") == R"(\xC0\xAF)");
  BOOST_TEST(printable("\xE0\x9F\xBF") == R"(\xE0\x9F\xBF)");
  BOOST_TEST(printable("\xED\xA0\x80") == R"(\xED\xA0\x80)");
  BOOST_TEST(printable("\xE0\xB8ก\xFF") == R"(\xE0\xB8ก\xFF)");
  BOOST_TEST(printable("\t\n\r\x1B") == R"(\t\n\r\x1B)");
}

BOOST_AUTO_TEST_CASE(printable_escapes_hidden_characters_but_not_their_neighbours) {
  const std::vector<std::pair<unsigned, std::string>> hidden = {
      {0x0, "x00"},      {0x1F, "x1F"},     {0x7F, "x7F"},     {0x80, "u0080"},
      {0x9F, "u009F"},   {0x200B, "u200B"}, {0x200F, "u200F"}, {0x2028, "u2028"},
      {0x202E, "u202E"}, {0x2060, "u2060"}, {0x2069, "u2069"}, {0xFEFF, "uFEFF"}};
  for (const auto& [code, escape] : hidden) {
    BOOST_TEST(printable(utf8(code)) == '\\' + escape);
  }
  for (const unsigned code : {0x20U, 0x7EU, 0xA0U, 0x200AU, 0x2010U, 0x2027U, 0x202FU, 0x205FU,
                              0x206AU, 0xFEFEU, 0xFF00U}) {
    BOOST_TEST(printable(utf8(code)) == utf8(code), code);
  }
}

BOOST_AUTO_TEST_CASE(quote_cuts_a_long_text_between_characters) {
  const std::string start(59, 'a');
  BOOST_TEST(quote("") == "''");
  BOOST_TEST(quote(start + "b") == '\'' + start + "b'");
  BOOST_TEST(quote(start + "bc") == '\'' + start + "b...'");
  BOOST_TEST(quote(start + "ก") == '\'' + start + "ก'");
  BOOST_TEST(quote(start + "😀c") == '\'' + start + "😀...'");
  BOOST_TEST(quote(start + "\xE0\xB8") == '\'' + start + "\\xE0...'");
}

BOOST_AUTO_TEST_CASE(trim_removes_only_well_formed_space) {
  BOOST_TEST(trim("\uFEFF\u00A0 ก 1\u3000\r\n") == "ก 1");
  BOOST_TEST(trim(" \u2003").empty());
  BOOST_TEST(trim("\xC0\xA0à") == "\xC0\xA0à");  // Both end in the last byte of a no-break space.
}

BOOST_AUTO_TEST_CASE(the_parser_takes_no_overlong_form_for_its_character) {
  for (const unsigned code : {0x20U, 0xA0U, 0x3000U}) {
    BOOST_TEST(parse_tree("1" + utf8(code) + "2").has_value(), code);
    for (std::size_t length = shortest_length(code) + 1; length <= 4; ++length) {
      BOOST_TEST(!parse_tree("1" + encoded(code, length) + "2").has_value(), code);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test
