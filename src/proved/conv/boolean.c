/* Boolean convolution as one product of integers, in O(n log n) multiplications of words. Each bit
   becomes a counter of whole bytes that is too wide to carry into the next: see kronecker.h.

   Proved: the result is the Boolean convolution, and takes O(n log n) steps, given the contract of
   `multiply_limbs`. */
#include "proved/conv/boolean.h"

#include "proved/base/kernel.h"
#include "spec/lemmas/product.h"

/*@ requires readable_mask(m);
    assigns steps;
    ensures \result == ones(m, m.to - m.from) && \result <= MAX_ENTRIES;
    ensures time: SPENT <= m.to - m.from;
*/
VECTORISED static int64_t count_ones(struct mask m)
{
  int64_t count = 0;
  /*@ loop invariant m.from <= i <= m.to && 0 <= count <= m.to - i;
      loop invariant count == ones(m, m.to - i);
      loop invariant time: SPENT <= m.to - i;
      loop assigns i, count, steps;
      loop variant i;
  */
  for (int64_t i = m.to; i > m.from; i--) {
    tick();
    count += m.rank[i - 1] < m.limit;
  }
  return count;
}

/* Puts a byte below the number that ends before digits[end]. */
/*@ requires 0 <= at < end <= INT32_MAX && \valid(digits + at);
    assigns digits[at];
    ensures spelled(digits, at, end - at) ==
      byte + 256 * \old(spelled(digits, at + 1, end - at - 1));
*/
static inline void put_byte(uint8_t *digits, int64_t at, uint8_t byte) /*@ ghost (int64_t end) */
{
  digits[at] = byte;
  /*@ ghost
    /@ loop invariant at < p <= end;
       loop invariant \let q = p; spelled(digits, q, end - q) == spelled{Pre}(digits, q, end - q);
       loop assigns p;
       loop variant p;
    @/
    for (int64_t p = end; p > at + 1; p--)
      ;
  */
}

/* Puts a counter of `width` bytes below the number that ends before digits[end]. */
/*@ requires 1 <= width <= 4 && 0 <= at && at + width <= end <= INT32_MAX;
    requires \valid(digits + (at .. at + width - 1));
    assigns digits[at .. at + width - 1];
    ensures spelled(digits, at, end - at) ==
      bit + raised(\old(spelled(digits, at + width, end - at - width)), width);
*/
static inline void put_counter(uint8_t *digits, int64_t at, int64_t width, uint8_t bit)
/*@ ghost (int64_t end) */
{
  if (width > 3)
    put_byte(digits, at + 3, 0) /*@ ghost (end) */;
  if (width > 2)
    put_byte(digits, at + 2, 0) /*@ ghost (end) */;
  if (width > 1)
    put_byte(digits, at + 1, 0) /*@ ghost (end) */;
  put_byte(digits, at, bit) /*@ ghost (end) */;
}

/* Writes the mask as a number in digits[start .. end - 1]. */
/*@ requires readable_mask(m) && 1 <= width <= 4;
    requires 0 <= start && start + (m.to - m.from) * width <= end <= INT32_MAX;
    requires \valid(digits + (start .. end - 1));
    assigns digits[start .. end - 1], steps;
    ensures spelled(digits, start, end - start) == packed(m, width, m.to - m.from);
    ensures time: SPENT <= m.to - m.from + end - start - (m.to - m.from) * width;
*/
static void pack_mask(struct mask m, int64_t width, uint8_t *digits, int64_t start, int64_t end)
{
  int64_t at = end;
  int64_t top = start + (m.to - m.from) * width;
  /*@ loop invariant start <= top <= at <= end && spelled(digits, at, end - at) == 0;
      loop invariant time: SPENT <= end - at;
      loop assigns at, digits[start .. end - 1], steps;
      loop variant at;
  */
  for (; at > top; at--) {
    tick();
    put_byte(digits, at - 1, 0) /*@ ghost (end) */;
  }
  /*@ loop invariant m.from <= i <= m.to && at <= end && at == start + (i - m.from) * width;
      loop invariant value: spelled(digits, at, end - at) == packed(m, width, m.to - i);
      loop invariant time: SPENT <= end - top + m.to - i;
      loop assigns i, at, digits[start .. end - 1], steps;
      loop variant i;
  */
  for (int64_t i = m.to; i > m.from; i--) {
    tick();
    /*@ assert start + width <= at; */
    /*@ assert packed(m, width, m.to - i + 1) ==
          mask_bit(m, i - 1) + raised(packed(m, width, m.to - i), width); */
    uint8_t bit = m.rank[i - 1] < m.limit;
    /*@ assert bit == mask_bit(m, i - 1); */
    at -= width;
    put_counter(digits, at, width, bit) /*@ ghost (end) */;
  }
}

/* The number of limbs that a mask's counters take. */
/*@ requires short_mask(m) && 1 <= width <= 4;
    assigns \nothing;
    ensures 1 <= \result && (m.to - m.from) * width <= 8 * \result <= 4 * m.to + 7;
    ensures few: 8 * \result <= (m.to - m.from) * width + 7 && \result <= m.to - m.from;
*/
static int64_t limbs_for(struct mask m, int64_t width)
{
  /*@ assert 1 <= (m.to - m.from) * width <= 4 * (m.to - m.from); */
  return ((m.to - m.from) * width + 7) / 8;
}

/*@ ghost
  /@ requires range: 0 <= limbs <= bits;
     assigns \nothing;
     ensures time: product_steps(limbs) <= times(log2_up(bits), bits) + bits;
  @/
  static void shorter_products_cost_less(int64_t limbs, int64_t bits)
  {
    logarithms_grow(bits);
    /@ assert both: multiplies(limbs, bits, log2_up(limbs), log2_up(bits)); @/
    times_is_a_product(bits);
    /@ assert product: times(log2_up(bits), bits) == log2_up(bits) * bits; @/
  }
*/

/* multiply_limbs, on two masks that are written as numbers. */
/*@ requires 1 <= u <= INT32_MAX && 1 <= v <= INT32_MAX && \valid(digits + (0 .. 16 * (u + v) - 1));
    requires u + v <= bits;
    requires spelled(digits, 0, 8 * u) == packed(a, width, a.to - a.from);
    requires spelled(digits, 8 * u, 8 * v) == packed(b, width, b.to - b.from);
    assigns digits[8 * (u + v) .. 16 * (u + v) - 1], steps;
    ensures is_product(spelled(digits, 8 * (u + v), 8 * (u + v)),
      packed(a, width, a.to - a.from), packed(b, width, b.to - b.from));
    ensures time: SPENT <= times(log2_up(bits), bits) + bits;
*/
static inline void multiply_packed(uint8_t *digits, int64_t u, int64_t v)
/*@ ghost (struct mask a, struct mask b, int64_t width, int64_t bits) */
{
  multiply_limbs(digits, u, v);
  //@ ghost shorter_products_cost_less(u + v, bits);
}

/* No counter exceeds the number of ones in a, which therefore decides their width. */
/*@ requires readable_mask(a) && readable_mask(b) && ones(a, a.to - a.from) == most <= MAX_ENTRIES;
    requires \valid(digits + (0 .. BOOLEAN_DIGITS(a.to + b.to) - 1));
    assigns digits[0 .. BOOLEAN_DIGITS(a.to + b.to) - 1], steps;
    ensures readable_counters(\result);
    ensures counts_witnesses(\result, a, b);
    ensures time: \let bits = a.to - a.from + b.to - b.from; SPENT <= boolean_steps(bits) - bits;
*/
static struct counters multiply_masks(struct mask a, struct mask b, int64_t most, uint8_t *digits)
{
  int64_t width = 4;
  if (most < 0x100)
    width = 1;
  else if (most < 0x10000)
    width = 2;
  else if (most < 0x1000000)
    width = 3;
  /*@ assert 1 <= width <= 4 && most < raised(1, width); */
  int64_t u = limbs_for(a, width);
  int64_t v = limbs_for(b, width);
  pack_mask(a, width, digits, 0, 8 * u);
  /*@ ghost First:; */
  pack_mask(b, width, digits, 8 * u, 8 * (u + v));
  /*@ ghost
    /@ loop invariant 0 <= p <= 8 * u;
       loop invariant \let q = p; \let n = 8 * u - p;
         spelled(digits, q, n) == spelled{First}(digits, q, n);
       loop assigns p;
       loop variant p;
    @/
    for (int64_t p = 8 * u; p > 0; p--)
      /@ assert \let q = p - 1; digits[q] == \at(digits[q], First); @/;
  */
  multiply_packed(digits, u, v) /*@ ghost (a, b, width, a.to - a.from + b.to - b.from) */;
  struct counters c = {.digits = digits,
                       .at = 8 * (u + v),
                       .width = width,
                       .from = a.from + b.from,
                       .to = a.to + b.to - 1};
  /*@ ghost kronecker_theorem(a, b, c, 8 * (u + v)); */
  return c;
}

/*@ lemma no_witness_commutes: \forall struct mask a, b, integer k;
      no_witness(a, b, k) ==> no_witness(b, a, k);
*/

struct counters boolean_convolution(struct mask a, struct mask b, uint8_t *digits)
{
  int64_t ones_a = count_ones(a);
  int64_t ones_b = count_ones(b);
  if (ones_a <= ones_b)
    return multiply_masks(a, b, ones_a, digits);
  return multiply_masks(b, a, ones_b, digits);
}

bool has_witness(struct counters c, int64_t k)
{
  if (k < c.from || k >= c.to)
    return false;
  /*@ assert 0 <= (k - c.from) * c.width <= (c.to - c.from) * c.width - c.width; */
  /*@ assert (k - c.from) * c.width <= 8 * MAX_ENTRIES; */
  int64_t at = c.at + (k - c.from) * c.width;
  int64_t end = at + c.width;
  /*@ assert counter(c, k) == spelled(c.digits, at, end - at); */
  /*@ assert \valid_read(c.digits + (at .. end - 1)); */
  bool found = false;
  /*@ loop invariant at <= p <= end && 0 <= spelled(c.digits, p, end - p);
      loop invariant found <==> spelled(c.digits, p, end - p) != 0;
      loop invariant time: SPENT <= end - p;
      loop assigns p, found, steps;
      loop variant p - at;
  */
  for (int64_t p = end; p > at; p--) {
    tick();
    found = found || c.digits[p - 1] != 0;
  }
  return found;
}
