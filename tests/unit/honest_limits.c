/* Every solver, stopped after ever more work and given ever more memory. */
#include "judge/outing.h"
#include "judge/reference.h"
#include "judge/shape.h"
#include "solve/solver.h"
#include "tests/support/unit.h"

#include <math.h>

/* Tells whether a limit stopped it. */
static bool stays_honest(struct judge *judge, const struct specimen *jobs, struct outing outing)
{
  struct figure least = judge->verdict.optimum;
  assert_true(go_out(judge, jobs, &outing));
  if (outing.answered && least.known)
    assert_in_range(least.value, outing.bound, outing.tardy);
  return outing.answered && outing.proof == ONTIME_PROOF_NONE;
}

static void limits_may_strike_anywhere(void **state)
{
  (void)state;
  struct choices choices = {.state = 6};
  struct specimen jobs = {0};
  int stops = 0;
  for (int round = 0; round < 48; round++) {
    struct scope scope = {round % 4 == 3 ? 2 + round % 3 : 1, (ontime_objective)(round % 4 % 3),
                          200, ONTIME_MAX_TOTAL, true};
    struct judge judge = {0};
    draw_jobs(&choices, &scope, &jobs);
    consult_oracles(&jobs, 1e6, &judge.verdict);
    for (const struct solver *const *row = solvers; *row; row++)
      for (int64_t limit = 1; limit < 200000 && solver_takes(*row, &jobs); limit += limit / 2 + 1) {
        struct outing outing = {*row, INFINITY, limit, 1 << 20, .verified = limit % 3 == 0};
        stops += stays_honest(&judge, &jobs, outing);
        outing.work = 30000;
        outing.memory = (size_t)limit;
        stops += stays_honest(&judge, &jobs, outing);
      }
  }
  assert_true(stops > 1000);
  specimen_free(&jobs);
}

int main(void)
{
  const struct CMUnitTest tests[] = {cmocka_unit_test(limits_may_strike_anywhere)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
