/* States of a search that decides the jobs from the last to the first, and the theorem that lets it
   keep their machines sorted. */
#ifndef PROVED_PRICES_SYMMETRY_H
#define PROVED_PRICES_SYMMETRY_H
#include "proved/model/jobs.h"
#include "spec/lemmas/count.h"

/* The time that each machine has left, none above `limit`. It is the array `times`, with the entry
   `from` taken out and `start` put in at `to`, which is no earlier. Both are -1 for no change. */
struct free_times {
  const int64_t *times;
  int64_t limit, from, to, start;
};

/* The jobs before `job` are undecided, and at most `most` of them may be on time. */
struct machines_state {
  int64_t job, most;
  struct free_times free;
};

/*@ logic integer free_time(struct free_times f, integer k) =
      \min(f.limit, k == f.to ? f.start : f.from <= k < f.to ? f.times[k + 1] : f.times[k]);

    predicate completes(struct jobs in, \list<integer> x, struct machines_state s) =
      feasible(in.length, in.due, x, in.count, in.machines) && chosen(x, s.job) <= s.most &&
      \forall integer i; 1 <= i <= in.machines ==> load(in.length, x, s.job, i) <= free_time(s.free, i - 1);

    // The undecided jobs gain at most v.
    predicate gains_at_most(struct jobs in, struct machines_state s, integer v) =
      \forall \list<integer> x; completes(in, x, s) ==> gain(in.weight, x, s.job) <= v;

    // The two states differ only in the order of the machines: in `a` each is in its old place.
    predicate reordered(struct machines_state a, struct machines_state b) =
      a.job == b.job && a.most == b.most && a.free.times == b.free.times && a.free.limit == b.free.limit &&
      a.free.start == b.free.start && a.free.to == a.free.from == b.free.from <= b.free.to;
*/

/*@ ghost
  /@ requires 0 <= a.job <= in.count && reordered(a, b) && 0 <= b.free.from && b.free.to < in.machines;
     terminates \true;
     assigns \nothing;
     ensures \forall integer v; gains_at_most(in, b, v) ==> gains_at_most(in, a, v);
  @/
  void symmetry_theorem(struct jobs in, struct machines_state a, struct machines_state b);
*/
#endif
