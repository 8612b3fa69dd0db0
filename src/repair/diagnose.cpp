#include "repair/diagnose.hpp"

#include "range/read.hpp"
#include "repair/guesses.hpp"
#include "syntax/diagnostics.hpp"

namespace semrange::repair {
namespace {

bool is_range(std::string_view text, Options options) {
  Range range;
  return !text.empty() && detail::read_if_valid(text, options, range);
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
    if (auto slip = as_slip(text); slip && is_range(slip->suggestion, options)) {
      return *slip;
    }
  }
  return syntax::describe(fault, text);
}

}  // namespace semrange::repair
