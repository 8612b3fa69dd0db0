#include <CLI/CLI.hpp>
#include <charconv>
#include <functional>
#include <limits>
#include <sstream>

#include "inspect/railroad/page.hpp"
#include "io/output.hpp"
#include "programs/semrange/advisory_commands.hpp"
#include "programs/semrange/batch.hpp"
#include "programs/semrange/conform_command.hpp"
#include "programs/semrange/explain_command.hpp"
#include "programs/semrange/misspelling.hpp"
#include "programs/semrange/operands.hpp"
#include "programs/semrange/questions.hpp"
#include "programs/semrange/status.hpp"
#include "programs/semrange/tree_command.hpp"
#include "programs/semrange/update_command.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

class Program {
 public:
  Program() {
    app_.set_version_flag("--version", "semrange " SEMRANGE_VERSION);
    app_.require_subcommand(0, 1);
    app_.footer(R"(Examples:
  semrange explain '^1.2.3 || 3.x' 1.4.0 2.0.0
  semrange subset '>=17.2.0' '^17.2.0 || >=18'
  semrange normalize '>=1.2.3 <1.5.0 || ^1.4'
  semrange tree --help

The exit status is 0 for yes or done, 1 for no, and 2 for bad input or other trouble.)");
    group_ = "Understand a range";
    add_explain();
    add_questions();
    group_ = "Updates and advisories";
    add_update();
    add_advisories();
    group_ = "Other languages and implementations";
    add_batch();
    add_conform();
    group_ = "The grammar";
    add_tree();
    add_railroad();
  }

  int run(const std::vector<std::string>& arguments) {
    if (!arguments.empty() && !arguments[0].starts_with('-') &&
        std::find(names_.begin(), names_.end(), arguments[0]) == names_.end()) {
      throw Failure(unknown_subcommand(arguments[0], names_) + "\nRun with --help for the usage.");
    }
    try {
      app_.parse(with_marked_operands(app_, arguments));
    } catch (const CLI::Success& request) {
      std::ostringstream text;
      app_.exit(request, text);
      print(text.str());
      return yes;
    } catch (const CLI::ParseError& error) {
      throw Failure(printable(without_marks(error.what())) + "\nRun with --help for the usage.");
    }
    if (!chosen_) {
      warn(app_.help());
      return trouble;
    }
    return chosen_();
  }

 private:
  CLI::App& add(const std::string& name, const std::string& summary,
                const std::vector<std::string>& examples, const std::function<int()>& action) {
    CLI::App& command = *app_.add_subcommand(name, summary);
    std::string footer = "Examples:";
    for (const std::string& example : examples) {
      footer.append("\n  semrange ").append(name).append(" ").append(example);
    }
    command.footer(footer);
    command.group(group_);
    names_.push_back(name);
    command.callback([this, action] { chosen_ = action; });
    return command;
  }

  void add_reading_options(CLI::App& command) {
    Options& options = operands_.options;
    command.add_flag("-l,--loose", options.loose, "Also read 01.2.3 and 1.2.3beta, and drop junk");
    command.add_flag("-p,--include-prerelease", options.include_prerelease,
                     "Match prereleases like any other version");
    command
        .add_option_function<std::string>(
            "--edition",
            [&](const std::string& given) {
              options.edition = given == "5" ? Edition::v5 : Edition::v7;
            },
            "Desugar as node-semver 5 or 7 (the default)")
        ->check(CLI::IsMember({"5", "7"}));
  }

  void add_explain() {
    CLI::App& command =
        add("explain", "Show how a range is read, and why it admits each version or not",
            {"'^1.2.3 || 3.x' 1.4.0 2.0.0", "--json '>=1.0.0' 2.0.0-rc.1",
             "--html '^1.2 || 3 - 4' 4.1.0 > range.html"},
            [this] { return run_explain(explain_, operands_.options); });
    add_operand(command, "RANGE", explain_.range)->required();
    add_operands(command, "VERSION", explain_.versions);
    CLI::Option* json = command.add_flag("--json", explain_.as_json, "Print JSON");
    command.add_flag("--html", explain_.as_html, "Print a self-contained page, with diagrams")
        ->excludes(json);
    add_reading_options(command);
  }

  void add_questions() {
    constexpr std::size_t most_operands = 3;
    operands_.texts.resize(most_operands);
    for (const Question& question : questions()) {
      group_ = question.group;
      CLI::App& command = add(question.name, question.summary, {question.example},
                              [&] { return question.answer(operands_); });
      for (std::size_t i = 0; i < question.operands.size(); ++i) {
        add_operand(command, question.operands[i], operands_.texts.at(i))->required();
      }
      if (question.operands.empty()) {
        add_operands(command, "RANGE", operands_.list,
                     "Any number; - reads one from each line of standard input")
            ->required();
      }
      add_reading_options(command);
    }
  }

  void add_update() {
    CLI::App& command = add("update", "Rewrite a range, in its author's style, to admit a version",
                            {"'^1.2.3' 1.4.0", "'^16.8.0 || ^17.0.0' 18.2.0 --strategy widen"},
                            [this] { return run_update(update_, operands_.options); });
    add_operand(command, "RANGE", update_.range)->required();
    add_operand(command, "VERSION", update_.version)->required();
    command
        .add_option("--strategy", update_.strategy, "Raise the floor, move the range, or add to it")
        ->check(CLI::IsMember({"bump", "replace", "widen"}))
        ->capture_default_str();
    add_reading_options(command);
  }

  void add_advisories() {
    CLI::App& convert =
        add("convert", "Print an advisory in another notation", {"--to vers '>= 1.0.0, < 1.2.3'"},
            [this] { return run_convert(advisory_); });
    CLI::App& affected = add("affected", "Is any of the versions affected by an advisory?",
                             {"'vers:npm/>=1.2.0|<1.3.0' 1.2.5-beta 1.3.0"},
                             [this] { return run_affected(advisory_); });
    for (CLI::App* command : {&convert, &affected}) {
      add_operand(*command, "ADVISORY", advisory_.advisory,
                  "As npm, vers, GitHub or OSV write it; or a file of them, or -")
          ->required();
      command
          ->add_option("--package", advisory_.package, "Which package, if OSV records have several")
          ->type_name("NAME");
    }
    convert.add_option("--to", advisory_.notation, "The notation to print")
        ->check(CLI::IsMember({"npm", "vers", "osv"}))
        ->required();
    add_operands(affected, "VERSION", advisory_.versions)->required();
  }

  void add_batch() {
    add("batch", "Answer one JSON request on each line of standard input",
        {R"(<<< '{"fn":"satisfies","args":["1.4.0","^1.2.3"]}')",
         R"(<<< '{"fn":"validRange","args":["1.x"],"options":{"includePrerelease":true}}')"},
        run_batch);
  }

  void add_tree() {
    CLI::App& command =
        add("tree", "Print the parse tree of a range",
            {"'^1.2'", "--grammar bnf --format dot '1.2 - 2'"}, [this] { return run_tree(tree_); });
    add_operand(command, "RANGE", tree_.range)->required();
    command.add_option("--grammar", tree_.grammar, "The language to parse in")
        ->check(CLI::IsMember({"bnf", "strict", "loose"}))
        ->capture_default_str();
    command.add_option("--format", tree_.format, "Indented text, JSON or Graphviz")
        ->check(CLI::IsMember({"text", "json", "dot"}))
        ->capture_default_str();
  }

  void add_railroad() {
    CLI::App& command = add("railroad", "Print the grammar as an HTML page, or one rule as SVG",
                            {"> grammar.html", "range-set > range-set.svg"}, [this] {
                              print(rule_.empty() ? railroad_page() : railroad_svg(rule_, as_npm_));
                              return yes;
                            });
    CLI::Option* rule = add_operand(command, "RULE", rule_, "A rule's name, as the BNF spells it");
    command.add_flag("--npm", as_npm_, "Draw the rule as npm reads it")->needs(rule);
  }

  /// CLI11 would read 010 as octal.
  template <class Number>
  static CLI::Option* add_decimal(CLI::App& command, const std::string& name, Number& taken,
                                  unsigned least, unsigned most, const std::string& description) {
    const auto take = [=, &taken](const std::string& text) {
      unsigned number = 0;
      const char* end = text.data() + text.size();
      const auto [stop, error] = std::from_chars(text.data(), end, number);
      if (stop != end || error != std::errc() || number < least || number > most) {
        throw CLI::ValidationError(name, "not a whole number from " + std::to_string(least) +
                                             " to " + std::to_string(most));
      }
      taken = number;
    };
    return command.add_option_function<std::string>(name, take, description)->type_name("N");
  }

  void add_conform() {
    CLI::App& command =
        add("conform", "Say how two grammars relate, or test an implementation",
            {"", "--inside documented strict", "--cases --seed 7", "--against 'semrange batch'"},
            [this] { return run_conform(conform_); });
    CLI::Option* languages = add_operands(command, "LANGUAGE", conform_.languages,
                                          "A BNF file, documented, Bnf.g4, or Npm.g4 as strict or "
                                          "loose; by default documented and Bnf.g4");
    CLI::Option* inside =
        command.add_flag("--inside", conform_.wants_inside,
                         "Exit with 0 also if the first language lies inside the second");
    command.add_option("--bnf", conform_.bnf_path, "Read this BNF in place of the documented one")
        ->type_name("FILE");
    CLI::Option* cases =
        command.add_flag("--cases", conform_.print_cases, "Print the test suite as JSON Lines")
            ->excludes(languages, inside);
    CLI::Option* against = command
                               .add_option("--against", conform_.command,
                                           "Run the suite on a speaker of the batch protocol")
                               ->type_name("COMMAND")
                               ->excludes(cases, languages, inside);
    command.add_option("--format", conform_.format, "One screen of text, JSON or JUnit XML")
        ->check(CLI::IsMember({"text", "json", "junit"}))
        ->capture_default_str()
        ->needs(against);
    command
        .add_option("--known", conform_.known_path, "Accept the differences in this JSON report")
        ->type_name("FILE")
        ->needs(against);
    command.add_option("--level", conform_.level, "What the BNF demands, or all that npm reads")
        ->check(CLI::IsMember({"bnf", "npm"}))
        ->capture_default_str();
    add_decimal(command, "--seed", conform_.seed, 0, std::numeric_limits<unsigned>::max(),
                "Add random cases from this seed");
    add_decimal(command, "--timeout", conform_.timeout_seconds, 1, 86400,
                "Seconds to wait for each reply")
        ->default_str(std::to_string(conform_.timeout_seconds));
  }

  CLI::App app_{"npm's versions and ranges: explain them, compute with them, inspect their grammar",
                "semrange"};
  std::string group_;  ///< The heading in the help, for the subcommands that are added next.
  std::vector<std::string> names_;
  std::function<int()> chosen_;
  Operands operands_;
  ExplainRequest explain_;
  UpdateRequest update_;
  AdvisoryRequest advisory_;
  TreeRequest tree_;
  std::string rule_;
  bool as_npm_ = false;
  ConformRequest conform_;
};

}  // namespace
}  // namespace semrange::tools

int main(int argc, char** argv) {
  using namespace semrange::tools;
  return run_program("semrange", trouble, [&] { return Program().run(start_program(argc, argv)); });
}
