/* Prices on several machines: the search, and the gate's check of its evidence. */
#include "base/random.h"
#include "proved/gate/methods.h"
#include "proved/prices/certificate.h"
#include "tests/support/trial.h"
#include "tests/support/unit.h"

#include <stdlib.h>
#include <string.h>

static const ontime_objective OBJECTIVES[] = {ONTIME_TIME, ONTIME_WEIGHT, ONTIME_COUNT};

static void prices_match_exhaustive_search(void **state)
{
  (void)state;
  for (int k = 0; k < 3; k++)
    for (int32_t m = 1; m <= 4; m++) {
      trial_agree(&prices_solver, &exhaustive_solver, 60, 13 - m, 30, m, OBJECTIVES[k]);
      trial_agree(&prices_solver, &exhaustive_solver, 5, 12 - m, 1000000, m, OBJECTIVES[k]);
      trial_agree(&prices_solver, &exhaustive_solver, 10, 11 - m, 300000000000000000, m,
                  OBJECTIVES[k]);
    }
}

/* Long enough that only the jobs near the binding due date get a row of the table. */
static void prices_match_the_dynamic_programs(void **state)
{
  (void)state;
  trial_agree(&prices_solver, &lawler_moore_solver, 60, 150, 6, 2, ONTIME_TIME);
  trial_agree(&prices_solver, &lawler_moore_solver, 20, 300, 40, 1, ONTIME_TIME);
  trial_agree(&prices_solver, &lawler_moore_solver, 20, 80, 40, 1, ONTIME_WEIGHT);
}

static ontime_problem ordinary(int64_t jobs, int32_t machines, ontime_objective objective,
                               uint64_t seed)
{
  struct recipe recipe = default_recipe;
  recipe.jobs = jobs;
  recipe.machines = machines;
  recipe.wmax = 100;
  recipe.seed = seed;
  return trial_generate("uniform", recipe, objective);
}

static void ordinary_lists_are_proved(void **state)
{
  (void)state;
  for (uint64_t seed = 1; seed <= 12; seed++) {
    ontime_objective objective = OBJECTIVES[seed % 3];
    ontime_problem problem =
        ordinary(objective == ONTIME_TIME ? 50 : 24, (int32_t)(2 + seed % 4), objective, seed);
    ontime_result result = trial_run(&auto_solver, &problem, (ontime_options){0});
    assert_true(result.proof == ONTIME_PROOF_CERTIFICATE || result.proof == ONTIME_PROOF_VERIFIED);
    trial_free(&problem);
  }
}

/* Lengths for which the table of prices must count time in larger units. */
static void long_jobs_keep_a_true_bound(void **state)
{
  (void)state;
  trial_agree(&prices_solver, &exhaustive_solver, 12, 14, 100000, 2, ONTIME_COUNT);
  trial_agree(&prices_solver, &exhaustive_solver, 12, 14, 100000, 2, ONTIME_WEIGHT);
}

/* Any ten of the 37 jobs are too long for a machine, though all of them would fit by volume. The
   shortest is tardy: the others fit in any nines. */
static void counting_shows_that_one_job_is_tardy(void **state)
{
  (void)state;
  int64_t length[37], due[37];
  for (int j = 0; j < 37; j++) {
    length[j] = 1000 + j;
    due[j] = 9999;
  }
  ontime_problem problem = {.count = 37,
                            .length = length,
                            .due = due,
                            .weight = NULL,
                            .machines = 4,
                            .objective = ONTIME_TIME};
  assert_int_equal(trial_optimum(&auto_solver, &problem), 1000);
}

/* The search ends in states that only match the best schedule, but that the price on the count does
   not rule out. The optimum is CBC's, on the arc-flow model of bench/machines.py. */
static void a_search_may_end_in_states_that_gain_nothing(void **state)
{
  (void)state;
  int64_t length[] = {26, 95, 20, 13, 83, 90, 55, 16, 79, 26, 79, 60, 3, 4, 84, 35, 65, 83, 3, 83};
  int64_t due[] = {176, 153, 171, 144, 170, 157, 175, 156, 143, 174,
                   171, 166, 161, 179, 147, 179, 171, 172, 158, 148};
  ontime_problem problem = {.count = 20,
                            .length = length,
                            .due = due,
                            .weight = NULL,
                            .machines = 5,
                            .objective = ONTIME_TIME};
  assert_int_equal(trial_optimum(&auto_solver, &problem), 126);
}

static void no_failed_allocation_gives_a_wrong_answer(void **state)
{
  (void)state;
  for (int k = 0; k < 3; k++) {
    ontime_problem problem = ordinary(14, 3, OBJECTIVES[k], 5);
    trial_fail_allocations(&prices_solver, &problem);
    trial_fail_allocations(&auto_solver, &problem);
    trial_free(&problem);
  }
}

static void a_memory_limit_leaves_a_true_bound(void **state)
{
  (void)state;
  ontime_problem problem = ordinary(40, 5, ONTIME_WEIGHT, 2);
  int64_t optimum = trial_optimum(&auto_solver, &problem);
  for (size_t limit = 1 << 14; limit <= 1 << 21; limit *= 2) {
    ontime_result result =
        trial_run(&auto_solver, &problem, (ontime_options){.memory_limit = limit});
    assert_in_range(optimum, result.tardy_bound, result.tardy);
  }
  trial_free(&problem);
}

/* Three jobs of length 2 are due at 3 on two machines, so each machine runs one. */
static const int64_t TWOS[] = {2, 2, 2}, THREES[] = {3, 3, 3};
enum { NUMBERS = PRICES_HEADER, SUMS = NUMBERS + PRICE_NUMBERS, TABLE = SUMS + 4 };
enum { STATES = TABLE + 4 * 4, ROW = STATE_SIZE(2), EVIDENCE = STATES + ROW };

/* No job has a price, and the table says that a machine is worth 2 from the time 2 on. */
static void write_evidence(int64_t *numbers)
{
  const int64_t header[] = {NUMBERS, 0, STATES, 1}, prices[] = {1, 0, 0, 0, 3, 0, 1, 4};
  const int64_t table[] = {0, 0, 0, 0, 0, 0, 2, 2, 0, 0, 2, 2, 0, 0, 2, 2};
  const int64_t first_state[ROW] = {3, 3, 4, 3, 3};
  memset(numbers, 0, EVIDENCE * sizeof *numbers);
  memcpy(numbers, header, sizeof header);
  memcpy(numbers + NUMBERS, prices, sizeof prices);
  memcpy(numbers + TABLE, table, sizeof table);
  memcpy(numbers + STATES, first_state, sizeof first_state);
}

static void a_worked_example_gives_its_bound(void **state)
{
  (void)state;
  const struct jobs in = {.length = TWOS, .due = THREES, .weight = TWOS, .count = 3, .machines = 2};
  int64_t numbers[EVIDENCE];
  struct price_evidence v = {.numbers = numbers, .size = EVIDENCE};
  struct budget budget;
  budget_start(&budget, NULL);
  write_evidence(numbers);
  assert_int_equal(job_price_bound(in, v), 4);
  assert_int_equal(job_price_search(in, 4, v, &budget), 4);
  assert_int_equal(job_price_search(in, 3, v, &budget), -1);
  for (v.size = 0; v.size < EVIDENCE; v.size++)
    assert_int_equal(job_price_bound(in, v), -1);
}

/* The list whose evidence is being changed. */
static struct {
  bool active;
  int64_t optimum;
  int64_t refused;
} tampering;

/* The linker sends the library's calls of run_method to the second of these. */
struct method_result __real_run_method(struct method_call call, struct jobs in, struct workspace w,
                                       struct budget *budget);
struct method_result __wrap_run_method(struct method_call call, struct jobs in, struct workspace w,
                                       struct budget *budget);

/* Tries the evidence with numbers changed at random, and restores it. */
static void tamper(struct jobs in, struct workspace w)
{
  struct budget budget;
  budget_start(&budget, NULL);
  struct price_evidence v = {.numbers = w.i64, .size = w.size.i64};
  uint64_t seed = 1;
  for (int turn = 0; turn < 400; turn++) {
    int64_t starts[] = {0, w.i64[PRICES_FOR_COUNT], w.i64[PRICES_STATES], 0};
    int64_t from = starts[turn % 4], end = turn % 4 < 2 ? from + SUMS + in.count : w.size.i64;
    int64_t *number = &w.i64[random_between(&seed, from, end - 1)], before = *number;
    *number = trial_changed(before, &seed);
    int64_t bound = job_price_bound(in, v);
    assert_true(bound == -1 || bound >= tampering.optimum);
    tampering.refused += job_price_search(in, tampering.optimum, v, &budget) < 0;
    /* One less than the optimum is false, whatever the states claim. */
    int64_t *claim = &w.i64[starts[2] + STATE_GAIN], claimed = *claim;
    *claim = tampering.optimum - 1;
    assert_int_equal(job_price_search(in, tampering.optimum - 1, v, &budget), -1);
    *claim = claimed;
    *number = before;
  }
}

struct method_result __wrap_run_method(struct method_call call, struct jobs in, struct workspace w,
                                       struct budget *budget)
{
  if (tampering.active && call.method == METHOD_TREE) {
    /* As if the tree had no memory, so that the prices must close the gap. */
    budget->stop = ONTIME_MEMORY_LIMIT;
    return (struct method_result){.gain_bound = -1};
  }
  struct method_result result = __real_run_method(call, in, w, budget);
  if (tampering.active) {
    assert_int_equal(result.gain_bound, tampering.optimum);
    tamper(in, w);
  }
  return result;
}

/* The search with prices starts from a bound that no schedule meets, so that it submits its own. */
static void solve_with_tampering(const struct instance *in, struct budget *budget,
                                 struct answer *answer)
{
  exhaustive_solver.solve(in, budget, answer);
  struct answer own = {.machine = calloc((size_t)in->count, sizeof(int32_t)),
                       .gain_bound = in->total_weight + 1,
                       .submissions = answer->submissions};
  tampering.optimum = answer_gain(answer, in);
  tampering.refused = 0;
  tampering.active = true;
  prices_solver.solve(in, budget, &own);
  tampering.active = false;
  free(own.machine);
  assert_true(tampering.refused > 0);
}

static void changed_evidence_never_gives_a_false_bound(void **state)
{
  (void)state;
  struct solver solver = trial_part(solve_with_tampering);
  solver.takes = TAKES_ALL;
  for (uint64_t seed = 1; seed <= 30; seed++) {
    ontime_problem problem = ordinary(11, (int32_t)(2 + seed % 2), OBJECTIVES[seed % 3], seed);
    trial_optimum(&solver, &problem);
    trial_free(&problem);
  }
}

int main(void)
{
  const struct CMUnitTest tests[] = {cmocka_unit_test(prices_match_exhaustive_search),
                                     cmocka_unit_test(prices_match_the_dynamic_programs),
                                     cmocka_unit_test(ordinary_lists_are_proved),
                                     cmocka_unit_test(long_jobs_keep_a_true_bound),
                                     cmocka_unit_test(counting_shows_that_one_job_is_tardy),
                                     cmocka_unit_test(a_search_may_end_in_states_that_gain_nothing),
                                     cmocka_unit_test(no_failed_allocation_gives_a_wrong_answer),
                                     cmocka_unit_test(a_memory_limit_leaves_a_true_bound),
                                     cmocka_unit_test(a_worked_example_gives_its_bound),
                                     cmocka_unit_test(changed_evidence_never_gives_a_false_bound)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
