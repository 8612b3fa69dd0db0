#pragma once

// Writing HTML, SVG and XML.

#include <string>
#include <string_view>

namespace semrange::tools {

/// The text as it stands between tags or in an attribute.
std::string html_escaped(std::string_view text);

/// ` name="value"`, escaped.
std::string attribute(const std::string& name, std::string_view value);

/// `inner` is markup already.
std::string tag(const std::string& name, std::string_view inner,
                const std::string& attributes = "");

/// A whole page, which may load nothing and run nothing.
std::string html_page(const std::string& title, std::string_view style, std::string_view body);

}  // namespace semrange::tools
