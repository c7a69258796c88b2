/* Numbers in and out, against GMP's rationals and the C library. */
#include "proved/number/number.h"
#include "base/random.h"
#include "tests/support/unit.h"
#include "trusted/command/text/print.h"

#include <gmp.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static bool parse(const char *text, bool denoise, struct decimal *number)
{
  return parse_decimal(text, (int64_t)strlen(text), denoise, number);
}

static void rejects_what_is_no_number(void **state)
{
  (void)state;
  const char *texts[] = {"",    "-",   ".",  "+.",   "e5",  "1e",  "1e+",  "1.2.3",
                         "--1", "1 2", "1-", "0x10", "nan", "inf", "1e2.5"};
  struct decimal number;
  for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
    assert_false(parse(texts[i], true, &number));
}

static void rounds_noise_and_keeps_integers(void **state)
{
  (void)state;
  const struct {
    const char *text;
    struct decimal number;
  } cases[] = {{"2.2000000000000002", {22, .places = 1}},
               {"0.7999999999999999", {8, .places = 1}},
               {"4.000000000000000222e-01", {4, .places = 1}},
               {"4611686018427387903", {.digits = INT64_C(4611686018427387903)}},
               {"4611686018427387903.000", {.digits = INT64_C(4611686018427387903)}},
               {"9223372036854775807", {.digits = INT64_MAX}},
               {"-0.0", {0}},
               {"0e999999999999", {0}},
               {"1e-999999999999", {0, 18, .inexact = true}},
               {"-3.3333e-15", {3333, 18, .negative = true, .inexact = true}}};
  struct decimal number;
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    const struct decimal *expected = &cases[i].number;
    assert_true(parse(cases[i].text, true, &number));
    assert_int_equal(number.digits, expected->digits);
    assert_int_equal(number.places, expected->places);
    assert_int_equal(number.negative, expected->negative);
    assert_int_equal(number.inexact, expected->inexact);
    assert_false(number.huge);
  }
  assert_true(parse("12345678901234567890", true, &number) && number.huge);
  assert_true(parse("9223372036854775808", true, &number) && number.huge);
  assert_true(parse("1e999999999999", true, &number) && number.huge);
}

static void scale(mpz_t value, int64_t exponent)
{
  for (; exponent > 0; exponent--)
    mpz_mul_ui(value, value, 10);
}

static void agrees_with_exact_arithmetic(void **state)
{
  (void)state;
  uint64_t seed = 1;
  mpz_t exact, ours, step;
  mpz_inits(exact, ours, step, NULL);
  for (int run = 0; run < 20000; run++) {
    char digits[32], text[64];
    int64_t value = (int64_t)(random_next(&seed) >> random_between(&seed, 5, 63));
    int size = snprintf(digits, sizeof digits, "%" PRId64, value);
    int point = (int)random_between(&seed, 0, size), exponent = (int)random_between(&seed, -9, 9);
    snprintf(text, sizeof text, "%.*s.%se%d", point, digits, digits + point, exponent);
    struct decimal number;
    assert_true(parse(text, false, &number));
    /* Both in units of 10^-30. */
    mpz_set_si(exact, value);
    scale(exact, 30 + exponent - (size - point));
    mpz_set_si(step, 1);
    scale(step, 30 - number.places);
    mpz_mul_si(ours, step, number.huge ? INT64_MAX - 9 : number.digits);
    mpz_sub(exact, exact, ours);
    assert_int_equal(mpz_sgn(exact), number.inexact || number.huge);
    assert_true(number.huge || mpz_cmp(exact, step) < 0);
  }
  mpz_clears(exact, ours, step, NULL);
}

static void writes_integers_as_printf_does(void **state)
{
  (void)state;
  uint64_t seed = 2;
  char ours[NUMBER_SIZE], theirs[NUMBER_SIZE];
  for (int64_t run = 0; run < 200000; run++) {
    int64_t value = run;
    if (run == 20000)
      value = INT64_MIN;
    else if (run > 20000)
      value = (int64_t)random_next(&seed) >> random_between(&seed, 0, 63);
    int size = snprintf(theirs, sizeof theirs, "%" PRId64, value);
    assert_int_equal(put_integer(ours, value) - ours, size);
    assert_string_equal(ours, theirs);
  }
}

static void writes_decimals_clocks_and_dates(void **state)
{
  (void)state;
  char text[NUMBER_SIZE];
  put_decimal(text, -5, 100);
  assert_string_equal(text, "-0.05");
  put_decimal(text, 9000, 3600);
  assert_string_equal(text, "2.5");
  put_clock(text, 26 * 3600 + 300, 1);
  assert_string_equal(text, "26:05");
  put_clock(text, -615, 10);
  assert_string_equal(text, "-0:01:01.5");
  put_date(text, 951782400, -5, 10);
  assert_string_equal(text, "2000-02-28 23:59:59.5");
  put_date(text, 951782400, 86400 + 60, 1);
  assert_string_equal(text, "2000-03-01 00:01");
  put_date(text, 253402214400, 86400, 1);
  assert_string_equal(text, "9999-12-31 24:00");
  put_date(text, -62135596800, 0, 1);
  assert_string_equal(text, "0001-01-01 00:00");
  put_zone(text, -9000);
  assert_string_equal(text, "-02:30");
  put_decimal(text, 1, 3);
  assert_string_equal(text, "0.333333333333");
  put_clock(text, 1500000000000000001, 1000000000000000000);
  assert_string_equal(text, "0:00:01.500000000000000001");
}

int main(void)
{
  const struct CMUnitTest tests[] = {cmocka_unit_test(rejects_what_is_no_number),
                                     cmocka_unit_test(rounds_noise_and_keeps_integers),
                                     cmocka_unit_test(agrees_with_exact_arithmetic),
                                     cmocka_unit_test(writes_integers_as_printf_does),
                                     cmocka_unit_test(writes_decimals_clocks_and_dates)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
