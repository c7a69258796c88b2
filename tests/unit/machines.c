/* Several machines: the bound, the windowed program and the construction. */
#include "proved/model/bound/machines.h"
#include "base/random.h"
#include "proved/machines/optimum.h"
#include "tests/support/trial.h"
#include "tests/support/unit.h"

#include <string.h>

static void each_machine_needs_a_last_job_of_its_own(void **state)
{
  (void)state;
  const int64_t length[] = {3, 3, 3, 3, 3, 1}, due[] = {3, 3, 4, 4, 6, 16};
  assert_int_equal(bound_machines(length, due, 6, 1), 6 + 1);
  assert_int_equal(bound_machines(length, due, 6, 2), 6 + 4 + 1);
  assert_int_equal(bound_machines(length, due, 6, 5), 16);
}

static void the_bound_survives_due_dates_whose_sum_overflows(void **state)
{
  (void)state;
  const int64_t top = ONTIME_MAX_TOTAL, length[] = {top / 2, top / 4, top / 8, top / 8};
  const int64_t due[] = {top, top, top, top};
  assert_int_equal(bound_machines(length, due, 4, 3), top);
}

static void match_the_oracles(const struct solver *solver)
{
  for (int32_t m = 2; m <= 4; m++) {
    trial_agree(solver, &exhaustive_solver, 150, 12 - m, 9, m, ONTIME_TIME);
    trial_agree(solver, &exhaustive_solver, 50, 12 - m, 100000000000000000, m, ONTIME_TIME);
  }
  trial_agree(solver, &lawler_moore_solver, 300, 100, 4, 1, ONTIME_TIME);
  trial_agree(solver, &lawler_moore_solver, 200, 80, 5, 2, ONTIME_TIME);
  trial_agree(solver, &lawler_moore_solver, 60, 40, 3, 3, ONTIME_TIME);
}

static void the_window_loses_no_optimum(void **state)
{
  (void)state;
  match_the_oracles(&machines_solver);
}

static void auto_matches_the_oracles(void **state)
{
  (void)state;
  match_the_oracles(&auto_solver);
}

static ontime_problem overloaded(const char *family, int64_t jobs, int64_t pmax, int32_t machines)
{
  struct recipe recipe = default_recipe;
  recipe.jobs = jobs;
  recipe.pmax = pmax;
  recipe.machines = machines;
  recipe.dates = 75;
  return trial_generate(family, recipe, ONTIME_TIME);
}

/* The limit is too small for an exact search. */
static const ontime_options LEAN = {.memory_limit = 8 << 20};

static void shared_due_dates_get_a_certificate(void **state)
{
  (void)state;
  for (int32_t machines = 2; machines <= 64; machines *= 2) {
    ontime_problem problem = overloaded("few-dates", 20000, 1000, machines);
    assert_int_equal(trial_run(&auto_solver, &problem, LEAN).proof, ONTIME_PROOF_CERTIFICATE);
    trial_free(&problem);
  }
}

static void distinct_due_dates_come_close_to_the_bound(void **state)
{
  (void)state;
  ontime_problem problem = overloaded("uniform", 20000, 1000, 8);
  ontime_result result = trial_run(&auto_solver, &problem, LEAN);
  assert_in_range(result.tardy - result.tardy_bound, 0, 8 * 1000);
  trial_free(&problem);
}

/* Each machine has time for one job, so the best is a job of 4 on each. The bound is 5 on each. */
static void expect_verified(const struct solver *solver)
{
  const int64_t length[] = {3, 4, 3, 4, 3, 4, 3, 4}, due[] = {5, 5, 5, 5, 5, 5, 5, 5};
  for (int32_t machines = 2; machines <= 4; machines++) {
    ontime_problem problem = {.count = 8, .length = length, .due = due, .machines = machines};
    ontime_result result = trial_run(solver, &problem, (ontime_options){0});
    assert_int_equal(result.on_time, 4 * machines);
    assert_int_equal(result.proof, ONTIME_PROOF_VERIFIED);
    assert_string_equal(result.algorithm, solver->name);
  }
}

static void lawler_moore_is_verified_where_no_bound_is_met(void **state)
{
  (void)state;
  expect_verified(&lawler_moore_solver);
}

static void machines_is_verified_where_no_bound_is_met(void **state)
{
  (void)state;
  expect_verified(&machines_solver);
}

static void auto_is_proved_beyond_exhaustive_search(void **state)
{
  (void)state;
  int64_t length[60], due[60];
  for (int j = 0; j < 60; j++) {
    length[j] = 3 + j % 2;
    due[j] = 5;
  }
  ontime_problem problem = {.count = 60, .length = length, .due = due, .machines = 2};
  for (int verified = 0; verified <= 1; verified++) {
    ontime_result result =
        trial_run(&auto_solver, &problem, (ontime_options){.verified = verified});
    assert_int_equal(result.on_time, 2 * 4);
    assert_in_range(result.proof, ONTIME_PROOF_VERIFIED, ONTIME_PROOF_CERTIFICATE);
  }
}

/* Jobs of 3, 3 and 4, all due at 5, on two machines: 7 is on time, and there are 27 ways to place
   them. The workspace starts full of ones. */
static int64_t optimum_in(int64_t rows, int64_t moves, int64_t known)
{
  const int64_t length[] = {3, 3, 4}, due[] = {5, 5, 5};
  struct workspace_size size = {
      .u64 = 4 + 2 * rows * 3, .i32 = 2 * rows, .u32 = 2 * rows + MOVE_WORDS * moves};
  struct budget budget;
  struct workspace w;
  budget_start(&budget, NULL);
  assert_true(workspace_alloc(&w, size, &budget));
  memset(w.u64, 0xff, (size_t)size.u64 * sizeof *w.u64);
  for (int64_t i = 0; i < size.u32; i++)
    w.u32[i] = UINT32_MAX;
  int64_t optimum = machines_optimum(
      (struct jobs){.length = length, .due = due, .weight = length, .count = 3, .machines = 2},
      known, w, &budget);
  workspace_free(&w, &budget);
  return optimum;
}

static void the_solver_answers_in_any_workspace_that_fits(void **state)
{
  (void)state;
  for (int64_t known = -1; known <= 12; known++)
    assert_int_equal(optimum_in(27, 54, known), known < 7 ? 7 : known);
}

static void a_small_workspace_gives_the_optimum_or_nothing(void **state)
{
  (void)state;
  assert_int_equal(optimum_in(0, 54, -1), -1);
  assert_int_equal(optimum_in(27, 1, -1), -1);
  for (int64_t rows = 0; rows <= 27; rows++)
    for (int64_t moves = 0; moves <= 54; moves++) {
      int64_t optimum = optimum_in(rows, moves, -1);
      assert_true(optimum == 7 || optimum == -1);
    }
}

/* Nearly every subset of these jobs has a load of its own. */
static void a_full_workspace_grows_up_to_the_memory_limit(void **state)
{
  (void)state;
  int64_t length[13], due[13];
  uint64_t seed = 1;
  for (int j = 0; j < 13; j++) {
    length[j] = random_between(&seed, 500000, 1000000);
    due[j] = 3000000;
  }
  ontime_problem problem = {.count = 13, .length = length, .due = due, .machines = 2};
  int64_t optimum = trial_optimum(&exhaustive_solver, &problem);
  assert_int_equal(trial_optimum(&machines_solver, &problem), optimum);
  /* The first workspace takes 1.3 MB. */
  ontime_result result =
      trial_run(&machines_solver, &problem, (ontime_options){.memory_limit = 2 << 20});
  assert_int_equal(result.stop, ONTIME_MEMORY_LIMIT);
  assert_in_range(optimum, result.tardy_bound, result.tardy);
}

static void every_allocation_may_fail(void **state)
{
  (void)state;
  ontime_problem problem = overloaded("near-gcd", 14, 100, 2);
  trial_fail_allocations(&machines_solver, &problem);
  trial_fail_allocations(&lawler_moore_solver, &problem);
  trial_fail_allocations(&auto_solver, &problem);
  trial_free(&problem);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_machine_needs_a_last_job_of_its_own),
      cmocka_unit_test(the_bound_survives_due_dates_whose_sum_overflows),
      cmocka_unit_test(the_window_loses_no_optimum),
      cmocka_unit_test(auto_matches_the_oracles),
      cmocka_unit_test(shared_due_dates_get_a_certificate),
      cmocka_unit_test(distinct_due_dates_come_close_to_the_bound),
      cmocka_unit_test(lawler_moore_is_verified_where_no_bound_is_met),
      cmocka_unit_test(machines_is_verified_where_no_bound_is_met),
      cmocka_unit_test(auto_is_proved_beyond_exhaustive_search),
      cmocka_unit_test(the_solver_answers_in_any_workspace_that_fits),
      cmocka_unit_test(a_small_workspace_gives_the_optimum_or_nothing),
      cmocka_unit_test(a_full_workspace_grows_up_to_the_memory_limit),
      cmocka_unit_test(every_allocation_may_fail)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
