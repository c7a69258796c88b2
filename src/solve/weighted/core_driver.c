/* With weights, most jobs are plainly worth their time or plainly not. Charge each job the price of
   its time, and call the rest of its weight its margin. No schedule gains more than all the time is
   worth plus the positive margins, and a schedule loses the margin of each job that it decides
   against its sign. So only the core of jobs with small margins needs the dynamic program.

   Prices are whole numbers on a scale of 2^shift. Any that fall with time give a true bound. */
#include "solve/weighted/core_driver.h"

#include "base/kernel.h"
#include "solve/subproblem.h"
#include "solve/weighted/prices.h"

#include <math.h>

typedef __int128 wide;

struct relaxation {
  const struct instance *in;
  uint64_t *density, *price;
  int64_t *slack; /* for each job of the core, the time that the others leave until it is due */
  int shift;
};

/* The finest scale on which prices stay below 2^63 and their sums below 2^126. */
static int finest_shift(const struct instance *in)
{
  double densest = 1 / (double)in->total;
  for (int64_t j = 0; j < in->count; j++)
    densest = fmax(densest, (double)in->weight[j] / (double)in->length[j]);
  return 62 - ilogb(densest) - (densest < 0x1p62);
}

static wide margin(const struct relaxation *lp, int64_t j)
{
  return ((wide)lp->in->weight[j] << lp->shift) - (wide)lp->price[j] * lp->in->length[j];
}

static wide bound(const struct relaxation *lp)
{
  wide sum = 0;
  for (int64_t j = 0; j < lp->in->count; j++) {
    sum += (wide)lp->price[j] * (lp->in->due[j] - (j > 0 ? lp->in->due[j - 1] : 0));
    sum += margin(lp, j) > 0 ? margin(lp, j) : 0;
  }
  return sum;
}

/* 1 for a job that is taken, -1 for one that is tardy and 0 for one in the core. The jobs denser
   than their price are whole in the relaxation, so they fit together. */
static int decision(const struct relaxation *lp, int64_t j, wide threshold)
{
  return lp->density[j] == lp->price[j]
             ? 0
             : (margin(lp, j) > threshold) - (margin(lp, j) < -threshold);
}

/* Returns the weight of the jobs that are taken. */
static int64_t gather(const struct relaxation *lp, wide threshold, struct subproblem *core)
{
  const struct instance *in = lp->in;
  int64_t load = 0, weight = 0;
  for (int64_t j = 0; j < in->count; j++) {
    bool taken = decision(lp, j, threshold) > 0;
    load += taken ? in->length[j] : 0;
    weight += taken ? in->weight[j] : 0;
    lp->slack[j] = in->due[j] - load;
  }
  for (int64_t j = in->count - 2; j >= 0; j--)
    lp->slack[j] = lp->slack[j] < lp->slack[j + 1] ? lp->slack[j] : lp->slack[j + 1];
  subproblem_clear(core);
  for (int64_t j = 0; j < in->count; j++)
    if (decision(lp, j, threshold) == 0)
      subproblem_add(core, in, j, lp->slack[j]);
  return weight;
}

/* Puts the core's optimum and the jobs that are taken into the answer. Returns what the core gains,
   or -1 if the budget ran out. */
static int64_t solve_core(const struct relaxation *lp, wide threshold, struct subproblem *core,
                          struct budget *budget, struct answer *answer)
{
  struct answer best = subproblem_finish(core);
  if (!best.settled)
    lawler_moore_solver.solve(&core->instance, budget, &best);
  if (!best.settled)
    return -1;
  for (int64_t j = 0; j < lp->in->count; j++)
    answer->machine[j] = decision(lp, j, threshold) > 0;
  for (int64_t k = 0; k < core->instance.count; k++)
    answer->machine[core->job[k]] = best.machine[k];
  return best.ceiling;
}

/* Solves ever larger cores, until no job outside could make up for its margin. */
static void widen(const struct relaxation *lp, struct subproblem *core, struct budget *budget,
                  struct answer *answer)
{
  wide most = bound(lp), threshold = 0;
  if (most >> lp->shift < answer->ceiling) {
    answer->ceiling = (int64_t)(most >> lp->shift);
  }
  for (int64_t gain = 0, size = -1, taken = -1; !budget_spent(budget, 32 * lp->in->count);) {
    int64_t weight = gather(lp, threshold, core);
    if (core->instance.count != size || weight != taken) {
      size = core->instance.count;
      taken = weight;
      gain = solve_core(lp, threshold, core, budget, answer);
    }
    if (gain < 0)
      return;
    wide gap = most - ((wide)(taken + gain + 1) << lp->shift);
    if (gap <= threshold) {
      answer_settle(answer, taken + gain);
      return;
    }
    threshold =
        threshold > gap / 4 ? gap : 4 * threshold + gap / 256 + 1; /* chosen, not measured */
  }
}

/* The gate computes in 64 bits, so it gets the prices on a coarser scale. Rounding them down keeps
   its sum within twice the total weight. */
static void fill_prices(const void *context, struct workspace w)
{
  const struct relaxation *lp = context;
  int shift = 59 - ilogb((double)lp->in->total_weight + 1);
  shift = shift < 0 ? 0 : shift < lp->shift ? shift : lp->shift;
  for (int64_t j = 0; j < lp->in->count; j++)
    w.u64[j] = lp->shift - shift < 64 ? lp->price[j] >> (lp->shift - shift) : 0;
  w.u64[lp->in->count] = (uint64_t)1 << shift;
}

void core_solve(const struct instance *in, struct budget *budget, struct answer *answer)
{
  REQUIRE(instance_is_reduced(in) && in->machines == 1);
  int64_t n = in->count;
  uint64_t *block = budget_alloc(budget, 3 * n, sizeof *block);
  struct entry *heap = block ? budget_alloc(budget, n, sizeof *heap) : NULL;
  if (heap) {
    struct relaxation relaxation = {in, block, block + n, (int64_t *)block + 2 * n,
                                    finest_shift(in)};
    for (int64_t j = 0; j < n; j++)
      relaxation.density[j] = (uint64_t)(((wide)in->weight[j] << relaxation.shift) / in->length[j]);
    bool priced = prices(instance_jobs(in), relaxation.density, relaxation.price, block + 2 * n,
                         heap, budget);
    budget_free(budget, heap);
    struct subproblem core = {0};
    if (priced && subproblem_open(&core, in, budget))
      widen(&relaxation, &core, budget, answer);
    subproblem_close(&core, budget);
    if (priced)
      answer_prove_bound(answer, (struct proved_run){{METHOD_PRICE_BOUND, -1},
                                                     {.u64 = n + 1},
                                                     .fill = fill_prices,
                                                     .context = &relaxation});
  }
  budget_free(budget, block);
}
