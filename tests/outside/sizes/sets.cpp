// Parses two ranges, and asks questions about them as sets.

#include <iostream>
#include <semrange/semrange.hpp>

int main(int count, char** words) {
  if (count != 3) {
    return 1;
  }
  const semrange::Range a = semrange::Range::parse(words[1]).value();
  const semrange::Range b = semrange::Range::parse(words[2]).value();
  std::cout << intersects(a, b) << subset(a, b) << equivalent(a, b) << is_empty(a) << ' '
            << min_version(a).value_or(semrange::Version()) << ' ' << intersection(a, b).value()
            << '\n';
}
