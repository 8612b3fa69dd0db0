#include "programs/semrange/conform_command.hpp"

#include <cerrno>
#include <fstream>
#include <system_error>

#include "inspect/conform/against.hpp"
#include "inspect/language/compiled.hpp"
#include "io/line_reader.hpp"
#include "io/output.hpp"
#include "programs/semrange/status.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

Bnf read_bnf_file(const std::string& path) {
  // Enough to be past the limit even in UTF-16, and no more, as the path may be endless.
  std::string bytes(2 * max_bnf_length + 4, '\0');
  std::ifstream file(path, std::ios::binary);
  file.read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  if (!file.is_open() || file.bad()) {
    throw std::system_error(errno, std::generic_category(), "cannot read " + quote(path));
  }
  bytes.resize(static_cast<std::size_t>(file.gcount()));
  std::string text;
  Decoder decoder;
  decoder.decode(bytes, text);
  decoder.decode("", text);
  return read_bnf(text);
}

int prove(const Bnf& bnf) {
  const Automaton written = Automaton::of(bnf);
  const Comparison comparison = compare_languages(written, compiled_grammar());
  if (!comparison.counterexample) {
    print_line("The BNF and Bnf.g4 accept the same language (" + std::to_string(bnf.size()) +
               " rules; " + std::to_string(comparison.pairs_visited) +
               " pairs of states compared).");
    return yes;
  }
  const std::string& text = *comparison.counterexample;
  print_line("The BNF and Bnf.g4 differ. A shortest counterexample: '" + printable(text) + "'");
  print_line(written.accepts(text) ? "The BNF accepts it, and Bnf.g4 does not."
                                   : "Bnf.g4 accepts it, and the BNF does not.");
  return no;
}

}  // namespace

int run_conform(const ConformRequest& request) {
  const Bnf bnf = request.bnf_path ? read_bnf_file(*request.bnf_path) : documented_bnf();
  if (!request.print_cases && !request.command) {
    return prove(bnf);
  }
  const Suite suite = make_suite(bnf, request.seed);
  if (request.command) {
    return run_against(suite, *request.command, std::chrono::seconds(request.timeout_seconds)) ? yes
                                                                                               : no;
  }
  for (const Case& one : suite.cases) {
    print_line(case_line(one));
  }
  warn(suite.coverage + '\n');
  return yes;
}

}  // namespace semrange::tools
