/* The oracles against the problem's definition, and against each other. */
#include "oracle/power.h"
#include "tests/support/trial.h"
#include "tests/support/unit.h"

enum { MAX_MACHINES = 3 };

/* The least cost of running the jobs outside `done` in any order and on any machines. */
static int64_t by_definition(const ontime_problem *problem, unsigned done, int64_t *clock)
{
  int64_t least = done + 1 == 1U << problem->count ? 0 : INT64_MAX;
  for (int64_t j = 0; j < problem->count; j++)
    for (int32_t i = 0; !(done >> j & 1) && i < problem->machines; i++) {
      int64_t weights[] = {problem->length[j], problem->weight[j], 1};
      clock[i] += problem->length[j];
      int64_t cost = clock[i] > problem->due[j] ? weights[problem->objective] : 0;
      cost += by_definition(problem, done | 1U << j, clock);
      clock[i] -= problem->length[j];
      least = cost < least ? cost : least;
    }
  return least;
}

static void match_every_order(int32_t machines, ontime_objective objective)
{
  uint64_t seed = 1;
  for (int run = 0; run < 150; run++) {
    ontime_problem problem = trial_draw(&seed, machines > 1 ? 5 : 7, 12, machines, objective);
    int64_t optimum = by_definition(&problem, 0, (int64_t[MAX_MACHINES]){0});
    assert_int_equal(trial_optimum(&exhaustive_solver, &problem), optimum);
    assert_int_equal(trial_optimum(&lawler_moore_solver, &problem), optimum);
    trial_free(&problem);
  }
}

static void oracles_match_every_order_of_the_jobs(void **state)
{
  (void)state;
  for (int32_t machines = 1; machines <= MAX_MACHINES; machines++)
    match_every_order(machines, ONTIME_TIME);
  match_every_order(1, ONTIME_WEIGHT);
  match_every_order(1, ONTIME_COUNT);
}

static void tables_longer_than_one_poll_match_the_search(void **state)
{
  (void)state;
  trial_agree(&lawler_moore_solver, &exhaustive_solver, 30, 12, 100000, 1, ONTIME_TIME);
}

static void powers_stop_at_the_largest_total(void **state)
{
  (void)state;
  assert_int_equal(checked_power(7, 0), 1);
  assert_int_equal(checked_power(10, 18), 1000000000000000000);
  assert_int_equal(checked_power(2, 62), ONTIME_MAX_TOTAL);
  assert_int_equal(checked_power(2, 63), -1);
  assert_int_equal(checked_power(ONTIME_MAX_TOTAL + 1, 1), -1);
}

static int cancel_when_solving(void *calls, const char *phase, double seconds)
{
  (void)phase;
  (void)seconds;
  return ++*(int *)calls > 20;
}

static void exhaustive_search_of_many_jobs_keeps_a_small_stack(void **state)
{
  (void)state;
  struct recipe recipe = default_recipe;
  recipe.jobs = 200000;
  ontime_problem problem = trial_generate("near-gcd", recipe, ONTIME_TIME);
  int calls = 0;
  ontime_options options = {.progress = cancel_when_solving, .context = &calls};
  assert_int_equal(trial_run(&exhaustive_solver, &problem, options).stop, ONTIME_CANCELLED);
  trial_free(&problem);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(oracles_match_every_order_of_the_jobs),
      cmocka_unit_test(tables_longer_than_one_poll_match_the_search),
      cmocka_unit_test(powers_stop_at_the_largest_total),
      cmocka_unit_test(exhaustive_search_of_many_jobs_keeps_a_small_stack)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
