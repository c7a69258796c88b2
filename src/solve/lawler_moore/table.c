#include "solve/lawler_moore/table.h"

#include "model/clear.h"
#include "oracle/lawler_moore.h"
#include "oracle/lawler_moore_weighted.h"

int64_t load_table_optimum(struct jobs in, struct workspace w, struct budget *budget)
{
  int64_t horizon = in.due[in.count - 1];
  if (w.size.i32 <= horizon || !clear_i32(w.i32, horizon + 1, budget))
    return -1;
  return lawler_moore(in.length, in.due, in.count, w.i32, budget);
}

int64_t weight_table_optimum(struct jobs in, struct workspace w, struct budget *budget)
{
  int64_t horizon = in.due[in.count - 1];
  if (w.size.u64 <= horizon || !clear_u64(w.u64, horizon + 1, budget))
    return -1;
  return lawler_moore_weighted(in.length, in.due, in.weight, in.count, w.u64, budget);
}
