/* The OR-Library optima, for each objective and for two machines. */
#include "search/auto/weighted/core.h"
#include "search/lists/driver.h"
#include "tests/support/orlib.h"
#include "tests/support/trial.h"
#include "tests/support/unit.h"

static void least_tardy_time(void **state)
{
  (void)state;
  const struct solver *const named[] = {&auto_solver,         &window_solver, &bitset_solver,
                                        &lawler_moore_solver, &sparse_solver, &near_linear_solver,
                                        &machines_solver};
  for (size_t k = 0; k < sizeof named / sizeof(void *); k++)
    orlib_expect(named[k], ORLIB_TIME);
}

static void least_tardy_weight(void **state)
{
  (void)state;
  struct solver lists = trial_part(lists_solve), core = trial_part(core_solve);
  orlib_expect(&auto_solver, ORLIB_WEIGHT);
  orlib_expect(&lawler_moore_solver, ORLIB_WEIGHT);
  orlib_expect(&lists, ORLIB_WEIGHT);
  orlib_expect(&core, ORLIB_WEIGHT);
}

static void fewest_tardy_jobs(void **state)
{
  (void)state;
  orlib_expect(&auto_solver, ORLIB_COUNT);
  orlib_expect(&lawler_moore_solver, ORLIB_COUNT);
}

static void least_tardy_time_on_two_machines(void **state)
{
  (void)state;
  orlib_expect(&auto_solver, ORLIB_TWO_MACHINES);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(least_tardy_time), cmocka_unit_test(least_tardy_weight),
      cmocka_unit_test(fewest_tardy_jobs), cmocka_unit_test(least_tardy_time_on_two_machines)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
