/* A portfolio: several strategies run in turn, with more work each round, until one settles the
   answer. Work is counted, not timed, so the same one wins on every run. */
#ifndef SEARCH_SOLVER_PORTFOLIO_H
#define SEARCH_SOLVER_PORTFOLIO_H
#include "search/solver/solver.h"

struct strategy {
  const char *name; /* of the algorithm that it is a part of */
  void (*solve)(const struct instance *, struct budget *, struct answer *);
  double share;       /* of each round's work */
  double least_work;  /* it is skipped in the rounds of less work than this */
  bool uninterrupted; /* it needs about least_work in all, so once started it runs to its end */
  bool resumes;       /* it takes a schedule to beat, and never leaves a worse one */
  bool disabled;      /* it is short of memory, or does not take this problem */
};

/* A solver whose cost is known beforehand. */
struct strategy uninterrupted(const struct solver *solver, const struct instance *instance);

/* Keeps the best schedule. The answer must be empty, unless the first strategy resumes. No attempt
   gets more than `most_work`, and the portfolio gives up after such a round; INFINITY means never. */
void run_portfolio(struct strategy *strategies, int count, double most_work,
                   const struct instance *instance, struct budget *budget, struct answer *answer);

#endif
