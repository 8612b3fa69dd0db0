#include "inspect/railroad/rules.hpp"

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "inspect/embedded.hpp"

namespace semrange::tools {
namespace {

Track track_in(const nlohmann::json& json) {
  constexpr std::array keys = {"text", "characters", "except", "rule", "all", "any", "again"};
  const auto key =
      std::find_if(keys.begin(), keys.end(), [&](const char* one) { return json.contains(one); });
  Track track{.kind = static_cast<Track::Kind>(key - keys.begin()),
              .way = json.value("way", std::size_t{0})};
  const nlohmann::json& content = json.at(*key);
  for (const nlohmann::json& item :
       content.is_array() ? content : nlohmann::json::array({content})) {
    if (item.is_string()) {
      track.texts.push_back(item.get<std::string>());
    } else {
      track.parts.push_back(track_in(item));
    }
  }
  return track;
}

std::vector<Remark> remarks_in(const nlohmann::json& list) {
  std::vector<Remark> remarks;
  for (const auto& remark : list) {
    remarks.push_back({remark.at("caption").get<std::string>(),
                       remark.at("examples").get<std::vector<std::string>>()});
  }
  return remarks;
}

std::vector<DrawnRule> read_rules() {
  std::vector<DrawnRule> rules;
  for (const auto& entry : nlohmann::json::parse(embedded_file("generated/railroad/rules.json"))) {
    const auto text = [&](const char* key) { return entry.at(key).get<std::string>(); };
    rules.push_back({text("grammar"), text("name"), text("source"), remarks_in(entry.at("remarks")),
                     remarks_in(entry.at("refusals")), track_in(entry.at("track"))});
  }
  return rules;
}

}  // namespace

const std::vector<DrawnRule>& drawn_rules() {
  static const std::vector<DrawnRule> rules = read_rules();
  return rules;
}

const DrawnRule* find_rule(std::string_view grammar, std::string_view name) {
  const std::vector<DrawnRule>& rules = drawn_rules();
  const auto found = std::find_if(rules.begin(), rules.end(), [&](const DrawnRule& rule) {
    return rule.grammar == grammar && rule.name == name;
  });
  return found == rules.end() ? nullptr : &*found;
}

std::string_view svg_of(const DrawnRule& rule) {
  return embedded_file("generated/railroad/" + rule.grammar + '/' + rule.name + ".svg");
}

}  // namespace semrange::tools
