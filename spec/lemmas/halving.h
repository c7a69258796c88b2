/* The cost of a recursion that halves its items, and goes through their whole size at each level. */
#ifndef SPEC_LEMMAS_HALVING_H
#define SPEC_LEMMAS_HALVING_H
#include "spec/lemmas/logarithm.h"
#include "spec/lemmas/times.h"

//@ logic integer all_levels(integer size, integer items) = times(log2_up(items), size);

/*@ ghost
  /@ requires range: 0 <= size && items <= more;
     terminates \true;
     assigns \nothing;
     ensures grows: 0 <= all_levels(size, items) <= all_levels(size, more);
  @/
  void more_items_have_more_levels(int64_t size, int64_t items, int64_t more);

  /@ requires range: 0 <= first && 0 <= second && first + second <= INT32_MAX && 2 <= items <= INT32_MAX;
     terminates \true;
     assigns \nothing;
     ensures sign: 0 <= all_levels(first, items / 2) && 0 <= all_levels(second, items - items / 2);
     ensures sum: all_levels(first, items / 2) + all_levels(second, items - items / 2) + first + second <=
       all_levels(first + second, items);
  @/
  void halving_theorem(int64_t first, int64_t second, int64_t items);
*/
#endif
