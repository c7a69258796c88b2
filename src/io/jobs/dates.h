/* Counts due dates from --start, and settles whether days, months or years come first. */
#ifndef IO_JOBS_DATES_H
#define IO_JOBS_DATES_H
#include "io/jobs/builder/builder.h"
#include "io/jobs/joblist.h"

/* Only the first two members are set at first. */
struct dates {
  struct builder *builder;
  const struct read_options *options;
  bool start_has_day;
  enum date_order order;
  struct first_seen first_ambiguous, perhaps_year_first;
  struct buffer ambiguous; /* the other reading of each date whose order is still open */
  size_t ambiguous_count;
  struct first_seen midnight, time_of_day; /* a date at 00:00, and a time with no date */
  bool has_other_times;                    /* some date has a time other than 00:00 */
  bool has_late_clock;                     /* some H:MM is outside a day */
};

/* Of a moment that is counted from 1970. */
int64_t seconds_into_day(int64_t seconds);

bool start_dates(struct dates *dates);

/* Seconds from the start to a date, or to an H:MM time on the start's day. */
bool seconds_from_start(struct dates *dates, const char *text, const struct cell *cell,
                        struct decimal *seconds);

bool is_at_or_before_start(struct dates *dates, const struct date *written);

/* Whether a number looks like a date near the start that lost its format. */
bool is_serial_date(const struct dates *dates, const struct decimal *number);

/* Whether a number looks like any date of this century that lost its format. */
bool could_be_serial_date(int64_t number);

/* `counts_seconds` says that some time is a date, an H:MM time or a duration. */
bool finish_dates(struct dates *dates, bool counts_seconds);

#endif
