#include <algorithm>
#include <regex>

#include "helpers/common.hpp"
#include "helpers/shell.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(layers)

namespace fs = std::filesystem;

/// A folder may include itself and those before it.
const Texts& order() {
  static const Texts folders = {"src/include",
                                "src/support",
                                "src/version",
                                "src/syntax",
                                "src/shape",
                                "src/range",
                                "src/sets",
                                "src/repair",
                                "src/update",
                                "src/explain",
                                "src/advisory",
                                "src/api",
                                "src/c",
                                "tools/io",
                                "tools/inspect/language",
                                "tools/inspect/railroad",
                                "tools/inspect/picture",
                                "tools/conformance/suite",
                                "tools/conformance/harness",
                                "tools/programs/generate",
                                "tools/programs/semrange",
                                "tools/programs/semver",
                                "tools/benchmark"};
  return folders;
}

/// A file that lies directly in `tools/inspect` counts as part of its first folder.
std::size_t layer_of(const std::string& path) {
  const std::string folder = fs::path(path).parent_path().generic_string();
  const auto found = std::find_if(order().begin(), order().end(), [&](const std::string& one) {
    return path.starts_with(one + '/') || (folder == "tools/inspect" && one.starts_with(folder));
  });
  return static_cast<std::size_t>(found - order().begin());
}

bool may_include(const std::string& file, const std::string& header) {
  const bool is_program = file.starts_with("tools/io/") || file.starts_with("tools/programs/");
  const bool is_private = header.starts_with("src/") &&
                          (!header.starts_with("src/include/") || has(header, "/detail/"));
  if (header.ends_with(".h") && !header.starts_with("src/")) {
    return file.starts_with("src/syntax/");  // ANTLR, or its output.
  }
  return layer_of(file) < order().size() && layer_of(header) <= layer_of(file) &&
         !(is_program && is_private);
}

std::string resolved(const std::string& file, const std::string& name) {
  const std::string beside = fs::path(file).parent_path().generic_string() + '/';
  for (const std::string& folder : Texts{"src/include/", "src/", "tools/", beside}) {
    if (fs::exists(source_path(folder + name))) {
      return folder + name;
    }
  }
  return name;
}

BOOST_AUTO_TEST_CASE(the_rule_refuses_what_it_should) {
  BOOST_TEST(may_include("src/sets/sets.cpp", "src/range/packed.hpp"));
  BOOST_TEST(!may_include("src/range/read.cpp", "src/sets/write.hpp"));
  BOOST_TEST(!may_include("src/range/read.cpp", "NpmParser.h"));
  BOOST_TEST(!may_include("src/unlisted/new.cpp", "src/support/text.hpp"));
  BOOST_TEST(!may_include("tools/programs/semver/main.cpp", "src/version/parts.hpp"));
  BOOST_TEST(!may_include("tools/io/display.cpp", "src/include/semrange/detail/scan.hpp"));
  BOOST_TEST(!may_include("tools/conformance/suite/suite.cpp",
                          "tools/programs/semrange/values_as_json.hpp"));
}

BOOST_AUTO_TEST_CASE(no_include_runs_against_the_order) {
  const std::regex include(R"(#include (?:"|<(?=semrange/))(.*)[">].*)");
  int count = 0;
  for (const char* top : {"src", "tools"}) {
    for (const auto& entry : fs::recursive_directory_iterator(source_path(top))) {
      const std::string file = entry.path().lexically_relative(source_path("")).generic_string();
      if (has(file, "node_modules") || !(file.ends_with("pp") || file.ends_with(".h"))) {
        continue;
      }
      for (const std::string& line : lines_of(read_file(entry.path()))) {
        if (std::smatch match; line.starts_with('#') && std::regex_match(line, match, include)) {
          BOOST_TEST(may_include(file, resolved(file, match[1])), file << ": " << line);
          ++count;
        }
      }
    }
  }
  BOOST_TEST(count > 200);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test
