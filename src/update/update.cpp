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
#include "update/prereleases.hpp"
#include "update/spelling.hpp"

namespace semrange {
namespace detail {
namespace {

using Respell = std::string (*)(std::string_view alternative, const Aim& aim);

bool has_lower_bound(const Range& alternative) {
  const ComparatorSet comparators = alternative.sets().front();
  return std::any_of(comparators.begin(), comparators.end(), [](const Comparator& one) {
    return one.op() == Operator::greater || one.op() == Operator::greater_equal ||
           one.op() == Operator::equal;
  });
}

/// The range in a specifier. Its error points into the whole specifier, and suggests a whole one.
Result<Range> range_to_update(const repair::Specifier& specifier, std::string_view text,
                              Options options) {
  // Loose mode would drop the words of `patch:a@^1 || ^2 || ^3#a.patch` that it cannot read.
  options.loose = options.loose && !(text.find_first_of(":#") != std::string_view::npos &&
                                     repair::as_other_specifier(text));
  Result<Range> read = Range::parse(text, options);
  if (read) {
    return read;
  }
  Error error = read.error();
  error.offset = specifier.offset_in_text(error.offset);
  // For another kind of specifier, the suggestion is only the range inside it. And a repair may
  // read as a name once it is in its place, as in `npm:x`.
  const std::string whole = specifier.with_range(error.suggestion);
  const bool is_repair = !error.suggestion.empty() && error.kind != ErrorKind::not_a_range &&
                         repair::Specifier(whole).range() == error.suggestion;
  error.suggestion = is_repair ? whole : "";
  return error;
}

/// Proposes texts, from the most faithful to the plainest, and takes the first that is lawful.
class Update {
 public:
  explicit Update(const Request& request) : request_(request), text_(request.text) {}

  std::string result() {
    if (request_.range.contains(request_.version)) {
      return raise_lower_bounds() ? std::move(result_) : std::string(text_);
    }
    const Neighbours neighbours = neighbours_of(request_.version, request_.alternatives);
    if ((is_widening() && at_some_step([&] { return stretch_one_of(neighbours); })) ||
        at_some_step([&] { return place_copy_of(neighbours[0]); }) ||
        place_exact_versions(neighbours[0])) {
      return std::move(result_);
    }
    // npm would drop a prerelease beside a `*`, and at the limits no other spelling may be left.
    const Range alone = conjunction({{Operator::equal, request_.version}}, options());
    return is_widening() ? normalize(*union_of(request_.range, alone))
                         : without_build(request_.version);
  }

 private:
  [[nodiscard]] Options options() const { return request_.range.options(); }
  [[nodiscard]] bool is_widening() const { return request_.strategy == Strategy::widen; }

  [[nodiscard]] Aim aim_for(const Alternative& model) const {
    return {request_.version, highest_to_match(request_.version, model.range), options(), step_};
  }

  bool is_taken(std::string proposal, const Alternative& model) {
    result_ = std::move(proposal);
    return is_lawful(result_, request_, model);
  }

  /// An upper bound first moves by the number that its author used, and then by smaller ones.
  template <class Propose>
  bool at_some_step(Propose propose) {
    for (step_ = 0; step_ < Numbers().size(); ++step_) {
      if (propose()) {
        return true;
      }
    }
    return false;
  }

  bool raise_lower_bounds() {
    const Alternatives& all = request_.alternatives;
    const auto matching = std::find_if(all.begin(), all.end(), [&](const Alternative& one) {
      return one.range.contains(request_.version);
    });
    return is_taken(spliced(matching->span, respelled(*matching, with_lower_bounds_raised)),
                    *matching);
  }

  bool stretch_one_of(const Neighbours& neighbours) {
    return std::any_of(neighbours.begin(), neighbours.end(), [&](Neighbour one) {
      const Alternative& model = *one.alternative;
      // Stretched from one series of prereleases to another, it would gain every release between.
      if (is_other_series(request_.version, model.range)) {
        return false;
      }
      const std::string edited =
          respelled(model, one.is_above ? with_lower_bounds_lowered : with_upper_bounds_raised);
      return edited != model.span.in(text_) && is_taken(spliced(model.span, edited), model);
    });
  }

  bool place_copy_of(Neighbour neighbour) {
    const Alternative& model = *neighbour.alternative;
    const std::string_view typed = model.span.in(text_);
    const Respell move = request_.strategy == Strategy::bump ? moved_to_version : moved_and_rounded;
    const std::string moved = move(typed, aim_for(model));
    if (is_taken(placed(tidied(moved, typed, options()), neighbour), model)) {
      return true;
    }
    // An upper bound alone cannot name a prerelease, and matches too much to stand in a gap.
    const std::string bounded =
        ">=" + without_build(request_.version) + (moved.empty() ? "" : " ") + moved;
    return !has_lower_bound(model.range) &&
           is_taken(placed(tidied(bounded, typed, options()), neighbour), model);
  }

  /// The version alone, or else with the release that follows it.
  bool place_exact_versions(Neighbour neighbour) {
    const Alternative& model = *neighbour.alternative;
    const std::string version = without_build(request_.version);
    const std::string highest = without_build(aim_for(model).highest);
    return is_taken(placed(version, neighbour), model) ||
           is_taken(placed(version + separator() + highest, neighbour), model);
  }

  [[nodiscard]] std::string respelled(const Alternative& alternative, Respell respell) const {
    const std::string_view typed = alternative.span.in(text_);
    return tidied(respell(typed, aim_for(alternative)), typed, options());
  }

  [[nodiscard]] std::string spliced(Span span, std::string_view middle) const {
    return std::string(text_.substr(0, span.offset))
        .append(middle)
        .append(text_.substr(span.offset + span.length));
  }

  /// The new alternative replaces all the others. To widen, it goes beside its model instead, in
  /// the author's order.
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
  return repair::Specifier(specifier).typed_range();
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
  const repair::Specifier specifier(range);
  if (specifier.means_local_package()) {
    return std::string(range);
  }
  const std::string text = specifier.range();
  const Result<Range> read = detail::range_to_update(specifier, text, options);
  if (!read) {
    return read.error();
  }
  if (strategy != Strategy::bump && read->contains(version)) {
    return std::string(range);
  }
  const detail::Alternatives alternatives = detail::alternatives_of(text, options);
  const std::string updated =
      detail::Update({text, *read, alternatives, version, strategy}).result();
  if (updated.size() > max_text_length) {
    return detail::text_too_long("the updated range");
  }
  return specifier.with_range(updated);
}

Result<std::string> update(std::string_view range, std::string_view version, Strategy strategy,
                           Options options) {
  return detail::when_valid(
      [&](const Version& one) { return update(range, one, strategy, options); },
      Version::parse(version, options));
}

}  // namespace semrange
