// Every table of examples in docs/ranges.md is true, and so are more rows of the same kinds.

#include <map>
#include <regex>

#include "helpers/common.hpp"
#include "helpers/tables.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(api_range_language)

Texts parts_of(const std::string& cell, const char* separator) {
  const std::regex pattern(separator);
  return cell.empty()
             ? Texts()
             : Texts(std::sregex_token_iterator(cell.begin(), cell.end(), pattern, -1), {});
}

/// The given rows, and those of the tables with these columns after "Range". Each row has options
/// as its second cell.
std::vector<Texts> rows_with(const std::string& columns, std::vector<Texts> rows) {
  for (const Texts& row : table_rows("docs/ranges.md", "| Range | Options | " + columns)) {
    rows.push_back(row);
  }
  for (Texts& row : table_rows("docs/ranges.md", "| Range | " + columns)) {
    row.emplace(row.begin() + 1);
    rows.push_back(row);
  }
  return rows;
}

Options options_named(const std::string& name) {
  const std::map<std::string, Options> named = {{"", {}},
                                                {"loose", loose},
                                                {"include_prerelease", with_prereleases},
                                                {"edition 5", edition5}};
  return named.at(name);
}

BOOST_AUTO_TEST_CASE(the_order_of_versions) {
  for (const Texts& row : table_rows("docs/ranges.md", "| Lower | Higher")) {
    BOOST_TEST(version(row[0]) < version(row[1]));
  }
  BOOST_TEST(version("1.9.9") < version("2.0.0-alpha"));
}

BOOST_AUTO_TEST_CASE(the_expansions) {
  const std::vector<Texts> more = {{">=1.2", "include_prerelease", ">=1.2.0-0"},
                                   {"1.2.3 - 2.3.4", "include_prerelease", ">=1.2.3-0 <2.3.5-0"},
                                   {">=01.2.3", "loose", ">=1.2.3"},
                                   {">=1.2.3beta", "loose", ">=1.2.3-beta"},
                                   {">=1.2.3 and <2", "loose", ">=1.2.3 <2.0.0-0"},
                                   {"^0.x", "edition 5", ">=0.0.0 <1.0.0"},
                                   {"1.2+linux", "edition 5", "an error"},
                                   {"*", "", "*"},
                                   {"1.2 - 2.3.4", "", ">=1.2.0 <=2.3.4"},
                                   {"1.2.3 - 2.3", "", ">=1.2.3 <2.4.0-0"},
                                   {"1.2.3 - 2", "", ">=1.2.3 <3.0.0-0"},
                                   {"~0.2.3", "", ">=0.2.3 <0.3.0-0"},
                                   {"~1.2.3-beta.2", "", ">=1.2.3-beta.2 <1.3.0-0"},
                                   {"^1.2.3-beta.2", "", ">=1.2.3-beta.2 <2.0.0-0"},
                                   {"^0.2.x or ^0.2", "", ">=0.2.0 <0.3.0-0"},
                                   {">= 1.2.3", "", ">=1.2.3"},
                                   {"v1.2.3", "", "1.2.3"},
                                   {"~>1.2", "", ">=1.2.0 <1.3.0-0"},
                                   {"1 - 2 <1.5", "", "an error"},
                                   {"1.x.3", "", "an error"},
                                   {"1.2+linux", "", ">=1.2.0 <1.3.0-0"}};
  for (const Texts& row : rows_with("Expands to", more)) {
    for (const std::string& text : parts_of(row[0], " or ")) {
      const Result<Range> read = Range::parse(text, options_named(row[1]));
      BOOST_TEST((read ? shown(read) : "an error") == row[2], text << ": " << shown(read));
    }
  }
}

BOOST_AUTO_TEST_CASE(what_matches_and_what_does_not) {
  const std::vector<Texts> more = {
      {"^1.2.3", "include_prerelease", "1.9.0-rc.1", "2.0.0-rc.1"},
      {">=1.2.3 <2.0.0", "include_prerelease", "1.9.0-rc.1, 2.0.0-rc.1", "2.0.0"},
      {"^1.2.3", "include_prerelease", "1.3.0-rc.1", "1.2.3-rc.1"},
      {"*", "include_prerelease", "1.0.0-rc.1", ""},
      {">=1.2.7", "", "1.2.7, 2.5.3", "1.2.6"},
      {"<2.0.0", "", "1.9.9", "2.0.0"},
      {"^1.2.3-beta.2", "", "1.2.3-beta.4, 1.2.3, 1.3.0", "1.2.3-beta.1, 1.2.4-beta.2"},
      {"*", "", "1.0.0", "1.0.0-rc.1"},
      {"^1.0.0 || 1.5.0-beta", "", "1.5.0-beta", "1.5.0-rc.1"},
      {">=0.0.0 || 1.0.0-rc", "", "1.0.0", "1.0.0-rc"}};
  for (const Texts& row : rows_with("Matches | Does not match", more)) {
    const Range read = range(row[0], options_named(row[1]));
    for (const std::size_t column : {2U, 3U}) {
      for (const std::string& text : parts_of(row[column], ", ")) {
        BOOST_TEST(read.contains(version(text)) == (column == 2), row[0] << ": " << text);
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test
