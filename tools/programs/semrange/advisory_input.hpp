#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "programs/semrange/osv_records.hpp"

namespace semrange::tools {

inline constexpr std::size_t max_advisory_length = std::size_t{16} << 20U;

/// Lines in any notation, and OSV's JSON in any wrapping. It borrows the text, and reads a line
/// again each time it is needed, which takes less memory than to keep what the line says.
class AdvisoryList {
 public:
  /// Throws `Failure` for bad JSON, or if the package is not clear.
  AdvisoryList(std::string_view text, const std::optional<std::string>& package);

  /// Visits each advisory. Throws `Failure` for a bad line.
  void for_each(const AdvisoryVisitor& visit) const;

  /// Does the same, and sets `remarks` to those on the whole input. The visitor may add its own.
  void read(Remarks& remarks, const AdvisoryVisitor& visit) const;

 private:
  struct Line {
    std::string_view text;
    std::size_t number;
  };

  void split(std::string_view text);

  std::vector<Line> lines_;
  OsvRecords records_;
  bool is_list_ = false;
};

/// The text of an operand: itself, or a file, or standard input for `-`.
std::string advisory_text(const std::string& operand);

}  // namespace semrange::tools
