/* Every public C name of release 1.2. A changed type is a warning, and warnings are errors. */

#undef NDEBUG

#include <assert.h>
#include <semrange/semrange.h>
#include <string.h>

#include "pins.h"

static void signatures(void) {
  PIN(void, semrange_version_free, (semrange_version*));
  PIN(void, semrange_range_free, (semrange_range*));
  PIN(void, semrange_error_free, (semrange_error*));
  PIN(void, semrange_text_free, (char*));
  PIN(bool, semrange_satisfies, (const char*, size_t, const char*, size_t, unsigned));
  PIN(semrange_version*, semrange_version_parse, (const char*, size_t, unsigned, semrange_error**));
  PIN(char*, semrange_version_print, (const semrange_version*, size_t*, semrange_error**));
  PIN(uint64_t, semrange_version_major, (const semrange_version*, semrange_error**));
  PIN(uint64_t, semrange_version_minor, (const semrange_version*, semrange_error**));
  PIN(uint64_t, semrange_version_patch, (const semrange_version*, semrange_error**));
  PIN(char*, semrange_version_prerelease, (const semrange_version*, size_t*, semrange_error**));
  PIN(char*, semrange_version_build, (const semrange_version*, size_t*, semrange_error**));
  PIN(int, semrange_version_compare,
      (const semrange_version*, const semrange_version*, semrange_error**));
  PIN(semrange_range*, semrange_range_parse, (const char*, size_t, unsigned, semrange_error**));
  PIN(char*, semrange_range_print, (const semrange_range*, size_t*, semrange_error**));
  PIN(char*, semrange_normalize, (const semrange_range*, size_t*, semrange_error**));
  PIN(bool, semrange_contains, (const semrange_range*, const semrange_version*, semrange_error**));
  PIN(ptrdiff_t, semrange_max_satisfying,
      (const semrange_range*, semrange_version* const*, size_t, semrange_error**));
  PIN(bool, semrange_is_empty, (const semrange_range*, semrange_error**));
  PIN(bool, semrange_intersects, (const semrange_range*, const semrange_range*, semrange_error**));
  PIN(bool, semrange_subset, (const semrange_range*, const semrange_range*, semrange_error**));
  PIN(bool, semrange_equivalent, (const semrange_range*, const semrange_range*, semrange_error**));
  PIN(semrange_version*, semrange_min_version, (const semrange_range*, semrange_error**));
  PIN(semrange_range*, semrange_intersection,
      (const semrange_range*, const semrange_range*, semrange_error**));
  PIN(semrange_range*, semrange_union,
      (const semrange_range*, const semrange_range*, semrange_error**));
  PIN(semrange_range*, semrange_difference,
      (const semrange_range*, const semrange_range*, semrange_error**));
  PIN(char*, semrange_update,
      (const char*, size_t, const semrange_version*, int, unsigned, size_t*, semrange_error**));
  PIN(semrange_range*, semrange_from_vers, (const char*, size_t, semrange_error**));
  PIN(semrange_range*, semrange_from_github, (const char*, size_t, semrange_error**));
  PIN(semrange_range*, semrange_from_osv, (const semrange_osv_event*, size_t, semrange_error**));
  PIN(char*, semrange_to_vers, (const semrange_range*, size_t*, semrange_error**));
  PIN(char*, semrange_to_osv, (const semrange_range*, size_t*, semrange_error**));
}

static void constants(void) {
  assert(SEMRANGE_VERSION_MAJOR == 1);
  assert(SEMRANGE_VERSION_MINOR >= 2);
  assert(SEMRANGE_VERSION_PATCH >= 0);
  assert(SEMRANGE_LOOSE == 1);
  assert(SEMRANGE_INCLUDE_PRERELEASE == 2);
  assert(SEMRANGE_EDITION_5 == 4);
  assert(SEMRANGE_ERROR_SYNTAX == 1);
  assert(SEMRANGE_ERROR_NOT_A_RANGE == 2);
  assert(SEMRANGE_ERROR_TOO_LONG == 3);
  assert(SEMRANGE_ERROR_TOO_LARGE == 4);
  assert(SEMRANGE_ERROR_INVALID_ARGUMENT == 5);
  assert(SEMRANGE_ERROR_SYSTEM == 6);
  assert(SEMRANGE_BUMP == 0);
  assert(SEMRANGE_REPLACE == 1);
  assert(SEMRANGE_WIDEN == 2);
  assert(SEMRANGE_OSV_INTRODUCED == 0);
  assert(SEMRANGE_OSV_FIXED == 1);
  assert(SEMRANGE_OSV_LAST_AFFECTED == 2);
  assert(SEMRANGE_OSV_LIMIT == 3);
  assert(SEMRANGE_OSV_VERSION == 4);
}

/* Other languages copy the layout of these two types. */
static void layouts(void) {
  struct Error {
    int kind;
    size_t offset;
    const char* message;
    const char* suggestion;
  };
  struct Event {
    size_t range;
    int kind;
    const char* version;
    size_t version_length;
  };
  assert(offsetof(semrange_error, kind) == offsetof(struct Error, kind));
  assert(offsetof(semrange_error, offset) == offsetof(struct Error, offset));
  assert(offsetof(semrange_error, message) == offsetof(struct Error, message));
  assert(offsetof(semrange_error, suggestion) == offsetof(struct Error, suggestion));
  assert(offsetof(semrange_osv_event, range) == offsetof(struct Event, range));
  assert(offsetof(semrange_osv_event, kind) == offsetof(struct Event, kind));
  assert(offsetof(semrange_osv_event, version) == offsetof(struct Event, version));
  assert(offsetof(semrange_osv_event, version_length) == offsetof(struct Event, version_length));
  assert(sizeof(semrange_osv_event) == sizeof(struct Event));
}

static void an_error(void) {
  struct semrange_error* error = NULL;
  struct semrange_range* range = semrange_range_parse(">=1, <2", 7, 0, &error);
  assert(range == NULL && error->kind == SEMRANGE_ERROR_SYNTAX && error->offset == 3);
  assert(strlen(error->message) > 0 && strcmp(error->suggestion, ">=1 <2") == 0);
  semrange_error_free(error);
}

static void an_advisory(void) {
  const struct semrange_osv_event events[] = {{0, SEMRANGE_OSV_INTRODUCED, "1.0.0", 5},
                                              {0, SEMRANGE_OSV_FIXED, "1.2.3", 5}};
  struct semrange_version* version = semrange_version_parse("1.1.0", 5, 0, NULL);
  semrange_range* range = semrange_from_osv(events, 2, NULL);
  char* text = semrange_to_vers(range, NULL, NULL);
  assert(semrange_contains(range, version, NULL) && strcmp(text, "vers:npm/>=1.0.0|<1.2.3") == 0);
  semrange_text_free(text);
  semrange_range_free(range);
  semrange_version_free(version);
}

int main(void) {
  signatures();
  constants();
  layouts();
  an_error();
  an_advisory();
  return 0;
}
