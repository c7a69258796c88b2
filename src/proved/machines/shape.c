/* Two selections of one shape have as much load above each level, if the levels are measured from
   their least loads. So the one with the greater least load has the greater volume.

   Proved: a vector's loads rise, and its shape and its volume determine it. */
#include "proved/machines/shape.h"

#include "spec/lemmas/loads.h"

/*@ // The load that machines 1 to m have above the level t.
    logic integer excess(int64_t *p, \list<integer> x, integer j, integer t, integer m) =
      m <= 0 ? 0 : excess(p, x, j, t, m - 1) + \max(0, load(p, x, j, m) - t);

    predicate lowers(int64_t *p, \list<integer> x, integer j, integer t, integer m) =
      excess(p, x, j, t - 1, m) == excess(p, x, j, t, m) + m - at_most(p, x, j, t - 1, m);

    // x and y have the shape of v, and their least loads are a and b.
    predicate alike(uint64_t *v, int64_t *p, \list<integer> x, \list<integer> y, integer j, integer m, integer a, integer b) =
      has_shape(v, p, x, j, m, a, m - 1) && has_shape(v, p, y, j, m, b, m - 1);
*/

/*@ ghost
  void loads_rise(const uint64_t *v, const int64_t *p, const int64_t *d, int64_t j, int64_t m)
  {
    counts_grow(p, j, m);
    /@ assert ends: \forall \list<integer> x; describes(v, p, x, j, m) ==>
         ranked(p, x, j, m, 0, v[0]) && ranked(p, x, j, m, m - 1, v[m - 1]); @/
    /@ assert rising: \forall \list<integer> x, integer r; describes(v, p, x, j, m) ==> 0 <= r < m ==>
         ranked(p, x, j, m, r, v[r]) && v[0] <= v[r] <= v[m - 1]; @/
    uint64_t top = v[m - 1];
    /@ loop invariant range: 0 <= i <= m;
       loop invariant count: \forall \list<integer> x; at_most(p, x, j, top, i) <= i;
       loop invariant volume: \forall \list<integer> x; at_most(p, x, j, top, i) == i ==> load_sum(p, x, j, i) <= i * top;
       loop assigns i;
       loop variant m - i;
    @/
    for (int64_t i = 0; i < m; i++) {
      /@ assert step: \forall \list<integer> x; load_sum(p, x, j, i + 1) == load_sum(p, x, j, i) + load(p, x, j, i + 1); @/
    }
    /@ assert all: \forall \list<integer> x; describes(v, p, x, j, m) ==> at_most(p, x, j, top, m) == m; @/
    loads_add_up(p, d, j, m);
    /@ assert own: \exists \list<integer> x; at_most(p, x, j, top, m) == m && load_sum(p, x, j, m) == v[m]; @/
    /@ assert volume: v[m] <= m * top; @/
  }

  /@ requires range: 0 <= m;
     assigns \nothing;
     ensures step: \forall \list<integer> x, integer t; lowers(p, x, j, t, m);
  @/
  static void lowering_the_level(const int64_t *p, int64_t j, int64_t m)
  {
    /@ loop invariant range: 0 <= i <= m;
       loop invariant step: \forall \list<integer> x, integer t; lowers(p, x, j, t, i);
       loop assigns i;
       loop variant m - i;
    @/
    for (int64_t i = 0; i < m; i++) {
      /@ assert step: \forall \list<integer> x, integer t; lowers(p, x, j, t, i) ==> lowers(p, x, j, t, i + 1); @/
    }
  }

  /@ requires range: 0 <= m;
     assigns \nothing;
     ensures none: \forall \list<integer> x, integer t; m <= at_most(p, x, j, t, m) ==> excess(p, x, j, t, m) == 0;
  @/
  static void nothing_is_above_the_greatest(const int64_t *p, int64_t j, int64_t m)
  {
    /@ loop invariant range: 0 <= i <= m;
       loop invariant count: \forall \list<integer> x, integer t; at_most(p, x, j, t, i) <= i;
       loop invariant none: \forall \list<integer> x, integer t; i <= at_most(p, x, j, t, i) ==> excess(p, x, j, t, i) == 0;
       loop assigns i;
       loop variant m - i;
    @/
    for (int64_t i = 0; i < m; i++);
  }

  /@ requires range: 1 <= m;
     assigns \nothing;
     ensures fewer: \forall \list<integer> x, y, integer a, b; alike(v, p, x, y, j, m, a, b) ==>
       at_most(p, x, j, a + height - 1, m) <= at_most(p, y, j, b + height - 1, m);
  @/
  static void counts_agree(const uint64_t *v, const int64_t *p, int64_t j, int64_t m, uint64_t height)
  {
    counts_grow(p, j, m);
    /@ loop invariant range: 0 <= r <= m;
       loop invariant fewer: \forall \list<integer> x, y, integer a, b; alike(v, p, x, y, j, m, a, b) ==>
         \min(r, at_most(p, x, j, a + height - 1, m)) <= at_most(p, y, j, b + height - 1, m);
       loop assigns r;
       loop variant m - r;
    @/
    for (int64_t r = 0; r < m; r++) {
      /@ assert rank: \forall \list<integer> x, integer a; has_shape(v, p, x, j, m, a, m - 1) ==>
           ranked(p, x, j, m, r, a + v[r] - v[0]); @/
      /@ assert level: \forall \list<integer> x, integer a; has_shape(v, p, x, j, m, a, m - 1) ==>
           (r < at_most(p, x, j, a + height - 1, m) <==> v[r] - v[0] < height); @/
    }
  }

  /@ requires range: 1 <= m && 1 <= height;
     requires above: \forall \list<integer> x, y, integer a, b; alike(v, p, x, y, j, m, a, b) ==>
       excess(p, y, j, b + height, m) <= excess(p, x, j, a + height, m);
     assigns \nothing;
     ensures below: \forall \list<integer> x, y, integer a, b; alike(v, p, x, y, j, m, a, b) ==>
       excess(p, y, j, b + height - 1, m) <= excess(p, x, j, a + height - 1, m);
  @/
  static void one_level_lower(const uint64_t *v, const int64_t *p, int64_t j, int64_t m, uint64_t height)
  {
    lowering_the_level(p, j, m);
    /@ assert step: \forall \list<integer> x, y, integer a, b; alike(v, p, x, y, j, m, a, b) ==>
         lowers(p, x, j, a + height, m) && lowers(p, y, j, b + height, m); @/
    counts_agree(v, p, j, m, height);
  }

  /@ requires range: 1 <= m && v[0] <= v[m - 1] && spread == v[m - 1] - v[0];
     assigns \nothing;
     ensures excess: \forall \list<integer> x, y, integer a, b; alike(v, p, x, y, j, m, a, b) ==>
       excess(p, y, j, b, m) <= excess(p, x, j, a, m);
  @/
  static void excesses_agree(const uint64_t *v, const int64_t *p, int64_t j, int64_t m, uint64_t spread)
  {
    /@ assert last: \forall \list<integer> x, integer a; has_shape(v, p, x, j, m, a, m - 1) ==>
         ranked(p, x, j, m, m - 1, a + spread); @/
    nothing_is_above_the_greatest(p, j, m);
    /@ assert top: \forall \list<integer> x, integer a; has_shape(v, p, x, j, m, a, m - 1) ==>
         excess(p, x, j, a + spread, m) == 0; @/
    /@ loop invariant excess: \forall \list<integer> x, y, integer a, b; alike(v, p, x, y, j, m, a, b) ==>
         excess(p, y, j, b + height, m) <= excess(p, x, j, a + height, m);
       loop assigns height;
       loop variant height;
    @/
    for (uint64_t height = spread; height > 0; height--)
      one_level_lower(v, p, j, m, height);
  }

  /@ requires range: 0 <= m;
     assigns \nothing;
     ensures greater: \forall \list<integer> x, y, integer a, b; b < a ==>
       at_most(p, x, j, a - 1, m) <= 0 ==> at_most(p, y, j, b - 1, m) <= 0 ==>
       load_sum(p, y, j, m) - excess(p, y, j, b, m) + m <= load_sum(p, x, j, m) - excess(p, x, j, a, m);
  @/
  static void the_rest_is_below_the_least(const int64_t *p, int64_t j, int64_t m)
  {
    /@ loop invariant range: 0 <= i <= m;
       loop invariant count: \forall \list<integer> x, integer t; 0 <= at_most(p, x, j, t, i);
       loop invariant greater: \forall \list<integer> x, y, integer a, b; b < a ==>
         at_most(p, x, j, a - 1, i) <= 0 ==> at_most(p, y, j, b - 1, i) <= 0 ==>
         load_sum(p, y, j, i) - excess(p, y, j, b, i) + i <= load_sum(p, x, j, i) - excess(p, x, j, a, i);
       loop assigns i;
       loop variant m - i;
    @/
    for (int64_t i = 0; i < m; i++) {
      /@ assert step: \forall \list<integer> x, integer a; at_most(p, x, j, a - 1, i + 1) <= 0 ==>
           at_most(p, x, j, a - 1, i) <= 0 &&
           load_sum(p, x, j, i + 1) - excess(p, x, j, a, i + 1) == load_sum(p, x, j, i) - excess(p, x, j, a, i) + a; @/
    }
  }

  /@ requires range: 1 <= m && v[0] <= v[m - 1] && \valid_read(v + (0 .. m));
     assigns \nothing;
     ensures greater: \forall \list<integer> x, y, integer a, b; alike(v, p, x, y, j, m, a, b) ==> b < a ==>
       load_sum(p, y, j, m) < load_sum(p, x, j, m);
  @/
  static void volume_grows_with_the_least(const uint64_t *v, const int64_t *p, int64_t j, int64_t m)
  {
    /@ assert first: \forall \list<integer> x, integer a; has_shape(v, p, x, j, m, a, m - 1) ==> ranked(p, x, j, m, 0, a); @/
    excesses_agree(v, p, j, m, v[m - 1] - v[0]);
    the_rest_is_below_the_least(p, j, m);
  }

  void shape_theorem(const uint64_t *v, const int64_t *p, const int64_t *d, int64_t j, int64_t m)
  {
    loads_rise(v, p, d, j, m);
    loads_add_up(p, d, j, m);
    /@ assert own: \exists \list<integer> y; has_shape(v, p, y, j, m, v[0], m - 1) && load_sum(p, y, j, m) == v[m]; @/
    volume_grows_with_the_least(v, p, j, m);
    /@ assert both: \forall \list<integer> x, y, integer a, b; has_shape(v, p, x, j, m, a, m - 1) ==>
         has_shape(v, p, y, j, m, b, m - 1) ==> alike(v, p, x, y, j, m, a, b); @/
    /@ assert least: \forall \list<integer> x, integer least; has_shape(v, p, x, j, m, least, m - 1) ==>
         load_sum(p, x, j, m) == v[m] ==> least == v[0]; @/
  }
*/
