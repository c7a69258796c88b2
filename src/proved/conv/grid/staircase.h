/* Why the corners of a grid tell where to scan. The corner (x, y) stands for the x largest entries of
   a and the y largest of b. It is empty for k if they hold no witness, which is a pair with i + j = k.

   As a threshold v falls, the entries above it in a, and above v - d[k] in b, make a staircase of
   corners. Where the staircase of k leaves the empty corners, c[k] is decided nearby. */
#ifndef PROVED_CONV_GRID_STAIRCASE_H
#define PROVED_CONV_GRID_STAIRCASE_H
#include "proved/conv/terms.h"

/*@ predicate empty_corner(struct ranking a, struct ranking b, integer k, integer x, integer y) =
      0 <= x < a.count && 0 <= y < b.count &&
      \forall integer i; pairs(a.count, b.count, k, i) ==> a.rank[i] >= x || b.rank[k - i] >= y;

    // The term with index i lies within the corner (x, y), and no term outside that corner beats it.
    predicate dominates(struct ranking a, struct ranking b, integer skew, integer k, integer x, integer y, integer i) =
      pairs(a.count, b.count, k, i) && a.rank[i] < x && b.rank[k - i] < y &&
      b.value[k - i] + skew > at_rank(a, x, 0) && a.value[i] >= at_rank(b, y, skew);

    predicate decided_within(struct ranking a, struct ranking b, integer skew, integer k, integer x, integer y) =
      \exists integer i; dominates(a, b, skew, k, x, y, i);

    // From (x, y), the staircase goes on to (x + step, y), and not to (x, y + step).
    predicate along_a(struct ranking a, struct ranking b, integer skew, integer x, integer y, integer step) =
      at_rank(a, x + step, 0) >= at_rank(b, y + step, skew);

    predicate on_staircase(struct ranking a, struct ranking b, integer skew, integer x, integer y, integer step) =
      (x == 0 || at_rank(a, x, 0) >= at_rank(b, y + step, skew)) &&
      (y == 0 || at_rank(b, y, skew) > at_rank(a, x + step, 0));

    // The corner (x, y) is on the staircase, and the one after it is at next_y.
    predicate leads_to(struct query q, integer x, integer y, integer next_y, integer step) =
      on_staircase(q.a, q.b, q.skew, x, y, step) && (along_a(q.a, q.b, q.skew, x, y, step) <==> next_y == y);
*/

/*@ ghost
  /@ requires query: valid_query(q) && 1 <= step <= MAX_ENTRIES && 0 <= x < q.a.count && 0 <= y < q.b.count;
     requires next: (next_x == x + step && next_y == y) || (next_x == x && next_y == y + step);
     terminates \true;
     assigns \nothing;
     ensures goes_on: leads_to(q, x, y, next_y, step) ==> on_staircase(q.a, q.b, q.skew, next_x, next_y, step);
     ensures ends: leads_to(q, x, y, next_y, step) ==> !empty_corner(q.a, q.b, q.k, next_x, next_y) ==>
       decided_within(q.a, q.b, q.skew, q.k, x + step, y + step);
  @/
  void staircase_theorem(struct query q, int64_t x, int64_t y, int64_t next_x, int64_t next_y, int64_t step);

  /@ requires query: valid_query(q) && 0 <= x <= more_x && 0 <= y <= more_y;
     terminates \true;
     assigns \nothing;
     ensures wider: decided_within(q.a, q.b, q.skew, q.k, x, y) ==> decided_within(q.a, q.b, q.skew, q.k, more_x, more_y);
  @/
  void wider_corners_decide(struct query q, int64_t x, int64_t y, int64_t more_x, int64_t more_y);

  /@ requires range: ranked(r) && -MAX_VALUE <= skew <= MAX_VALUE && 0 <= x <= later;
     terminates \true;
     assigns \nothing;
     ensures falls: INT64_MIN <= at_rank(r, later, skew) <= at_rank(r, x, skew);
     ensures end: x < r.count <==> INT64_MIN < at_rank(r, x, skew);
     ensures after: \forall integer i; 0 <= i < r.count && r.rank[i] >= x ==> r.value[i] + skew <= at_rank(r, x, skew);
     ensures before: \forall integer i; 0 <= i < r.count && r.rank[i] < x ==>
       r.value[i] + skew >= at_rank(r, x, skew) && r.value[i] + skew > INT64_MIN;
  @/
  void values_fall(struct ranking r, int64_t skew, int64_t x, int64_t later);
*/
#endif
