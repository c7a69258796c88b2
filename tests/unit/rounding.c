/* The label of a list that lost digits, on values worked out by hand. */
#include "proved/rounding/rounding.h"
#include "tests/support/unit.h"

/* Only one of the two jobs fits by time 5, so the optimum is the lesser weight. */
static const int64_t LENGTH[] = {3, 3}, DUE[] = {5, 5}, WEIGHT[] = {4, 7};

static struct solved_jobs solved(const int64_t *length, const int64_t *due, const int64_t *weight,
                                 int64_t optimum, ontime_proof proof)
{
  return (struct solved_jobs){
      .jobs = {.length = length, .due = due, .weight = weight, .count = 2, .machines = 1},
      .tardy = optimum,
      .tardy_bound = optimum,
      .proof = proof};
}

static void expect(struct solved_jobs easier, int64_t tardy_bound, ontime_proof proof)
{
  struct rounded_label label =
      label_rounded_list(solved(LENGTH, DUE, WEIGHT, 4, ONTIME_PROOF_VERIFIED), easier);
  assert_int_equal(label.tardy_bound, tardy_bound);
  assert_int_equal(label.proof, proof);
}

static void values_that_meet_get_the_label_of_the_bound(void **state)
{
  (void)state;
  for (ontime_proof proof = ONTIME_PROOF_NONE; proof <= ONTIME_PROOF_CERTIFICATE; proof++)
    expect(solved(LENGTH, DUE, (int64_t[]){4, 6}, 4, proof), 4, proof);
}

static void a_gap_leaves_no_label_and_only_a_proved_bound(void **state)
{
  (void)state;
  expect(solved(LENGTH, DUE, (int64_t[]){3, 7}, 3, ONTIME_PROOF_CERTIFICATE), 3, ONTIME_PROOF_NONE);
  expect(solved(LENGTH, DUE, (int64_t[]){3, 7}, 3, ONTIME_PROOF_TESTED), 0, ONTIME_PROOF_NONE);
}

static void jobs_that_are_harder_in_any_way_give_no_bound(void **state)
{
  (void)state;
  const ontime_proof proof = ONTIME_PROOF_CERTIFICATE;
  expect(solved((int64_t[]){3, 4}, DUE, WEIGHT, 4, proof), 0, ONTIME_PROOF_NONE);
  expect(solved(LENGTH, (int64_t[]){5, 4}, WEIGHT, 4, proof), 0, ONTIME_PROOF_NONE);
  expect(solved(LENGTH, DUE, (int64_t[]){4, 8}, 4, proof), 0, ONTIME_PROOF_NONE);
}

static void another_number_of_jobs_or_machines_gives_no_bound(void **state)
{
  (void)state;
  struct solved_jobs other = solved(LENGTH, DUE, WEIGHT, 4, ONTIME_PROOF_CERTIFICATE);
  other.jobs.machines = 2;
  expect(other, 0, ONTIME_PROOF_NONE);
  other.jobs.machines = 1;
  other.jobs.count = 1;
  expect(other, 0, ONTIME_PROOF_NONE);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(values_that_meet_get_the_label_of_the_bound),
      cmocka_unit_test(a_gap_leaves_no_label_and_only_a_proved_bound),
      cmocka_unit_test(another_number_of_jobs_or_machines_gives_no_bound),
      cmocka_unit_test(jobs_that_are_harder_in_any_way_give_no_bound)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
