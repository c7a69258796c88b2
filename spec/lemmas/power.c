#include "spec/lemmas/power.h"

/*@ ghost
  void power_step(int64_t base, int64_t i) {}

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
