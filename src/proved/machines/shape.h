/* The shape of a vector is how far each load is above the least. Together with the volume it
   determines the vector, so the least load need not be counted among a vector's coordinates. */
#ifndef PROVED_MACHINES_SHAPE_H
#define PROVED_MACHINES_SHAPE_H
#include "proved/machines/vectors.h"

/*@ // Before job j, the loads of x up to rank `last` have the shape of v, and the least is `least`.
    predicate has_shape(uint64_t *v, int64_t *p, \list<integer> x, integer j, integer m, integer least, integer last) =
      \forall integer r; 0 <= r <= last ==> ranked(p, x, j, m, r, least + v[r] - v[0]);
*/

/*@ ghost
  /@ requires vector: 0 <= j && 1 <= m && \valid_read(v + (0 .. m)) && reached(v, p, d, j, m);
     terminates \true;
     assigns \nothing;
     ensures rising: \forall integer r; 0 <= r < m ==> v[0] <= v[r] <= v[m - 1];
     ensures volume: v[m] <= m * v[m - 1];
  @/
  void loads_rise(const uint64_t *v, const int64_t *p, const int64_t *d, int64_t j, int64_t m);

  /@ requires vector: 0 <= j && 1 <= m && \valid_read(v + (0 .. m)) && reached(v, p, d, j, m);
     terminates \true;
     assigns \nothing;
     ensures determined: \forall \list<integer> x, integer least; feasible(p, d, x, j, m) ==>
       has_shape(v, p, x, j, m, least, m - 1) ==> gain(p, x, j) == v[m] ==> describes(v, p, x, j, m);
  @/
  void shape_theorem(const uint64_t *v, const int64_t *p, const int64_t *d, int64_t j, int64_t m);
*/
#endif
