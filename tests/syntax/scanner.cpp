#include "helpers/common.hpp"
#include "helpers/generator.hpp"
#include "syntax/parser.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(syntax_scanner)

bool grammar_accepts(const std::string& text, bool is_loose) {
  return syntax::NpmParse(text, is_loose).run(&generated::NpmParser::version) != nullptr;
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

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test
