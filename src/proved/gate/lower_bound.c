/* Proved: both bounds hold for the caller's jobs, and a solver's bound is their optimum. */
#include "proved/gate/lower_bound.h"

#include "proved/gate/problem.h"
#include "proved/model/bound/hopeless.h"
#include "proved/model/bound/quick.h"

/*@ predicate is_cost(integer cost, integer gain, integer base, integer unit, integer least) =
      \exists integer c; multiple(c, unit, gain) && cost == \max(least, base - c);
*/

/* What the caller loses if the solver gains `gain`, or `least` if that is more. */
/*@ requires 0 <= base && 1 <= unit && 0 <= gain && 0 <= least;
    assigns \nothing;
    ensures least <= \result && is_cost(\result, gain, base, unit, least);
*/
static int64_t cost_of(int64_t gain, int64_t base, int64_t unit, int64_t least)
{
  //@ assert product: multiple(unit * gain, unit, gain);
  if (gain > base / unit) {
    //@ assert base < unit * (base / unit) + unit <= unit * gain;
    return least;
  }
  //@ assert 0 <= unit * gain <= unit * (base / unit) <= base;
  int64_t cost = base - unit * gain;
  return cost > least ? cost : least;
}

struct bound_result find_lower_bounds(struct jobs in, struct reduction r, struct method_call call,
                                      uint8_t *seen, struct workspace w, struct budget *budget)
{
  struct jobs reduced = r.jobs;
  int64_t base = 0 <= reduced.count ? check_reduction(in, r, seen) : -1;
  if (base < 0) {
    int64_t hopeless = hopeless_weight(in);
    return (struct bound_result){
        .cost_bounds = {.without_search = hopeless, .with_search = hopeless}, .gain_bound = -1};
  }
  //@ ghost costs_are_not_negative(in.length, in.due, in.weight, in.count, in.machines);
  /*@ assert lower: \forall integer gain, least, cost; is_cost(cost, gain, base, r.unit, least) ==>
        ceiling(reduced.length, reduced.due, reduced.weight, reduced.count, in.machines, gain) ==>
        costs_at_least(in, least) ==> costs_at_least(in, cost); */
  /*@ assert upper: \forall integer gain, least, cost; is_cost(cost, gain, base, r.unit, least) ==>
        attainable(reduced.length, reduced.due, reduced.weight, reduced.count, in.machines, gain) ==>
        costs_at_most(in, cost); */
  int64_t quick = cost_of(quick_bound(reduced), base, r.unit, 0);
  //@ assert quick: costs_at_least(in, quick) && (reduced.count <= in.machines ==> costs_at_most(in, quick));
  struct bound_result result = {.cost_bounds = {.without_search = quick, .with_search = quick},
                                .reduced = true,
                                .gain_bound = -1};
  if (reduced.count == 0)
    return result;
  /* With a machine for each job the quick bound is met, and the method runs only for its tables. */
  if (reduced.count <= in.machines) {
    reduced.machines = reduced.count;
    result.gain_bound = run_method(call, reduced, w, budget).gain_bound;
    return result;
  }
  struct method_result found = call.pooled ? run_pooled_method(call, reduced, w, budget)
                                           : run_method(call, reduced, w, budget);
  if (found.gain_bound < 0)
    return result;
  result.gain_bound = found.gain_bound;
  result.cost_bounds.with_search = cost_of(found.gain_bound, base, r.unit, quick);
  if (found.kind == DIRECT_BOUND)
    result.cost_bounds.without_search = result.cost_bounds.with_search;
  return result;
}
