/* What `auto` chooses, and the portfolio by which it does. */
#include "solve/portfolio.h"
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
                {"near-gcd", 5000, 200, "window", ONTIME_PROOF_VERIFIED},
                {"uniform", 5000, 100000000, "sparse", ONTIME_PROOF_CERTIFICATE},
                {"narrow", 1000, 100000, "sparse", ONTIME_PROOF_VERIFIED},
                {"avis", 500, 1, "sparse", ONTIME_PROOF_VERIFIED},
                {"subset-sum", 8, 1000000000000000, "exhaustive", ONTIME_PROOF_VERIFIED},
                {"subset-sum", 30, 1000000000000000, "sparse", ONTIME_PROOF_TESTED}};
  for (size_t k = 0; k < sizeof shapes / sizeof *shapes; k++) {
    ontime_result result = trial_run_family(&auto_solver, shapes[k].family, shapes[k].jobs,
                                            shapes[k].pmax, (ontime_options){0});
    assert_string_equal(result.algorithm, shapes[k].algorithm);
    assert_int_equal(result.proof, shapes[k].proof);
  }
}

static void no_answer_from_a_table_is_only_tested(void **state)
{
  (void)state;
  uint64_t seed = 1;
  for (int turn = 0; turn < 500; turn++) {
    ontime_problem problem = trial_draw(&seed, 100, 300, 1, ONTIME_TIME);
    ontime_result result = trial_run(&auto_solver, &problem, (ontime_options){0});
    assert_in_range(result.proof, ONTIME_PROOF_VERIFIED, ONTIME_PROOF_CERTIFICATE);
    trial_free(&problem);
  }
}

static void verified_ends_in_a_proved_solver(void **state)
{
  (void)state;
  ontime_result plain =
      trial_run_family(&auto_solver, "subset-sum", 18, 1000000000000000, (ontime_options){0});
  ontime_result proved = trial_run_family(&auto_solver, "subset-sum", 18, 1000000000000000,
                                          (ontime_options){.verified = true});
  assert_int_equal(proved.proof, ONTIME_PROOF_VERIFIED);
  assert_int_equal(proved.tardy, plain.tardy);
}

/* Exhaustive search needs no memory, and would run for ever here. */
static void a_lack_of_memory_ends_the_call(void **state)
{
  (void)state;
  for (int verified = 0; verified < 2; verified++) {
    ontime_options options = {.verified = verified, .memory_limit = 1 << 16};
    assert_int_equal(trial_run_family(&auto_solver, "near-gcd", 200, 1000000, options).stop,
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
  struct instance in = {2, length, due, length, 1, ONTIME_TIME, 5, 5, 3};
  struct strategy strategies[] = {{"first", take_first_job, .share = 1},
                                  {"second", take_second_job, .share = 1}};
  int32_t machine[2] = {0};
  struct answer answer = {.machine = machine, .ceiling = 4};
  struct budget budget;
  budget_start(&budget, NULL);
  run_portfolio(strategies, 2, false, 1e7, &in, &budget, &answer);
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
      cmocka_unit_test(no_answer_from_a_table_is_only_tested),
      cmocka_unit_test(verified_ends_in_a_proved_solver),
      cmocka_unit_test(a_lack_of_memory_ends_the_call),
      cmocka_unit_test(a_portfolio_that_gives_up_keeps_the_best_schedule)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
