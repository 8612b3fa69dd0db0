#ifndef SEMRANGE_SEMRANGE_H
#define SEMRANGE_SEMRANGE_H

/* semrange for C99, and for every language that can call C.
 *
 * Text     goes in as a pointer and a length. It needs no NUL; a null pointer is the empty text if
 *          the length is 0. It comes back with a NUL after it, and its length in `*length` unless
 *          that pointer is null.
 * Memory   Every pointer that a function returns, or stores in `*error`, is the caller's, to be
 *          freed with the function of its type. Those take null too. No argument is kept.
 * Errors   A function that fails returns null, false, 0 or (for an index) -1. Unless `error` is
 *          null, `*error` is then an error, and after a success it is null. A null handle fails.
 * Release  SEMRANGE_VERSION_MAJOR, _MINOR and _PATCH are that of these headers.
 * Threads  Handles never change, so threads may share them.
 */

/* NOLINTBEGIN(modernize-*, readability-identifier-naming): this is C. */

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "semrange/detail/export.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The bits of `options`. 0 is npm's default, and an unknown bit is an error. */
enum {
  SEMRANGE_LOOSE = 1,              /* Also read 01.2.3 and 1.2.3beta, and drop junk words. */
  SEMRANGE_INCLUDE_PRERELEASE = 2, /* Match prereleases like any other version. */
  SEMRANGE_EDITION_5 = 4           /* Desugar as node-semver 5.7.1 does. */
};

/* The kinds of error. */
enum {
  SEMRANGE_ERROR_SYNTAX = 1,           /* The text is not a version or a range. */
  SEMRANGE_ERROR_NOT_A_RANGE = 2,      /* It is a tag, an alias, a path or a URL. */
  SEMRANGE_ERROR_TOO_LONG = 3,         /* It is past its limit on length. */
  SEMRANGE_ERROR_TOO_LARGE = 4,        /* A number is greater than 2^53-1. */
  SEMRANGE_ERROR_INVALID_ARGUMENT = 5, /* A null handle, or arguments that have no answer. */
  SEMRANGE_ERROR_SYSTEM = 6            /* Memory, or another resource, ran out. */
};

/* Only the library makes one, so a later release may add fields. Its texts end with a NUL. */
typedef struct semrange_error {
  int kind;
  size_t offset;          /* In bytes from the start of the refused text. */
  const char* message;    /* One line of UTF-8. */
  const char* suggestion; /* A valid range that was probably meant, or the empty text. */
} semrange_error;

typedef struct semrange_version semrange_version;
typedef struct semrange_range semrange_range;

SEMRANGE_API void semrange_version_free(semrange_version* version);
SEMRANGE_API void semrange_range_free(semrange_range* range);
SEMRANGE_API void semrange_error_free(semrange_error* error);
SEMRANGE_API void semrange_text_free(char* text);

/* Whether the version satisfies the range; false if anything is invalid, as in npm. */
SEMRANGE_API bool semrange_satisfies(const char* version, size_t version_length, const char* range,
                                     size_t range_length, unsigned options);

/* Versions. */

SEMRANGE_API semrange_version* semrange_version_parse(const char* text, size_t length,
                                                      unsigned options, semrange_error** error);
/* Strict SemVer, with build metadata. */
SEMRANGE_API char* semrange_version_print(const semrange_version* version, size_t* length,
                                          semrange_error** error);
SEMRANGE_API uint64_t semrange_version_major(const semrange_version* version,
                                             semrange_error** error);
SEMRANGE_API uint64_t semrange_version_minor(const semrange_version* version,
                                             semrange_error** error);
SEMRANGE_API uint64_t semrange_version_patch(const semrange_version* version,
                                             semrange_error** error);
/* The text after '-', and that after '+'. Each is empty if the version has none. */
SEMRANGE_API char* semrange_version_prerelease(const semrange_version* version, size_t* length,
                                               semrange_error** error);
SEMRANGE_API char* semrange_version_build(const semrange_version* version, size_t* length,
                                          semrange_error** error);
/* -1, 0 or 1, as `a` is less than, equal to or greater than `b`. Build metadata is ignored. */
SEMRANGE_API int semrange_version_compare(const semrange_version* a, const semrange_version* b,
                                          semrange_error** error);

/* Ranges. */

SEMRANGE_API semrange_range* semrange_range_parse(const char* text, size_t length, unsigned options,
                                                  semrange_error** error);
/* The comparators, as node-semver's validRange prints them: >=1.2.3 <2.0.0-0. */
SEMRANGE_API char* semrange_range_print(const semrange_range* range, size_t* length,
                                        semrange_error** error);
/* The one text of the range's set, as a person would write it: ^1.2.3. */
SEMRANGE_API char* semrange_normalize(const semrange_range* range, size_t* length,
                                      semrange_error** error);
SEMRANGE_API bool semrange_contains(const semrange_range* range, const semrange_version* version,
                                    semrange_error** error);
/* The index of the first of the greatest versions in the range; -1, with no error, if none is. */
SEMRANGE_API ptrdiff_t semrange_max_satisfying(const semrange_range* range,
                                               semrange_version* const* versions, size_t count,
                                               semrange_error** error);

/* Ranges as exact sets. The operands of an operation must agree on SEMRANGE_INCLUDE_PRERELEASE. */

SEMRANGE_API bool semrange_is_empty(const semrange_range* range, semrange_error** error);
SEMRANGE_API bool semrange_intersects(const semrange_range* a, const semrange_range* b,
                                      semrange_error** error);
SEMRANGE_API bool semrange_subset(const semrange_range* part, const semrange_range* whole,
                                  semrange_error** error);
SEMRANGE_API bool semrange_equivalent(const semrange_range* a, const semrange_range* b,
                                      semrange_error** error);
/* The least version in the range; null, with no error, if it is empty. */
SEMRANGE_API semrange_version* semrange_min_version(const semrange_range* range,
                                                    semrange_error** error);
SEMRANGE_API semrange_range* semrange_intersection(const semrange_range* a, const semrange_range* b,
                                                   semrange_error** error);
SEMRANGE_API semrange_range* semrange_union(const semrange_range* a, const semrange_range* b,
                                            semrange_error** error);
SEMRANGE_API semrange_range* semrange_difference(const semrange_range* a, const semrange_range* b,
                                                 semrange_error** error);

/* Updating. */

enum { SEMRANGE_BUMP = 0, SEMRANGE_REPLACE = 1, SEMRANGE_WIDEN = 2 };

/* The range, rewritten in its author's style by that strategy, so that it admits the version. */
SEMRANGE_API char* semrange_update(const char* range, size_t range_length,
                                   const semrange_version* version, int strategy, unsigned options,
                                   size_t* length, semrange_error** error);

/* Advisories. What is read has SEMRANGE_INCLUDE_PRERELEASE. */

enum {
  SEMRANGE_OSV_INTRODUCED = 0,
  SEMRANGE_OSV_FIXED = 1,
  SEMRANGE_OSV_LAST_AFFECTED = 2,
  SEMRANGE_OSV_LIMIT = 3,
  SEMRANGE_OSV_VERSION = 4 /* No event, but an element of `versions`. */
};

/* An event of a SEMVER or ECOSYSTEM range. The events of one range have the same `range`. */
typedef struct semrange_osv_event {
  size_t range;
  int kind;
  const char* version;
  size_t version_length;
} semrange_osv_event;

SEMRANGE_API semrange_range* semrange_from_vers(const char* text, size_t length,
                                                semrange_error** error);
SEMRANGE_API semrange_range* semrange_from_github(const char* text, size_t length,
                                                  semrange_error** error);
SEMRANGE_API semrange_range* semrange_from_osv(const semrange_osv_event* events, size_t count,
                                               semrange_error** error);
SEMRANGE_API char* semrange_to_vers(const semrange_range* range, size_t* length,
                                    semrange_error** error);
/* One entry of `affected`, as JSON. */
SEMRANGE_API char* semrange_to_osv(const semrange_range* range, size_t* length,
                                   semrange_error** error);

#ifdef __cplusplus
}
#endif

/* NOLINTEND(modernize-*, readability-identifier-naming) */

#endif
