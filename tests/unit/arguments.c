/* The trusted entry points refuse every argument that would break a proved function's precondition. */
#include "ontime.h"
#include "tests/support/unit.h"
#include "trusted/entry/convolve.h"

static const ontime_problem two_jobs = {
    .count = 2, .length = (int64_t[]){2, 3}, .due = (int64_t[]){4, 4}};

static void a_missing_or_negative_schedule_is_refused(void **state)
{
  (void)state;
  ontime_result result;
  assert_int_equal(ontime_check(&two_jobs, &(ontime_schedule){.count = -1}, &result),
                   ONTIME_BAD_INPUT);
  assert_int_equal(ontime_check(&two_jobs, NULL, &result), ONTIME_BAD_INPUT);
  assert_string_equal(result.error, "the schedule is missing");
}

static void a_convolution_outside_its_limits_is_refused(void **state)
{
  (void)state;
  const int64_t one[] = {1};
  int64_t c[1];
  ontime_vectors vectors = {.a_count = 1, .b_count = 1, .a = one, .b = one};
  assert_int_equal(convolve_with_step(&vectors, NULL, 1, c, NULL), ONTIME_OK);
  assert_int_equal(convolve_with_step(&vectors, NULL, -1, c, NULL), ONTIME_BAD_INPUT);
  assert_int_equal(convolve_with_step(&vectors, NULL, ONTIME_MAX_JOBS + 1, c, NULL),
                   ONTIME_BAD_INPUT);
  assert_int_equal(ontime_convolve(&vectors, &(ontime_options){.time_limit = -1}, c, NULL),
                   ONTIME_BAD_INPUT);
  vectors.b_count = ONTIME_MAX_JOBS + 1;
  assert_int_equal(ontime_convolve(&vectors, NULL, c, NULL), ONTIME_BAD_INPUT);
}

static void a_program_needs_a_place_and_numbers_within_their_limits(void **state)
{
  (void)state;
  const int64_t numbers[] = {3};
  ontime_ilp ilp;
  assert_int_equal(ontime_ilp_from_jobs(&two_jobs, NULL, NULL), ONTIME_BAD_INPUT);
  assert_int_equal(ontime_ilp_from_subset_sum(numbers, 1, 3, NULL, NULL), ONTIME_BAD_INPUT);
  assert_int_equal(ontime_ilp_from_subset_sum(numbers, -1, 3, NULL, &ilp), ONTIME_BAD_INPUT);
  assert_int_equal(ontime_ilp_from_subset_sum(numbers, ONTIME_MAX_JOBS + 1, 3, NULL, &ilp),
                   ONTIME_BAD_INPUT);
  assert_int_equal(ontime_ilp_from_subset_sum(NULL, 1, 3, NULL, &ilp), ONTIME_BAD_INPUT);
  assert_int_equal(ontime_ilp_from_subset_sum(numbers, 1, -1, NULL, &ilp), ONTIME_BAD_INPUT);
  assert_int_equal(ontime_ilp_from_subset_sum(numbers, 1, ONTIME_MAX_VALUE + 1, NULL, &ilp),
                   ONTIME_BAD_INPUT);
  ontime_ilp_free(NULL);
}

static void a_program_with_a_bad_shape_or_a_missing_array_is_not_checked(void **state)
{
  (void)state;
  ontime_ilp sound;
  assert_int_equal(ontime_ilp_from_jobs(&two_jobs, NULL, &sound), ONTIME_OK);
  int64_t x[2] = {0};
  int32_t choice[2] = {0};
  assert_int_equal(ontime_ilp_check(&sound, x, NULL), ONTIME_OK);

  enum { BROKEN = 10 };
  ontime_ilp broken[BROKEN];
  for (int i = 0; i < BROKEN; i++)
    broken[i] = sound;
  broken[0].blocks = -1;
  broken[1].columns = INT64_MAX;
  broken[2].blocks = 1 << 20;
  broken[2].columns = 1 << 20;
  broken[3].a_rows = -1;
  broken[4].b_rows = -1;
  broken[5].a = NULL;
  broken[6].a_bound = NULL;
  broken[7].b = NULL;
  broken[8].b_bound = NULL;
  broken[9].objective = NULL;
  for (int i = 0; i < BROKEN; i++) {
    assert_int_equal(ontime_ilp_check(&broken[i], x, NULL), ONTIME_BAD_INPUT);
    assert_int_equal(ontime_ilp_encode(&broken[i], choice, x), ONTIME_BAD_INPUT);
    assert_int_equal(ontime_ilp_decode(&broken[i], x, choice), ONTIME_BAD_INPUT);
  }
  assert_int_equal(ontime_ilp_check(NULL, x, NULL), ONTIME_BAD_INPUT);
  assert_int_equal(ontime_ilp_check(&sound, NULL, NULL), ONTIME_BAD_INPUT);
  assert_int_equal(ontime_ilp_encode(&sound, NULL, x), ONTIME_BAD_INPUT);
  ontime_ilp_free(&sound);

  /* With no variables, the matrices may be missing, and a row holds if its right side is not negative. */
  const ontime_ilp empty = {.blocks = 1, .a_rows = 1, .a_bound = (int64_t[]){0}};
  assert_int_equal(ontime_ilp_check(&empty, NULL, NULL), ONTIME_OK);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_missing_or_negative_schedule_is_refused),
      cmocka_unit_test(a_convolution_outside_its_limits_is_refused),
      cmocka_unit_test(a_program_needs_a_place_and_numbers_within_their_limits),
      cmocka_unit_test(a_program_with_a_bad_shape_or_a_missing_array_is_not_checked)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
