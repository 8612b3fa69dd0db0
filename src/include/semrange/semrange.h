#ifndef SEMRANGE_SEMRANGE_H
/** Guards this header against being read twice. */
#define SEMRANGE_SEMRANGE_H

/** @file
 * semrange for C99, and for every language that can call C. These rules hold for every function.
 *
 * - Text goes in as a pointer and a length, and needs no NUL. A null pointer is the empty text if
 *   the length is 0. Text comes back with a NUL after it, and with its length in `*length` unless
 *   that pointer is null.
 * - Every pointer that a function returns or stores belongs to the caller, who frees it with the
 *   function for its type. Those functions take null too. No function keeps an argument.
 * - A function that fails returns null, false, 0 or (for an index) -1. Unless `error` is null,
 *   `*error` then says why, and after a success it is null. A null handle is a failure.
 * - If an allocation fails, the error is SEMRANGE_ERROR_SYSTEM, and the library stays usable.
 * - Handles never change, so threads may share them. The child of a `fork` can always parse.
 * - SEMRANGE_VERSION_MAJOR, _MINOR and _PATCH give the release of these headers.
 */

/* NOLINTBEGIN(modernize-*, readability-identifier-naming): this is C. */

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "semrange/detail/export.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The bits of `options`. 0 is npm's default, and an unknown bit is an error. */
enum {
  SEMRANGE_LOOSE = 1,              /**< Also read 01.2.3 and 1.2.3beta, and drop unknown words. */
  SEMRANGE_INCLUDE_PRERELEASE = 2, /**< Match prereleases like any other version. */
  SEMRANGE_EDITION_5 = 4           /**< Expand ranges as node-semver 5.7.1 does. */
};

/** The values of `kind` in a `semrange_error`. */
enum {
  SEMRANGE_ERROR_SYNTAX = 1,           /**< The text is not a version or a range. */
  SEMRANGE_ERROR_NOT_A_RANGE = 2,      /**< The text is a tag, an alias, a path or a URL. */
  SEMRANGE_ERROR_TOO_LONG = 3,         /**< The text is past its limit on length. */
  SEMRANGE_ERROR_TOO_LARGE = 4,        /**< A number is greater than 2^53-1. */
  SEMRANGE_ERROR_INVALID_ARGUMENT = 5, /**< A handle is null, or the arguments have no answer. */
  SEMRANGE_ERROR_SYSTEM = 6            /**< Memory, or another resource, ran out. */
};

/** Why a function failed. Only the library makes errors, so a later release may add fields. */
typedef struct semrange_error {
  int kind;               /**< One of the SEMRANGE_ERROR_ constants. */
  size_t offset;          /**< Where the fault is, in bytes from the start of the refused text. */
  const char* message;    /**< One line of UTF-8 for people, with a NUL after it. */
  const char* suggestion; /**< A valid range that was probably meant, or the empty text. */
} semrange_error;

/** The handle of a parsed version. */
typedef struct semrange_version semrange_version;
/** The handle of a parsed range. A range keeps the options that it was read with. */
typedef struct semrange_range semrange_range;

/** Frees a version. */
SEMRANGE_API void semrange_version_free(semrange_version* version);
/** Frees a range. */
SEMRANGE_API void semrange_range_free(semrange_range* range);
/** Frees an error, with its message and its suggestion. */
SEMRANGE_API void semrange_error_free(semrange_error* error);
/** Frees a text that the library made. */
SEMRANGE_API void semrange_text_free(char* text);

/** Whether the version satisfies the range. It is false if anything is invalid, as in npm, and also
 * if a text is past its limit or memory runs out. To tell those cases from "does not match", parse
 * both texts and call `semrange_contains`. */
SEMRANGE_API bool semrange_satisfies(const char* version, size_t version_length, const char* range,
                                     size_t range_length, unsigned options);

/* Versions. */

/** Reads a version such as `1.2.3-rc.1`. */
SEMRANGE_API semrange_version* semrange_version_parse(const char* text, size_t length,
                                                      unsigned options, semrange_error** error);
/** The version as strict SemVer, with its build metadata. */
SEMRANGE_API char* semrange_version_print(const semrange_version* version, size_t* length,
                                          semrange_error** error);
/** The first number of the version. */
SEMRANGE_API uint64_t semrange_version_major(const semrange_version* version,
                                             semrange_error** error);
/** The second number of the version. */
SEMRANGE_API uint64_t semrange_version_minor(const semrange_version* version,
                                             semrange_error** error);
/** The third number of the version. */
SEMRANGE_API uint64_t semrange_version_patch(const semrange_version* version,
                                             semrange_error** error);
/** The prerelease: `rc.1` for `1.2.3-rc.1`. The text is empty if the version has no prerelease. */
SEMRANGE_API char* semrange_version_prerelease(const semrange_version* version, size_t* length,
                                               semrange_error** error);
/** The build metadata: `b.7` for `1.2.3+b.7`. The text is empty if the version has no metadata. */
SEMRANGE_API char* semrange_version_build(const semrange_version* version, size_t* length,
                                          semrange_error** error);
/** -1, 0 or 1, as `a` is less than, equal to or greater than `b`. Build metadata is ignored. */
SEMRANGE_API int semrange_version_compare(const semrange_version* a, const semrange_version* b,
                                          semrange_error** error);

/* Ranges. */

/** Reads a range such as `^1.2.3 || >=3`, as npm does. */
SEMRANGE_API semrange_range* semrange_range_parse(const char* text, size_t length, unsigned options,
                                                  semrange_error** error);
/** The comparators, as node-semver's validRange prints them: `>=1.2.3 <2.0.0-0`. */
SEMRANGE_API char* semrange_range_print(const semrange_range* range, size_t* length,
                                        semrange_error** error);
/** The range as a person would write it: `^1.2.3`. Ranges with the same versions give one text. */
SEMRANGE_API char* semrange_normalize(const semrange_range* range, size_t* length,
                                      semrange_error** error);
/** Whether the range matches the version. */
SEMRANGE_API bool semrange_contains(const semrange_range* range, const semrange_version* version,
                                    semrange_error** error);
/** The index of the greatest version that the range matches, or of the first if several are equal.
 * If the range matches no version of the list, the result is -1 and there is no error. */
SEMRANGE_API ptrdiff_t semrange_max_satisfying(const semrange_range* range,
                                               semrange_version* const* versions, size_t count,
                                               semrange_error** error);

/* Ranges as exact sets of versions. */

/** Whether the range matches no version at all. */
SEMRANGE_API bool semrange_is_empty(const semrange_range* range, semrange_error** error);
/** Whether some version satisfies both ranges. */
SEMRANGE_API bool semrange_intersects(const semrange_range* a, const semrange_range* b,
                                      semrange_error** error);
/** Whether every version that satisfies `part` also satisfies `whole`. */
SEMRANGE_API bool semrange_subset(const semrange_range* part, const semrange_range* whole,
                                  semrange_error** error);
/** Whether the two ranges match the same versions. */
SEMRANGE_API bool semrange_equivalent(const semrange_range* a, const semrange_range* b,
                                      semrange_error** error);
/** The least version that the range matches. An empty range gives null, and no error. */
SEMRANGE_API semrange_version* semrange_min_version(const semrange_range* range,
                                                    semrange_error** error);
/** The versions in both ranges. The ranges must agree on SEMRANGE_INCLUDE_PRERELEASE. */
SEMRANGE_API semrange_range* semrange_intersection(const semrange_range* a, const semrange_range* b,
                                                   semrange_error** error);
/** The versions in either range. The ranges must agree on SEMRANGE_INCLUDE_PRERELEASE. */
SEMRANGE_API semrange_range* semrange_union(const semrange_range* a, const semrange_range* b,
                                            semrange_error** error);
/** The versions in `a` but not in `b`. The ranges must agree on SEMRANGE_INCLUDE_PRERELEASE. */
SEMRANGE_API semrange_range* semrange_difference(const semrange_range* a, const semrange_range* b,
                                                 semrange_error** error);

/* Updating. */

/** The values of `strategy` for `semrange_update`. */
enum {
  SEMRANGE_BUMP = 0,    /**< Start the range at the version: `^1.2.3` and 1.4.0 give `^1.4.0`. */
  SEMRANGE_REPLACE = 1, /**< Move the range, but only if it does not match the version yet. */
  SEMRANGE_WIDEN = 2    /**< Keep all that the range matches, and add the version. */
};

/** The range, rewritten in its author's style so that it matches the version. */
SEMRANGE_API char* semrange_update(const char* range, size_t range_length,
                                   const semrange_version* version, int strategy, unsigned options,
                                   size_t* length, semrange_error** error);

/* Security advisories. Each range that is read here has SEMRANGE_INCLUDE_PRERELEASE. */

/** The values of `kind` in a `semrange_osv_event`. */
enum {
  SEMRANGE_OSV_INTRODUCED = 0,    /**< The first affected version, or `0` for the very first. */
  SEMRANGE_OSV_FIXED = 1,         /**< The first version that is no longer affected. */
  SEMRANGE_OSV_LAST_AFFECTED = 2, /**< The last affected version. */
  SEMRANGE_OSV_LIMIT = 3,         /**< The range says nothing of this version or of later ones. */
  SEMRANGE_OSV_VERSION = 4        /**< Not an event, but an element of the list `versions`. */
};

/** An event of a SEMVER or ECOSYSTEM range in an OSV record. */
typedef struct semrange_osv_event {
  size_t range;          /**< Any number that the events of one range share. */
  int kind;              /**< One of the SEMRANGE_OSV_ constants. */
  const char* version;   /**< The version that the event names. */
  size_t version_length; /**< The length of `version`, in bytes. */
} semrange_osv_event;

/** Reads one advisory in npm's notation, in GitHub's, in interval notation, or as a vers, and
 * returns the affected versions. If the advisory looks like a mistake, `*doubts` becomes a text
 * with one reason on each line, and a version outside the range is unknown rather than safe.
 * Otherwise `*doubts` becomes null. `doubts` itself may be null. */
SEMRANGE_API semrange_range* semrange_read_advisory(const char* text, size_t length, char** doubts,
                                                    semrange_error** error);
/** Reads a vers such as `vers:npm/>=1.0.0|<1.2.3`. */
SEMRANGE_API semrange_range* semrange_from_vers(const char* text, size_t length,
                                                semrange_error** error);
/** Reads the notation of GitHub's advisories: `>= 1.0.0, < 1.2.3`. */
SEMRANGE_API semrange_range* semrange_from_github(const char* text, size_t length,
                                                  semrange_error** error);
/** Reads interval notation: `[1.0.0,1.3.1)`, or several intervals joined by commas or spaces. */
SEMRANGE_API semrange_range* semrange_from_intervals(const char* text, size_t length,
                                                     semrange_error** error);
/** Evaluates the events of one entry of `affected`, as the OSV schema does. */
SEMRANGE_API semrange_range* semrange_from_osv(const semrange_osv_event* events, size_t count,
                                               semrange_error** error);
/** Writes the range as a vers of the type `npm`. */
SEMRANGE_API char* semrange_to_vers(const semrange_range* range, size_t* length,
                                    semrange_error** error);
/** Writes the range in GitHub's notation: one interval on each line, with no newline at the end. */
SEMRANGE_API char* semrange_to_github(const semrange_range* range, size_t* length,
                                      semrange_error** error);
/** Writes the range as one entry of `affected` in an OSV record, as JSON. */
SEMRANGE_API char* semrange_to_osv(const semrange_range* range, size_t* length,
                                   semrange_error** error);

#ifdef __cplusplus
}
#endif

/* NOLINTEND(modernize-*, readability-identifier-naming) */

#endif
