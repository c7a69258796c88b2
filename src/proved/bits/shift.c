/* Plain loops that compilers vectorise. Each runs in place, towards the words that it reads.

   Proved: each word of the result, that a report of no change is true, and that the time is a step
   for each word. */
#include "proved/bits/shift.h"

#include "proved/base/kernel.h"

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
    ensures merged(\result, a, b);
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
  //@ assert word: (uint64_t)(so_far | (a ^ b)) == (so_far | (a ^ b));
  //@ assert zero: (so_far | (a ^ b)) == 0 ==> so_far == 0 && (a ^ b) == 0;
  return so_far | (a ^ b);
}

/* table[i] |= moved, which is noted in the result if it changes anything. */
/*@ requires \valid(table + i);
    assigns table[i];
    ensures word: merged(table[i], \old(table[i]), moved);
    ensures others: \forall integer u; u != i ==> table[u] == \old(table[u]);
    ensures same: \result == 0 ==> changed == 0 && table[i] == \old(table[i]);
*/
static inline uint64_t merge(uint64_t *table, int64_t i, uint64_t moved, uint64_t changed)
{
  uint64_t old = table[i];
  uint64_t word = join(old, moved);
  table[i] = word;
  return differences(changed, word, old);
}

VECTORISED uint64_t shift_up(uint64_t *table, int64_t end, int64_t q, int64_t s)
{
  uint64_t changed = 0;
  /*@ loop invariant q <= i < end;
      loop invariant todo: \forall integer u; 0 <= u <= i ==> table[u] == \at(table[u], Pre);
      loop invariant done: \forall integer u; i < u < end ==>
        merged(table[u], \at(table[u], Pre), up{Pre}(table, u, q, s));
      loop invariant same: changed == 0 ==> \forall integer u; i < u < end ==> table[u] == \at(table[u], Pre);
      loop invariant time: SPENT < end - i;
      loop assigns i, changed, table[q .. end - 1], steps;
      loop variant i;
  */
  for (int64_t i = end - 1; i > q; i--) {
    tick();
    uint64_t moved = left(table[i - q], table[i - q - 1], s);
    //@ assert moved: moved == up{Pre}(table, i, q, s);
    changed = merge(table, i, moved, changed);
  }
  uint64_t moved = left(table[0], 0, s);
  //@ assert lowest: moved == up{Pre}(table, q, q, s);
  return merge(table, q, moved, changed);
}

VECTORISED uint64_t shift_down(uint64_t *table, int64_t last, int64_t q, int64_t s)
{
  uint64_t changed = 0;
  /*@ loop invariant 0 <= i <= last - q;
      loop invariant todo: \forall integer u; i <= u <= last ==> table[u] == \at(table[u], Pre);
      loop invariant done: \forall integer u; 0 <= u < i ==>
        merged(table[u], \at(table[u], Pre), down{Pre}(table, last, u, q, s));
      loop invariant same: changed == 0 ==> \forall integer u; 0 <= u < i ==> table[u] == \at(table[u], Pre);
      loop invariant time: SPENT <= i;
      loop assigns i, changed, table[0 .. last - q], steps;
      loop variant last - i;
  */
  for (int64_t i = 0; i < last - q; i++) {
    tick();
    uint64_t moved = right(table[i + q + 1], table[i + q], s);
    //@ assert moved: moved == down{Pre}(table, last, i, q, s);
    changed = merge(table, i, moved, changed);
  }
  uint64_t moved = right(0, table[last], s);
  //@ assert highest: moved == down{Pre}(table, last, last - q, q, s);
  changed = merge(table, last - q, moved, changed);
  /*@ assert top: \forall integer u; u == last - q ==>
        merged(table[u], \at(table[u], Pre), down{Pre}(table, last, u, q, s)); */
  return changed;
}

uint64_t shifted_word(const uint64_t *table, int64_t i, int64_t q, int64_t s)
{
  return left(table[i - q], i == q ? 0 : table[i - q - 1], s);
}
