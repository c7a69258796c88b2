/* `near-linear`, and the fingerprints that it rests on. */
#include "base/random.h"
#include "proved/near_linear/fingerprint.h"
#include "tests/support/trial.h"
#include "tests/support/unit.h"

static uint64_t product(uint64_t a, uint64_t b)
{
  return (uint64_t)((unsigned __int128)a * b % FINGERPRINT_PRIME);
}

static void fingerprints_are_sums_of_powers(void **state)
{
  (void)state;
  enum { WORDS = 37 };
  uint64_t string[FINGERPRINT_SIZE(WORDS)] = {0}, bits[WORDS] = {0}, seed = 1;
  const uint64_t r = random_next(&seed) % FINGERPRINT_PRIME;
  assert_true(fingerprint_start(string, WORDS, r, NULL));
  for (int turn = 0; turn < 50; turn++) {
    int64_t k = random_between(&seed, 0, WORDS - 1);
    uint64_t fresh = random_next(&seed) & ~bits[k];
    fingerprint_insert(string, WORDS, k, fresh);
    bits[k] |= fresh;
  }
  uint64_t sum = 0, power = 1;
  for (int64_t x = 0; x < 64 * WORDS; x++) {
    assert_int_equal(fingerprint_before(string, WORDS, x), sum);
    assert_int_equal(fingerprint_shift(string, WORDS, x), power);
    assert_int_equal(fingerprint_difference(product(sum, power), sum, power), 0);
    sum = (sum + (bits[x / 64] >> x % 64 & 1) * power) % FINGERPRINT_PRIME;
    power = product(power, r);
  }
  assert_int_equal(fingerprint_before(string, WORDS, 64 * WORDS), sum);
}

static void it_matches_lawler_moore(void **state)
{
  (void)state;
  trial_agree(&near_linear_solver, &lawler_moore_solver, 500, 30, 130, 1, ONTIME_TIME);
  trial_agree(&near_linear_solver, &lawler_moore_solver, 40, 300, 300, 1, ONTIME_TIME);
  trial_agree(&near_linear_solver, &lawler_moore_solver, 100, 16, 30000, 1, ONTIME_TIME);
}

int main(void)
{
  const struct CMUnitTest tests[] = {cmocka_unit_test(fingerprints_are_sums_of_powers),
                                     cmocka_unit_test(it_matches_lawler_moore)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
