/* Proved: if the next corner of its staircase holds a witness, then c[k] is decided within one step
   in each direction. This is the half of Theorem 1 that only the running time needs. */
#include "proved/conv/grid/staircase.h"

/*@ // The entries within the first corner are no smaller than those of the other vector beyond the second.
    predicate outweighs(struct query q, integer next_x, integer next_y, integer x, integer y) =
      (next_x == 0 || at_rank(q.a, next_x, 0) >= at_rank(q.b, y, q.skew)) &&
      (next_y == 0 || at_rank(q.b, next_y, q.skew) > at_rank(q.a, x, 0));
*/

/*@ ghost
  void values_fall(struct ranking r, int64_t skew, int64_t x, int64_t later)
  {
    /@ assert first: x < r.count ==> 0 <= r.order[x] < r.count; @/
    /@ assert second: later < r.count ==> 0 <= r.order[later] < r.count; @/
    /@ assert after: \forall integer i; 0 <= i < r.count && r.rank[i] >= x ==>
         r.rank[i] < r.count && r.order[r.rank[i]] == i && r.value[r.order[r.rank[i]]] <= r.value[r.order[x]]; @/
    /@ assert before: \forall integer i; 0 <= i < r.count && r.rank[i] < x < r.count ==>
         r.order[r.rank[i]] == i && r.value[r.order[r.rank[i]]] >= r.value[r.order[x]]; @/
  }

  /@ requires query: valid_query(q);
     assigns \nothing;
     ensures all: q.a.count <= x && q.b.count <= y ==> decided_within(q.a, q.b, q.skew, q.k, x, y);
  @/
  static void the_last_corner_decides(struct query q, int64_t x, int64_t y)
  {
    int64_t i = q.k < q.a.count ? q.k : q.a.count - 1;
    /@ assert ranks: q.a.rank[i] < q.a.count && q.b.rank[q.k - i] < q.b.count; @/
    /@ assert values: -MAX_VALUE <= q.a.value[i] && -MAX_VALUE <= q.b.value[q.k - i]; @/
    /@ assert any: q.a.count <= x && q.b.count <= y ==> dominates(q.a, q.b, q.skew, q.k, x, y, i); @/
  }

  /@ requires query: valid_query(q) && 0 <= next_x <= x && 0 <= next_y <= y;
     assigns \nothing;
     ensures decided: next_x < q.a.count && next_y < q.b.count && !empty_corner(q.a, q.b, q.k, next_x, next_y) ==>
       outweighs(q, next_x, next_y, x, y) ==> decided_within(q.a, q.b, q.skew, q.k, x, y);
  @/
  static void a_witness_decides(struct query q, int64_t next_x, int64_t next_y, int64_t x, int64_t y)
  {
    values_fall(q.a, 0, next_x, next_x);
    values_fall(q.b, q.skew, next_y, next_y);
    /@ assert witness: \forall integer i; pairs(q.a.count, q.b.count, q.k, i) && q.a.rank[i] < next_x && q.b.rank[q.k - i] < next_y ==>
         outweighs(q, next_x, next_y, x, y) ==> dominates(q.a, q.b, q.skew, q.k, x, y, i); @/
  }

  void staircase_theorem(struct query q, int64_t x, int64_t y, int64_t next_x, int64_t next_y, int64_t step)
  {
    values_fall(q.a, 0, x + step, next_x + step);
    values_fall(q.b, q.skew, y + step, next_y + step);
    the_last_corner_decides(q, x + step, y + step);
    a_witness_decides(q, next_x, next_y, x + step, y + step);
  }

  void wider_corners_decide(struct query q, int64_t x, int64_t y, int64_t more_x, int64_t more_y)
  {
    values_fall(q.a, 0, x, more_x);
    values_fall(q.b, q.skew, y, more_y);
    /@ assert wider: \forall integer i; dominates(q.a, q.b, q.skew, q.k, x, y, i) ==>
         dominates(q.a, q.b, q.skew, q.k, more_x, more_y, i); @/
  }
*/
