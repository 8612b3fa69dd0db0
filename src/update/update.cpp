#include "semrange/update.hpp"

#include <algorithm>
#include <array>

#include "range/packed.hpp"
#include "repair/specifiers.hpp"
#include "semrange/sets.hpp"
#include "support/messages.hpp"
#include "support/results.hpp"
#include "support/text.hpp"
#include "update/laws.hpp"
#include "update/spelling.hpp"

namespace semrange {
namespace detail {
namespace {

using Respell = std::string (*)(std::string_view alternative, const Aim& aim);

/// Proposes texts, from the most faithful to the plainest, and takes the first that is lawful.
class Update {
 public:
  explicit Update(const Request& request) : request_(request), text_(request.text) {}

  std::string result() {
    if (request_.range.contains(request_.version)) {
      return raise_floors() ? std::move(result_) : std::string(text_);
    }
    const Neighbours neighbours = neighbours_of(request_.version, request_.alternatives);
    if ((is_widening() && at_some_step([&] { return stretch_one_of(neighbours); })) ||
        at_some_step([&] { return place_copy_of(neighbours[0]); })) {
      return std::move(result_);
    }
    const std::string exact = without_build(request_.version);
    if (is_taken(placed(exact, neighbours[0]))) {
      return std::move(result_);
    }
    // npm would drop a prerelease beside a `*`, and at the limits no other spelling may be left.
    const Range alone = conjunction({{Operator::equal, request_.version}}, options());
    return is_widening() ? normalize(*union_of(request_.range, alone)) : exact;
  }

 private:
  [[nodiscard]] Options options() const { return request_.range.options(); }
  [[nodiscard]] bool is_widening() const { return request_.strategy == Strategy::widen; }

  bool is_taken(std::string proposal) {
    result_ = std::move(proposal);
    return is_lawful(result_, request_);
  }

  /// The author's own step is tried first, and then finer ones.
  template <class Propose>
  bool at_some_step(Propose propose) {
    for (step_ = 0; step_ < Numbers().size(); ++step_) {
      if (propose()) {
        return true;
      }
    }
    return false;
  }

  bool raise_floors() {
    const Alternatives& all = request_.alternatives;
    const auto admitting = std::find_if(all.begin(), all.end(), [&](const Alternative& one) {
      return one.range.contains(request_.version);
    });
    return is_taken(spliced(admitting->span, respelled(*admitting, with_floors_raised)));
  }

  bool stretch_one_of(const Neighbours& neighbours) {
    return std::any_of(neighbours.begin(), neighbours.end(), [&](Neighbour one) {
      const Respell stretch = one.is_above ? with_floors_lowered : with_ceilings_raised;
      const std::string edited = respelled(*one.alternative, stretch);
      return edited != one.alternative->span.in(text_) &&
             is_taken(spliced(one.alternative->span, edited));
    });
  }

  bool place_copy_of(Neighbour model) {
    const std::string_view typed = model.alternative->span.in(text_);
    const Respell move = request_.strategy == Strategy::bump ? moved_to_version : moved_to_line;
    const std::string moved = move(typed, {request_.version, options(), step_});
    if (is_taken(placed(tidied(moved, typed, options()), model))) {
      return true;
    }
    // A ceiling alone can neither admit a prerelease nor keep to a gap.
    const PackedSet comparators = comparators_of(data_of(model.alternative->range));
    const std::string floored =
        ">=" + without_build(request_.version) + (moved.empty() ? "" : " ") + moved;
    return std::none_of(comparators.begin(), comparators.end(),
                        [](const PackedComparator& one) { return is_floor(one.op); }) &&
           is_taken(placed(tidied(floored, typed, options()), model));
  }

  [[nodiscard]] std::string respelled(const Alternative& alternative, Respell respell) const {
    const std::string_view typed = alternative.span.in(text_);
    return tidied(respell(typed, {request_.version, options(), step_}), typed, options());
  }

  [[nodiscard]] std::string spliced(Span span, std::string_view middle) const {
    return std::string(text_.substr(0, span.offset))
        .append(middle)
        .append(text_.substr(span.offset + span.length));
  }

  /// The new alternative in place of all; or to widen, beside its model in the author's order.
  [[nodiscard]] std::string placed(const std::string& alternative, Neighbour model) const {
    if (!is_widening()) {
      const std::string_view all = trim(text_);
      return spliced({offset_in(text_, all), all.size()}, alternative);
    }
    const Span span = model.alternative->span;
    return model.is_above == is_descending(request_.alternatives)
               ? spliced({span.offset + span.length, 0}, separator() + alternative)
               : spliced({span.offset, 0}, alternative + separator());
  }

  /// The author's last `||`, with the spaces around it.
  [[nodiscard]] std::string separator() const {
    const std::size_t bars = text_.rfind("||");
    if (bars == std::string_view::npos) {
      return " || ";
    }
    const std::size_t first = text_.substr(0, bars).find_last_not_of(" \t") + 1;
    return std::string(text_.substr(first, skip_space(text_, bars + 2) - first));
  }

  Request request_;
  std::string_view text_;
  std::size_t step_ = 0;
  std::string result_;
};

}  // namespace
}  // namespace detail

std::string_view without_prefix(std::string_view specifier) {
  return specifier.substr(repair::prefix_length(specifier));
}

Result<Strategy> parse_strategy(std::string_view name) {
  constexpr std::array<std::string_view, 3> names = {"bump", "replace", "widen"};
  const auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) {
    return detail::make_error(
        ErrorKind::invalid_argument, 0,
        quote(name) + " is not a strategy; the strategies are bump, replace and widen");
  }
  return static_cast<Strategy>(found - names.begin());
}

Result<std::string> update(std::string_view range, const Version& version, Strategy strategy,
                           Options options) {
  const std::string_view text = without_prefix(range);
  const std::string_view prefix = range.substr(0, range.size() - text.size());
  // The package manager fills in the version that the workspace has.
  if (prefix.starts_with("workspace:") && (text == "^" || text == "~")) {
    return std::string(range);
  }
  const Result<Range> read = Range::parse(text, options);
  if (!read) {
    Error error = read.error();
    error.offset += prefix.size();
    return error;
  }
  if (strategy != Strategy::bump && read->contains(version)) {
    return std::string(range);
  }
  const detail::Alternatives alternatives = detail::alternatives_of(text, options);
  std::string updated = detail::Update({text, *read, alternatives, version, strategy}).result();
  if (updated.size() > max_text_length) {
    return detail::text_too_long("the updated range");
  }
  updated.insert(0, prefix);
  return updated;
}

Result<std::string> update(std::string_view range, std::string_view version, Strategy strategy,
                           Options options) {
  return detail::when_valid(
      [&](const Version& one) { return update(range, one, strategy, options); },
      Version::parse(version, options));
}

}  // namespace semrange
