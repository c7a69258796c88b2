/* One call of one solver, under limits that stop it at the same point on every run. */
#ifndef JUDGE_CHECKS_SOLVER_CALL_H
#define JUDGE_CHECKS_SOLVER_CALL_H
#include "judge/checks/judge.h"
#include "trusted/proven/row.h"

struct solver_call {
  const struct solver *solver;
  double effort;  /* it is not called if it might need more */
  int64_t work;   /* it is cancelled after this much; 0 means never */
  size_t memory;  /* bytes that it may allocate; 0 means the default */
  bool verified;  /* the option of that name */
  bool certifies; /* its answer must come with a certificate that holds; this needs `verified` */

  bool answered;   /* the library gave a schedule, and the fields below are set */
  bool was_called; /* the answer was not known before the solver was called */
  int64_t tardy, bound, work_done;
  ontime_proof proof;
};

struct limiter {
  struct solver_call *call;
  bool cancelling; /* false at the start of a call */
};

/* The solver and the options that make the limiter's call. The limiter must outlive that call. */
struct attempt limited_attempt(struct limiter *limiter);

/* Makes the call, and checks all that can be checked without knowing the optimum. */
bool call_solver(struct judge *judge, const struct test_case *jobs, struct solver_call *call);

/* Whether the solver's value on these jobs agrees with its value on ones that are derived from them
   in the given way. `compared` is set if it answered both. */
enum { RELATIONS = 4 };
bool relation_holds(struct judge *judge, const struct test_case *jobs,
                    const struct solver_call *call, int relation, bool *compared);

#endif
