/* Reads a job's cells as quantities: each a number, and the unit that it is in. */
#ifndef IO_JOBS_QUANTITIES_H
#define IO_JOBS_QUANTITIES_H
#include "io/columns/layout.h"
#include "io/jobs/dates.h"

/* What a column of units has held. */
struct unit_column {
  const struct unit *first;
  bool mixed;
  struct first_seen unknown;
};

/* Only the first four members are set at first. */
struct quantities {
  struct builder *builder;
  const struct layout *layout;
  const struct read_options *options;
  struct dates dates;

  bool unit_is_stated;   /* by --unit, or by the header of the lengths */
  bool counts_seconds;   /* a second is a whole number of ticks */
  bool converted;        /* some number is in a unit other than the list's */
  bool mixed_lengths;    /* some length is a bare number in a unit other than the list's */
  int64_t required_jobs; /* that must be on time */
  struct unit_column unit_column[ROLE_DUE + 1];
  struct first_seen bare_length, bare_due;
  struct first_seen shown[3], assumed[3]; /* by decimal mark */
  /* The first cell with each of the things that get a note. */
  struct first_seen denoised, empty_part, hidden_fraction, day_fraction, clock_under_minutes;
};

bool start_quantities(struct quantities *q);

/* Makes a second a whole number of ticks. */
bool count_seconds(struct quantities *q);

/* These take the current row's cells for the last job. */
bool take_length(struct quantities *q);
bool take_due(struct quantities *q);
bool take_weight(struct quantities *q);
bool check_release(struct quantities *q);

/* must.c */
bool choose_must_column(struct layout *layout, const struct read_options *options,
                        struct report *report);
bool take_must(struct quantities *q);
void note_must_column(const struct quantities *q);

/* availability.c: the first comes before the list's scales are finished, and the second after. */
bool start_availability(struct quantities *q);
bool finish_availability(struct quantities *q);

/* doubts.c: refuses or notes what only the whole list can show, and finishes the list's scales. */
bool finish_quantities(struct quantities *q);

#endif
