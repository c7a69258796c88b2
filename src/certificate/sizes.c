#include "certificate/sizes.h"

#include "base/tuning.h"
#include "evidence/machines_size.h"
#include "oracle/power.h"
#include "proved/base/capped.h"
#include "proved/convolution/layout.h"
#include "proved/gate/methods.h"
#include "proved/lists/lists.h"
#include "proved/model/lengths.h"
#include "proved/pmax/decide.h"

static const struct workspace_size TOO_LARGE = {.u64 = MAX_TOTAL};

static struct workspace_size size_of_convolution(struct jobs jobs)
{
  int64_t size = total_length(jobs.length, jobs.count) + jobs.count;
  return size > CONVOLUTION_LIMIT ? TOO_LARGE : convolution_size(jobs.count, size);
}

static struct workspace_size size_of_pmax(struct jobs jobs)
{
  int64_t pmax = find_pmax(jobs.length, jobs.count);
  return pmax > MAX_PMAX ? TOO_LARGE
                         : pmax_workspace_size(jobs.count, pmax, jobs.due[jobs.count - 1]);
}

static struct workspace_size size_of_vector_table(struct jobs jobs)
{
  int64_t last_due = jobs.due[jobs.count - 1];
  int64_t cells = last_due < MAX_TOTAL ? checked_power(last_due + 1, jobs.machines) : -1;
  return cells < 0 ? TOO_LARGE : (struct workspace_size){.i32 = cells, .u64 = 1};
}

static struct workspace_size size_of_window(struct jobs jobs)
{
  struct break_job split = find_break_job(jobs.length, jobs.due, jobs.count);
  int64_t width = window_width(jobs.length, jobs.due, jobs.count, split.prefix, split.gap);
  return (struct workspace_size){.u64 = width / 64 + 1, .i32 = WINDOW_CACHE_SLOTS};
}

/* The entries that a growing method has in this attempt. */
static int64_t capacity_for(int attempt)
{
  int64_t capacity = VERIFIER_FIRST_CAPACITY;
  for (int k = 0; k < attempt && capacity < MAX_TOTAL / 16 / VERIFIER_GROWTH; k++)
    capacity *= VERIFIER_GROWTH;
  return capacity;
}

struct workspace_size method_size(enum method method, struct jobs jobs, int attempt,
                                  struct budget *budget)
{
  int64_t times = jobs.due[jobs.count - 1] + 1;
  int64_t capacity = capacity_for(attempt);
  switch (method) {
  case METHOD_BITSET:
    return (struct workspace_size){.u64 = times / 64 + 1};
  case METHOD_CONVOLUTION:
    return size_of_convolution(jobs);
  case METHOD_EXHAUSTIVE:
    return (struct workspace_size){.u64 = jobs.machines + 1};
  case METHOD_INTERVALS:
    return (struct workspace_size){.intervals = 2 * capacity};
  case METHOD_LISTS:
    return (struct workspace_size){
        .i32 = jobs.count, .u32 = capacity, .u64 = SPLIT_SIZE + 2 * capacity};
  case METHOD_LOAD_TABLE:
    return (struct workspace_size){.i32 = times};
  case METHOD_MACHINES:
    return machines_size(jobs, find_pmax(jobs.length, jobs.count), (double)capacity, budget);
  case METHOD_NARROW_TABLE:
    return (struct workspace_size){.u32 = times};
  case METHOD_PMAX:
    return size_of_pmax(jobs);
  case METHOD_PRICE_BOUND:
    return (struct workspace_size){.i32 = jobs.count};
  case METHOD_RESIDUE_BOUND:
    return (struct workspace_size){.u64 = capacity};
  case METHOD_VECTOR_TABLE:
    return size_of_vector_table(jobs);
  case METHOD_WEIGHT_TABLE:
    return (struct workspace_size){.u64 = times};
  case METHOD_WINDOW:
    return size_of_window(jobs);
  default:
    return (struct workspace_size){0};
  }
}
