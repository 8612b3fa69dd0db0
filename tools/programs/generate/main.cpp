// semrange_generate FOLDER LICENSE writes the folders `portable`, `suite` and `suite-optional` of
// generated/ into FOLDER.

#include <filesystem>
#include <fstream>
#include <map>
#include <regex>

#include "conformance/suite/suite.hpp"
#include "inspect/embedded.hpp"
#include "inspect/language/portable.hpp"
#include "io/files.hpp"
#include "io/output.hpp"

namespace semrange::tools {
namespace {

namespace fs = std::filesystem;

void write_file(const fs::path& path, const std::string& text) {
  fs::create_directories(path.parent_path());
  if (!(std::ofstream(path, std::ios::binary) << text << std::flush)) {
    throw Failure("cannot write " + path.string());
  }
}

/// The names of the methods of a visitor of NpmRange.g4. Users' visitors depend on them.
Labels visitor_methods() {
  return {{"range", {"hyphenRange", "comparatorSet", "emptyRange"}},
          {"simple", {"comparison", "bareVersion", "tildeRange", "caretRange"}},
          {"primitive",
           {"less", "greater", "greaterOrEqual", "lessOrEqual", "equal", "lessOrEqual",
            "greaterOrEqual", "equal"}},
          {"ordered", {"wholeVersion", "partialVersion"}},
          {"xr", {"wildcardField", "wildcardField", "wildcardField", "numberField"}},
          {"x", {"wildcard", "wildcard", "wildcard"}},
          {"nr", {"zero", "positiveNumber"}},
          {"prepart", {"numericIdentifier", "wordIdentifier"}}};
}

void write_portable(const fs::path& folder) {
  const std::string rules(embedded_file("grammar/npm.bnf"));
  for (const auto& [name, start] : {std::pair("range", "range-set"),
                                    {"alternative", "space ? range"},
                                    {"version", "version"}}) {
    write_file(folder / (std::string(name) + ".regex"),
               regex_of(read_bnf(std::string("start ::= ") + start + '\n' + rules)) + '\n');
  }
  // No range has the rule `version`, and the grammar is one of ranges.
  const Bnf bnf = read_bnf(rules.substr(0, rules.find("\nversion ")));
  write_file(folder / "NpmRange.g4",
             "// The ranges that npm reads, made from semrange's npm.bnf. Start at rangeText.\n"
             "// ISC licence: see the file LICENSE beside this one.\n" +
                 antlr_grammar_of(bnf, "NpmRange", visitor_methods()));
}

/// The keys that let a file travel alone. The ISC licence wants its notices in every copy.
Json licence_keys(const std::string& licence) {
  const std::size_t copyright = licence.find("Copyright");
  std::string notice = licence.substr(licence.find("Permission"));
  notice = std::regex_replace(notice.erase(notice.size() - 1), std::regex("\n+"), " ");
  return {{"license", "ISC"},
          {"copyright", licence.substr(copyright, licence.find('\n', copyright) - copyright)},
          {"notice", notice}};
}

void write_suites(const fs::path& folder, const std::string& licence) {
  std::map<std::string_view, std::string> lines;
  const Suite suite = make_suite(documented_bnf(), {.optional_cases = true});
  for (const Case& one : suite.cases) {
    std::string& text = lines[one.topic];
    text += (text.empty() ? "" : ",\n") + text_of(json_of(one));
  }
  for (const auto& [name, about, subfolder] : topics()) {
    // tests/outside/suite.sh fails if the release that it runs is another.
    Json keys = {
        {"format", 1}, {"topic", name}, {"about", about}, {"confirmedBy", "node-semver 7.8.6"}};
    keys.update(licence_keys(licence));
    std::string text = "{";
    for (const auto& [key, value] : keys.items()) {
      text += '"' + key + "\": " + text_of(value) + ", ";
    }
    write_file(folder / subfolder / (std::string(name) + ".json"),
               text + "\"cases\": [\n" + lines.at(name) + "\n]}\n");
  }
}

}  // namespace
}  // namespace semrange::tools

int main(int argc, char** argv) {
  using namespace semrange::tools;
  return run_program("semrange_generate", 2, [&] {
    const std::vector<std::string> arguments = start_program(argc, argv);
    const fs::path folder = arguments.at(0);
    const std::string licence = read_text(arguments.at(1), max_bnf_length);
    write_file(folder / "portable/LICENSE", licence);
    write_portable(folder / "portable");
    write_suites(folder, licence);
    return 0;
  });
}
