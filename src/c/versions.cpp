// The functions of single versions. They are apart so that a program can link them without ANTLR.

#include "c/boundary.hpp"

using namespace semrange;
using namespace semrange::c;

semrange_version* semrange_version_parse(const char* text, size_t length, unsigned options,
                                         semrange_error** error) {
  return guarded(error, [&] {
    return new semrange_version{
        checked(Version::parse(text_of(text, length), options_of(options)))};
  });
}

char* semrange_version_print(const semrange_version* version, size_t* length,
                             semrange_error** error) {
  return guarded(error, [&] { return new_text(value_of(version).to_string(), length); });
}

uint64_t semrange_version_major(const semrange_version* version, semrange_error** error) {
  return guarded(error, [&] { return value_of(version).major(); });
}

uint64_t semrange_version_minor(const semrange_version* version, semrange_error** error) {
  return guarded(error, [&] { return value_of(version).minor(); });
}

uint64_t semrange_version_patch(const semrange_version* version, semrange_error** error) {
  return guarded(error, [&] { return value_of(version).patch(); });
}

char* semrange_version_prerelease(const semrange_version* version, size_t* length,
                                  semrange_error** error) {
  return guarded(error, [&] { return new_text(value_of(version).prerelease(), length); });
}

char* semrange_version_build(const semrange_version* version, size_t* length,
                             semrange_error** error) {
  return guarded(error, [&] { return new_text(value_of(version).build(), length); });
}

int semrange_version_compare(const semrange_version* a, const semrange_version* b,
                             semrange_error** error) {
  return guarded(error, [&] {
    const std::weak_ordering order = value_of(a) <=> value_of(b);
    return std::is_lt(order) ? -1 : std::is_gt(order) ? 1 : 0;
  });
}

void semrange_version_free(semrange_version* version) { delete version; }
