#include "proved/gate/lower_bound.h"

#include "proved/model/bound/hopeless.h"
#include "proved/model/bound/quick.h"

/*@ predicate is_cost(integer cost, integer gain, integer base, integer unit, integer least) =
      \exists integer c; multiple(c, unit, gain) && cost == \max(least, base - c);
*/

/*@ ghost
  /@ requires jobs(p, w, n);
     assigns \nothing;
     ensures unavoidable(p, d, w, n, m, 0);
  @/
  static void costs_are_not_negative(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m)
  {
    /@ loop invariant 0 <= j <= n && \forall \list<integer> s, a; 0 <= tardy(p, d, w, s, a, n, j);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++);
  }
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

struct lower_bounds find_lower_bounds(struct jobs in, struct reduction r, struct method_call call,
                                      uint8_t *seen, struct workspace w, struct budget *budget)
{
  struct jobs reduced = r.jobs;
  int64_t base = 0 <= reduced.count ? check_reduction(in, r, seen) : -1;
  if (base < 0) {
    int64_t hopeless = hopeless_weight(in);
    return (struct lower_bounds){false, false, hopeless, hopeless, -1};
  }
  //@ ghost costs_are_not_negative(in.length, in.due, in.weight, in.count, in.machines);
  /*@ assert lower: \forall integer gain, least, cost; is_cost(cost, gain, base, r.unit, least) ==>
        ceiling(reduced.length, reduced.due, reduced.weight, reduced.count, in.machines, gain) ==>
        costs_at_least(in, least) ==> costs_at_least(in, cost); */
  /*@ assert upper: \forall integer gain, least, cost; is_cost(cost, gain, base, r.unit, least) ==>
        best_gain(reduced, gain) ==> costs_at_most(in, cost); */
  int64_t quick = cost_of(quick_bound(reduced), base, r.unit, 0);
  //@ assert quick: costs_at_least(in, quick) && (reduced.count <= in.machines ==> costs_at_most(in, quick));
  if (reduced.count == 0)
    return (struct lower_bounds){true, true, quick, quick, -1};
  /* With a machine for each job the quick bound is met, and the solver runs only for its schedule. */
  if (reduced.count <= in.machines) {
    reduced.machines = reduced.count;
    return (struct lower_bounds){true, true, quick, quick, exact_optimum(call, reduced, w, budget)};
  }
  /* A bound is wanted most when a limit has been reached, so none is stopped by the budget. */
  int64_t optimum =
      exact_optimum(call, reduced, w, call.method < FIRST_BOUND_METHOD ? budget : NULL);
  int64_t solved = optimum < 0 ? quick : cost_of(optimum, base, r.unit, quick);
  if (call.method >= FIRST_BOUND_METHOD)
    return (struct lower_bounds){true, false, solved, solved, optimum};
  return (struct lower_bounds){true, optimum >= 0, quick, solved, optimum};
}
