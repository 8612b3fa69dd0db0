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

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test
