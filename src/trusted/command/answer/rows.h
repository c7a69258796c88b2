/* An answer's jobs, one row for each. An answer that did not list its jobs has no rows. */
#ifndef TRUSTED_COMMAND_ANSWER_ROWS_H
#define TRUSTED_COMMAND_ANSWER_ROWS_H
#include "trusted/command/answer/outcome.h"
#include "trusted/command/text/print.h"

struct row {
  int64_t job, length, due;
  bool on_time;
  int32_t machine;    /* 0 if the job is not run */
  int64_t start, end; /* if the job is run */
};

/* A place in a run of rows. Only next_row changes it, and a copy goes on by itself. */
struct rows {
  const struct outcome *outcome;
  const char *heading; /* says which rows these are */
  int64_t index, end, next_tardy;
  struct row current;
};

/* The jobs that are on time come by machine and in running order, and so do the tardy jobs if they
   are run; otherwise those come in the order of the list. all_rows gives the jobs that are on time first. */
struct rows on_time_rows(const struct outcome *outcome);
struct rows tardy_rows(const struct outcome *outcome);
struct rows all_rows(const struct outcome *outcome);

static inline int64_t rows_left(const struct rows *rows)
{
  return rows->end - rows->index;
}

/* Null after the last row. The row lasts until the next call. */
const struct row *next_row(struct rows *rows);

/* When a job that is run starts. A job of length 0 starts when it ends, and not after a pause. */
struct instant start_instant(const struct timescale *scale, int64_t start, int64_t length);

/* Null unless the job is tardy, and the outcome has such costs. */
const struct cost_on_time *cost_of_row(const struct outcome *outcome, const struct row *row);

enum row_cell {
  ROW_MACHINE,
  ROW_START,
  ROW_END,
  ROW_LENGTH,
  ROW_DUE,
  ROW_WEIGHT,
  ROW_MUST,
  ROW_COST,
  ROW_CELLS
};

extern const char *const cell_names[ROW_CELLS];

/* A cell for people. It is empty if it does not apply, as the start of a tardy job does not.
   Returns its length. */
size_t put_cell(char out[NUMBER_SIZE], const struct outcome *outcome, const struct row *row,
                enum row_cell cell);

#endif
