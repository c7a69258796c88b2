/* What `auto` chooses, and the portfolio by which it does. */
#include "base/random.h"
#include "search/solver/portfolio.h"
#include "tests/support/trial.h"
#include "tests/support/unit.h"

static void each_shape_gets_its_algorithm(void **state)
{
  (void)state;
  static const struct {
    const char *family;
    int64_t jobs, pmax;
    const char *algorithm;
    ontime_proof proof;
  } shapes[] = {{"uniform", 5000, 1000, "window", ONTIME_PROOF_CERTIFICATE},
                {"near-gcd", 5000, 200, "window", ONTIME_PROOF_CERTIFICATE},
                {"uniform", 5000, 100000000, "sparse", ONTIME_PROOF_CERTIFICATE},
                {"narrow", 1000, 100000, "sparse", ONTIME_PROOF_VERIFIED},
                {"avis", 500, 1, "sparse", ONTIME_PROOF_VERIFIED},
                {"subset-sum", 8, 1000000000000000, "sparse", ONTIME_PROOF_VERIFIED},
                {"subset-sum", 30, 1000000000000000, "sparse", ONTIME_PROOF_VERIFIED}};
  for (size_t k = 0; k < sizeof shapes / sizeof *shapes; k++) {
    ontime_result result = trial_run_family(&auto_solver, shapes[k].family, shapes[k].jobs,
                                            shapes[k].pmax, (ontime_options){0});
    assert_string_equal(result.algorithm, shapes[k].algorithm);
    assert_int_equal(result.proof, shapes[k].proof);
  }
}

static void no_answer_is_only_tested(void **state)
{
  (void)state;
  uint64_t seed = 1;
  for (int turn = 0; turn < 900; turn++) {
    ontime_objective objective = (ontime_objective)(turn % 3);
    ontime_problem problem = turn % 2 ? trial_draw(&seed, 100, 300, 1, objective)
                                      : trial_draw(&seed, 24, 1000000000000000, 1, objective);
    ontime_result result = trial_run(&auto_solver, &problem, (ontime_options){0});
    assert_in_range(result.proof, ONTIME_PROOF_VERIFIED, ONTIME_PROOF_CERTIFICATE);
    trial_free(&problem);
  }
}

/* Whole minutes in milliseconds, but for two jobs that are 7 and 11 longer. They add up to far more
   than the one due date, which is 30 past a minute, so the best load is 18 past that minute. */
static void two_odd_lengths_need_no_table(void **state)
{
  (void)state;
  enum { JOBS = 400, MINUTE = 60000, MINUTES = 100000 };
  int64_t length[JOBS], due[JOBS];
  uint64_t seed = 1;
  for (int j = 0; j < JOBS; j++) {
    length[j] = MINUTE * random_between(&seed, 1, 1440);
    due[j] = (int64_t)MINUTE * MINUTES + 30;
  }
  length[5] += 7;
  length[300] += 11;
  ontime_problem problem = {.count = JOBS,
                            .length = length,
                            .due = due,
                            .weight = NULL,
                            .machines = 1,
                            .objective = ONTIME_TIME};
  ontime_result result =
      trial_run(&auto_solver, &problem, (ontime_options){.memory_limit = 1 << 20});
  assert_int_equal(result.on_time, (int64_t)MINUTE * MINUTES + 18);
  assert_int_equal(result.proof, ONTIME_PROOF_CERTIFICATE);
  for (int j = 0; j < JOBS; j++) {
    length[j] = length[j] / MINUTE % 20 * 60 + 60 + length[j] % MINUTE;
    due[j] = 60 * 1000 + 30;
  }
  trial_fail_allocations(&auto_solver, &problem);
}

static void odd_lengths_match_the_oracle(void **state)
{
  (void)state;
  uint64_t seed = 2;
  for (int turn = 0; turn < 400; turn++) {
    ontime_problem problem = trial_draw(&seed, 80, 12, 1, ONTIME_TIME);
    int64_t *length = (int64_t *)problem.length, *due = (int64_t *)problem.due;
    for (int64_t j = 0; j < problem.count; j++) {
      length[j] =
          12 * length[j] + (random_between(&seed, 0, 15) ? 0 : random_between(&seed, 1, 11));
      due[j] = 12 * due[j] + random_between(&seed, 0, 11);
    }
    assert_int_equal(trial_optimum(&auto_solver, &problem),
                     trial_optimum(&bitset_solver, &problem));
    trial_free(&problem);
  }
}

/* Exhaustive search needs no memory, and would run for ever here. */
static void a_lack_of_memory_ends_the_call(void **state)
{
  (void)state;
  for (int verified = 0; verified < 2; verified++) {
    ontime_options options = {.verified = verified, .memory_limit = 1 << 16};
    assert_int_equal(trial_run_family(&auto_solver, "uniform", 200, 1000000000000, options).stop,
                     ONTIME_MEMORY_LIMIT);
  }
}

static void take_first_job(const struct instance *in, struct budget *budget, struct answer *answer)
{
  (void)in;
  answer->machine[0] = 1;
  while (!budget_spent(budget, 100000))
    ;
}

static void take_second_job(const struct instance *in, struct budget *budget, struct answer *answer)
{
  (void)in;
  assert_int_equal(answer->machine[0], 0);
  answer->machine[1] = 1;
  while (!budget_spent(budget, 100000))
    ;
}

static void a_portfolio_that_gives_up_keeps_the_best_schedule(void **state)
{
  (void)state;
  const int64_t length[] = {3, 2}, due[] = {4, 4};
  struct instance in = {.count = 2,
                        .length = length,
                        .due = due,
                        .weight = length,
                        .machines = 1,
                        .objective = ONTIME_TIME,
                        .total = 5,
                        .total_weight = 5,
                        .pmax = 3};
  struct strategy strategies[] = {{"first", take_first_job, .share = 1},
                                  {"second", take_second_job, .share = 1}};
  int32_t machine[2] = {0};
  struct answer answer = {.machine = machine, .gain_bound = 4, .is_subproblem = true};
  struct budget budget;
  budget_start(&budget, NULL);
  run_portfolio(strategies, 2, 1e7, &in, &budget, &answer);
  assert_false(answer.settled);
  assert_string_equal(answer.algorithm, "first");
  assert_memory_equal(machine, ((int32_t[]){1, 0}), sizeof machine);
  assert_int_equal(budget.stop, ONTIME_FINISHED);
  assert_int_equal(budget.used, 0);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_shape_gets_its_algorithm),
      cmocka_unit_test(no_answer_is_only_tested),
      cmocka_unit_test(two_odd_lengths_need_no_table),
      cmocka_unit_test(odd_lengths_match_the_oracle),
      cmocka_unit_test(a_lack_of_memory_ends_the_call),
      cmocka_unit_test(a_portfolio_that_gives_up_keeps_the_best_schedule)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
