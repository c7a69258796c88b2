/* The most on-time volume on one machine, in O(P log^2 P) time. Fischer and Wennmann, "Minimizing
   tardy processing time on a single machine in near-linear time".

   The set S of loads is a bit string. A job of length p adds the loads that S + p has and S lacks.
   The two sets are of one size, so they differ in twice that many places, of which at most p are
   lost to the due date: O(P) places over all jobs. Halving finds them, skipping each range in which
   the fingerprints agree. If they agree by chance, loads are missed; none is ever invented.

   Proved: only safety. */
#include "proved/near_linear/near_linear.h"

/* A range this short is quicker to compare word by word. */
enum { LEAF_WORDS = 32 };

struct shifted_job {
  int64_t length, due;
  uint64_t shift;
  int32_t entry; /* what it writes into first_job */
};

/*@ predicate fits(struct shifted_job job, integer words) = 0 < job.length <= job.due < 64 * words;
*/

/* The fingerprint of S less that of S + p, over the words before k. Where two of these are equal,
   the sets agree in between. */
/*@ requires string(s, words) && fits(job, words) && 0 <= k <= words;
    terminates \true;
    assigns \nothing;
*/
static uint64_t mismatch(const uint64_t *s, int64_t words, struct shifted_job job, int64_t k)
{
  return fingerprint_difference(fingerprint_before(s, words, 64 * k),
                                fingerprint_before(s, words, 64 * k - job.length), job.shift);
}

/* The loads in word k that the job adds. */
/*@ requires string(s, words) && fits(job, words) && job.length / 64 <= k < words;
    terminates \true;
    assigns \nothing;
*/
static inline uint64_t fresh_loads(const uint64_t *s, struct shifted_job job, int64_t k)
/*@ ghost (int64_t words) */
{
  const uint64_t *bits = s + FINGERPRINT_TABLE;
  int64_t source = k - job.length / 64;
  int64_t offset = job.length % 64;
  uint64_t moved = bits[source] << offset;
  if (offset > 0 && source > 0)
    moved |= bits[source - 1] >> (64 - offset);
  if (k == job.due / 64)
    moved &= UINT64_MAX >> (63 - job.due % 64);
  return moved & ~bits[k];
}

/*@ requires valid_set(loads) && 0 <= k < loads.words;
    terminates \true;
    assigns LOAD_SET(loads);
*/
static void insert(struct load_set loads, int64_t k, uint64_t fresh, int32_t value)
{
  fingerprint_insert(loads.string, loads.words, k, fresh);
  /*@ loop invariant 0 <= bit <= 64;
      loop assigns bit, loads.first_job[0 .. 64 * loads.words - 1];
      loop variant 64 - bit;
  */
  for (int64_t bit = 0; bit < 64; bit++)
    loads.first_job[64 * k + bit] = fresh >> bit & 1 ? value : loads.first_job[64 * k + bit];
}

/* Adds the job's loads in the words from `low` up to `high`, given the mismatch at both. It works
   downwards, so what it reads is as it was before the job. False if the budget ran out. */
/*@ requires valid_set(loads) && fits(job, loads.words);
    requires 0 <= low && job.length / 64 <= low <= high <= loads.words;
    terminates \true;
    decreases high - low;
    assigns LOAD_SET(loads);
*/
static bool add_range(struct load_set loads, struct shifted_job job, int64_t low, int64_t high,
                      uint64_t at_low, uint64_t at_high, struct budget *budget)
{
  if (at_low == at_high)
    return true;
  if (high - low > LEAF_WORDS) {
    int64_t middle = (low + high) / 2;
    uint64_t at_middle = mismatch(loads.string, loads.words, job, middle);
    return add_range(loads, job, middle, high, at_middle, at_high, budget) &&
           add_range(loads, job, low, middle, at_low, at_middle, budget);
  }
  /*@ loop invariant low - 1 <= k < high;
      loop assigns k, LOAD_SET(loads);
      loop variant k;
  */
  for (int64_t k = high - 1; k >= low; k--) {
    uint64_t fresh = fresh_loads(loads.string, job, k) /*@ ghost (loads.words) */;
    if (fresh)
      insert(loads, k, fresh, job.entry);
  }
  return !budget_spent(budget, 32 * LEAF_WORDS);
}

int64_t near_linear(struct jobs in, uint64_t r, struct load_set loads, struct budget *budget)
{
  const int64_t *p = in.length, *d = in.due;
  int64_t n = in.count;
  if (!fingerprint_start(loads.string, loads.words, r, budget))
    return -1;
  insert(loads, 0, 1, 1);
  /*@ loop invariant 0 <= j <= n;
      loop assigns j, LOAD_SET(loads);
      loop variant n - j;
  */
  for (int32_t j = 0; j < n; j++) {
    //@ assert 1 <= p[j] <= d[j] <= d[n - 1];
    struct shifted_job job = {.length = p[j],
                              .due = d[j],
                              .shift = fingerprint_shift(loads.string, loads.words, p[j]),
                              .entry = j + 2};
    int64_t low = p[j] / 64;
    int64_t high = d[j] / 64 + 1;
    //@ assert 0 <= 64 * low <= p[j] && 64 * (high - 1) <= d[j] < 64 * high;
    if (budget_spent(budget, 128) ||
        !add_range(loads, job, low, high, mismatch(loads.string, loads.words, job, low),
                   mismatch(loads.string, loads.words, job, high), budget))
      return -1;
  }
  int64_t best = d[n - 1];
  /*@ loop invariant 0 <= best <= d[n - 1];
      loop assigns best;
      loop variant best;
  */
  for (; best > 0 && !loads.first_job[best]; best--)
    if (budget_spent(budget, 1))
      return -1;
  return best;
}
