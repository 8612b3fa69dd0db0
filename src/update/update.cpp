#include "semrange/update.hpp"

#include <algorithm>
#include <array>

#include "semrange/sets.hpp"
#include "semrange/tree.hpp"
#include "sets/version_set.hpp"
#include "shape/bars.hpp"
#include "support/messages.hpp"
#include "support/results.hpp"
#include "support/text.hpp"
#include "update/respell.hpp"

namespace semrange {
namespace {

using detail::Move;

bool has_ceiling(const Range& range) {
  detail::CutMaker cuts;
  const detail::VersionSet set(range, cuts);
  return set.releases.list().empty() || !set.releases.list().back().end.is_end();
}

/// The length of `workspace:`, `npm:name@` or the like, if the text starts so.
std::size_t prefix_length(std::string_view text) {
  for (const std::string_view protocol : {"workspace:", "npm:", "jsr:"}) {
    if (text.starts_with(protocol)) {
      // The `@` of a scope comes first in the name.
      const std::size_t at = text.find('@', protocol.size() + 1);
      return at != std::string_view::npos ? at + 1 : protocol == "workspace:" ? protocol.size() : 0;
    }
  }
  return 0;
}

class Update {
 public:
  Update(std::string_view text, const Range& range, const Version& version, Strategy strategy)
      : text_(text),
        range_(range),
        version_(version),
        strategy_(strategy),
        is_admitted_(range.contains(version)) {}

  [[nodiscard]] std::string result() const {
    if (is_admitted_) {
      const std::string raised = strategy_ == Strategy::bump
                                     ? edited(first_admitting(), Move::raise_floors)
                                     : std::string(text_);
      return raised == text_ || is_lawful(raised) ? raised : std::string(text_);
    }
    const Span last = last_alternative();
    if (strategy_ == Strategy::widen) {
      if (std::string raised = edited(last, Move::raise_ceilings); is_lawful(raised)) {
        return raised;
      }
    }
    const Move move = strategy_ == Strategy::bump ? Move::to_version : Move::to_line;
    const std::string moved = respelled(last.in(text_), version_, move, range_.options());
    if (std::string placed = with(moved, last); is_lawful(placed)) {
      return placed;
    }
    // A ceiling alone cannot admit a prerelease, and at the limits no spelling may be left.
    const std::string exact = detail::without_build(version_);
    const std::string floored = ">=" + exact + (moved.empty() ? "" : " ") + moved;
    for (const std::string& plain : {floored, exact}) {
      if (std::string placed = with(plain, last); is_lawful(placed)) {
        return placed;
      }
    }
    const Range alone = detail::conjunction({{Operator::equal, version_}}, range_.options());
    return strategy_ == Strategy::widen ? normalize(*union_of(range_, alone)) : exact;
  }

 private:
  [[nodiscard]] bool is_lawful(const std::string& proposal) const {
    const Result<Range> read = Range::parse(proposal, range_.options());
    return read && read->contains(version_) &&
           (strategy_ != Strategy::widen || subset(range_, *read)) &&
           (is_admitted_ ? subset(*read, range_) : has_ceiling(*read) || !has_ceiling(range_));
  }

  /// Calls `use` on each alternative that loose mode keeps, without the space around it, and on
  /// what it admits, until that returns true.
  template <class Use>
  void for_each_alternative(Use use) const {
    const detail::Words words(text_);
    detail::Bars bars(words);
    for (std::size_t offset = 0; offset <= text_.size();) {
      const std::string_view part = text_.substr(offset, bars.next() - offset);
      const std::string_view typed = trim(part);
      const Span span{static_cast<std::size_t>(typed.data() - text_.data()), typed.size()};
      if (part.size() == text_.size()) {
        use(span, range_);
      } else if (const Result<Range> alone = Range::parse(part, range_.options());
                 alone && use(span, *alone)) {
        return;
      }
      offset += part.size() + 2;
    }
  }

  [[nodiscard]] Span first_admitting() const {
    Span found;
    for_each_alternative([&](Span span, const Range& alone) {
      found = span;
      return alone.contains(version_);
    });
    return found;
  }

  [[nodiscard]] Span last_alternative() const {
    Span found;
    for_each_alternative([&](Span span, const Range& /*alone*/) {
      found = span;
      return false;
    });
    return found;
  }

  [[nodiscard]] std::string spliced(Span span, std::string_view middle) const {
    return std::string(text_.substr(0, span.offset))
        .append(middle)
        .append(text_.substr(span.offset + span.length));
  }

  [[nodiscard]] std::string edited(Span alternative, Move move) const {
    return spliced(alternative, respelled(alternative.in(text_), version_, move, range_.options()));
  }

  /// The new alternative in place of all, or after the last with the bars that came before that.
  [[nodiscard]] std::string with(const std::string& alternative, Span last) const {
    const std::string_view all = trim(text_);
    const auto start = static_cast<std::size_t>(all.data() - text_.data());
    if (strategy_ != Strategy::widen) {
      return spliced({start, all.size()}, alternative);
    }
    const std::size_t bars = text_.substr(0, last.offset).rfind("||");
    std::string_view separator = " || ";
    if (bars != std::string_view::npos) {
      const std::string_view before = trim(text_.substr(0, bars));
      const auto from = static_cast<std::size_t>(before.data() - text_.data()) + before.size();
      separator = text_.substr(from, last.offset - from);
    }
    return spliced({start + all.size(), 0}, std::string(separator) + alternative);
  }

  std::string_view text_;
  const Range& range_;
  const Version& version_;
  Strategy strategy_;
  bool is_admitted_;
};

}  // namespace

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
  const std::size_t prefix = prefix_length(range);
  const Result<Range> read = Range::parse(range.substr(prefix), options);
  if (!read) {
    Error error = read.error();
    error.offset += prefix;
    return error;
  }
  std::string updated = Update(range.substr(prefix), *read, version, strategy).result();
  if (updated.size() > max_text_length) {
    return detail::text_too_long("the updated range");
  }
  updated.insert(0, range.substr(0, prefix));
  return updated;
}

Result<std::string> update(std::string_view range, std::string_view version, Strategy strategy,
                           Options options) {
  return detail::when_valid(
      [&](const Version& one) { return update(range, one, strategy, options); },
      Version::parse(version, options));
}

}  // namespace semrange
