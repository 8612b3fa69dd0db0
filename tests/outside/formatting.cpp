#include <fmt/format.h>

#include <semrange/semrange.hpp>

int main() {
  using namespace semrange::literals;
  const semrange::Range range = *semrange::Range::parse("^1.2");
  const std::string text =
      fmt::format("[{:>10}] {} {}", "1.2.3-rc"_version, range, range.sets()[0][1]);
  fmt::print("{}\n", text);
  return fmt::format("{:>11}", ~semrange::VersionSet(range)) == " not ^1.2.0" ? 0 : 1;
}
