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

  /@ requires range: 2 <= n;
     terminates \true;
     assigns \nothing;
     ensures lower: \forall integer rest; 2 * rest <= n + 1 ==> 0 <= log2_up(rest) < log2_up(n);
  @/
  void halving_lowers_the_logarithm(int64_t n);

  // How often `from` must be halved to come down to n. Each halving takes away about n / 2 or more.
  /@ requires range: 1 <= from && 1 <= n;
     terminates \true;
     assigns \nothing;
     ensures excess: 0 <= log2_up(from) <= log2_up(n) + \result;
     ensures few: n * \result <= 2 * (from - 1);
  @/
  uint64_t halvings_down_to(uint64_t from, int64_t n);
*/
#endif
