#include "io/display.hpp"

#include <algorithm>

#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

bool continues_character(char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80; }

}  // namespace

std::size_t character_start(std::string_view text, std::size_t at) {
  while (at > 0 && at < text.size() && continues_character(text[at])) {
    --at;
  }
  return at;
}

std::size_t width_of(std::string_view printable) {
  return printable.size() - static_cast<std::size_t>(std::count_if(
                                printable.begin(), printable.end(), continues_character));
}

std::string padded(const std::string& printable, std::size_t width) {
  return printable + std::string(width - std::min(width, width_of(printable)), ' ');
}

std::string counted(std::size_t count, const std::string& noun) {
  return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

void ShortList::add(const std::string& text) {
  constexpr std::size_t most_kept = 20;
  if (!kept_.empty() && kept_.back() == text) {
    return;
  }
  if (size_++ < most_kept) {
    kept_.push_back(text);
  }
}

std::string ShortList::joined(const std::string& separator, std::size_t first) const {
  std::string text;
  for (std::size_t i = first; i < kept_.size(); ++i) {
    text += (i == first ? "" : separator) + kept_[i];
  }
  const std::size_t more = size_ - kept_.size();
  return more == 0 ? text : text + separator + "and " + std::to_string(more) + " more";
}

std::string without_build(const Version& version) {
  std::string text = version.to_string();
  text.resize(std::min(text.find('+'), text.size()));
  return text;
}

std::string report(std::string_view what, std::string_view text, const Error& error) {
  constexpr std::size_t context = 36;
  const std::size_t at = character_start(text, std::min(error.offset, text.size()));
  const std::size_t begin = character_start(text, at - std::min(at, context));
  const std::size_t end = character_start(text, std::min(text.size(), at + context));
  const std::string before = (begin > 0 ? "..." : "") + printable(text.substr(begin, at - begin));
  const std::string after = printable(text.substr(at, end - at)) + (end < text.size() ? "..." : "");

  const Painter paint(Stream::error);
  std::string lines = "invalid " + std::string(what) + ": " + error.message + "\n  " + before +
                      after + "\n  " + padded("", width_of(before)) + paint(Style::red, "^");
  if (!error.suggestion.empty()) {
    lines += "\n  did you mean: " + paint(Style::green, printable(error.suggestion));
  }
  return lines;
}

}  // namespace semrange::tools
