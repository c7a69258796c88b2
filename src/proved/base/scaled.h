/* A gain whose weights are all multiplied by one factor. */
#ifndef PROVED_BASE_SCALED_H
#define PROVED_BASE_SCALED_H
#include "proved/base/capped.h"

/*@ logic integer scaled_gain(int64_t *w, integer scale, \list<integer> x, integer j) =
      j <= 0 ? 0 : scaled_gain(w, scale, x, j - 1) + (\nth(x, j - 1) != 0 ? product(scale, w[j - 1]) : 0);

    // A predicate keeps the product out of the provers' way.
    predicate is_scaled(integer big, integer factor, integer small) = big == factor * small;
*/

/*@ ghost
  /@ terminates \true;
     assigns \nothing;
     ensures \forall integer a, b; is_scaled(a, factor, b) ==> is_scaled(a + product(factor, step), factor, b + step);
  @/
  void scaled_steps_add(int64_t factor, int64_t step);

  /@ requires 0 <= n && \valid_read(w + (0 .. n - 1));
     terminates \true;
     assigns \nothing;
     ensures \forall \list<integer> x; is_scaled(scaled_gain(w, scale, x, n), scale, gain(w, x, n));
  @/
  void gain_multiplies_out(const int64_t *w, int64_t scale, int64_t n);
*/
#endif
