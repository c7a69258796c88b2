/* The state of a job list while it is read. Private to the reader's files. */
#ifndef IO_JOBS_READER_H
#define IO_JOBS_READER_H
#include "io/jobs/cell.h"
#include "io/jobs/layout.h"

enum { SAMPLE_JOBS = 10000 }; /* read before estimating how many a file holds; not measured */

/* The first cell that something is true of. */
struct first_seen {
  int64_t line; /* 0 if there is none */
  char text[48];
};

/* A due date that was read day first, while the other order is still possible. */
struct ambiguous_date {
  int64_t job, seconds_later; /* if the month comes first */
};

struct reader {
  struct source source;
  struct record record;
  struct layout layout;
  const struct read_options *options;
  struct job_list *jobs;
  struct buffer length, due, weight, name_at, names;
  int64_t capacity; /* jobs that the arrays can hold */
  size_t names_size;
  bool keeps_names, keeps_weights;
  int64_t total, total_weight;

  const struct unit *unit; /* of bare numbers, or null */
  bool units_clash;        /* the due dates' header states another */
  bool unit_is_lengths;    /* it does not come from the due dates' header alone */
  struct first_seen bare_length, bare_due, rounded, commented_job, job_with_hash_sign;
  struct first_seen shown[3], assumed[3]; /* by decimal mark */

  bool start_has_day, has_zone;
  int64_t zone; /* that of --start, or else of the first date that has one */
  enum date_order date_order;
  struct first_seen first_ambiguous;
  struct buffer ambiguous_dates;
  size_t ambiguous_count;
};

void note_first(struct first_seen *first_seen, int64_t line, const char *text);

/* Refuses the current row. */
#define REFUSE_ROW(reader, ...) refuse((reader)->source.report, (reader)->record.line, __VA_ARGS__)

/* joblist.c */
bool reserve_jobs(struct reader *reader, int64_t more);
bool reserve_expected_jobs(struct reader *reader); /* an optimisation: failing is no error */
bool add_name(struct reader *reader, int64_t job, const char *name, size_t size);
void note_unused_weights(const struct reader *reader);

/* rows.c: reads the table, from its header on. */
bool read_rows(struct reader *reader);

/* orlib.c. The path, which may be null, can tell the number of jobs. */
bool read_orlib(struct reader *reader, const char *path);

/* ticks.c: turns cells into whole numbers on one scale, which it refines as it needs to. */
bool start_ticks(struct reader *reader);
bool take_length(struct reader *reader, const char *text, int64_t *length);
bool take_due(struct reader *reader, const char *text);    /* of the last job */
bool take_weight(struct reader *reader, const char *text); /* of the last job */
bool check_release(struct reader *reader, const char *text);
bool finish_ticks(struct reader *reader);
bool refuse_total(struct reader *reader, enum role role);
/* Arithmetic that stops at plus or minus DUE_NEVER. */
int64_t due_times(int64_t due, int64_t factor);
int64_t due_plus(int64_t due, int64_t shift);

/* dates.c: counts due dates from --start, and settles whether days or months come first. */
bool start_dates(struct reader *reader);
/* Seconds from the start to a date, or to an H:MM time on the start's day. */
bool seconds_from_start(struct reader *reader, const char *text, const struct cell *cell,
                        struct decimal *seconds);
bool is_at_or_before_start(struct reader *reader, const struct date *date);
/* Whether a number looks like a date that lost its format. */
bool is_serial_date(const struct reader *reader, const struct decimal *number);
bool finish_dates(struct reader *reader);

#endif
