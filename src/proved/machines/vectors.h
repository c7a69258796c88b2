/* A vector is m + 1 words: the machines' loads in rising order, then their sum, the volume. A
   machine's rank is its place in that order, from 0. To give a job to rank m leaves it tardy. */
#ifndef PROVED_MACHINES_VECTORS_H
#define PROVED_MACHINES_VECTORS_H
#include "spec/lemmas/extension.h"

/*@ // How many of the machines 1 to m have a load of at most t from the jobs before j.
    logic integer at_most(int64_t *p, \list<integer> x, integer j, integer t, integer m) =
      m <= 0 ? 0 : at_most(p, x, j, t, m - 1) + (load(p, x, j, m) <= t ? 1 : 0);

    // The load of rank r is t.
    predicate ranked(int64_t *p, \list<integer> x, integer j, integer m, integer r, integer t) =
      at_most(p, x, j, t - 1, m) <= r < at_most(p, x, j, t, m);

    // v is the vector of x before job j.
    predicate describes(uint64_t *v, int64_t *p, \list<integer> x, integer j, integer m) =
      v[m] == gain(p, x, j) && \forall integer r; 0 <= r < m ==> ranked(p, x, j, m, r, v[r]);

    predicate reached(uint64_t *v, int64_t *p, int64_t *d, integer j, integer m) =
      \exists \list<integer> x; partial(p, d, x, j, m) && describes(v, p, x, j, m);

    // The rank to which x gives job j. Of equal loads, the first counts.
    logic integer chosen_rank(int64_t *p, \list<integer> x, integer j, integer m) =
      \nth(x, j) == 0 ? m : at_most(p, x, j, load(p, x, j, \nth(x, j)) - 1, m);

    predicate can_take(uint64_t *v, integer m, integer rank, integer length, integer due) =
      rank == m || (v[rank] + length <= due && (rank == 0 || v[rank - 1] < v[rank]));

    // The load of rank r, once the load of `rank` has grown by `length` and moved up to its place.
    logic integer new_load(uint64_t *v, integer m, integer rank, integer length, integer r) =
      r < rank ? v[r]
      : r + 1 < m ? \min(v[r + 1], \max(v[r], v[rank] + length))
      : \max(v[r], v[rank] + length);

    predicate follows(uint64_t *to, uint64_t *from, integer m, integer rank, integer length) =
      to[m] == from[m] + (rank < m ? length : 0) &&
      \forall integer r; 0 <= r < m ==> to[r] == new_load(from, m, rank, length, r);
*/

/*@ ghost
  /@ requires range: 0 <= m && \forall integer r; 0 <= r <= m ==> v[r] == 0;
     terminates \true;
     assigns \nothing;
     ensures all: \forall \list<integer> x; describes(v, p, x, 0, m);
     ensures some: reached(v, p, d, 0, m);
  @/
  void zero_vector_theorem(const uint64_t *v, const int64_t *p, const int64_t *d, int64_t m);

  /@ requires range: 0 <= m;
     terminates \true;
     assigns \nothing;
     ensures grow: \forall \list<integer> x, integer t, u; t <= u ==> 0 <= at_most(p, x, j, t, m) <= at_most(p, x, j, u, m) <= m;
  @/
  void counts_grow(const int64_t *p, int64_t j, int64_t m);

  /@ requires range: 0 <= r < m;
     terminates \true;
     assigns \nothing;
     ensures load: \forall \list<integer> x; describes(v, p, x, j, m) ==>
       \exists integer i; 1 <= i <= m && load(p, x, j, i) == v[r];
  @/
  void entries_are_loads(const uint64_t *v, const int64_t *p, int64_t j, int64_t m, int64_t r);

  /@ requires range: 0 <= j < n && 0 <= rank <= m;
     terminates \true;
     assigns \nothing;
     ensures range: \forall \list<integer> x; feasible(p, d, x, n, m) ==> 0 <= chosen_rank(p, x, j, m) <= m;
     ensures allowed: \forall \list<integer> x; feasible(p, d, x, n, m) ==> describes(v, p, x, j, m) ==>
       chosen_rank(p, x, j, m) == rank ==> can_take(v, m, rank, p[j], d[j]);
  @/
  void choice_theorem(const uint64_t *v, const int64_t *p, const int64_t *d, int64_t n, int64_t m,
                      int64_t j, int64_t rank);

  /@ requires range: 0 <= j < n && 0 <= rank <= m && 0 <= p[j] && reached(from, p, d, j, m);
     requires allowed: can_take(from, m, rank, p[j], d[j]) && follows(to, from, m, rank, p[j]);
     terminates \true;
     assigns \nothing;
     ensures all: \forall \list<integer> x; feasible(p, d, x, n, m) ==> describes(from, p, x, j, m) ==>
       chosen_rank(p, x, j, m) == rank ==> describes(to, p, x, j + 1, m);
     ensures some: reached(to, p, d, j + 1, m);
  @/
  void successor_theorem(const uint64_t *to, const uint64_t *from, const int64_t *p, const int64_t *d,
                         int64_t n, int64_t m, int64_t j, int64_t rank);
*/
#endif
