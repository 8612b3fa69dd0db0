#include "fuzz.hpp"
#include "inspect/language/automaton.hpp"
#include "io/output.hpp"

namespace semrange::fuzz {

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
    const auto found = compare_languages(language, documented).counterexample;
    require(!found || language.accepts(*found) != *in_bnf(*found), "a counterexample is one");
    require(compare_languages(Automaton::of(read_bnf(printed)), documented).counterexample == found,
            "its productions read back");
  } catch (const Failure& failure) {
    require(printable(failure.what()) == failure.what(), "a message is printable");
  }
}

}  // namespace semrange::fuzz
