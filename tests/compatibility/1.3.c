/* The public C names that release 1.3 added. */

#include <semrange/semrange.h>

#include "pins.h"

int main(void) {
  PIN(semrange_range*, semrange_read_advisory, (const char*, size_t, char**, semrange_error**));
  PIN(semrange_range*, semrange_from_intervals, (const char*, size_t, semrange_error**));
  PIN(char*, semrange_to_github, (const semrange_range*, size_t*, semrange_error**));
  return 0;
}
