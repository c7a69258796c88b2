/* The lists and the intervals behind `sparse`, each by itself and both together. */
#include "proved/lists/frontier.h"
#include "search/intervals/driver.h"
#include "search/lists/driver.h"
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

/* Within a width of 5, the best pair is (2, 3) with (3, 4). The proof does not show that the lists
   rise, so the meeting must check it. */
static void lists_meet_only_if_they_rise(void **state)
{
  (void)state;
  uint64_t time[] = {1, 2, 1, 3}, gain[] = {1, 3, 1, 4};
  const struct states s = {.time = time, .gain = gain, .loss = (uint32_t[4]){0}, .count = 4};
  const struct list forward = {0, 2}, backward = {2, 4};
  assert_int_equal(frontier_meet(s, forward, backward, 5).gain, 7);
  uint64_t *const first[] = {time, time + 2, gain, gain + 2};
  for (int k = 0; k < 8; k++) {
    *first[k % 4] = k < 4 ? 9 : UINT64_MAX;
    assert_int_equal(frontier_meet(s, forward, backward, 5).gain, -1);
    *first[k % 4] = 1;
  }
  gain[1] = MAX_TOTAL;
  assert_int_equal(frontier_meet(s, forward, backward, 5).gain, -1);
  assert_int_equal(frontier_prune(s, forward, 1, 4, 0).end, -1);
  assert_int_equal(frontier_step(s, forward, (struct step){0}, (struct list){2, 2}, NULL), -1);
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
      cmocka_unit_test(lists_meet_only_if_they_rise),
      cmocka_unit_test(every_allocation_may_fail)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
