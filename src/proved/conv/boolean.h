/* Boolean convolution: entry k says whether two masks have ones at some i and j with i + j = k. */
#ifndef PROVED_CONV_BOOLEAN_H
#define PROVED_CONV_BOOLEAN_H
#include "proved/conv/kronecker.h"
#include "spec/lemmas/times.h"

#include <stdbool.h>

/* The bytes for masks with `size` bits between them: at most 4 for each bit, as many again for the
   product, and the rounding to whole limbs. They are aligned as by malloc. */
#define BOOLEAN_DIGITS(size) (8 * (size) + 32)

/* The most bytes that GMP takes from malloc while it multiplies masks of `size` bits. */
#define BOOLEAN_HEAP(size) (24 * (size))

/*@ predicate readable_mask(struct mask m) =
      short_mask(m) && \valid_read(m.rank + (m.from .. m.to - 1));

    predicate readable_counters(struct counters c) =
      1 <= c.width <= 4 && 0 <= c.from < c.to <= 2 * MAX_ENTRIES && 0 <= c.at <= INT32_MAX &&
      \valid_read(c.digits + (c.at .. c.at + (c.to - c.from) * c.width - 1));

    logic integer boolean_steps(integer bits) = times(log2_up(bits), bits) + 3 * bits + 14;
*/

/*@ requires masks: readable_mask(a) && readable_mask(b);
    requires room: \valid(digits + (0 .. BOOLEAN_DIGITS(a.to + b.to) - 1));
    terminates \true;
    assigns digits[0 .. BOOLEAN_DIGITS(a.to + b.to) - 1], steps;
    ensures readable: readable_counters(\result);
    ensures convolution: counts_witnesses(\result, a, b);
    ensures time: SPENT <= boolean_steps(a.to - a.from + b.to - b.from);
*/
struct counters boolean_convolution(struct mask a, struct mask b, uint8_t *digits);

/* Entry k of the convolution. */
/*@ requires readable: readable_counters(c);
    terminates \true;
    assigns steps;
    ensures entry: \result <==> c.from <= k < c.to && counter(c, k) != 0;
    ensures time: SPENT <= 4;
*/
bool has_witness(struct counters c, int64_t k);

#endif
