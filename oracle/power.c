/* Proved: the result is the power, or says that the power is above 2^62. The time is linear in the
   exponent. */
#include "oracle/power.h"

/*@ ghost
  /@ requires range: 1 <= base;
     terminates \true;
     assigns \nothing;
     ensures same: factor <= MAX_TOTAL / base <==> base * factor <= MAX_TOTAL;
  @/
  static void dividing_the_limit(int64_t base, int64_t factor)
  {
    /@ assert quotient: base * (MAX_TOTAL / base) <= MAX_TOTAL < base * (MAX_TOTAL / base + 1); @/
  }
*/

int64_t checked_power(int64_t base, int64_t exponent)
{
  int64_t product = 1;
  /*@ loop invariant value: 0 <= i <= exponent && 1 <= product == power(base, i) <= MAX_TOTAL;
      loop invariant time: SPENT <= i;
      loop assigns i, product, steps;
      loop variant exponent - i;
  */
  for (int64_t i = 0; i < exponent; i++) {
    tick();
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
