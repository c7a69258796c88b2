/* The checker, the sort, the reduction and the grading of answers, on input that is wrong. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/random.h"
#include "proved/model/reduction.h"
#include "search/model/sort.h"
#include "tests/support/faults.h"
#include "tests/support/trial.h"
#include "tests/support/unit.h"

static const int64_t lengths[] = {4, 3, 6, 2, 5}, dates[] = {5, 8, 11, 11, 14};
static const ontime_problem shop = {.count = 5,
                                    .length = lengths,
                                    .due = dates,
                                    .weight = NULL,
                                    .machines = 1,
                                    .objective = ONTIME_TIME};

static void the_checker_names_each_flaw(void **state)
{
  (void)state;
  struct {
    int32_t job[2], machine[2];
    int64_t start[2], culprit;
    const char *error;
  } cases[] = {
      {{0, 0}, {1, 1}, {0, 4}, 0, "twice"},
      {{0, 5}, {1, 1}, {0, 4}, -1, "not exist"},
      {{-1, 1}, {1, 1}, {0, 4}, -1, "not exist"},
      {{0, 1}, {1, 2}, {0, 4}, 1, "machine"},
      {{0, 1}, {0, 1}, {0, 4}, 0, "machine"},
      {{0, 1}, {1, 1}, {-1, 4}, 0, "time 0"},
      {{0, 1}, {1, 1}, {0, 3}, 1, "ended"},
      {{0, 1}, {1, 1}, {0, 6}, 1, "due date"},
      {{0, 1}, {1, 1}, {0, INT64_MAX}, 1, "due date"},
      {{0, 1}, {1, 1}, {1, 5}, -1, NULL},
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    ontime_schedule schedule = {
        .count = 2, .job = cases[i].job, .machine = cases[i].machine, .start = cases[i].start};
    ontime_result result;
    assert_int_equal(ontime_check(&shop, &schedule, &result),
                     cases[i].error ? ONTIME_INVALID : ONTIME_OK);
    assert_int_equal(result.error_job, cases[i].culprit);
    if (cases[i].error)
      assert_non_null(strstr(result.error, cases[i].error));
    else
      assert_true(result.on_time == 7 && result.tardy == 13);
  }
}

static void checking_survives_bad_calls_and_no_memory(void **state)
{
  (void)state;
  ontime_result result;
  assert_int_equal(ontime_check(&shop, NULL, &result), ONTIME_BAD_INPUT);
  assert_int_equal(ontime_check(&shop, &(ontime_schedule){.count = 1}, &result), ONTIME_BAD_INPUT);
  assert_int_equal(ontime_check(NULL, &(ontime_schedule){0}, &result), ONTIME_BAD_INPUT);
  assert_int_equal(ontime_check(&shop, &(ontime_schedule){0}, NULL), ONTIME_BAD_INPUT);
  assert_int_equal(ontime_solve(&shop, NULL, &result), ONTIME_OK);
  fail_allocation(1);
  assert_int_equal(ontime_check(&shop, &result.schedule, &result), ONTIME_STOPPED);
  assert_true(allocation_failed());
  assert_int_equal(ontime_check(&shop, &result.schedule, &result), ONTIME_OK);
  assert_int_equal(result.tardy, 6);
  ontime_result_free(&result);
  ontime_result_free(NULL);
}

static void problems_outside_the_limits_are_refused(void **state)
{
  (void)state;
  const int64_t negative[] = {1, -1}, huge[] = {ONTIME_MAX_TOTAL, 1};
  const struct {
    ontime_problem problem;
    const char *error;
  } cases[] = {
      {{-1, lengths, dates, NULL, 1, ONTIME_TIME}, "number of jobs"},
      {{ONTIME_MAX_JOBS + 1, lengths, dates, NULL, 1, ONTIME_TIME}, "number of jobs"},
      {{2, lengths, dates, NULL, -1, ONTIME_TIME}, "machines"},
      {{2, lengths, dates, NULL, 1, (ontime_objective)3}, "objective"},
      {{2, NULL, dates, NULL, 1, ONTIME_TIME}, "missing"},
      {{2, lengths, NULL, NULL, 1, ONTIME_TIME}, "missing"},
      {{2, lengths, dates, NULL, 1, ONTIME_WEIGHT}, "no weights"},
      {{2, negative, dates, NULL, 1, ONTIME_TIME}, "length is negative"},
      {{2, huge, dates, NULL, 1, ONTIME_TIME}, "lengths add up"},
      {{2, lengths, dates, negative, 1, ONTIME_WEIGHT}, "weight is negative"},
      {{2, lengths, dates, huge, 1, ONTIME_WEIGHT}, "weights add up"},
  };
  ontime_result result;
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    assert_int_equal(ontime_solve(&cases[i].problem, NULL, &result), ONTIME_BAD_INPUT);
    assert_non_null(strstr(result.error, cases[i].error));
  }
  assert_int_equal(ontime_solve(&shop, NULL, NULL), ONTIME_BAD_INPUT);
  assert_int_equal(ontime_solve(&shop, &(ontime_options){.algorithm = "x"}, &result),
                   ONTIME_BAD_INPUT);
  assert_int_equal(ontime_solve(&shop, &(ontime_options){.time_limit = NAN}, &result),
                   ONTIME_BAD_INPUT);
  const ontime_problem others[] = {{5, lengths, dates, NULL, 2, ONTIME_TIME},
                                   {5, lengths, dates, NULL, 1, ONTIME_COUNT},
                                   {5, lengths, dates, NULL, 2, ONTIME_COUNT}};
  for (int i = 0; i < 3; i++)
    assert_int_equal(ontime_solve(&others[i], &(ontime_options){.algorithm = "window"}, &result),
                     ONTIME_UNSUPPORTED);
}

static void numbers_at_the_limits_are_exact(void **state)
{
  (void)state;
  const int64_t half = ONTIME_MAX_TOTAL / 2;
  const int64_t length[] = {half - 1, half, 1, 0}, due[] = {INT64_MAX, half, 1, INT64_MIN};
  ontime_result result;
  assert_int_equal(ontime_solve(&(ontime_problem){.count = 4,
                                                  .length = length,
                                                  .due = due,
                                                  .weight = NULL,
                                                  .machines = 0,
                                                  .objective = 0},
                                NULL, &result),
                   ONTIME_OK);
  assert_int_equal(result.tardy, 1);
  assert_int_equal(result.on_time, ONTIME_MAX_TOTAL - 1);
  ontime_result_free(&result);
}

static const int64_t *sort_keys;

static int by_due_date(const void *a, const void *b)
{
  int32_t i = *(const int32_t *)a, j = *(const int32_t *)b;
  if (sort_keys[i] == sort_keys[j])
    return i - j;
  return sort_keys[i] < sort_keys[j] ? -1 : 1;
}

/* Due dates of every width, in clusters that tie in their leading bits. */
static void the_sort_agrees_with_qsort(void **state)
{
  (void)state;
  enum { MOST = 600000 };
  static int64_t length[MOST], due[MOST];
  static int64_t sorted_length[MOST], sorted_due[MOST];
  static int32_t expected[MOST], order[MOST];
  uint64_t seed = 5;
  for (int round = 0; round < 248; round++) {
    int64_t count = round % 61 == 0 ? MOST : random_between(&seed, 1, 600), listed = 0;
    int64_t span = INT64_C(1) << (61 - round % 62), centre = 0;
    for (int32_t j = 0; j < count; j++) {
      if (round % 2 || random_between(&seed, 0, 99) == 0)
        centre = random_between(&seed, 0, span);
      length[j] = random_between(&seed, 0, round % 3 ? 3 : INT64_C(1) << round % 40);
      due[j] = centre + random_between(&seed, -2, 500);
      if (length[j] > 0 && length[j] <= due[j])
        expected[listed++] = j;
    }
    sort_keys = due;
    qsort(expected, (size_t)listed, sizeof *expected, by_due_date);
    struct budget budget;
    budget_start(&budget, NULL);
    const ontime_problem problem = {.count = count, .length = length, .due = due};
    struct job_summary summary = summarise_jobs(&problem);
    assert_int_equal(summary.count, listed);
    struct instance_arrays out = {.order = order, .length = sorted_length, .due = sorted_due};
    assert_true(sort_jobs(&problem, &summary, out, &budget));
    assert_memory_equal(order, expected, (size_t)listed * sizeof *order);
    for (int64_t k = 0; k < listed; k++)
      assert_true(sorted_length[k] == length[order[k]] && sorted_due[k] == due[order[k]]);
  }
}

static void the_reduction_checks_what_it_is_told(void **state)
{
  (void)state;
  const int64_t length[] = {4, 0, 2, 8, 6}, due[] = {99, 0, 5, 7, 9};
  const struct {
    int32_t job[4];
    int64_t count, divisor, p[4], d[4];
  } cases[] = {
      {{2, 4, 0}, 3, 2, {1, 3, 2}, {2, 4, 6}},           /* right */
      {{4, 2, 0}, 3, 2, {3, 1, 2}, {4, 2, 6}},           /* out of order */
      {{2, 4}, 2, 2, {1, 3}, {2, 4}},                    /* a job is missing */
      {{2, 4, 4}, 3, 2, {1, 3, 3}, {2, 4, 4}},           /* one is there twice */
      {{2, 3, 4, 0}, 4, 2, {1, 4, 3, 2}, {2, 4, 4, 10}}, /* one is hopeless */
      {{1, 2, 4, 0}, 4, 2, {0, 1, 3, 2}, {0, 2, 4, 6}},  /* one takes no time */
      {{2, 4, 0}, 3, 4, {1, 1, 1}, {1, 2, 3}},           /* no divisor */
      {{2, 4, 0}, 3, 0, {1, 3, 2}, {2, 4, 6}},           /* a divisor of 0 */
      {{2, 4, 0}, 3, 2, {1, 3, 2}, {2, 4, 5}},           /* the cap is too low */
      {{2, 4, 0}, 3, 2, {1, 3, 2}, {2, 3, 6}},           /* a due date is too early */
      {{2, 4, 0}, 3, 2, {2, 2, 2}, {2, 4, 6}},           /* other lengths */
      {{2, 4, 0}, 3, 2, {-1, 3, 2}, {2, 4, 6}},          /* a negative one */
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    struct jobs reduced = {.length = cases[i].p,
                           .due = cases[i].d,
                           .weight = cases[i].p,
                           .count = cases[i].count,
                           .machines = 1};
    struct reduction r = {.jobs = reduced,
                          .order = cases[i].job,
                          .divisor = cases[i].divisor,
                          .unit = cases[i].divisor};
    assert_int_equal(
        check_reduction(
            (struct jobs){
                .length = length, .due = due, .weight = length, .count = 5, .machines = 1},
            r, (uint8_t[5]){0}),
        i == 0 ? 20 : -1);
  }
}

static struct wrong_claim {
  int32_t machine[5];
  bool verified;
  int64_t value;
} claim;

static void make_claim(const struct instance *instance, struct budget *budget,
                       struct answer *answer)
{
  (void)budget;
  memcpy(answer->machine, claim.machine, (size_t)instance->count * sizeof *answer->machine);
  if (claim.value)
    answer_settle(answer, claim.value);
}

static void a_wrong_solver_gets_no_answer_out(void **state)
{
  (void)state;
  const struct solver liar = {.name = "liar", .takes = TAKES_TIME, .solve = make_claim};
  const struct wrong_claim lies[] = {
      {{1, 1, 1, 0, 0}, false, 13}, /* a job is late */
      {{1, 1, 0, 0, 0}, false, 14}, /* the schedule has another value */
      {{1, 1, 0, 2, 1}, false, 14}, /* no such machine */
      {{1, 1, 0, 0, 0}, false, 99}, /* more than everything */
      {{1, 1, 0, 0, 0}, false, 0},  /* no claim, and no limit */
      {{1, 1, 0, 0, 0}, true, 7},   /* not optimal, which a proved solver shows */
  };
  for (size_t i = 0; i < sizeof lies / sizeof *lies; i++) {
    claim = lies[i];
    ontime_result result;
    ontime_options options = {.verified = claim.verified};
    assert_int_equal(solve_with(&liar, &shop, &options, INFINITY, &result), ONTIME_FAULT);
    assert_true(result.schedule.count == 0 && result.proof == ONTIME_PROOF_NONE && result.error);
  }
}

/* Lengths 2 and 3, both due at 4, have the bound 4 and the optimum 3. */
static void the_proof_says_what_the_answer_rests_on(void **state)
{
  (void)state;
  const int64_t length[] = {2, 3}, due[] = {4, 4};
  const ontime_problem short_of_bound = {.count = 2,
                                         .length = length,
                                         .due = due,
                                         .weight = NULL,
                                         .machines = 1,
                                         .objective = ONTIME_TIME};
  const struct {
    const ontime_problem *problem;
    ontime_options options;
    const char *proof;
  } cases[] = {
      {&shop, {.algorithm = "near-linear"}, "certificate"},
      {&short_of_bound, {.algorithm = "near-linear"}, "tested"},
      {&short_of_bound, {.algorithm = "near-linear", .verified = true}, "verified"},
      {&short_of_bound, {.algorithm = "window"}, "verified"},
      {&short_of_bound, {.memory_limit = 1}, "none"},
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    ontime_result result;
    assert_int_equal(ontime_solve(cases[i].problem, &cases[i].options, &result), ONTIME_OK);
    assert_string_equal(ontime_proof_name(result.proof), cases[i].proof);
    ontime_result_free(&result);
  }
}

static int cancel_at_call(void *context, const char *phase, double seconds)
{
  (void)seconds;
  return strcmp(phase, "preparing") == 0 && --*(int *)context == 0;
}

static void a_stop_while_preparing_still_gives_a_schedule(void **state)
{
  (void)state;
  enum { COUNT = 600000 };
  static int64_t length[COUNT], due[COUNT];
  uint64_t seed = 6;
  for (int64_t j = 0; j < COUNT; j++) {
    length[j] = random_between(&seed, 1, 100);
    due[j] = random_between(&seed, 0, 20 * COUNT);
  }
  const ontime_problem problem = {.count = COUNT,
                                  .length = length,
                                  .due = due,
                                  .weight = NULL,
                                  .machines = 1,
                                  .objective = ONTIME_TIME};
  ontime_result best, result;
  assert_int_equal(ontime_solve(&problem, NULL, &best), ONTIME_OK);
  ontime_result_free(&best);
  for (int nth = 1; nth <= 4; nth++) {
    int calls = nth;
    ontime_options options = {.progress = cancel_at_call, .context = &calls};
    assert_int_equal(ontime_solve(&problem, &options, &result), ONTIME_OK);
    assert_int_equal(result.stop, ONTIME_CANCELLED);
    assert_true(result.schedule.count > 0);
    assert_true(result.tardy_bound <= best.tardy && best.tardy <= result.tardy);
    ontime_result_free(&result);
  }
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_checker_names_each_flaw),
      cmocka_unit_test(checking_survives_bad_calls_and_no_memory),
      cmocka_unit_test(problems_outside_the_limits_are_refused),
      cmocka_unit_test(numbers_at_the_limits_are_exact),
      cmocka_unit_test(the_sort_agrees_with_qsort),
      cmocka_unit_test(the_reduction_checks_what_it_is_told),
      cmocka_unit_test(a_wrong_solver_gets_no_answer_out),
      cmocka_unit_test(the_proof_says_what_the_answer_rests_on),
      cmocka_unit_test(a_stop_while_preparing_still_gives_a_schedule),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
