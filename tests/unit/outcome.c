/* The command's outcome for a list that lost digits, on values worked out by hand. */
#include "trusted/command/answer/outcome.h"
#include "tests/support/unit.h"

/* As read, only one job fits, and the optimum is 4. Whichever numbers were rounded, the easier list has
   the optimum that each test states. */
static int64_t length[] = {4, 6}, due[] = {8, 8}, weight[] = {4, 6};

static struct outcome solve_rounded(struct job_list *jobs, struct rounding rounding,
                                    ontime_objective objective, const char *algorithm)
{
  *jobs = (struct job_list){.count = 2,
                            .machines = 1,
                            .objective = objective,
                            .length = length,
                            .due = due,
                            .weight = weight,
                            .rounding = rounding};
  struct question question = {
      .jobs = jobs, .problem = job_list_problem(jobs), .options.algorithm = algorithm};
  return solve_list(&question);
}

static void expect_gap(struct outcome outcome, int64_t tardy_bound)
{
  assert_int_equal(outcome.status, OUTCOME_ROUNDED);
  assert_int_equal(outcome.result.proof, ONTIME_PROOF_NONE);
  assert_int_equal(outcome.result.tardy, 4);
  assert_int_equal(outcome.result.tardy_bound, tardy_bound);
  outcome_free(&outcome);
}

static void each_kind_of_rounding_alone_can_leave_a_gap(void **state)
{
  (void)state;
  struct job_list jobs;
  int64_t off[] = {1, 0};
  expect_gap(solve_rounded(&jobs, (struct rounding){.length = off}, ONTIME_TIME, NULL), 3);
  expect_gap(solve_rounded(&jobs, (struct rounding){.weight = off}, ONTIME_WEIGHT, NULL), 3);
  expect_gap(solve_rounded(&jobs, (struct rounding){.due = 2}, ONTIME_TIME, NULL), 0);
  expect_gap(solve_rounded(&jobs, (struct rounding){.due = DUE_NEVER}, ONTIME_TIME, NULL), 0);
}

/* The easier lengths 3 and 6 cost 3, and the easier lengths 4 and 5 cost 4. The quick bound is 1 for both,
   so `near-linear` calls each value `tested`. */
static void a_tested_bound_is_proved_before_it_is_reported_alone(void **state)
{
  (void)state;
  struct job_list jobs;
  struct rounding rounding = {.length = (int64_t[]){1, 0}};
  expect_gap(solve_rounded(&jobs, rounding, ONTIME_TIME, "near-linear"), 3);

  rounding.length = (int64_t[]){0, 1};
  struct outcome outcome = solve_rounded(&jobs, rounding, ONTIME_TIME, "near-linear");
  assert_int_equal(outcome.status, OUTCOME_OPTIMAL);
  assert_int_equal(outcome.result.proof, ONTIME_PROOF_TESTED);
  assert_int_equal(outcome.result.tardy_bound, 4);
  outcome_free(&outcome);
}

static void a_refused_problem_has_no_answer_and_a_fault_is_the_worst_exit(void **state)
{
  (void)state;
  struct job_list jobs;
  const struct outcome refused =
      solve_rounded(&jobs, (struct rounding){.due = 1}, ONTIME_TIME, "moore-hodgson");
  const struct outcome limit = {.status = OUTCOME_LIMIT};
  const struct outcome fault = {.status = OUTCOME_ERROR, .call = ONTIME_FAULT};
  struct exit_tally tally = {.files = 3};
  exit_tally_add(&tally, &refused);
  exit_tally_add(&tally, &limit);
  assert_int_equal(tally.worst, EXIT_USAGE);
  exit_tally_add(&tally, &fault);
  assert_int_equal(exit_tally_code(&tally), EXIT_FAILED);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_kind_of_rounding_alone_can_leave_a_gap),
      cmocka_unit_test(a_tested_bound_is_proved_before_it_is_reported_alone),
      cmocka_unit_test(a_refused_problem_has_no_answer_and_a_fault_is_the_worst_exit)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
