#pragma once

// A small resolver of peer dependencies, written as a user would write one. It installs one
// version of each package that is needed, and prefers high versions.

#include <algorithm>
#include <map>
#include <optional>
#include <semrange/semrange.hpp>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace semrange::test::resolver {

/// A range for each of some packages.
using Needs = std::map<std::string, Range>;
/// What each version of each package needs.
using Registry = std::map<std::string, std::map<Version, Needs>>;
using Choice = std::map<std::string, Version>;
using Reasons = std::vector<std::string>;

struct Outcome {
  std::optional<Choice> choice;
  Reasons conflict;  ///< Why there is no choice.
};

class Resolver {
 public:
  explicit Resolver(const Registry& registry) {
    for (const auto& [package, releases] : registry) {
      std::vector<Version> versions;
      for (const auto& [version, needs] : releases) {
        versions.push_back(version);
        for (const auto& [peer, range] : needs) {
          VersionSet& alike = rules_[{package, peer, VersionSet(range)}];
          alike = alike | VersionSet(version);
        }
      }
      published_.emplace(package, VersionIndex(std::move(versions)));
    }
  }

  [[nodiscard]] Outcome resolve(const Needs& project) const {
    Facts facts;
    for (const auto& [package, range] : project) {
      const VersionSet wanted(range);
      facts[package] = {wanted, true, {"the project needs " + named(package, wanted)}};
    }
    return search(std::move(facts));
  }

 private:
  /// What is known of one package.
  struct Fact {
    VersionSet allowed = VersionSet::all();
    bool is_needed = false;
    Reasons reasons;

    void narrow(const VersionSet& kept, const Reasons& premises, const std::string& reason) {
      allowed = allowed & kept;
      add(reasons, premises);
      add(reasons, {reason});
    }
  };
  using Facts = std::map<std::string, Fact>;

  static std::string named(const std::string& package, const VersionSet& set) {
    return package + ' ' + set.to_string();
  }
  static std::string excluded(const std::string& package, const VersionSet& set) {
    return "so " + package + " is " + (~set).to_string();
  }

  static void add(Reasons& reasons, const Reasons& more) {
    for (const std::string& reason : more) {
      if (std::find(reasons.begin(), reasons.end(), reason) == reasons.end()) {
        reasons.push_back(reason);
      }
    }
  }

  [[nodiscard]] std::optional<Version> best(const std::string& package,
                                            const VersionSet& set) const {
    const auto found = published_.find(package);
    return found == published_.end() ? std::nullopt : found->second.max_in(set);
  }

  /// Draws one conclusion from a rule, in either direction. False if there is none left to draw.
  bool conclude(Facts& facts) const {
    for (const auto& [rule, versions] : rules_) {
      const auto& [package, peer, wanted] = rule;
      Fact& own = facts[package];
      Fact& other = facts[peer];
      if (!intersects(own.allowed, versions)) {
        continue;
      }
      const std::string need = named(package, versions) + " needs " + named(peer, wanted);
      if (!best(peer, other.allowed & wanted)) {
        own.narrow(~versions, other.reasons, need + ", " + excluded(package, versions));
        return true;
      }
      const bool applies = own.is_needed && !best(package, own.allowed - versions);
      if (applies && !(other.is_needed && subset(other.allowed, wanted))) {
        other.is_needed = true;
        other.narrow(wanted, own.reasons, need);
        return true;
      }
    }
    return false;
  }

  [[nodiscard]] std::optional<Reasons> conflict_in(const Facts& facts) const {
    for (const auto& [package, fact] : facts) {
      if (fact.is_needed && !best(package, fact.allowed)) {
        Reasons reasons = fact.reasons;
        reasons.push_back("no version of " + package + " is left");
        return reasons;
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] Outcome search(Facts facts) const {
    do {
      if (std::optional<Reasons> conflict = conflict_in(facts)) {
        return {std::nullopt, std::move(*conflict)};
      }
    } while (conclude(facts));

    Choice choice;
    for (auto& [package, fact] : facts) {
      if (!fact.is_needed) {
        continue;
      }
      const VersionSet guess(choice[package] = best(package, fact.allowed).value());
      if (best(package, fact.allowed - guess)) {
        Facts guessed = facts;
        guessed[package].narrow(guess, {}, "suppose " + named(package, guess));
        Outcome outcome = search(std::move(guessed));
        if (outcome.choice) {
          return outcome;
        }
        fact.narrow(~guess, outcome.conflict, excluded(package, guess));
        return search(std::move(facts));
      }
    }
    return {choice, {}};
  }

  std::map<std::string, VersionIndex> published_;
  /// For a package, a peer and a set of the peer's versions: which versions of the package need it.
  std::map<std::tuple<std::string, std::string, VersionSet>, VersionSet> rules_;
};

}  // namespace semrange::test::resolver
