/* What release 1.4 promises of advisories in the C interface. */

#undef NDEBUG

#include <assert.h>
#include <semrange/semrange.h>
#include <string.h>

static int is_doubted(const char* text) {
  char* doubts = NULL;
  semrange_range* range = semrange_read_advisory(text, strlen(text), &doubts, NULL);
  const int result = doubts != NULL;
  assert(range != NULL);
  semrange_range_free(range);
  semrange_text_free(doubts);
  return result;
}

int main(void) {
  assert(is_doubted(">1.2") && is_doubted("[2.0.0-3.0.0]"));
  assert(!is_doubted("> 1.2") && !is_doubted(">1.2.0"));
  return 0;
}
