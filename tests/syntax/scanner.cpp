#include "helpers/common.hpp"
#include "helpers/generator.hpp"
#include "syntax/parser.hpp"
#include "version/short_release.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(syntax_scanner)

bool grammar_accepts(const std::string& text, bool is_loose) {
  return syntax::NpmRun(text, is_loose).parse(&generated::NpmParser::version) != nullptr;
}

BOOST_AUTO_TEST_CASE(the_scanner_reads_the_rule_version) {
  Generator generator(4);
  int accepted = 0;
  for (int i = 0; i < 6000; ++i) {
    std::string text = generator.version();
    const std::string slip =
        generator.one_of({"", "v", "=", " ", "\u00A0", "0", ".", "-", "+", "a", "x", "*"});
    text.insert(generator.below(3) == 0 ? 0 : generator.below(text.size() + 1), slip);
    for (const bool is_loose : {false, true}) {
      const Result<Version> scanned = Version::parse(text, {.loose = is_loose});
      // Limits and padded identifiers are for the visitor to refuse, not for the grammar.
      const bool beyond_syntax =
          !scanned &&
          (scanned.error().kind != ErrorKind::syntax ||
           (has(scanned.error().message, "zeros") && text.find('-') < scanned.error().offset));
      if (!beyond_syntax) {
        BOOST_TEST(scanned.has_value() == grammar_accepts(text, is_loose),
                   text << " loose=" << is_loose);
        accepted += scanned ? 1 : 0;
      }
    }
  }
  BOOST_TEST(accepted > 3000);
}

BOOST_AUTO_TEST_CASE(the_table_of_short_releases_agrees_with_the_scanner_on_every_layout) {
  const std::string alphabet("07.:\0", 5);
  int accepted = 0;
  Texts disagreements;
  for (std::size_t size = 0, count = 1; size <= 8; ++size, count *= alphabet.size()) {
    for (std::size_t code = 0; code < count; ++code) {
      std::string text;
      for (std::size_t rest = code; text.size() < size; rest /= alphabet.size()) {
        text += alphabet[rest % alphabet.size()];
      }
      const detail::VersionScanner scanned(text, false);
      const auto* layout = detail::ShortRelease::of(text);
      accepted += layout != nullptr ? 1 : 0;
      if ((layout != nullptr) != (scanned.fault() == detail::ScanFault::none) ||
          (layout != nullptr && layout->numbers_in(detail::to_word(text)) != scanned.numbers())) {
        disagreements.push_back(text);
      }
    }
  }
  BOOST_TEST(shown(disagreements) == "[]");
  BOOST_TEST(accepted > 200);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test
