#include "inspect/railroad/rules.hpp"

#include <nlohmann/json.hpp>

#include "inspect/embedded.hpp"

namespace semrange::tools {

std::vector<DrawnRule> drawn_rules() {
  std::vector<DrawnRule> rules;
  for (const auto& entry : nlohmann::json::parse(embedded_file("generated/railroad/rules.json"))) {
    DrawnRule rule{entry.at("grammar"), entry.at("name"), entry.at("source"), {}};
    for (const auto& remark : entry.at("remarks")) {
      rule.remarks.push_back({remark.at("caption"), remark.at("examples")});
    }
    rules.push_back(std::move(rule));
  }
  return rules;
}

}  // namespace semrange::tools
