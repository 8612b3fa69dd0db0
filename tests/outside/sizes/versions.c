/* Compares two versions through the C interface. */

#include <semrange/semrange.h>
#include <stdio.h>
#include <string.h>

int main(int count, char** words) {
  if (count != 3) {
    return 1;
  }
  semrange_version* a = semrange_version_parse(words[1], strlen(words[1]), 0, NULL);
  semrange_version* b = semrange_version_parse(words[2], strlen(words[2]), 0, NULL);
  printf("%d\n", semrange_version_compare(a, b, NULL));
  semrange_version_free(a);
  semrange_version_free(b);
  return 0;
}
