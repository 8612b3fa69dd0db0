#include "inputs.hpp"

#include <fstream>
#include <sstream>
#include <stdexcept>

namespace semrange::bench {
namespace {

Texts split(std::istream&& in, char terminator) {
  Texts parts;
  for (std::string part; std::getline(in, part, terminator);) {
    parts.push_back(part);
  }
  return parts;
}

Texts lines_of(const std::string& path) {
  std::ifstream file(path);
  if (!file) {
    throw std::runtime_error("cannot read " + path);
  }
  return split(std::move(file), '\n');
}

Texts fields_of(const std::string& line) { return split(std::istringstream(line + '\t'), '\t'); }

}  // namespace

Inputs::Inputs(const std::string& folder)
    : versions(lines_of(folder + "/versions.txt")),
      ranges(lines_of(folder + "/ranges.txt")),
      distinct_ranges(lines_of(folder + "/ranges-distinct.txt")),
      new_shapes(lines_of(folder + "/new-shapes.txt")) {
  for (const std::string& line : lines_of(folder + "/locked.tsv")) {
    const Texts fields = fields_of(line);
    locked.emplace_back(fields.at(0), fields.at(1));
  }
  const Texts lines = lines_of(folder + "/packages.tsv");
  for (std::size_t i = 0; i + 1 < lines.size(); i += 2) {
    packages.push_back({fields_of(lines[i]), fields_of(lines[i + 1])});
  }
}

}  // namespace semrange::bench
