/* The offsets around the break job, and why a narrow window of them is enough.

   The jobs j < h are early, the last of them being the break job; the others are late, and fit
   together. A selection takes some early jobs and drops some late ones. Its offset is what it has
   taken less what it has dropped, and its gain is that plus the length of all the late jobs. */
#ifndef SPEC_WINDOW_H
#define SPEC_WINDOW_H
#include "spec/recurrence.h"

/*@ // The length of the late jobs j < k.
    logic integer late(int64_t *p, integer h, integer k) = k <= h ? 0 : late(p, h, k - 1) + p[k - 1];

    // The late jobs can all be on time after a start at `gap`, and nothing gains more than that would.
    predicate breaks(int64_t *p, int64_t *d, integer n, integer h, integer gap) =
      0 <= h <= n && 0 <= gap &&
      (\forall integer j; h <= j < n ==> gap + late(p, h, j + 1) <= d[j]) &&
      ceiling(p, d, p, n, 1, gap + late(p, h, n));

    // The jobs j < k can give offset t, without taking more than `width` or going below 0.
    predicate offset(int64_t *p, int64_t *d, integer h, integer width, integer k, integer t) =
      k <= 0 ? t == 0
      : k <= h ? offset(p, d, h, width, k - 1, t) ||
                 (t <= d[k - 1] && t <= width && offset(p, d, h, width, k - 1, t - p[k - 1]))
      : 0 <= t && t + late(p, h, k) <= d[k - 1] &&
        (offset(p, d, h, width, k - 1, t) || offset(p, d, h, width, k - 1, t + p[k - 1]));

    // No early job is longer than `early`; no late job, nor gap + 1, is longer than `rest`.
    predicate lengths_within(int64_t *p, integer n, integer h, integer gap, integer early, integer rest) =
      0 <= early && gap < rest &&
      (\forall integer j; 0 <= j < h ==> p[j] <= early) && (\forall integer j; h <= j < n ==> p[j] <= rest);

    // A window of this width holds the offset of every selection that is as good as the late jobs.
    predicate wide(int64_t *p, int64_t *d, integer n, integer h, integer width) =
      \forall \list<integer> x; feasible(p, d, x, n, 1) ==> late(p, h, n) <= gain(p, x, n) ==>
        offset(p, d, h, width, n, gain(p, x, n) - late(p, h, n));

    // The offsets before job k stay as they are when `length` is added up to `cap`, or dropped.
    predicate closed_up(int64_t *p, int64_t *d, integer h, integer width, integer k, integer length, integer cap) =
      \forall integer t; offset(p, d, h, width, k, t) ==> t + length <= cap ==>
        offset(p, d, h, width, k, t + length);

    predicate closed_down(int64_t *p, int64_t *d, integer h, integer width, integer k, integer length) =
      \forall integer t; offset(p, d, h, width, k, t) ==> length <= t ==> offset(p, d, h, width, k, t - length);

    // Job j brings no new offset.
    predicate idle(int64_t *p, int64_t *d, integer h, integer width, integer j) =
      j < h ? closed_up(p, d, h, width, j, p[j], \min(d[j], width)) : closed_down(p, d, h, width, j, p[j]);

    predicate alike(int64_t *p, int64_t *d, integer h, integer width, integer i, integer j) =
      i <= j && p[i] == p[j] && (h <= i || (j < h && \min(d[i], width) == \min(d[j], width)));
*/

/*@ ghost
  /@ requires ordered(p, d, n) && breaks(p, d, n, h, gap) && 0 <= width;
     terminates \true;
     assigns \nothing;
     ensures real: \forall integer t; offset(p, d, h, width, n, t) ==> attainable(p, d, p, n, 1, t + late(p, h, n));
     ensures lasting: \forall integer k, t; 0 <= k <= n ==> 0 <= t <= gap ==>
       offset(p, d, h, width, k, t) ==> offset(p, d, h, width, n, t);
  @/
  void offset_theorem(const int64_t *p, const int64_t *d, int64_t n, int64_t h, int64_t gap, int64_t width);

  /@ requires ordered(p, d, n) && readable(p, d, n) && 0 <= h <= n && 0 <= i < n && 0 <= j < n;
     requires alike(p, d, h, width, i, j) && idle(p, d, h, width, i);
     terminates \true;
     assigns \nothing;
     ensures idle(p, d, h, width, j);
  @/
  void skipping_theorem(const int64_t *p, const int64_t *d, int64_t n, int64_t h, int64_t width,
                        int64_t i, int64_t j);

  // The window lemma. With early = rest = pmax it asks for a width below pmax squared.
  /@ requires ordered(p, d, n) && breaks(p, d, n, h, gap) && lengths_within(p, n, h, gap, early, rest);
     requires readable(p, d, n) && 0 <= width && (h == 0 || d[h - 1] <= width || early * (rest - 1) <= width);
     terminates \true;
     assigns \nothing;
     ensures wide(p, d, n, h, width);
  @/
  void window_theorem(const int64_t *p, const int64_t *d, int64_t n, int64_t h, int64_t gap,
                      int64_t early, int64_t rest, int64_t width);
*/
#endif
