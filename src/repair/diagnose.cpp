#include "repair/diagnose.hpp"

#include "range/read.hpp"
#include "repair/slips.hpp"
#include "repair/specifiers.hpp"
#include "semrange/sets.hpp"
#include "support/text.hpp"
#include "syntax/diagnostics.hpp"

namespace semrange::repair {
namespace {

bool is_range(std::string_view text, Options options) {
  Range range;
  return !text.empty() && detail::read_if_valid(text, options, range);
}

/// Nothing if no reading is a range, as the slip is then not the cause.
std::optional<Error> judged(const Guess& guess, Options options) {
  std::vector<std::string> valid;
  bool is_nothing = false;
  for (const std::string& reading : guess.readings) {
    if (Range range; !reading.empty() && detail::read_if_valid(reading, options, range)) {
      valid.push_back(quote(reading));
      is_nothing = is_empty(range);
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
    if (!is_range(specifier->suggestion, options)) {
      specifier->suggestion.clear();
    }
    return *specifier;
  }
  if (fault.kind != syntax::FaultKind::too_large && fault.kind != syntax::FaultKind::too_long) {
    if (const std::optional<Guess> guess = as_slip(text)) {
      if (std::optional<Error> error = judged(*guess, options)) {
        return *error;
      }
    }
  }
  return syntax::describe(fault, text);
}

}  // namespace semrange::repair
