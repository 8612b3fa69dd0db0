#pragma once

#include <any>
#include <type_traits>
#include <utility>

#include "antlr4-runtime.h"

namespace semrange::syntax {

/// What a visitor's method returns: ANTLR's own Any up to runtime 4.9, then `std::any`.
using Any = decltype(std::declval<antlr4::tree::ParseTreeVisitor&>().visit(nullptr));

template <class T, class Box>
T unwrap(const Box& box) {
  static_assert(std::is_nothrow_copy_constructible_v<T>, "4.9's Any loses other types on a copy");
  if constexpr (std::is_same_v<Box, std::any>) {
    return std::any_cast<T>(box);
  } else {
    return box.template as<T>();
  }
}

}  // namespace semrange::syntax
