#pragma once

#include <string>
#include <utility>
#include <vector>

namespace semrange::bench {

using Texts = std::vector<std::string>;

struct Package {
  Texts versions;
  Texts ranges;
};

/// The files that corpus.mjs prepares.
struct Inputs {
  explicit Inputs(const std::string& folder);

  Texts versions;
  Texts ranges;
  Texts distinct_ranges;
  Texts new_shapes;
  std::vector<std::pair<std::string, std::string>> locked;  ///< A range, and a version.
  std::vector<Package> packages;
};

}  // namespace semrange::bench
