/* When the machines run. A moment is a number of seconds since 1970, on the clock of the list's start. */
#ifndef TRUSTED_COMMAND_LIST_WORKING_HOURS_H
#define TRUSTED_COMMAND_LIST_WORKING_HOURS_H
#include <stdbool.h>
#include <stdint.h>

enum { MINUTES_PER_DAY = 24 * 60, MINUTES_PER_WEEK = 7 * MINUTES_PER_DAY };

/* No date is printed for a moment beyond this one, which is some millions of years ahead. */
#define LAST_MOMENT (INT64_C(1) << 50)

/* A period in which the machines stand still, whatever the hours of the week say. */
struct closure {
  int64_t from, to;
  int64_t lost_before; /* the working seconds in all earlier closures */
};

struct working_hours {
  int32_t open_before[MINUTES_PER_WEEK + 1]; /* working minutes from Monday 00:00 to each minute */
  struct closure *closure;
  int64_t closures;
};

/* Sets the week, in which some minute is open. Sorts and merges the closures, of which only `from` and
   `to` are set. */
void settle_hours(struct working_hours *hours, const bool is_open[MINUTES_PER_WEEK]);

int64_t working_seconds(const struct working_hours *hours, int64_t from, int64_t to);

/* The first moment by which so many seconds have been worked since `from`, or else LAST_MOMENT. */
int64_t moment_after_work(const struct working_hours *hours, int64_t from, int64_t seconds);

#endif
