/* Proved: unless it is stopped, its result is the optimum. */
#include "proved/exhaustive/optimum.h"

#include "oracle/exhaustive.h"
#include "proved/model/clear.h"

int64_t exhaustive_optimum(struct jobs in, struct workspace w, struct budget *budget)
{
  if (w.size.u64 <= in.machines || !clear_u64(w.u64, in.machines + 1, budget))
    return -1;
  return exhaustive(in.length, in.due, in.weight, in.count, in.machines, w.u64, budget);
}
