/* Numbers, times and dates as exact text. Each function ends the text with a NUL, and returns where
   that is. */
#ifndef TRUSTED_COMMAND_TEXT_PRINT_H
#define TRUSTED_COMMAND_TEXT_PRINT_H
#include <stdint.h>

enum { NUMBER_SIZE = 64 }; /* holds any of them */

char *put_integer(char *out, int64_t value);

/* ticks / per_unit, with no trailing zeros; cut off after twelve places if it never ends. */
char *put_decimal(char *out, int64_t ticks, int64_t per_unit);

/* H:MM, or H:MM:SS if there are seconds. */
char *put_clock(char *out, int64_t ticks, int64_t per_second);

/* YYYY-MM-DD HH:MM, with :SS if there are seconds, that long after `start` seconds since 1970. */
char *put_date(char *out, int64_t start, int64_t ticks, int64_t per_second);

/* An offset from UTC, like +01:00. */
char *put_zone(char *out, int64_t seconds);

#endif
