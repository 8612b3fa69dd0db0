#pragma once

// The tables of examples in the manual.

#include <string>
#include <vector>

#include "helpers/common.hpp"
#include "helpers/shell.hpp"

namespace semrange::test {

/// The cells of a row of Markdown, without their backticks and escapes.
inline Texts cells_of(const std::string& row) {
  Texts cells;
  std::string cell;
  for (std::size_t at = 1; at < row.size(); ++at) {
    if (row[at] == '|' && row[at - 1] != '\\') {
      cells.emplace_back(trim(cell));
      cell.clear();
    } else if (row[at] != '`' && row[at] != '\\') {
      cell += row[at];
    }
  }
  return cells;
}

/// The rows of all the tables on a page whose heading starts with that text. There must be some.
inline std::vector<Texts> table_rows(const std::string& page, const std::string& heading) {
  std::vector<Texts> rows;
  bool is_inside = false;
  for (const std::string& line : lines_of(read_file(source_path(page)))) {
    if (is_inside && line.starts_with("| ")) {
      rows.push_back(cells_of(line));
    }
    is_inside = line.starts_with(heading) || (is_inside && line.starts_with('|'));
  }
  BOOST_TEST_REQUIRE(!rows.empty(), page << " has no table " << heading);
  return rows;
}

}  // namespace semrange::test
