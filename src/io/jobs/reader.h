/* The state of a job list while it is read. Private to the reader's files, each of which calls only
   those that are listed before it here. */
#ifndef IO_JOBS_READER_H
#define IO_JOBS_READER_H
#include "base/tuning.h"
#include "io/columns/choice.h"
#include "io/jobs/joblist.h"
#include "io/table/sheets.h"

/* The most ticks in a unit, with which ten times a fraction of it still fits in 64 bits. */
#define FINEST INT64_C(1000000000000000000)

/* The lengths, or the weights, as whole numbers of ticks. */
struct scale {
  int64_t per_unit; /* base * 10^places */
  int64_t base;     /* makes other units whole: 3600 for seconds, in a list of hours */
  int places;       /* may be given up again, down to SURE_PLACES */
  int most_places;  /* beyond which the list is known not to fit */
  int64_t total;    /* of the values */
  struct buffer values;
  struct buffer excess; /* by how much each value may be too large; empty while none is */
};

#define NEW_SCALE ((struct scale){.per_unit = 1, .base = 1, .most_places = MAX_PLACES})

/* A due date that was read day first, while the other order is still possible. */
struct ambiguous_date {
  int64_t job;
  struct decimal month_first; /* seconds from the start */
};

/* What a column of units has held. */
struct unit_column {
  const struct unit *first;
  bool mixed;
  struct first_seen unknown;
};

struct reader {
  struct source source;
  struct input_table table;
  struct cell_grid sheet;      /* the table's rows, if the file is a workbook or JSON */
  struct cell_grid transposed; /* the table's rows, if the file has one job a column */
  struct column_spec spec;
  struct layout layout;
  const struct read_options *options;
  struct job_list *jobs;
  struct buffer due, name_at, names;
  int64_t capacity; /* jobs that the arrays can hold */
  size_t names_size;
  bool keeps_names, keeps_weights;
  bool settled;       /* the columns have been checked against a job */
  int64_t table_line; /* the last line of a sheet that belonged to the table */

  struct scale time, weights;
  int64_t due_shortfall; /* every due date is less than that many ticks too early, or exact */

  const struct unit *unit; /* of bare numbers, or null */
  bool unit_is_stated;     /* by --unit, or by the header of the lengths */
  bool counts_seconds;     /* a second is a whole number of ticks */
  bool converted;          /* some number is in a unit other than the list's */
  bool mixed_lengths;      /* some length is a bare number in a unit other than the list's */
  struct unit_column unit_column[ROLE_DUE + 1];
  struct first_seen bare_length, bare_due, rounded, denoised, empty_part;
  struct first_seen commented_job, job_with_hash_sign, remark;
  struct first_seen shown[3], assumed[3]; /* by decimal mark */

  bool start_has_day;
  enum date_order date_order;
  struct first_seen first_ambiguous, perhaps_year_first;
  struct buffer ambiguous_dates;
  size_t ambiguous_count;
};

/* Refuses the current row. */
#define REFUSE_ROW(reader, ...)                                                                    \
  refuse((reader)->source.report, (reader)->table.record.line, __VA_ARGS__)

/* arrays.c */
bool reserve_jobs(struct reader *reader, int64_t more);
bool reserve_expected_jobs(struct reader *reader); /* an optimisation: failing is no error */
bool start_excess(struct reader *reader, struct scale *scale);
bool add_name(struct reader *reader, int64_t job, const char *name, size_t size);
void shrink_arrays(struct reader *reader);   /* leaves the unused memory to the solver */
void point_to_arrays(struct reader *reader); /* call it after any array has moved */

/* scale.c. A unit that is null is the list's own. */
void set_unit(struct reader *reader, const struct unit *unit); /* before other units are used */
bool make_whole(struct reader *reader, const struct unit *unit);
bool start_job(struct reader *reader); /* adds a job, with nothing in it yet */
void drop_job(struct reader *reader);  /* removes the last job, before it has a weight */
bool add_length(struct reader *reader, const struct decimal *number, const struct unit *unit);
bool add_weight(struct reader *reader, const struct decimal *number);
bool set_due(struct reader *reader, int64_t job, const struct decimal *number,
             const struct unit *unit);
/* Sets the list's scales. Without `own_units`, every length is a decimal in the list's unit. */
bool finish_scales(struct reader *reader, bool own_units);
bool refuse_total(struct reader *reader, enum role role);

/* dates.c */
bool start_dates(struct reader *reader);
/* Seconds from the start to a date, or to an H:MM time on the start's day. */
bool seconds_from_start(struct reader *reader, const char *text, const struct cell *cell,
                        struct decimal *seconds);
bool is_at_or_before_start(struct reader *reader, const struct date *written);
/* Whether a number looks like a date that lost its format. */
bool is_serial_date(const struct reader *reader, const struct decimal *number);
bool finish_dates(struct reader *reader);

/* quantities.c. These take the current row's cells for the last job. */
bool start_quantities(struct reader *reader);
bool take_length(struct reader *reader);
bool take_due(struct reader *reader);
bool take_weight(struct reader *reader);
bool check_release(struct reader *reader);
bool finish_quantities(struct reader *reader);

/* rows.c */
bool find_table(struct reader *reader); /* finds the header and first row of the open table */
bool read_rows(struct reader *reader);  /* call it after find_table */
void note_unused_weights(const struct reader *reader);

/* sheet_choice.c: opens the table on the sheet that holds the jobs. */
bool load_job_sheet(struct reader *reader, struct sheets *sheets);

/* orlib.c. The path, which may be null, can tell the number of jobs. */
bool read_orlib(struct reader *reader, const char *path);

#endif
