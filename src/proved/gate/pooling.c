/* Proved: no selection for the m machines gains more than the result, and an exact solver's result is
   the optimum of the pooled machine. */
#include "proved/gate/pooling.h"

struct method_result run_pooled_method(struct method_call call, struct jobs in, struct workspace w,
                                       struct budget *budget)
{
  struct method_result none = {.kind = DIRECT_BOUND, .gain_bound = -1};
  if (w.size.i64 < in.count)
    return none;
  struct workspace rest = w;
  rest.size.i64 -= in.count;
  struct jobs one = in;
  one.due = w.i64 + rest.size.i64;
  one.machines = 1;
  //@ assert usable: usable(rest, one);
  if (!check_pooled_dates(in, one.due))
    return none;
  struct method_result result = run_method(call, one, rest, budget);
  if (result.kind == EXACT_SOLVER)
    result.kind = BOUNDING_SOLVER;
  return result;
}
