/* The solvers `convolution` and `pmax`. */
#include "base/random.h"
#include "proved/pmax/padded.h"
#include "tests/support/countdown.h"
#include "tests/support/orlib.h"
#include "tests/support/trial.h"
#include "tests/support/unit.h"

#include <string.h>

enum { MOST = 400 };
static const struct solver *const both[] = {&convolution_solver, &pmax_solver, NULL};
static int64_t length[MOST], due[MOST];

/* The printed algorithm fails where due dates run close to the sum of the lengths so far. */
static ontime_problem draw(uint64_t *seed, int64_t count, int64_t pmax)
{
  int64_t pace = random_between(seed, 3, 10), slack = random_between(seed, 0, 2 * pmax), total = 0;
  int64_t shortest = random_between(seed, 1, pmax), last_stall = random_between(seed, 0, count);
  for (int64_t j = 0; j < count; j++) {
    length[j] = random_between(seed, random_next(seed) % 8 ? shortest : 1, pmax);
    if (j > last_stall || random_between(seed, 1, 10) <= pace)
      total += length[j];
    due[j] = total + random_between(seed, -slack, slack);
  }
  return (ontime_problem){.count = count, .length = length, .due = due};
}

static void assert_agrees(const struct solver *solver, int rounds, ontime_proof least)
{
  uint64_t seed = 1;
  for (int round = 0; round < rounds; round++) {
    int64_t count = random_between(&seed, 1, round % 40 ? 40 : MOST);
    ontime_problem problem = draw(&seed, count, random_between(&seed, 1, round % 7 ? 4 : 30));
    ontime_result result = trial_run(solver, &problem, (ontime_options){0});
    assert_int_equal(result.tardy, trial_optimum(&lawler_moore_solver, &problem));
    assert_true(result.proof == least || result.proof == ONTIME_PROOF_CERTIFICATE);
  }
}

static void convolution_agrees_with_lawler_moore(void **state)
{
  (void)state;
  assert_agrees(&convolution_solver, 500, ONTIME_PROOF_VERIFIED);
}

static void pmax_agrees_with_lawler_moore(void **state)
{
  (void)state;
  assert_agrees(&pmax_solver, 20000, ONTIME_PROOF_VERIFIED);
}

static void dummies_make_every_volume_up_to_their_own(void **state)
{
  (void)state;
  for (int64_t pmax = 1; pmax <= 9; pmax++)
    for (int64_t volume = 0; volume < 63; volume++) {
      int64_t last_due = 100;
      struct padded s = pmax_pad(
          (struct padded){
              .p = &pmax, .d = &last_due, .count = 1, .pmax = pmax, .first_unit = 1, .n = 1},
          last_due - volume);
      uint64_t sums = 1;
      for (int64_t j = s.count; j < s.n; j++)
        sums |= sums << PADDED_LENGTH(s, j);
      assert_int_equal(sums, (UINT64_C(2) << volume) - 1);
    }
}

/* Of (3, 4) and (2, 4), only one can be on time. */
static int64_t pmax_in_workspace(struct workspace_size size)
{
  const int64_t p[] = {3, 2}, d[] = {4, 4};
  struct budget budget;
  budget_start(&budget, NULL);
  struct workspace w;
  assert_true(workspace_alloc(&w, size, &budget));
  memset(w.i32, 0x55, (size_t)size.i32 * sizeof *w.i32);
  memset(w.u32, 0x55, (size_t)size.u32 * sizeof *w.u32);
  memset(w.u64, 0x55, (size_t)size.u64 * sizeof *w.u64);
  int64_t optimum = pmax_optimum(
      (struct jobs){.length = p, .due = d, .weight = p, .count = 2, .machines = 1}, w, &budget);
  workspace_free(&w, &budget);
  return optimum;
}

static void pmax_takes_a_dirty_workspace_but_not_a_short_one(void **state)
{
  (void)state;
  struct workspace_size size = pmax_workspace_size(2, 3, 4);
  assert_int_equal(pmax_in_workspace(size), 3);
  int64_t *lengths[] = {&size.i32, &size.u32, &size.u64};
  for (size_t k = 0; k < sizeof lengths / sizeof *lengths; k++) {
    --*lengths[k];
    assert_int_equal(pmax_in_workspace(size), -1);
    ++*lengths[k];
  }
}

/* Even lengths and odd due dates, but for one long job: no bound ends the search early. */
static ontime_problem hard_problem(int64_t count, int64_t pmax)
{
  uint64_t seed = 2;
  for (int64_t j = 0; j < count; j++) {
    length[j] = 2 * random_between(&seed, 1, pmax / 2);
    due[j] = count * pmax / 8 * 2 + 1;
  }
  length[0] = 1 + pmax;
  due[0] = length[0];
  length[1] = 2 * pmax;
  due[1] = length[1];
  return (ontime_problem){.count = count, .length = length, .due = due};
}

static void cancelling_at_any_point_leaves_a_true_bound(void **state)
{
  (void)state;
  for (const struct solver *const *solver = both; *solver; solver++) {
    ontime_problem problem = hard_problem(100, *solver == &pmax_solver ? 150 : 60);
    int64_t best = trial_optimum(&lawler_moore_solver, &problem);
    int cancelled = 0;
    for (int polls = 1, left = 0; left <= 0; polls += 1 + polls / 2) {
      left = polls;
      ontime_result result = trial_run(
          *solver, &problem, (ontime_options){.progress = cancel_after, .context = &left});
      assert_in_range(best, result.tardy_bound, result.tardy);
      assert_true(result.stop == ONTIME_CANCELLED || result.tardy == best);
      cancelled += result.stop == ONTIME_CANCELLED;
    }
    assert_true(cancelled > 1);
  }
}

static void huge_lengths_reach_the_memory_limit(void **state)
{
  (void)state;
  for (int64_t pmax = INT64_C(1) << 20; pmax < INT64_C(1) << 57; pmax <<= 6)
    for (const struct solver *const *solver = both; *solver; solver++) {
      ontime_problem problem = hard_problem(12, pmax);
      ontime_result result =
          trial_run(*solver, &problem, (ontime_options){.memory_limit = 1 << 20});
      assert_int_equal(result.stop, ONTIME_MEMORY_LIMIT);
    }
}

static void every_allocation_may_fail(void **state)
{
  (void)state;
  ontime_problem problem = hard_problem(20, 10);
  trial_fail_allocations(&convolution_solver, &problem);
  trial_fail_allocations(&pmax_solver, &problem);
}

static void both_find_the_orlib_optima(void **state)
{
  (void)state;
  orlib_expect(&convolution_solver, ORLIB_TIME);
  orlib_expect(&pmax_solver, ORLIB_TIME);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(convolution_agrees_with_lawler_moore),
      cmocka_unit_test(pmax_agrees_with_lawler_moore),
      cmocka_unit_test(dummies_make_every_volume_up_to_their_own),
      cmocka_unit_test(pmax_takes_a_dirty_workspace_but_not_a_short_one),
      cmocka_unit_test(cancelling_at_any_point_leaves_a_true_bound),
      cmocka_unit_test(huge_lengths_reach_the_memory_limit),
      cmocka_unit_test(every_allocation_may_fail),
      cmocka_unit_test(both_find_the_orlib_optima)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
