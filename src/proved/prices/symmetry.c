/* Only proof. Renumbering the machines of a selection changes neither its loads nor its gain.

   Proved: sorting the machines by their free time loses no selection. */
#include "proved/prices/symmetry.h"

/*@ // Machine `from` gets the number `to`, and those between move down by one.
    logic integer renumber(integer i, integer from, integer to) = i == from ? to : from < i <= to ? i - 1 : i;

    logic \list<integer> renumbered(\list<integer> x, integer n, integer from, integer to) =
      n <= 0 ? \Nil : renumbered(x, n - 1, from, to) ^ [| renumber(\nth(x, n - 1), from, to) |];

    predicate renumbers(\list<integer> x, \list<integer> y, integer n, integer from, integer to) =
      \forall integer j; 0 <= j < n ==> \nth(y, j) == renumber(\nth(x, j), from, to);

    predicate same_loads(struct jobs in, \list<integer> x, \list<integer> y, integer j, integer from, integer to) =
      \forall integer i; load(in.length, y, j, renumber(i, from, to)) == load(in.length, x, j, i);
*/

/*@ ghost
  /@ requires 0 <= n;
     assigns \nothing;
     ensures \forall \list<integer> x; renumbers(x, renumbered(x, n, from, to), n, from, to);
  @/
  static void renumbering_exists(int64_t n, int64_t from, int64_t to)
  {
    /@ loop invariant 0 <= j <= n;
       loop invariant length: \forall \list<integer> x; \length(renumbered(x, j, from, to)) == j;
       loop invariant entries: \forall \list<integer> x; renumbers(x, renumbered(x, j, from, to), j, from, to);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      /@ assert step: \forall \list<integer> x;
           renumbered(x, j + 1, from, to) == (renumbered(x, j, from, to) ^ [| renumber(\nth(x, j), from, to) |]); @/
      /@ assert last: \forall \list<integer> x; \nth(renumbered(x, j + 1, from, to), j) == renumber(\nth(x, j), from, to); @/
      /@ assert rest: \forall \list<integer> x, integer k; 0 <= k < j ==>
           \nth(renumbered(x, j + 1, from, to), k) == \nth(renumbered(x, j, from, to), k); @/
    }
  }

  /@ requires 0 <= last <= in.count && 1 <= from <= to <= in.machines;
     assigns \nothing;
     ensures loads: \forall \list<integer> x, y; renumbers(x, y, in.count, from, to) ==> same_loads(in, x, y, last, from, to);
     ensures gains: \forall \list<integer> x, y; renumbers(x, y, in.count, from, to) ==>
       gain(in.weight, y, last) == gain(in.weight, x, last) && chosen(y, last) == chosen(x, last);
     ensures on_time: \forall \list<integer> x, y; renumbers(x, y, in.count, from, to) ==>
       feasible(in.length, in.due, x, in.count, in.machines) ==> feasible(in.length, in.due, y, last, in.machines);
  @/
  static void renumbering_changes_nothing(struct jobs in, int64_t last, int64_t from, int64_t to)
  {
    /@ loop invariant 0 <= j <= last;
       loop invariant loads: \forall \list<integer> x, y; renumbers(x, y, in.count, from, to) ==> same_loads(in, x, y, j, from, to);
       loop invariant gains: \forall \list<integer> x, y; renumbers(x, y, in.count, from, to) ==>
         gain(in.weight, y, j) == gain(in.weight, x, j) && chosen(y, j) == chosen(x, j);
       loop invariant on_time: \forall \list<integer> x, y; renumbers(x, y, in.count, from, to) ==>
         feasible(in.length, in.due, x, in.count, in.machines) ==> feasible(in.length, in.due, y, j, in.machines);
       loop assigns j;
       loop variant last - j;
    @/
    for (int64_t j = 0; j < last; j++) {
      /@ assert machine: \forall \list<integer> x, y; renumbers(x, y, in.count, from, to) ==>
           \nth(y, j) == renumber(\nth(x, j), from, to); @/
      /@ assert own: \forall \list<integer> x, y; renumbers(x, y, in.count, from, to) ==>
           load(in.length, y, j, \nth(y, j)) == load(in.length, x, j, \nth(x, j)); @/
    }
  }

  void symmetry_theorem(struct jobs in, struct machines_state a, struct machines_state b)
  {
    int64_t from = b.free.from + 1, to = b.free.to + 1;
    renumbering_changes_nothing(in, in.count, from, to);
    renumbering_changes_nothing(in, a.job, from, to);
    renumbering_exists(in.count, from, to);
    /@ assert times: \forall integer i; free_time(b.free, renumber(i, from, to) - 1) == free_time(a.free, i - 1); @/
    /@ assert moved: \forall \list<integer> x, y, integer i; renumbers(x, y, in.count, from, to) ==> completes(in, x, a) ==>
         1 <= i <= in.machines ==> load(in.length, y, b.job, renumber(i, from, to)) <= free_time(b.free, renumber(i, from, to) - 1); @/
    /@ assert onto: \forall integer k; k == renumber(k == to ? from : from <= k < to ? k + 1 : k, from, to); @/
    /@ assert fits: \forall \list<integer> x, y, integer k; renumbers(x, y, in.count, from, to) ==> completes(in, x, a) ==>
         1 <= k <= in.machines ==> k == renumber(k == to ? from : from <= k < to ? k + 1 : k, from, to) ==>
         load(in.length, y, b.job, k) <= free_time(b.free, k - 1); @/
    /@ assert completes: \forall \list<integer> x, y; renumbers(x, y, in.count, from, to) ==> completes(in, x, a) ==>
         completes(in, y, b); @/
    /@ assert twin: \forall \list<integer> x; completes(in, x, a) ==> completes(in, renumbered(x, in.count, from, to), b) &&
         gain(in.weight, renumbered(x, in.count, from, to), b.job) == gain(in.weight, x, a.job); @/
  }
*/
