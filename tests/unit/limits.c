/* Every solver, stopped after ever more work and given ever more memory. */
#include "judge/cases/shape.h"
#include "judge/checks/reference.h"
#include "judge/checks/solver_call.h"
#include "search/solver/solver.h"
#include "tests/support/unit.h"

#include <math.h>

/* Tells whether a limit stopped it. */
static bool keeps_true_bound(struct judge *judge, const struct test_case *jobs,
                             struct solver_call call)
{
  struct optional least = judge->verdict.optimum;
  assert_true(call_solver(judge, jobs, &call));
  if (call.answered && least.known)
    assert_in_range(least.value, call.bound, call.tardy);
  return call.answered && call.proof == ONTIME_PROOF_NONE;
}

static void limits_may_be_reached_anywhere(void **state)
{
  (void)state;
  struct choices choices = {.state = 6};
  struct test_case jobs = {0};
  int stops = 0;
  for (int round = 0; round < 48; round++) {
    struct scope scope = {.machines = round % 4 == 3 ? 2 + round % 3 : 1,
                          .objective = (ontime_objective)(round / 4 % 3),
                          .jobs = 200,
                          .total = ONTIME_MAX_TOTAL,
                          .degenerate = true};
    struct judge judge = {0};
    draw_jobs(&choices, &scope, &jobs);
    consult_oracles(&jobs, 1e6, &judge.verdict);
    for (const struct solver *const *row = solvers; *row; row++)
      for (int64_t limit = 1; limit < 200000 && solver_takes(*row, &jobs); limit += limit / 2 + 1) {
        struct solver_call call = {.solver = *row,
                                   .effort = INFINITY,
                                   .work = limit,
                                   .memory = 1 << 20,
                                   .verified = limit % 3 == 0};
        stops += keeps_true_bound(&judge, &jobs, call);
        call.work = 30000;
        call.memory = (size_t)limit;
        stops += keeps_true_bound(&judge, &jobs, call);
      }
  }
  assert_true(stops > 1000);
  test_case_free(&jobs);
}

int main(void)
{
  const struct CMUnitTest tests[] = {cmocka_unit_test(limits_may_be_reached_anywhere)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
