/* The objectives `weight` and `count`. */
#include "solve/lawler_moore/weighted_driver.h"
#include "solve/sparse/lists_driver.h"
#include "solve/weighted/core_driver.h"
#include "tests/support/trial.h"
#include "tests/support/unit.h"

static void table_and_lists_match_the_search_and_each_other(void **state)
{
  (void)state;
  struct solver table = trial_part(weighted_table_solve), lists = trial_part(lists_solve);
  trial_agree(&table, &exhaustive_solver, 500, 12, 40, 1, ONTIME_WEIGHT);
  trial_agree(&table, &exhaustive_solver, 10, 10, 100000, 1, ONTIME_WEIGHT);
  trial_agree(&lists, &exhaustive_solver, 500, 14, 1000000000000000, 1, ONTIME_WEIGHT);
  trial_agree(&lists, &table, 400, 120, 30, 1, ONTIME_WEIGHT);
}

static void the_core_loses_no_optimum(void **state)
{
  (void)state;
  struct solver core = trial_part(core_solve);
  trial_agree(&core, &lawler_moore_solver, 1000, 60, 30, 1, ONTIME_WEIGHT);
  trial_agree(&core, &lawler_moore_solver, 20, 600, 30, 1, ONTIME_WEIGHT);
  trial_agree(&core, &exhaustive_solver, 500, 12, 300000000000000000, 1, ONTIME_WEIGHT);
}

static void prices_work_for_the_most_uneven_densities(void **state)
{
  (void)state;
  const int64_t half = ONTIME_MAX_TOTAL / 2;
  const int64_t length[] = {1, 1, half, half - 2}, due[] = {1, 1, half + 1, half + 1};
  const int64_t weight[] = {half, half - 3, 2, 1};
  ontime_problem problem = {4, length, due, weight, 1, ONTIME_WEIGHT};
  struct solver core = trial_part(core_solve);
  assert_int_equal(trial_optimum(&core, &problem), half - 3 + 1);
}

static void jobs_without_weight_do_not_get_in_the_way(void **state)
{
  (void)state;
  const int64_t length[] = {2, 2, 3, 1, 4}, due[] = {2, 4, 4, 5, 8}, weight[] = {0, 3, 2, 0, 1};
  ontime_problem problem = {5, length, due, weight, 1, ONTIME_WEIGHT};
  struct solver table = trial_part(weighted_table_solve), lists = trial_part(lists_solve);
  assert_int_equal(trial_optimum(&table, &problem), 2);
  assert_int_equal(trial_optimum(&lists, &problem), 2);
}

static void moore_hodgson_matches_the_dynamic_program(void **state)
{
  (void)state;
  trial_agree(&moore_hodgson_solver, &lawler_moore_solver, 1000, 60, 30, 1, ONTIME_COUNT);
  trial_agree(&moore_hodgson_solver, &lawler_moore_solver, 20, 2000, 1000000000, 1, ONTIME_COUNT);
}

static void the_schedule_needs_less_than_a_bit_for_each_job_and_time(void **state)
{
  (void)state;
  struct recipe recipe = default_recipe;
  recipe.jobs = 1500;
  recipe.pmax = 20;
  ontime_problem problem = trial_generate("uniform", recipe, ONTIME_WEIGHT);
  ontime_options options = {.verified = true, .memory_limit = 1 << 19};
  ontime_result result = trial_run(&auto_solver, &problem, options);
  assert_int_equal(result.proof, ONTIME_PROOF_VERIFIED);
  trial_free(&problem);
}

static void lists_take_over_where_the_table_does_not_fit(void **state)
{
  (void)state;
  struct recipe recipe = default_recipe;
  recipe.jobs = 300;
  recipe.pmax = 1000000000000;
  ontime_problem problem = trial_generate("uniform", recipe, ONTIME_WEIGHT);
  ontime_result by_lists = trial_run(&lawler_moore_solver, &problem, (ontime_options){0});
  assert_int_equal(by_lists.proof, ONTIME_PROOF_TESTED);
  assert_int_equal(trial_optimum(&auto_solver, &problem), by_lists.tardy);
  ontime_options verified = {.verified = true};
  assert_int_equal(trial_run(&lawler_moore_solver, &problem, verified).stop, ONTIME_MEMORY_LIMIT);
  trial_fail_allocations(&auto_solver, &problem);
  trial_free(&problem);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(table_and_lists_match_the_search_and_each_other),
      cmocka_unit_test(the_core_loses_no_optimum),
      cmocka_unit_test(prices_work_for_the_most_uneven_densities),
      cmocka_unit_test(jobs_without_weight_do_not_get_in_the_way),
      cmocka_unit_test(moore_hodgson_matches_the_dynamic_program),
      cmocka_unit_test(the_schedule_needs_less_than_a_bit_for_each_job_and_time),
      cmocka_unit_test(lists_take_over_where_the_table_does_not_fit)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
