#include "search/conv/choice.h"

#include "base/tuning.h"
#include "proved/conv/grid/grid.h"

#include <string.h>

/* Pruning comes first. If pruning takes too much work on long vectors, `grid` follows. If there is
   not the memory for `grid`, pruning runs to the end. */
static enum conv_kernel choose_for_auto(struct conv_request request, int failures,
                                        struct budget *budget)
{
  bool both_long = request.a_count >= CONV_LONG_VECTOR && request.b_count >= CONV_LONG_VECTOR;
  if (!request.step && !both_long)
    return failures == 0 ? CONV_PRUNED : CONV_NONE;
  if (failures == 0) {
    int64_t size = request.a_count + request.b_count;
    int64_t step = request.step ? request.step : grid_step(size);
    budget_attempt(budget, size * step / CONV_PRUNING_DIVISOR);
    return CONV_PRUNED;
  }
  if (failures > 2 || !budget_end_attempt(budget))
    return CONV_NONE;
  if (failures == 1) {
    budget->phase = "convolving with grid";
    budget_attempt(budget, INT64_MAX);
    return CONV_GRID;
  }
  budget->phase = "convolving";
  return CONV_PRUNED;
}

enum conv_kernel choose_conv_kernel(struct conv_request request, int failures,
                                    struct budget *budget)
{
  if (!request.algorithm || strcmp(request.algorithm, "auto") == 0)
    return choose_for_auto(request, failures, budget);
  if (failures == 0 && strcmp(request.algorithm, "grid") == 0)
    return CONV_GRID;
  if (failures == 0 && strcmp(request.algorithm, "quadratic") == 0)
    return CONV_QUADRATIC;
  return CONV_NONE;
}
