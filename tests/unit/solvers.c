/* Every row of the solver table, through the public calls, against the problem's definition. */
#include <math.h>

#include "base/random.h"
#include "tests/support/faults.h"
#include "tests/support/trial.h"
#include "tests/support/unit.h"

enum { MOST = 400 };

struct job_arrays {
  int64_t length[MOST], due[MOST], weight[MOST];
  ontime_problem problem;
};

static int64_t cost(const ontime_problem *problem, int64_t j)
{
  if (problem->objective == ONTIME_TIME)
    return problem->length[j];
  return problem->objective == ONTIME_WEIGHT ? problem->weight[j] : 1;
}

/* The least cost over all orders, machine after machine. It knows nothing of due-date order. */
static int64_t over_all_orders(const ontime_problem *problem, unsigned left, int32_t machines,
                               int64_t clock)
{
  if (!left)
    return 0;
  int64_t best =
      machines > 1 && clock ? over_all_orders(problem, left, machines - 1, 0) : INT64_MAX;
  for (int64_t j = 0; j < problem->count; j++)
    if (left >> j & 1) {
      int64_t end = clock + problem->length[j];
      int64_t value = (end > problem->due[j] ? cost(problem, j) : 0) +
                      over_all_orders(problem, left & ~(1U << j), machines, end);
      best = value < best ? value : best;
    }
  return best;
}

/* Checks a schedule without the library's checker. */
static void assert_valid(const ontime_problem *problem, const ontime_result *result)
{
  const ontime_schedule *schedule = &result->schedule;
  bool listed[MOST] = {false};
  int64_t clock[4] = {0}, on_time = 0, total = 0;
  for (int64_t k = 0; k < schedule->count; k++) {
    int32_t j = schedule->job[k], machine = schedule->machine[k];
    assert_in_range(j, 0, problem->count - 1);
    assert_in_range(machine, 1, problem->machines);
    assert_false(listed[j]);
    listed[j] = true;
    assert_true(schedule->start[k] >= clock[machine]);
    clock[machine] = schedule->start[k] + problem->length[j];
    assert_true(clock[machine] <= problem->due[j]);
    on_time += cost(problem, j);
  }
  for (int64_t j = 0; j < problem->count; j++)
    total += cost(problem, j);
  assert_int_equal(result->on_time, on_time);
  assert_int_equal(result->tardy, total - on_time);
}

static void draw(struct job_arrays *jobs, uint64_t *seed, int64_t count, int64_t least,
                 int64_t most)
{
  int64_t scale = random_between(seed, 1, 3), dates = random_between(seed, 1, count + 1);
  int64_t horizon = random_between(seed, 0, count * scale * (least + most) / 2);
  for (int64_t j = 0; j < count; j++) {
    jobs->length[j] = scale * random_between(seed, least, most);
    jobs->weight[j] = random_between(seed, 0, 9);
    jobs->due[j] = j < dates ? random_between(seed, -1, horizon)
                             : jobs->due[random_between(seed, 0, dates - 1)];
  }
  jobs->problem = (ontime_problem){.count = count,
                                   .length = jobs->length,
                                   .due = jobs->due,
                                   .weight = jobs->weight,
                                   .machines = 1,
                                   .objective = ONTIME_TIME};
}

static bool takes(const struct solver *solver, const ontime_problem *problem)
{
  return !(problem_kind(problem->objective, problem->machines) & ~solver->takes);
}

static void assert_solves(const struct solver *solver, const ontime_problem *problem, bool verified,
                          int64_t optimum)
{
  ontime_result result;
  ontime_options options = {.algorithm = solver->name, .verified = verified};
  assert_int_equal(ontime_solve(problem, &options, &result), ONTIME_OK);
  assert_int_equal(result.stop, ONTIME_FINISHED);
  assert_true(result.proof >= (verified ? ONTIME_PROOF_VERIFIED : ONTIME_PROOF_TESTED));
  assert_int_equal(result.tardy, optimum);
  assert_int_equal(result.tardy_bound, optimum);
  if (solver != &auto_solver)
    assert_string_equal(result.algorithm, solver->name);
  assert_valid(problem, &result);
  ontime_result_free(&result);
}

static void vary_kind(ontime_problem *problem, int round)
{
  problem->objective = (ontime_objective)(round % 3);
  problem->machines = round % 5 < 3 ? 1 : round % 5 - 1;
}

static void each_solver_matches_the_best_order(void **state)
{
  (void)state;
  uint64_t seed = 1;
  struct job_arrays jobs;
  for (int round = 0; round < 1500; round++) {
    draw(&jobs, &seed, random_between(&seed, 0, 6), 0, 5);
    ontime_problem *problem = &jobs.problem;
    vary_kind(problem, round);
    int64_t optimum = over_all_orders(problem, (1U << problem->count) - 1, problem->machines, 0);
    for (const struct solver *const *row = solvers; *row; row++)
      if (takes(*row, problem))
        assert_solves(*row, problem, round % 2, optimum);
  }
}

static int64_t optimum_of(const ontime_problem *problem, const char *algorithm)
{
  ontime_result result;
  assert_int_equal(ontime_solve(problem, &(ontime_options){.algorithm = algorithm}, &result),
                   ONTIME_OK);
  ontime_result_free(&result);
  return result.tardy;
}

/* Many jobs of few lengths need the whole window; lengths near 64 and 4,096 cross the borders of
   words and of blocks. */
static void tables_of_bits_match_lawler_moore(void **state)
{
  (void)state;
  static const int64_t shapes[][3] = {{MOST, 2, 5}, {60, 6, 7},    {40, 62, 66},
                                      {30, 1, 200}, {12, 1, 9000}, {10, 4094, 4098}};
  uint64_t seed = 2;
  struct job_arrays jobs;
  for (int round = 0; round < 900; round++) {
    const int64_t *shape = shapes[round % 6];
    draw(&jobs, &seed, random_between(&seed, 1, shape[0]), shape[1], shape[2]);
    int64_t optimum = optimum_of(&jobs.problem, "lawler-moore");
    assert_solves(&window_solver, &jobs.problem, true, optimum);
    assert_solves(&bitset_solver, &jobs.problem, true, optimum);
    assert_solves(&auto_solver, &jobs.problem, true, optimum);
  }
}

/* (m - 1)(m - 1) + 2m = m m + 1, and no fewer short jobs fill that time exactly. So the optimum
   takes close to the whole window. */
static void the_window_is_wide_enough_for_the_longest_exchange(void **state)
{
  (void)state;
  for (int64_t m = 3; m <= 70; m++) {
    struct job_arrays jobs;
    int64_t n = 0, due = m * m + 1;
    for (; n < 2 * m; n++) {
      jobs.length[n] = n < m ? m - 1 : m;
      jobs.due[n] = n < m ? due - 1 : due;
    }
    ontime_problem problem = {.count = n,
                              .length = jobs.length,
                              .due = jobs.due,
                              .weight = NULL,
                              .machines = 1,
                              .objective = ONTIME_TIME};
    assert_solves(&window_solver, &problem, true, m * (2 * m - 1) - due);
  }
}

/* Lengths 4, 6 and 5, all due at 10: the last alone gains 5, and the first two gain 10. Due at 8,
   the second alone is the optimum, and must survive. */
static void window_keeps_a_schedule_until_it_has_a_better_one(void **state)
{
  (void)state;
  const int64_t length[] = {4, 6, 5};
  for (int64_t date = 8; date <= 10; date += 2)
    for (int held = 0; held < 3; held++) {
      const int64_t due[] = {date, date, date};
      struct instance instance = {.count = 3,
                                  .length = length,
                                  .due = due,
                                  .weight = length,
                                  .machines = 1,
                                  .objective = ONTIME_TIME,
                                  .total = 15,
                                  .total_weight = 15,
                                  .pmax = 6};
      int32_t machine[3] = {0};
      machine[held] = 1;
      struct answer answer = {.machine = machine, .gain_bound = date, .is_subproblem = true};
      struct budget budget;
      budget_start(&budget, NULL);
      window_solver.solve(&instance, &budget, &answer);
      assert_true(answer.settled);
      assert_int_equal(answer.gain_bound, date == 8 ? 6 : 10);
      assert_memory_equal(machine, ((int32_t[]){date == 10, 1, 0}), sizeof machine);
    }
}

static void assert_true_bound(const ontime_problem *problem, const ontime_result *result,
                              ontime_stop stop, int64_t optimum)
{
  assert_valid(problem, result);
  assert_true(result->tardy_bound <= optimum && optimum <= result->tardy);
  assert_int_equal(result->stop, result->proof == ONTIME_PROOF_NONE ? stop : ONTIME_FINISHED);
  if (result->stop == ONTIME_FINISHED)
    assert_int_equal(result->tardy, optimum);
}

static void every_allocation_may_fail(void **state)
{
  (void)state;
  uint64_t seed = 3;
  struct job_arrays jobs;
  for (int round = 0; round < 40; round++) {
    draw(&jobs, &seed, 8, 2, 5);
    vary_kind(&jobs.problem, round);
    int64_t optimum = optimum_of(&jobs.problem, "exhaustive");
    for (const struct solver *const *row = solvers; *row; row++) {
      bool failed = takes(*row, &jobs.problem);
      for (long nth = 1; failed; nth++) {
        ontime_result result;
        fail_allocation(nth);
        ontime_status status = solve_with(*row, &jobs.problem, NULL, INFINITY, &result);
        failed = allocation_failed();
        assert_true(failed || (nth > 1 && result.stop == ONTIME_FINISHED));
        assert_int_equal(status, ONTIME_OK);
        assert_true_bound(&jobs.problem, &result, ONTIME_MEMORY_LIMIT, optimum);
        ontime_result_free(&result);
      }
    }
  }
}

static int cancel(void *context, const char *phase, double seconds)
{
  assert_non_null(phase);
  assert_true(seconds >= 0);
  return ++*(int *)context;
}

/* Loads are 0 or 3 modulo 4 and the bound is 2, so that no search ends early by meeting it. */
static void each_solver_stops_with_a_schedule_and_a_bound(void **state)
{
  (void)state;
  uint64_t seed = 4;
  struct job_arrays jobs;
  for (int64_t j = 0; j < MOST; j++) {
    jobs.length[j] = j < 2 ? 3 : 4 * random_between(&seed, 500, 2500);
    jobs.due[j] = j < 2 ? 3 : 1000002;
  }
  ontime_problem problem = {.count = MOST,
                            .length = jobs.length,
                            .due = jobs.due,
                            .weight = NULL,
                            .machines = 1,
                            .objective = ONTIME_TIME};
  int64_t optimum = optimum_of(&problem, "bitset");
  for (const struct solver *const *row = solvers; *row; row++) {
    if (!takes(*row, &problem))
      continue;
    int calls = 0;
    const ontime_options limits[] = {
        [ONTIME_TIME_LIMIT] = {.time_limit = 1e-9},
        [ONTIME_MEMORY_LIMIT] = {.memory_limit = 20000},
        [ONTIME_CANCELLED] = {.progress = cancel, .context = &calls},
    };
    for (ontime_stop stop = ONTIME_TIME_LIMIT; stop <= ONTIME_CANCELLED; stop++) {
      if (stop == ONTIME_MEMORY_LIMIT && *row == &exhaustive_solver)
        continue; /* it needs next to no memory, and would never end */
      ontime_result result;
      assert_int_equal(solve_with(*row, &problem, &limits[stop], INFINITY, &result), ONTIME_OK);
      assert_true_bound(&problem, &result, stop, optimum);
      assert_true(*row != &bitset_solver || result.stop == stop);
      if (stop != ONTIME_MEMORY_LIMIT)
        assert_true(result.tardy - result.tardy_bound < 10000);
      ontime_result_free(&result);
    }
    assert_in_range(calls, 0, 1);
  }
}

struct observations {
  int count;
  int64_t tardy, bound, optimum;
};

static void observe(void *context, int64_t tardy, int64_t bound)
{
  struct observations *seen = context;
  assert_in_range(seen->optimum, bound, tardy);
  assert_true(tardy <= seen->tardy && bound >= seen->bound);
  assert_true(tardy < seen->tardy || bound > seen->bound);
  *seen = (struct observations){
      .count = seen->count + 1, .tardy = tardy, .bound = bound, .optimum = seen->optimum};
}

static void an_observer_sees_the_value_and_the_bound_close_on_the_optimum(void **state)
{
  (void)state;
  uint64_t seed = 5;
  struct job_arrays jobs;
  int most_calls = 0;
  for (int round = 0; round < 300; round++) {
    draw(&jobs, &seed, random_between(&seed, 0, 10), 0, 30);
    vary_kind(&jobs.problem, round);
    struct observations seen = {.count = 0,
                                .tardy = INT64_MAX,
                                .bound = 0,
                                .optimum = optimum_of(&jobs.problem, "exhaustive")};
    ontime_result result;
    assert_int_equal(
        ontime_solve_observed(&jobs.problem, &(ontime_options){.context = &seen}, observe, &result),
        ONTIME_OK);
    assert_int_equal(seen.tardy, seen.optimum);
    assert_int_equal(seen.bound, seen.optimum);
    most_calls = seen.count > most_calls ? seen.count : most_calls;
    ontime_result_free(&result);
  }
  assert_true(most_calls >= 2);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_solver_matches_the_best_order),
      cmocka_unit_test(tables_of_bits_match_lawler_moore),
      cmocka_unit_test(the_window_is_wide_enough_for_the_longest_exchange),
      cmocka_unit_test(window_keeps_a_schedule_until_it_has_a_better_one),
      cmocka_unit_test(every_allocation_may_fail),
      cmocka_unit_test(each_solver_stops_with_a_schedule_and_a_bound),
      cmocka_unit_test(an_observer_sees_the_value_and_the_bound_close_on_the_optimum),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
