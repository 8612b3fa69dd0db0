#include <algorithm>

#include "inspect/picture/picture.hpp"
#include "io/display.hpp"
#include "io/ranges.hpp"
#include "programs/semrange/subcommands.hpp"
#include "programs/semrange/values_as_json.hpp"
#include "semrange/functions.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

struct ExplainRequest {
  std::string range;
  std::vector<std::string> versions;
  bool as_json = false;
  bool as_html = false;
  Options options;
};

std::string outcome_of(const Explanation::Piece& piece) {
  std::string text;
  for (const Comparator& comparator : piece.comparators) {
    text += (text.empty() ? "" : " ") + comparator.to_string();
  }
  return piece.dropped ? "dropped" : text.empty() ? "any version" : text;
}

void print_alternatives(const Explanation& explanation, const Painter& paint) {
  // One long piece must not widen every line.
  constexpr std::size_t widest = 40;
  std::size_t width = 0;
  for (const auto& alternative : explanation.alternatives) {
    for (const auto& piece : alternative.pieces) {
      width = std::clamp(width_of(printable(piece.text)), width, widest);
    }
  }
  std::size_t number = 0;
  for (const auto& alternative : explanation.alternatives) {
    print_line(paint(Style::bold, "alternative " + std::to_string(++number)));
    for (const auto& piece : alternative.pieces) {
      print_line("  " + padded(printable(piece.text), width) + "  " +
                 paint(Style::faint, padded(piece.rule, 9)) + "  " + outcome_of(piece));
    }
    if (alternative.pieces.empty()) {
      print_line("  (empty)  any version");
    }
  }
  print_line(paint(Style::bold, "read as") + ' ' + explanation.range.to_string());
}

void print_verdict(const Explanation::Verdict& verdict, const Explanation& explanation,
                   const Painter& paint) {
  const auto named = [&](std::size_t index) {
    return "alternative " + std::to_string(index + 1) + ' ' +
           quote(explanation.alternatives[index].text);
  };
  print_line("");
  print(paint(Style::bold, verdict.version.to_string()) + ' ');
  print_line(verdict.admitted_by
                 ? paint(Style::green, "satisfies") + ": admitted by " + named(*verdict.admitted_by)
                 : paint(Style::red, "does not satisfy"));
  for (const auto& obstacle : verdict.obstacles) {
    print_line("  " + named(obstacle.alternative) + ": " + obstacle.message);
  }
}

int explain_as_json(const ExplainRequest& request, Options options) {
  const Result<std::vector<Version>> versions = parse_all(request.versions, options);
  const Result<Explanation> explanation =
      versions ? explain(request.range, *versions, options) : versions.error();
  warn_of_dropped_words("semrange", request.range, explanation.value_or({}));
  print_line(text_of(explanation ? json_of(*explanation) : json_of(explanation.error()), 2));
  return explanation ? yes : trouble;
}

int run_explain(const ExplainRequest& request) {
  const Options options = request.options;
  if (request.as_json) {
    return explain_as_json(request, options);
  }
  std::vector<Version> versions;
  for (const std::string& text : request.versions) {
    versions.push_back(version_beside(request.range, text, options));
  }
  Result<Explanation> explained = explain(request.range, versions, options);
  if (request.as_html) {
    print(explained ? picture_of(request.range, *explained)
                    : picture_of(request.range, explained.error(), options));
  }
  const Explanation explanation = or_fail(std::move(explained), "range", request.range);
  warn_of_dropped_words("semrange", request.range, explanation);
  if (request.as_html) {
    return yes;
  }
  const Painter paint(Stream::output);
  print_alternatives(explanation, paint);
  for (const auto& note : explanation.notes) {
    print_line(paint(Style::yellow, "note:") + ' ' + note.message);
  }
  for (const auto& verdict : explanation.verdicts) {
    print_verdict(verdict, explanation, paint);
  }
  return yes;
}

}  // namespace

void declare_explain(Program& program) {
  auto [command, request] =
      program.add({"explain",
                   "Show how a range is read, and why each version matches or not",
                   {"'^1.2.3 || 3.x' 1.4.0 2.0.0", "--json '>=1.0.0' 2.0.0-rc.1",
                    "--html '^1.2 || 3 - 4' 4.1.0 > range.html"}},
                  run_explain);
  add_operand(command, "RANGE", request.range)->required();
  add_operands(command, "VERSION", request.versions);
  CLI::Option* json = command.add_flag("--json", request.as_json, "Print JSON");
  command.add_flag("--html", request.as_html, "Print a self-contained page, with diagrams")
      ->excludes(json);
  add_range_flags(command, request.options);
}

}  // namespace semrange::tools
