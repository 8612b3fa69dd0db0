#pragma once

#include <utility>

#include "semrange/version.hpp"

namespace semrange::detail {

/// Templates, so that this one door serves the types of every layer.
struct Access {
  template <class T, class... Arguments>
  static T make(Arguments&&... arguments) {
    return T(std::forward<Arguments>(arguments)...);
  }

  /// A success around a default value, to be filled in place: a move costs as much as a parse.
  template <class T, class... Arguments>
  static Result<T> blank_result(Arguments... arguments) {
    return Result<T>(std::in_place, arguments...);
  }
  template <class T>
  static T& value(Result<T>& result) {
    return *std::get_if<0>(&result.state_);
  }

  template <class AnyVersion>
  static auto& numbers(AnyVersion& version) {
    return version.numbers_;
  }
  static Qualifier& qualifier(Version& version) { return version.qualifier_; }

  template <class Owner>
  static auto& data(Owner& owner) {
    return owner.data_;
  }
};

}  // namespace semrange::detail
