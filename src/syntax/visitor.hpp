#pragma once

// Turns a parse tree into comparators. There is one method for each rule of the BNF, in its order.
// A test runs each `:=` example, and `semrange railroad` shows each method beside its rule.

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "NpmBaseVisitor.h"
#include "semrange/detail/characters.hpp"
#include "syntax/any.hpp"
#include "syntax/comparator_writer.hpp"
#include "syntax/input.hpp"
#include "syntax/operator_names.hpp"
#include "syntax/plan.hpp"

namespace semrange::syntax {

class Visitor final : public generated::NpmBaseVisitor {
  using Npm = generated::NpmParser;

 public:
  Visitor(const Input& input, Options options)
      : input_(input), options_(options), comparators_(options) {}

  Plan take_plan() { return std::move(plan_); }

  // range-set  ::= range ( logical-or range ) *
  //   1.2.7 || ~2.1 := 1.2.7||>=2.1.0 <2.2.0-0
  Any visitRangeSet(Npm::RangeSetContext* node) override { return visitChildren(node); }

  // logical-or ::= ( ' ' ) * '||' ( ' ' ) *
  //   1.0.0 ||2.0.0 := 1.0.0||2.0.0
  Any visitLogicalOr(Npm::LogicalOrContext* /*node*/) override { return {}; }

  // range      ::= hyphen | simple ( ' ' simple ) * | ''
  //   >=1.2 <2 := >=1.2.0 <2.0.0-0
  //   ""       := *
  Any visitRange(Npm::RangeContext* node) override {
    plan_.alternatives.push_back({input_.span(*node), {}});
    return visitChildren(node);
  }

  // hyphen     ::= partial ' - ' partial
  //   1.2.3 - 2.3.4 := >=1.2.3 <=2.3.4
  //   1.2 - 2.3.4   := >=1.2.0 <=2.3.4
  //   1.2.3 - 2.3   := >=1.2.3 <2.4.0-0
  Any visitHyphen(Npm::HyphenContext* node) override {
    comparators_.from_start_of(read<Partial>(node->partial(0)));
    comparators_.through(read<Partial>(node->partial(1)));
    return end_piece(*node, Rule::hyphen);
  }

  // simple     ::= primitive | partial | tilde | caret
  //   1.2.3 := 1.2.3
  //   1.2.x := >=1.2.0 <1.3.0-0
  //   1     := >=1.0.0 <2.0.0-0
  Any visitSimple(Npm::SimpleContext* node) override {
    if (node->partial() != nullptr) {
      compare(Operator::equal, read<Partial>(node->partial()));
      return end_piece(*node, Rule::partial);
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
    const std::size_t start = input_.span(*node).offset;
    const std::size_t end = input_.span(*node->partial()).offset;
    const std::string name = without_space(input_.text({start, end - start}));
    const Operator op = operator_named(name);
    const auto partial = read<Partial>(node->partial());
    if (name == "==" && partial.is_whole() && !options_.loose) {
      refuse(FaultKind::doubled_equals, start);
    }
    compare(op, partial);
    return end_piece(*node, Rule::primitive, op);
  }

  // partial    ::= xr ( '.' xr ( '.' xr qualifier ? )? )?
  //   1.2.x-rc := >=1.2.0 <1.3.0-0
  Any visitPartial(Npm::PartialContext* node) override {
    Partial partial;
    for (auto* xr : node->xr()) {
      const auto digits = read<Span>(xr);
      if (digits.length > 0 && partial.given == partial.field_count) {
        partial.zeros += partial.zeros == partial.given && is_zero(digits) ? 1U : 0U;
        ++partial.given;
      } else if (partial.after_x.length == 0) {
        partial.after_x = digits;
      }
      partial.fields.at(partial.field_count++) = input_.span(*xr);
    }
    const Span whole = input_.span(*node);
    partial.span = {partial.fields[0].offset,
                    whole.offset + whole.length - partial.fields[0].offset};
    const auto prerelease = node->qualifier() != nullptr ? read<Span>(node->qualifier()) : Span{};
    if (partial.is_whole()) {
      partial.prerelease = prerelease;
      partial.zero_prerelease = is_zero(prerelease);
    }
    if (node->build() != nullptr && options_.edition == Edition::v5) {
      refuse(FaultKind::early_build, input_.span(*node->build()).offset - 1);
    }
    partials_.push_back(partial);
    return partial;
  }

  // xr         ::= 'x' | 'X' | '*' | nr
  //   *     := *
  //   1.X.x := >=1.0.0 <2.0.0-0
  Any visitXr(Npm::XrContext* node) override {
    return node->nr() != nullptr ? read<Span>(node->nr()) : Span{};
  }

  // nr         ::= '0' | ['1'-'9'] ( ['0'-'9'] ) *
  //   0.10.200 := 0.10.200
  Any visitNr(Npm::NrContext* node) override { return input_.span(*node); }

  // tilde      ::= '~' partial
  //   ~1.2.3 := >=1.2.3 <1.3.0-0
  //   ~1.2   := >=1.2.0 <1.3.0-0
  //   ~1     := >=1.0.0 <2.0.0-0
  Any visitTilde(Npm::TildeContext* node) override {
    const auto partial = read<Partial>(node->partial());
    comparators_.from(partial);
    comparators_.within(partial, std::min<std::size_t>(partial.given, 2));
    return end_piece(*node, Rule::tilde);
  }

  // caret      ::= '^' partial
  //   ^1.2.3 := >=1.2.3 <2.0.0-0
  //   ^0.2.3 := >=0.2.3 <0.3.0-0
  //   ^0.0.3 := >=0.0.3 <0.0.4-0
  //   ^0.0.x := <0.1.0-0
  Any visitCaret(Npm::CaretContext* node) override {
    const auto partial = read<Partial>(node->partial());
    comparators_.from(partial);
    comparators_.within(partial, std::min(partial.given, partial.zeros + 1));
    return end_piece(*node, Rule::caret);
  }

  // qualifier  ::= ( '-' pre )? ( '+' build )?
  //   1.2.3-rc+sha := 1.2.3-rc
  Any visitQualifier(Npm::QualifierContext* node) override {
    if (node->glued() != nullptr) {
      return input_.span(*node->glued());
    }
    return node->pre() != nullptr ? read<Span>(node->pre()) : Span{};
  }

  // pre        ::= parts
  //   ^1.2.3-beta.2 := >=1.2.3-beta.2 <2.0.0-0
  Any visitPre(Npm::PreContext* node) override { return read<Span>(node->parts()); }

  // build      ::= parts
  //   >=1.2.3+linux := >=1.2.3
  Any visitBuild(Npm::BuildContext* /*node*/) override { return {}; }

  // parts      ::= part ( '.' part ) *
  //   1.0.0-alpha.1.x := 1.0.0-alpha.1.x
  Any visitParts(Npm::PartsContext* node) override {
    visitChildren(node);
    return input_.span(*node);
  }

  // part       ::= nr | [-0-9A-Za-z]+
  //   1.0.0-rc-1 := 1.0.0-rc-1
  Any visitPart(Npm::PartContext* node) override {
    const Span span = input_.span(*node);
    if (!options_.loose && detail::is_padded_number(input_.text(span))) {
      refuse(FaultKind::padded_identifier, span.offset);
    }
    return {};
  }

  // Beyond the BNF: a word that only loose mode gets past.
  Any visitJunk(Npm::JunkContext* node) override {
    refuse(FaultKind::syntax, input_.span(*node).offset);
    return end_piece(*node, Rule::junk);
  }

 private:
  /// A partial version such as `1.2` stands for all the versions that start with it. So `<1.2`
  /// means before all of them, and `>1.2` means past all of them.
  void compare(Operator op, const Partial& partial) {
    if (partial.after_x.length > 0 && options_.edition != Edition::v5) {
      refuse(FaultKind::number_after_x, partial.after_x.offset);
    } else if (partial.is_whole()) {
      comparators_.exactly(op, partial);
    } else if (op == Operator::less || (op == Operator::greater && partial.is_any())) {
      comparators_.before(partial);
    } else if (op == Operator::greater) {
      comparators_.past(partial);
    } else {
      comparators_.from(op == Operator::less_equal ? Partial{} : partial);
      comparators_.within(partial, op == Operator::greater_equal ? 0 : partial.given);
    }
  }

  /// A piece that strict mode refuses is dropped in loose mode.
  Any end_piece(const antlr4::ParserRuleContext& node, Rule rule, Operator op = Operator::equal) {
    const std::optional<Fault> refusal = std::exchange(refusal_, std::nullopt);
    Piece piece{input_.span(node),  rule, op, std::exchange(partials_, {}), comparators_.take(),
                refusal.has_value()};
    if (piece.dropped) {
      piece.comparators.clear();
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
    return span.length > 0 && input_.text(span).find_first_not_of('0') == std::string_view::npos;
  }

  template <class T>
  T read(antlr4::tree::ParseTree* node) {
    return unwrap<T>(visit(node));
  }

  const Input& input_;
  Options options_;
  ComparatorWriter comparators_;
  std::optional<Fault> refusal_;
  std::vector<Partial> partials_;
  Plan plan_;
};

}  // namespace semrange::syntax
