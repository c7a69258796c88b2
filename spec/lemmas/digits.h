/* The digits of a number, in any base. Digit 0 is the lowest, and the unit of digit i is base^i. */
#ifndef SPEC_LEMMAS_DIGITS_H
#define SPEC_LEMMAS_DIGITS_H
#include "spec/lemmas/power.h"

/*@ logic integer digit(integer t, integer base, integer i) =
      i <= 0 ? t % base : digit(t / base, base, i - 1);

    // The next three definitions keep products of variables out of the provers' sight until they are needed.
    predicate is_unit(integer unit, integer base, integer i) = 1 <= unit == power(base, i);

    predicate exceeds(integer u, integer t, integer amount, integer unit) = u == t + amount * unit;

    predicate below(integer t, integer base, integer unit, integer block, integer c) =
      t < (block * base + c) * unit;

    // u is t with `amount` added to digit i.
    predicate raises_digit(integer u, integer t, integer base, integer i, integer amount) =
      \forall integer k; 0 <= k ==> digit(u, base, k) == digit(t, base, k) + (k == i ? amount : 0);
*/

/*@ ghost
  /@ requires range: 1 <= base && 0 <= m;
     terminates \true;
     assigns \nothing;
     ensures zeros: \forall integer i; 0 <= i < m ==> digit(0, base, i) == 0;
  @/
  void digits_of_zero(int64_t base, int64_t m);

  /@ requires range: 1 <= base && 0 <= t;
     terminates \true;
     assigns \nothing;
     ensures range: 0 <= t / base && 0 <= t % base && t / base + t % base <= t;
     ensures digits: \forall integer k; 0 <= k ==> digit(t / base, base, k) == digit(t, base, k + 1);
  @/
  void dropping_a_digit(int64_t t, int64_t base);

  /@ requires range: 1 <= base && 0 <= i && is_unit(unit, base, i) && 0 <= t <= u && 0 <= amount;
     requires sum: exceeds(u, t, amount, unit);
     terminates \true;
     decreases i;
     assigns \nothing;
     ensures no_carry: digit(t, base, i) + amount < base ==> raises_digit(u, t, base, i, amount);
  @/
  void adding_to_a_digit(int64_t u, int64_t t, int64_t base, int64_t i, int64_t unit, int64_t amount);

  // In each block of base * unit numbers, those whose digit i is below c come first.
  /@ requires range: 1 <= base && 0 <= i && is_unit(unit, base, i) && 0 <= t;
     requires block: !below(t, base, unit, block, 0) && below(t, base, unit, block, base);
     terminates \true;
     decreases i;
     assigns \nothing;
     ensures order: digit(t, base, i) < c <==> below(t, base, unit, block, c);
  @/
  void digits_come_in_order(int64_t t, int64_t base, int64_t i, int64_t unit, int64_t block, int64_t c);
*/
#endif
