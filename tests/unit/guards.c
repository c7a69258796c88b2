/* Guards that no right solver and no ordinary input ever trips. */
#include "base/buffer.h"
#include "base/prefault.h"
#include "proved/base/capped.h"
#include "proved/ilp/scheduling/order.h"
#include "proved/model/check.h"
#include "tests/support/faults.h"
#include "tests/support/trial.h"
#include "tests/support/unit.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void each_condition_of_a_reduced_instance_is_tested(void **state)
{
  (void)state;
  /* Lengths, due dates, count, machines, total, total weight and pmax. Only the first is right. */
  static const int64_t cases[][9] = {
      {2, 3, 3, 4, 2, 1, 5, 5, 3},       {2, 3, 3, 4, 0, 1, 0, 0, 0}, {2, 3, 3, 4, 2, 0, 5, 5, 3},
      {2, 3, 3, 4, 1 << 30, 1, 5, 5, 3}, {2, 3, 3, 4, 2, 3, 5, 5, 3}, {2, 3, 3, 4, 2, 1, 6, 5, 3},
      {2, 3, 3, 4, 2, 1, 5, 4, 3},       {0, 3, 3, 3, 2, 1, 3, 3, 3}, {2, 3, 1, 4, 2, 1, 5, 5, 3},
      {2, 3, 4, 3, 2, 1, 5, 5, 3},       {2, 3, 3, 6, 2, 1, 5, 5, 3}, {3, 2, 3, 4, 2, 1, 5, 5, 2}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    const int64_t *c = cases[i];
    struct instance instance = {.count = c[4],
                                .length = c,
                                .due = c + 2,
                                .weight = c,
                                .machines = c[5],
                                .objective = ONTIME_TIME,
                                .total = c[6],
                                .total_weight = c[7],
                                .pmax = c[8]};
    assert_int_equal(instance_is_reduced(&instance), i == 0);
  }
}

static void the_checker_refuses_bad_numbers_and_missing_arrays(void **state)
{
  (void)state;
  int64_t good[] = {1}, bad[] = {-1}, start[] = {0};
  int32_t job[] = {0}, machine[] = {1};
  const struct jobs outside[] = {{good, good, bad, 1, 1}, {bad, good, good, 1, 1}};
  for (int i = 0; i < 2; i++)
    assert_int_equal(check_schedule(outside[i],
                                    (ontime_schedule){
                                        .count = 1, .job = job, .machine = machine, .start = start},
                                    (uint8_t[1]){0})
                         .flaw,
                     FLAW_NUMBERS);
  ontime_problem problem = {.count = 1, .length = good, .due = good};
  ontime_schedule missing[] = {
      {1, NULL, machine, start}, {1, job, NULL, start}, {1, job, machine, NULL}};
  ontime_result result;
  for (size_t i = 0; i < sizeof missing / sizeof *missing; i++)
    assert_int_equal(ontime_check(&problem, &missing[i], &result), ONTIME_BAD_INPUT);
  problem.due = (int64_t[]){0};
  assert_int_equal(
      ontime_check(&problem,
                   &(ontime_schedule){.count = 1, .job = job, .machine = machine, .start = start},
                   &result),
      ONTIME_INVALID);
  assert_string_equal(ontime_proof_name((ontime_proof)99), "none");
}

static void impossible_sizes_are_refused(void **state)
{
  (void)state;
  struct budget budget;
  budget_start(&budget, &(ontime_options){.memory_limit = SIZE_MAX});
  assert_null(budget_alloc(&budget, -1, 1));
  assert_null(budget_alloc(&budget, INT64_MAX, 4));
  assert_null(budget_alloc(&budget, INT64_MAX, 1));
  assert_int_equal(budget.stop, ONTIME_MEMORY_LIMIT);
  budget_start(&budget, &(ontime_options){.memory_limit = 1000});
  struct buffer buffer = {0};
  assert_false(buffer_renew(&buffer, INT64_MAX, 4, &budget));
  assert_false(buffer_reserve(&buffer, INT64_MAX, 1, &budget));
  assert_int_equal(budget.stop, ONTIME_MEMORY_LIMIT);
  assert_false(buffer_reserve(&buffer, 2000, 1, &budget));
  assert_null(buffer.items);
  fail_allocation(1);
  assert_false(buffer_renew(&buffer, 1, 1, NULL));
  assert_true(allocation_failed());
  assert_int_equal(capped_sum(MAX_TOTAL - 1, INT64_MAX), MAX_TOTAL);
}

static void prefaulting_changes_no_byte(void **state)
{
  (void)state;
  size_t size = 9 << 20;
  char *block = calloc(size, 1);
  assert_non_null(block);
  struct prefault prefault = {.blocks = {{block, size}}};
  prefault_start(&prefault);
  memset(block, 7, size / 2);
  prefault_finish(&prefault);
  assert_true(block[0] == 7 && block[size / 2 - 1] == 7 && !block[size / 2] && !block[size - 1]);
  free(block);
}

static void a_report_of_any_size_counts_without_overflow(void **state)
{
  (void)state;
  struct budget budget;
  budget_start(&budget, NULL);
  assert_false(budget_spent(&budget, INT64_MAX));
  assert_false(budget_spent(&budget, INT64_MAX));
  assert_true(budget.work > 0);
}

static void a_program_takes_its_jobs_only_in_due_date_order(void **state)
{
  (void)state;
  const int64_t due[] = {5, 3, 5};
  assert_true(is_in_due_order(due, (int32_t[]){1, 0, 2}, 3));
  assert_false(is_in_due_order(due, (int32_t[]){0, 1, 2}, 3));
  assert_false(is_in_due_order(due, (int32_t[]){1, 2, 0}, 3));
  assert_false(is_in_due_order(due, (int32_t[]){1, 0, 3}, 3));
  assert_false(is_in_due_order(due, (int32_t[]){-1, 0, 2}, 3));
}

/* Claims the optimum in the context, and puts each job on the machine that follows it. */
static void claim(const struct instance *instance, struct budget *budget, struct answer *answer)
{
  const int64_t *claimed = budget->options.context;
  for (int64_t j = 0; j < instance->count; j++)
    answer->machine[j] = (int32_t)claimed[1];
  answer_settle(answer, claimed[0]);
}

static void answers_out_of_range_are_withheld(void **state)
{
  (void)state;
  int64_t claims[][2] = {{-1, 0}, {6, 0}, {3, -1}, {3, 9}};
  const struct solver wild = {.name = "wild", .takes = TAKES_TIME, .solve = claim};
  ontime_problem problem = {.count = 2, .length = (int64_t[]){2, 3}, .due = (int64_t[]){3, 4}};
  for (size_t i = 0; i < sizeof claims / sizeof *claims; i++) {
    ontime_result result;
    ontime_options options = {.context = claims[i]};
    assert_int_equal(solve_with(&wild, &problem, &options, INFINITY, &result), ONTIME_FAULT);
    assert_int_equal(result.schedule.count, 0);
    ontime_result_free(&result);
  }
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_condition_of_a_reduced_instance_is_tested),
      cmocka_unit_test(the_checker_refuses_bad_numbers_and_missing_arrays),
      cmocka_unit_test(impossible_sizes_are_refused),
      cmocka_unit_test(prefaulting_changes_no_byte),
      cmocka_unit_test(a_report_of_any_size_counts_without_overflow),
      cmocka_unit_test(a_program_takes_its_jobs_only_in_due_date_order),
      cmocka_unit_test(answers_out_of_range_are_withheld)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
