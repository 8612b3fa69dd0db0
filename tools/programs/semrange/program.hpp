#pragma once

// The command line of `semrange`. The help is made from what the subcommands declare here, and the
// man page and the completion are made from the help.

#include <functional>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "programs/semrange/operands.hpp"
#include "semrange/options.hpp"

namespace semrange::tools {

/// The exit statuses of `semrange`, as grep has them.
enum Status : int { yes = 0, no = 1, trouble = 2 };

struct Subcommand {
  std::string name;
  std::string summary;
  std::vector<std::string> examples;  ///< The arguments after the name. A test runs each.
  std::string details{};              ///< More sentences, for its own help.
  std::string family{};  ///< Neighbours with the same text here share it as one line of the help.
};

class Program {
 public:
  Program();

  /// Sets the heading in the help for the subcommands that are added next.
  Program& under(const std::string& heading);

  /// Adds a subcommand. The caller then binds its operands and flags to the fields of the request.
  template <class Request>
  std::pair<CLI::App&, Request&> add(const Subcommand& about, int (*action)(const Request&)) {
    const auto request = std::make_shared<Request>();
    return {add(about, [=] { return action(*request); }), *request};
  }
  CLI::App& add(const Subcommand& about, const std::function<int()>& action);

  int run(const std::vector<std::string>& arguments);

 private:
  [[nodiscard]] std::string help() const;

  CLI::App app_{"", "semrange"};
  std::string heading_;
  std::vector<std::pair<std::string, Subcommand>> listed_;  ///< Each with its heading.
  std::function<int()> chosen_;
};

/// The message for a first word that is none of the subcommands, with what was probably meant.
std::string unknown_subcommand(const std::string& word, const std::vector<std::string>& names);

/// Adds a flag that takes one of a few words. A word that `chosen` already holds is the default.
CLI::Option* add_choice(CLI::App& command, const std::string& name, std::string& chosen,
                        const std::vector<std::string>& words, const std::string& description);

void add_loose_flag(CLI::App& command, Options& options);

/// Adds `--loose`, `--include-prerelease` and `--edition`.
void add_range_flags(CLI::App& command, Options& options);

}  // namespace semrange::tools
