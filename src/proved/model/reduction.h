/* Checks that the solvers' instance stands for the caller's jobs. Unproved code makes it: it sets
   aside the jobs that are hopeless or take no time, orders the others by due date, divides their
   times and their weights by common divisors, and caps their due dates at their total length. */
#ifndef PROVED_MODEL_REDUCTION_H
#define PROVED_MODEL_REDUCTION_H
#include "proved/model/cost.h"
#include "spec/reduction.h"

#include <stdbool.h>

/* Job k of `jobs` is the caller's job order[k]. Its times are divided by `divisor`, and its weight
   by `unit`. */
struct reduction {
  struct jobs jobs;
  const int32_t *order;
  int64_t divisor, unit;
};

/*@ predicate readable_reduction(struct reduction r) =
      readable_jobs(r.jobs) && \valid_read(r.order + (0 .. r.jobs.count - 1));

    predicate copies(struct jobs in, struct reduction r, integer n, integer cap) =
      by_due_date(in.length, in.due, r.order, n) &&
      divided(in.length, r.order, r.jobs.length, n, r.divisor) &&
      divided(in.weight, r.order, r.jobs.weight, n, r.unit) &&
      capped(in.due, r.order, r.jobs.due, n, r.divisor, cap);

    predicate reduces(struct jobs in, struct reduction r) =
      1 <= r.divisor && 1 <= r.unit && distinct(r.order, r.jobs.count, in.count) &&
      set_aside(in.length, in.due, r.order, r.jobs.count, in.count) &&
      copies(in, r, r.jobs.count, total(r.jobs.length, r.jobs.count)) &&
      ordered(r.jobs.length, r.jobs.due, r.jobs.count) && within_limits(r.jobs);
*/

/* Returns the base, or -1 if the reduction is wrong. A gain of v in the instance is a cost of
   base - unit * v for the caller. */
/*@ requires sizes: 0 <= r.jobs.count <= in.count <= MAX_JOBS && 1 <= in.machines;
    requires readable: readable_jobs(in) && within_limits(in) && readable_reduction(r);
    requires workspace: \valid(seen + (0 .. in.count - 1)) &&
      \separated(seen + (0 .. in.count - 1), r.order + (0 .. r.jobs.count - 1));
    terminates \true;
    assigns seen[0 .. in.count - 1];
    ensures accepts: 0 <= \result <==> reduces(in, r);
    ensures same: 0 <= \result ==> stands_for(in.length, in.due, in.weight, in.count, in.machines,
      r.jobs.length, r.jobs.due, r.jobs.weight, r.jobs.count, \result, r.unit);
*/
int64_t check_reduction(struct jobs in, struct reduction r, uint8_t *seen);

#endif
