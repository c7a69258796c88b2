/* Whole powers, for tables that have a dimension for each machine. */
#ifndef SPEC_LEMMAS_POWER_H
#define SPEC_LEMMAS_POWER_H
#include "spec/selection.h"

//@ logic integer power(integer base, integer i) = i <= 0 ? 1 : base * power(base, i - 1);

/*@ ghost
  /@ requires range: 0 <= i;
     terminates \true;
     assigns \nothing;
     ensures step: power(base, i + 1) == base * power(base, i);
  @/
  void power_step(int64_t base, int64_t i);

  /@ requires range: 1 <= base && 0 <= i <= k;
     terminates \true;
     assigns \nothing;
     ensures grows: 1 <= power(base, i) <= power(base, k);
  @/
  void powers_grow(int64_t base, int64_t i, int64_t k);

  /@ requires range: 0 <= i <= k;
     terminates \true;
     assigns \nothing;
     ensures product: power(base, k) == power(base, k - i) * power(base, i);
  @/
  void powers_multiply(int64_t base, int64_t i, int64_t k);
*/

#endif
