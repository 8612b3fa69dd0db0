#include "programs/semrange/program.hpp"

#include "io/display.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

std::string help_row(const std::string& term, const std::string& description) {
  constexpr std::size_t column = 29;
  const std::string start = "  " + term + "  ";
  return (start.size() > column ? "  " + term + '\n' + padded("", column) : padded(start, column)) +
         description + '\n';
}

std::string flag_row(const CLI::Option& flag) {
  std::string term = flag.get_snames().empty() ? "" : '-' + flag.get_snames()[0] + ", ";
  term += flag.get_name();
  if (flag.get_items_expected_min() > 0) {
    term += ' ' + (flag.get_option_text().empty() ? flag.get_type_name() : flag.get_option_text());
  }
  std::string description = flag.get_description();
  if (flag.get_items_expected_min() > 0 && !flag.get_default_str().empty()) {
    description += " (default: " + flag.get_default_str() + ')';
  }
  for (const CLI::Option* needed : flag.get_needs()) {
    description += " (needs " + needed->get_name() + ')';
  }
  return help_row(term, description + (flag.get_required() ? " (required)" : ""));
}

/// CLI11's own layout changes between its releases, but the man page and completion parse this one.
std::string help_of(const CLI::App& command, const Subcommand& about) {
  std::string usage = "Usage: semrange " + about.name + " [OPTION]...";
  std::string operands;
  std::string flags;
  for (const CLI::Option* option : command.get_options()) {
    if (!option->get_positional()) {
      flags += flag_row(*option);
      continue;
    }
    usage += option->get_required() ? ' ' + option->get_name() : " [" + option->get_name() + ']';
    usage += option->get_expected_max() > 1 ? "..." : "";
    if (!option->get_description().empty()) {
      operands += help_row(option->get_name(), option->get_description());
    }
  }
  std::string text = usage + "\n\n" + about.summary +
                     (about.summary.ends_with('?') ? "\n" : ".\n") +
                     (about.details.empty() ? "" : about.details + '\n') +
                     (operands.empty() ? "" : "\nOperands:\n" + operands) + "\nOptions:\n" + flags +
                     "\nExamples:\n";
  for (const std::string& example : about.examples) {
    text += "  semrange " + about.name + (example.empty() ? "" : " ") + example + '\n';
  }
  return text;
}

}  // namespace

Program::Program() {
  app_.set_help_flag("-h,--help", "Print this help");
  app_.set_version_flag("--version", "semrange " SEMRANGE_VERSION);
  app_.require_subcommand(0, 1);
}

Program& Program::under(const std::string& heading) {
  heading_ = heading;
  return *this;
}

CLI::App& Program::add(const Subcommand& about, const std::function<int()>& action) {
  listed_.emplace_back(heading_, about);
  return *app_.add_subcommand(about.name)->callback([this, action] { chosen_ = action; });
}

std::string Program::help() const {
  std::string text = R"(Usage: semrange SUBCOMMAND [OPTION]... [OPERAND]...

Explains npm's version ranges, computes with them, and shows their grammar.
The exit status is 0 for yes or done, 1 for no, and 2 for bad input or other trouble.
Output to a terminal has colour, unless the variable NO_COLOR is set.
)";
  std::string names;
  for (auto at = listed_.begin(); at != listed_.end(); ++at) {
    const auto& [heading, about] = *at;
    text += at == listed_.begin() || at[-1].first != heading ? '\n' + heading + ":\n" : "";
    names += names.empty() ? about.name : ", " + about.name;
    if (about.family.empty() || at + 1 == listed_.end() || at[1].second.family != about.family) {
      text +=
          help_row(std::exchange(names, ""), about.family.empty() ? about.summary : about.family);
    }
  }
  return text + R"(
Options:
  -h, --help                 Print this help, or after a subcommand its help
  --version                  Print the version of semrange
  --                         Read all later words as operands

Examples:
  semrange explain '^1.2.3 || 3.x' 1.4.0 2.0.0
  semrange subset '>=17.2.0' '^17.2.0 || >=18'
  semrange lt 1.9.0 1.10.0
  semrange tree --help
)";
}

int Program::run(const std::vector<std::string>& arguments) {
  std::vector<std::string> names;
  for (const auto& [heading, about] : listed_) {
    names.push_back(about.name);
  }
  if (!arguments.empty() && !arguments[0].starts_with('-') &&
      std::find(names.begin(), names.end(), arguments[0]) == names.end()) {
    throw Failure(unknown_subcommand(arguments[0], names) + "\nRun with --help for the usage.");
  }
  try {
    app_.parse(with_marked_operands(app_, arguments));
  } catch (const CLI::CallForVersion& version) {
    print_line(version.what());
    return yes;
  } catch (const CLI::CallForHelp&) {
    const auto asked = std::find_if(listed_.begin(), listed_.end(), [&](const auto& one) {
      return app_.got_subcommand(one.second.name);
    });
    print(asked == listed_.end()
              ? help()
              : help_of(*app_.get_subcommand(asked->second.name), asked->second));
    return yes;
  } catch (const CLI::ParseError& error) {
    throw Failure(printable(without_marks(error.what())) + "\nRun with --help for the usage.");
  }
  if (!chosen_) {
    warn(help());
    return trouble;
  }
  return chosen_();
}

CLI::Option* add_choice(CLI::App& command, const std::string& name, std::string& chosen,
                        const std::vector<std::string>& words, const std::string& description) {
  std::string listed;
  for (const std::string& word : words) {
    listed += listed.empty() ? word : '|' + word;
  }
  return command.add_option(name, chosen, description)
      ->check(CLI::IsMember(words))
      ->option_text(listed)
      ->capture_default_str();
}

void add_loose_flag(CLI::App& command, Options& options) {
  command.add_flag("-l,--loose", options.loose, "Also read forms such as 01.2.3 and 1.2.3beta");
}

void add_range_flags(CLI::App& command, Options& options) {
  add_loose_flag(command, options);
  command.add_flag("-p,--include-prerelease", options.include_prerelease,
                   "Match prereleases like any other version");
  const auto choose = [&options](const std::string& given) {
    options.edition = given == "5" ? Edition::v5 : Edition::v7;
  };
  command.add_option_function<std::string>("--edition", choose, "Read as this node-semver does")
      ->check(CLI::IsMember({"5", "7"}))
      ->option_text("5|7")
      ->default_str("7");
}

}  // namespace semrange::tools
