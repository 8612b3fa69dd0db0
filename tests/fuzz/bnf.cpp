#include "fuzz.hpp"
#include "inspect/language/comparison.hpp"
#include "inspect/language/npm.hpp"
#include "io/output.hpp"

namespace semrange::fuzz {

namespace {

void require_examples(const tools::Surplus& surplus, const tools::Automaton& owner,
                      const tools::Automaton& other) {
  for (const bool is_accepted : {true, false}) {
    for (const std::string& text : is_accepted ? surplus.accepted : surplus.refused) {
      require(owner.accepts(text) && !other.accepts(text), "an example is in one language");
      require(Range::parse(text).has_value() == is_accepted || tools::is_too_large_for_npm(text),
              "npm's answer to an example is that of Range::parse");
    }
  }
}

}  // namespace

void check(std::string_view text, Options /*options*/) {
  using namespace tools;
  static const Automaton documented = Automaton::of(documented_bnf());
  try {
    const Bnf bnf = read_bnf(text);
    std::string printed;
    for (const Rule* rule : in_written_order(bnf)) {
      printed += rule->production + '\n';
    }
    const Automaton language = Automaton::of(bnf);
    const Comparison found = compare_languages(language, documented);
    require_examples(found.only_in_first, language, documented);
    require_examples(found.only_in_second, documented, language);
    const Comparison again = compare_languages(Automaton::of(read_bnf(printed)), documented);
    require(comparison_report(again, "a", "b") == comparison_report(found, "a", "b"),
            "its productions read back");
  } catch (const Failure& failure) {
    require(printable(failure.what()) == failure.what(), "a message is printable");
  }
}

}  // namespace semrange::fuzz
