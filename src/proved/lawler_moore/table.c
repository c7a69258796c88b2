/* Proved: unless a solver is stopped, its result is the optimum. The time is that of the oracle,
   and of clearing its table. */
#include "proved/lawler_moore/table.h"

#include "oracle/lawler_moore_machines.h"
#include "oracle/lawler_moore_weighted.h"
#include "proved/model/clear.h"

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

int64_t vector_table_optimum(struct jobs in, struct workspace w, struct budget *budget)
{
  int64_t cells = checked_power(in.due[in.count - 1] + 1, in.machines);
  if (cells < 0 || w.size.i32 < cells || w.size.u64 < 1 || !clear_i32(w.i32, cells, budget))
    return -1;
  struct fullest fullest =
      lawler_moore_machines(in.length, in.due, in.count, in.machines, w.i32, cells, budget);
  w.u64[0] = (uint64_t)fullest.cell;
  return fullest.volume;
}
