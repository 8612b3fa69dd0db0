// Every table of examples in docs/ranges.md is true.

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

/// The rows of the tables with these columns after "Range". Each row has options as its second
/// cell.
std::vector<Texts> rows_with(const std::string& columns) {
  std::vector<Texts> rows = table_rows("docs/ranges.md", "| Range | Options | " + columns);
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
}

BOOST_AUTO_TEST_CASE(the_expansions) {
  for (const Texts& row : rows_with("Expands to")) {
    for (const std::string& text : parts_of(row[0], " or ")) {
      const Result<Range> read = Range::parse(text, options_named(row[1]));
      BOOST_TEST((read ? shown(read) : "an error") == row[2], text << ": " << shown(read));
    }
  }
}

BOOST_AUTO_TEST_CASE(what_matches_and_what_does_not) {
  for (const Texts& row : rows_with("Matches | Does not match")) {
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
