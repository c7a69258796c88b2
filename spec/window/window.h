/* The offsets around the break job, and why a narrow window of them is enough.

   The jobs j < h are the prefix, the last of them being the break job; the others are the suffix, and fit
   together. A selection takes some prefix jobs and drops some suffix ones. Its offset is what it has
   taken less what it has dropped, and its gain is that plus the length of all the suffix jobs. */
#ifndef SPEC_WINDOW_WINDOW_H
#define SPEC_WINDOW_WINDOW_H
#include "spec/recurrence.h"

/*@ // The length of the suffix jobs j < k.
    logic integer suffix_length(int64_t *p, integer h, integer k) = k <= h ? 0 : suffix_length(p, h, k - 1) + p[k - 1];

    // The suffix jobs can all be on time after a start at `gap`, and nothing gains more than that would.
    predicate is_break(int64_t *p, int64_t *d, integer n, integer h, integer gap) =
      0 <= h <= n && 0 <= gap &&
      (\forall integer j; h <= j < n ==> gap + suffix_length(p, h, j + 1) <= d[j]) &&
      ceiling(p, d, p, n, 1, gap + suffix_length(p, h, n));

    // The jobs j < k can give offset t, without taking more than `width` or going below 0.
    predicate offset(int64_t *p, int64_t *d, integer h, integer width, integer k, integer t) =
      k <= 0 ? t == 0
      : k <= h ? offset(p, d, h, width, k - 1, t) ||
                 (t <= d[k - 1] && t <= width && offset(p, d, h, width, k - 1, t - p[k - 1]))
      : 0 <= t && t + suffix_length(p, h, k) <= d[k - 1] &&
        (offset(p, d, h, width, k - 1, t) || offset(p, d, h, width, k - 1, t + p[k - 1]));

    // No prefix job is longer than `prefix_max`; no suffix job, nor gap + 1, is longer than `suffix_max`.
    predicate lengths_within(int64_t *p, integer n, integer h, integer gap, integer prefix_max, integer suffix_max) =
      0 <= prefix_max && gap < suffix_max &&
      (\forall integer j; 0 <= j < h ==> p[j] <= prefix_max) && (\forall integer j; h <= j < n ==> p[j] <= suffix_max);

    // A window of this width holds the offset of every selection that is as good as the suffix jobs.
    predicate wide(int64_t *p, int64_t *d, integer n, integer h, integer width) =
      \forall \list<integer> x; feasible(p, d, x, n, 1) ==> suffix_length(p, h, n) <= gain(p, x, n) ==>
        offset(p, d, h, width, n, gain(p, x, n) - suffix_length(p, h, n));

    // The offsets before job k stay as they are when `length` is added up to `cap`, or dropped.
    predicate closed_up(int64_t *p, int64_t *d, integer h, integer width, integer k, integer length, integer cap) =
      \forall integer t; offset(p, d, h, width, k, t) ==> t + length <= cap ==>
        offset(p, d, h, width, k, t + length);

    predicate closed_down(int64_t *p, int64_t *d, integer h, integer width, integer k, integer length) =
      \forall integer t; offset(p, d, h, width, k, t) ==> length <= t ==> offset(p, d, h, width, k, t - length);

    // Job j brings no new offset.
    predicate redundant(int64_t *p, int64_t *d, integer h, integer width, integer j) =
      j < h ? closed_up(p, d, h, width, j, p[j], \min(d[j], width)) : closed_down(p, d, h, width, j, p[j]);

    predicate alike(int64_t *p, int64_t *d, integer h, integer width, integer i, integer j) =
      i <= j && p[i] == p[j] && (h <= i || (j < h && \min(d[i], width) == \min(d[j], width)));
*/

/*@ ghost
  /@ requires ordered(p, d, n) && is_break(p, d, n, h, gap) && 0 <= width;
     terminates \true;
     assigns \nothing;
     ensures real: \forall integer t; offset(p, d, h, width, n, t) ==> attainable(p, d, p, n, 1, t + suffix_length(p, h, n));
     ensures lasting: \forall integer k, t; 0 <= k <= n ==> 0 <= t <= gap ==>
       offset(p, d, h, width, k, t) ==> offset(p, d, h, width, n, t);
  @/
  void offset_theorem(const int64_t *p, const int64_t *d, int64_t n, int64_t h, int64_t gap, int64_t width);

  /@ requires ordered(p, d, n) && readable(p, d, n) && 0 <= h <= n && 0 <= i < n && 0 <= j < n;
     requires alike(p, d, h, width, i, j) && redundant(p, d, h, width, i);
     terminates \true;
     assigns \nothing;
     ensures redundant(p, d, h, width, j);
  @/
  void skipping_theorem(const int64_t *p, const int64_t *d, int64_t n, int64_t h, int64_t width,
                        int64_t i, int64_t j);

  // The window lemma. With prefix_max = suffix_max = pmax it asks for a width below pmax squared.
  /@ requires ordered(p, d, n) && is_break(p, d, n, h, gap) && lengths_within(p, n, h, gap, prefix_max, suffix_max);
     requires readable(p, d, n) && 0 <= width && (h == 0 || d[h - 1] <= width || prefix_max * (suffix_max - 1) <= width);
     terminates \true;
     assigns \nothing;
     ensures wide(p, d, n, h, width);
  @/
  void window_theorem(const int64_t *p, const int64_t *d, int64_t n, int64_t h, int64_t gap,
                      int64_t prefix_max, int64_t suffix_max, int64_t width);
*/
#endif
