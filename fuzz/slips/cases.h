/* Seeded problems for the library's batch, each with its optimum from the oracle. */
#ifndef FUZZ_SLIPS_CASES_H
#define FUZZ_SLIPS_CASES_H
#include "ontime.h"

enum { MOST_JOBS = 120, MOST_MACHINES = 3 };

struct test_case {
  int64_t count, length[MOST_JOBS], due[MOST_JOBS], weight[MOST_JOBS];
  int32_t machines;
  ontime_objective objective;
  int64_t pmax, optimum;
};

void draw_case(uint64_t *seed, struct test_case *test_case);

/* What job j costs if it is tardy. */
int64_t job_cost(const struct test_case *test_case, int64_t j);

#endif
