/* Removal of ever smaller pieces, after Zeller and Hildebrandt's "Simplifying and Isolating
   Failure-Inducing Input", and then steps that lower numbers. Scheduling faults tend to need due
   dates that are tight, so several steps move dates along with lengths. */
#include "judge/run/shrink.h"

#include <string.h>

struct shrinker {
  struct test_case *best, next;
  enum trial (*test)(const struct test_case *, void *);
  void *context;
  bool progress, stopped;
};

static bool same(const struct test_case *a, const struct test_case *b)
{
  for (int v = 0; v < VECTORS; v++)
    if (a->vector[v].size != b->vector[v].size ||
        memcmp(a->vector[v].at, b->vector[v].at, (size_t)a->vector[v].size * sizeof(int64_t)) != 0)
      return false;
  return a->machines == b->machines;
}

/* A fresh copy of the best, to change and then to try. */
static struct test_case *candidate(struct shrinker *shrinker)
{
  test_case_copy(&shrinker->next, shrinker->best);
  return &shrinker->next;
}

static bool try_candidate(struct shrinker *shrinker)
{
  if (shrinker->stopped || !test_case_valid(&shrinker->next) ||
      same(&shrinker->next, shrinker->best))
    return false;
  enum trial outcome = shrinker->test(&shrinker->next, shrinker->context);
  shrinker->stopped = outcome == TRIAL_STOP;
  if (outcome != TRIAL_FAILS)
    return false;
  test_case_copy(shrinker->best, &shrinker->next);
  shrinker->progress = true;
  return true;
}

static void cut(struct series *vector, int64_t from, int64_t count)
{
  if (from + count > vector->size)
    return;
  memmove(vector->at + from, vector->at + from + count,
          (size_t)(vector->size - from - count) * sizeof *vector->at);
  vector->size -= count;
}

/* Due dates from `date` on come earlier, but not before zero. */
static void advance_dates(struct test_case *jobs, int64_t date, int64_t by)
{
  struct series *due = &jobs->vector[DUE];
  for (int64_t j = 0; j < due->size; j++)
    if (due->at[j] >= date && due->at[j] > 0)
      due->at[j] = due->at[j] > by ? due->at[j] - by : 0;
}

static bool try_removal(struct shrinker *shrinker, int v, int64_t from, int64_t count, bool tighten)
{
  struct test_case *next = candidate(shrinker);
  for (int64_t j = from; tighten && j < from + count; j++)
    advance_dates(next, next->vector[DUE].at[j], next->vector[LENGTH].at[j] / next->machines);
  cut(&next->vector[v], from, count);
  if (next->kind == KIND_JOBS)
    cut(&next->vector[DUE], from, count);
  if (next->kind == KIND_JOBS || next->kind == KIND_CONVOLUTION)
    cut(&next->vector[2], from, count);
  return try_candidate(shrinker);
}

/* Cuts from both a and b, so that equal lengths stay equal. */
static bool try_paired_removal(struct shrinker *shrinker, int64_t from, int64_t count)
{
  struct series *a = candidate(shrinker)->vector, *b = a + 1, *d = a + 2;
  if (a->size != b->size || count == a->size)
    return false;
  cut(d, 2 * from - (from + count == a->size), 2 * count);
  cut(a, from, count);
  cut(b, from, count);
  return try_candidate(shrinker);
}

/* Pieces halve down to 4 entries. Below that, every size is tried at every place: a choice, not a
   measurement, like the divisors of lower_numbers. */
static void remove_pieces(struct shrinker *shrinker, int v)
{
  const struct series *vector = &shrinker->best->vector[v];
  bool jobs = shrinker->best->kind == KIND_JOBS;
  bool paired = shrinker->best->kind == KIND_CONVOLUTION && v == 0;
  for (int64_t count = vector->size; count > 0; count = count > 4 ? count / 2 : count - 1)
    for (int64_t from = 0; from + count <= vector->size && !shrinker->stopped;)
      if (!try_removal(shrinker, v, from, count, false) &&
          !(jobs && try_removal(shrinker, v, from, count, true)) &&
          !(paired && try_paired_removal(shrinker, from, count)))
        from += count > 4 ? count : 1;
}

/* The ways to move entry i of vector v towards zero by `step`, which has the entry's sign. */
enum lowering { ALONE, WITH_EQUALS, WITH_LATER_DATES, LOWERINGS };

static bool try_lowering(struct shrinker *shrinker, int v, int64_t i, int64_t step,
                         enum lowering way)
{
  struct test_case *next = candidate(shrinker);
  struct series *vector = &next->vector[v];
  int64_t value = vector->at[i];
  for (int64_t k = 0; k < vector->size; k++)
    if (k == i || (way == WITH_EQUALS && vector->at[k] == value))
      vector->at[k] -= step;
  if (way == WITH_LATER_DATES)
    advance_dates(next, shrinker->best->vector[DUE].at[i], step);
  return try_candidate(shrinker);
}

static bool is_first_of_equals(const struct series *vector, int64_t i)
{
  for (int64_t k = 0; k < vector->size; k++)
    if (k != i && vector->at[k] == vector->at[i])
      return k > i;
  return false;
}

static void lower_entry(struct shrinker *shrinker, int v, int64_t i, enum lowering way)
{
  const struct series *vector = &shrinker->best->vector[v];
  if (vector->at[i] == 0 || (way == WITH_EQUALS && !is_first_of_equals(vector, i)))
    return;
  if (way == WITH_LATER_DATES && (shrinker->best->kind != KIND_JOBS || v != LENGTH))
    return;
  if (try_lowering(shrinker, v, i, vector->at[i], way))
    return;
  /* Going straight to 1, 2 or 3 saves most of the halving below. */
  for (int64_t small = 1; small <= 3 && small < vector->at[i] / 2; small++)
    if (try_lowering(shrinker, v, i, vector->at[i] - small, way))
      return;
  for (int64_t step = vector->at[i] / 2; step != 0 && !shrinker->stopped;)
    if (!try_lowering(shrinker, v, i, step, way) || step / 2 == 0 || vector->at[i] / step < 2)
      step /= 2;
}

static void divide(struct shrinker *shrinker, int vectors, int64_t divisor)
{
  do {
    struct test_case *next = candidate(shrinker);
    for (int v = 0; v < vectors; v++)
      for (int64_t i = 0; i < next->vector[v].size; i++)
        next->vector[v].at[i] /= divisor;
  } while (try_candidate(shrinker));
}

/* Sorting lowers nothing, so it does not count as progress. */
static void simplify_jobs(struct shrinker *shrinker)
{
  if (shrinker->best->vector[LENGTH].size > 1) {
    bool progress = shrinker->progress;
    test_case_sort(candidate(shrinker));
    try_candidate(shrinker);
    shrinker->progress = progress;
  }
  for (int32_t machines = 1; machines < shrinker->best->machines && machines <= 64; machines++) {
    candidate(shrinker)->machines = machines;
    try_candidate(shrinker);
  }
}

/* Where a long vector cannot be shortened, most of its entries still do not matter. */
static void zero_pieces(struct shrinker *shrinker, int v)
{
  int64_t size = shrinker->best->vector[v].size;
  for (int64_t count = size; count > 2; count /= 2)
    for (int64_t from = 0; from + count <= size && !shrinker->stopped; from += count) {
      memset(candidate(shrinker)->vector[v].at + from, 0, (size_t)count * sizeof(int64_t));
      try_candidate(shrinker);
    }
}

static void lower_numbers(struct shrinker *shrinker)
{
  static const int64_t divisors[] = {1 << 16, 64, 10, 3, 2};
  for (size_t i = 0; i < sizeof divisors / sizeof *divisors; i++)
    divide(shrinker, shrinker->best->kind == KIND_JOBS ? WEIGHT : VECTORS, divisors[i]);
  for (int v = 0; v < VECTORS && shrinker->best->kind == KIND_CONVOLUTION; v++)
    zero_pieces(shrinker, v);
  for (int way = LOWERINGS - 1; way >= 0; way--)
    for (int v = 0; v < VECTORS; v++)
      for (int64_t i = 0; i < shrinker->best->vector[v].size && !shrinker->stopped; i++)
        lower_entry(shrinker, v, i, (enum lowering)way);
}

void shrink(struct test_case *test_case, enum trial (*test)(const struct test_case *, void *),
            void *context)
{
  struct shrinker shrinker = {
      .best = test_case, .test = test, .context = context, .progress = true};
  while (shrinker.progress && !shrinker.stopped) {
    shrinker.progress = false;
    if (test_case->kind == KIND_JOBS)
      simplify_jobs(&shrinker);
    remove_pieces(&shrinker, 0);
    if (test_case->kind == KIND_CONVOLUTION)
      remove_pieces(&shrinker, 1);
    /* Numbers take far more trials than removals, so they wait until nothing can be removed. */
    if (!shrinker.progress && test_case->kind < KIND_JOB_LIST)
      lower_numbers(&shrinker);
  }
  test_case_free(&shrinker.next);
}
