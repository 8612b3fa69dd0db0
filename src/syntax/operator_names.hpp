#pragma once

#include <array>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

#include "semrange/comparator.hpp"

namespace semrange::syntax {

/// The operator of a `primitive`, without the white space that npm allows in it and after it.
inline std::string without_space(std::string_view typed) {
  std::string name(typed);
  std::erase_if(name, [](unsigned char c) { return c <= ' ' || c > '~'; });
  return name;
}

/// An operator that was added to the grammar but not here is a bug, and must not pass for `=`.
inline Operator operator_named(std::string_view name) {
  constexpr std::array<std::pair<std::string_view, Operator>, 6> operators = {
      {{"<", Operator::less},
       {"<=", Operator::less_equal},
       {">", Operator::greater},
       {">=", Operator::greater_equal},
       {"=", Operator::equal},
       {"==", Operator::equal}}};
  for (const auto& [spelling, op] : operators) {
    if (spelling == name) {
      return op;
    }
  }
  throw std::logic_error("the grammar has the operator '" + std::string(name) +
                         "', but src/syntax/operator_names.hpp does not");
}

}  // namespace semrange::syntax
