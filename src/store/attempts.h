/* Chooses the solvers and the limits with which an optimum is proved again before it is stored.
   A bad choice can cost time or a row, but cannot make a row false. */
#ifndef STORE_ATTEMPTS_H
#define STORE_ATTEMPTS_H
#include "judge/checks/solver_call.h"

/* All zeros is ready for the first attempt on an instance. */
struct attempts {
  int count; /* so far */
  struct solver_call call;
  struct limiter limiter;
};

/* The function `next` of an attempt_source whose context is a struct attempts. */
bool next_attempt(void *context, ontime_proof reached, struct attempt *attempt);

#endif
