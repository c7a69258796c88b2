#include "oracle/power.h"

/*@ ghost
  void power_step(int64_t base, int64_t i) {}

  /@ requires range: 1 <= base;
     terminates \true;
     assigns \nothing;
     ensures same: factor <= MAX_TOTAL / base <==> base * factor <= MAX_TOTAL;
  @/
  static void dividing_the_limit(int64_t base, int64_t factor)
  {
    /@ assert quotient: base * (MAX_TOTAL / base) <= MAX_TOTAL < base * (MAX_TOTAL / base + 1); @/
  }

  /@ requires range: 1 <= base && 0 <= i && 1 <= power(base, i);
     terminates \true;
     assigns \nothing;
     ensures grows: power(base, i) <= power(base, i + 1);
  @/
  static void next_power(int64_t base, int64_t i)
  {
    power_step(base, i);
  }

  void powers_grow(int64_t base, int64_t i, int64_t k)
  {
    /@ loop invariant grows: 0 <= u <= k && 1 <= power(base, u) && (i <= u ==> 1 <= power(base, i) <= power(base, u));
       loop assigns u;
       loop variant k - u;
    @/
    for (int64_t u = 0; u < k; u++)
      next_power(base, u);
  }

  void powers_multiply(int64_t base, int64_t i, int64_t k)
  {
    /@ loop invariant range: i <= u <= k;
       loop invariant product: power(base, u) == power(base, u - i) * power(base, i);
       loop assigns u;
       loop variant k - u;
    @/
    for (int64_t u = i; u < k; u++) {
      power_step(base, u);
      power_step(base, u - i);
    }
  }
*/

int64_t checked_power(int64_t base, int64_t exponent)
{
  int64_t product = 1;
  /*@ loop invariant value: 0 <= i <= exponent && 1 <= product == power(base, i) <= MAX_TOTAL;
      loop assigns i, product;
      loop variant exponent - i;
  */
  for (int64_t i = 0; i < exponent; i++) {
    //@ ghost power_step(base, i);
    //@ ghost dividing_the_limit(base, product);
    if (product > MAX_TOTAL / base) {
      //@ ghost powers_grow(base, i + 1, exponent);
      return -1;
    }
    product *= base;
  }
  return product;
}
