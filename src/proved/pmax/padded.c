/* Proved: the dummies fill the time from the volume asked for to the last due date, and enough of
   them have length 1. */
#include "proved/pmax/padded.h"

struct dummies {
  int64_t longest, units; /* how many have length pmax, and how many have length 1 */
};

/*@ requires range: 1 <= pmax <= MAX_PMAX && 0 <= volume <= MAX_TOTAL;
    assigns \nothing;
    ensures volume: \result.longest * pmax + \result.units == volume;
    ensures longest: 0 <= \result.longest <= volume / pmax;
    ensures units: \min(pmax, volume) <= \result.units <= 2 * pmax;
*/
static struct dummies count_dummies(int64_t volume, int64_t pmax)
{
  if (volume < pmax)
    return (struct dummies){0, volume};
  return (struct dummies){volume / pmax - 1, pmax + volume % pmax};
}

/*@ ghost
  /@ requires range: 0 <= a <= b && 1 <= divisor;
     assigns \nothing;
     ensures order: a / divisor <= b / divisor;
  @/
  static void quotients_keep_order(int64_t a, int64_t b, int64_t divisor)
  {
    /@ assert below: divisor * (a / divisor) <= a; @/
    /@ assert above: b < divisor * (b / divisor + 1); @/
  }

  /@ requires range: 0 <= s.count <= s.first_unit <= s.n;
     assigns \nothing;
     ensures start: start_of_last(s, s.n - s.count) ==
       horizon(s) - (s.n - s.first_unit) - (s.first_unit - s.count) * s.pmax;
  @/
  static void dummies_add_up(struct padded s)
  {
    /@ loop invariant range: s.first_unit <= j <= s.n;
       loop invariant units: start_of_last(s, s.n - j) == horizon(s) - (s.n - j);
       loop assigns j;
       loop variant j;
    @/
    for (int64_t j = s.n; j > s.first_unit; j--);
    /@ loop invariant range: s.count <= j <= s.first_unit;
       loop invariant longest: start_of_last(s, s.n - j) ==
         horizon(s) - (s.n - s.first_unit) - (s.first_unit - j) * s.pmax;
       loop assigns j;
       loop variant j;
    @/
    for (int64_t j = s.first_unit; j > s.count; j--)
      /@ assert step: start_of_last(s, s.n - j + 1) == start_of_last(s, s.n - j) - s.pmax; @/;
  }
*/

struct padded pmax_pad(struct padded s, int64_t volume)
{
  int64_t last_due = s.d[s.count - 1];
  struct dummies dummies = count_dummies(last_due - volume, s.pmax);
  //@ ghost quotients_keep_order(last_due - volume, last_due, s.pmax);
  s.first_unit = s.count + dummies.longest;
  s.n = s.first_unit + dummies.units;
  //@ ghost dummies_add_up(s);
  return s;
}
