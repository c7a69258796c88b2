/* What every solver looks like, and the table that lists them. */
#ifndef SOLVE_SOLVER_H
#define SOLVE_SOLVER_H
#include "base/budget.h"
#include "model/instance.h"

struct answer {
  /* For each job of the instance its machine, from 1, or 0 if it is tardy. Each machine runs its
     jobs in the instance's order. All zeros at first, and feasible whenever a solver returns. */
  int32_t *machine;
  /* No schedule gains more. At first a proved bound; solvers lower it through answer_settle. */
  int64_t ceiling;
  ontime_proof proof; /* why the ceiling holds */
  bool settled;       /* the solver claims that its schedule gains exactly the ceiling */
  const char *algorithm;
};

/* Claims that the schedule gains `optimum` and none gains more. `proved` says that a kernel whose
   contract states optimality computed that number. */
void answer_settle(struct answer *answer, int64_t optimum, bool proved);

/* What the answer's schedule gains. */
int64_t answer_gain(const struct answer *answer, const struct instance *instance);

/* The kinds of problem that a solver takes. */
enum { TAKES_TIME = 1, TAKES_WEIGHT = 2, TAKES_COUNT = 4, TAKES_MACHINES = 8 };

struct solver {
  const char *name;
  const char *cost;   /* its running time */
  const char *proved; /* what `make prove` shows of it, in a phrase */
  unsigned takes;
  unsigned verifies; /* the kinds for which it can meet the option `verified` */
  /* Settles the answer, or returns early because budget_spent or budget_alloc refused. */
  void (*solve)(const struct instance *, struct budget *, struct answer *);
  /* Roughly the nanoseconds that `solve` needs at worst. Read by `auto` and by the judge. */
  double (*effort)(const struct instance *);
};

/* Every solver, `auto` first, ending with a null pointer. */
extern const struct solver *const solvers[];

/* Null if there is none of that name. */
const struct solver *solver_named(const char *name);

/* The TAKES_ bits that a problem needs. */
unsigned problem_kind(ontime_objective objective, int64_t machines);

extern const struct solver auto_solver, window_solver, sparse_solver, bitset_solver,
    lawler_moore_solver, exhaustive_solver, convolution_solver, pmax_solver, machines_solver,
    near_linear_solver, moore_hodgson_solver;

#endif
