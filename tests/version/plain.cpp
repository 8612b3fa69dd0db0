#include "version/plain.hpp"
#include "helpers/common.hpp"
#include "helpers/generator.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(version_plain)

struct Tally {
  int accepted = 0;
  Texts disagreements;

  /// If the text `is_small`, the scanner must have nothing left to accept.
  void check(const std::string& text, bool is_small) {
    const Exactly exact(text);
    const detail::VersionScanner scanned(text, false);
    const bool scans = scanned.fault() == detail::ScanFault::none;
    Version read;
    const bool is_plain = detail::read_plain_release(exact.text(), detail::Access::numbers(read)) ||
                          detail::read_plain_prerelease(exact.text(), read);
    accepted += is_plain ? 1 : 0;
    if (is_plain ? !scans || read.to_string() != text : scans && is_small) {
      disagreements.push_back(text);
    }
  }
};

BOOST_AUTO_TEST_CASE(it_agrees_with_the_scanner_on_every_short_layout) {
  const std::string alphabet("07.:\0", 5);
  Tally tally;
  for (std::size_t size = 0, count = 1; size <= 8; ++size, count *= alphabet.size()) {
    for (std::size_t code = 0; code < count; ++code) {
      std::string text;
      for (std::size_t rest = code; text.size() < size; rest /= alphabet.size()) {
        text += alphabet[rest % alphabet.size()];
      }
      tally.check(text, true);
    }
  }
  BOOST_TEST(shown(tally.disagreements) == "[]");
  BOOST_TEST(tally.accepted > 200);
}

BOOST_AUTO_TEST_CASE(it_agrees_with_the_scanner_wherever_a_long_release_has_a_slip) {
  Tally tally;
  for (const std::string text :
       {"10.200.3000", "20240317.1.22", "1.2.202403170915301", "1.20240317.20240317",
        "20240317.1234.5678", "20240317.12345.678"}) {
    for (std::size_t first = 0; first < text.size(); ++first) {
      for (std::size_t second = first; second < text.size(); ++second) {
        for (const std::string_view slips : {"00", ".0", "0.", "..", "7.", "/7", "7:"}) {
          std::string slipped = text;
          slipped[first] = slips[0];
          slipped[second] = slips[1];
          tally.check(slipped, false);
        }
      }
    }
  }
  BOOST_TEST(shown(tally.disagreements) == "[]");
  BOOST_TEST(tally.accepted > 300);
}

BOOST_AUTO_TEST_CASE(dates_need_no_scanner) {
  Tally tally;
  for (const std::string date : {"20240317.0.0", "4.20240925.12", "0.1.202403170915",
                                 "0.0.20240317091530", "20240317.1234.0", "1234.20240317.0"}) {
    tally.check(date, true);
    tally.check(date + "-rc.1", true);
  }
  BOOST_TEST(shown(tally.disagreements) == "[]");
}

BOOST_AUTO_TEST_CASE(it_agrees_with_the_scanner_across_the_ends_of_blocks) {
  const std::string alphabet = "07a.-_";
  Tally tally;
  for (std::size_t code = 0; code < std::size_t{6} * 6 * 6 * 6; ++code) {
    std::string four;
    for (std::size_t rest = code; four.size() < 4; rest /= alphabet.size()) {
      four += alphabet[rest % alphabet.size()];
    }
    for (const char* numbers : {"1.2.", "1.2.3", "1.2.3-", "1.22.333333", "111.222.333333"}) {
      tally.check(numbers + four, false);
    }
    for (std::size_t before = 4; before < 27; ++before) {
      tally.check("1.2.3-" + std::string(before, 'b') + four, false);
      tally.check("1.2.3-" + std::string(before, 'b') + four + "b.1", false);
    }
  }
  for (const std::size_t size : {max_version_length, max_version_length + 1}) {
    tally.check("1.2.3-" + std::string(size - 6, 'b'), true);
  }
  BOOST_TEST(shown(tally.disagreements) == "[]");
  BOOST_TEST(tally.accepted > 20000);
}

BOOST_AUTO_TEST_CASE(it_agrees_with_the_scanner_at_every_length_around_its_limits) {
  Generator generator(9);
  Tally tally;
  for (int i = 0; i < 40000; ++i) {
    std::string text = generator.digits(i % 5 == 0 ? 17 : 5) + '.' +
                       generator.digits(i % 7 < 2 ? 17 : 5) + '.' + generator.digits(17);
    text += i % 3 == 0 ? "" : '-' + generator.identifiers(generator.below(i % 4 < 2 ? 28 : 64));
    if (i % 2 == 0) {
      text[generator.below(text.size())] =
          generator.one_of({"0", ".", "-", "+", "/", ":", "@", "[", "`", "{", "\xB0"})[0];
    }
    tally.check(text, false);
  }
  BOOST_TEST(shown(tally.disagreements) == "[]");
  BOOST_TEST(tally.accepted > 5000);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test
