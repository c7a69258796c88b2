/* The scheduling program's optimum is that of the problem. */
#ifndef PROVED_ILP_SCHEDULING_OPTIMUM_H
#define PROVED_ILP_SCHEDULING_OPTIMUM_H
#include "proved/ilp/scheduling/matrices.h"

/*@ // Any due dates and any weights, with lengths that may be 0.
    predicate formulable(struct jobs in) =
      jobs(in.length, in.weight, in.count) && total(in.length, in.count) <= MAX_TOTAL;

    predicate same_optimum(ontime_ilp ilp, struct jobs in) =
      \forall integer v; min_tardy(in.length, in.due, in.weight, in.count, in.machines, v) <==>
        max_value(ilp, total(in.weight, in.count) - v);
*/

/*@ ghost
  /@ requires form: scheduling_shape(ilp, in) && sized(ilp, size) && scheduling_matrices(ilp, size, in);
     requires valid: readable_jobs(in) && \valid_read(ilp.job + (0 .. in.count - 1));
     requires jobs: formulable(in) && in_due_order(in.due, ilp.job, in.count);
     terminates \true;
     assigns \nothing;
     ensures optimum: same_optimum(ilp, in);
  @/
  void optimum_theorem(ontime_ilp ilp, struct program_size size, struct jobs in);
*/
#endif
