/* Runs several methods in turn, with more work each round, until one settles the answer. Work is
   counted, not timed, so the same method wins on every run. */
#ifndef SOLVE_PORTFOLIO_H
#define SOLVE_PORTFOLIO_H
#include "solve/solver.h"

struct runner {
  const char *name; /* of the algorithm that it is a part of */
  void (*solve)(const struct instance *, struct budget *, struct answer *);
  double share; /* of each round's work */
  double entry; /* it sits out the rounds of less work than this */
  bool steady;  /* it needs about `entry` in all, so once started it is not interrupted */
  bool resumes; /* it takes a schedule to beat, and never leaves a worse one */
  bool out;     /* it is short of memory, or has nothing more to give */
};

/* Keeps the best schedule. The answer must be empty, unless the first runner resumes. With
   `verified`, an optimum counts only if it is proved. No attempt gets more than `most_work`, and
   the race gives up after such a round; INFINITY means never. */
void race(struct runner *runners, int count, bool verified, double most_work,
          const struct instance *instance, struct budget *budget, struct answer *answer);

#endif
