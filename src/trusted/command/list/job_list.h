/* A job list as the readers leave it. */
#ifndef TRUSTED_COMMAND_LIST_JOB_LIST_H
#define TRUSTED_COMMAND_LIST_JOB_LIST_H
#include "trusted/command/list/timescale.h"
#include "trusted/model/names.h"

#include <string.h>

/* Where digits were dropped, the list has lengths and weights that were rounded up, and due dates
   that were rounded down. So its schedules are valid for the numbers as written. These say, in
   ticks, by how much each may be off. */
struct rounding {
  bool any;
  int64_t *length, *weight; /* for each job; null if none is off */
  int64_t due;              /* for all jobs, without a last fraction of a tick */
};

enum kept_kind { KEPT_TEXT = 1, KEPT_NUMBER, KEPT_DATE };

/* The file's other columns. Each cell is a byte with its kind, and a string. */
struct kept_columns {
  int count;
  char *cells;    /* the titles, and then the cells of each job */
  size_t *job_at; /* where each job's cells start */
};

static inline const char *next_kept_cell(const char *cell)
{
  return cell + strlen(cell) + 1;
}

enum { COLUMNS_SIZE = 600 };

struct job_list {
  int64_t count;
  int32_t machines; /* by the flags, or else by the heading of a corpus file */
  ontime_objective objective;
  int64_t *length, *due;
  int64_t *weight;         /* null unless the objective is ONTIME_WEIGHT */
  int64_t weight_per_unit; /* as per_unit, for weights */
  char *names;             /* UTF-8 strings, end to end; null if the jobs have none */
  int64_t *name_at;        /* where each job's name starts */
  ontime_constraints constraints;
  int64_t *calendar_due; /* the due dates in calendar time; null if there are no working hours */
  bool *is_due_by_day;   /* whether a due date was a day with no time; null if none was */
  struct kept_columns kept;
  struct timescale scale;
  struct rounding rounding;
  char columns[COLUMNS_SIZE]; /* the columns and units that were read, in a sentence, or empty */
};

/* Null if no column is kept. */
static inline const char *kept_cells_of(const struct job_list *jobs, int64_t job)
{
  return jobs->kept.count ? jobs->kept.cells + jobs->kept.job_at[job] : NULL;
}

/* The problem borrows the list's arrays. */
ontime_problem job_list_problem(const struct job_list *jobs);

enum { POSITION_SIZE = 32 };

/* A job's name, or else its position from 1, which is written into the buffer. */
const char *job_name(const struct job_list *jobs, int64_t job, char buffer[POSITION_SIZE]);

/* A job's due date in calendar time. */
int64_t written_due(const struct job_list *jobs, int64_t job);

/* The same for people. If it was a day with no time, it is that day. */
char *put_due(char *out, const struct job_list *jobs, int64_t job);

#endif
