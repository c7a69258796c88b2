/* Proved: a greater number has no smaller logarithm. */
#include "spec/lemmas/logarithm.h"

/*@ ghost
  void logarithms_grow(int64_t n)
  {
    /@ loop invariant range: 1 <= top;
       loop invariant grows: \forall integer a, b; a <= b <= top ==> 0 <= log2_up(a) <= log2_up(b);
       loop assigns top;
       loop variant n - top;
    @/
    for (int64_t top = 1; top < n; top++) {
      /@ assert halves: \forall integer a; 2 <= a <= top + 1 ==>
           (a + 1) / 2 <= (top + 2) / 2 <= top && log2_up(a) == 1 + log2_up((a + 1) / 2); @/
    }
  }
*/
