/* Job lists, and reading them in the forms that docs/input.md describes. */
#ifndef IO_JOBS_JOBLIST_H
#define IO_JOBS_JOBLIST_H
#include "base/budget.h"
#include "io/columns/cell.h"
#include "io/text/report.h"

/* How the list's whole numbers, its ticks, stand for the times in the file. */
struct timescale {
  int64_t per_unit;   /* ticks in one unit of the printed numbers: 10 if the file has tenths */
  int64_t per_second; /* 0 unless the file has H:MM times or calendar dates */
  const char *unit;   /* of the printed numbers, or null if nothing says */
  bool clock;         /* lengths were H:MM[:SS], or like 2h 30m */
  bool calendar;      /* due dates were calendar dates, counted from `start` */
  int64_t start;      /* seconds since 1970 */
  bool has_zone;
  int64_t zone; /* seconds that `start`, and every date that is printed, is ahead of UTC */
};

/* Where digits were dropped, the list has lengths and weights that were rounded up, and due dates
   that were rounded down. So its schedules are valid for the numbers as written. These say, in
   ticks, by how much each may be off. */
struct rounding {
  bool any;
  int64_t *length, *weight; /* for each job; null if none is off */
  int64_t due;              /* for all jobs, without a last fraction of a tick */
};

/* The due date of a job that is due too far ahead, or negated too long ago, for 64 bits. */
#define DUE_NEVER INT64_MAX

struct job_list {
  int64_t count;
  int64_t *length, *due;
  int64_t *weight;         /* null unless the objective is ONTIME_WEIGHT */
  int64_t weight_per_unit; /* as per_unit, for weights */
  char *names;             /* UTF-8 strings, end to end; null if the jobs have none */
  int64_t *name_at;        /* where each job's name starts */
  struct timescale scale;
  struct rounding rounding;
  const char *encoding;       /* that the options named, which a schedule may have too */
  char columns[MESSAGE_SIZE]; /* the columns and units that were read, in a sentence, or empty */
};

enum date_order { DATE_ORDER_AUTO, DAY_FIRST, MONTH_FIRST, YEAR_FIRST };

/* By value, each ending with a null pointer. */
extern const char *const objective_names[], *const date_order_names[], *const decimal_names[];

/* The flags of the same names. All zeros, or a null pointer, asks for the defaults. */
struct read_options {
  const char *columns, *rows, *sheet, *encoding, *start, *unit;
  int64_t orlib, orlib_jobs;
  int objective;  /* an ontime_objective: weights are read only for ONTIME_WEIGHT */
  int date_order; /* an enum date_order */
  int decimal;    /* an enum decimal_mark */
  bool ignore_release, skip_incomplete;
  bool skip_names;
};

/* These tell whether the list was read; if not, the report says why. The path "-" is standard
   input. The budget, which may be null, is charged for the list. Free the list in every case. */
bool read_jobs_file(const char *path, const struct read_options *options, struct budget *budget,
                    struct job_list *jobs, struct report *report);
bool read_jobs_memory(const void *bytes, size_t size, const struct read_options *options,
                      struct budget *budget, struct job_list *jobs, struct report *report);
void job_list_free(struct job_list *jobs);

/* The problem borrows the list's arrays. */
ontime_problem job_list_problem(const struct job_list *jobs, int32_t machines,
                                ontime_objective objective);

/* The problem with every number rounded the other way. What bounds its tardy jobs from below also
   bounds those of the numbers as written. Returns the block that holds its arrays, for budget_free,
   or null at a limit. */
void *relax_problem(const struct job_list *jobs, ontime_problem *problem, struct budget *budget);

enum { POSITION_SIZE = 32 };

/* A job's name, or else its position from 1, which is written into the buffer. */
const char *job_name(const struct job_list *jobs, int64_t job, char buffer[POSITION_SIZE]);

#endif
