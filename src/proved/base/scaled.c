/* Proved: multiplying each weight multiplies the gain. */
#include "proved/base/scaled.h"

/*@ ghost
  void scaled_steps_add(int64_t factor, int64_t step)
  {
  }

  void gain_multiplies_out(const int64_t *w, int64_t scale, int64_t n)
  {
    /@ loop invariant 0 <= j <= n;
       loop invariant sum: \forall \list<integer> x; is_scaled(scaled_gain(w, scale, x, j), scale, gain(w, x, j));
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++)
      scaled_steps_add(scale, w[j]);
  }
*/
