/* The lists and the intervals behind `sparse`, each by itself and both together. */
#include "solve/sparse/intervals_driver.h"
#include "solve/sparse/lists_driver.h"
#include "tests/support/trial.h"
#include "tests/support/unit.h"

static const int64_t HUGE_LENGTH = 1000000000000000;

static void match_the_oracles(struct solver part)
{
  trial_agree(&part, &lawler_moore_solver, 1500, 40, 30, 1, ONTIME_TIME);
  trial_agree(&part, &lawler_moore_solver, 100, 300, 6, 1, ONTIME_TIME);
  trial_agree(&part, &lawler_moore_solver, 30, 30, 20000, 1, ONTIME_TIME);
  trial_agree(&part, &exhaustive_solver, 200, 16, HUGE_LENGTH, 1, ONTIME_TIME);
}

static void widening_lists_match_the_oracles(void **state)
{
  (void)state;
  match_the_oracles(trial_part(lists_widen));
}

static void intervals_match_the_oracles(void **state)
{
  (void)state;
  match_the_oracles(trial_part(intervals_solve));
}

static void many_long_jobs_meet_the_bound_in_little_memory(void **state)
{
  (void)state;
  ontime_result result = trial_run_family(&sparse_solver, "uniform", 20000, 1000000000,
                                          (ontime_options){.memory_limit = 1 << 26});
  assert_int_equal(result.proof, ONTIME_PROOF_CERTIFICATE);
}

/* No (n - 1) / 2 + 1 jobs fit, so the best are the (n - 1) / 2 longest. */
static void avis_is_verified_on_intervals(void **state)
{
  (void)state;
  const int64_t n = 500, taken = (n - 1) / 2;
  ontime_result result = trial_run_family(&sparse_solver, "avis", n, 1, (ontime_options){0});
  assert_int_equal(result.on_time, taken * (n * (n + 1) + n) - taken * (taken - 1) / 2);
  assert_int_equal(result.proof, ONTIME_PROOF_VERIFIED);
}

static void forty_long_jobs_are_verified(void **state)
{
  (void)state;
  ontime_options little = {.memory_limit = 1 << 28};
  ontime_result result = trial_run_family(&sparse_solver, "uniform", 40, HUGE_LENGTH, little);
  assert_int_equal(result.proof, ONTIME_PROOF_VERIFIED);
}

static void a_limit_keeps_the_best_round(void **state)
{
  (void)state;
  ontime_result result = trial_run_family(&sparse_solver, "uniform", 200, HUGE_LENGTH,
                                          (ontime_options){.memory_limit = 1 << 20});
  assert_int_equal(result.stop, ONTIME_MEMORY_LIMIT);
  assert_in_range(result.tardy - result.tardy_bound, 1, HUGE_LENGTH / 10000);
}

static void every_allocation_may_fail(void **state)
{
  (void)state;
  struct recipe recipe = default_recipe;
  recipe.jobs = 18;
  recipe.pmax = HUGE_LENGTH;
  ontime_problem problem = trial_generate("uniform", recipe, ONTIME_TIME);
  struct solver lists = trial_part(lists_widen), intervals = trial_part(intervals_solve);
  trial_fail_allocations(&lists, &problem);
  trial_fail_allocations(&intervals, &problem);
  trial_fail_allocations(&sparse_solver, &problem);
  trial_free(&problem);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(widening_lists_match_the_oracles),
      cmocka_unit_test(intervals_match_the_oracles),
      cmocka_unit_test(many_long_jobs_meet_the_bound_in_little_memory),
      cmocka_unit_test(avis_is_verified_on_intervals),
      cmocka_unit_test(forty_long_jobs_are_verified),
      cmocka_unit_test(a_limit_keeps_the_best_round),
      cmocka_unit_test(every_allocation_may_fail)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
