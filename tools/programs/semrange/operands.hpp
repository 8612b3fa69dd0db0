#pragma once

// CLI11 reads meanings into operands: `[a,b]` is a list to it, `[]` nothing, `++` the end of a
// subcommand. Here an operand is one text, as typed, so each goes through CLI11 behind a mark.

#include <CLI/CLI.hpp>
#include <cctype>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace semrange::tools {

inline constexpr std::string_view operand_mark = "\x01\x02";

/// The arguments for `App::parse`, last first. After `--`, wherever it stands, all are operands.
inline std::vector<std::string> with_marked_operands(const CLI::App& program,
                                                     const std::vector<std::string>& arguments) {
  std::vector<std::string> marked;
  const CLI::App* command = nullptr;
  bool has_options = true;
  bool is_value = false;
  for (const std::string& argument : arguments) {
    const bool is_option = has_options && argument.size() > 1 && argument[0] == '-' &&
                           std::isdigit(static_cast<unsigned char>(argument[1])) == 0;
    if (std::exchange(is_value, false)) {
      marked.push_back(argument);
    } else if (is_option && argument == "--") {
      has_options = false;
    } else if (is_option) {
      const CLI::Option* option =
          command == nullptr ? nullptr : command->get_option_no_throw(argument);
      is_value = option != nullptr && option->get_items_expected_min() > 0;
      marked.push_back(argument);
    } else if (command == nullptr) {
      const auto named =
          program.get_subcommands([&](const CLI::App* one) { return one->get_name() == argument; });
      command = named.empty() ? &program : named[0];
      marked.push_back(argument);
    } else {
      marked.push_back(std::string(operand_mark) + argument);
    }
  }
  return {marked.rbegin(), marked.rend()};
}

inline CLI::Option* add_operands(CLI::App& command, const std::string& name,
                                 std::vector<std::string>& texts,
                                 const std::string& description = "") {
  const CLI::callback_t take = [&texts](const CLI::results_t& marked) {
    for (const std::string& one : marked) {
      texts.push_back(one.substr(operand_mark.size()));
    }
    return true;
  };
  return command.add_option(name, take, description)->expected(1, -1)->allow_extra_args();
}

inline CLI::Option* add_operand(CLI::App& command, const std::string& name, std::string& text,
                                const std::string& description = "") {
  const CLI::callback_t take = [&text](const CLI::results_t& marked) {
    text = marked.at(0).substr(operand_mark.size());
    return true;
  };
  return command.add_option(name, take, description);
}

/// CLI11's message, which may quote operands.
inline std::string without_marks(std::string message) {
  for (std::size_t at = 0; (at = message.find(operand_mark, at)) != std::string::npos;) {
    message.erase(at, operand_mark.size());
  }
  return message;
}

}  // namespace semrange::tools
