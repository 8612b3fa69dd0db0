#include <regex>

#include "helpers/common.hpp"
#include "helpers/shell.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(tools_programs_manual)

struct Transcript {
  std::string command;
  std::string output;
};

/// The commands in a page's `console` blocks, each with the lines under it.
std::vector<Transcript> transcripts_in(const std::filesystem::path& page) {
  std::vector<Transcript> found;
  bool inside = false;
  for (const std::string& line : lines_of(read_file(page))) {
    if (line.starts_with("```")) {
      inside = line == "```console";
    } else if (inside && line.starts_with("$ ")) {
      found.push_back({line.substr(2), ""});
    } else if (inside) {
      found.back().output += line + '\n';
    }
  }
  return found;
}

BOOST_AUTO_TEST_CASE(each_command_in_the_manual_prints_what_it_shows) {
  std::vector pages = {source_path("README.md")};
  for (const auto& entry : std::filesystem::directory_iterator(source_path("docs"))) {
    pages.push_back(entry.path());
  }
  int count = 0;
  for (const auto& page : pages) {
    for (const auto& [command, output] : transcripts_in(page)) {
      BOOST_TEST_CONTEXT(page << ": " << command) {
        BOOST_TEST(run("exec 2>&1\n" + command).out == output);
      }
      ++count;
    }
  }
  BOOST_TEST(count >= 20);
}

void check_mentions(const std::string& program, const std::string& help) {
  const std::string page = std::regex_replace(
      read_file(source_path("tools/packaging/" + program + ".1")), std::regex(R"(\\-)"), "-");
  const std::regex option("--[a-z][a-z-]*");
  BOOST_TEST_REQUIRE(has(help, "--help"));
  for (std::sregex_iterator at(help.begin(), help.end(), option), end; at != end; ++at) {
    BOOST_TEST(has(page, at->str()), program << ".1 lacks " << at->str());
  }
}

std::string completions(const std::string& words) {
  return shown(lines_of(run("source '" + source_path("tools/packaging/completion.bash").string() +
                            "'\n"
                            "COMP_WORDS=(" +
                            words + R"()
COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
_semrange "${COMP_WORDS[0]}" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
printf '%s\n' "${COMPREPLY[@]}")")
                            .out));
}

BOOST_AUTO_TEST_CASE(the_man_pages_have_every_option) {
  check_mentions("semver", run("semver --help").out);
  for (const char* name : {"", "explain", "subset", "update", "convert", "affected", "batch",
                           "tree", "railroad", "conform"}) {
    check_mentions("semrange", run(std::string("semrange ") + name + " --help").out);
  }
}

BOOST_AUTO_TEST_CASE(completion) {
  BOOST_TEST(completions("semrange inter") == "[intersects, intersection]");
  BOOST_TEST(completions("semrange conform --c") == "[--cases]");
  BOOST_TEST(completions("semrange tree --format d") == "[dot]");
  BOOST_TEST(completions("semver --r") == "[--range, --rev, --reverse, --rtl]");
  BOOST_TEST(completions("semver -i prem") == "[premajor, preminor]");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test
