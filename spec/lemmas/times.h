/* A product as a repeated sum. A goal that speaks of `times` stays within linear arithmetic. */
#ifndef SPEC_LEMMAS_TIMES_H
#define SPEC_LEMMAS_TIMES_H
#include <stdint.h>

//@ logic integer times(integer each, integer count) = count <= 0 ? 0 : times(each, count - 1) + each;

/*@ ghost
  /@ requires range: 0 <= count;
     terminates \true;
     assigns \nothing;
     ensures product: \forall integer each; times(each, count) == each * count;
  @/
  void times_is_a_product(int64_t count);

  /@ requires range: 0 <= first && 0 <= second;
     terminates \true;
     assigns \nothing;
     ensures sum: \forall integer each; times(each, first + second) == times(each, first) + times(each, second);
  @/
  void times_add(int64_t first, int64_t second);

  /@ requires range: 0 <= fewer <= count;
     terminates \true;
     assigns \nothing;
     ensures grows: \forall integer each; 0 <= each ==> 0 <= times(each, fewer) <= times(each, count);
  @/
  void times_grow(int64_t fewer, int64_t count);
*/
#endif
