/* Jobs that must be on time, and busy machines: against enumeration, at limits, and in certificates. */
#include "judge/checks/constraints.h"
#include "base/random.h"
#include "judge/checks/certificates.h"
#include "tests/support/countdown.h"
#include "tests/support/faults.h"
#include "tests/support/trial.h"
#include "tests/support/unit.h"

#include <stdlib.h>

static void small_problems_agree_with_enumeration(void **state)
{
  (void)state;
  uint64_t seed = 1;
  struct test_case jobs = {0};
  for (int run = 0; run < 3000; run++) {
    int64_t step = run % 5 ? 1 : 4;
    test_case_reset(&jobs, KIND_JOBS);
    jobs.machines = 1 + run % 4;
    jobs.objective = (ontime_objective)(run % 3);
    for (int64_t count = random_between(&seed, 0, 7); count > 0; count--)
      test_case_add_job(&jobs, step * random_between(&seed, 0, 9),
                        step * random_between(&seed, -1, 20) + (run % 10 == 0 && count == 1),
                        random_between(&seed, 0, 30));
    struct judge judge = {0};
    if (!check_with_constraints(&judge, &jobs))
      fail_msg("run %d: %s", run, judge.verdict.detail);
  }
  test_case_free(&jobs);
}

enum { JOBS = 60 };

struct constrained_trial {
  ontime_problem problem;
  bool must[JOBS];
  ontime_constraints constraints;
};

static void draw_trial(struct constrained_trial *trial, int64_t jobs, int32_t machines)
{
  static const int64_t busy[] = {37, 0};
  struct recipe recipe = default_recipe;
  recipe.jobs = jobs;
  recipe.machines = machines;
  recipe.tardiness = 0.4;
  trial->problem = trial_generate("uniform", recipe, ONTIME_WEIGHT);
  for (int64_t j = 0; j < jobs; j++)
    trial->must[j] = j % 6 == 0 && trial->problem.length[j] + busy[0] <= trial->problem.due[j];
  trial->constraints =
      (ontime_constraints){.must = trial->must, .busy_count = machines > 1 ? 2 : 1, .busy = busy};
}

/* Frees the answer. An answer at a limit still meets the constraints, and verifies with its bound. */
static void expect_sound(const struct constrained_trial *trial, ontime_status status,
                         ontime_result *result, char *certificate)
{
  ontime_verification found;
  if (status == ONTIME_OK) {
    assert_null(unmet_constraint(&trial->problem, trial->constraints, &result->schedule));
    assert_int_equal(result->stop == ONTIME_FINISHED, result->proof != ONTIME_PROOF_NONE);
    assert_int_equal(
        ontime_verify_constrained(&trial->problem, &trial->constraints, certificate, NULL, &found),
        ONTIME_OK);
    assert_int_equal(found.tardy_bound, result->tardy_bound);
  } else {
    assert_int_equal(status, ONTIME_STOPPED);
    assert_int_not_equal(result->stop, ONTIME_FINISHED);
  }
  ontime_result_free(result);
  free(certificate);
}

static void whichever_allocation_fails_the_answer_is_sound(void **state)
{
  (void)state;
  for (int32_t machines = 1; machines <= 2; machines++) {
    struct constrained_trial trial;
    draw_trial(&trial, 12, machines);
    for (long nth = 1, failed = true; failed; nth++) {
      ontime_result result;
      char *text;
      fail_allocation(nth);
      ontime_status status =
          ontime_solve_constrained(&trial.problem, &trial.constraints, NULL, &result, &text);
      failed = allocation_failed();
      assert_true(failed || result.proof != ONTIME_PROOF_NONE);
      expect_sound(&trial, status, &result, text);
    }
    trial_free(&trial.problem);
  }
}

static void a_cancelled_search_gives_a_schedule_that_meets_the_constraints(void **state)
{
  (void)state;
  struct constrained_trial trial;
  draw_trial(&trial, JOBS, 3);
  int polls = 1;
  ontime_options options = {.algorithm = "exhaustive", .progress = cancel_after, .context = &polls};
  ontime_result result;
  char *text;
  assert_int_equal(
      ontime_solve_constrained(&trial.problem, &trial.constraints, &options, &result, &text),
      ONTIME_OK);
  assert_int_equal(result.stop, ONTIME_CANCELLED);
  assert_true(result.schedule.count > JOBS / 2);
  expect_sound(&trial, ONTIME_OK, &result, text);
  trial_free(&trial.problem);
}

static void no_changed_number_verifies_a_false_claim(void **state)
{
  (void)state;
  uint64_t seed = 1;
  struct text changed = {0};
  for (int32_t machines = 1; machines <= 3; machines++) {
    struct constrained_trial trial;
    ontime_result result;
    char *text;
    draw_trial(&trial, 7, machines);
    assert_int_equal(
        ontime_solve_constrained(&trial.problem, &trial.constraints, NULL, &result, &text),
        ONTIME_OK);
    for (int run = 0; run < 1000; run++) {
      trial_change_a_number(text, &seed, &changed);
      assert_null(check_verifier(&changed));
    }
    expect_sound(&trial, ONTIME_OK, &result, text);
    trial_free(&trial.problem);
  }
  text_free(&changed);
}

static void constraints_outside_their_limits_are_refused(void **state)
{
  (void)state;
  const int64_t one[] = {1, 1}, negative[] = {-1}, far[] = {ONTIME_MAX_TOTAL};
  const ontime_problem problem = {.count = 1, .length = one, .due = one};
  const ontime_constraints bad[] = {{.busy_count = -1},
                                    {.busy_count = 1},
                                    {.busy_count = 2, .busy = one},
                                    {.busy_count = 1, .busy = negative},
                                    {.busy_count = 1, .busy = far}};
  assert_int_equal(ontime_find_conflict(&problem, NULL, &(ontime_options){.algorithm = "bitset"},
                                        &(bool){false}, &(ontime_stop){0}),
                   ONTIME_BAD_INPUT);
  for (size_t k = 0; k < sizeof bad / sizeof *bad; k++) {
    ontime_result result;
    ontime_verification found;
    ontime_stop stop;
    bool in_conflict;
    assert_int_equal(ontime_solve_constrained(&problem, &bad[k], NULL, &result, NULL),
                     ONTIME_BAD_INPUT);
    assert_int_equal(ontime_check_constrained(&problem, &bad[k], &result.schedule, &result),
                     ONTIME_BAD_INPUT);
    assert_int_equal(ontime_find_conflict(&problem, &bad[k], NULL, &in_conflict, &stop),
                     ONTIME_BAD_INPUT);
    assert_int_equal(ontime_verify_constrained(&problem, &bad[k], "x", NULL, &found),
                     ONTIME_BAD_INPUT);
  }
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(small_problems_agree_with_enumeration),
      cmocka_unit_test(whichever_allocation_fails_the_answer_is_sound),
      cmocka_unit_test(a_cancelled_search_gives_a_schedule_that_meets_the_constraints),
      cmocka_unit_test(no_changed_number_verifies_a_false_claim),
      cmocka_unit_test(constraints_outside_their_limits_are_refused)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
