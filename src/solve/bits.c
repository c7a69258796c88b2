/* The loops keep their invariants in words, and lemmas without loops turn words into bits. */
#include "solve/bits.h"

#include "model/kernel.h"

/*@ // The upper word of the 128 bits hi:lo shifted left by s, and their lower word shifted right.
    logic integer left(integer hi, integer lo, integer s) = (uint64_t)(hi << s) | lo >> 1 >> (63 - s);
    logic integer right(integer hi, integer lo, integer s) = lo >> s | (uint64_t)((uint64_t)(hi << 1) << (63 - s));

    // Word i of the set shifted up by 64 q + s, and of its words 0 .. last shifted down.
    logic integer up(uint64_t *set, integer i, integer q, integer s) =
      i < q ? 0 : left(set[i - q], i == q ? 0 : set[i - q - 1], s);
    logic integer down(uint64_t *set, integer last, integer i, integer q, integer s) =
      i + q > last ? 0 : right(i + q == last ? 0 : set[i + q + 1], set[i + q], s);

    logic integer join(integer a, integer b) = a | b;

    lemma bit_zero: \forall integer k; 0 <= k ==> !bit(0, k);
    lemma bit_one: \forall integer k; 0 <= k ==> (bit(1, k) <==> k == 0);
    lemma bit_join: \forall integer a, b, k; 0 <= k ==> (bit(join(a, b), k) <==> bit(a, k) || bit(b, k));
    lemma bit_left: \forall uint64_t hi, lo, integer s, k; 0 <= s < 64 ==> 0 <= k < 64 ==>
      (bit(left(hi, lo, s), k) <==> (k >= s ? bit(hi, k - s) : bit(lo, k - s + 64)));
    lemma bit_right: \forall uint64_t hi, lo, integer s, k; 0 <= s < 64 ==> 0 <= k < 64 ==>
      (bit(right(hi, lo, s), k) <==> (k + s < 64 ? bit(lo, k + s) : bit(hi, k + s - 64)));

    lemma bit_up: \forall uint64_t *set, integer i, k, q, s; 0 <= s < 64 ==> 0 <= k < 64 ==>
      (bit(up(set, i, q, s), k) <==>
        (k >= s ? i >= q && bit(set[i - q], k - s) : i > q && bit(set[i - q - 1], k - s + 64)));
    lemma bit_down: \forall uint64_t *set, integer last, i, k, q, s; 0 <= s < 64 ==> 0 <= k < 64 ==>
      (bit(down(set, last, i, q, s), k) <==>
        (k + s < 64 ? i + q <= last && bit(set[i + q], k + s) : i + q < last && bit(set[i + q + 1], k + s - 64)));

    lemma has_up: \forall uint64_t *set, integer t, p; 0 <= t ==> 0 <= p ==>
      (bit(up(set, t / 64, p / 64, p % 64), t % 64) <==> p <= t && has(set, t - p));
    lemma has_down: \forall uint64_t *set, integer last, t, p; 0 <= t ==> 0 <= p ==>
      (bit(down(set, last, t / 64, p / 64, p % 64), t % 64) <==> (t + p) / 64 <= last && has(set, t + p));
*/

/* Each shift is in two parts because one by 64 is undefined. */
/*@ requires 0 <= s < 64;
    assigns \nothing;
    ensures \result == left(hi, lo, s);
*/
static inline uint64_t left(uint64_t hi, uint64_t lo, int64_t s)
{
  return hi << s | lo >> 1 >> (63 - s);
}

/*@ requires 0 <= s < 64;
    assigns \nothing;
    ensures \result == right(hi, lo, s);
*/
static inline uint64_t right(uint64_t hi, uint64_t lo, int64_t s)
{
  return lo >> s | hi << 1 << (63 - s);
}

/*@ assigns \nothing;
    ensures \result == join(a, b);
*/
static inline uint64_t join(uint64_t a, uint64_t b)
{
  return a | b;
}

/* Gathers the differences between words without a branch, so that loops vectorise. */
/*@ assigns \nothing;
    ensures \result == 0 ==> so_far == 0 && a == b;
*/
static inline uint64_t differences(uint64_t so_far, uint64_t a, uint64_t b)
{
  return so_far | (a - b);
}

/* Keeps the bits 0 .. top. */
/*@ requires 0 <= top < 64;
    assigns \nothing;
    ensures \forall integer k; 0 <= k < 64 ==> (bit(\result, k) <==> k <= top && bit(w, k));
*/
static inline uint64_t cut(uint64_t w, int64_t top)
{
  return w << (63 - top) >> (63 - top);
}

/*@ requires 0 <= k < 64;
    assigns \nothing;
    ensures \result <==> bit(w, k);
*/
static inline bool test(uint64_t w, int64_t k)
{
  return (w & (uint64_t)1 << k) != 0;
}

bool bits_start(uint64_t *set, int64_t top, struct budget *budget)
{
  /*@ loop invariant 0 <= i <= top / 64 + 1;
      loop invariant clear: \forall integer u; 0 <= u < i ==> set[u] == 0;
      loop assigns i, set[0 .. top / 64];
      loop variant top / 64 - i;
  */
  for (int64_t i = 0; i <= top / 64; i++) {
    if (i % 4096 == 4095 && budget_spent(budget, 4096))
      return false;
    set[i] = 0;
  }
  set[0] = 1;
  return true;
}

bool bits_has(const uint64_t *set, int64_t t)
{
  return test(set[t / 64], t % 64);
}

int64_t bits_largest(const uint64_t *set, int64_t top)
{
  int64_t best = top;
  /*@ loop invariant -1 <= best <= top;
      loop invariant above: \forall integer t; best < t <= top ==> !has(set, t);
      loop assigns best;
      loop variant best;
  */
  while (best >= 0 && !bits_has(set, best))
    best -= set[best / 64] == 0 ? best % 64 + 1 : 1;
  return best;
}

/* set |= set << (64 q + s) on the words below `end`, in place, from the top down. */
/*@ requires 0 <= q < end && 0 <= s < 64 && \valid(set + (0 .. end - 1));
    assigns set[q .. end - 1];
    ensures set: \forall integer i; q <= i < end ==> set[i] == join(\old(set[i]), up{Pre}(set, i, q, s));
    ensures same: \result == 0 ==> \forall integer i; q <= i < end ==> set[i] == \old(set[i]);
*/
VECTORISED static uint64_t shift_up(uint64_t *set, int64_t end, int64_t q, int64_t s)
{
  uint64_t changed = 0;
  /*@ loop invariant q <= i < end;
      loop invariant todo: \forall integer u; 0 <= u <= i ==> set[u] == \at(set[u], Pre);
      loop invariant done: \forall integer u; i < u < end ==>
        set[u] == join(\at(set[u], Pre), up{Pre}(set, u, q, s));
      loop invariant same: changed == 0 ==> \forall integer u; i < u < end ==> set[u] == \at(set[u], Pre);
      loop assigns i, changed, set[q .. end - 1];
      loop variant i;
  */
  for (int64_t i = end - 1; i > q; i--) {
    uint64_t word = join(set[i], left(set[i - q], set[i - q - 1], s));
    changed = differences(changed, word, set[i]);
    set[i] = word;
  }
  uint64_t word = join(set[q], left(set[0], 0, s));
  changed = differences(changed, word, set[q]);
  set[q] = word;
  return changed;
}

/* set |= set >> (64 q + s) on the words up to `last`, in place, from the bottom up. */
/*@ requires 0 <= q <= last <= MAX_TOTAL && 0 <= s < 64 && \valid(set + (0 .. last));
    assigns set[0 .. last - q];
    ensures set: \forall integer i; 0 <= i <= last - q ==>
      set[i] == join(\old(set[i]), down{Pre}(set, last, i, q, s));
    ensures same: \result == 0 ==> \forall integer i; 0 <= i <= last - q ==> set[i] == \old(set[i]);
*/
VECTORISED static uint64_t shift_down(uint64_t *set, int64_t last, int64_t q, int64_t s)
{
  uint64_t changed = 0;
  /*@ loop invariant 0 <= i <= last - q;
      loop invariant todo: \forall integer u; i <= u <= last ==> set[u] == \at(set[u], Pre);
      loop invariant done: \forall integer u; 0 <= u < i ==>
        set[u] == join(\at(set[u], Pre), down{Pre}(set, last, u, q, s));
      loop invariant same: changed == 0 ==> \forall integer u; 0 <= u < i ==> set[u] == \at(set[u], Pre);
      loop assigns i, changed, set[0 .. last - q];
      loop variant last - i;
  */
  for (int64_t i = 0; i < last - q; i++) {
    uint64_t word = join(set[i], right(set[i + q + 1], set[i + q], s));
    changed = differences(changed, word, set[i]);
    set[i] = word;
  }
  uint64_t word = join(set[last - q], right(0, set[last], s));
  changed = differences(changed, word, set[last - q]);
  set[last - q] = word;
  return changed;
}

bool bits_add(uint64_t *set, int64_t top, int64_t p)
{
  int64_t last = top / 64, q = p / 64, s = p % 64;
  uint64_t moved = left(set[last - q], last == q ? 0 : set[last - q - 1], s);
  //@ assert moved: moved == up(set, last, q, s);
  uint64_t word = join(set[last], cut(moved, top % 64));
  /*@ assert word: \forall integer t; 0 <= t ==> t / 64 == last ==>
        (bit(word, t % 64) <==> has(set, t) || (p <= t <= top && has(set, t - p))); */
  bool changed = word != set[last];
  if (q < last && shift_up(set, last, q, s) != 0)
    changed = true;
  set[last] = word;
  /*@ assert others: \forall integer i; i < q || last < i ==> set[i] == \at(set[i], Pre); */
  /*@ assert words: \forall integer i; q <= i < last ==> set[i] == join(\at(set[i], Pre), up{Pre}(set, i, q, s)); */
  /*@ assert middle: \forall integer t; 0 <= t ==> q <= t / 64 < last ==>
        (has(set, t) <==> has{Pre}(set, t) || (p <= t && has{Pre}(set, t - p))); */
  /*@ assert outside: \forall integer t; 0 <= t ==> t / 64 < q || last < t / 64 ==>
        (has(set, t) <==> has{Pre}(set, t)); */
  /*@ assert same: !changed ==> \forall integer i; set[i] == \at(set[i], Pre); */
  return changed;
}

/*@ requires holds(set, top);
    assigns set[top / 64];
    ensures \forall integer t; 0 <= t ==> t / 64 <= top / 64 ==> (has(set, t) <==> t <= top && has{Pre}(set, t));
*/
static void trim(uint64_t *set, int64_t top)
{
  set[top / 64] = cut(set[top / 64], top % 64);
}

/*@ requires holds(set, top) && 0 <= p <= top;
    assigns set[0 .. top / 64];
    ensures set: \forall integer t; 0 <= t <= top ==>
      (has(set, t) <==> has{Pre}(set, t) || ((t + p) / 64 <= top / 64 && has{Pre}(set, t + p)));
    ensures same: !\result ==> \forall integer t; 0 <= t <= top ==> (has(set, t) <==> has{Pre}(set, t));
*/
static bool subtract_words(uint64_t *set, int64_t top, int64_t p)
{
  int64_t last = top / 64, q = p / 64, s = p % 64;
  bool changed = shift_down(set, last, q, s) != 0;
  /*@ assert others: \forall integer i; last - q < i ==> set[i] == \at(set[i], Pre); */
  /*@ assert low: \forall integer t; 0 <= t ==> t / 64 <= last - q ==>
        (has(set, t) <==> has{Pre}(set, t) || ((t + p) / 64 <= last && has{Pre}(set, t + p))); */
  /*@ assert high: \forall integer t; 0 <= t ==> last - q < t / 64 ==>
        last < (t + p) / 64 && (has(set, t) <==> has{Pre}(set, t)); */
  return changed;
}

bool bits_subtract(uint64_t *set, int64_t top, int64_t p)
{
  trim(set, top);
  return subtract_words(set, top, p);
}
