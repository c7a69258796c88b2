/* Times that refer to a job list, as those of a schedule do: numbers in its unit, calendar dates or times of day. */
#ifndef IO_JOBS_MOMENT_H
#define IO_JOBS_MOMENT_H
#include "io/jobs/joblist.h"

struct moment {
  int64_t ticks;
  int64_t slack;  /* by how many ticks the time may be off, because a date has few digits */
  bool is_closed; /* it was a date after the start, with no working time just before or after it */
};

/* Every digit counts here, and the number must be a whole number of ticks, or a long decimal that is
   cut off from one. */
bool parse_ticks(const char *text, int type, int64_t per_unit, int64_t *ticks);

/* Reads a date or a time of day, as working time. Returns null, or else what is wrong with the text. */
const char *parse_moment(const char *text, const struct timescale *scale, enum date_order order,
                         struct moment *moment);

bool is_same_moment(struct moment moment, int64_t ticks);

#endif
