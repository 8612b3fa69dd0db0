// match FILE: whether std::regex matches each line of standard input with the file's expression.

#include <fstream>
#include <iostream>
#include <regex>
#include <string>

int main(int /*argc*/, char** argv) try {
  std::string line;
  std::getline(std::ifstream(argv[1]), line);
  const std::regex pattern(line);
  while (std::getline(std::cin, line)) {
    if (!std::regex_match(line, pattern)) {
      return 1;
    }
  }
  return 0;
} catch (...) {
  return 2;
}
