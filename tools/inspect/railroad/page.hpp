#pragma once

#include <string>

namespace semrange::tools {

/// The whole grammar as one self-contained HTML page.
std::string railroad_page();

/// One rule's diagram: the BNF's if it has the rule, unless npm's is asked for.
std::string railroad_svg(const std::string& rule, bool as_npm);

}  // namespace semrange::tools
