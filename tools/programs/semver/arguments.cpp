#include "programs/semver/arguments.hpp"

#include <algorithm>
#include <cstdlib>
#include <deque>
#include <initializer_list>
#include <string_view>

#include "io/output.hpp"
#include "semrange/text.hpp"
#include "semrange/version.hpp"

namespace semrange::tools {
namespace {

class Words {
 public:
  explicit Words(const std::vector<std::string>& given) : rest_(given.begin(), given.end()) {}

  /// Moves to the next word. In `--flag=value`, the value becomes the word after.
  bool advance() {
    if (rest_.empty()) {
      return false;
    }
    current_ = value();
    if (const std::size_t equals = current_.find('=');
        equals != std::string::npos && !Version::parse(current_)) {
      rest_.push_front(current_.substr(equals + 1));
      current_.resize(equals);
    }
    return true;
  }

  [[nodiscard]] const std::string& current() const { return current_; }
  [[nodiscard]] bool has_more() const { return !rest_.empty(); }
  [[nodiscard]] const std::string& peek() const { return rest_.front(); }
  [[nodiscard]] bool is(std::initializer_list<std::string_view> spellings) const {
    return std::find(spellings.begin(), spellings.end(), current_) != spellings.end();
  }

  /// Takes the next word, or nothing at the end.
  std::string value() {
    std::string word;
    if (has_more()) {
      word = peek();
      rest_.pop_front();
    }
    return word;
  }

  std::string required_value(const char* what) {
    if (!has_more()) {
      throw Failure(current_ + " needs " + what);
    }
    return value();
  }

 private:
  std::deque<std::string> rest_;
  std::string current_;
};

Level read_level(Words& words) {
  if (!words.has_more()) {
    return Level::patch;
  }
  const Result<Level> level = parse_level(words.peek());
  if (level) {
    words.value();
  } else if (!words.peek().starts_with('-') && !coerce(words.peek())) {
    warn("semver: " + level.error().message + "; using patch\n");
  }
  return level.value_or(Level::patch);
}

/// Whether JavaScript reads the word as a number, and that number is not zero.
bool is_nonzero_number(const std::string& word) {
  const auto has_only = [&](const char* characters, std::size_t from) {
    return word.find_first_not_of(characters, from) == std::string::npos;
  };
  if (word.starts_with('0') && word.find_first_of("xXoObB") == 1) {
    const char* digits = word[1] == 'x' || word[1] == 'X'   ? "0123456789abcdefABCDEF"
                         : word[1] == 'o' || word[1] == 'O' ? "01234567"
                                                            : "01";
    return has_only(digits, 2) && !has_only("0", 2);
  }
  char* end = nullptr;
  const double number = std::strtod(word.c_str(), &end);
  // strtod also reads `inf` and `-0x1`, which JavaScript does not.
  return *end == '\0' && (number < 0 || number > 0) &&
         (has_only("0123456789.eE+-", 0) || word.ends_with("Infinity"));
}

Base read_base(const std::string& word) {
  if (word == "false") {
    return Base::none;
  }
  return is_nonzero_number(std::string(trim(word))) ? Base::one : Base::zero;
}

bool read_switch(const Words& words, SemverArguments& arguments) {
  if (words.is({"-rv", "-rev", "--rev", "--reverse"})) {
    arguments.reverse = true;
  } else if (words.is({"-l", "--loose"})) {
    arguments.options.loose = true;
  } else if (words.is({"-p", "--include-prerelease"})) {
    arguments.options.include_prerelease = true;
  } else if (words.is({"-c", "--coerce"})) {
    arguments.coerce = true;
  } else if (words.is({"--original"})) {
    arguments.original = true;
  } else if (words.is({"--rtl", "--ltr"})) {
    arguments.options.rtl = words.is({"--rtl"});
  } else if (words.is({"-h", "--help", "-?"})) {
    arguments.help = true;
  } else {
    return false;
  }
  return true;
}

}  // namespace

SemverArguments read_semver_arguments(const std::vector<std::string>& given) {
  SemverArguments arguments;
  arguments.help = given.empty();
  for (Words words(given); !arguments.help && words.advance();) {
    if (words.is({"-r", "--range"})) {
      arguments.ranges.push_back(words.required_value("a range"));
    } else if (words.is({"-i", "--inc", "--increment"})) {
      arguments.increment = read_level(words);
    } else if (words.is({"--preid"})) {
      arguments.prerelease_name.identifier = words.value();
    } else if (words.is({"--prefix"})) {
      arguments.prefix = words.required_value("a text");
    } else if (words.is({"-n"})) {
      arguments.prerelease_name.base = read_base(words.value());
    } else if (words.is({"-v", "--version"})) {
      arguments.versions.push_back(words.value());
    } else if (!read_switch(words, arguments)) {
      if (words.current().starts_with('-') && !words.is({"-", "--"})) {
        warn("semver: " + quote(words.current()) + " is not an option; see --help\n");
      }
      arguments.versions.push_back(words.current());
    }
  }
  return arguments;
}

}  // namespace semrange::tools
