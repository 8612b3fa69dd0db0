// Every table of examples in docs/ranges.md is true. The headings of a table say what it claims.

#include <map>
#include <regex>

#include "helpers/common.hpp"
#include "helpers/shell.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(api_range_language)

using Row = std::map<std::string, std::string>;

Texts captures(const std::string& text, const std::regex& pattern) {
  return {std::sregex_token_iterator(text.begin(), text.end(), pattern, 1), {}};
}

Texts code_in(const std::string& cell) {
  static const std::regex code("`(.*?)`");
  static const std::regex escaped_bar(R"(\\\|)");
  return captures(std::regex_replace(cell, escaped_bar, "|"), code);
}

std::vector<Row> rows_with(const std::string& heading) {
  const std::regex cell(R"(\| ((?:\\\||[^|])*?) ?(?=\|))");
  std::vector<Row> rows;
  Texts headings;
  for (const std::string& line : lines_of(read_file(source_path("docs/ranges.md")))) {
    const Texts cells = captures(line, cell);
    if (!line.starts_with('|') || headings.empty()) {
      headings = line.starts_with('|') ? cells : Texts();
    } else if (!line.starts_with("|-")) {
      BOOST_TEST_REQUIRE(cells.size() == headings.size(), line);
      Row row;
      for (std::size_t i = 0; i < cells.size(); ++i) {
        row[headings[i]] = cells[i];
      }
      if (row.contains(heading)) {
        rows.push_back(row);
      }
    }
  }
  BOOST_TEST(rows.size() >= 5U, heading);
  return rows;
}

Options options_of(Row row) {
  const std::map<std::string, Options> named = {{"", {}},
                                                {"`loose`", loose},
                                                {"`include_prerelease`", with_prereleases},
                                                {"edition 5", edition5}};
  return named.at(row["Options"]);
}

BOOST_AUTO_TEST_CASE(the_order_of_versions) {
  for (const Row& row : rows_with("Lower")) {
    BOOST_TEST(version(code_in(row.at("Lower")).at(0)) < version(code_in(row.at("Higher")).at(0)));
  }
}

BOOST_AUTO_TEST_CASE(the_expansions) {
  for (const Row& row : rows_with("Expands to")) {
    const std::string& expansion = row.at("Expands to");
    for (const std::string& text : code_in(row.at("Range"))) {
      const Result<Range> read = Range::parse(text, options_of(row));
      BOOST_TEST((read ? '`' + shown(read) + '`' : "an error") == expansion,
                 text << ": " << shown(read));
    }
  }
}

BOOST_AUTO_TEST_CASE(what_matches_and_what_does_not) {
  for (const std::string heading : {"Matches", "Does not match"}) {
    for (const Row& row : rows_with(heading)) {
      const Range read = range(code_in(row.at("Range")).at(0), options_of(row));
      for (const std::string& text : code_in(row.at(heading))) {
        BOOST_TEST(read.contains(version(text)) == (heading == "Matches"), row.at("Range")
                                                                               << ": " << text);
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test
