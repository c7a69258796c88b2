/* Records the job that first adds each number to a set, which is all that a traceback needs.

   Proved: only safety. The checker judges the schedule. */
#include "proved/bits/bits.h"

#include "proved/base/kernel.h"

/* Words that are tested at a time: eight AVX-512 vectors. Chosen, not measured. */
#define BLOCK 64

/*@ requires 0 <= s < 64;
    assigns \nothing;
*/
static inline uint64_t missing(uint64_t word, uint64_t hi, uint64_t lo, int64_t s)
{
  return (lo >> s | hi << 1 << (63 - s)) & ~word;
}

/* Most blocks of words gain nothing, which a loop without branches finds out quickly. */
/*@ requires 0 <= s < 64 && \valid_read(to + (0 .. BLOCK - 1)) && \valid_read(from + (0 .. BLOCK));
    assigns \nothing;
*/
VECTORISED static uint64_t block_gains(const uint64_t *to, const uint64_t *from, int64_t s)
{
  uint64_t any = 0;
  /*@ loop invariant 0 <= i <= BLOCK;
      loop assigns i, any;
      loop variant BLOCK - i;
  */
  for (int64_t i = 0; i < BLOCK; i++)
    any |= missing(to[i], from[i + 1], from[i], s);
  return any;
}

/*@ assigns \nothing;
    ensures 0 <= \result < 64;
*/
static inline int64_t index_of_bit(uint64_t one)
{
  int64_t low = (one & 0xaaaaaaaaaaaaaaaa) != 0;
  low += 2 * ((one & 0xcccccccccccccccc) != 0) + 4 * ((one & 0xf0f0f0f0f0f0f0f0) != 0);
  int64_t high = (one & 0xff00ff00ff00ff00) != 0;
  high += 2 * ((one & 0xffff0000ffff0000) != 0) + 4 * ((one & 0xffffffff00000000) != 0);
  return low + 8 * high;
}

/*@ requires 0 <= base <= MAX_TOTAL && end <= top && \valid(first_job + (0 .. top));
    assigns first_job[0 .. top];
*/
static void record_word(uint64_t fresh, int64_t base, int64_t end, uint32_t job,
                        uint32_t *first_job)
/*@ ghost (int64_t top) */
{
  /*@ loop invariant 0 <= k <= 64;
      loop assigns k, fresh, first_job[0 .. top];
      loop variant 64 - k;
  */
  for (int64_t k = 0; k < 64 && fresh != 0; k++) {
    uint64_t rest = fresh & (fresh - 1);
    int64_t t = base + index_of_bit(fresh ^ rest);
    if (t <= end)
      first_job[t] = job;
    fresh = rest;
  }
}

/* A step, in words: word i takes its bits from the words i + q and i + q + 1, from bit s on. No
   number above `end` is new. */
struct word_shift {
  int64_t q, s, end;
};

/*@ requires valid_bits(table, top) && \valid(first_job + (0 .. top)) && 0 <= by.s < 64 && by.end <= top;
    requires 0 <= from && to <= top / 64 + 1 && -top - 1 <= by.q <= top;
    assigns first_job[0 .. top];
*/
static void record_words(const uint64_t *table, int64_t top, int64_t from, int64_t to,
                         struct word_shift by, uint32_t job, uint32_t *first_job)
{
  /*@ loop invariant from <= i;
      loop assigns i, first_job[0 .. top];
      loop variant to - i;
  */
  for (int64_t i = from; i < to; i++) {
    int64_t source = i + by.q;
    uint64_t lo = 0 <= source && source <= top / 64 ? table[source] : 0;
    uint64_t hi = -1 <= source && source < top / 64 ? table[source + 1] : 0;
    record_word(missing(table[i], hi, lo, by.s), 64 * i, by.end, job, first_job) /*@ ghost (top) */;
  }
}

void bits_record_first_job(const uint64_t *table, int64_t top, int64_t shift, uint32_t job,
                           struct first_jobs first)
{
  if (first.count <= top)
    return;
  int64_t q = shift <= 0 ? -shift / 64 : -((shift + 63) / 64);
  struct word_shift by = {.q = q, .s = -shift - 64 * q, .end = shift < 0 ? top + shift : top};
  int64_t words = by.end / 64 + 1;
  /*@ loop invariant 0 <= i;
      loop assigns i, first.job[0 .. top];
      loop variant words - i;
  */
  for (int64_t i = shift > 0 ? shift / 64 : 0; i < words; i += BLOCK) {
    bool inside = i + q >= 0 && i + BLOCK <= words && i + q + BLOCK <= top / 64;
    if (!inside || block_gains(table + i, table + i + q, by.s) != 0)
      record_words(table, top, i, i + BLOCK < words ? i + BLOCK : words, by, job, first.job);
  }
}
