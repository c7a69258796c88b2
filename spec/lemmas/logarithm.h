/* The logarithm in the bounds on time. */
#ifndef SPEC_LEMMAS_LOGARITHM_H
#define SPEC_LEMMAS_LOGARITHM_H
#include <stdint.h>

/*@ // The logarithm to base 2, rounded up: how often n must be halved to come down to 1.
    logic integer log2_up(integer n) = n <= 1 ? 0 : 1 + log2_up((n + 1) / 2);
*/

/*@ ghost
  /@ terminates \true;
     assigns \nothing;
     ensures grows: \forall integer smaller; smaller <= n ==> 0 <= log2_up(smaller) <= log2_up(n);
  @/
  void logarithms_grow(int64_t n);
*/
#endif
