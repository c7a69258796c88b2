/* The proofs of spec/window/window.h that offsets are real and last, and that passes may be skipped.

   Proved: each offset is that of a real selection. Once the offset that meets the bound is reached,
   it stays. If adding a length changed nothing, later jobs of that length can be skipped. */
#include "spec/window/window.h"

/*@ ghost
  /@ requires 0 <= h <= n;
     assigns \nothing;
     ensures \forall integer t; offset(p, d, h, width, n, t) ==> reachable(p, d, n, t + suffix_length(p, h, n));
  @/
  static void offsets_are_loads(const int64_t *p, const int64_t *d, int64_t n, int64_t h, int64_t width)
  {
    /@ loop invariant 0 <= j <= h;
       loop invariant \forall integer t; offset(p, d, h, width, j, t) ==> reachable(p, d, j, t);
       loop assigns j;
       loop variant h - j;
    @/
    for (int64_t j = 0; j < h; j++);
    /@ loop invariant h <= j <= n;
       loop invariant \forall integer t; offset(p, d, h, width, j, t) ==> reachable(p, d, j, t + suffix_length(p, h, j));
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = h; j < n; j++) {
      /@ assert suffix_length(p, h, j + 1) == suffix_length(p, h, j) + p[j]; @/
    }
  }

  void offset_theorem(const int64_t *p, const int64_t *d, int64_t n, int64_t h, int64_t gap, int64_t width)
  {
    /@ loop invariant 0 <= j <= n;
       loop invariant \forall integer k, t; 0 <= k <= j ==> 0 <= t <= gap ==>
         offset(p, d, h, width, k, t) ==> offset(p, d, h, width, j, t);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      /@ assert \forall integer t; 0 <= t <= gap ==>
           offset(p, d, h, width, j, t) ==> offset(p, d, h, width, j + 1, t); @/
    }
    offsets_are_loads(p, d, n, h, width);
    recurrence_theorem(p, d, n);
  }

  // Additions commute, so a set that is closed under one stays closed after another.
  /@ requires 0 <= k < h && 0 <= length && cap == \min(d[k], width) && 0 <= p[k];
     requires closed_up(p, d, h, width, k, length, cap);
     assigns \nothing;
     ensures closed_up(p, d, h, width, k + 1, length, cap);
  @/
  static void stays_closed_up(const int64_t *p, const int64_t *d, int64_t h, int64_t width, int64_t k,
                              int64_t length, int64_t cap)
  {
    /@ assert step: \forall integer t; offset(p, d, h, width, k + 1, t) <==>
         offset(p, d, h, width, k, t) || (t <= cap && offset(p, d, h, width, k, t - p[k])); @/
  }

  /@ requires 0 <= h <= k && 0 <= length && 0 <= p[k] && closed_down(p, d, h, width, k, length);
     assigns \nothing;
     ensures closed_down(p, d, h, width, k + 1, length);
  @/
  static void stays_closed_down(const int64_t *p, const int64_t *d, int64_t h, int64_t width, int64_t k,
                                int64_t length)
  {
    /@ assert step: \forall integer t; offset(p, d, h, width, k + 1, t) <==>
         0 <= t && t + suffix_length(p, h, k + 1) <= d[k] &&
         (offset(p, d, h, width, k, t) || offset(p, d, h, width, k, t + p[k])); @/
  }

  void skipping_theorem(const int64_t *p, const int64_t *d, int64_t n, int64_t h, int64_t width,
                        int64_t i, int64_t j)
  {
    int64_t length = p[i], cap = d[i] < width ? d[i] : width;
    /@ loop invariant i <= k <= j;
       loop invariant up: i < h ==> closed_up(p, d, h, width, k, length, cap);
       loop invariant down: h <= i ==> closed_down(p, d, h, width, k, length);
       loop assigns k;
       loop variant j - k;
    @/
    for (int64_t k = i; k < j; k++) {
      /@ assert d[i] <= d[k] <= d[j] && 0 <= p[k] && 0 <= length; @/
      if (i < h)
        stays_closed_up(p, d, h, width, k, length, cap);
      else
        stays_closed_down(p, d, h, width, k, length);
    }
  }
*/
