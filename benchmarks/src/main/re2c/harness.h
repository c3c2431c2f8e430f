/* Times scan() on a file, and prints its checksum and the mean nanoseconds of one pass. The text
   ends with a NUL, which spares re2c all bounds checks. kinds.h is written from the Java enum. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "kinds.h"

struct totals {
  unsigned long long checksum;
};

#define TOKEN(kind) \
  totals->checksum = 31 * totals->checksum + (KIND_##kind + (start - text) + (YYCURSOR - text)); \
  continue
#define PUSH(next) (stack[depth++] = mode, mode = yyc##next)
#define POP() (mode = stack[--depth])

static void scan(const unsigned char *text, struct totals *restrict totals);

static long long now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1000000000LL + time.tv_nsec;
}

int main(int argc, char **argv) {
  FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
  if (file == NULL) return 2;
  fseek(file, 0, SEEK_END);
  size_t size = ftell(file);
  rewind(file);
  unsigned char *text = calloc(size + 1, 1);
  if (text == NULL || fread(text, 1, size, file) != size) return 2;

  struct totals first = {0};
  scan(text, &first);
  long long begin = now(), passes = 0;
  for (; now() - begin < 500000000LL; passes++) {
    struct totals again = {0};
    scan(text, &again);
    if (again.checksum != first.checksum) return 1;
  }
  printf("%lld %lld\n", (long long) first.checksum, (now() - begin) / passes);
  return 0;
}
