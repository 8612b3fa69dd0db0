#include <array>

#include "conformance/suite/probes.hpp"
#include "conformance/suite/topics.hpp"

namespace semrange::tools {
namespace {

/// How closely a form of partial is looked at.
enum class Depth : std::uint8_t {
  full,     ///< Also its prereleases and open sides, and with `includePrerelease`.
  bounds,   ///< Its bounds alone.
  by_zeros  ///< As `full`, but only where zeros may change the meaning: after `^` and `~`.
};

struct Form {
  const char* partial;
  const char* words;
  Depth depth;
};

// The numbers differ, and by more than one, so that a mix-up of two shows.
constexpr std::array forms = {
    Form{"*", "a wildcard", Depth::full},
    Form{"2", "one number", Depth::full},
    Form{"2.5", "two numbers", Depth::full},
    Form{"2.5.8", "three numbers", Depth::full},
    Form{"2.5.8-beta.4", "a prerelease", Depth::full},
    Form{"0", "a zero", Depth::full},
    Form{"0.0", "two zeros", Depth::full},
    Form{"0.0.0", "three zeros", Depth::full},
    Form{"0.5", "a zero major", Depth::full},
    Form{"0.5.8", "a zero major", Depth::full},
    Form{"0.0.8", "a zero major and minor", Depth::full},
    Form{"0.5.8-beta.4", "a prerelease with a zero major", Depth::by_zeros},
    Form{"0.0.8-beta.4", "a prerelease with a zero major and minor", Depth::by_zeros},
    Form{"2.0.8-beta.4", "a prerelease with a zero minor", Depth::by_zeros},
    Form{"2.0", "a zero minor", Depth::by_zeros},
    Form{"2.0.8", "a zero minor", Depth::by_zeros},
    Form{"2.0.0", "a zero minor and patch", Depth::bounds},
    Form{"2.5.8-0", "the first prerelease", Depth::bounds},
    Form{"2.x", "a wildcard minor", Depth::bounds},
    Form{"2.*.X", "two wildcards", Depth::bounds},
    Form{"2.5.*", "a wildcard patch", Depth::bounds},
    Form{"X.x.x", "three wildcards", Depth::bounds},
    Form{"2.5.x-beta", "a prerelease after a wildcard", Depth::bounds},
    Form{"2.5.8+b-1", "build metadata", Depth::bounds},
    Form{"109.29", "numbers of several digits", Depth::bounds},
    Form{"10.209.39", "numbers of several digits", Depth::bounds},
};

struct Sign {
  const char* text;
  const char* topic;
  const char* rule;
};

constexpr std::array signs = {
    Sign{"", "x-ranges", "partial"},      Sign{"=", "primitives", "primitive"},
    Sign{"<", "primitives", "primitive"}, Sign{"<=", "primitives", "primitive"},
    Sign{">", "primitives", "primitive"}, Sign{">=", "primitives", "primitive"},
    Sign{"~", "tilde", "tilde"},          Sign{"^", "caret", "caret"},
};

void add_form(const CaseWriter& cases, const Form& form, const std::string& range) {
  if (form.depth == Depth::bounds) {
    probe_bounds(cases, form.words, range);
    return;
  }
  probe_fully(cases, form.words, range);
  probe_bounds(cases.in("include-prerelease").with(with_prereleases), form.words, range);
}

void add_hyphens(const CaseWriter& cases) {
  for (const Form& form : forms) {
    if (form.depth != Depth::by_zeros) {
      // The other end is a wildcard, so that each case is about this one.
      add_form(cases, form, form.partial + std::string(" - *"));
      add_form(cases, form, std::string("* - ") + form.partial);
    }
  }
  for (const char* range : {"2.5.8 - 13.16.19", "2.5 - 13", "2 - 13.16",
                            "2.5.8-beta.4 - 3.6.9-rc.7", "2.5.8 - 2.5.8", "3.6.9 - 2.5.8"}) {
    add_form(cases, {"", "both ends", Depth::full}, range);
  }
}

}  // namespace

void add_operator_cases(const CaseWriter& writer) {
  for (const Sign& sign : signs) {
    const CaseWriter cases = writer.in(sign.topic).of_rule(sign.rule);
    const std::string text = sign.text;
    for (const Form& form : forms) {
      if (form.depth != Depth::by_zeros || text == "^" || text == "~") {
        add_form(cases, form, text + form.partial);
      }
    }
    cases.satisfies("each number is compared in its turn", text + "2.5.8",
                    {"1.9.9", "2.4.9", "2.5.10", "2.10.0", "10.0.0", "3.5.8", "2.5.8+b"});
    cases.satisfies("prereleases are compared by precedence", text + "2.5.8-beta.4",
                    {"2.5.8-beta.11", "2.5.8-beta"});
    cases.satisfies("a wildcard drops the prerelease after it", text + "2.5.x-beta", {"2.5.0-rc"});
  }
  add_hyphens(writer.in("hyphen").of_rule("hyphen"));
}

}  // namespace semrange::tools
