/* Kronecker substitution: write two vectors of bits as numbers, one bit to each digit. If the base
   is so large that nothing carries, the digits of their product are the vectors' convolution. */
#ifndef PROVED_CONV_KRONECKER_H
#define PROVED_CONV_KRONECKER_H
#include "proved/conv/multiply.h"
#include "spec/convolution.h"

/* A vector of bits: bit i is 1 if from <= i < to and rank[i] < limit. */
struct mask {
  const uint32_t *rank;
  int64_t from, to, limit;
};

/* A convolution as counters of `width` bytes each. That of index `from` starts at digits[at]. */
struct counters {
  uint8_t *digits;
  int64_t at, width, from, to;
};

/*@ logic integer mask_bit(struct mask m, integer i) =
      m.from <= i && i < m.to && m.rank[i] < m.limit ? 1 : 0;

    predicate short_mask(struct mask m) = 0 <= m.from < m.to <= MAX_ENTRIES;

    // Entry k of the Boolean convolution is 0.
    predicate no_witness(struct mask a, struct mask b, integer k) =
      \forall integer i, j; i + j == k ==> mask_bit(a, i) == 0 || mask_bit(b, j) == 0;

    // x with one more digit, a 0, below it, in the base whose digits are 1 to 4 bytes wide.
    logic integer raised(integer x, integer width) =
      width == 1 ? 0x100 * x : width == 2 ? 0x10000 * x :
      width == 3 ? 0x1000000 * x : 0x100000000 * x;

    // The ones among the last n bits, and the number that has those bits as its digits.
    logic integer ones(struct mask m, integer n) =
      n <= 0 ? 0 : mask_bit(m, m.to - n) + ones(m, n - 1);

    logic integer packed(struct mask m, integer width, integer n) =
      n <= 0 ? 0 : mask_bit(m, m.to - n) + raised(packed(m, width, n - 1), width);

    logic integer counter(struct counters c, integer k) =
      spelled(c.digits, c.at + (k - c.from) * c.width, c.width);

    predicate counts_witnesses(struct counters c, struct mask a, struct mask b) =
      c.from == a.from + b.from && c.to == a.to + b.to - 1 &&
      \forall integer k; c.from <= k < c.to ==> (counter(c, k) == 0 <==> no_witness(a, b, k));
*/

/*@ ghost
  /@ requires masks: short_mask(a) && short_mask(b);
     requires range: c.from == a.from + b.from && c.to == a.to + b.to - 1;
     requires room: 1 <= c.width <= 4 && 0 <= c.at && c.at + bytes <= INT32_MAX &&
       (a.to - a.from) * c.width + (b.to - b.from) * c.width <= bytes;
     requires wide: ones(a, a.to - a.from) < raised(1, c.width);
     requires product: spelled(c.digits, c.at, bytes) ==
       packed(a, c.width, a.to - a.from) * packed(b, c.width, b.to - b.from);
     terminates \true;
     assigns \nothing;
     ensures within: (c.to - c.from) * c.width <= bytes;
     ensures convolution: counts_witnesses(c, a, b);
  @/
  void kronecker_theorem(struct mask a, struct mask b, struct counters c, int64_t bytes);
*/
#endif
