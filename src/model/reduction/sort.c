/* One pass distributes the jobs into buckets that fit the cache, and a radix sort from the lowest digit
   finishes each. An item is a key above a job's number, in one word. */
#include "model/reduction/sort.h"

#include <string.h>

enum {
  JOB_BITS = 27,
  KEY_BITS = 64 - JOB_BITS,
  DIGIT_BITS = 11,     /* the counters of one digit take 8 KiB, and stay in the first-level cache */
  BUCKET_BITS = 13,    /* two arrays of 2^13 items stay in the second-level cache */
  FEW = 32,            /* items that insertion sorts faster; the usual figure, not measured */
  POLL_EVERY = 1 << 16 /* jobs, which take about a quarter of a millisecond */
};
_Static_assert(ONTIME_MAX_JOBS <= 1 << JOB_BITS, "an item holds any job's number");

static bool can_gain(int64_t length, int64_t due)
{
  return length > 0 && length <= due;
}

static int64_t gcd(int64_t a, int64_t b)
{
  return b ? gcd(b, a % b) : a;
}

struct job_summary summarise_jobs(const ontime_problem *problem)
{
  const int64_t *length = problem->length, *due = problem->due, count = problem->count;
  struct job_summary s = {.earliest = INT64_MAX, .sorted = true};
  for (int64_t j = 0; j < count; j++) {
    if (!can_gain(length[j], due[j]))
      continue;
    s.count++;
    s.total += length[j];
    s.sorted &= due[j] >= s.latest;
    s.pmax = length[j] > s.pmax ? length[j] : s.pmax;
    s.earliest = due[j] < s.earliest ? due[j] : s.earliest;
    s.latest = due[j] > s.latest ? due[j] : s.latest;
    if (s.divisor != 1)
      s.divisor = gcd(length[j], s.divisor);
  }
  s.divisor = s.divisor ? s.divisor : 1;
  return s;
}

static int width_of(int64_t value)
{
  return value ? 64 - __builtin_clzll((uint64_t)value) : 0;
}

static int clamp(int value, int low, int high)
{
  return value < low ? low : value > high ? high : value;
}

static int32_t job_of(uint64_t item)
{
  return (int32_t)(item & ((1 << JOB_BITS) - 1));
}

static void insertion_sort(uint64_t *items, int64_t count)
{
  for (int64_t i = 1; i < count; i++) {
    uint64_t item = items[i];
    int64_t at = i;
    for (; at > 0 && items[at - 1] > item; at--)
      items[at] = items[at - 1];
    items[at] = item;
  }
}

/* Turns the sizes of buckets into their first places. */
static void accumulate(uint32_t *buckets, int64_t count)
{
  uint32_t next = 0;
  for (int64_t b = 0; b < count; b++) {
    uint32_t size = buckets[b];
    buckets[b] = next;
    next += size;
  }
}

/* Sorts by the lowest `bits` of the keys. The result is in one of the two arrays. */
static uint64_t *radix_sort(uint64_t *items, uint64_t *spare, int64_t count, int bits,
                            struct budget *budget)
{
  if (count <= FEW) {
    insertion_sort(items, count);
    return items;
  }
  int widest = clamp(width_of(count), 1, DIGIT_BITS);
  for (int passes = (bits + widest - 1) / widest, done = 0; passes > 0; passes--) {
    if (budget_spent(budget, 2 * count))
      break;
    int digit = (bits - done + passes - 1) / passes, shift = JOB_BITS + done;
    uint64_t mask = ((uint64_t)1 << digit) - 1;
    uint32_t next[1 << DIGIT_BITS];
    memset(next, 0, sizeof *next << digit);
    for (int64_t i = 0; i < count; i++)
      next[items[i] >> shift & mask]++;
    accumulate(next, 1 << digit);
    for (int64_t i = 0; i < count; i++)
      spare[next[items[i] >> shift & mask]++] = items[i];
    uint64_t *sorted = spare;
    spare = items;
    items = sorted;
    done += digit;
  }
  return items;
}

/* How a due date becomes a bucket and a key. */
struct keys {
  const int64_t *due;
  int64_t earliest;
  int bits;    /* below those of the bucket */
  int dropped; /* the lowest of them, which do not fit in a key */
};

static uint64_t item_of(const struct keys *keys, int64_t job, int dropped, int bits)
{
  uint64_t key = (uint64_t)(keys->due[job] - keys->earliest) & (((uint64_t)1 << bits) - 1);
  return key >> dropped << JOB_BITS | (uint64_t)job;
}

static void sort_bucket(const struct keys *keys, uint64_t *items, uint64_t *spare, int64_t count,
                        int32_t *order, struct budget *budget)
{
  uint64_t *sorted = radix_sort(items, spare, count, keys->bits - keys->dropped, budget);
  for (int64_t i = 0; i < count; i++)
    order[i] = job_of(sorted[i]);
  if (!keys->dropped)
    return;
  uint64_t *other = sorted == items ? spare : items;
  for (int64_t from = 0, to = 0; from < count; from = to) {
    while (to < count && sorted[to] >> JOB_BITS == sorted[from] >> JOB_BITS)
      to++;
    if (to - from == 1)
      continue;
    for (int64_t i = from; i < to; i++)
      sorted[i] = item_of(keys, order[i], 0, keys->dropped);
    const uint64_t *tied = radix_sort(sorted + from, other, to - from, keys->dropped, budget);
    for (int64_t i = from; i < to; i++)
      order[i] = job_of(tied[i - from]);
  }
}

bool sort_jobs(const ontime_problem *problem, const struct job_summary *summary, int32_t *order,
               uint64_t *items, uint64_t *spare, struct budget *budget)
{
  const int64_t *length = problem->length, *due = problem->due, count = problem->count;
  if (summary->sorted) {
    for (int64_t j = 0; j < count; j++)
      if (can_gain(length[j], due[j]))
        *order++ = (int32_t)j;
    return true;
  }
  int bits = width_of(summary->latest - summary->earliest);
  int top = clamp(width_of(summary->count) - BUCKET_BITS, 0, bits < DIGIT_BITS ? bits : DIGIT_BITS);
  const struct keys keys = {due, summary->earliest, bits - top,
                            clamp(bits - top - KEY_BITS, 0, 64)};
  uint32_t next[1 << DIGIT_BITS];
  memset(next, 0, sizeof *next << top);
  for (int64_t j = 0; j < count; j++)
    if (can_gain(length[j], due[j]))
      next[(due[j] - keys.earliest) >> keys.bits]++;
  accumulate(next, 1 << top);
  for (int64_t from = 0; from < count && !budget_spent(budget, 1); from += POLL_EVERY) {
    int64_t to = from + POLL_EVERY < count ? from + POLL_EVERY : count;
    for (int64_t j = from; j < to; j++)
      if (can_gain(length[j], due[j]))
        items[next[(due[j] - keys.earliest) >> keys.bits]++] =
            item_of(&keys, j, keys.dropped, keys.bits);
    budget_spent(budget, 4 * (to - from));
  }
  for (int64_t b = 0, from = 0; b < 1 << top && !budget_spent(budget, 1); from = next[b++])
    sort_bucket(&keys, items + from, spare, next[b] - from, order + from, budget);
  return !budget_spent(budget, 1);
}
