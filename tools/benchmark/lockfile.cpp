// A whole program that parses the ranges of one file, as a user's would. compare.mjs times it.

#include <fstream>
#include <semrange/range.hpp>
#include <string>

int main(int argc, char** argv) {
  std::ifstream file(argv[argc - 1]);
  int valid = 0;
  for (std::string line; std::getline(file, line);) {
    valid += semrange::Range::parse(line) ? 1 : 0;
  }
  return valid > 0 ? 0 : 1;
}
