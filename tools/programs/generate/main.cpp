// semrange_generate FOLDER writes the folders `portable` and `suite` of generated/ into FOLDER.

#include <filesystem>
#include <fstream>
#include <map>

#include "conformance/suite/suite.hpp"
#include "inspect/embedded.hpp"
#include "inspect/language/portable.hpp"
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

void write_portable(const fs::path& folder) {
  const Bnf bnf = read_bnf(embedded_file("grammar/npm.bnf"));
  write_file(folder / "range.regex", regex_of(bnf) + '\n');
  write_file(folder / "NpmRange.g4",
             "// The ranges that npm reads, made from semrange's npm.bnf. Start at rangeText.\n" +
                 antlr_grammar_of(bnf, "NpmRange"));
}

void write_suite(const fs::path& folder) {
  std::map<std::string, std::string> lines;
  for (const Case& one : make_suite(documented_bnf()).cases) {
    std::string& text = lines[one.topic];
    text += (text.empty() ? "" : ",\n") + text_of(json_of(one));
  }
  for (const auto& [topic, text] : lines) {
    write_file(folder / (topic + ".json"), "{\"format\": 1, \"cases\": [\n" + text + "\n]}\n");
  }
}

}  // namespace
}  // namespace semrange::tools

int main(int argc, char** argv) {
  using namespace semrange::tools;
  return run_program("semrange_generate", 2, [&] {
    const fs::path folder = start_program(argc, argv).at(0);
    write_portable(folder / "portable");
    write_suite(folder / "suite");
    return 0;
  });
}
