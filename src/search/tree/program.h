/* The linear program of a node: how many jobs of each class are on time, within the node's bounds and
   the cuts. It is solved by the dual simplex method, which finds the time cuts as they are violated.

   The variables are the classes, and then the left sides of the cuts. As many of them as there are
   classes are at a bound, each in a column of the tableau. The tableau has a row for each class that is
   not, and so only as many rows as there are cuts that bind. */
#ifndef SEARCH_TREE_PROGRAM_H
#define SEARCH_TREE_PROGRAM_H
#include "proved/base/heap.h"
#include "search/tree/cuts.h"

struct program {
  struct cuts *cuts;
  int32_t columns; /* the number of classes */
  int32_t rows;
  /* The bounds on each class, and then on the number of jobs. The caller may narrow them. */
  int32_t *low, *high;
  double *amount;     /* the solution, for each class */
  double *multiplier; /* the dual solution, for each cut, in its own units */
  int32_t *column_variable, *row_class;
  double *value;   /* of each column's variable */
  double *reduced; /* the gain from a unit more of it */
  double *leaving; /* the variable that leaves the basis, in terms of the columns */
  struct entry *ratios;
  struct buffer tableau;
  int64_t pivots; /* since the tableau was last exact */
};

/* Close the program whatever this returns. */
bool program_open(struct program *lp, struct cuts *cuts);
void program_close(struct program *lp);

/* Gives each variable its widest bounds, which it also has at first. */
void program_free_variables(struct program *lp);

/* Starts from the last basis. Returns true with the optimum, or false once the multipliers show that it
   is below `least`, or if the method is stopped or fails. The multipliers give a bound in every case. */
bool program_solve(struct program *lp, double least);

#endif
