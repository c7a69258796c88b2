/* A choice z gives the job of block k a machine, \nth(z, k), or 0 to leave it tardy. Its vector x has
   a 1 for that machine in each block. */
#ifndef PROVED_ILP_SCHEDULING_CHOICE_H
#define PROVED_ILP_SCHEDULING_CHOICE_H
#include "proved/ilp/layout.h"
#include "spec/listing.h"

/*@ predicate unit_vector(\list<integer> x, integer from, integer m, integer machine) =
      0 <= machine <= m &&
      \forall integer v; from <= v < from + m ==> \nth(x, v) == (v - from + 1 == machine ? 1 : 0);

    predicate block_chooses(\list<integer> x, integer m, integer k, integer machine) =
      unit_vector(x, k * m, m, machine);

    predicate encodes_choice(\list<integer> x, \list<integer> z, integer n, integer m) =
      \forall integer k; 0 <= k < n ==> block_chooses(x, m, k, \nth(z, k));

    predicate is_choice(\list<integer> z, integer n, integer m) =
      \forall integer k; 0 <= k < n ==> 0 <= \nth(z, k) <= m;

    predicate choice_shape(integer n, integer m) =
      0 <= n <= MAX_SIDE && 1 <= m <= MAX_SIDE && 0 <= n * m <= MAX_SIDE;

    predicate all_ones(int64_t *row, integer n) = \forall integer v; 0 <= v < n ==> row[v] == 1;

    predicate at_most_one(int64_t *bound, integer n) = \forall integer k; 0 <= k < n ==> bound[k] <= 1;
*/

/*@ ghost
  /@ requires shape: choice_shape(n, m);
     terminates \true;
     assigns \nothing;
     ensures encodes: \forall \list<integer> z; is_choice(z, n, m) ==>
       \exists \list<integer> x; encodes_choice(x, z, n, m) && in_orthant(x, n * m);
  @/
  void encoding_theorem(int64_t n, int64_t m);

  /@ requires row: choice_shape(n, m) && all_ones(row, n * m) && at_most_one(bound, n);
     terminates \true;
     assigns \nothing;
     ensures decodes: \forall \list<integer> x; in_orthant(x, n * m) ==> row_holds(row, bound, x, n, m, 0) ==>
       \exists \list<integer> z; encodes_choice(x, z, n, m) && is_choice(z, n, m);
  @/
  void decoding_theorem(const int64_t *row, const int64_t *bound, int64_t n, int64_t m);

  // A block of a row that has `value` for one machine, or for all if `only` is 0.
  /@ requires range: 0 <= origin <= from && 0 <= m && from + m <= MAX_SIDE && 0 <= only;
     requires row: \forall integer v; from <= v < from + m ==>
       row[v] == (only == 0 || v - from + 1 == only ? value : 0);
     terminates \true;
     assigns \nothing;
     ensures sum: \forall \list<integer> x, integer machine; unit_vector(x, from, m, machine) ==>
       dot(row, x, origin, from + m) ==
       dot(row, x, origin, from) + (machine != 0 && (only == 0 || only == machine) ? value : 0);
  @/
  void block_theorem(const int64_t *row, int64_t origin, int64_t from, int64_t m, int64_t only, int64_t value);
*/
#endif
