/* The times in someone's schedule: numbers in the job list's unit, calendar dates or times of day. */
#ifndef IO_SCHEDULE_MOMENT_H
#define IO_SCHEDULE_MOMENT_H
#include "io/jobs/joblist.h"

struct moment {
  int64_t ticks;
  int64_t slack; /* by how many ticks the time may be off, because a date has few digits */
};

/* Every digit counts here, and the number must be a whole number of ticks. */
bool parse_ticks(const char *text, int type, int64_t per_unit, int64_t *ticks);

/* Reads a date or a time of day. Returns null, or else what is wrong with the text. */
const char *parse_moment(const char *text, const struct timescale *scale, enum date_order order,
                         struct moment *moment);

bool is_same_moment(struct moment moment, int64_t ticks);

#endif
