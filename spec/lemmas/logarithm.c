/* Proved: a greater number has no smaller logarithm, and half a number has a smaller one. */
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

  void halving_lowers_the_logarithm(int64_t n)
  {
    int64_t half = n - n / 2;
    /@ assert half: half == (n + 1) / 2; @/
    /@ assert step: log2_up(n) == 1 + log2_up(half); @/
    logarithms_grow(half);
  }

  uint64_t halvings_down_to(uint64_t from, int64_t n)
  {
    uint64_t rest = from;
    uint64_t halvings = 0;
    /@ loop invariant range: 1 <= rest && halvings + rest <= from;
       loop invariant logarithm: log2_up(from) == halvings + log2_up(rest);
       loop invariant few: n * halvings <= 2 * (from - rest);
       loop assigns rest, halvings;
       loop variant rest;
    @/
    while (rest > (uint64_t)n) {
      uint64_t half = rest - rest / 2;
      /@ assert half: half == (rest + 1) / 2 < rest; @/
      /@ assert step: log2_up(rest) == 1 + log2_up(half); @/
      uint64_t next = halvings + 1;
      /@ assert next: next == halvings + 1; @/
      rest = half;
      halvings = next;
    }
    logarithms_grow(n);
    return halvings;
  }
*/
