#include "helpers/generator.hpp"

namespace semrange::test {

/// Around the most digits that are read at once, that need no check, and that npm allows. Each can
/// take one more, as the upper bound of a caret does.
std::string Generator::large_number() {
  return one_of({"99999999", "100000000", "4294967295", "4294967296", "999999999999999",
                 "1000000000000000", "9007199254740989", "9007199254740990"});
}

std::string Generator::version() {
  std::string text;
  for (const char* mark : {"", ".", "."}) {
    text += mark;
    text += below(20) == 0   ? one_of({"32768", "65536", "9007199254740991"})
            : below(20) == 0 ? large_number()
                             : one_of({"0", "1", "2", "10", "409"});
  }
  for (const char* mark = "-"; below(5) < 2; mark = ".") {
    text += mark + one_of({"0", "9", "10", "a", "A", "-", "0a", "rc-1", "123456789012345678901"});
  }
  return text + (below(6) == 0 ? one_of({"+1", "+2", "+b.10", "+b.9"}) : "");
}

std::string Generator::partial() {
  const std::size_t numbers = below(3) == 0 ? below(3) : 3;
  std::string text = numbers == 0 ? "*" : "";
  for (std::size_t i = 0; i < numbers; ++i) {
    text += (i == 0 ? "" : ".") + one_of({"0", "1", "2"});
  }
  return text + (numbers == 3 && below(3) == 0 ? one_of({"-0", "-a", "-a.0", "-b"}) : "");
}

std::string Generator::range() {
  std::string text;
  do {
    text += text.empty() ? "" : " || ";
    if (below(8) == 0) {
      text += partial() + " - ";
      text += partial();
      continue;
    }
    for (const char* gap = ""; *gap == '\0' || below(3) == 0; gap = " ") {
      text += gap + one_of({"", "=", "<", "<=", ">", ">=", "~", "^"});
      text += partial();
    }
  } while (below(5) < 2);
  return text;
}

std::string Generator::soup() {
  std::string text;
  for (std::size_t count = below(7); count > 0; --count) {
    text += below(2) == 0
                ? one_of({"0", "1", "07", "9999", "12345", "1.2", "0.0.0", "1.2.3", "x"})
                : one_of({".", "-", "+", " ", " - ", "||",    "|",  ">",      "<", "=",   "~",
                          "^", "v", "*", "a", "-0",  "-rc.1", "\t", "\u00A0", ",", "\xFF"});
  }
  return text;
}

std::string Generator::relettered(std::string text) {
  for (char& c : text) {
    if (c >= '1' && c <= '9') {
      c = static_cast<char>('0' + below(10));
    } else if (c >= 'a' && c <= 'u') {
      c = one_of({"a", "Z", "x", "v", "0", "7"})[0];
    }
  }
  return text;
}

std::string Generator::digits(std::size_t most) {
  std::string text = std::to_string(below(10));
  for (std::size_t more = text == "0" ? 0 : below(most); more > 0; --more) {
    text += one_of({"0", "1", "5", "9", "9"});
  }
  return text;
}

std::string Generator::identifiers(std::size_t length) {
  std::string text;
  do {
    const bool may_end = !text.empty() && text.back() != '.' && text.size() + 1 < length;
    text += may_end && below(5) == 0 ? "." : one_of({"0", "1", "7", "a", "Z", "x", "v", "-"});
  } while (text.size() < length);
  return text;
}

std::string Generator::wide_range() {
  const std::string large = large_number();
  std::string text;
  for (std::size_t count = below(4) + 1; count > 0; --count) {
    text += text.empty() ? "" : one_of({" ", " || "});
    const std::string op = one_of({"", "<", "<=", ">", ">=", "~", "^"});
    const bool adds_one = op == "~" || op == "^";
    text += op;
    for (const char* mark : {"", ".", "."}) {
      text +=
          mark + (below(3) == 0
                      ? one_of({large.c_str(), adds_one ? "9007199254740990" : "9007199254740991"})
                      : one_of({"0", "1"}));
    }
    text += one_of({"", "", "", "-0", "-a", "-a.0"});
  }
  return text;
}

Options Generator::options() {
  return {.loose = below(2) == 0,
          .include_prerelease = below(2) == 0,
          .edition = below(4) == 0 ? Edition::v5 : Edition::v7};
}

}  // namespace semrange::test
