#pragma once

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "io/output.hpp"
#include "programs/semrange/values_as_json.hpp"
#include "semrange/sets.hpp"

namespace semrange::tools {

/// Thrown for an error reply that tells more than a message.
struct Refusal {
  Error error;
};

/// The value, or an error reply where node-semver throws.
template <class T>
T or_refuse(Result<T> result) {
  if (!result.has_value()) {
    throw Refusal{result.error()};
  }
  return std::move(result).value();
}

/// The arguments of one request, checked as they are read.
class Arguments {
 public:
  Arguments(const nlohmann::json& values, Options options, std::string_view request = "")
      : values_(values), options_(options), request_(request) {}

  [[nodiscard]] Options options() const { return options_; }
  /// The whole request, as it was sent.
  [[nodiscard]] std::string_view request() const { return request_; }
  [[nodiscard]] bool has(std::size_t index) const {
    return index < values_.size() && !values_[index].is_null();
  }

  [[nodiscard]] std::string_view text(std::size_t index) const {
    require(values_[index].is_string(), index, "a string");
    return values_[index].get_ref<const std::string&>();
  }

  /// node-semver has no limit here, so `null` or `false` would be a wrong answer.
  [[nodiscard]] std::string_view long_text(std::size_t index) const {
    if (text(index).size() > max_text_length) {
      throw Refusal{Range::parse(text(index)).error()};
    }
    return text(index);
  }

  [[nodiscard]] std::vector<std::string> texts(std::size_t index) const {
    const nlohmann::json& list = values_[index];
    const auto is_string = [](const nlohmann::json& item) { return item.is_string(); };
    require(list.is_array() && std::all_of(list.begin(), list.end(), is_string), index,
            "an array of strings");
    return list.get<std::vector<std::string>>();
  }

  [[nodiscard]] Range range(std::size_t index) const {
    return or_refuse(Range::parse(text(index), options_));
  }

  /// Each argument, or each item of the only one.
  [[nodiscard]] std::vector<Range> ranges() const {
    const Arguments items(values_.size() == 1 && values_[0].is_array() ? values_[0] : values_,
                          options_);
    std::vector<Range> all;
    for (std::size_t index = 0; index < items.values_.size(); ++index) {
      all.push_back(items.range(index));
    }
    return all;
  }

  [[nodiscard]] const nlohmann::json& value(std::size_t index) const { return values_[index]; }

  /// `prerelease` gives identifiers as texts and as numbers.
  [[nodiscard]] std::string identifier(std::size_t index) const {
    require(values_[index].is_string() || values_[index].is_number_unsigned(), index,
            "a string or a whole number");
    return values_[index].is_string() ? std::string(text(index)) : values_[index].dump();
  }

  [[nodiscard]] Base base(std::size_t index) const {
    const nlohmann::json given = has(index) ? values_[index] : nlohmann::json(0);
    if (given.is_boolean()) {
      return given.get<bool>() ? Base::one : Base::none;
    }
    const bool is_one = given == 1 || given == "1";
    require(is_one || given == 0 || given == "0", index, "0, 1 or false");
    return is_one ? Base::one : Base::zero;
  }

  [[nodiscard]] Side side(std::size_t index) const {
    require(text(index) == "<" || text(index) == ">", index, "'<' or '>'");
    return text(index) == "<" ? Side::below : Side::above;
  }

  static void require(bool holds, std::size_t index, const char* wanted) {
    if (!holds) {
      throw Failure("argument " + std::to_string(index + 1) + " must be " + wanted);
    }
  }

 private:
  const nlohmann::json& values_;
  Options options_;
  std::string_view request_;
};

/// The result of one of the protocol's functions. Throws `Refusal`, or `Failure` for a bad call.
Json call_function(const std::string& name, const nlohmann::json& arguments, Options options,
                   std::string_view request);

}  // namespace semrange::tools
