#include "trusted/entry/convolve.h"
#include "base/random.h"
#include "proved/conv/boolean.h"
#include "tests/support/countdown.h"
#include "tests/support/faults.h"
#include "tests/support/unit.h"

#include <limits.h>
#include <string.h>

enum { LONGEST = 3000, SHAPES = 6, ALGORITHMS = 3 };
static const char *const algorithms[ALGORITHMS] = {"quadratic", "grid", "auto"};
static int64_t a[LONGEST], b[LONGEST], d[2 * LONGEST], c[2 * LONGEST], expected[2 * LONGEST];

static void fill(int64_t *v, int64_t n, uint64_t *seed)
{
  int64_t shape = random_between(seed, 0, SHAPES - 1);
  for (int64_t i = 0; i < n; i++) {
    int64_t noise = random_between(seed, -n, n);
    const int64_t shapes[SHAPES] = {noise,
                                    noise % 2,
                                    i + noise / 16,
                                    -i,
                                    i % 8 ? noise : 4 * n,
                                    noise % 2 * (ONTIME_MAX_VALUE - i % 2)};
    v[i] = shapes[shape];
  }
}

/* Draws vectors, and works out their convolution pair by pair. */
static ontime_vectors draw(uint64_t *seed, int64_t shortest, int64_t longest)
{
  int64_t na = random_between(seed, shortest, longest),
          nb = random_between(seed, shortest, longest);
  fill(a, na, seed);
  fill(b, nb, seed);
  fill(d, na + nb - 1, seed);
  for (int64_t k = 0; k < na + nb - 1; k++)
    expected[k] = INT64_MIN;
  for (int64_t i = 0; i < na; i++)
    for (int64_t j = 0; j < nb; j++)
      if (a[i] > expected[i + j] && b[j] + d[i + j] > expected[i + j])
        expected[i + j] = a[i] < b[j] + d[i + j] ? a[i] : b[j] + d[i + j];
  return (ontime_vectors){.a_count = na, .b_count = nb, .a = a, .b = b, .d = d};
}

static void assert_convolves(ontime_vectors v, const char *algorithm, int64_t step)
{
  size_t bytes = (size_t)(v.a_count + v.b_count - 1) * sizeof *c;
  memset(c, 0x55, bytes);
  assert_int_equal(convolve_with_step(&v, &(ontime_options){.algorithm = algorithm}, step, c, NULL),
                   ONTIME_OK);
  assert_memory_equal(c, expected, bytes);
}

static void every_algorithm_matches_the_definition(void **state)
{
  (void)state;
  uint64_t seed = 1;
  for (int round = 0; round < 1500; round++) {
    int longest = 12;
    if (round % 50 == 0)
      longest = LONGEST;
    else if (round % 5 == 0)
      longest = 300;
    ontime_vectors v = draw(&seed, 1, longest);
    for (int i = 0; i < ALGORITHMS; i++)
      assert_convolves(v, algorithms[i], 0);
  }
}

static void any_grid_step_gives_the_same_answer(void **state)
{
  (void)state;
  uint64_t seed = 2;
  for (int round = 0; round < 400; round++) {
    ontime_vectors v = draw(&seed, 1, 90);
    assert_convolves(v, "grid", 1 + round % 13);
    assert_convolves(v, "auto", 1 + round % 13);
  }
}

/* These steps are long enough to be halved for the finer grids. */
static void finer_grids_give_the_same_answer(void **state)
{
  (void)state;
  uint64_t seed = 5;
  for (int round = 0; round < 12; round++)
    assert_convolves(draw(&seed, LONGEST / 2, LONGEST), "grid", 512 << round % 3);
}

static int cancel_in_grid(void *context, const char *phase, double seconds)
{
  (void)context;
  (void)seconds;
  return strcmp(phase, "convolving with grid") == 0;
}

/* Pruning fails on a comb: its tall teeth meet only at every eighth k, but raise every bound. */
static void auto_turns_to_grid_only_where_pruning_fails(void **state)
{
  (void)state;
  enum { N = 1 << 15 };
  static int64_t u[N], v[N], result[2 * N - 1];
  ontime_options options = {.progress = cancel_in_grid};
  uint64_t seed = 6;
  for (int64_t tooth = 0; tooth <= N; tooth += N) {
    for (int i = 0; i < N; i++) {
      u[i] = random_between(&seed, 0, N) + (i % 8 ? 0 : tooth);
      v[i] = random_between(&seed, 0, N) + (i % 8 ? 0 : tooth);
    }
    assert_int_equal(
        ontime_convolve(&(ontime_vectors){.a_count = N, .b_count = N, .a = u, .b = v, .d = NULL},
                        &options, result, NULL),
        tooth ? ONTIME_STOPPED : ONTIME_OK);
  }
}

/* A step of 1 makes pruning give up at once, so the allocations of both methods are reached. */
static void auto_survives_any_failed_allocation_on_long_vectors(void **state)
{
  (void)state;
  uint64_t seed = 7;
  ontime_vectors v = draw(&seed, 50, 60);
  long nth = 0;
  do {
    fail_allocation(++nth);
    assert_convolves(v, "auto", 1);
  } while (allocation_failed());
  assert_true(nth > 3); /* pruning alone allocates twice */
}

static void boolean_counters_do_not_carry(void **state)
{
  (void)state;
  enum { MOST = 2 * 0x10000 + 1 };
  static uint32_t rank[MOST];
  _Alignas(max_align_t) static uint8_t digits[BOOLEAN_DIGITS(2 * MOST)];
  for (int i = 0; i < MOST; i++)
    rank[i] = (uint32_t)i % 2;
  /* The middle counter reaches the number of ones. These lie on both sides of each width. */
  const int64_t ones[] = {1, 2, 0xff, 0x100, 0x101, 0xffff, 0x10000, 0x10001};
  for (size_t i = 0; i < sizeof ones / sizeof *ones; i++) {
    struct mask even = {.rank = rank, .from = 0, .to = 2 * ones[i] - 1, .limit = 1};
    struct counters counters = boolean_convolution(even, even, digits);
    for (int64_t k = -1; k <= 2 * even.to; k++)
      assert_int_equal(has_witness(counters, k), k % 2 == 0 && k < 2 * even.to);
  }
}

/* Cell (i, j) of M_6 says whether some i' + j' = 6 has a[i'] >= a[i] and b[j'] >= b[j]. */
static void figure_1_of_the_paper(void **state)
{
  (void)state;
  enum { N = 9 };
  static const int64_t row[N] = {5, 6, 4, 9, 1, 7, 3, 8, 2},
                       column[N] = {8, 4, 1, 2, 3, 7, 6, 5, 9};
  static const char *const matrix[N] = {"011111110", "011111110", "011111110",
                                        "001100000", "111111110", "011110000",
                                        "111111110", "001100000", "111111110"};
  _Alignas(max_align_t) uint8_t digits[BOOLEAN_DIGITS(2 * N)];
  for (int cell = 0; cell < N * N; cell++) {
    uint32_t u[N], v[N]; /* 0 for the entries in the mask */
    for (int i = 0; i < N; i++) {
      u[i] = row[i] < row[cell / N];
      v[i] = column[i] < column[cell % N];
    }
    struct counters counters =
        boolean_convolution((struct mask){.rank = u, .from = 0, .to = N, .limit = 1},
                            (struct mask){.rank = v, .from = 0, .to = N, .limit = 1}, digits);
    assert_int_equal(has_witness(counters, 6), matrix[cell / N][cell % N] == '1');
  }
  /* So c[6] is the best cell that holds a 1, whatever the skew. The figure's grid has step 3. */
  for (int64_t skew = -9; skew <= 9; skew++) {
    int64_t best = INT64_MIN, skews[2 * N - 1] = {[6] = skew};
    for (int cell = 0; cell < N * N; cell++) {
      int64_t x = row[cell / N], y = column[cell % N] + skew;
      if (matrix[cell / N][cell % N] == '1' && x > best && y > best)
        best = x < y ? x : y;
    }
    assert_int_equal(
        convolve_with_step(
            &(ontime_vectors){.a_count = N, .b_count = N, .a = row, .b = column, .d = skews},
            &(ontime_options){.algorithm = "grid"}, 3, c, NULL),
        ONTIME_OK);
    assert_int_equal(c[6], best);
  }
}

static void bad_input_is_refused(void **state)
{
  (void)state;
  int64_t fine[] = {1, 2, 3}, high[] = {1, 2, ONTIME_MAX_VALUE + 1}, low[] = {INT64_MIN, 0, 0};
  const ontime_vectors bad[] = {{0, 1, fine, fine, NULL},         {1, -1, fine, fine, NULL},
                                {INT64_MAX, 1, fine, fine, NULL}, {1, 1, NULL, fine, NULL},
                                {3, 1, high, fine, NULL},         {1, 1, fine, low, NULL},
                                {2, 2, fine, fine, high},         {2, 2, c + 2, fine, NULL}};
  for (size_t i = 0; i < sizeof bad / sizeof *bad; i++)
    assert_int_equal(ontime_convolve(&bad[i], NULL, c, NULL), ONTIME_BAD_INPUT);
  ontime_vectors good = {.a_count = 2, .b_count = 2, .a = fine, .b = fine, .d = NULL};
  assert_int_equal(ontime_convolve(NULL, NULL, c, NULL), ONTIME_BAD_INPUT);
  assert_int_equal(ontime_convolve(&good, NULL, NULL, NULL), ONTIME_BAD_INPUT);
  assert_int_equal(ontime_convolve(&good, &(ontime_options){.algorithm = "fft"}, c, NULL),
                   ONTIME_BAD_INPUT);
  assert_int_equal(ontime_convolve(&good, NULL, c, NULL), ONTIME_OK);
  assert_memory_equal(c, ((int64_t[]){1, 1, 2}), 3 * sizeof *c);
}

static void assert_stops(ontime_vectors v, ontime_options options, ontime_stop reason)
{
  ontime_stop stop;
  assert_int_equal(ontime_convolve(&v, &options, c, &stop), ONTIME_STOPPED);
  assert_int_equal(stop, reason);
}

static void limits_stop_every_algorithm(void **state)
{
  (void)state;
  uint64_t seed = 3;
  ontime_vectors v = draw(&seed, LONGEST, LONGEST);
  v.d = NULL;
  /* Tall entries that seldom meet leave `auto` little to prune, so it runs long enough to stop. */
  for (int64_t i = 0; i < LONGEST; i++) {
    a[i] = random_between(&seed, 0, LONGEST) + (i % 8 ? 0 : 4 * LONGEST);
    b[i] = random_between(&seed, 0, LONGEST) + (i % 8 ? 0 : 4 * LONGEST);
  }
  for (int i = 0; i < ALGORITHMS; i++) {
    const char *name = algorithms[i];
    assert_stops(v, (ontime_options){.algorithm = name, .time_limit = 1e-9}, ONTIME_TIME_LIMIT);
    assert_stops(v, (ontime_options){.algorithm = name, .memory_limit = 999}, ONTIME_MEMORY_LIMIT);
    int left = INT_MAX;
    ontime_options counting = {.algorithm = name, .progress = cancel_after, .context = &left};
    assert_int_equal(ontime_convolve(&v, &counting, c, NULL), ONTIME_OK);
    assert_true(left < INT_MAX);
    for (int polls = 1; polls <= 4 && polls <= INT_MAX - left; polls++)
      assert_stops(
          v,
          (ontime_options){.algorithm = name, .progress = cancel_after, .context = &(int){polls}},
          ONTIME_CANCELLED);
  }
}

static void every_allocation_may_fail(void **state)
{
  (void)state;
  uint64_t seed = 4;
  ontime_vectors v = draw(&seed, 50, 60);
  v.d = NULL;
  for (int i = 0; i < ALGORITHMS; i++) {
    long nth = 0;
    for (bool failed = true; failed;) {
      ontime_stop stop;
      fail_allocation(++nth);
      ontime_status status =
          ontime_convolve(&v, &(ontime_options){.algorithm = algorithms[i]}, c, &stop);
      failed = allocation_failed();
      assert_int_equal(status, failed ? ONTIME_STOPPED : ONTIME_OK);
      assert_int_equal(stop, failed ? ONTIME_MEMORY_LIMIT : ONTIME_FINISHED);
    }
    assert_true(nth > 1);
  }
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_algorithm_matches_the_definition),
      cmocka_unit_test(any_grid_step_gives_the_same_answer),
      cmocka_unit_test(finer_grids_give_the_same_answer),
      cmocka_unit_test(auto_turns_to_grid_only_where_pruning_fails),
      cmocka_unit_test(auto_survives_any_failed_allocation_on_long_vectors),
      cmocka_unit_test(boolean_counters_do_not_carry),
      cmocka_unit_test(figure_1_of_the_paper),
      cmocka_unit_test(bad_input_is_refused),
      cmocka_unit_test(limits_stop_every_algorithm),
      cmocka_unit_test(every_allocation_may_fail)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
