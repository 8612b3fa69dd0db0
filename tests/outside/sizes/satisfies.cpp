// Asks only whether a version is in a range.

#include <iostream>
#include <semrange/semrange.hpp>

int main(int count, char** words) {
  std::cout << (count == 3 && semrange::satisfies(words[1], words[2])) << '\n';
}
