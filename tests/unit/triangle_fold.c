#include "base/random.h"
#include "tests/support/faults.h"
#include "tests/support/unit.h"

#include "ontime.h"

#include <string.h>

enum { ITEMS = 5, VARIABLES = (ITEMS + 1) * 127 * 5 };
static int64_t x[VARIABLES];

/* Two blocks of two variables, with one row each in A and B:
   x0 + 2 x1 <= 4,  x0 + 2 x1 - x2 + 3 x3 <= 5,  x0 - x1 <= 1,  and no bound on x2 + x3. */
static ontime_ilp example(void)
{
  static int64_t a[] = {1, 2, -1, 3}, b[] = {1, -1, 1, 1}, a_bound[] = {4, 5};
  static int64_t b_bound[] = {1, ONTIME_UNBOUNDED}, objective[] = {1, 10, 100, -1000};
  return (ontime_ilp){.blocks = 2,
                      .columns = 2,
                      .a_rows = 1,
                      .b_rows = 1,
                      .a = a,
                      .b = b,
                      .a_bound = a_bound,
                      .b_bound = b_bound,
                      .objective = objective,
                      .items = 0,
                      .job = NULL};
}

static void the_checker_follows_the_inequalities(void **state)
{
  (void)state;
  ontime_ilp ilp = example();
  for (int point = 0; point < 6 * 6 * 6 * 6; point++) {
    bool signs = true;
    int rest = point;
    for (int v = 0; v < 4; v++) {
      x[v] = rest % 6 - 1;
      signs &= x[v] >= 0;
      rest /= 6;
    }
    bool feasible =
        signs && x[0] + 2 * x[1] <= 4 && x[0] + 2 * x[1] - x[2] + 3 * x[3] <= 5 && x[0] - x[1] <= 1;
    int64_t value = -1;
    assert_int_equal(ontime_ilp_check(&ilp, x, &value), feasible ? ONTIME_OK : ONTIME_INVALID);
    assert_int_equal(value, feasible ? x[0] + 10 * x[1] + 100 * x[2] - 1000 * x[3] : -1);
  }
}

static void the_checker_refuses_what_it_cannot_add_up(void **state)
{
  (void)state;
  ontime_ilp ilp = example();
  const int64_t huge[][4] = {{0, 0, 0, INT64_MAX / 2},
                             {0, 0, INT64_MAX, 1},
                             {0, 0, INT64_MAX / 50, 0},
                             {INT64_MAX / 2, INT64_MAX / 2, 0, 0}};
  for (size_t i = 0; i < sizeof huge / sizeof *huge; i++)
    assert_int_equal(ontime_ilp_check(&ilp, huge[i], NULL), ONTIME_BAD_INPUT);
  assert_int_equal(ontime_ilp_check(&ilp, NULL, NULL), ONTIME_BAD_INPUT);
  assert_int_equal(ontime_ilp_decode(&ilp, x, (int32_t[ITEMS]){0}), ONTIME_BAD_INPUT);
  ilp.blocks = INT64_MAX;
  assert_int_equal(ontime_ilp_check(&ilp, x, NULL), ONTIME_BAD_INPUT);
}

/* Tries every choice, and returns the best value, or -1 if none is feasible. */
static int64_t best_choice(const ontime_ilp *ilp, int options)
{
  int64_t best = -1, value;
  for (int code = 0;; code++) {
    int32_t choice[ITEMS], decoded[ITEMS];
    int rest = code;
    for (int j = 0; j < ilp->items; j++) {
      choice[j] = rest % options;
      rest /= options;
    }
    if (rest > 0)
      return best;
    ontime_status status = ontime_ilp_encode(ilp, choice, x);
    assert_int_equal(ontime_ilp_decode(ilp, x, decoded), status);
    if (status == ONTIME_INVALID)
      continue;
    assert_int_equal(ontime_ilp_check(ilp, x, &value), ONTIME_OK);
    assert_memory_equal(decoded, choice, (size_t)ilp->items * sizeof *choice);
    best = value > best ? value : best;
  }
}

static void the_scheduling_program_has_the_optimum_of_exhaustive_search(void **state)
{
  (void)state;
  uint64_t seed = 1;
  for (int round = 0; round < 600; round++) {
    int64_t length[ITEMS], due[ITEMS], weight[ITEMS];
    for (int j = 0; j < ITEMS; j++) {
      length[j] = random_between(&seed, 0, 6);
      due[j] = random_between(&seed, -1, 9);
      weight[j] = random_between(&seed, 0, 9);
    }
    int32_t machines = 1 + round % 3;
    ontime_objective objective = machines > 1 ? ONTIME_TIME : (ontime_objective)(round / 3 % 3);
    ontime_problem problem = {.count = random_between(&seed, 0, ITEMS),
                              .length = length,
                              .due = due,
                              .weight = weight,
                              .machines = machines,
                              .objective = objective};
    ontime_ilp ilp;
    ontime_result result;
    assert_int_equal(ontime_ilp_from_jobs(&problem, NULL, &ilp), ONTIME_OK);
    assert_int_equal(ontime_solve(&problem, &(ontime_options){.algorithm = "exhaustive"}, &result),
                     ONTIME_OK);
    assert_int_equal(best_choice(&ilp, machines + 1), result.on_time);
    ontime_result_free(&result);
    ontime_ilp_free(&ilp);
  }
}

static void the_reduction_is_feasible_exactly_for_subset_sums(void **state)
{
  (void)state;
  uint64_t seed = 2;
  for (int round = 0; round < 300; round++) {
    int64_t numbers[ITEMS], count = round % (ITEMS + 1), target = random_between(&seed, 0, 30);
    uint64_t sums = 1;
    for (int j = 0; j < count; j++) {
      numbers[j] = random_between(&seed, 0, 12);
      sums |= sums << numbers[j];
    }
    ontime_ilp ilp;
    assert_int_equal(ontime_ilp_from_subset_sum(numbers, count, target, NULL, &ilp), ONTIME_OK);
    assert_int_equal(best_choice(&ilp, 2), sums >> target & 1 ? 0 : -1);
    memset(x, 0, sizeof x); /* feasible in the paper's program as printed */
    assert_int_equal(ontime_ilp_check(&ilp, x, NULL), ONTIME_INVALID);
    for (int64_t v = 0; v < ilp.a_rows * ilp.blocks * ilp.columns; v++) /* A_1 = A_2 = ... */
      assert_true(v / ilp.columns % ilp.blocks == 0 || ilp.a[v] == ilp.a[v - ilp.columns]);
    ontime_ilp_free(&ilp);
  }
}

static void the_largest_numbers_reduce_without_overflow(void **state)
{
  (void)state;
  const int64_t numbers[] = {ONTIME_MAX_VALUE - 3, 1, 2, 1};
  ontime_ilp ilp;
  assert_int_equal(ontime_ilp_from_subset_sum(numbers, 3, ONTIME_MAX_VALUE, NULL, &ilp), ONTIME_OK);
  assert_int_equal(ontime_ilp_encode(&ilp, (int32_t[]){1, 0, 1}, x), ONTIME_INVALID);
  assert_int_equal(ontime_ilp_encode(&ilp, (int32_t[]){1, 2, 1}, x), ONTIME_BAD_INPUT);
  assert_int_equal(ontime_ilp_encode(&ilp, (int32_t[]){1, 1, 1}, x), ONTIME_OK);
  for (int64_t v = 0; v < ilp.blocks * ilp.columns; v += 7) { /* no variable is left free */
    x[v] ^= 1;
    assert_int_equal(ontime_ilp_check(&ilp, x, NULL), ONTIME_INVALID);
    x[v] ^= 1;
  }
  ontime_ilp_free(&ilp);
  assert_int_equal(ontime_ilp_from_subset_sum(numbers, 4, 1, NULL, &ilp), ONTIME_BAD_INPUT);
}

static void bad_input_is_refused(void **state)
{
  (void)state;
  const int64_t fine[] = {1, 2}, negative[] = {1, -1}, large[] = {ONTIME_MAX_TOTAL, 1};
  const ontime_problem bad[] = {{2, negative, fine, NULL, 1, ONTIME_TIME},
                                {2, large, fine, NULL, 1, ONTIME_TIME},
                                {2, fine, NULL, NULL, 1, ONTIME_TIME},
                                {2, fine, fine, NULL, 1, ONTIME_WEIGHT},
                                {2, fine, fine, NULL, -1, ONTIME_TIME}};
  ontime_ilp ilp;
  for (size_t i = 0; i < sizeof bad / sizeof *bad; i++)
    assert_int_equal(ontime_ilp_from_jobs(&bad[i], NULL, &ilp), ONTIME_BAD_INPUT);
  assert_int_equal(ontime_ilp_from_subset_sum(negative, 2, 1, NULL, &ilp), ONTIME_BAD_INPUT);
  assert_int_equal(ontime_ilp_from_subset_sum(fine, 2, -1, NULL, &ilp), ONTIME_BAD_INPUT);
  ontime_problem wide = {.count = 2,
                         .length = fine,
                         .due = fine,
                         .weight = NULL,
                         .machines = INT32_MAX,
                         .objective = ONTIME_TIME};
  assert_int_equal(ontime_ilp_from_jobs(&wide, NULL, &ilp), ONTIME_STOPPED);
  ontime_problem good = {.count = 2,
                         .length = fine,
                         .due = fine,
                         .weight = NULL,
                         .machines = 2,
                         .objective = ONTIME_TIME};
  assert_int_equal(ontime_ilp_from_jobs(&good, NULL, &ilp), ONTIME_OK);
  assert_int_equal(ontime_ilp_encode(&ilp, (int32_t[]){0, 3}, x), ONTIME_BAD_INPUT);
  ontime_ilp_free(&ilp);
}

static void every_allocation_may_fail(void **state)
{
  (void)state;
  const int64_t numbers[] = {3, 5, 9};
  ontime_problem problem = {.count = 3, .length = numbers, .due = numbers};
  for (int from_jobs = 0; from_jobs <= 1; from_jobs++) {
    long nth = 0;
    for (bool failed = true; failed;) {
      ontime_ilp ilp;
      fail_allocation(++nth);
      ontime_status status = from_jobs ? ontime_ilp_from_jobs(&problem, NULL, &ilp)
                                       : ontime_ilp_from_subset_sum(numbers, 3, 14, NULL, &ilp);
      failed = allocation_failed();
      assert_int_equal(status, failed ? ONTIME_STOPPED : ONTIME_OK);
      ontime_ilp_free(&ilp);
    }
    assert_true(nth > 5);
  }
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_checker_follows_the_inequalities),
      cmocka_unit_test(the_checker_refuses_what_it_cannot_add_up),
      cmocka_unit_test(the_scheduling_program_has_the_optimum_of_exhaustive_search),
      cmocka_unit_test(the_reduction_is_feasible_exactly_for_subset_sums),
      cmocka_unit_test(the_largest_numbers_reduce_without_overflow),
      cmocka_unit_test(bad_input_is_refused),
      cmocka_unit_test(every_allocation_may_fail)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
