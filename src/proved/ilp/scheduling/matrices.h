/* The entries of the scheduling program's matrices, and that its solutions are the choices that run
   on time in the order of the blocks. */
#ifndef PROVED_ILP_SCHEDULING_MATRICES_H
#define PROVED_ILP_SCHEDULING_MATRICES_H
#include "proved/ilp/scheduling/choice.h"
#include "proved/ilp/scheduling/order.h"
#include "proved/model/jobs.h"

/*@ predicate scheduling_shape(ontime_ilp ilp, struct jobs in) =
      ilp.blocks == in.count && ilp.columns == in.machines && ilp.a_rows == in.machines &&
      ilp.b_rows == 1 && choice_shape(in.count, in.machines);

    // Entry v of a row that has each job's value for one machine, or for all if `only` is 0.
    logic integer row_entry(int64_t *values, int32_t *job, integer m, integer only, integer v) =
      only == 0 || column_of(v, m) + 1 == only ? values[job[row_of(v, m)]] : 0;

    // An overdue job cannot be chosen, but must not make the whole program infeasible.
    logic integer capacity(int64_t *d, int32_t *job, integer k) = d[job[k]] < 0 ? 0 : d[job[k]];

    predicate holds_lengths(int64_t *a, int64_t *p, int32_t *job, integer m, integer width, integer size) =
      \forall integer u; 0 <= u < size ==>
      a[u] == row_entry(p, job, m, row_of(u, width) + 1, column_of(u, width));

    predicate holds_row(int64_t *row, int64_t *values, int32_t *job, integer m, integer only, integer size) =
      \forall integer v; 0 <= v < size ==> row[v] == row_entry(values, job, m, only, v);

    predicate holds_due_dates(int64_t *bound, int64_t *d, int32_t *job, integer n, integer size) =
      \forall integer u; 0 <= u < size ==> bound[u] == capacity(d, job, column_of(u, n));

    predicate holds_job_bounds(int64_t *bound, int64_t *d, int32_t *job, integer n) =
      \forall integer k; 0 <= k < n ==> bound[k] == (d[job[k]] < 0 ? 0 : 1);

    predicate scheduling_matrices(ontime_ilp ilp, struct program_size size, struct jobs in) =
      holds_lengths(ilp.a, in.length, ilp.job, in.machines, size.objective, size.a) &&
      holds_due_dates(ilp.a_bound, in.due, ilp.job, in.count, size.a_bound) &&
      all_ones(ilp.b, size.b) && holds_job_bounds(ilp.b_bound, in.due, ilp.job, in.count) &&
      holds_row(ilp.objective, in.weight, ilp.job, in.machines, 0, size.objective);

    predicate readable_list(int64_t *values, int32_t *job, integer n) =
      \valid_read(values + (0 .. n - 1)) && \valid_read(job + (0 .. n - 1)) &&
      \forall integer k; 0 <= k < n ==> 0 <= job[k] < n;

    predicate on_time(struct jobs in, int32_t *job, \list<integer> z) =
      listed_feasible(in.length, in.due, job, z, in.count, in.machines);
*/

/*@ ghost
  /@ requires form: scheduling_shape(ilp, in) && sized(ilp, size) && scheduling_matrices(ilp, size, in);
     requires valid: readable_list(in.length, ilp.job, in.count) && readable_list(in.weight, ilp.job, in.count);
     requires jobs: nonnegative(in.length, in.count) && due_dates_rise(in.due, ilp.job, in.count);
     requires loads: loads_within(in.length, ilp.job, in.count, MAX_TOTAL);
     terminates \true;
     assigns \nothing;
     ensures decodes: \forall \list<integer> x; solves(ilp, x) ==> \exists \list<integer> z;
       on_time(in, ilp.job, z) && listed_gain(in.weight, ilp.job, z, in.count) == objective_value(ilp, x);
     ensures encodes: \forall \list<integer> z; on_time(in, ilp.job, z) ==> \exists \list<integer> x;
       solves(ilp, x) && listed_gain(in.weight, ilp.job, z, in.count) == objective_value(ilp, x);
  @/
  void solutions_theorem(ontime_ilp ilp, struct program_size size, struct jobs in);
*/
#endif
