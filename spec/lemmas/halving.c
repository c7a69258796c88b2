/* Proved: the levels of two halves, and one more pass over both, are the levels of the whole. */
#include "spec/lemmas/halving.h"

/*@ ghost
  void more_items_have_more_levels(int64_t size, int64_t items, int64_t more)
  {
    logarithms_grow(more);
    /@ assert levels: 0 <= log2_up(items) <= log2_up(more); @/
    /@ loop invariant grows: 0 <= i <= size && 0 <= all_levels(i, items) <= all_levels(i, more);
       loop assigns i;
       loop variant size - i;
    @/
    for (int64_t i = 0; i < size; i++);
  }

  void halving_theorem(int64_t first, int64_t second, int64_t items)
  {
    int64_t larger = items - items / 2;
    logarithms_grow(larger);
    /@ assert levels: larger == (items + 1) / 2 && log2_up(items) == 1 + log2_up(larger); @/
    /@ assert smaller: 0 <= log2_up(items / 2) <= log2_up(larger); @/
    /@ loop invariant range: 0 <= i <= first;
       loop invariant sum: 0 <= times(log2_up(items / 2), i) && times(log2_up(items / 2), i) + i <= times(log2_up(items), i);
       loop assigns i;
       loop variant first - i;
    @/
    for (int64_t i = 0; i < first; i++);
    /@ loop invariant range: 0 <= i <= second;
       loop invariant sum: 0 <= times(log2_up(larger), i) && times(log2_up(larger), i) + i == times(log2_up(items), i);
       loop assigns i;
       loop variant second - i;
    @/
    for (int64_t i = 0; i < second; i++);
    times_add(first, second);
  }
*/
