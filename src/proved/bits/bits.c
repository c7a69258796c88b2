/* The loops keep their invariants in words, and lemmas without loops turn words into bits.

   Proved: what each step does to the set, as a set of numbers, and the time that it takes. */
#include "proved/bits/bits.h"

/*@ lemma bit_zero: \forall integer k; 0 <= k ==> !bit(0, k);
    lemma bit_one: \forall integer k; 0 <= k ==> (bit(1, k) <==> k == 0);
    lemma bit_left: \forall uint64_t hi, lo, integer s, k; 0 <= s < 64 ==> 0 <= k < 64 ==>
      (bit(left(hi, lo, s), k) <==> (k >= s ? bit(hi, k - s) : bit(lo, k - s + 64)));
    lemma bit_right: \forall uint64_t hi, lo, integer s, k; 0 <= s < 64 ==> 0 <= k < 64 ==>
      (bit(right(hi, lo, s), k) <==> (k + s < 64 ? bit(lo, k + s) : bit(hi, k + s - 64)));

    lemma bit_up: \forall uint64_t *table, integer i, k, q, s; 0 <= s < 64 ==> 0 <= k < 64 ==>
      (bit(up(table, i, q, s), k) <==>
        (k >= s ? bit(table[i - q], k - s) : i != q && bit(table[i - q - 1], k - s + 64)));
    lemma bit_down: \forall uint64_t *table, integer last, i, k, q, s; 0 <= s < 64 ==> 0 <= k < 64 ==>
      (bit(down(table, last, i, q, s), k) <==>
        (k + s < 64 ? bit(table[i + q], k + s) : i + q != last && bit(table[i + q + 1], k + s - 64)));

    // Named, so that an assertion can ask for exactly these instances of the next two lemmas.
    predicate moves_up(uint64_t *table, integer t, integer p) =
      bit(up(table, t / 64, p / 64, p % 64), t % 64) <==> p <= t && has(table, t - p);
    predicate moves_down(uint64_t *table, integer last, integer t, integer p) =
      bit(down(table, last, t / 64, p / 64, p % 64), t % 64) <==> (t + p) / 64 <= last && has(table, t + p);

    predicate carries(integer t, integer p) =
      (t + p) / 64 == t / 64 + p / 64 + (t % 64 + p % 64 < 64 ? 0 : 1) &&
      (t + p) % 64 == t % 64 + p % 64 - (t % 64 + p % 64 < 64 ? 0 : 64);

    lemma carry: \forall integer t, p; 0 <= t ==> 0 <= p ==> carries(t, p);

    // Each also spells out its steps, without which the provers do not find the proof.
    lemma has_up: \forall uint64_t *table, integer t, p;
      0 <= t ==> 0 <= p ==> p / 64 <= t / 64 ==> moves_up(table, t, p) &&
      (bit(up(table, t / 64, p / 64, p % 64), t % 64) <==> p <= t && has(table, t - p));
    lemma has_down: \forall uint64_t *table, integer last, t, p;
      0 <= t ==> 0 <= p ==> t / 64 + p / 64 <= last ==> carries(t, p) && moves_down(table, last, t, p) &&
      (bit(down(table, last, t / 64, p / 64, p % 64), t % 64) <==> (t + p) / 64 <= last && has(table, t + p));
*/

/* Keeps the bits 0 .. top. */
/*@ requires 0 <= top < 64;
    assigns \nothing;
    ensures \forall integer k; 0 <= k < 64 ==> (bit(\result, k) <==> k <= top && bit(w, k));
*/
static inline uint64_t cut(uint64_t w, int64_t top)
{
  return w << (63 - top) >> (63 - top);
}

/*@ ghost
  void absences_grow(const uint64_t *table, int64_t from, int64_t to)
  {
    /@ loop invariant range: 0 <= t <= to && 0 <= absent_below(table, t) <= t;
       loop invariant grows: from <= t ==> 0 <= absent_below(table, from) <= absent_below(table, t);
       loop assigns t;
       loop variant to - t;
    @/
    for (int64_t t = 0; t < to; t++);
  }
*/

bool bits_start(uint64_t *table, int64_t top, struct budget *budget)
{
  /*@ loop invariant 0 <= i <= top / 64 + 1;
      loop invariant clear: \forall integer u; 0 <= u < i ==> table[u] == 0;
      loop invariant time: SPENT <= i;
      loop assigns i, table[0 .. top / 64], steps;
      loop variant top / 64 - i;
  */
  for (int64_t i = 0; i <= top / 64; i++) {
    tick();
    if (i % 4096 == 4095 && budget_spent(budget, 4096))
      return false;
    table[i] = 0;
  }
  table[0] = 1;
  return true;
}

bool bits_has(const uint64_t *table, int64_t t)
{
  return word_has(table[t / 64], t % 64);
}

int64_t bits_largest(const uint64_t *table, int64_t top)
{
  int64_t best = top;
  /*@ loop invariant -1 <= best <= top;
      loop invariant above: \forall integer t; best < t <= top ==> !has(table, t);
      loop invariant time: SPENT + absent_below(table, best + 1) <= absent_below(table, top + 1);
      loop assigns best, steps;
      loop variant best;
  */
  while (best >= 0 && !bits_has(table, best)) {
    tick();
    //@ assert absent: absence(table, best) == 1;
    int64_t next = table[best / 64] == 0 ? best - best % 64 - 1 : best - 1;
    //@ ghost absences_grow(table, next + 1, best);
    best = next;
  }
  //@ ghost absences_grow(table, 0, best + 1);
  return best;
}

/*@ requires 0 <= top < 64;
    assigns \nothing;
    ensures \forall integer k; 0 <= k < 64 ==> (bit(\result, k) <==> bit(a, k) || (k <= top && bit(b, k)));
*/
static inline uint64_t join_up_to(uint64_t a, uint64_t b, int64_t top)
{
  return a | cut(b, top);
}

/* The word of bits_add that holds `top`. */
/*@ requires valid_bits(table, top) && 0 <= p <= top;
    assigns \nothing;
    ensures \forall integer t; 0 <= t ==> t / 64 == top / 64 ==>
      (bit(\result, t % 64) <==> has(table, t) || (p <= t <= top && has(table, t - p)));
*/
static uint64_t top_word(const uint64_t *table, int64_t top, int64_t p)
{
  uint64_t moved = shifted_word(table, top / 64, p / 64, p % 64);
  /*@ assert moves: \forall integer t; 0 <= t ==> t / 64 == top / 64 ==>
        moves_up(table, t, p) && (bit(moved, t % 64) <==> p <= t && has(table, t - p)); */
  return join_up_to(table[top / 64], moved, top % 64);
}

/* The words of bits_add below the word that holds `top`. */
/*@ requires 0 <= p && p / 64 < last && \valid(table + (0 .. last - 1));
    assigns table[0 .. last - 1], steps;
    ensures members: \forall integer t; 0 <= t ==> t / 64 < last ==>
      (has(table, t) <==> has{Pre}(table, t) || (p <= t && has{Pre}(table, t - p)));
    ensures same: !\result ==> \forall integer i; 0 <= i < last ==> table[i] == \old(table[i]);
    ensures time: SPENT <= last;
*/
static bool add_words(uint64_t *table, int64_t last, int64_t p)
{
  bool changed = shift_up(table, last, p / 64, p % 64) != 0;
  //@ assert others: \forall integer i; 0 <= i < p / 64 ==> table[i] == \at(table[i], Pre);
  /*@ assert low: \forall integer t; 0 <= t ==> t / 64 < p / 64 ==>
        t < p && (has(table, t) <==> has{Pre}(table, t)); */
  /*@ assert bits: \forall integer t; 0 <= t ==> p / 64 <= t / 64 < last ==>
        (has(table, t) <==> has{Pre}(table, t) || bit(up{Pre}(table, t / 64, p / 64, p % 64), t % 64)); */
  /*@ assert high: \forall integer t; 0 <= t ==> p / 64 <= t / 64 < last ==> moves_up{Pre}(table, t, p) &&
        (has(table, t) <==> has{Pre}(table, t) || (p <= t && has{Pre}(table, t - p))); */
  return changed;
}

bool bits_add(uint64_t *table, int64_t top, int64_t p)
{
  int64_t last = top / 64;
  uint64_t word = top_word(table, top, p);
  bool changed = word != table[last];
  if (p / 64 < last && add_words(table, last, p))
    changed = true;
  /*@ assert below: \forall integer t; 0 <= t ==> t / 64 < last ==>
        (has(table, t) <==> has{Pre}(table, t) || (p <= t && has{Pre}(table, t - p))); */
  //@ ghost Below:;
  table[last] = word;
  //@ assert kept: \forall integer t; 0 <= t ==> t / 64 < last ==> t <= top && (has(table, t) <==> has{Below}(table, t));
  //@ assert others: \forall integer i; last < i ==> table[i] == \at(table[i], Pre);
  /*@ assert above: \forall integer t; 0 <= t ==> last < t / 64 ==>
        top < t && (has(table, t) <==> has{Pre}(table, t)); */
  //@ assert same: !changed ==> \forall integer i; 0 <= i ==> table[i] == \at(table[i], Pre);
  return changed;
}

/*@ requires valid_bits(table, top);
    assigns table[top / 64];
    ensures \forall integer t; 0 <= t ==> t / 64 <= top / 64 ==> (has(table, t) <==> t <= top && has{Pre}(table, t));
*/
static void trim(uint64_t *table, int64_t top)
{
  table[top / 64] = cut(table[top / 64], top % 64);
}

/*@ requires valid_bits(table, top) && 0 <= p <= top;
    assigns table[0 .. top / 64], steps;
    ensures members: \forall integer t; 0 <= t <= top ==>
      (has(table, t) <==> has{Pre}(table, t) || ((t + p) / 64 <= top / 64 && has{Pre}(table, t + p)));
    ensures same: !\result ==> \forall integer t; 0 <= t <= top ==> (has(table, t) <==> has{Pre}(table, t));
    ensures time: SPENT <= top / 64;
*/
static bool subtract_words(uint64_t *table, int64_t top, int64_t p)
{
  int64_t last = top / 64;
  int64_t q = p / 64;
  int64_t s = p % 64;
  bool changed = shift_down(table, last, q, s) != 0;
  /*@ assert others: \forall integer i; last - q < i ==> table[i] == \at(table[i], Pre); */
  /*@ assert bits: \forall integer t; 0 <= t ==> t / 64 <= last - q ==>
        (has(table, t) <==> has{Pre}(table, t) || bit(down{Pre}(table, last, t / 64, q, s), t % 64)); */
  /*@ assert low: \forall integer t; 0 <= t ==> t / 64 <= last - q ==> moves_down{Pre}(table, last, t, p) &&
        (has(table, t) <==> has{Pre}(table, t) || ((t + p) / 64 <= last && has{Pre}(table, t + p))); */
  /*@ assert high: \forall integer t; 0 <= t ==> last - q < t / 64 ==>
        last < (t + p) / 64 && (has(table, t) <==> has{Pre}(table, t)); */
  return changed;
}

bool bits_subtract(uint64_t *table, int64_t top, int64_t p)
{
  trim(table, top);
  return subtract_words(table, top, p);
}
