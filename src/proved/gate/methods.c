/* Proved: whichever method is named, no selection gains more than the result, and a solver's result
   is the optimum. */
#include "proved/gate/methods.h"

/*@ assigns \nothing;
    ensures \result.kind == kind && \result.gain_bound == gain_bound;
*/
static struct method_result result(enum method_kind kind, int64_t gain_bound)
{
  return (struct method_result){.kind = kind, .gain_bound = gain_bound};
}

struct method_result run_method(struct method_call call, struct jobs in, struct workspace w,
                                struct budget *budget)
{
  bool by_time = in.weight == in.length;
  bool one_machine = in.machines == 1;
  bool plain = by_time && one_machine;
  struct price_evidence prices = {.numbers = w.i64, .size = w.size.i64};
  switch (call.method) {
  case METHOD_BITSET:
    return result(EXACT_SOLVER, plain ? bitset_optimum(in, w, budget) : -1);
  case METHOD_CONVOLUTION:
    return result(EXACT_SOLVER, plain ? convolution_optimum(in, w, budget) : -1);
  case METHOD_EXHAUSTIVE:
    return result(EXACT_SOLVER, exhaustive_optimum(in, w, budget));
  case METHOD_INTERVALS:
    return result(EXACT_SOLVER, plain ? intervals_optimum(in, w, budget) : -1);
  case METHOD_JOB_PRICE_BOUND:
    return result(DIRECT_BOUND, job_price_bound(in, prices));
  case METHOD_JOB_PRICE_SEARCH:
    return result(BOUNDING_SOLVER, job_price_search(in, call.known, prices, budget));
  case METHOD_LISTS:
    return result(BOUNDING_SOLVER, one_machine ? lists_gain_bound(in, call.known, w, budget) : -1);
  case METHOD_LOAD_TABLE:
    return result(EXACT_SOLVER, plain ? load_table_optimum(in, w, budget) : -1);
  case METHOD_MACHINES:
    return result(EXACT_SOLVER, by_time ? machines_optimum(in, call.known, w, budget) : -1);
  case METHOD_NARROW_TABLE:
    return result(BOUNDING_SOLVER, one_machine ? narrow_table_gain_bound(in, w, budget) : -1);
  case METHOD_PMAX:
    return result(EXACT_SOLVER, plain ? pmax_optimum(in, w, budget) : -1);
  case METHOD_PRICE_BOUND:
    return result(DIRECT_BOUND, one_machine ? time_price_bound(in, call.known, w) : -1);
  case METHOD_RESIDUE_BOUND:
    return result(DIRECT_BOUND, plain ? residue_bound(in, w, budget) : -1);
  case METHOD_TREE:
    return result(BOUNDING_SOLVER, tree_gain_bound(in, call.known, w, budget));
  case METHOD_VECTOR_TABLE:
    return result(EXACT_SOLVER, by_time ? vector_table_optimum(in, w, budget) : -1);
  case METHOD_WEIGHT_TABLE:
    return result(EXACT_SOLVER, one_machine ? weight_table_optimum(in, w, budget) : -1);
  case METHOD_WINDOW:
    return result(EXACT_SOLVER, plain ? window_optimum(in, w, budget) : -1);
  default:
    return (struct method_result){.kind = DIRECT_BOUND, .gain_bound = -1};
  }
}
