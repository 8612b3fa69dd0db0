#pragma once

// Small OSV documents, as text.

#include <string>

#include "helpers/common.hpp"

namespace semrange::test::osv {

inline std::string between(const std::string& first, const std::string& end,
                           const std::string& kind = "fixed", const std::string& type = "SEMVER") {
  return R"({"type":")" + type + R"(","events":[{"introduced":")" + first + R"("},{")" + kind +
         R"(":")" + end + R"("}]})";
}

inline std::string commits() { return between("0", "abc", "fixed", "GIT"); }

inline std::string entry(const std::string& name, const std::string& ranges,
                         const std::string& more = "", const std::string& ecosystem = "npm") {
  return R"({"package":{"ecosystem":")" + ecosystem + R"(","name":")" + name + R"("},"ranges":[)" +
         ranges + ']' + more + '}';
}

inline std::string record(const std::string& id, const std::string& entries,
                          const std::string& more = "") {
  return R"({"id":")" + id + R"(",)" + more + R"("affected":[)" + entries + "]}";
}

inline std::string joined(const Texts& texts, const std::string& separator) {
  std::string all;
  for (const std::string& text : texts) {
    all += (all.empty() ? "" : separator) + text;
  }
  return all;
}

}  // namespace semrange::test::osv
