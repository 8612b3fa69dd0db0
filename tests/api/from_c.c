/* The C interface, from C99. Under ASan it also shows that nothing leaks. */

#include <semrange/semrange.h>
#include <stdio.h>
#include <string.h>

static int failures = 0;

static void check(bool holds, const char* claim, int line) {
  if (!holds) {
    printf("line %d: %s\n", line, claim);
    ++failures;
  }
}

#define CHECK(claim) check(claim, #claim, __LINE__)
#define TEXT(literal) literal, sizeof(literal) - 1

/* These three free what they are given. */

static bool reads(char* text, const char* expected) {
  const bool same = text != NULL && strcmp(text, expected) == 0;
  semrange_text_free(text);
  return same;
}

static bool is_set(semrange_range* range, const char* expected) {
  const bool same = reads(semrange_normalize(range, NULL, NULL), expected);
  semrange_range_free(range);
  return same;
}

static bool is_kind(semrange_error* error, int kind) {
  const bool same = error != NULL && error->kind == kind && error->message[0] != '\0';
  semrange_error_free(error);
  return same;
}

static void shortcut(void) {
  CHECK(semrange_satisfies(TEXT("1.4.0"), TEXT("^1.2.3"), 0));
  CHECK(semrange_satisfies("1.4.0junk", 5, "^1 <1", 2, 0));
  CHECK(semrange_satisfies(TEXT("1.4.0"), NULL, 0, 0));
  CHECK(!semrange_satisfies(TEXT("1.4.0-rc"), TEXT("^1"), 0));
  CHECK(semrange_satisfies(TEXT("1.4.0-rc"), TEXT("^1"), SEMRANGE_INCLUDE_PRERELEASE));
  CHECK(semrange_satisfies(TEXT("01.4.0"), TEXT("1.x.3"), SEMRANGE_LOOSE | SEMRANGE_EDITION_5));
  CHECK(!semrange_satisfies(TEXT("1.4.0"), TEXT("latest"), 0));
  CHECK(!semrange_satisfies(NULL, 5, TEXT("*"), 0));
}

static void versions(void) {
  semrange_version* list[3];
  semrange_range* range = semrange_range_parse(TEXT("^1.2"), 0, NULL);
  semrange_error* error = NULL;
  size_t length = 0;
  list[0] = semrange_version_parse(TEXT("v1.9.0+b"), 0, NULL);
  list[1] = semrange_version_parse(TEXT("2.0.0"), 0, NULL);
  list[2] = semrange_version_parse(TEXT("1.10.0"), 0, NULL);
  CHECK(reads(semrange_version_print(list[0], &length, NULL), "1.9.0+b") && length == 7);
  CHECK(reads(semrange_version_prerelease(list[0], &length, NULL), "") && length == 0);
  CHECK(semrange_version_compare(list[0], list[2], NULL) == -1);
  CHECK(semrange_version_compare(list[1], list[2], NULL) == 1);
  CHECK(semrange_contains(range, list[0], NULL) && !semrange_contains(range, list[1], NULL));
  CHECK(semrange_max_satisfying(range, list, 3, NULL) == 2);
  CHECK(semrange_max_satisfying(range, list + 1, 1, &error) == -1 && error == NULL);
  for (size_t i = 0; i < 3; ++i) {
    semrange_version_free(list[i]);
  }
  semrange_range_free(range);
}

static void parts(void) {
  semrange_version* version =
      semrange_version_parse(TEXT("2.5.9007199254740991-rc.1+b.7"), 0, NULL);
  semrange_error* error = NULL;
  CHECK(semrange_version_major(version, NULL) == 2 && semrange_version_minor(version, NULL) == 5);
  CHECK(semrange_version_patch(version, NULL) == 9007199254740991);
  CHECK(reads(semrange_version_prerelease(version, NULL, NULL), "rc.1"));
  CHECK(reads(semrange_version_build(version, NULL, NULL), "b.7"));
  CHECK(semrange_version_major(NULL, &error) == 0 &&
        is_kind(error, SEMRANGE_ERROR_INVALID_ARGUMENT));
  semrange_version_free(version);
}

#if SEMRANGE_VERSION_MAJOR * 10000 + SEMRANGE_VERSION_MINOR * 100 + SEMRANGE_VERSION_PATCH < 10200
#error "the release is older than the macros that tell it"
#endif

static void sets(void) {
  semrange_range* a = semrange_range_parse(TEXT("^1.2"), 0, NULL);
  semrange_range* b = semrange_range_parse(TEXT("1.4.x"), 0, NULL);
  semrange_range* other = semrange_range_parse(TEXT("1"), SEMRANGE_INCLUDE_PRERELEASE, NULL);
  semrange_version* least = semrange_min_version(a, NULL);
  semrange_error* error = NULL;
  CHECK(reads(semrange_range_print(a, NULL, NULL), ">=1.2.0 <2.0.0-0"));
  CHECK(reads(semrange_version_print(least, NULL, NULL), "1.2.0"));
  CHECK(semrange_intersects(a, b, NULL) && !semrange_is_empty(a, NULL));
  CHECK(semrange_subset(b, a, NULL) && !semrange_subset(a, b, NULL));
  CHECK(semrange_equivalent(a, a, NULL) && !semrange_equivalent(a, b, NULL));
  CHECK(is_set(semrange_intersection(a, b, NULL), "~1.4.0"));
  CHECK(is_set(semrange_union(a, b, NULL), "^1.2.0"));
  CHECK(is_set(semrange_difference(a, b, NULL), ">=1.2.0 <1.4.0 || ^1.5.0"));
  CHECK(!semrange_union(a, other, &error) && is_kind(error, SEMRANGE_ERROR_INVALID_ARGUMENT));
  semrange_version_free(least);
  semrange_range_free(a);
  semrange_range_free(b);
  semrange_range_free(other);
}

static void errors(void) {
  const int invalid = SEMRANGE_ERROR_INVALID_ARGUMENT;
  semrange_error* error = NULL;
  CHECK(!semrange_range_parse(TEXT(">=1, <2"), 0, &error));
  CHECK(error != NULL && error->offset == 3 && strcmp(error->suggestion, ">=1 <2") == 0);
  CHECK(is_kind(error, SEMRANGE_ERROR_SYNTAX));
  CHECK(!semrange_range_parse(TEXT("next"), 0, &error) &&
        is_kind(error, SEMRANGE_ERROR_NOT_A_RANGE));
  CHECK(!semrange_version_parse(TEXT("9007199254740992.0.0"), 0, &error) &&
        is_kind(error, SEMRANGE_ERROR_TOO_LARGE));
  static const char too_long[257] = "1.2.3";
  CHECK(!semrange_version_parse(too_long, sizeof(too_long), 0, &error) &&
        is_kind(error, SEMRANGE_ERROR_TOO_LONG));
  CHECK(!semrange_version_parse(TEXT("1.0.0"), 64, &error) && is_kind(error, invalid));
  CHECK(!semrange_range_parse(NULL, 1, 0, &error) && is_kind(error, invalid));
  CHECK(!semrange_version_print(NULL, NULL, &error) && is_kind(error, invalid));
  CHECK(!semrange_version_compare(NULL, NULL, &error) && is_kind(error, invalid));
  CHECK(!semrange_contains(NULL, NULL, &error) && is_kind(error, invalid));
  CHECK(!semrange_difference(NULL, NULL, &error) && is_kind(error, invalid));
  CHECK(semrange_max_satisfying(NULL, NULL, 0, &error) == -1 && is_kind(error, invalid));
  CHECK(!semrange_is_empty(NULL, NULL));
  semrange_version_free(NULL);
  semrange_range_free(NULL);
  semrange_error_free(NULL);
  semrange_text_free(NULL);
}

static void jobs(void) {
  const semrange_osv_event events[] = {{7, SEMRANGE_OSV_FIXED, TEXT("1.0.2")},
                                       {0, SEMRANGE_OSV_VERSION, TEXT("3.0.0")},
                                       {7, SEMRANGE_OSV_INTRODUCED, TEXT("0")}};
  semrange_version* version = semrange_version_parse(TEXT("4.5.6"), 0, NULL);
  semrange_range* range = semrange_from_osv(events, 3, NULL);
  semrange_error* error = NULL;
  CHECK(
      reads(semrange_update(TEXT("^1.2"), version, SEMRANGE_WIDEN, 0, NULL, NULL), "^1.2 || ^4.0"));
  CHECK(!semrange_update(TEXT("^1"), version, 3, 0, NULL, &error) &&
        is_kind(error, SEMRANGE_ERROR_INVALID_ARGUMENT));
  CHECK(reads(semrange_to_vers(range, NULL, NULL), "vers:npm/<1.0.2|3.0.0"));
  CHECK(reads(semrange_to_osv(range, NULL, NULL),
              "{\"ranges\":[{\"type\":\"SEMVER\",\"events\":[{\"introduced\":\"0\"},{\"fixed\":\"1."
              "0.2\"}]},"
              "{\"type\":\"SEMVER\",\"events\":[{\"introduced\":\"3.0.0\"},{\"last_affected\":\"3."
              "0.0\"}]}]}"));
  CHECK(is_set(semrange_from_vers(TEXT("vers:npm/>=1.0.0|<1.2.3"), NULL), ">=1.0.0 <1.2.3"));
  CHECK(is_set(semrange_from_github(TEXT(">= 1.0.0, < 1.2.3"), NULL), ">=1.0.0 <1.2.3"));
  const semrange_osv_event unknown = {0, 9, TEXT("1.0.0")};
  CHECK(!semrange_from_osv(&unknown, 1, &error) && is_kind(error, SEMRANGE_ERROR_INVALID_ARGUMENT));
  CHECK(!semrange_from_osv(NULL, 1, &error) && is_kind(error, SEMRANGE_ERROR_INVALID_ARGUMENT));
  semrange_version_free(version);
  semrange_range_free(range);
}

static void more_notations(void) {
  semrange_range* range = semrange_from_intervals(TEXT("[1.0.0,1.3.1), [2.0.0]"), NULL);
  semrange_error* error = NULL;
  CHECK(reads(semrange_to_github(range, NULL, NULL), ">= 1.0.0, < 1.3.1\n= 2.0.0"));
  CHECK(!semrange_from_intervals(TEXT("[1,"), &error) && is_kind(error, SEMRANGE_ERROR_SYNTAX));
  semrange_range_free(range);
}

static void doubts(void) {
  char* found = NULL;
  CHECK(is_set(semrange_read_advisory(TEXT("[2,1] [3.0.0] [5,4]"), &found, NULL), "3.0.0"));
  CHECK(reads(found,
              "'[2,1]' matches no version; correct its bounds\n"
              "'[5,4]' matches no version; correct its bounds"));
  CHECK(is_set(semrange_read_advisory(TEXT("= 3.0.0"), &found, NULL), "3.0.0") && found == NULL);
  CHECK(is_set(semrange_read_advisory(TEXT("3.0.0 <4"), NULL, NULL), "3.0.0"));
  CHECK(!semrange_read_advisory(TEXT("< 1.2.3.4"), &found, NULL) && found == NULL);
}

int main(void) {
  shortcut();
  versions();
  parts();
  sets();
  errors();
  jobs();
  more_notations();
  doubts();
  printf("%d failed\n", failures);
  return failures == 0 ? 0 : 1;
}
