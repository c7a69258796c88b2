/* How a list's whole numbers, its ticks, stand for the times in its file; and those times as text. With
   working hours, a time counts the ticks of work since the start, and a calendar time counts all ticks.
   Otherwise the two are the same. */
#ifndef TRUSTED_COMMAND_LIST_TIMESCALE_H
#define TRUSTED_COMMAND_LIST_TIMESCALE_H
#include "trusted/command/list/working_hours.h"

struct timescale {
  int64_t per_unit;   /* ticks in one unit of the printed numbers: 10 if the file has tenths */
  int64_t per_second; /* 0 unless the file has H:MM times or calendar dates */
  const char *unit;   /* of the printed numbers, or null if nothing says */
  bool clock;         /* lengths were H:MM[:SS], or like 2h 30m */
  bool calendar;      /* due dates were calendar dates, counted from `start` */
  int64_t start;      /* seconds since 1970 */
  bool has_zone;
  int64_t zone; /* seconds that `start`, and every date that is printed, is ahead of UTC */
  struct working_hours *hours; /* null if the machines never pause */
};

/* The due date of a job that is due too far ahead, or negated too long ago, for 64 bits. */
#define DUE_NEVER INT64_MAX

/* The time at a calendar time. One before the start, or after last_calendar_time, stays as it is. */
int64_t last_calendar_time(const struct timescale *scale);
int64_t working_time(const struct timescale *scale, int64_t calendar_time);

/* So many ticks after so many seconds since 1970. */
struct instant {
  int64_t seconds, ticks;
};

/* At a pause, one time has many instants: work ends at the first, and starts again at the last. */
struct instant first_instant(const struct timescale *scale, int64_t time);
struct instant last_instant(const struct timescale *scale, int64_t time);

/* For people: H:MM and calendar dates where the file had them. */
char *put_duration(char *out, const struct timescale *scale, int64_t ticks);
char *put_instant(char *out, const struct timescale *scale, struct instant instant);

/* The first instant of a time. */
char *put_moment(char *out, const struct timescale *scale, int64_t time);

#endif
