#include "inspect/railroad/excerpts.hpp"

#include <cctype>
#include <sstream>

#include "inspect/embedded.hpp"

namespace semrange::tools {

std::string visitor_method(const std::string& name) {
  // No method has a blank line inside, so each is one paragraph of the file.
  std::istringstream source{std::string(embedded_file("src/syntax/visitor.hpp"))};
  std::string paragraph;
  bool is_wanted = false;
  for (std::string line; std::getline(source, line) && !(is_wanted && line.empty());) {
    if (!line.starts_with("  ")) {
      paragraph.clear();
      continue;
    }
    paragraph.append(line, 2).append("\n");
    is_wanted = is_wanted || (line[2] != ' ' && line.find(' ' + name + '(') != std::string::npos);
  }
  return is_wanted ? paragraph : "";
}

std::string method_name(const std::string& rule) {
  std::string name = "visit-" + rule;
  for (std::size_t at = 0; (at = name.find('-', at)) != std::string::npos;) {
    name.replace(at, 2, 1, static_cast<char>(std::toupper(name[at + 1])));
  }
  return name;
}

}  // namespace semrange::tools
