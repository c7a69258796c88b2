#include "solve/convolution/convolution.h"

#include "base/kernel.h"
#include "conv/convolve.h"
#include "solve/solver.h"

#include <math.h>

static void solve(const struct instance *instance, struct budget *budget, struct answer *answer)
{
  REQUIRE(instance_is_reduced(instance));
  int64_t n = instance->count, size = instance->total + n;
  if (size > HORIZON) { /* the tables would need more than 8 GB */
    budget->stop = ONTIME_MEMORY_LIMIT;
    return;
  }
  struct mark *job = budget_alloc(budget, n + 1, sizeof *job);
  struct start_space space = {.size = size,
                              .table = budget_alloc(budget, size, sizeof(int64_t)),
                              .skew = budget_alloc(budget, size, sizeof(int64_t)),
                              .joined = budget_alloc(budget, size, sizeof(int64_t))};
  if (grid_space_alloc(&space.grid, size, budget)) {
    int64_t optimum = convolution_optimum(instance->length, instance->due, n, job, space, budget);
    if (optimum >= 0)
      convolution_select(job, 0, n, 0, optimum, answer->machine, space, budget);
    if (optimum >= 0 && !budget_spent(budget, 1))
      answer_settle(answer, optimum);
  }
  grid_space_free(&space.grid, budget);
  budget_free(budget, space.joined);
  budget_free(budget, space.skew);
  budget_free(budget, space.table);
  budget_free(budget, job);
}

static double effort(const struct instance *instance)
{
  double size = (double)(instance->total + instance->count), levels = log2(size);
  return 10 * pow(size, 5.0 / 3) + 20 * size * levels * levels;
}

const struct solver convolution_solver = {.name = "convolution",
                                          .cost = "O(P^(5/3) log P log n)",
                                          .proved = "optimal, given GMP's products",
                                          .takes = TAKES_TIME,
                                          .verifies = TAKES_TIME,
                                          .solve = solve,
                                          .effort = effort};
