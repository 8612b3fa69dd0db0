#include "inspect/picture/parts.hpp"

#include "inspect/embedded.hpp"
#include "inspect/markup.hpp"
#include "io/display.hpp"
#include "support/text.hpp"

namespace semrange::tools {

std::string shown(std::string_view text, std::size_t most) {
  const std::size_t end = character_start(text, std::min(most, text.size()));
  return html_escaped(printable(text.substr(0, end))) + (end < text.size() ? "\u2026" : "");
}

std::string code(std::string_view text) { return tag("code", shown(text)); }

std::string styled(const std::string& name, const std::string& style, std::string_view inner) {
  return tag(name, inner, attribute("class", style));
}

std::string left_out(std::size_t all, std::size_t shown, const std::string& noun) {
  return all <= shown ? ""
                      : styled("p", "left-out",
                               "Left out here: " + counted(all - shown, "more " + noun) +
                                   ". Without --html, all are printed.");
}

std::string scrolling(const std::string& style, const std::string& label, std::string_view inner) {
  return tag("div", inner,
             attribute("class", style) + attribute("tabindex", "0") + attribute("role", "img") +
                 attribute("aria-label", label));
}

std::string picture_page(std::string_view range, std::string_view body) {
  std::string style;
  for (const char* sheet : {"railroad/page.css", "railroad/diagram.css", "picture/picture.css"}) {
    style += embedded_file(std::string("tools/inspect/") + sheet);
  }
  return html_page("The range " + quote(range), style, tag("main", body));
}

}  // namespace semrange::tools
