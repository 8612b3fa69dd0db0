#pragma once

// The desugaring: one method for each rule of the BNF, in its order. The `:=` lines are tested.

#include <algorithm>
#include <optional>
#include <string_view>
#include <utility>

#include "NpmBaseVisitor.h"
#include "semrange/detail/characters.hpp"
#include "syntax/any.hpp"
#include "syntax/partial.hpp"
#include "syntax/plan.hpp"
#include "syntax/source.hpp"

namespace semrange::syntax {

class Visitor final : public generated::NpmBaseVisitor {
  using Npm = generated::NpmParser;

 public:
  Visitor(const Source& source, Options options)
      : source_(source), options_(options), bounds_(options) {}

  Plan take_plan() { return std::move(plan_); }

  // range-set  ::= range ( logical-or range ) *
  Any visitRangeSet(Npm::RangeSetContext* node) override { return visitChildren(node); }

  // logical-or ::= ( ' ' ) * '||' ( ' ' ) *
  Any visitLogicalOr(Npm::LogicalOrContext* /*node*/) override { return {}; }

  // range      ::= hyphen | simple ( ' ' simple ) * | ''
  //   "" := *
  Any visitRange(Npm::RangeContext* node) override {
    plan_.alternatives.push_back({source_.span(*node), {}});
    return visitChildren(node);
  }

  // hyphen     ::= partial ' - ' partial
  //   1.2.3 - 2.3.4 := >=1.2.3 <=2.3.4
  //   1.2 - 2.3.4   := >=1.2.0 <=2.3.4
  //   1.2.3 - 2.3   := >=1.2.3 <2.4.0-0
  Any visitHyphen(Npm::HyphenContext* node) override {
    bounds_.from_start_of(read<Partial>(node->partial(0)));
    const auto last = read<Partial>(node->partial(1));
    if (last.is_prerelease() || (last.is_whole() && !bounds_.starts_early())) {
      bounds_.exactly(Operator::less_equal, last);
    } else {
      bounds_.within(last, last.given);
    }
    return end_piece(*node, "hyphen");
  }

  // simple     ::= primitive | partial | tilde | caret
  //   1.2.3 := 1.2.3
  //   1.2.x := >=1.2.0 <1.3.0-0
  //   1     := >=1.0.0 <2.0.0-0
  Any visitSimple(Npm::SimpleContext* node) override {
    if (node->partial() != nullptr) {
      compare(Operator::equal, read<Partial>(node->partial()));
      return end_piece(*node, "partial");
    }
    return visitChildren(node);
  }

  // primitive  ::= ( '<' | '>' | '>=' | '<=' | '=' ) partial
  //   >1.2.3 := >1.2.3
  //   >1.2   := >=1.3.0
  //   >=1.2  := >=1.2.0
  //   <1.2   := <1.2.0-0
  //   <=1.2  := <1.3.0-0
  //   >*     := <0.0.0-0
  Any visitPrimitive(Npm::PrimitiveContext* node) override {
    const Operator op = node->LESS() != nullptr      ? Operator::less
                        : node->GREATER() != nullptr ? Operator::greater
                                                     : Operator::equal;
    const Operator typed = node->EQUALS().empty() ? op : or_equal(op);
    const auto partial = read<Partial>(node->partial());
    if (node->EQUALS().size() == 2 && partial.is_whole() && !options_.loose) {
      refuse(FaultKind::doubled_equals, source_.span(*node).offset);
    }
    compare(typed, partial);
    return end_piece(*node, "primitive", typed);
  }

  // partial    ::= xr ( '.' xr ( '.' xr qualifier ? )? )?
  //   1.2.x-rc := >=1.2.0 <1.3.0-0
  Any visitPartial(Npm::PartialContext* node) override {
    Partial partial;
    std::size_t place = 0;
    for (auto* xr : node->xr()) {
      const auto digits = read<Span>(xr);
      if (digits.length > 0 && place == partial.given) {
        partial.zeros += place == partial.zeros && is_zero(digits) ? 1U : 0U;
        partial.digits.at(partial.given++) = digits;
      } else if (partial.after_x.length == 0) {
        partial.after_x = digits;
      }
      ++place;
    }
    const auto prerelease = node->qualifier() != nullptr ? read<Span>(node->qualifier()) : Span{};
    if (partial.is_whole()) {
      partial.prerelease = prerelease;
      partial.zero_prerelease = is_zero(prerelease);
    }
    if (node->build() != nullptr && options_.edition == Edition::v5) {
      refuse(FaultKind::early_build, source_.span(*node->build()).offset - 1);
    }
    remember(*node, partial);
    return partial;
  }

  // xr         ::= 'x' | 'X' | '*' | nr
  Any visitXr(Npm::XrContext* node) override {
    return node->nr() != nullptr ? read<Span>(node->nr()) : Span{};
  }

  // nr         ::= '0' | ['1'-'9'] ( ['0'-'9'] ) *
  Any visitNr(Npm::NrContext* node) override { return source_.span(*node); }

  // tilde      ::= '~' partial
  //   ~1.2.3 := >=1.2.3 <1.3.0-0
  //   ~1.2   := >=1.2.0 <1.3.0-0
  //   ~1     := >=1.0.0 <2.0.0-0
  Any visitTilde(Npm::TildeContext* node) override {
    const auto partial = read<Partial>(node->partial());
    bounds_.from(partial);
    bounds_.within(partial, std::min<std::size_t>(partial.given, 2));
    return end_piece(*node, "tilde");
  }

  // caret      ::= '^' partial
  //   ^1.2.3 := >=1.2.3 <2.0.0-0
  //   ^0.2.3 := >=0.2.3 <0.3.0-0
  //   ^0.0.3 := >=0.0.3 <0.0.4-0
  //   ^0.0.x := <0.1.0-0
  Any visitCaret(Npm::CaretContext* node) override {
    const auto partial = read<Partial>(node->partial());
    bounds_.from(partial);
    bounds_.within(partial, std::min(partial.given, partial.zeros + 1));
    return end_piece(*node, "caret");
  }

  // qualifier  ::= ( '-' pre )? ( '+' build )?
  //   1.2.3-rc+sha := 1.2.3-rc
  Any visitQualifier(Npm::QualifierContext* node) override {
    if (node->glued() != nullptr) {
      return source_.span(*node->glued());
    }
    return node->pre() != nullptr ? read<Span>(node->pre()) : Span{};
  }

  // pre        ::= parts
  Any visitPre(Npm::PreContext* node) override { return read<Span>(node->parts()); }

  // build      ::= parts
  Any visitBuild(Npm::BuildContext* /*node*/) override { return {}; }

  // parts      ::= part ( '.' part ) *
  Any visitParts(Npm::PartsContext* node) override {
    visitChildren(node);
    return source_.span(*node);
  }

  // part       ::= nr | [-0-9A-Za-z]+
  Any visitPart(Npm::PartContext* node) override {
    const Span span = source_.span(*node);
    if (!options_.loose && detail::is_padded_number(source_.text(span))) {
      refuse(FaultKind::padded_identifier, span.offset);
    }
    return {};
  }

  // Beyond the BNF: a word that only loose mode gets past.
  Any visitJunk(Npm::JunkContext* node) override {
    refuse(FaultKind::syntax, source_.span(*node).offset);
    return end_piece(*node, "junk");
  }

 private:
  /// A partial stands for all the versions that start with it, and is compared as one block.
  void compare(Operator op, const Partial& partial) {
    if (partial.after_x.length > 0 && options_.edition != Edition::v5) {
      refuse(FaultKind::number_after_x, partial.after_x.offset);
    } else if (partial.is_whole()) {
      bounds_.exactly(op, partial);
    } else if (op == Operator::less || (op == Operator::greater && partial.is_any())) {
      bounds_.before(partial);
    } else if (op == Operator::greater) {
      bounds_.past(partial);
    } else {
      bounds_.from(op == Operator::less_equal ? Partial{} : partial);
      bounds_.within(partial, op == Operator::greater_equal ? 0 : partial.given);
    }
  }

  static Operator or_equal(Operator op) {
    return op == Operator::less      ? Operator::less_equal
           : op == Operator::greater ? Operator::greater_equal
                                     : op;
  }

  /// For those who edit the text.
  void remember(Npm::PartialContext& node, const Partial& partial) {
    Typed& typed =
        partials_.emplace_back(Typed{.given = partial.given, .prerelease = partial.prerelease});
    for (auto* xr : node.xr()) {
      typed.fields.at(typed.field_count++) = source_.span(*xr);
    }
    const Span whole = source_.span(node);
    typed.span = {typed.fields[0].offset, whole.offset + whole.length - typed.fields[0].offset};
  }

  /// What strict mode refuses, loose mode drops.
  Any end_piece(const antlr4::ParserRuleContext& node, std::string_view rule,
                Operator op = Operator::equal) {
    const std::optional<Fault> refusal = std::exchange(refusal_, std::nullopt);
    Piece piece{source_.span(node),  rule, bounds_.take(),
                refusal.has_value(), op,   std::exchange(partials_, {})};
    if (piece.dropped) {
      piece.bounds.clear();
    }
    plan_.alternatives.back().pieces.push_back(std::move(piece));
    if (!options_.loose && !plan_.fault) {
      plan_.fault = refusal;
    }
    return {};
  }

  void refuse(FaultKind kind, std::size_t offset) {
    refusal_ = refusal_.value_or(Fault{kind, offset});
  }

  [[nodiscard]] bool is_zero(Span span) const {
    return span.length > 0 && source_.text(span).find_first_not_of('0') == std::string_view::npos;
  }

  template <class T>
  T read(antlr4::tree::ParseTree* node) {
    return unwrap<T>(visit(node));
  }

  const Source& source_;
  Options options_;
  Bounds bounds_;
  std::optional<Fault> refusal_;
  std::vector<Typed> partials_;
  Plan plan_;
};

}  // namespace semrange::syntax
