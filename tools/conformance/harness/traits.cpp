#include "conformance/harness/traits.hpp"

#include <algorithm>

#include "conformance/suite/order_rules.hpp"
#include "conformance/suite/wording.hpp"
#include "semrange/detail/characters.hpp"
#include "semrange/explain.hpp"
#include "semrange/functions.hpp"

#include "version/parts.hpp"

namespace semrange::tools {
namespace {

/// `^02.10.0-beta` gives `^Z.1.0-a`.
std::string outline_of(const std::string& text) {
  std::string outline;
  for (const char next : text) {
    const char last = outline.empty() ? ' ' : outline.back();
    const bool is_letter = detail::is_letter(next);
    if (detail::is_digit(next) && last == '0') {
      outline.back() = 'Z';
    } else if (detail::is_digit(next)) {
      outline += last == '1' || last == 'Z' ? "" : next == '0' ? "0" : "1";
    } else if (is_letter && last == 'a') {
      continue;
    } else {
      outline += is_letter && next != 'x' && next != 'X' && next != 'v' ? 'a' : next;
    }
  }
  return outline;
}

/// What the meaning of a version in a range depends on, however the version is spelt.
std::vector<std::string> form_of(std::string_view typed) {
  typed.remove_prefix(std::min(typed.find_first_of("0123456789xX*"), typed.size()));
  typed = typed.substr(0, typed.find('+'));
  std::size_t numbers = 0;
  std::size_t zeros = 0;
  for (; numbers < 3 && !typed.empty() && detail::is_digit(typed[0]); ++numbers) {
    const std::string_view digits = typed.substr(0, typed.find_first_not_of("0123456789"));
    zeros += zeros == numbers && digits.find_first_not_of('0') == std::string::npos ? 1U : 0U;
    typed.remove_prefix(digits.size());
    typed.remove_prefix(typed.starts_with('.') ? 1 : 0);
  }
  return {numbers == 3 ? "whole" : "partial", std::to_string(numbers) + " numbers",
          numbers == 3 && !typed.empty() ? "names a prerelease" : "names none",
          std::to_string(zeros) + " zeros", zeros > 0 ? "major 0" : "other major"};
}

/// Longer texts are there for their length, and their traits would take most of the time.
constexpr std::size_t longest_studied = 80;

class TraitList {
 public:
  explicit TraitList(const Case& one) : options_(one.call.options) {
    const Call& call = one.call;
    all_ = {call.function, "rule " + one.rule_id};
    for (const auto& [name, flag] : named_options) {
      all_.push_back((options_.*flag ? "with " : "without ") + std::string(name));
    }
    const bool is_no = one.expected.is_null() || one.expected == false;
    all_.emplace_back(is_no ? "no" : "yes");

    const std::vector<Version> versions = add_versions(call);
    if (call.function == "compare" && versions.size() == 2) {
      add_order(versions[0], versions[1]);
    }
    if (call.function == "intersects" || call.function == "subset") {
      add_range(call.text(0), {});
    }
    if (call.takes_range()) {
      add_range(call.range(), versions);
    }
  }

  std::vector<std::string> take() { return std::move(all_); }

 private:
  /// Each run of up to three characters of the outline, and each start of a word.
  void add_spelling(const std::string& role, const std::string& text) {
    const std::string outline = ' ' + outline_of(text).substr(0, longest_studied) + '$';
    for (std::size_t start = 0; start < outline.size(); ++start) {
      for (std::size_t length = 1; length <= longest_run(outline, start); ++length) {
        all_.push_back(role + outline.substr(start, length));
      }
    }
  }

  static std::size_t longest_run(const std::string& outline, std::size_t start) {
    return std::min<std::size_t>(outline[start] == ' ' ? 7 : 3, outline.size() - start);
  }

  std::vector<Version> add_versions(const Call& call) {
    std::vector<Version> versions;
    const std::size_t count = call.arguments.size() - (call.takes_range() ? 1 : 0);
    for (std::size_t i = 0; i < count && call.function != "intersects" && call.function != "subset";
         ++i) {
      for (const Json& item : call.arguments[i]) {  // A text is a list of itself.
        const std::string text = item.is_string() ? item.get<std::string>() : item.dump();
        add_spelling("version ", text);
        const Result<Version> version = parse(text, options_);
        all_.emplace_back(!version                   ? "invalid version"
                          : version->is_prerelease() ? "prerelease"
                                                     : "release");
        if (version) {
          versions.push_back(*version);
        }
      }
    }
    return versions;
  }

  void add_order(const Version& a, const Version& b) {
    const std::string step = order_rule(a, b).id;
    all_.push_back(step);
    if ((a < b) != (a.to_string() < b.to_string())) {
      all_.push_back(step + " unlike text");
    }
  }

  void add_range(const std::string& text, const std::vector<Version>& versions) {
    add_spelling("range ", text);
    const Result<Range> range = Range::parse(text, options_);
    if (!range) {
      all_.insert(all_.end(), {"invalid range", id_of_mistake(text)});
      return;
    }
    all_.emplace_back("valid range");
    if (text.size() > longest_studied) {
      return;
    }
    const bool is_for_one = versions.size() == 1;
    add_pieces(explain(text, is_for_one ? versions : std::vector<Version>(), options_).value());
    for (const Version& version : versions) {
      const bool matches = range->contains(version);
      for (const ComparatorSet& set : range->sets()) {
        add_bounds(set, version, matches);
      }
    }
  }

  /// If there is a verdict, only the pieces that bring it about count.
  void add_pieces(const Explanation& explanation) {
    const Explanation::Verdict* verdict =
        explanation.verdicts.empty() ? nullptr : explanation.verdicts.data();
    all_.emplace_back(explanation.alternatives.size() > 1 ? "alternatives" : "one alternative");
    for (std::size_t i = 0; i < explanation.alternatives.size(); ++i) {
      const std::vector<Explanation::Piece>& pieces = explanation.alternatives[i].pieces;
      all_.emplace_back(pieces.size() > 1 ? "pieces" : "one piece");
      for (const Explanation::Piece& piece : pieces) {
        const auto failed = std::find_if(
            piece.comparators.begin(), piece.comparators.end(), [&](const Comparator& one) {
              return verdict != nullptr && !one.contains(verdict->version);
            });
        if (piece.dropped) {
          all_.emplace_back("dropped");
        } else if (failed == piece.comparators.end()) {
          if (verdict == nullptr || verdict->admitted_by ||
              verdict->obstacles.at(i).cause != Explanation::Cause::comparator) {
            add_piece(piece, Operator::any);
          }
        } else if (!verdict->admitted_by) {
          add_piece(piece, failed->op());
        }
      }
    }
  }

  /// Of a hyphen range, only the end that the version fails counts, if it fails one.
  void add_piece(const Explanation::Piece& piece, Operator failed) {
    const std::string& text = piece.text;
    if (piece.rule != "hyphen") {
      std::string sign = piece.rule;
      for (const char next :
           sign == "primitive" ? text.substr(0, text.find_first_not_of("<>= ")) : "") {
        sign += next == ' ' ? "" : std::string(1, next);
      }
      add_form(sign == "primitive=" ? "partial" : sign, text);
      return;
    }
    all_.emplace_back("piece hyphen");
    const std::size_t hyphen = std::min(text.find(" -"), text.size());
    if (failed == Operator::any || failed > Operator::equal) {
      add_form("hyphen start", text.substr(0, hyphen));
    }
    if (failed < Operator::equal) {
      add_form("hyphen end", text.substr(hyphen));
    }
  }

  void add_form(const std::string& sign, const std::string& typed) {
    const std::string piece = "piece " + sign;
    std::string whole = std::string(form_mark) + sign;
    for (const std::string& trait : form_of(typed)) {
      all_.insert(all_.end(), {trait, piece + trait});
      whole += trait;
    }
    all_.insert(all_.end(), {piece, whole});
  }

  /// A match rests on every bound, and a refusal only on the bounds that the version fails.
  void add_bounds(const ComparatorSet& set, const Version& version, bool matches) {
    const auto passes = [&](const Comparator& one) { return one.contains(version); };
    if (std::all_of(set.begin(), set.end(), passes) != matches) {
      all_.emplace_back(matches ? "other alternative" : "kept out as a prerelease");
    }
    for (const Comparator& bound : set) {
      if (bound.op() == Operator::any || passes(bound) != matches) {
        continue;
      }
      const std::string sign = "bound " + std::to_string(static_cast<int>(bound.op()));
      all_.push_back(sign);
      if (detail::numbers_of(bound.version()) == detail::numbers_of(version)) {
        all_.push_back(sign + (bound.version().prerelease() == "0" ? " -0" : " same numbers"));
        all_.push_back(sign + order_rule(version, bound.version()).id);
      }
      add_order(version, bound.version());
    }
  }

  Options options_;
  std::vector<std::string> all_;
};

}  // namespace

std::vector<std::string> traits_of(const Case& one) { return TraitList(one).take(); }

}  // namespace semrange::tools
