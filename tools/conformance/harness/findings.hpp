#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "conformance/suite/suite.hpp"

namespace semrange::tools {

/// Sends requests of the batch protocol to an implementation, and returns a reply for each.
using Speaker = std::function<std::vector<std::string>(const std::vector<std::string>&)>;

enum class Verdict : std::uint8_t { agrees, skipped, differs, known };

/// What an implementation made of one case.
struct Finding {
  Case asked;
  Verdict verdict = Verdict::skipped;
  Json got{};  ///< Its answer, or `{"error": MESSAGE}`.
  /// For a skipped case, the reason; for one that differs, the option that it ignores, if any.
  std::string cause{};

  [[nodiscard]] bool is_difference() const { return verdict >= Verdict::differs; }
  [[nodiscard]] bool is_error() const { return got.is_object() && got.contains("error"); }
};

/// A difference that a project accepts: this call, and this wrong answer if it is given.
struct KnownDifference {
  Call call;
  std::optional<Json> got{};
};

struct Findings {
  std::vector<Finding> all;            ///< In the order of the suite.
  std::vector<std::string> functions;  ///< Those that it answered.
  std::vector<std::string> lacks;      ///< The functions and options that it has not.
  std::size_t known_but_gone = 0;

  [[nodiscard]] std::size_t count(Verdict verdict, std::string_view topic = "") const;
  [[nodiscard]] std::size_t differing(std::string_view topic = "") const;
};

struct Examination {
  Speaker speaker{};
  std::vector<KnownDifference> known{};
  bool is_of_bnf_alone = false;  ///< Skip what only npm reads.
};

/// Runs the suite on an implementation. Throws `Failure` if it answers none of the cases.
Findings examine(const Bnf& bnf, const Suite& suite, const Examination& examination);

}  // namespace semrange::tools
