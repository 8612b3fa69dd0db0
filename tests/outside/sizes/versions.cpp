// Calls the functions of single versions, on texts that the compiler cannot know.

#include <iostream>
#include <semrange/semrange.hpp>

int main(int count, char** words) {
  if (count != 3) {
    return 1;
  }
  const semrange::Version version = semrange::Version::parse(words[1]).value();
  const semrange::Version coerced = semrange::coerce(words[2]).value();
  std::cout << (version < coerced) << ' ' << semrange::inc(version, semrange::Level::minor).value()
            << ' ' << semrange::compare(words[1], coerced.to_string()).value() << '\n';
}
