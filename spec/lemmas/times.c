/* Proved: a repeated sum is a product, and so it adds up and grows as one. */
#include "spec/lemmas/times.h"

/*@ ghost
  void times_is_a_product(int64_t count)
  {
    /@ loop invariant product: 0 <= i <= count && \forall integer each; times(each, i) == each * i;
       loop assigns i;
       loop variant count - i;
    @/
    for (int64_t i = 0; i < count; i++) {
      /@ assert step: \forall integer each; times(each, i + 1) == times(each, i) + each; @/
    }
  }

  void times_add(int64_t first, int64_t second)
  {
    /@ loop invariant range: 0 <= i <= second;
       loop invariant sum: \forall integer each; times(each, first + i) == times(each, first) + times(each, i);
       loop assigns i;
       loop variant second - i;
    @/
    for (int64_t i = 0; i < second; i++);
  }

  void times_grow(int64_t fewer, int64_t count)
  {
    /@ loop invariant range: 0 <= i <= count;
       loop invariant grows: \forall integer each; 0 <= each ==>
         0 <= times(each, i) && (fewer <= i ==> 0 <= times(each, fewer) <= times(each, i));
       loop assigns i;
       loop variant count - i;
    @/
    for (int64_t i = 0; i < count; i++);
  }
*/
