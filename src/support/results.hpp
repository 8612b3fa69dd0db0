#pragma once

#include <type_traits>

#include "semrange/result.hpp"

namespace semrange::detail {

template <class T>
struct AsResult {
  using Type = Result<T>;
};
template <class T>
struct AsResult<Result<T>> {
  using Type = Result<T>;
};

/// The first error among the inputs, or else what `use` makes of their values.
template <class Use, class... T>
auto when_valid(Use use, const Result<T>&... inputs) ->
    typename AsResult<std::invoke_result_t<Use, const T&...>>::Type {
  for (const Error* error : {(inputs.has_value() ? nullptr : &inputs.error())...}) {
    if (error != nullptr) {
      return *error;
    }
  }
  return use(*inputs...);
}

}  // namespace semrange::detail
