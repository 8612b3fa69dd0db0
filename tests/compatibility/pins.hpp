#pragma once

// How the programs in this folder pin a signature. Each pin also makes the linker find the
// function.

#include <type_traits>

/// The name has this signature and no other, so a caller may pass it as a function.
template <class Signature, class Found>
void only(Found function) {
  static_assert(std::is_convertible_v<Found, Signature*>);
  [[maybe_unused]] Signature* const volatile kept = function;
}

/// One of the name's overloads has this signature.
template <class Signature>
void overload(Signature* function) {
  only<Signature>(function);
}

template <class Signature, class Class>
void member(Signature Class::*pointer) {
  [[maybe_unused]] Signature Class::*const volatile kept = pointer;
}

/// The enumerators have the values 0, 1, 2 and so on, in this order.
template <class... Enumerator>
constexpr bool count_from_zero(Enumerator... enumerators) {
  int next = 0;
  return ((static_cast<int>(enumerators) == next++) && ...);
}
