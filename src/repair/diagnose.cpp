#include "repair/diagnose.hpp"

#include <algorithm>
#include <array>

#include "range/builder.hpp"
#include "range/read.hpp"
#include "repair/carets.hpp"
#include "repair/mend.hpp"
#include "repair/separators.hpp"
#include "repair/specifiers.hpp"
#include "semrange/sets.hpp"
#include "support/messages.hpp"
#include "support/text.hpp"

namespace semrange::repair {
namespace {

/// A mistake that people often make.
struct Slip {
  std::string (*mend)(std::string_view);
  const char* cause;
  bool is_separator = false;  ///< If so, the cause goes on with what joins them in the repair.
  /// For a mistake that can be read in two ways, this gives the second reading.
  std::string (*mend_otherwise)(std::string_view) = nullptr;
};

// These are in the order of mending. For example, commas in brackets must go before other commas.
constexpr std::array slips = {
    Slip{mend::quotes, "quotation marks are not part of a range"},
    Slip{mend::dashes, "this is a typographic dash (an en dash or the like), not a hyphen"},
    Slip{mend::conan_with_options,
         "this is Conan's notation: npm's ranges have no brackets, and cannot hold options"},
    Slip{mend::conan, "this is Conan's notation: npm's ranges have no brackets"},
    Slip{mend::maven, "this is Maven's interval notation, which npm does not read"},
    Slip{mend::commas, "a comma does not join comparators", true},
    Slip{mend::conjunctions, "'&&' or a word does not join comparators", true},
    Slip{mend::single_bars, "a single '|' does not join comparators", true},
    Slip{mend::disjunctions, "a word does not join comparators", true},
    Slip{mend::reversed_operators, "the equals sign comes second: '>=' and '<=', not '=>' or '=<'"},
    Slip{mend::foreign_operators, "the comparison operators are '<', '<=', '=', '>=' and '>'"},
    Slip{mend::missing_spaces, "nothing joins these comparators", true},
    Slip{mend::two_operators_keeping_first,
         "a version takes one operator, not two operators in a row", false,
         mend::two_operators_keeping_last},
    Slip{mend::inner_spaces, "there may be no space inside a version"},
    Slip{mend::capital_v, "the 'v' before a version is lower case"},
    Slip{mend::missing_dot, "a dot is missing before the wildcard"},
    Slip{mend::four_numbers, "a version has three numbers, not four or more"},
    Slip{mend::leading_zeros, "a number may not have leading zeros"},
    Slip{mend::missing_hyphen, "a prerelease needs a hyphen before it"},
    Slip{mend::number_after_x, "a number may not follow an 'x'"},
    Slip{mend::spaces_in_hyphen_range, "a hyphen range has a space on each side of its hyphen"},
    Slip{mend::operators_in_hyphen_range, "the ends of a hyphen range may not have an operator",
         false, mend::hyphen_range_inside_caret},
    Slip{mend::exclusions, "there is no '!=': allow what is below the version, or above it"},
};

/// Where the mended text starts to differ, past any space.
std::size_t first_change(std::string_view text, std::string_view mended) {
  const auto differs = std::mismatch(text.begin(), text.end(), mended.begin(), mended.end()).first;
  const auto at = static_cast<std::size_t>(differs - text.begin());
  return std::min(detail::skip_space(text, at), text.size() - 1);
}

std::ptrdiff_t count_of(std::string_view text, std::string_view characters) {
  return std::count_if(text.begin(), text.end(),
                       [&](char c) { return characters.find(c) != std::string_view::npos; });
}

/// What the marked separators have become, so that the words agree with the repair.
const char* joins_in(const std::vector<std::string>& readings, std::string_view marked) {
  const std::ptrdiff_t ors = (count_of(readings[0], "|") - count_of(marked, "|")) / 2;
  if (readings.size() > 1 || (ors > 0 && ors < count_of(marked, any_mark))) {
    return ": a space means 'and', '||' means 'or'";
  }
  return ors > 0 ? ": '||' between them means 'or'" : ": a space between them means 'and'";
}

/// A slip that was mended, and where the typed text has it.
struct Finding {
  const Slip* slip;
  std::size_t offset;  ///< It is `npos` if the slip showed only once another was mended.
};

/// Names every slip, and points at the leftmost.
Error error_for(std::vector<Finding> findings, const char* joins) {
  std::stable_sort(findings.begin(), findings.end(),
                   [](const Finding& a, const Finding& b) { return a.offset < b.offset; });
  std::vector<std::string> causes;
  std::optional<std::size_t> last_separator;
  for (const Finding& finding : findings) {
    last_separator = finding.slip->is_separator ? causes.size() : last_separator;
    causes.emplace_back(finding.slip->cause);
  }
  if (last_separator) {
    causes[*last_separator] += joins;
  }
  return detail::malformed(findings[0].offset, detail::join(causes, "; also, "));
}

/// A guess only edits text. A reading counts once the grammar accepts it and some version matches.
struct Guess {
  Error error;
  std::vector<std::string> readings;  ///< The mended text, or several if it is unclear.
};

std::optional<Guess> as_slip(std::string_view text, Options options) {
  if (count_of(text, any_mark) + count_of(text, caret_marks) > 0) {
    return std::nullopt;
  }
  std::vector<Finding> findings;
  std::string repaired(text);
  std::optional<std::string> rival;
  for (const Slip& slip : slips) {
    std::string next = slip.mend(repaired);
    // `!=` multiplies the alternatives, so it is mended only after the separators are read.
    const bool waits = slip.mend == mend::exclusions;
    if (rival && !waits) {
      rival = slip.mend(*rival);
    }
    if (next == repaired) {
      continue;
    }
    if (slip.mend_otherwise != nullptr) {
      if (std::string other = slip.mend_otherwise(repaired); other != next) {
        rival = std::move(other);
      }
    }
    const std::string alone = slip.mend(text);
    findings.push_back({&slip, alone == text ? std::string::npos : first_change(text, alone)});
    if (!waits) {
      repaired = std::move(next);
    }
  }
  if (findings.empty()) {
    return std::nullopt;
  }
  std::vector<std::string> readings = readings_of(repaired);
  Guess guess{error_for(std::move(findings), joins_in(readings, repaired)), {}};
  if (rival) {
    readings.push_back(readings_of(*rival).front());
  }
  for (const std::string& reading : readings) {
    const std::string plain(trim(without_caret_marks(mend::exclusions(reading), options)));
    if (std::find(guess.readings.begin(), guess.readings.end(), plain) == guess.readings.end()) {
      guess.readings.push_back(plain);
    }
  }
  return guess;
}

/// Nothing if no reading is a range, as the slip is then not the cause.
std::optional<Error> judged(const Guess& guess, Options options) {
  std::vector<std::string> valid;
  bool is_nothing = false;
  for (const std::string& reading : guess.readings) {
    if (const auto range = detail::read_range(reading, options); range && !reading.empty()) {
      valid.push_back(quote(reading));
      is_nothing = is_empty(*range);
    }
  }
  if (valid.empty()) {
    return std::nullopt;
  }
  Error error = guess.error;
  if (guess.readings.size() > 1) {
    error.message += "; this could mean " + detail::join(valid, " or ");
  } else if (is_nothing) {
    error.message += "; but " + valid[0] + " would match no version";
  } else {
    error.suggestion = guess.readings[0];
  }
  return error;
}

}  // namespace

Error diagnose(syntax::Fault fault, std::string_view text, Options options) {
  options.loose = false;
  if (auto specifier = as_other_specifier(text)) {
    if (!detail::read_range(specifier->suggestion, options)) {
      specifier->suggestion.clear();
    }
    return *specifier;
  }
  if (fault.kind != syntax::FaultKind::too_large && fault.kind != syntax::FaultKind::too_long) {
    if (const std::optional<Guess> guess = as_slip(text, options)) {
      if (std::optional<Error> error = judged(*guess, options)) {
        return *error;
      }
    }
  }
  return syntax::describe(fault, text);
}

Result<Range> build_or_diagnose(std::string_view text, Options options) {
  if (text.size() > max_text_length) {
    return detail::text_too_long("a range");
  }
  auto [range, fault] = detail::build_range(text, options);
  return range ? Result<Range>(std::move(*range)) : diagnose(fault, text, options);
}

}  // namespace semrange::repair
