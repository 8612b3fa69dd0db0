#pragma once

// A BNF as data.

#include <bitset>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace semrange::tools {

using ByteSet = std::bitset<256>;

struct Expression {
  enum class Kind : std::uint8_t { bytes, reference, sequence, choice, optional, star, plus };

  Kind kind = Kind::sequence;
  ByteSet bytes;                  ///< For `bytes`: any one of these.
  std::size_t rule = 0;           ///< For `reference`: an index into the rules.
  std::vector<Expression> parts;  ///< For the other kinds.
};

struct Rule {
  std::string name;
  std::string production;  ///< As written, with its comments blanked.
  std::size_t offset = 0;  ///< Where it is written.
  Expression body;
};

/// In the order of first mention, so the first rule is the start. No rule leads back to itself.
using Bnf = std::vector<Rule>;

inline constexpr std::size_t max_bnf_length = 65536;

/// Reads the notation of range.bnf, with empty alternatives and with comments after `#` or in
/// `/* */`. Throws `Failure` if it is malformed, recursive or too large.
Bnf read_bnf(std::string_view text);

std::vector<const Rule*> in_written_order(const Bnf& bnf);

/// range.bnf, as built into the program.
Bnf documented_bnf();

}  // namespace semrange::tools
