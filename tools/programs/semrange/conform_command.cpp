#include <charconv>
#include <filesystem>
#include <limits>
#include <map>

#include "conformance/harness/conversation.hpp"
#include "conformance/harness/report.hpp"
#include "conformance/suite/trials.hpp"
#include "inspect/language/comparison.hpp"
#include "inspect/language/compiled.hpp"
#include "inspect/language/npm.hpp"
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

/// A BNF, with the name that messages give it.
struct NamedBnf {
  std::string name;
  Bnf rules;
};

NamedBnf bnf_at(const std::optional<std::string>& path) {
  if (!path) {
    return {"the documented BNF", documented_bnf()};
  }
  std::error_code ignored;
  if (path == "npm" && (!is_file("npm") || std::filesystem::is_directory("npm", ignored))) {
    return {"the npm grammar", npm_bnf()};
  }
  const std::string name = path == "-" ? "the input" : printable(*path);
  const std::string text = read_text(*path, max_bnf_length);
  try {
    return {name, read_bnf(text)};
  } catch (const Failure& failure) {
    throw Failure(name + ": " + failure.what());
  }
}

struct Language {
  std::string name;
  Automaton automaton;
};

Language language_of(const NamedBnf& bnf) { return {bnf.name, Automaton::of(bnf.rules)}; }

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
    throw Failure(printable(name) +
                  ": a .g4 file cannot be read; give a BNF file, or one of documented, npm, "
                  "Bnf.g4, strict and loose");
  }
  return language_of(bnf_at(name == "documented" ? std::nullopt : std::optional(name)));
}

Comparison comparison_of(const Language& first, const Language& second) {
  try {
    return compare_languages(first.automaton, second.automaton);
  } catch (const Failure& failure) {
    throw Failure(first.name + " and " + second.name + ": " + failure.what());
  }
}

int run_relate(const ConformRequest& request) {
  const std::vector<std::string>& names = request.languages;
  if (names.size() + (request.bnf_path ? 1 : 0) > 2) {
    throw Failure("two languages can be compared, and --bnf names the first");
  }
  const Language first =
      names.size() == 2 ? language_named(names[0]) : language_of(bnf_at(request.bnf_path));
  const Language second = language_named(names.empty() ? "Bnf.g4" : names.back());
  const Comparison found = comparison_of(first, second);
  print(comparison_report(found, first.name, second.name));
  const bool is_inside = found.is_complete && found.only_in_first.empty();
  return found.are_equal() || (request.wants_inside && is_inside) ? yes : no;
}

/// The cases take their answers from npm, so passing them says nothing for the user's BNF.
void say_if_bnf_is_wrong(const ConformRequest& request, const NamedBnf& bnf) {
  const std::string words =
      request.bnf_path ? disagreement_with_npm(bnf.rules, bnf.name, request.extras.seed) : "";
  if (words.empty()) {
    return;
  }
  const std::string text =
      words + " To judge the BNF, run: semrange conform " + printable(*request.bnf_path) + " npm\n";
  if (request.command && request.format == "text") {
    print("\nWarning: " + text);
  } else {
    flush();
    warn(warning_from("semrange") + text);
  }
}

int run_against(const ConformRequest& request, const NamedBnf& bnf) {
  constexpr std::size_t most_known_bytes = std::size_t{16} << 20U;
  Examination examination{.is_of_bnf_alone = request.level == "bnf"};
  if (request.known_path) {
    examination.known = read_known(read_text(*request.known_path, most_known_bytes));
  }
  examination.speaker = [&](const std::vector<std::string>& requests) {
    return converse(*request.command, requests, std::chrono::seconds(request.timeout_seconds));
  };
  const Findings findings = examine(bnf.rules, make_suite(bnf.rules, request.extras), examination);
  print(request.format == "json"    ? json_report(findings)
        : request.format == "junit" ? junit_report(findings)
                                    : text_report(findings));
  say_if_bnf_is_wrong(request, bnf);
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
  const NamedBnf bnf = bnf_at(request.bnf_path);
  const Suite suite = make_suite(bnf.rules, request.extras);
  for (const Case& one : suite.cases) {
    if (request.level != "bnf" || !one.is_npms_own) {
      print_line(case_line(one));
    }
  }
  flush();
  warn(suite.coverage + '\n');
  say_if_bnf_is_wrong(request, bnf);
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
       "equal. By default they are the documented BNF and Bnf.g4. Where they differ, it says\n"
       "which is right by npm.bnf, the grammar of what npm reads."},
      run_conform);
  CLI::Option* languages =
      add_operands(command, "LANGUAGE", request.languages,
                   "A BNF file, documented, npm, Bnf.g4, or Npm.g4 as strict or loose");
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
