#include "inspect/language/comparison.hpp"

#include <algorithm>

#include "inspect/language/departures.hpp"
#include "inspect/language/npm.hpp"
#include "io/output.hpp"

namespace semrange::tools {
namespace {

/// Readers try the examples on the real npm, so one on which npm.bnf may not speak for npm is shown
/// only for want of any other.
std::vector<std::string> examples_in(const Product& product, std::size_t owner, bool npm_accepts) {
  const std::vector<Departure> all = departures_in(product, owner, npm_accepts);
  std::vector<Departure> sure = all;
  std::erase_if(sure, [&](const Departure& one) {
    return npm_accepts ? is_too_large_for_npm(one.text) : may_be_accident(one.text);
  });
  return one_of_each_kind(sure.empty() ? all : sure);
}

}  // namespace

Comparison compare_languages(const Automaton& first, const Automaton& second) {
  const Product product(first, second);
  Comparison found{{examples_in(product, 0, true), examples_in(product, 0, false)},
                   {examples_in(product, 1, true), examples_in(product, 1, false)},
                   product.is_complete()};
  if (!found.is_complete && found.are_equal()) {
    throw Failure("they are too intricate to compare");
  }
  return found;
}

}  // namespace semrange::tools
