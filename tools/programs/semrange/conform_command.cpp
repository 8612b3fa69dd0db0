#include <charconv>
#include <limits>
#include <map>

#include "conformance/harness/conversation.hpp"
#include "conformance/harness/report.hpp"
#include "inspect/language/compiled.hpp"
#include "io/files.hpp"
#include "io/output.hpp"
#include "programs/semrange/subcommands.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

struct ConformRequest {
  std::optional<std::string> bnf_path;
  std::vector<std::string> languages;
  bool wants_inside = false;
  std::optional<std::string> command;
  std::optional<std::string> known_path;
  std::string format = "text";
  bool print_cases = false;
  std::string level = "npm";
  Extras extras;
  unsigned timeout_seconds = 10;
};

Bnf bnf_at(const std::optional<std::string>& path) {
  return path ? read_bnf(read_text(*path, max_bnf_length)) : documented_bnf();
}

struct Language {
  std::string name;
  Automaton automaton;
};

Language language_named(const std::string& name) {
  static const std::map<std::string, Grammar> built_in = {{"Bnf.g4", Grammar::bnf},
                                                          {"bnf", Grammar::bnf},
                                                          {"Npm.g4", Grammar::strict},
                                                          {"strict", Grammar::strict},
                                                          {"loose", Grammar::loose}};
  if (const auto found = built_in.find(name); found != built_in.end()) {
    const Grammar grammar = found->second;
    return {grammar == Grammar::bnf      ? "Bnf.g4"
            : grammar == Grammar::strict ? "strict Npm.g4"
                                         : "loose Npm.g4",
            compiled_grammar(grammar)};
  }
  if (name.ends_with(".g4")) {
    throw Failure(
        "a .g4 file cannot be read; the grammars that are built in are Bnf.g4, strict and loose");
  }
  return name == "documented" ? Language{"the documented BNF", Automaton::of(documented_bnf())}
                              : Language{printable(name), Automaton::of(bnf_at(name))};
}

int relate(const Language& first, const Language& second, bool wants_inside) {
  const Comparison found = compare_languages(first.automaton, second.automaton);
  std::string both = first.name + " and " + second.name;
  if (both.starts_with("the ")) {
    both[0] = 'T';
  }
  if (!found.counterexample) {
    print_line(both + " accept the same language (" + std::to_string(found.pairs_visited) +
               " pairs of states compared).");
    return yes;
  }
  print_line(both + " differ: " +
             (!found.is_complete
                  ? "they are too intricate to say whether one lies inside the other."
              : !found.only_in_first  ? "the first lies inside the second."
              : !found.only_in_second ? "the second lies inside the first."
                                      : "neither lies inside the other."));
  for (const auto& [example, name] :
       {std::pair(found.only_in_first, first.name), {found.only_in_second, second.name}}) {
    if (example) {
      print_line("A shortest counterexample: '" + text_of_symbols(*example) + "' is only in " +
                 name + '.');
    }
  }
  return wants_inside && found.is_complete && !found.only_in_first ? yes : no;
}

int run_relate(const ConformRequest& request) {
  const std::vector<std::string>& names = request.languages;
  if (names.size() + (request.bnf_path ? 1 : 0) > 2) {
    throw Failure("two languages can be compared, and --bnf names the first");
  }
  const Language first = names.size() == 2
                             ? language_named(names[0])
                             : Language{"the BNF", Automaton::of(bnf_at(request.bnf_path))};
  return relate(first, language_named(names.empty() ? "Bnf.g4" : names.back()),
                request.wants_inside);
}

int run_against(const ConformRequest& request, const Bnf& bnf) {
  constexpr std::size_t most_known_bytes = std::size_t{16} << 20U;
  Examination examination{.is_of_bnf_alone = request.level == "bnf"};
  if (request.known_path) {
    examination.known = read_known(read_text(*request.known_path, most_known_bytes));
  }
  examination.speaker = [&](const std::vector<std::string>& requests) {
    return converse(*request.command, requests, std::chrono::seconds(request.timeout_seconds));
  };
  const Findings findings = examine(bnf, make_suite(bnf, request.extras), examination);
  print(request.format == "json"    ? json_report(findings)
        : request.format == "junit" ? junit_report(findings)
                                    : text_report(findings));
  return findings.count(Verdict::differs) > 0 ? no : yes;
}

int run_conform(const ConformRequest& request) {
  if (request.command) {
    return run_against(request, bnf_at(request.bnf_path));
  }
  if (!request.print_cases) {
    if (request.extras.optional_cases) {
      throw Failure("--optional requires --cases or --against");
    }
    return run_relate(request);
  }
  const Suite suite = make_suite(bnf_at(request.bnf_path), request.extras);
  for (const Case& one : suite.cases) {
    if (request.level != "bnf" || !one.is_npms_own) {
      print_line(case_line(one));
    }
  }
  flush();
  warn(suite.coverage + '\n');
  return yes;
}

/// CLI11 would read 010 as octal.
template <class Number>
CLI::Option* add_decimal(CLI::App& command, const std::string& name, Number& taken, unsigned least,
                         unsigned most, const std::string& description) {
  const auto take = [=, &taken](const std::string& text) {
    unsigned number = 0;
    const char* end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, number);
    if (stop != end || error != std::errc() || number < least || number > most) {
      throw CLI::ValidationError(
          name, "not a whole number from " + std::to_string(least) + " to " + std::to_string(most));
    }
    taken = number;
  };
  return command.add_option_function<std::string>(name, take, description)->type_name("N");
}

}  // namespace

void declare_conform(Program& program) {
  auto [command, request] = program.add(
      {"conform",
       "Say how two grammars relate, or test an implementation",
       {"", "--inside documented strict", "--cases --seed 7", "--against 'semrange batch'"},
       "Without --cases or --against, it compares two languages, and exits with 0 if they are\n"
       "equal. By default they are the documented BNF and Bnf.g4."},
      run_conform);
  CLI::Option* languages =
      add_operands(command, "LANGUAGE", request.languages,
                   "A BNF file, documented, Bnf.g4, or Npm.g4 as strict or loose");
  CLI::Option* inside =
      command.add_flag("--inside", request.wants_inside,
                       "Exit with 0 also if the first language lies inside the second");
  command.add_option("--bnf", request.bnf_path, "Read this BNF in place of the documented one")
      ->type_name("FILE");
  CLI::Option* cases =
      command.add_flag("--cases", request.print_cases, "Print the test suite as JSON Lines")
          ->excludes(languages, inside);
  CLI::Option* against =
      command
          .add_option("--against", request.command,
                      "Run the suite on a command that speaks the protocol of batch")
          ->type_name("COMMAND")
          ->excludes(cases, languages, inside);
  add_choice(command, "--format", request.format, {"text", "json", "junit"},
             "The form of the report")
      ->needs(against);
  command.add_option("--known", request.known_path, "Accept the differences in this JSON report")
      ->type_name("FILE")
      ->needs(against);
  add_choice(command, "--level", request.level, {"bnf", "npm"},
             "Ask only what the specification demands, or all that npm does");
  command.add_flag("--optional", request.extras.optional_cases,
                   "Add the cases of inc, coerce, subset and eight more functions");
  add_decimal(command, "--seed", request.extras.seed, 0, std::numeric_limits<unsigned>::max(),
              "Add random cases from this seed");
  add_decimal(command, "--timeout", request.timeout_seconds, 1, 86400,
              "Seconds to wait for each reply")
      ->default_str(std::to_string(request.timeout_seconds));
}

}  // namespace semrange::tools
