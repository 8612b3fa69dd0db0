#include <array>

#include "conformance/suite/order_rules.hpp"
#include "conformance/suite/piece_rules.hpp"
#include "conformance/suite/probes.hpp"
#include "conformance/suite/topics.hpp"
#include "semrange/functions.hpp"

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
  Depth depth;
};

// The numbers differ, and by more than one, so that a mix-up of two shows.
constexpr std::array forms = {
    Form{"*", Depth::full},
    Form{"2", Depth::full},
    Form{"2.5", Depth::full},
    Form{"2.5.8", Depth::full},
    Form{"2.5.8-beta.4", Depth::full},
    Form{"0", Depth::full},
    Form{"0.0", Depth::full},
    Form{"0.0.0", Depth::full},
    Form{"0.5", Depth::full},
    Form{"0.5.8", Depth::full},
    Form{"0.0.8", Depth::full},
    Form{"0.5.8-beta.4", Depth::by_zeros},
    Form{"0.0.8-beta.4", Depth::by_zeros},
    Form{"2.0.8-beta.4", Depth::by_zeros},
    Form{"2.0", Depth::by_zeros},
    Form{"2.0.8", Depth::by_zeros},
    Form{"2.0.0", Depth::bounds},
    Form{"2.5.8-0", Depth::bounds},
    Form{"2.x", Depth::bounds},
    Form{"2.*.X", Depth::bounds},
    Form{"2.5.*", Depth::bounds},
    Form{"X.x.x", Depth::bounds},
    Form{"2.5.x-beta", Depth::bounds},
    Form{"2.5.8+b-1", Depth::bounds},
    Form{"109.29", Depth::bounds},
    Form{"10.209.39", Depth::bounds},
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
    probe_bounds(cases, range);
    return;
  }
  probe_fully(cases, range);
  probe_bounds(cases.in("include-prerelease").with(with_prereleases), range);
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
    add_form(cases, {"", Depth::full}, range);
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
    const std::string release = text + "2.5.8";
    for (const char* version : {"1.9.9", "2.4.9", "2.5.10", "2.10.0", "10.0.0", "3.5.8"}) {
      cases.satisfies(rule_at(release, version, {}) +
                          " Major, minor and patch are compared in that order, by value.",
                      release, {version});
    }
    cases.satisfies(
        {"order-ignores-build",
         "The build metadata of a version is ignored when it is compared with a bound."},
        release, {"2.5.8+b"});
    const std::string bound = "2.5.8-beta.4";
    for (const char* version : {"2.5.8-beta.11", "2.5.8-beta"}) {
      cases.satisfies(order_rule(parse(version).value(), parse(bound).value()), text + bound,
                      {version});
    }
    cases.satisfies(
        {"prerelease-after-wildcard",
         "A prerelease after a wildcard is ignored, so this range names no prerelease, and no "
         "prerelease matches it."},
        text + "2.5.x-beta", {"2.5.0-rc"});
  }
  add_hyphens(writer.in("hyphen").of_rule("hyphen"));
}

}  // namespace semrange::tools
