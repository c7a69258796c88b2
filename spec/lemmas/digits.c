/* Each fact about a product has a lemma to itself, since the provers need it alone.

   Proved: what an addition with no carry does to a number's digits, and which numbers have a small
   digit. */
#include "spec/lemmas/digits.h"

/*@ predicate divides(integer t, integer base, integer q, integer r) = t == q * base + r && 0 <= r < base;

    lemma quotients_keep_order: \forall integer t, u, base, q, r, q2, r2;
      divides(t, base, q, r) ==> divides(u, base, q2, r2) ==> q < q2 ==> t < u;
*/

/*@ ghost
  void digits_of_zero(int64_t base, int64_t m)
  {
    /@ loop invariant zeros: 0 <= k <= m && \forall integer i; 0 <= i < k ==> digit(0, base, i) == 0;
       loop assigns k;
       loop variant m - k;
    @/
    for (int64_t k = 0; k < m; k++) {
      /@ assert step: digit(0, base, k) == (k == 0 ? 0 : digit(0, base, k - 1)); @/
    }
  }

  /@ requires range: 1 <= base && 0 <= t;
     terminates \true;
     assigns \nothing;
     ensures division: divides(t, base, t / base, t % base) && 0 <= t / base && t / base + t % base <= t;
  @/
  static void division(int64_t t, int64_t base) {}

  void dropping_a_digit(int64_t t, int64_t base)
  {
    division(t, base);
  }

  /@ requires division: divides(t, base, q, r) && divides(u, base, q2, r2);
     requires sum: exceeds(u, t, amount, 1) && 0 <= amount;
     terminates \true;
     assigns \nothing;
     ensures no_carry: r + amount < base ==> q2 == q && r2 == r + amount;
  @/
  static void adding_without_carry(int64_t t, int64_t q, int64_t r, int64_t u, int64_t q2, int64_t r2, int64_t base, int64_t amount)
  {
    /@ assert division: r + amount < base ==> divides(u, base, q, r + amount); @/
  }

  /@ requires division: divides(t, base, q, r) && divides(u, base, q2, r2);
     requires sum: exceeds(u, t, amount, unit) && unit == lower * base;
     terminates \true;
     assigns \nothing;
     ensures quotient: exceeds(q2, q, amount, lower) && r2 == r;
  @/
  static void adding_a_multiple(int64_t t, int64_t q, int64_t r, int64_t u, int64_t q2, int64_t r2, int64_t base,
                                int64_t amount, int64_t unit, int64_t lower)
  {
    /@ assert division: divides(u, base, q + amount * lower, r); @/
    /@ assert unique: q2 == q + amount * lower; @/
  }

  /@ requires unit: 1 <= base && 1 <= i && is_unit(unit, base, i) && divides(unit, base, lower, r);
     terminates \true;
     assigns \nothing;
     ensures lower: is_unit(lower, base, i - 1) && unit == lower * base;
  @/
  static void lower_unit(int64_t unit, int64_t lower, int64_t r, int64_t base, int64_t i)
  {
    /@ assert division: divides(unit, base, power(base, i - 1), 0); @/
    /@ assert unique: lower == power(base, i - 1); @/
    powers_grow(base, i - 1, i - 1);
  }

  void adding_to_a_digit(int64_t u, int64_t t, int64_t base, int64_t i, int64_t unit, int64_t amount)
  {
    division(t, base);
    division(u, base);
    if (i == 0)
      adding_without_carry(t, t / base, t % base, u, u / base, u % base, base, amount);
    else {
      division(unit, base);
      lower_unit(unit, unit / base, unit % base, base, i);
      adding_a_multiple(t, t / base, t % base, u, u / base, u % base, base, amount, unit, unit / base);
      adding_to_a_digit(u / base, t / base, base, i - 1, unit / base, amount);
    }
  }

  /@ requires division: divides(t, base, q, r) && unit == lower * base;
     terminates \true;
     assigns \nothing;
     ensures same: below(t, base, unit, block, c) <==> below(q, base, lower, block, c);
  @/
  static void dividing_a_limit(int64_t t, int64_t q, int64_t r, int64_t base, int64_t unit, int64_t lower, int64_t block, int64_t c)
  {
    /@ assert division: divides((block * base + c) * unit, base, (block * base + c) * lower, 0); @/
    /@ assert order: \forall integer limit, k; divides(limit, base, k, 0) ==> (t < limit <==> q < k); @/
  }

  /@ requires block: divides(t, base, q, r) && !below(t, base, 1, block, 0) && below(t, base, 1, block, base);
     terminates \true;
     assigns \nothing;
     ensures order: r < c <==> below(t, base, 1, block, c);
  @/
  static void lowest_digit(int64_t t, int64_t q, int64_t r, int64_t base, int64_t block, int64_t c)
  {
    /@ assert division: divides(t, base, block, t - block * base); @/
    /@ assert unique: q == block; @/
  }

  void digits_come_in_order(int64_t t, int64_t base, int64_t i, int64_t unit, int64_t block, int64_t c)
  {
    division(t, base);
    if (i == 0)
      lowest_digit(t, t / base, t % base, base, block, c);
    else {
      division(unit, base);
      lower_unit(unit, unit / base, unit % base, base, i);
      dividing_a_limit(t, t / base, t % base, base, unit, unit / base, block, 0);
      dividing_a_limit(t, t / base, t % base, base, unit, unit / base, block, base);
      dividing_a_limit(t, t / base, t % base, base, unit, unit / base, block, c);
      digits_come_in_order(t / base, base, i - 1, unit / base, block, c);
    }
  }
*/
