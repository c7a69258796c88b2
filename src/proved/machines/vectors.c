/* Counting the loads up to each time describes them without naming the machines, so the proofs
   need no permutation.

   Proved: a sorted vector stands for every numbering of the machines: it allows the same choices,
   and leads to the same vectors. */
#include "proved/machines/vectors.h"

/*@ // y is x with job j on machine b, as far as the loads and the gain show.
    predicate continues(int64_t *p, \list<integer> y, \list<integer> x, integer j, integer m, integer b) =
      0 <= b <= m && gain(p, y, j + 1) == gain(p, x, j) + (b != 0 ? p[j] : 0) &&
      \forall integer i; load(p, y, j + 1, i) == load(p, x, j, i) + (b == i ? p[j] : 0);

    // Machine b has the load of that rank in v.
    predicate has_rank(uint64_t *v, int64_t *p, \list<integer> x, integer j, integer m, integer b, integer rank) =
      describes(v, p, x, j, m) && (rank == m ? b == 0 : b != 0 && load(p, x, j, b) == v[rank]);
*/

/*@ ghost
  void zero_vector_theorem(const uint64_t *v, const int64_t *p, const int64_t *d, int64_t m)
  {
    /@ loop invariant range: 0 <= i <= m;
       loop invariant counts: \forall \list<integer> x; at_most(p, x, 0, -1, i) == 0 && at_most(p, x, 0, 0, i) == i;
       loop assigns i;
       loop variant m - i;
    @/
    for (int64_t i = 0; i < m; i++);
    /@ assert ranks: \forall \list<integer> x, integer r; 0 <= r < m ==> ranked(p, x, 0, m, r, 0); @/
    /@ assert all: \forall \list<integer> x; describes(v, p, x, 0, m); @/
    /@ assert some: partial(p, d, \Nil, 0, m) && describes(v, p, \Nil, 0, m); @/
  }

  void counts_grow(const int64_t *p, int64_t j, int64_t m)
  {
    /@ loop invariant range: 0 <= i <= m;
       loop invariant grow: \forall \list<integer> x, integer t, u; t <= u ==>
         0 <= at_most(p, x, j, t, i) <= at_most(p, x, j, u, i) <= i;
       loop assigns i;
       loop variant m - i;
    @/
    for (int64_t i = 0; i < m; i++);
  }

  void entries_are_loads(const uint64_t *v, const int64_t *p, int64_t j, int64_t m, int64_t r)
  {
    /@ loop invariant range: 0 <= k <= m;
       loop invariant witness: \forall \list<integer> x; at_most(p, x, j, v[r] - 1, k) < at_most(p, x, j, v[r], k) ==>
         \exists integer i; 1 <= i <= k && load(p, x, j, i) == v[r];
       loop assigns k;
       loop variant m - k;
    @/
    for (int64_t k = 0; k < m; k++);
  }

  /@ requires range: 0 <= m;
     assigns \nothing;
     ensures rank: \forall \list<integer> x; 1 <= \nth(x, j) <= m ==>
       0 <= chosen_rank(p, x, j, m) < at_most(p, x, j, load(p, x, j, \nth(x, j)), m) <= m;
  @/
  static void loads_have_ranks(const int64_t *p, int64_t j, int64_t m)
  {
    /@ loop invariant range: 0 <= i <= m;
       loop invariant first: \forall \list<integer> x; 0 <= at_most(p, x, j, load(p, x, j, \nth(x, j)) - 1, i) <=
         at_most(p, x, j, load(p, x, j, \nth(x, j)), i) - (1 <= \nth(x, j) <= i ? 1 : 0);
       loop invariant at_most_all: \forall \list<integer> x, integer t; at_most(p, x, j, t, i) <= i;
       loop assigns i;
       loop variant m - i;
    @/
    for (int64_t i = 0; i < m; i++);
  }

  /@ requires range: 0 <= rank <= m;
     assigns \nothing;
     ensures first: \forall \list<integer> x; 0 <= \nth(x, j) <= m ==> describes(v, p, x, j, m) ==> chosen_rank(p, x, j, m) == rank ==>
       has_rank(v, p, x, j, m, \nth(x, j), rank) && (0 < rank < m ==> v[rank - 1] < v[rank]);
  @/
  static void chosen_rank_is_first(const uint64_t *v, const int64_t *p, int64_t j, int64_t m, int64_t rank)
  {
    /@ assert ranks: \forall \list<integer> x; describes(v, p, x, j, m) ==> rank < m ==>
         ranked(p, x, j, m, rank, v[rank]) && (0 < rank ==> ranked(p, x, j, m, rank - 1, v[rank - 1])); @/
    loads_have_ranks(p, j, m);
    counts_grow(p, j, m);
  }

  void choice_theorem(const uint64_t *v, const int64_t *p, const int64_t *d, int64_t n, int64_t m,
                      int64_t j, int64_t rank)
  {
    /@ assert job: \forall \list<integer> x; feasible(p, d, x, n, m) ==>
         0 <= \nth(x, j) <= m && (\nth(x, j) != 0 ==> load(p, x, j, \nth(x, j)) + p[j] <= d[j]); @/
    loads_have_ranks(p, j, m);
    chosen_rank_is_first(v, p, j, m, rank);
  }

  /@ requires range: 0 <= m && 0 <= p[j];
     assigns \nothing;
     ensures counts: \forall \list<integer> x, y, integer b, t; continues(p, y, x, j, m, b) ==> at_most(p, y, j + 1, t, m) ==
       at_most(p, x, j, t, m) - (b != 0 && load(p, x, j, b) <= t < load(p, x, j, b) + p[j] ? 1 : 0);
  @/
  static void one_load_grows(const int64_t *p, int64_t j, int64_t m)
  {
    /@ loop invariant range: 0 <= i <= m;
       loop invariant counts: \forall \list<integer> x, y, integer b, t; continues(p, y, x, j, m, b) ==> at_most(p, y, j + 1, t, i) ==
         at_most(p, x, j, t, i) - (1 <= b <= i && load(p, x, j, b) <= t < load(p, x, j, b) + p[j] ? 1 : 0);
       loop assigns i;
       loop variant m - i;
    @/
    for (int64_t i = 0; i < m; i++) {
      /@ assert step: \forall \list<integer> x, y, integer b; continues(p, y, x, j, m, b) ==>
           load(p, y, j + 1, i + 1) == load(p, x, j, i + 1) + (b == i + 1 ? p[j] : 0); @/
    }
  }

  /@ requires range: 0 <= r < m && 0 <= rank <= m && 0 <= p[j];
     assigns \nothing;
     ensures ranked: \forall \list<integer> x, y, integer b; continues(p, y, x, j, m, b) ==> has_rank(v, p, x, j, m, b, rank) ==>
       ranked(p, y, j + 1, m, r, new_load(v, m, rank, p[j], r));
  @/
  static void new_load_has_its_rank(const uint64_t *v, const int64_t *p, int64_t j, int64_t m, int64_t rank, int64_t r)
  {
    /@ assert three: \forall \list<integer> x; describes(v, p, x, j, m) ==> ranked(p, x, j, m, r, v[r]) &&
         (rank < m ==> ranked(p, x, j, m, rank, v[rank])) && (r + 1 < m ==> ranked(p, x, j, m, r + 1, v[r + 1])); @/
    counts_grow(p, j, m);
    /@ assert sorted: \forall \list<integer> x; describes(v, p, x, j, m) ==> (r + 1 < m ==> v[r] <= v[r + 1]) &&
         (r < rank < m ==> v[r] <= v[rank]) && (rank <= r ==> v[rank] <= v[r]); @/
    one_load_grows(p, j, m);
    /@ assert stays: \forall \list<integer> x, y, integer b; continues(p, y, x, j, m, b) ==> has_rank(v, p, x, j, m, b, rank) ==>
         r < rank || v[rank] + p[j] < v[r] ==> ranked(p, y, j + 1, m, r, v[r]); @/
    /@ assert moves_down: \forall \list<integer> x, y, integer b; continues(p, y, x, j, m, b) ==> has_rank(v, p, x, j, m, b, rank) ==>
         rank <= r < m - 1 && v[r + 1] < v[rank] + p[j] ==> ranked(p, y, j + 1, m, r, v[r + 1]); @/
    /@ assert arrives: \forall \list<integer> x, y, integer b; continues(p, y, x, j, m, b) ==> has_rank(v, p, x, j, m, b, rank) ==>
         rank <= r && v[r] <= v[rank] + p[j] && (r + 1 == m || v[rank] + p[j] <= v[r + 1]) ==>
         ranked(p, y, j + 1, m, r, v[rank] + p[j]); @/
  }

  /@ requires range: 0 <= rank <= m && 0 <= p[j] && follows(to, from, m, rank, p[j]);
     assigns \nothing;
     ensures describes: \forall \list<integer> x, y, integer b; continues(p, y, x, j, m, b) ==> has_rank(from, p, x, j, m, b, rank) ==>
       describes(to, p, y, j + 1, m);
  @/
  static void successor_describes(const uint64_t *to, const uint64_t *from, const int64_t *p, int64_t j, int64_t m, int64_t rank)
  {
    /@ loop invariant range: 0 <= r <= m;
       loop invariant ranked: \forall \list<integer> x, y, integer b, k; continues(p, y, x, j, m, b) ==>
         has_rank(from, p, x, j, m, b, rank) ==> 0 <= k < r ==> ranked(p, y, j + 1, m, k, to[k]);
       loop assigns r;
       loop variant m - r;
    @/
    for (int64_t r = 0; r < m; r++) {
      /@ assert entry: to[r] == new_load(from, m, rank, p[j], r); @/
      new_load_has_its_rank(from, p, j, m, rank, r);
    }
  }

  /@ requires range: 0 <= j && 0 <= rank <= m && 0 <= p[j] && reached(from, p, d, j, m);
     requires allowed: can_take(from, m, rank, p[j], d[j]) && follows(to, from, m, rank, p[j]);
     assigns \nothing;
     ensures reached: reached(to, p, d, j + 1, m);
  @/
  static void successor_is_reached(const uint64_t *to, const uint64_t *from, const int64_t *p, const int64_t *d,
                                   int64_t m, int64_t j, int64_t rank)
  {
    if (rank < m)
      entries_are_loads(from, p, j, m, rank);
    /@ assert tardy: \forall \list<integer> x; describes(from, p, x, j, m) ==> rank == m ==> has_rank(from, p, x, j, m, 0, rank); @/
    /@ assert taken: \forall \list<integer> x, integer b; describes(from, p, x, j, m) ==> rank < m && 1 <= b ==>
         load(p, x, j, b) == from[rank] ==> has_rank(from, p, x, j, m, b, rank); @/
    /@ assert machine: \exists \list<integer> x, integer b; partial(p, d, x, j, m) && 0 <= b <= m && has_rank(from, p, x, j, m, b, rank); @/
    extension_theorem(p, d, p, j, m);
    /@ assert extend: \forall \list<integer> x, integer b; partial(p, d, x, j, m) && 0 <= b <= m && has_rank(from, p, x, j, m, b, rank) ==>
         partial(p, d, extended(x, b), j + 1, m) && continues(p, extended(x, b), x, j, m, b); @/
    successor_describes(to, from, p, j, m, rank);
  }

  /@ requires range: 0 <= j < n && 0 <= rank <= m && 0 <= p[j] && follows(to, from, m, rank, p[j]);
     assigns \nothing;
     ensures describes: \forall \list<integer> x; feasible(p, d, x, n, m) ==> describes(from, p, x, j, m) ==>
       chosen_rank(p, x, j, m) == rank ==> describes(to, p, x, j + 1, m);
  @/
  static void successor_keeps_up(const uint64_t *to, const uint64_t *from, const int64_t *p, const int64_t *d,
                                 int64_t n, int64_t m, int64_t j, int64_t rank)
  {
    /@ assert continues: \forall \list<integer> x; feasible(p, d, x, n, m) ==> 0 <= \nth(x, j) <= m && continues(p, x, x, j, m, \nth(x, j)); @/
    chosen_rank_is_first(from, p, j, m, rank);
    successor_describes(to, from, p, j, m, rank);
  }

  void successor_theorem(const uint64_t *to, const uint64_t *from, const int64_t *p, const int64_t *d,
                         int64_t n, int64_t m, int64_t j, int64_t rank)
  {
    successor_keeps_up(to, from, p, d, n, m, j, rank);
    successor_is_reached(to, from, p, d, m, j, rank);
  }
*/
