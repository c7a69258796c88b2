/* A job list as the readers leave it, and its times as text. */
#ifndef TRUSTED_COMMAND_ANSWER_JOB_LIST_H
#define TRUSTED_COMMAND_ANSWER_JOB_LIST_H
#include "trusted/model/names.h"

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
  struct timescale scale;
  struct rounding rounding;
  char columns[COLUMNS_SIZE]; /* the columns and units that were read, in a sentence, or empty */
};

/* The problem borrows the list's arrays. */
ontime_problem job_list_problem(const struct job_list *jobs);

enum { POSITION_SIZE = 32 };

/* A job's name, or else its position from 1, which is written into the buffer. */
const char *job_name(const struct job_list *jobs, int64_t job, char buffer[POSITION_SIZE]);

/* For people: H:MM and calendar dates where the file had them. */
char *put_duration(char *out, const struct timescale *scale, int64_t ticks);
char *put_moment(char *out, const struct timescale *scale, int64_t ticks);

#endif
