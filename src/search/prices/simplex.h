/* The revised simplex method, with a dense inverse, for the one kind of linear program that column
   generation solves here.

   A column is a set of jobs for one machine. The rows limit the uses of each class of equal jobs,
   the number of columns, and the number of jobs. The dual of each row is kept in a box: falling short
   of a limit earns `low`, and passing it costs `high`. So every basis stays feasible when a box
   moves or a column is added. */
#ifndef SEARCH_PRICES_SIMPLEX_H
#define SEARCH_PRICES_SIMPLEX_H
#include "base/budget.h"

struct lp_column {
  double gain;
  int32_t *member; /* the class of each job, by due date */
  int32_t size;
  bool basic;
};

/* The rows are the classes, then the machines, then the count. */
struct simplex {
  int32_t classes, rows, columns, most_columns;
  int64_t pivots; /* since the inverse was last exact */
  struct lp_column *column;
  int32_t *basis;  /* a column, or -1 - 2 row for a row's slack, or -2 - 2 row for its excess */
  double *amount;  /* of each variable in the basis */
  double *inverse; /* column by column */
  double *limit, *low, *high, *dual, *direction;
  int32_t *members;
};

/* Starts with no columns. Close the program whatever this returns. */
bool simplex_open(struct simplex *lp, int32_t classes, int32_t jobs, struct budget *budget);
void simplex_close(struct simplex *lp, struct budget *budget);

/* Goes back to the basis of slacks, after the caller has set the limits. */
void simplex_restart(struct simplex *lp, uint64_t *random);

/* Copies a column in. If there is no room, the half that would add least are dropped. */
void simplex_add(struct simplex *lp, const struct lp_column *column);

/* Renames class c to rename[c], or removes its jobs, of weight[c] each, from all columns if rename[c] is
   negative. Call simplex_restart next. */
void simplex_keep(struct simplex *lp, const int32_t *rename, const int64_t *weight,
                  int32_t classes);

/* Pivots until nothing adds more than `tolerance`. */
void simplex_solve(struct simplex *lp, double tolerance, struct budget *budget);

#endif
