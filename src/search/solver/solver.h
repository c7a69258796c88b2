/* What every solver looks like, and the table that lists them. */
#ifndef SEARCH_SOLVER_SOLVER_H
#define SEARCH_SOLVER_SOLVER_H
#include "search/solver/prove.h"

/* The kinds of problem that a solver takes. */
enum {
  TAKES_TIME = 1,
  TAKES_WEIGHT = 2,
  TAKES_COUNT = 4,
  TAKES_MACHINES = 8,           /* several of them, with the objective `time` */
  TAKES_WEIGHTED_MACHINES = 16, /* several of them, with `weight` or `count` */
  TAKES_ALL = 31
};

struct solver {
  const char *name;
  const char *cost;        /* its running time */
  const char *proved;      /* what `make prove` shows of it, in a phrase */
  const char *time_proved; /* the same of its running time, or null if that is not proved */
  unsigned takes;
  /* The kinds for which it can meet the option `verified`. Only a solver with none may give an answer
     that is `tested`. */
  unsigned verifies;
  /* Finds an optimum, or returns early because budget_spent or budget_alloc refused. */
  void (*solve)(const struct instance *, struct budget *, struct answer *);
  /* Roughly the nanoseconds that `solve` needs at worst. Read by `auto` and by the judge.
     The factors in these estimates are chosen, not measured; no answer's value depends on them. */
  double (*effort)(const struct instance *);
};

/* Every solver, `auto` first, ending with a null pointer. */
extern const struct solver *const solvers[];

/* Null if there is none of that name. A null name means `auto`. */
const struct solver *solver_named(const char *name);

/* The TAKES_ bits that a problem needs. */
unsigned problem_kind(ontime_objective objective, int64_t machines);

extern const struct solver auto_solver, window_solver, sparse_solver, bitset_solver,
    lawler_moore_solver, exhaustive_solver, convolution_solver, pmax_solver, machines_solver,
    near_linear_solver, moore_hodgson_solver, prices_solver;

#endif
