/* Calendar dates and H:MM times, as people write them. */
#ifndef IO_TEXT_CALENDAR_H
#define IO_TEXT_CALENDAR_H
#include "proved/number/number.h"

enum {
  SECONDS_PER_DAY = 86400,
  SERIAL_OF_1970 = 25569 /* in days; spreadsheets count from 1900 */
};

/* Wall-clock time, in a calendar whose days all have 24 hours. */
struct date {
  /* Seconds from 1970 to the start of the day. They differ for 03/04/27. */
  int64_t day_first, month_first, year_first;
  bool can_be_day_first, can_be_month_first;
  bool can_be_year_first; /* only with a year of two digits */
  bool has_time, has_zone;
  struct decimal time; /* seconds into the day */
  int64_t zone;        /* seconds ahead of UTC */
};

/* 10^places */
int64_t denominator(const struct decimal *number);

/* Makes the date mean that day, whether the file is read day first or month first. */
void date_settle(struct date *date, int64_t day);

/* Each tells whether the whole text is a date, an H:MM time, or a time of day. */
bool parse_date(const char *text, struct date *date);
bool parse_clock(const char *text, struct decimal *seconds);
bool is_time_of_day(const char *text);

/* Each of these moves the text past what it finds. take_text finds a text in either case. take_digits
   returns how many digits it took. take_weekday returns 1 for Monday up to 7 for Sunday, or else 0. */
bool take_text(const char **text, const char *expected);
int take_digits(const char **text, int most, int64_t *value);
int take_weekday(const char **text);

#endif
