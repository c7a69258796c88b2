/* The objectives `weight` and `count`. */
#include "search/lawler_moore/weighted.h"
#include "base/random.h"
#include "proved/lists/count_bound.h"
#include "proved/lists/price_limits.h"
#include "search/auto/weighted/core.h"
#include "search/lists/driver.h"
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

/* The weights of each knapsack class, with its one due date or with many. */
static void the_core_solves_each_class(void **state)
{
  (void)state;
  struct solver core = trial_part(core_solve), table = trial_part(weighted_table_solve);
  uint64_t seed = 1;
  for (const struct family *family = families; family->name; family++)
    for (int turn = 0; family->weigh && turn < 60; turn++) {
      struct recipe recipe = default_recipe;
      recipe.jobs = random_between(&seed, 2, 120);
      recipe.pmax = random_between(&seed, 10, 600);
      recipe.seed = random_next(&seed);
      recipe.tardiness = (double)random_between(&seed, 2, 8) / 10;
      ontime_problem problem = trial_generate(family->name, recipe, ONTIME_WEIGHT);
      int64_t *due = (int64_t *)problem.due;
      for (int64_t j = 0; turn % 3 && j < problem.count; j++)
        due[j] = random_between(&seed, turn % 3 == 1 ? 0 : due[j] / 2, due[j]);
      assert_int_equal(trial_optimum(&core, &problem), trial_optimum(&table, &problem));
      if (turn < 2 && problem.count > 20)
        trial_fail_allocations(&core, &problem);
      trial_free(&problem);
    }
}

/* Neither the lists nor the table could hold these. */
static void counting_and_the_common_divisor_give_certificates(void **state)
{
  (void)state;
  static const char *const names[] = {"strongly", "inverse", "profit-ceiling"};
  struct recipe recipe = default_recipe;
  recipe.jobs = 2000;
  recipe.pmax = 100000;
  for (size_t k = 0; k < sizeof names / sizeof *names; k++) {
    ontime_problem problem = trial_generate(names[k], recipe, ONTIME_WEIGHT);
    ontime_options little = {.memory_limit = 1 << 24};
    assert_int_equal(trial_run(&auto_solver, &problem, little).proof, ONTIME_PROOF_CERTIFICATE);
    trial_free(&problem);
  }
}

/* Due at 4 and 10, the relaxation runs all of the first job and 7 of the second's 8 units: it gains
   9 + 14. At the price 2, the time is worth 20 and the first job's margin is 3. Only one of the two
   can be on time, so a fee of 9 leaves 9 + 7. */
static void prices_give_the_bound_of_the_relaxation(void **state)
{
  (void)state;
  const struct jobs in = {.length = (int64_t[]){3, 8},
                          .due = (int64_t[]){4, 10},
                          .weight = (int64_t[]){9, 16},
                          .count = 2,
                          .machines = 1};
  const struct {
    int64_t price[2], scale, fee, bound;
  } cases[] = {{{2, 2}, 1, 0, 23},         {{8, 8}, 4, 0, 23},         {{0, 0}, 1, 0, 25},
               {{3, 2}, 1, 0, 24},         {{0, 0}, 1, 9, 16},         {{0, 2}, 1, 0, -1},
               {{2, 2}, 0, 0, -1},         {{-1, -1}, 1, 0, -1},       {{MAX_TOTAL, 0}, 1, 0, -1},
               {{0, 0}, MAX_TOTAL, 0, -1}, {{0, 0}, 1, INT64_MIN, -1}, {{0, 0}, 1, INT64_MAX, -1}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    int64_t numbers[AT_PRICES + 4] = {[AT_FEE] = cases[i].fee,
                                      [AT_SCALE] = cases[i].scale,
                                      [AT_UNIT] = 1,
                                      [AT_STEP] = 1,
                                      [AT_PRICES] = cases[i].price[0],
                                      cases[i].price[1],
                                      8,
                                      8};
    struct workspace w = {
        .i32 = (int32_t[2]){0}, .i64 = numbers, .size = {.i32 = 2, .i64 = AT_PRICES + 4}};
    assert_int_equal(time_price_bound(in, -1, w), cases[i].bound);
    w.size.i64--;
    assert_int_equal(time_price_bound(in, -1, w), -1);
  }
}

/* At most two of these are on time, though the relaxation has 3.125. Moore and Hodgson drop a job of
   length 2 at the second and one of 8 at the fourth. The two heaviest weigh 16. */
static void counts_are_tight_with_the_right_evidence(void **state)
{
  (void)state;
  const struct jobs in = {.length = (int64_t[]){2, 2, 4, 8},
                          .due = (int64_t[]){2, 3, 6, 13},
                          .weight = (int64_t[]){7, 1, 9, 5},
                          .count = 4,
                          .machines = 1};
  assert_int_equal(most_jobs(in, (int64_t[]){2, 2, 8, 8}), 2);
  assert_int_equal(most_jobs(in, (int64_t[]){-1, 0, 0, 0}), 4);
  assert_int_equal(fewest_jobs(in, 5, 16), 3);
  assert_int_equal(fewest_jobs(in, 7, 15), 2);
  assert_int_equal(fewest_jobs(in, 0, 16), 0);
}

/* Either side of the weights that fill a 32-bit entry. The two jobs that fit together are best. */
static void the_table_widens_its_entries(void **state)
{
  (void)state;
  struct solver table = trial_part(weighted_table_solve);
  for (int64_t more = -1; more <= 3; more++) {
    const int64_t length[] = {2, 3, 5}, due[] = {5, 5, 5}, half = INT64_C(1) << 31;
    ontime_problem problem = {.count = 3,
                              .length = length,
                              .due = due,
                              .weight = (int64_t[]){half, half - 2 + more, 1},
                              .machines = 1,
                              .objective = ONTIME_WEIGHT};
    assert_int_equal(trial_optimum(&table, &problem), 1);
  }
}

static void prices_work_for_the_most_uneven_densities(void **state)
{
  (void)state;
  const int64_t half = ONTIME_MAX_TOTAL / 2;
  const int64_t length[] = {1, 1, half, half - 2}, due[] = {1, 1, half + 1, half + 1};
  const int64_t weight[] = {half, half - 3, 2, 1};
  ontime_problem problem = {.count = 4,
                            .length = length,
                            .due = due,
                            .weight = weight,
                            .machines = 1,
                            .objective = ONTIME_WEIGHT};
  struct solver core = trial_part(core_solve);
  assert_int_equal(trial_optimum(&core, &problem), half - 3 + 1);
}

static void jobs_without_weight_do_not_get_in_the_way(void **state)
{
  (void)state;
  const int64_t length[] = {2, 2, 3, 1, 4}, due[] = {2, 4, 4, 5, 8}, weight[] = {0, 3, 2, 0, 1};
  ontime_problem problem = {.count = 5,
                            .length = length,
                            .due = due,
                            .weight = weight,
                            .machines = 1,
                            .objective = ONTIME_WEIGHT};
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
  ontime_options options = {.memory_limit = 1 << 19};
  struct solver table = trial_part(weighted_table_solve);
  ontime_result result = trial_run(&table, &problem, options);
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
  assert_int_equal(by_lists.proof, ONTIME_PROOF_VERIFIED);
  assert_int_equal(trial_optimum(&auto_solver, &problem), by_lists.tardy);
  trial_fail_allocations(&auto_solver, &problem);
  trial_free(&problem);
}

/* Whichever of the lists and the table runs short first, the other gets its turn. */
static void the_core_keeps_a_true_bound_in_any_memory(void **state)
{
  (void)state;
  struct recipe recipe = default_recipe;
  recipe.jobs = 60;
  recipe.pmax = 3000;
  ontime_problem problem = trial_generate("circle", recipe, ONTIME_WEIGHT);
  struct solver core = trial_part(core_solve), table = trial_part(weighted_table_solve);
  int64_t optimum = trial_optimum(&table, &problem), stops = 0;
  for (size_t limit = 4000; limit < 2000000; limit += limit / 4) {
    ontime_result result = trial_run(&core, &problem, (ontime_options){.memory_limit = limit});
    assert_in_range(optimum, result.tardy_bound, result.tardy);
    stops += result.stop == ONTIME_MEMORY_LIMIT;
  }
  assert_in_range(stops, 1, 27);
  trial_free(&problem);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(table_and_lists_match_the_search_and_each_other),
      cmocka_unit_test(the_core_loses_no_optimum),
      cmocka_unit_test(the_core_solves_each_class),
      cmocka_unit_test(counting_and_the_common_divisor_give_certificates),
      cmocka_unit_test(prices_give_the_bound_of_the_relaxation),
      cmocka_unit_test(counts_are_tight_with_the_right_evidence),
      cmocka_unit_test(the_table_widens_its_entries),
      cmocka_unit_test(prices_work_for_the_most_uneven_densities),
      cmocka_unit_test(jobs_without_weight_do_not_get_in_the_way),
      cmocka_unit_test(moore_hodgson_matches_the_dynamic_program),
      cmocka_unit_test(the_schedule_needs_less_than_a_bit_for_each_job_and_time),
      cmocka_unit_test(the_core_keeps_a_true_bound_in_any_memory),
      cmocka_unit_test(lists_take_over_where_the_table_does_not_fit)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
