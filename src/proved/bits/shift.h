/* The two loops that the bit tables spend their time in, specified word by word. */
#ifndef PROVED_BITS_SHIFT_H
#define PROVED_BITS_SHIFT_H
#include "spec/selection.h"
#include "spec/steps.h"

/*@ predicate bit(integer w, integer k) = (w & (1 << k)) != 0;

    predicate merged(integer w, integer a, integer b) =
      \forall integer k; 0 <= k < 64 ==> (bit(w, k) <==> bit(a, k) || bit(b, k));

    // The upper word of the 128 bits hi:lo shifted left by s, and their lower word shifted right.
    logic integer left(integer hi, integer lo, integer s) = (uint64_t)(hi << s) | lo >> 1 >> (63 - s);
    logic integer right(integer hi, integer lo, integer s) = lo >> s | (uint64_t)((uint64_t)(hi << 1) << (63 - s));

    // Word i of the table shifted up by 64 q + s, and of its words 0 .. last shifted down.
    logic integer up(uint64_t *table, integer i, integer q, integer s) =
      left(table[i - q], i == q ? 0 : table[i - q - 1], s);
    logic integer down(uint64_t *table, integer last, integer i, integer q, integer s) =
      right(i + q == last ? 0 : table[i + q + 1], table[i + q], s);
*/

/* table |= table << (64 q + s), on the words below `end`. Zero means that nothing changed. */
/*@ requires 0 <= q < end && 0 <= s < 64 && \valid(table + (0 .. end - 1));
    terminates \true;
    assigns table[q .. end - 1], steps;
    ensures words: \forall integer i; q <= i < end ==> merged(table[i], \old(table[i]), up{Pre}(table, i, q, s));
    ensures same: \result == 0 ==> \forall integer i; q <= i < end ==> table[i] == \old(table[i]);
    ensures time: SPENT < end - q;
*/
uint64_t shift_up(uint64_t *table, int64_t end, int64_t q, int64_t s);

/* table |= table >> (64 q + s), on the words up to `last`. Zero means that nothing changed. */
/*@ requires 0 <= q <= last <= MAX_TOTAL && 0 <= s < 64 && \valid(table + (0 .. last));
    terminates \true;
    assigns table[0 .. last - q], steps;
    ensures words: \forall integer i; 0 <= i <= last - q ==>
      merged(table[i], \old(table[i]), down{Pre}(table, last, i, q, s));
    ensures same: \result == 0 ==> \forall integer i; 0 <= i <= last - q ==> table[i] == \old(table[i]);
    ensures time: SPENT <= last - q;
*/
uint64_t shift_down(uint64_t *table, int64_t last, int64_t q, int64_t s);

/* Word i of the table shifted up. */
/*@ requires 0 <= q <= i && 0 <= s < 64 && \valid_read(table + (0 .. i));
    terminates \true;
    assigns \nothing;
    ensures \result == up(table, i, q, s);
*/
uint64_t shifted_word(const uint64_t *table, int64_t i, int64_t q, int64_t s);

#endif
