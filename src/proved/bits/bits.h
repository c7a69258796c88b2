/* A set of small numbers, one bit each, and the word-parallel steps of the dynamic programs. */
#ifndef PROVED_BITS_BITS_H
#define PROVED_BITS_BITS_H
#include "proved/bits/shift.h"
#include "spec/poll.h"

/*@ predicate has(uint64_t *table, integer t) = bit(table[t / 64], t % 64);

    // The table has a bit for each of the numbers 0 .. top.
    predicate valid_bits(uint64_t *table, integer top) = 0 <= top <= MAX_TOTAL && \valid(table + (0 .. top / 64));

    // It is 1 if the word lacks bit k, or the set lacks t, and otherwise 0.
    logic integer clear_bit(integer w, integer k) = (w & (1 << k)) != 0 ? 0 : 1;
    logic integer absence(uint64_t *table, integer t) = clear_bit(table[t / 64], t % 64);

    // How many numbers below n the set lacks. This count pays for work that is done once for each number.
    logic integer absent_below(uint64_t *table, integer n) =
      n <= 0 ? 0 : absent_below(table, n - 1) + absence(table, n - 1);
*/

/*@ ghost
  /@ requires range: 0 <= from <= to;
     terminates \true;
     assigns \nothing;
     ensures grows: 0 <= absent_below(table, from) <= absent_below(table, to) <= to;
  @/
  void absences_grow(const uint64_t *table, int64_t from, int64_t to);
*/

/*@ requires 0 <= k < 64;
    terminates \true;
    assigns \nothing;
    ensures \result <==> bit(w, k);
*/
static inline bool word_has(uint64_t w, int64_t k)
{
  return (w & (uint64_t)1 << k) != 0;
}

/* Makes the set {0}, unless the budget runs out. */
/*@ requires valid_bits(table, top);
    terminates \true;
    assigns table[0 .. top / 64], steps;
    ensures \result ==> \forall integer t; 0 <= t <= top ==> (has(table, t) <==> t == 0);
    ensures !\result ==> budget_runs_out;
    ensures time: SPENT <= top / 64 + 1;
*/
bool bits_start(uint64_t *table, int64_t top, struct budget *budget);

/*@ requires valid_bits(table, t);
    terminates \true;
    assigns \nothing;
    ensures \result <==> has(table, t);
*/
bool bits_has(const uint64_t *table, int64_t t);

/* The largest member up to top, or -1. */
/*@ requires valid_bits(table, top);
    terminates \true;
    assigns steps;
    ensures member: -1 <= \result <= top && (0 <= \result ==> has(table, \result));
    ensures largest: \forall integer t; \result < t <= top ==> !has(table, t);
    ensures time: SPENT <= absent_below(table, top + 1);
*/
int64_t bits_largest(const uint64_t *table, int64_t top);

/* Adds each member plus p, up to top. False means that nothing was new. */
/*@ requires valid_bits(table, top) && 0 <= p <= top;
    terminates \true;
    assigns table[0 .. top / 64], steps;
    ensures members: \forall integer t; 0 <= t ==>
      (has(table, t) <==> has{Pre}(table, t) || (p <= t <= top && has{Pre}(table, t - p)));
    ensures same: !\result ==> \forall integer t; 0 <= t ==> (has(table, t) <==> has{Pre}(table, t));
    ensures time: SPENT <= top / 64;
*/
bool bits_add(uint64_t *table, int64_t top, int64_t p);

/* Adds each member up to top, less p. Beyond top the set means nothing afterwards. */
/*@ requires valid_bits(table, top) && 0 <= p <= top;
    terminates \true;
    assigns table[0 .. top / 64], steps;
    ensures members: \forall integer t; 0 <= t <= top ==>
      (has(table, t) <==> has{Pre}(table, t) || (t + p <= top && has{Pre}(table, t + p)));
    ensures same: !\result ==> \forall integer t; 0 <= t <= top ==> (has(table, t) <==> has{Pre}(table, t));
    ensures time: SPENT <= top / 64;
*/
bool bits_subtract(uint64_t *table, int64_t top, int64_t p);

#endif
