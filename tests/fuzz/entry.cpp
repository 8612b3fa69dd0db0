#include "fuzz.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using semrange::Edition;
  if (size > 0) {
    semrange::fuzz::check({reinterpret_cast<const char*>(data) + 1, size - 1},
                          {.loose = (data[0] & 1U) != 0,
                           .include_prerelease = (data[0] & 2U) != 0,
                           .rtl = (data[0] & 4U) != 0,
                           .edition = (data[0] & 8U) != 0 ? Edition::v5 : Edition::v7});
  }
  return 0;
}
