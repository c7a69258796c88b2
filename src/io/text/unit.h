/* Units of time, and how people spell them. */
#ifndef IO_TEXT_UNIT_H
#define IO_TEXT_UNIT_H
#include <stdbool.h>
#include <stdint.h>

enum unit_index {
  MICROSECONDS,
  MILLISECONDS,
  SECONDS,
  MINUTES,
  HOURS,
  DAYS,
  WEEKS,
  WORKING_DAYS,
  SHIFTS,
  MONTHS,
  YEARS,
  UNITS
};

struct unit {
  const char *name;
  int64_t microseconds;          /* 0 for those of no fixed length, such as shifts */
  const char *english, *foreign; /* spellings, between spaces */
};

extern const struct unit units[UNITS];

/* By any spelling, or null. */
const struct unit *unit_named(const char *name);

/* Beside working days, days are taken to be working days too. */
bool same_unit(const struct unit *a, const struct unit *b);

#endif
