/* One pass distributes the jobs into buckets that fit the cache, and a radix sort from the lowest digit
   finishes each. An item is one word: a key, above a job's number, above its length if that fits.
   Carrying the length saves fetching it afterwards, which would miss the cache for every job. */
#include "search/model/sort.h"

#include "base/tuning.h"
#include "trusted/base/gcd.h"
#include <string.h>

/* How a job becomes a bucket and an item. */
struct keys {
  const int64_t *length, *due;
  int64_t earliest;
  int bits;        /* of a due date, below those of the bucket */
  int dropped;     /* the lowest of those bits, which do not fit in an item */
  int shift;       /* the bits of an item below its key */
  int length_bits; /* 0 if the items carry no length */
};

static bool can_gain(int64_t length, int64_t due)
{
  return length > 0 && length <= due;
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
  if (value < low)
    return low;
  return value > high ? high : value;
}

static uint64_t lowest_bits(uint64_t value, int bits)
{
  return value & (((uint64_t)1 << bits) - 1);
}

static int32_t job_of(const struct keys *keys, uint64_t item)
{
  return (int32_t)(lowest_bits(item, keys->shift) >> keys->length_bits);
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
static uint64_t *radix_sort(const struct keys *keys, uint64_t *items, uint64_t *spare,
                            int64_t count, int bits, struct budget *budget)
{
  if (count <= SORT_INSERTION_ITEMS) {
    insertion_sort(items, count);
    return items;
  }
  int widest = clamp(width_of(count), 1, SORT_DIGIT_BITS);
  for (int passes = (bits + widest - 1) / widest, done = 0; passes > 0; passes--) {
    if (budget_spent(budget, SORT_PASS_WORK_PER_JOB * count))
      break;
    int digit = (bits - done + passes - 1) / passes;
    int shift = keys->shift + done;
    uint64_t mask = ((uint64_t)1 << digit) - 1;
    uint32_t next[1 << SORT_DIGIT_BITS];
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

static uint64_t item_of(const struct keys *keys, int64_t job, int dropped, int bits)
{
  uint64_t key = lowest_bits((uint64_t)(keys->due[job] - keys->earliest), bits) >> dropped;
  return key << keys->shift | (uint64_t)job << keys->length_bits |
         lowest_bits((uint64_t)keys->length[job], keys->length_bits);
}

/* Orders the jobs whose keys tie by the bits that the keys lack. */
static void sort_ties(const struct keys *keys, uint64_t *sorted, uint64_t *spare, int64_t count,
                      int32_t *order, struct budget *budget)
{
  for (int64_t from = 0, to = 0; from < count; from = to) {
    while (to < count && sorted[to] >> keys->shift == sorted[from] >> keys->shift)
      to++;
    if (to - from == 1)
      continue;
    for (int64_t i = from; i < to; i++)
      sorted[i] = item_of(keys, order[i], 0, keys->dropped);
    const uint64_t *tied = radix_sort(keys, sorted + from, spare, to - from, keys->dropped, budget);
    for (int64_t i = from; i < to; i++)
      order[i] = job_of(keys, tied[i - from]);
  }
}

/* The bucket's items are in out.due. Its due dates are at least `earliest`. */
static void sort_bucket(const struct keys *keys, struct instance_arrays out, int64_t count,
                        int64_t earliest, struct budget *budget)
{
  uint64_t *items = (uint64_t *)out.due;
  uint64_t *spare = (uint64_t *)out.length;
  uint64_t *sorted = radix_sort(keys, items, spare, count, keys->bits - keys->dropped, budget);
  for (int64_t i = 0; i < count; i++)
    out.order[i] = job_of(keys, sorted[i]);
  if (keys->dropped) {
    sort_ties(keys, sorted, sorted == items ? spare : items, count, out.order, budget);
    return;
  }
  for (int64_t i = 0, shift = keys->shift, length_bits = keys->length_bits; i < count; i++) {
    uint64_t item = sorted[i];
    out.due[i] = earliest + (int64_t)(item >> shift);
    out.length[i] = (int64_t)lowest_bits(item, (int)length_bits);
  }
}

/* Copies the listed entries. These reads miss the cache, and a loop this short overlaps many. */
static bool gather(const int64_t *from, const int32_t *order, int64_t n, int64_t *to,
                   struct budget *budget)
{
  for (int64_t k = 0; k < n; k++) {
    if (k % SORT_JOBS_PER_POLL == SORT_JOBS_PER_POLL - 1 &&
        budget_spent(budget, SORT_MOVE_WORK_PER_JOB * SORT_JOBS_PER_POLL))
      return false;
    to[k] = from[order[k]];
  }
  return true;
}

/* The buckets are told apart by the `top` highest bits of the due dates. */
static struct keys keys_for(const ontime_problem *problem, const struct job_summary *summary,
                            int top)
{
  int bits = width_of(summary->latest - summary->earliest) - top;
  int job_bits = width_of(problem->count);
  int length_bits = width_of(summary->pmax);
  length_bits = bits + job_bits + length_bits < 64 ? length_bits : 0;
  return (struct keys){.length = problem->length,
                       .due = problem->due,
                       .earliest = summary->earliest,
                       .bits = bits,
                       .dropped = clamp(bits + job_bits - 64, 0, 63),
                       .shift = job_bits + length_bits,
                       .length_bits = length_bits};
}

static bool sort_by_buckets(const ontime_problem *problem, const struct job_summary *summary,
                            struct instance_arrays out, struct budget *budget)
{
  const int64_t *length = problem->length, *due = problem->due, count = problem->count;
  int bits = width_of(summary->latest - summary->earliest);
  int top = clamp(width_of(summary->count) - SORT_BUCKET_BITS, 0,
                  bits < SORT_DIGIT_BITS ? bits : SORT_DIGIT_BITS);
  const struct keys keys = keys_for(problem, summary, top);
  uint64_t *items = (uint64_t *)out.due;
  uint32_t next[1 << SORT_DIGIT_BITS];
  memset(next, 0, sizeof *next << top);
  for (int64_t j = 0; j < count; j++)
    if (can_gain(length[j], due[j]))
      next[(due[j] - keys.earliest) >> keys.bits]++;
  accumulate(next, 1 << top);
  for (int64_t from = 0; from < count && !budget_spent(budget, 1); from += SORT_JOBS_PER_POLL) {
    int64_t to = from + SORT_JOBS_PER_POLL < count ? from + SORT_JOBS_PER_POLL : count;
    for (int64_t j = from; j < to; j++)
      if (can_gain(length[j], due[j]))
        items[next[(due[j] - keys.earliest) >> keys.bits]++] =
            item_of(&keys, j, keys.dropped, keys.bits);
    budget_spent(budget, SORT_MOVE_WORK_PER_JOB * (to - from));
  }
  for (int64_t b = 0, from = 0; from < summary->count && !budget_spent(budget, 1); from = next[b++])
    sort_bucket(&keys,
                (struct instance_arrays){
                    .order = out.order + from, .length = out.length + from, .due = out.due + from},
                next[b] - from, keys.earliest + (b << keys.bits), budget);
  return !budget_spent(budget, 1) &&
         (keys.length_bits || gather(length, out.order, summary->count, out.length, budget)) &&
         (!keys.dropped || gather(due, out.order, summary->count, out.due, budget));
}

static void copy_in_order(const ontime_problem *problem, struct instance_arrays out)
{
  for (int64_t j = 0, k = 0, count = problem->count; j < count; j++)
    if (can_gain(problem->length[j], problem->due[j])) {
      out.order[k] = (int32_t)j;
      out.length[k] = problem->length[j];
      out.due[k++] = problem->due[j];
    }
}

bool sort_jobs(const ontime_problem *problem, const struct job_summary *summary,
               struct instance_arrays out, struct budget *budget)
{
  if (summary->sorted)
    copy_in_order(problem, out);
  else if (!sort_by_buckets(problem, summary, out, budget))
    return false;
  return problem->objective != ONTIME_WEIGHT ||
         gather(problem->weight, out.order, summary->count, out.weight, budget);
}
