#include "proved/gate/prove_bound.h"

#include "proved/model/scan.h"

/*@ lemma shorter_is_apart: \forall struct workspace w, int64_t *v, integer n, k;
      apart_from(w, v, n) ==> k <= n ==> apart_from(w, v, k);
*/

/*@ assigns \nothing;
    ensures offers(\result, q, a, numbers);
*/
static struct reduction reduction_of(ontime_problem q, struct gate_arrays a,
                                     struct reduction_numbers numbers)
{
  ontime_problem reduced = q;
  reduced.count = numbers.count;
  reduced.length = a.length;
  reduced.due = a.due;
  reduced.weight = a.weight;
  return (struct reduction){.jobs = jobs_of(reduced, a.ones),
                            .order = a.order,
                            .divisor = numbers.divisor,
                            .unit = numbers.unit};
}

/*@ assigns \nothing;
    ensures \result.without_search == \max(one.without_search, other.without_search);
    ensures \result.with_search == \max(one.with_search, other.with_search);
*/
static struct cost_bounds best_of_each_kind(struct cost_bounds one, struct cost_bounds other)
{
  if (other.without_search > one.without_search)
    one.without_search = other.without_search;
  if (other.with_search > one.with_search)
    one.with_search = other.with_search;
  return one;
}

struct bound_result prove_bound(ontime_problem q, struct gate_arrays a, struct evidence e,
                                struct cost_bounds earlier, struct workspace w,
                                struct budget *budget)
{
  struct jobs in = jobs_of(q, a.ones);
  if (!is_well_formed(q, a.ones) || checked_weight(in) < 0)
    return (struct bound_result){.cost_bounds = earlier, .gain_bound = -1};
  //@ ghost costs_are_not_negative(in.length, in.due, in.weight, in.count, in.machines);
  //@ assert earlier: costs_at_least(in, earlier.without_search) && costs_at_least(in, earlier.with_search);
  struct reduction r = reduction_of(q, a, e.reduction);
  if (r.jobs.count > q.count)
    r.jobs.count = -1;
  //@ assert readable: readable_reduction(r);
  //@ assert whole: apart_from(w, r.jobs.length, q.count) && apart_from(w, r.jobs.due, q.count);
  //@ assert weights: apart_from(w, r.jobs.weight, q.count);
  //@ assert apart: usable(w, r.jobs);
  struct bound_result result = find_lower_bounds(in, r, e.call, a.seen, w, budget);
  result.cost_bounds = best_of_each_kind(earlier, result.cost_bounds);
  return result;
}
