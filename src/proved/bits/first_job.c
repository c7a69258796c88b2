/* Records the job that first adds each number to a set, which is all that a traceback needs.

   Proved: what a pass does to the set, and its time, since only a new number is recorded. The
   checker judges the schedule that the records give. */
#include "proved/bits/first_job.h"

#include "proved/base/kernel.h"
#include "spec/lemmas/product.h"

/* Words that are tested at a time: eight AVX-512 vectors. Chosen, not measured. */
#define BLOCK 64

/* A pass that moves the members by `shift`. Word i takes its bits from the words i + q and
   i + q + 1, from bit s on. No number above `end` is new. */
struct word_shift {
  int64_t shift, q, s, end;
};

/*@ predicate valid_shift(struct word_shift by, integer top) =
      0 <= by.s < 64 && by.shift + 64 * by.q + by.s == 0 && -top <= by.shift <= top && 0 <= by.end <= top;

    // The set lacks t, and has the number that moves there.
    predicate arrives(uint64_t *table, integer shift, integer t) =
      !has(table, t) && shift <= t && has(table, t - shift);

    // It is 1 if t arrives and is not above `end`, and otherwise 0.
    logic integer arrival(uint64_t *table, integer shift, integer end, integer t) =
      shift <= t <= end ? \max(0, absence(table, t) - absence(table, t - shift)) : 0;

    // How many numbers below n arrive, without those above `end`.
    logic integer arrivals(uint64_t *table, integer shift, integer end, integer n) =
      n <= 0 ? 0 : arrivals(table, shift, end, n - 1) + arrival(table, shift, end, n - 1);

    logic integer word_arrivals(uint64_t *table, struct word_shift by, integer words) =
      arrivals(table, by.shift, by.end, 64 * words);
*/

/*@ ghost
  void pass_steps_grow(int64_t passes, int64_t top)
  {
    /@ assert words: \forall integer words; top / 64 <= words ==> passes * (top / 64) <= passes * words; @/
  }

  void one_more_pass(int64_t done, int64_t passes, int64_t top)
  {
    /@ assert fewer: scales(done + 1, passes, top / 64); @/
  }

  /@ requires range: 0 <= from && 0 <= to && (from <= to || end < to);
     assigns \nothing;
     ensures grows: 0 <= arrivals(table, shift, end, from) <= arrivals(table, shift, end, to);
  @/
  static void arrivals_grow(const uint64_t *table, int64_t shift, int64_t end, int64_t from, int64_t to)
  {
    /@ loop invariant range: 0 <= t <= \max(from, to) && 0 <= arrivals(table, shift, end, t);
       loop invariant grows: from <= t ==> 0 <= arrivals(table, shift, end, from) <= arrivals(table, shift, end, t);
       loop invariant stays: to <= t ==> arrivals(table, shift, end, to) == arrivals(table, shift, end, t);
       loop assigns t;
       loop variant \max(from, to) - t;
    @/
    for (int64_t t = 0; t < from || t < to; t++);
  }
*/

/*@ requires 0 <= s < 64;
    assigns \nothing;
    ensures \forall integer k; 0 <= k < 64 ==> bit(\result, k) ==>
      !bit(word, k) && (k + s < 64 ? bit(lo, k + s) : bit(hi, k + s - 64));
*/
static inline uint64_t missing(uint64_t word, uint64_t hi, uint64_t lo, int64_t s)
{
  return (lo >> s | hi << 1 << (63 - s)) & ~word;
}

/* Most blocks of words gain nothing, which a loop without branches finds out quickly. */
/*@ requires 0 <= s < 64 && \valid_read(to + (0 .. BLOCK - 1)) && \valid_read(from + (0 .. BLOCK));
    assigns steps;
    ensures time: SPENT <= BLOCK;
*/
VECTORISED static uint64_t block_gains(const uint64_t *to, const uint64_t *from, int64_t s)
{
  uint64_t any = 0;
  /*@ loop invariant 0 <= i <= BLOCK;
      loop invariant time: SPENT <= i;
      loop assigns i, any, steps;
      loop variant BLOCK - i;
  */
  for (int64_t i = 0; i < BLOCK; i++) {
    tick();
    any |= missing(to[i], from[i + 1], from[i], s);
  }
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

/* The index of the lowest bit that is set, or 64. */
/*@ assigns \nothing; */
static inline int64_t lowest_bit(uint64_t w)
{
  return w == 0 ? 64 : index_of_bit(w ^ (w & (w - 1)));
}

/* The provers cannot follow a borrow through the bits of a word. So the loop itself tests that each
   bit is fresh and above the last, which is what its time rests on. */
/*@ requires 0 <= base <= MAX_TOTAL && 0 <= end <= top <= MAX_TOTAL && \valid(first_job + (0 .. top));
    requires fresh: \forall integer k; 0 <= k < 64 ==> bit(fresh, k) ==> arrives(table, shift, base + k);
    assigns first_job[0 .. top], steps;
    ensures time: SPENT <= arrivals(table, shift, end, base + 64) - arrivals(table, shift, end, base);
*/
static void record_word(uint64_t fresh, int64_t base, int64_t end, uint32_t job,
                        uint32_t *first_job)
/*@ ghost (const uint64_t *table, int64_t shift, int64_t top) */
{
  uint64_t rest = fresh;
  int64_t done = 0;
  int64_t k = lowest_bit(rest);
  /*@ loop invariant 0 <= done <= 64;
      loop invariant time: SPENT <= arrivals(table, shift, end, base + done) - arrivals(table, shift, end, base);
      loop assigns k, done, rest, first_job[0 .. top], steps;
      loop variant 64 - done;
  */
  while (k < 64 && done <= k && base + k <= end && word_has(fresh, k)) {
    tick();
    //@ assert arrives: arrives(table, shift, base + k);
    //@ assert one: arrival(table, shift, end, base + k) == 1;
    //@ ghost arrivals_grow(table, shift, end, base + done, base + k);
    first_job[base + k] = job;
    done = k + 1;
    rest &= rest - 1;
    k = lowest_bit(rest);
  }
  //@ ghost arrivals_grow(table, shift, end, base + done, base + 64);
}

/* The numbers that arrive in word i. */
/*@ requires valid_bits(table, top) && valid_shift(by, top) && 0 <= i <= top / 64;
    assigns \nothing;
    ensures fresh: \forall integer k; 0 <= k < 64 ==> bit(\result, k) ==> arrives(table, by.shift, 64 * i + k);
*/
static inline uint64_t fresh_word(const uint64_t *table, int64_t top, int64_t i,
                                  struct word_shift by)
{
  int64_t source = i + by.q;
  uint64_t lo = 0 <= source && source <= top / 64 ? table[source] : 0;
  uint64_t hi = -1 <= source && source < top / 64 ? table[source + 1] : 0;
  /*@ assert here: \forall integer k; 0 <= k < 64 ==> (has(table, 64 * i + k) <==> bit(table[i], k)); */
  /*@ assert low: \forall integer k; 0 <= k < 64 - by.s ==> bit(lo, k + by.s) ==>
        0 <= source && has(table, 64 * source + k + by.s); */
  /*@ assert high: \forall integer k; 64 - by.s <= k < 64 ==> bit(hi, k + by.s - 64) ==>
        -1 <= source && has(table, 64 * source + k + by.s); */
  return missing(table[i], hi, lo, by.s);
}

/*@ requires valid_bits(table, top) && \valid(first_job + (0 .. top)) && valid_shift(by, top);
    requires 0 <= from <= to <= top / 64 + 1;
    assigns first_job[0 .. top], steps;
    ensures time: SPENT <= to - from + word_arrivals(table, by, to) - word_arrivals(table, by, from);
*/
static void record_words(const uint64_t *table, int64_t top, int64_t from, int64_t to,
                         struct word_shift by, uint32_t job, uint32_t *first_job)
{
  /*@ loop invariant from <= i <= to;
      loop invariant time: SPENT <= i - from + word_arrivals(table, by, i) - word_arrivals(table, by, from);
      loop assigns i, first_job[0 .. top], steps;
      loop variant to - i;
  */
  for (int64_t i = from; i < to; i++) {
    tick();
    uint64_t fresh = fresh_word(table, top, i, by);
    record_word(fresh, 64 * i, by.end, job, first_job) /*@ ghost (table, by.shift, top) */;
  }
}

/* Before a pass that moves the members by `shift`: records `job` for each number that will be new. */
/*@ requires valid_bits(table, top) && valid_first_jobs(first) && -top <= shift <= top <= limit <= MAX_TOTAL;
    assigns FIRST_JOBS(first), steps;
    ensures time: SPENT <= 3 * (top / 64 + 1) + arrivals(table, shift, shift < 0 ? top + shift : top, limit + 1);
*/
static void record(const uint64_t *table, int64_t top, int64_t shift, uint32_t job,
                   struct first_jobs first) /*@ ghost (int64_t limit) */
{
  int64_t end = shift < 0 ? top + shift : top;
  int64_t words = end / 64 + 1;
  //@ ghost arrivals_grow(table, shift, end, 64 * words, limit + 1);
  if (first.count <= top)
    return;
  int64_t q = shift <= 0 ? -shift / 64 : -((shift + 63) / 64);
  struct word_shift by = {.shift = shift, .q = q, .s = -shift - 64 * q, .end = end};
  int64_t i = shift > 0 ? shift / 64 : 0;
  //@ ghost arrivals_grow(table, shift, end, 0, 64 * i);
  /*@ loop invariant 0 <= i <= words;
      loop invariant time: SPENT <= 3 * i + word_arrivals(table, by, i);
      loop assigns i, first.job[0 .. top], steps;
      loop variant words - i;
  */
  while (i < words) {
    tick();
    int64_t stop = i + BLOCK < words ? i + BLOCK : words;
    //@ ghost arrivals_grow(table, shift, end, 64 * i, 64 * stop);
    bool inside = i + q >= 0 && i + BLOCK <= words && i + q + BLOCK <= top / 64;
    if (!inside || block_gains(table + i, table + i + q, by.s) != 0)
      record_words(table, top, i, stop, by, job, first.job);
    i = stop;
  }
  //@ assert words: i == words <= top / 64 + 1;
  //@ assert all: word_arrivals(table, by, i) <= arrivals(table, shift, end, limit + 1);
}

/*@ // Below n, the set at L lacks none of the numbers that it had at K, and none of those that arrive.
    predicate filled{K, L}(uint64_t *table, integer shift, integer end, integer n) =
      absent_below{L}(table, n) + arrivals{K}(table, shift, end, n) <= absent_below{K}(table, n);
*/

bool bits_add_job(uint64_t *table, int64_t top, int64_t p, uint32_t job,
                  struct first_jobs first) /*@ ghost (int64_t limit) */
{
  record(table, top, p, job, first) /*@ ghost (limit) */;
  bool changed = bits_add(table, top, p);
  /*@ ghost
    /@ loop invariant filled: 0 <= t <= limit + 1 && filled{Pre, Here}(table, p, top, t);
       loop assigns t;
       loop variant limit - t;
    @/
    for (int64_t t = 0; t <= limit; t++) {
      /@ assert member: has(table, t) <==> has{Pre}(table, t) || (p <= t <= top && has{Pre}(table, t - p)); @/
      /@ assert one: absence(table, t) + arrival{Pre}(table, p, top, t) <= absence{Pre}(table, t); @/
    }
  */
  return changed;
}

bool bits_subtract_job(uint64_t *table, int64_t top, int64_t p, uint32_t job,
                       struct first_jobs first)
{
  record(table, top, -p, job, first) /*@ ghost (top) */;
  bool changed = bits_subtract(table, top, p);
  /*@ ghost
    /@ loop invariant filled: 0 <= t <= top + 1 && filled{Pre, Here}(table, -p, top - p, t);
       loop assigns t;
       loop variant top - t;
    @/
    for (int64_t t = 0; t <= top; t++) {
      /@ assert member: has(table, t) <==> has{Pre}(table, t) || (t + p <= top && has{Pre}(table, t + p)); @/
      /@ assert one: absence(table, t) + arrival{Pre}(table, -p, top - p, t) <= absence{Pre}(table, t); @/
    }
  */
  return changed;
}
