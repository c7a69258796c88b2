/* Shapes, the shrinker, and the texts in which test cases travel. */
#include "base/random.h"
#include "judge/cases/canonical.h"
#include "judge/cases/shape.h"
#include "judge/cases/spool_record.h"
#include "judge/run/shrink.h"
#include "tests/support/unit.h"

#include <string.h>

static void any_bytes_give_a_valid_instance_in_scope(void **state)
{
  (void)state;
  static const int64_t totals[] = {1, 50, 100000, ONTIME_MAX_TOTAL - 1, ONTIME_MAX_TOTAL};
  struct test_case test_case = {0};
  uint64_t seed = 3;
  for (int round = 0; round < 12000; round++) {
    uint8_t bytes[40];
    for (size_t i = 0; i < sizeof bytes; i++)
      bytes[i] = (uint8_t)(random_next(&seed) % 3 ? random_next(&seed) : -(random_next(&seed) % 2));
    struct choices choices = {.bytes = bytes, .left = (size_t)round % sizeof bytes, .state = seed};
    struct scope scope = {.machines = 1 + (round % 4 == 3),
                          .objective = (ontime_objective)(round % 4 % 3),
                          .jobs = round % 7 ? 1000 : 1 + round % 3,
                          .total = totals[round % 5],
                          .degenerate = round % 3};
    if (round % 11 == 0)
      draw_convolution(&choices, &test_case);
    else if (round % 11 == 1)
      draw_subset_sum(&choices, &test_case);
    else
      draw_jobs(&choices, &scope, &test_case);
    assert_true(test_case_valid(&test_case));
    assert_true(test_case.kind != KIND_JOBS || scope_holds(&scope, &test_case));
  }
  test_case_free(&test_case);
}

static int distinct_runs(const struct series *series)
{
  int runs = 0;
  for (int64_t j = 0; j < series->size; j++)
    runs += j == 0 || series->at[j] != series->at[j - 1];
  return runs;
}

static void the_awkward_shapes_are_common(void **state)
{
  (void)state;
  struct choices choices = {.state = 4};
  struct test_case jobs = {0};
  int short_jobs = 0, few_dates = 0, words = 0, limit = 0;
  for (int round = 0; round < 2000; round++) {
    draw_jobs(&choices,
              &(struct scope){.machines = 1,
                              .objective = ONTIME_TIME,
                              .jobs = 1000,
                              .total = ONTIME_MAX_TOTAL,
                              .degenerate = true},
              &jobs);
    test_case_sort(&jobs);
    int64_t count = jobs.vector->size, pmax = series_max(&jobs.vector[LENGTH]);
    short_jobs += count >= 200 && pmax >= 2 && pmax <= 5;
    few_dates += count >= 20 && distinct_runs(&jobs.vector[DUE]) <= 3;
    words += pmax >= 127 && pmax <= 131;
    limit += series_sum(&jobs.vector[LENGTH]) == ONTIME_MAX_TOTAL;
  }
  assert_true(short_jobs >= 20 && few_dates >= 100 && words >= 100 && limit >= 50);
  test_case_free(&jobs);
}

static enum trial has_long_and_late(const struct test_case *jobs, void *trials)
{
  ++*(int *)trials;
  return series_max(&jobs->vector[LENGTH]) >= 1234567 && series_max(&jobs->vector[DUE]) >= 77
             ? TRIAL_FAILS
             : TRIAL_PASSES;
}

static enum trial has_word(const struct test_case *input, void *context)
{
  (void)context;
  for (int64_t i = 1; i < input->vector->size; i++)
    if (input->vector->at[i - 1] == '%' && input->vector->at[i] == '\n')
      return TRIAL_FAILS;
  return TRIAL_PASSES;
}

static enum trial has_negative_skew(const struct test_case *vectors, void *context)
{
  (void)context;
  return vectors->vector[2].at[0] <= -5 ? TRIAL_FAILS : TRIAL_PASSES;
}

static void assert_text(const struct test_case *test_case, const char *expected)
{
  struct text text = {0};
  canonical_write(&text, test_case);
  assert_string_equal(text.at, expected);
  text_free(&text);
}

static void the_shrinker_reaches_the_least_instance(void **state)
{
  (void)state;
  struct test_case test_case = {0};
  int trials = 0;
  int64_t line;
  test_case_reset(&test_case, KIND_JOBS);
  test_case.machines = 9;
  for (int64_t j = 0; j < 500; j++)
    test_case_add_job(&test_case, j * 1000000007, j % 2 ? INT64_MAX : INT64_MIN, 0);
  shrink(&test_case, has_long_and_late, &trials);
  assert_text(&test_case, "# ontime jobs machines=1 objective=time\np d\n1234567 77\n");
  assert_true(trials < 1000);

  assert_null(canonical_read("# ontime job-list\nab%20c%25%0Ad%00e\n", &test_case, &line));
  shrink(&test_case, has_word, NULL);
  assert_text(&test_case, "# ontime job-list\n%25%0A\n");

  assert_null(canonical_read("# ontime convolution\n4 9\n7 -3\n-900 2 8\n", &test_case, &line));
  shrink(&test_case, has_negative_skew, NULL);
  assert_text(&test_case, "# ontime convolution\n0\n0\n-5\n");
  test_case_free(&test_case);
}

static void bad_text_is_refused_at_its_line(void **state)
{
  (void)state;
  static const struct {
    const char *text;
    int64_t line;
  } cases[] = {{"# ontime job\n", 1},
               {"# ontime jobs machines=0\n", 1},
               {"# ontime jobs objective=speed\n", 1},
               {"# note\n\n1 2\n", 3},
               {"p d\n1\n", 2},
               {"p d\n1 2\n1 2 3\n", 3},
               {"p d\n1 9223372036854775808\n", 2},
               {"p d\n-1 2\n", 1},
               {"# ontime convolution\n1\n1\n1\n1\n", 5},
               {"# ontime subset-sum\n1 x\n", 2},
               {"# ontime spool\n%4\n", 2}};
  struct test_case test_case = {0};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    int64_t line;
    assert_non_null(canonical_read(cases[i].text, &test_case, &line));
    assert_int_equal(line, cases[i].line);
  }
  test_case_free(&test_case);
}

static void a_record_is_read_whole_or_not_at_all(void **state)
{
  (void)state;
  const struct spool_record written = {4, {"type", NULL, "tab\t, end\n, slash\\n", "\\"}};
  struct text spool = {0};
  struct spool_record record;
  char line[100];
  spool_record_write(&spool, &written);
  size_t size = spool.size - 2;
  for (size_t at = 0; at < size; at++) {
    assert_false(spool_record_read(memcpy(line, spool.at + 1, size), at, &record));
    line[at] ^= 1;
    assert_false(spool_record_read(line, size, &record));
  }
  assert_true(spool_record_read(memcpy(line, spool.at + 1, size), size, &record));
  assert_int_equal(record.count, 4);
  assert_null(record.field[1]);
  assert_string_equal(record.field[2], written.field[2]);
  assert_string_equal(record.field[3], written.field[3]);
  text_free(&spool);
}

int main(void)
{
  const struct CMUnitTest tests[] = {cmocka_unit_test(any_bytes_give_a_valid_instance_in_scope),
                                     cmocka_unit_test(the_awkward_shapes_are_common),
                                     cmocka_unit_test(the_shrinker_reaches_the_least_instance),
                                     cmocka_unit_test(bad_text_is_refused_at_its_line),
                                     cmocka_unit_test(a_record_is_read_whole_or_not_at_all)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
