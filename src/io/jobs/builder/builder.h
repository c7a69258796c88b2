/* A job list while its numbers are added. */
#ifndef IO_JOBS_BUILDER_BUILDER_H
#define IO_JOBS_BUILDER_BUILDER_H
#include "io/columns/cell.h"
#include "io/columns/layout.h"
#include "trusted/command/list/job_list.h"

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

struct builder {
  struct source *source;           /* for its budget and its report */
  const struct input_table *table; /* whose current row messages refer to */
  struct job_list *jobs;
  bool keeps_names, keeps_weights;

  struct buffer due, name_at, names;
  int64_t capacity; /* jobs that the arrays can hold */
  size_t names_size;
  struct buffer must, due_by_day; /* marks, which end somewhere after the last job that has one */
  struct buffer kept_cells, kept_rows;
  size_t kept_size;

  struct scale time, weights;
  const struct unit *unit; /* of bare numbers, or null */
  int64_t due_shortfall;   /* every due date is less than that many ticks too early, or exact */
  int64_t rounded_line;    /* the first on which digits were dropped, or 0 */
};

/* Refuses a table's current row. */
#define REFUSE_ROW(table, ...) refuse((table)->source->report, (table)->record.line, __VA_ARGS__)

/* arrays.c */
struct builder start_builder(const struct input_table *table, struct job_list *jobs);
bool reserve_jobs(struct builder *builder, int64_t more);
bool reserve_expected_jobs(struct builder *builder); /* an optimisation: failing is no error */
bool start_excess(struct builder *builder, struct scale *scale);
bool add_name(struct builder *builder, int64_t job, const char *name, size_t size);
bool mark_job(struct builder *builder, struct buffer *marks); /* marks the last job */
bool finish_marks(struct builder *builder);  /* gives marks that are in use an entry for each job */
void shrink_arrays(struct builder *builder); /* leaves the unused memory to the solver */
void point_to_arrays(struct builder *builder); /* call it after any array has moved */

/* scale.c. A unit that is null is the list's own. */
void set_unit(struct builder *builder, const struct unit *unit); /* before other units are used */
bool make_whole(struct builder *builder, const struct unit *unit);
bool start_job(struct builder *builder); /* adds a job, with nothing in it yet */
void drop_job(struct builder *builder);  /* removes the last job, before it has a weight */
bool add_length(struct builder *builder, const struct decimal *number, const struct unit *unit);
bool add_weight(struct builder *builder, const struct decimal *number);
bool set_due(struct builder *builder, int64_t job, const struct decimal *number,
             const struct unit *unit);
/* For a time that is no job's: make_exact makes the scale fine enough for it, as far as there is space.
   exact_ticks then tells whether it is a whole number of ticks, below 2^62. */
bool make_exact(struct builder *builder, const struct decimal *number, const struct unit *unit);
bool exact_ticks(const struct builder *builder, const struct decimal *number,
                 const struct unit *unit, int64_t *ticks);
/* Sets the list's scales. Without `own_units`, every length is a decimal in the list's unit. With
   `counts_seconds`, a second has been made whole. */
bool finish_scales(struct builder *builder, bool own_units, bool counts_seconds);
bool refuse_total(struct builder *builder, enum role role);

/* kept.c: the titles of the other columns, and then their cells in the row of each job. */
bool keep_titles(struct builder *builder, const struct layout *layout);
bool keep_cells(struct builder *builder, const struct layout *layout);

#endif
