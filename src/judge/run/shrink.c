/* Removal of ever smaller pieces, after Zeller and Hildebrandt's "Simplifying and Isolating
   Failure-Inducing Input", and then steps that lower numbers. Scheduling faults tend to need due
   dates that are tight, so several steps move dates along with lengths. */
#include "judge/run/shrink.h"

#include <string.h>

struct shrinking {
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
static struct test_case *candidate(struct shrinking *search)
{
  test_case_copy(&search->next, search->best);
  return &search->next;
}

static bool try_candidate(struct shrinking *search)
{
  if (search->stopped || !test_case_valid(&search->next) || same(&search->next, search->best))
    return false;
  enum trial outcome = search->test(&search->next, search->context);
  search->stopped = outcome == TRIAL_STOP;
  if (outcome != TRIAL_FAILS)
    return false;
  test_case_copy(search->best, &search->next);
  return search->progress = true;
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

static bool try_removal(struct shrinking *search, int v, int64_t from, int64_t count, bool tighten)
{
  struct test_case *next = candidate(search);
  for (int64_t j = from; tighten && j < from + count; j++)
    advance_dates(next, next->vector[DUE].at[j], next->vector[LENGTH].at[j] / next->machines);
  cut(&next->vector[v], from, count);
  if (next->kind == KIND_JOBS)
    cut(&next->vector[DUE], from, count);
  if (next->kind == KIND_JOBS || next->kind == KIND_CONVOLUTION)
    cut(&next->vector[2], from, count);
  return try_candidate(search);
}

/* From both a and b, so that equal lengths stay equal. */
static bool try_paired_removal(struct shrinking *search, int64_t from, int64_t count)
{
  struct series *a = candidate(search)->vector, *b = a + 1, *d = a + 2;
  if (a->size != b->size || count == a->size)
    return false;
  cut(d, 2 * from - (from + count == a->size), 2 * count);
  cut(a, from, count);
  cut(b, from, count);
  return try_candidate(search);
}

/* Pieces halve down to 4 entries. Below that, every size is tried at every place: a choice, not a
   measurement, like the divisors of lower_numbers. */
static void remove_pieces(struct shrinking *search, int v)
{
  const struct series *vector = &search->best->vector[v];
  bool jobs = search->best->kind == KIND_JOBS;
  bool paired = search->best->kind == KIND_CONVOLUTION && v == 0;
  for (int64_t count = vector->size; count > 0; count = count > 4 ? count / 2 : count - 1)
    for (int64_t from = 0; from + count <= vector->size && !search->stopped;)
      if (!try_removal(search, v, from, count, false) &&
          !(jobs && try_removal(search, v, from, count, true)) &&
          !(paired && try_paired_removal(search, from, count)))
        from += count > 4 ? count : 1;
}

/* The ways to move entry i of vector v towards zero by `step`, which has the entry's sign. */
enum lowering { ALONE, WITH_EQUALS, WITH_LATER_DATES, LOWERINGS };

static bool try_lowering(struct shrinking *search, int v, int64_t i, int64_t step,
                         enum lowering way)
{
  struct test_case *next = candidate(search);
  struct series *vector = &next->vector[v];
  int64_t value = vector->at[i];
  for (int64_t k = 0; k < vector->size; k++)
    if (k == i || (way == WITH_EQUALS && vector->at[k] == value))
      vector->at[k] -= step;
  if (way == WITH_LATER_DATES)
    advance_dates(next, search->best->vector[DUE].at[i], step);
  return try_candidate(search);
}

static bool is_first_of_equals(const struct series *vector, int64_t i)
{
  for (int64_t k = 0; k < vector->size; k++)
    if (k != i && vector->at[k] == vector->at[i])
      return k > i;
  return false;
}

static void lower_entry(struct shrinking *search, int v, int64_t i, enum lowering way)
{
  const struct series *vector = &search->best->vector[v];
  if (vector->at[i] == 0 || (way == WITH_EQUALS && !is_first_of_equals(vector, i)))
    return;
  if (way == WITH_LATER_DATES && (search->best->kind != KIND_JOBS || v != LENGTH))
    return;
  if (try_lowering(search, v, i, vector->at[i], way))
    return;
  /* Straight to 1, 2 or 3, which saves most of the halving below. */
  for (int64_t small = 1; small <= 3 && small < vector->at[i] / 2; small++)
    if (try_lowering(search, v, i, vector->at[i] - small, way))
      return;
  for (int64_t step = vector->at[i] / 2; step != 0 && !search->stopped;)
    if (!try_lowering(search, v, i, step, way) || step / 2 == 0 || vector->at[i] / step < 2)
      step /= 2;
}

static void divide(struct shrinking *search, int vectors, int64_t divisor)
{
  do {
    struct test_case *next = candidate(search);
    for (int v = 0; v < vectors; v++)
      for (int64_t i = 0; i < next->vector[v].size; i++)
        next->vector[v].at[i] /= divisor;
  } while (try_candidate(search));
}

/* Sorting lowers nothing, so it does not count as progress. */
static void simplify_jobs(struct shrinking *search)
{
  if (search->best->vector[LENGTH].size > 1) {
    bool progress = search->progress;
    test_case_sort(candidate(search));
    try_candidate(search);
    search->progress = progress;
  }
  for (int32_t machines = 1; machines < search->best->machines && machines <= 64; machines++) {
    candidate(search)->machines = machines;
    try_candidate(search);
  }
}

/* Where a long vector cannot be shortened, most of its entries still do not matter. */
static void zero_pieces(struct shrinking *search, int v)
{
  int64_t size = search->best->vector[v].size;
  for (int64_t count = size; count > 2; count /= 2)
    for (int64_t from = 0; from + count <= size && !search->stopped; from += count) {
      memset(candidate(search)->vector[v].at + from, 0, (size_t)count * sizeof(int64_t));
      try_candidate(search);
    }
}

static void lower_numbers(struct shrinking *search)
{
  static const int64_t divisors[] = {1 << 16, 64, 10, 3, 2};
  for (size_t i = 0; i < sizeof divisors / sizeof *divisors; i++)
    divide(search, search->best->kind == KIND_JOBS ? WEIGHT : VECTORS, divisors[i]);
  for (int v = 0; v < VECTORS && search->best->kind == KIND_CONVOLUTION; v++)
    zero_pieces(search, v);
  for (int way = LOWERINGS - 1; way >= 0; way--)
    for (int v = 0; v < VECTORS; v++)
      for (int64_t i = 0; i < search->best->vector[v].size && !search->stopped; i++)
        lower_entry(search, v, i, (enum lowering)way);
}

void shrink(struct test_case *test_case, enum trial (*test)(const struct test_case *, void *),
            void *context)
{
  struct shrinking search = {test_case, .test = test, .context = context, .progress = true};
  while (search.progress && !search.stopped) {
    search.progress = false;
    if (test_case->kind == KIND_JOBS)
      simplify_jobs(&search);
    remove_pieces(&search, 0);
    if (test_case->kind == KIND_CONVOLUTION)
      remove_pieces(&search, 1);
    /* Numbers take far more trials than removals, so they wait until nothing can be removed. */
    if (!search.progress && test_case->kind < KIND_JOB_LIST)
      lower_numbers(&search);
  }
  test_case_free(&search.next);
}
