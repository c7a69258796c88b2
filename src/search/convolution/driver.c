#include "proved/convolution/convolution.h"

#include "proved/convolution/layout.h"
#include "search/conv/products.h"
#include "search/solver/solver.h"

#include <math.h>

static bool recover(const struct instance *instance, struct workspace w, int64_t optimum,
                    struct budget *budget, struct answer *answer)
{
  int64_t n = instance->count;
  select_jobs(convolution_marks(w, n),
              (struct part){.lo = 0, .hi = n, .start = 0, .volume = optimum}, answer->machine,
              convolution_space(w, instance->total + n), budget);
  return !budget_spent(budget, 1);
}

struct products {
  int64_t size;
  struct budget *budget;
};

/* Runs once the workspace is allocated. If no memory is left for GMP, the budget stops the solver
   before its first product. */
static void check_memory(const void *context, struct workspace w)
{
  const struct products *products = context;
  (void)w;
  products_affordable(products->size, products->budget);
}

static void solve(const struct instance *instance, struct budget *budget, struct answer *answer)
{
  int64_t size = instance->total + instance->count;
  if (size > CONVOLUTION_LIMIT) { /* the tables would need more than 8 GB */
    budget->stop = ONTIME_MEMORY_LIMIT;
    return;
  }
  answer_prove(instance, budget, answer,
               (struct proved_run){.call = {.method = METHOD_CONVOLUTION, .known = -1},
                                   .size = convolution_size(instance->count, size),
                                   .recover = recover,
                                   .fill = check_memory,
                                   .context = &(struct products){.size = size, .budget = budget}});
}

static double effort(const struct instance *instance)
{
  double size = (double)(instance->total + instance->count);
  double levels = log2(size);
  return 10 * pow(size, 5.0 / 3) + 20 * size * levels * levels;
}

const struct solver convolution_solver = {.name = "convolution",
                                          .cost = "O(P^(5/3) log P log n)",
                                          .proved = "optimal, given GMP's products",
                                          .time_proved = "yes, given the cost of GMP's products",
                                          .takes = TAKES_TIME,
                                          .verifies = TAKES_TIME,
                                          .solve = solve,
                                          .effort = effort};
