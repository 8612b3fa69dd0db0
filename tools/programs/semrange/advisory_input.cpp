#include "programs/semrange/advisory_input.hpp"

#include <algorithm>

#include "io/display.hpp"
#include "io/files.hpp"
#include "programs/semrange/osv_records.hpp"
#include "semrange/advisory.hpp"
#include "semrange/explain.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

constexpr Options by_order{.include_prerelease = true};
constexpr auto none = std::string_view::npos;

/// `[0.7.2,)` is Maven's notation, and gets a range's error.
bool starts_with_json(std::string_view text) {
  const std::size_t inner = std::min(text.find_first_not_of(" \t\r\n", 1), text.size());
  return text.starts_with('{') ||
         (text.starts_with('[') &&
          (inner == text.size() || text.substr(inner, 1).find_first_of("{[]\"") == 0));
}

/// GitHub sets an operator apart. Where npm could read the same text, GitHub's reading is the
/// wider. `<1, >2` is not in GitHub's order, and as "and" it would clear every version.
std::optional<Range> as_githubs(std::string_view text) {
  const Result<Range> range = from_github(text);
  const bool is_githubs = range && text.find_first_of(" ,") != none &&
                          !(text.starts_with('<') && text.find(',') != none && is_empty(*range));
  return is_githubs ? std::optional(*range) : std::nullopt;
}

/// `<1.2` is desugared to `<1.2.0-0`, and names 1.2.0.
void add_typed_fixes(const Explanation::Alternative& alternative, std::set<Version>& fixes) {
  for (const Explanation::Piece& piece : alternative.pieces) {
    if (piece.text.starts_with('<') && piece.text.find('=') == none) {
      const Version& end = piece.comparators[0].version();
      const bool is_typed = piece.text.find('-') < piece.text.find('+');
      fixes.insert(is_typed ? end : Version(end.major(), end.minor(), end.patch()));
    }
  }
}

Result<Advisory> in_npms_notation(std::string_view text, std::vector<std::string>& warnings) {
  const Result<Explanation> read = explain(text, {}, by_order);
  if (!read) {
    const Result<Range> as_explain_has_it = Range::parse(text);
    return as_explain_has_it ? read.error() : as_explain_has_it.error();
  }
  Advisory advisory{.name = "", .range = read->range};
  for (const Explanation::Alternative& alternative : read->alternatives) {
    add_typed_fixes(alternative, advisory.fixes);
  }
  for (const Explanation::Note& note : read->notes) {
    using Kind = Explanation::NoteKind;
    if (note.kind == Kind::missing_spaces ||
        (note.kind == Kind::matches_nothing && !is_empty(read->range))) {
      warnings.push_back(note.message);
    }
  }
  return advisory;
}

Result<Advisory> in_any_notation(std::string_view text, std::vector<std::string>& warnings) {
  const std::optional<Range> githubs = as_githubs(text);
  if (!githubs && !text.starts_with("vers:")) {
    return in_npms_notation(text, warnings);
  }
  const Result<Range> range = githubs ? *githubs : from_vers(text);
  if (!range) {
    return range.error();
  }
  // These two notations desugar nothing, so each `<` was typed, unless it stands for a `!=`.
  Advisory advisory{.name = "", .range = *range};
  for (const Bounds& interval : intervals(*range)) {
    const Version& end = interval.upper.version();
    if (interval.upper.op() == Operator::less &&
        (githubs || text.find("!=" + end.to_string()) == none)) {
      advisory.fixes.insert(end);
    }
  }
  return advisory;
}

/// Splits a text into lines of ranges and values of JSON.
class Reader {
 public:
  explicit Reader(std::string_view text) : text_(text), rest_(trim(text)) {}

  Advisories read(const std::optional<std::string>& package) {
    if (rest_.empty()) {
      throw Failure("the advisory is empty");
    }
    while (!rest_.empty()) {
      const bool is_json = starts_with_json(rest_);
      const std::string_view item =
          rest_.substr(0, is_json ? end_of_json(rest_) : rest_.find_first_of("\r\n"));
      rest_ = trim_start(rest_.substr(item.size()));
      is_list_ = is_list_ || !rest_.empty();
      if (is_json) {
        records_.add(read_json(text_, "the advisory", item));
      } else {
        add_line(trim(item));
      }
    }
    if (package && !records_.has_any_json()) {
      throw Failure("--package is for an OSV record");
    }
    records_.answer_for(package, is_list_, found_);
    return std::move(found_);
  }

 private:
  /// `trim` would go through all that is left, for each line.
  static std::string_view trim_start(std::string_view text) {
    for (std::size_t line = 0; !text.empty(); text.remove_prefix(line)) {
      line = std::min(text.find_first_of("\r\n{["), text.size() - 1) + 1;
      if (const std::string_view words = trim(text.substr(0, line)); !words.empty()) {
        return text.substr(static_cast<std::size_t>(words.data() - text.data()));
      }
    }
    return text;
  }

  void add_line(std::string_view line) {
    const auto offset = static_cast<std::size_t>(line.data() - text_.data());
    for (; counted_ < offset; ++counted_) {
      line_number_ +=
          text_[counted_] == '\n' || (text_[counted_] == '\r' && text_[counted_ + 1] != '\n') ? 1U
                                                                                              : 0U;
    }
    if (!seen_.insert(line).second) {
      return;
    }
    Result<Advisory> read = in_any_notation(line, found_.warnings);
    // No range has a brace, so JSON with something before it still gets JSON's error.
    if (!read && found_.all.empty() && !records_.has_any_json() && text_.find('{') != none) {
      read_json(text_, "the advisory");
    }
    const std::string name = is_list_ ? "line " + std::to_string(line_number_) : "";
    found_.all.push_back(
        or_fail(std::move(read), is_list_ ? "advisory on " + name : "advisory", line));
    found_.all.back().name = name;
  }

  std::string_view text_;
  std::string_view rest_;
  bool is_list_ = false;
  std::size_t counted_ = 0;
  std::size_t line_number_ = 1;
  std::set<std::string_view> seen_;
  OsvRecords records_;
  Advisories found_;
};

}  // namespace

Advisories read_advisories(std::string_view text, const std::optional<std::string>& package) {
  return Reader(text).read(package);
}

std::string advisory_text(const std::string& operand) {
  // A file named like a range must not change what the range means.
  const std::string_view text = trim(operand);
  const bool is_advisory =
      starts_with_json(text) || text.starts_with("vers:") || as_githubs(text) || Range::parse(text);
  const bool is_path =
      operand == "-" || (!is_advisory && (is_file(operand) || operand.ends_with(".json")));
  return is_path ? read_text(operand, max_advisory_length) : operand;
}

}  // namespace semrange::tools
