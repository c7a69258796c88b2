#include "proved/gate/methods.h"

int64_t exact_optimum(struct method_call call, struct jobs in, struct workspace w,
                      struct budget *budget)
{
  bool plain = in.weight == in.length && in.machines == 1;
  switch (call.method) {
  case METHOD_BITSET:
    return plain ? bitset_optimum(in, w, budget) : -1;
  case METHOD_CONVOLUTION:
    return plain ? convolution_optimum(in, w, budget) : -1;
  case METHOD_EXHAUSTIVE:
    return exhaustive_optimum(in, w, budget);
  case METHOD_INTERVALS:
    return plain ? intervals_optimum(in, w, budget) : -1;
  case METHOD_JOB_PRICE_SEARCH:
    return job_price_search(in, call.known, w, budget);
  case METHOD_LOAD_TABLE:
    return plain ? load_table_optimum(in, w, budget) : -1;
  case METHOD_MACHINES:
    return in.weight == in.length ? machines_optimum(in, call.known, w, budget) : -1;
  case METHOD_PMAX:
    return plain ? pmax_optimum(in, w, budget) : -1;
  case METHOD_VECTOR_TABLE:
    return in.weight == in.length ? vector_table_optimum(in, w, budget) : -1;
  case METHOD_WEIGHT_TABLE:
    return in.machines == 1 ? weight_table_optimum(in, w, budget) : -1;
  case METHOD_WINDOW:
    return plain ? window_optimum(in, w, budget) : -1;
  case METHOD_LISTS:
    return in.machines == 1 ? lists_ceiling(in, call.known, w, budget) : -1;
  case METHOD_NARROW_TABLE:
    return in.machines == 1 ? narrow_table_ceiling(in, w, budget) : -1;
  case METHOD_PRICE_BOUND:
    return in.machines == 1 ? price_ceiling(in, call.known, w) : -1;
  case METHOD_RESIDUE_BOUND:
    return plain ? residue_bound(in, w) : -1;
  case METHOD_JOB_PRICE_BOUND:
    return job_price_bound(in, w);
  default:
    return -1;
  }
}
