/* The proof of optimum.h, by the two theorems of spec/listing.h. */
#include "proved/ilp/scheduling/optimum.h"

/*@ predicate bounds_values(ontime_ilp ilp, integer v) =
      \forall \list<integer> x; solves(ilp, x) ==> objective_value(ilp, x) <= v;

    // Each solution gives a schedule that is as good, and what bounds the solutions bounds the schedules.
    predicate solutions_run(ontime_ilp ilp, struct jobs in) =
      \forall \list<integer> x; solves(ilp, x) ==> achievable(in.length, in.due, in.weight, in.count,
        in.machines, total(in.weight, in.count) - objective_value(ilp, x));

    predicate bounds_carry_over(ontime_ilp ilp, struct jobs in) =
      \forall integer v; bounds_values(ilp, v) ==>
        unavoidable(in.length, in.due, in.weight, in.count, in.machines, total(in.weight, in.count) - v);
*/

/*@ ghost
  /@ requires all_listed: 0 <= n && \forall integer j; 0 <= j < n ==> 0 <= place(job, n, j);
     assigns \nothing;
     ensures none: spare(p, d, w, job, n, n) == 0 && set_aside(p, d, job, n, n);
  @/
  static void nothing_is_spare(const int64_t *p, const int64_t *d, const int64_t *w,
                               const int32_t *job, int64_t n)
  {
    /@ loop invariant none: 0 <= j <= n && spare(p, d, w, job, n, j) == 0;
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++);
  }

  /@ assigns \nothing;
     ensures order: \forall integer u, v; achievable(p, d, w, n, m, u) ==>
       unavoidable(p, d, w, n, m, v) ==> v <= u;
  @/
  static void bounds_do_not_cross(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m) {}

  /@ requires both_ways: solutions_run(ilp, in) && bounds_carry_over(ilp, in);
     assigns \nothing;
     ensures optimum: same_optimum(ilp, in);
  @/
  static void optima_agree(ontime_ilp ilp, struct jobs in)
  {
    const int64_t *p = in.length, *d = in.due, *w = in.weight;
    int64_t n = in.count, m = in.machines;
    bounds_do_not_cross(p, d, w, n, m);
    /@ assert maximum: \forall integer v; max_value(ilp, v) ==> bounds_values(ilp, v); @/
    /@ assert from_program: \forall integer v; max_value(ilp, v) ==>
         min_tardy(p, d, w, n, m, total(w, n) - v); @/
    /@ assert at_most: \forall integer v; unavoidable(p, d, w, n, m, v) ==>
         bounds_values(ilp, total(w, n) - v); @/
    /@ assert at_least: \forall integer v; achievable(p, d, w, n, m, v) ==>
         !bounds_values(ilp, total(w, n) - v - 1); @/
    /@ assert attained: \forall integer v; bounds_values(ilp, v) ==> !bounds_values(ilp, v - 1) ==>
         max_value(ilp, v); @/
    /@ assert from_problem: \forall integer v; min_tardy(p, d, w, n, m, v) ==>
         max_value(ilp, total(w, n) - v); @/
  }

  void optimum_theorem(ontime_ilp ilp, struct program_size size, struct jobs in)
  {
    const int64_t *p = in.length, *d = in.due, *w = in.weight;
    int64_t n = in.count, m = in.machines;
    order_theorem(p, d, ilp.job, n);
    nothing_is_spare(p, d, w, ilp.job, n);
    solutions_theorem(ilp, size, in);
    /@ assert ceiling: \forall integer v; bounds_values(ilp, v) ==>
         listed_ceiling(p, d, w, ilp.job, n, m, v); @/
    listing_theorem(p, d, w, n, m, ilp.job, n);
    ordering_theorem(p, d, w, n, m, ilp.job, n);
    optima_agree(ilp, in);
  }
*/
