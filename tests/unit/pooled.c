/* The machines pooled into one: the gate's check of the dates, and what `auto` makes of the bound. */
#include "base/random.h"
#include "oracle/exhaustive.h"
#include "proved/gate/pooling.h"
#include "search/auto/auto.h"
#include "tests/support/trial.h"
#include "tests/support/unit.h"

#include <string.h>

enum { JOBS = 8, MOST_MACHINES = 3 };

struct list {
  int64_t length[JOBS], due[JOBS], weight[JOBS], machines;
};

static struct list draw_list(uint64_t *seed)
{
  struct list list = {.machines = random_between(seed, 2, MOST_MACHINES)};
  int64_t due = 9;
  for (int j = 0; j < JOBS; j++) {
    due += random_between(seed, 0, 1);
    list.length[j] = random_between(seed, 3, 9);
    list.due[j] = due;
    list.weight[j] = random_between(seed, 0, 20);
  }
  return list;
}

/* By the definition: the sum of the latest due dates, or the total length if that is less. */
static void pool(const struct list *list, int64_t *due)
{
  int64_t total = 0;
  for (int j = 0; j < JOBS; j++)
    total += list->length[j];
  for (int j = 0; j < JOBS; j++) {
    due[j] = 0;
    for (int k = j; k >= 0 && k > j - list->machines; k--)
      due[j] += list->due[k];
    due[j] = due[j] < total ? due[j] : total;
  }
}

static int64_t best_gain(const struct list *list, const int64_t *due, int64_t machines)
{
  uint64_t busy[MOST_MACHINES + 1] = {0};
  return exhaustive(list->length, due, list->weight, JOBS, machines, busy, NULL);
}

static struct method_result run_on_dates(const struct list *list, int64_t *due, int64_t dates)
{
  uint64_t busy[2];
  struct jobs in = {.length = list->length,
                    .due = list->due,
                    .weight = list->weight,
                    .count = JOBS,
                    .machines = list->machines};
  struct workspace w = {.i64 = due, .u64 = busy, .size = {.i64 = dates, .u64 = 2}};
  struct method_call call = {.method = METHOD_EXHAUSTIVE, .known = -1, .pooled = true};
  return run_pooled_method(call, in, w, NULL);
}

static void the_gate_takes_the_pooled_dates_and_no_earlier_ones(void **state)
{
  (void)state;
  uint64_t seed = 1;
  int above = 0;
  for (int round = 0; round < 200; round++) {
    struct list list = draw_list(&seed);
    int64_t due[JOBS];
    pool(&list, due);
    struct method_result result = run_on_dates(&list, due, JOBS);
    int64_t optimum = best_gain(&list, list.due, list.machines);
    assert_int_equal(result.gain_bound, best_gain(&list, due, 1));
    assert_int_equal(result.kind, BOUNDING_SOLVER);
    assert_true(result.gain_bound >= optimum);
    above += result.gain_bound > optimum;
    assert_int_equal(run_on_dates(&list, due, JOBS - 1).gain_bound, -1);
    due[random_between(&seed, 0, JOBS - 1)]--;
    assert_int_equal(run_on_dates(&list, due, JOBS).gain_bound, -1);
  }
  assert_true(above > 0);
}

/* Without `exhaustive`, which `auto` prefers on lists that the oracle can take. */
static void auto_agrees_with_the_oracle(void **state)
{
  (void)state;
  struct solver pooling = trial_part(auto_machines);
  pooling.takes = TAKES_ALL;
  uint64_t seed = 1;
  int settled[ONTIME_COUNT + 1] = {0};
  for (int round = 0; round < 300; round++) {
    ontime_objective objective = (ontime_objective)(round % 3);
    ontime_problem problem = trial_draw(&seed, 10, round % 5 ? 30 : 1000000000000000, 3, objective);
    if (problem.machines > 1) {
      ontime_result result = trial_run(&pooling, &problem, (ontime_options){0});
      assert_int_equal(result.tardy, trial_optimum(&exhaustive_solver, &problem));
      assert_true(result.proof >= ONTIME_PROOF_VERIFIED);
      settled[objective] += strcmp(result.algorithm, "pooled") == 0;
    }
    trial_free(&problem);
  }
  assert_true(settled[ONTIME_WEIGHT] > 0 && settled[ONTIME_COUNT] > 0);
}

/* One due date for several machines, so the pooled machine is an ordinary knapsack. */
static ontime_problem knapsacks(int64_t jobs)
{
  struct recipe recipe = default_recipe;
  recipe.jobs = jobs;
  recipe.pmax = 1000;
  recipe.machines = 5;
  return trial_generate("uncorrelated", recipe, ONTIME_WEIGHT);
}

static void multiple_knapsacks_meet_the_bound_of_one_knapsack(void **state)
{
  (void)state;
  ontime_problem problem = knapsacks(300);
  ontime_result result = trial_run(&auto_solver, &problem, (ontime_options){0});
  assert_string_equal(result.algorithm, "pooled");
  int64_t due[300];
  for (int j = 0; j < 300; j++)
    due[j] = problem.machines * problem.due[j];
  ontime_problem one = problem;
  one.due = due;
  one.machines = 1;
  assert_int_equal(result.tardy, trial_optimum(&lawler_moore_solver, &one));
  trial_free(&problem);
}

static void any_allocation_may_fail(void **state)
{
  (void)state;
  ontime_problem problem = knapsacks(12);
  trial_fail_allocations(&auto_solver, &problem);
  trial_free(&problem);
}

static int cancel(void *context, const char *phase, double seconds)
{
  (void)context;
  (void)phase;
  (void)seconds;
  return 1;
}

static void a_limit_on_work_is_lifted_and_a_cancellation_is_not(void **state)
{
  (void)state;
  struct budget budget;
  budget_start(&budget, NULL);
  budget_limit_work(&budget, 1000);
  assert_true(budget_spent(&budget, INT32_MAX));
  assert_false(budget_end_attempt(&budget));
  budget_lift_limit(&budget);
  assert_false(budget_spent(&budget, INT32_MAX));
  budget.options.progress = cancel;
  budget_limit_work(&budget, 1000);
  assert_true(budget_spent(&budget, INT32_MAX));
  budget_lift_limit(&budget);
  assert_int_equal(budget.stop, ONTIME_CANCELLED);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_gate_takes_the_pooled_dates_and_no_earlier_ones),
      cmocka_unit_test(auto_agrees_with_the_oracle),
      cmocka_unit_test(multiple_knapsacks_meet_the_bound_of_one_knapsack),
      cmocka_unit_test(any_allocation_may_fail),
      cmocka_unit_test(a_limit_on_work_is_lifted_and_a_cancellation_is_not)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
