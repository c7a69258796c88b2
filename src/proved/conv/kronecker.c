/* The proofs. Each loop is an induction, and none of this is compiled.

   Proved: digit k of the product is 0 exactly if k has no witness. */
#include "proved/conv/kronecker.h"

/*@ // The witnesses of entry k among the last n bits of a.
    logic integer witnesses(struct mask a, struct mask b, integer k, integer n) =
      n <= 0 ? 0 : (mask_bit(a, a.to - n) == 1 ? mask_bit(b, k - a.to + n) : 0) +
                   witnesses(a, b, k, n - 1);

    // The number whose digits are witnesses(k), witnesses(k + 1), and so on.
    logic integer upper_part(struct mask a, struct mask b, integer width, integer k, integer n) =
      n <= 0 ? 0 : (mask_bit(a, a.to - n) == 1 ? packed(b, width, b.to - k + a.to - n) : 0) +
                   upper_part(a, b, width, k, n - 1);

    predicate raises_product(integer x, integer v, integer width) =
      raised(x, width) * v == raised(x * v, width);

    lemma raising_commutes: \forall integer x, v, width; raises_product(x, v, width);

    predicate one_more_bit(integer sum, integer bit, integer rest, integer v) =
      0 <= bit <= 1 && sum == bit + rest ==> sum * v == (bit == 1 ? v : 0) + rest * v;

    lemma products_distribute: \forall integer sum, bit, rest, v; one_more_bit(sum, bit, rest, v);
*/

/*@ ghost
  /@ requires 1 <= width <= 4 && width <= n && 0 <= at <= UINT32_MAX - width;
     decreases width;
     assigns \nothing;
     ensures split: spelled(digits, at, n) ==
       spelled(digits, at, width) + raised(spelled(digits, at + width, n - width), width);
  @/
  static void digit_theorem(uint8_t *digits, int64_t at, int64_t n, int64_t width)
  {
    /@ assert spelled(digits, at, n) == digits[at] + 0x100 * spelled(digits, at + 1, n - 1); @/
    /@ assert spelled(digits, at, width) ==
         digits[at] + 0x100 * spelled(digits, at + 1, width - 1); @/
    if (width > 1)
      digit_theorem(digits, at + 1, n - 1, width - 1);
  }

  /@ requires 1 <= width <= 4 && 0 <= at <= INT32_MAX;
     assigns \nothing;
     ensures 0 <= spelled(digits, at, width) < raised(1, width);
  @/
  static void digits_are_small(uint8_t *digits, int64_t at, int64_t width)
  {
    /@ assert 0 <= spelled(digits, at + width - 1, 1) < 0x100; @/
    /@ assert 0 <= spelled(digits, at + width - 2, 2) < 0x10000; @/
    /@ assert 0 <= spelled(digits, at + width - 3, 3) < 0x1000000; @/
    /@ assert 0 <= spelled(digits, at + width - 4, 4) < 0x100000000; @/
  }

  /@ requires 0 <= n;
     assigns \nothing;
     ensures few: 0 <= witnesses(a, b, k, n) <= ones(a, n);
     ensures none: witnesses(a, b, k, n) == 0 <==> \forall integer i, j;
       i + j == k && a.to - n <= i ==> mask_bit(a, i) == 0 || mask_bit(b, j) == 0;
  @/
  static void witnesses_are_counted(struct mask a, struct mask b, int64_t k, int64_t n)
  {
    /@ loop invariant 0 <= t <= n;
       loop invariant few: 0 <= witnesses(a, b, k, t) <= ones(a, t);
       loop invariant sound: witnesses(a, b, k, t) == 0 ==> \forall integer i, j;
         i + j == k && a.to - t <= i ==> mask_bit(a, i) == 0 || mask_bit(b, j) == 0;
       loop invariant complete: witnesses(a, b, k, t) != 0 ==> \exists integer i, j;
         i + j == k && a.to - t <= i && mask_bit(a, i) == 1 && mask_bit(b, j) == 1;
       loop assigns t;
       loop variant n - t;
    @/
    for (int64_t t = 0; t != n; t++) {
      /@ assert witnesses(a, b, k, t + 1) == witnesses(a, b, k, t) +
           (mask_bit(a, a.to - t - 1) == 1 ? mask_bit(b, k - a.to + t + 1) : 0); @/
      /@ assert ones(a, t + 1) == mask_bit(a, a.to - t - 1) + ones(a, t); @/
    }
  }

  /@ requires 0 <= n;
     assigns \nothing;
     ensures upper_part(a, b, width, k, n) ==
       witnesses(a, b, k, n) + raised(upper_part(a, b, width, k + 1, n), width);
  @/
  static void lowest_digit(struct mask a, struct mask b, int64_t width, int64_t k, int64_t n)
  {
    /@ loop invariant 0 <= t <= n;
       loop invariant upper_part(a, b, width, k, t) ==
         witnesses(a, b, k, t) + raised(upper_part(a, b, width, k + 1, t), width);
       loop assigns t;
       loop variant n - t;
    @/
    for (int64_t t = 0; t != n; t++) {
      /@ assert \let j = k - a.to + t + 1;
           packed(b, width, b.to - j) ==
             mask_bit(b, j) + raised(packed(b, width, b.to - j - 1), width); @/
      /@ assert \let j = k - a.to + t + 1; \let one = mask_bit(a, a.to - t - 1) == 1;
           witnesses(a, b, k, t + 1) == witnesses(a, b, k, t) + (one ? mask_bit(b, j) : 0) &&
           upper_part(a, b, width, k, t + 1) ==
             upper_part(a, b, width, k, t) + (one ? packed(b, width, b.to - j) : 0) &&
           upper_part(a, b, width, k + 1, t + 1) ==
             upper_part(a, b, width, k + 1, t) + (one ? packed(b, width, b.to - j - 1) : 0); @/
    }
  }

  /@ requires short_mask(a) && short_mask(b);
     assigns \nothing;
     ensures upper_part(a, b, width, a.from + b.from, a.to - a.from) ==
       packed(a, width, a.to - a.from) * packed(b, width, b.to - b.from);
  @/
  static void long_multiplication(struct mask a, struct mask b, int64_t width)
  {
    /@ loop invariant 0 <= t <= a.to - a.from;
       loop invariant upper_part(a, b, width, a.to - t + b.from, t) ==
         packed(a, width, t) * packed(b, width, b.to - b.from);
       loop assigns t;
       loop variant a.to - t;
    @/
    for (int64_t t = 0; t != a.to - a.from; t++) {
      int64_t k = a.to - t - 1 + b.from;
      witnesses_are_counted(a, b, k, t);
      /@ assert witnesses(a, b, k, t) == 0; @/
      lowest_digit(a, b, width, k, t);
      /@ assert upper_part(a, b, width, k, t + 1) == upper_part(a, b, width, k, t) +
           (mask_bit(a, a.to - t - 1) == 1 ? packed(b, width, b.to - b.from) : 0); @/
      /@ assert packed(a, width, t + 1) ==
           mask_bit(a, a.to - t - 1) + raised(packed(a, width, t), width); @/
      /@ assert raises_product(packed(a, width, t), packed(b, width, b.to - b.from), width); @/
      /@ assert one_more_bit(packed(a, width, t + 1), mask_bit(a, a.to - t - 1),
           raised(packed(a, width, t), width), packed(b, width, b.to - b.from)); @/
    }
  }

  /@ requires short_mask(a) && 1 <= width <= 4 && width <= n && 0 <= at <= INT32_MAX;
     requires ones(a, a.to - a.from) < raised(1, width);
     requires spelled(digits, at, n) == upper_part(a, b, width, k, a.to - a.from);
     assigns \nothing;
     ensures digit: spelled(digits, at, width) == 0 <==> no_witness(a, b, k);
     ensures rest:
       spelled(digits, at + width, n - width) == upper_part(a, b, width, k + 1, a.to - a.from);
  @/
  static void nothing_carries(struct mask a, struct mask b, int64_t width, int64_t k,
                              uint8_t *digits, int64_t at, int64_t n)
  {
    witnesses_are_counted(a, b, k, a.to - a.from);
    /@ assert witnesses(a, b, k, a.to - a.from) == 0 <==> no_witness(a, b, k); @/
    digit_theorem(digits, at, n, width);
    digits_are_small(digits, at, width);
    lowest_digit(a, b, width, k, a.to - a.from);
    /@ assert spelled(digits, at + width, n - width) ==
         upper_part(a, b, width, k + 1, a.to - a.from); @/
    /@ assert spelled(digits, at, width) == witnesses(a, b, k, a.to - a.from); @/
  }

  /@ requires 1 <= width <= 4 && 0 <= t < n == na + nb - 1;
     assigns \nothing;
     ensures t * width + width <= n * width <= na * width + nb * width;
  @/
  static void counters_fit(int64_t na, int64_t nb, int64_t width, int64_t t, int64_t n)
  {
  }

  void kronecker_theorem(struct mask a, struct mask b, struct counters c, int64_t bytes)
  {
    counters_fit(a.to - a.from, b.to - b.from, c.width, 0, c.to - c.from);
    long_multiplication(a, b, c.width);
    int64_t read = 0;
    /@ loop invariant c.from <= k <= c.to && 0 <= read && read == (k - c.from) * c.width;
       loop invariant rest:
         spelled(c.digits, c.at + read, bytes - read) == upper_part(a, b, c.width, k, a.to - a.from);
       loop invariant done:
         \forall integer u; c.from <= u < k ==> (counter(c, u) == 0 <==> no_witness(a, b, u));
       loop assigns k, read;
       loop variant c.to - k;
    @/
    for (int64_t k = c.from; k < c.to; k++) {
      counters_fit(a.to - a.from, b.to - b.from, c.width, k - c.from, c.to - c.from);
      nothing_carries(a, b, c.width, k, c.digits, c.at + read, bytes - read);
      /@ assert counter(c, k) == spelled(c.digits, c.at + read, c.width); @/
      read += c.width;
    }
  }
*/
