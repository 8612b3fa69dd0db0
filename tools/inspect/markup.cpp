#include "inspect/markup.hpp"

namespace semrange::tools {

std::string html_escaped(std::string_view text) {
  std::string html;
  for (const char c : text) {
    switch (c) {
      case '&': html += "&amp;"; break;
      case '<': html += "&lt;"; break;
      case '>': html += "&gt;"; break;
      case '"': html += "&quot;"; break;
      default: html += c;
    }
  }
  return html;
}

std::string attribute(const std::string& name, std::string_view value) {
  return ' ' + name + "=\"" + html_escaped(value) + '"';
}

std::string tag(const std::string& name, std::string_view inner, const std::string& attributes) {
  return '<' + name + attributes + '>' + std::string(inner) + "</" + name + '>';
}

std::string html_page(const std::string& title, std::string_view style, std::string_view body) {
  return R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
)" + tag("title", html_escaped(title)) +
         tag("style", style) + "\n</head>\n" + tag("body", body) + "\n</html>\n";
}

}  // namespace semrange::tools
