/* With weights, most jobs are plainly worth their time or plainly not. Charge each job the price of
   its time, and call the rest of its weight its margin. No schedule gains more than all the time is
   worth plus the positive margins, and a schedule loses the margin of each job that it decides
   against its sign. So only the core of jobs with small margins needs the dynamic program.

   Prices are whole numbers on a scale of 2^shift. Any that fall with time give a true bound. */
#include "base/kernel.h"
#include "solve/auto/auto.h"
#include "solve/auto/prices.h"
#include "solve/auto/subproblem.h"

#include <math.h>

typedef __int128 wide;

struct market {
  const struct instance *in;
  uint64_t *density, *price;
  int64_t *room; /* for each job of the core, the time that the others leave until it is due */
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

static wide margin(const struct market *m, int64_t j)
{
  return ((wide)m->in->weight[j] << m->shift) - (wide)m->price[j] * m->in->length[j];
}

static wide bound(const struct market *m)
{
  wide sum = 0;
  for (int64_t j = 0; j < m->in->count; j++) {
    sum += (wide)m->price[j] * (m->in->due[j] - (j > 0 ? m->in->due[j - 1] : 0));
    sum += margin(m, j) > 0 ? margin(m, j) : 0;
  }
  return sum;
}

/* 1 for a job that is taken, -1 for one that is tardy and 0 for one in the core. The jobs denser
   than their price are whole in the relaxation, so they fit together. */
static int verdict(const struct market *m, int64_t j, wide reach)
{
  return m->density[j] == m->price[j] ? 0 : (margin(m, j) > reach) - (margin(m, j) < -reach);
}

/* Returns the weight of the jobs that are taken. */
static int64_t gather(const struct market *m, wide reach, struct subproblem *core)
{
  const struct instance *in = m->in;
  int64_t load = 0, weight = 0;
  for (int64_t j = 0; j < in->count; j++) {
    bool taken = verdict(m, j, reach) > 0;
    load += taken ? in->length[j] : 0;
    weight += taken ? in->weight[j] : 0;
    m->room[j] = in->due[j] - load;
  }
  for (int64_t j = in->count - 2; j >= 0; j--)
    m->room[j] = m->room[j] < m->room[j + 1] ? m->room[j] : m->room[j + 1];
  subproblem_clear(core);
  for (int64_t j = 0; j < in->count; j++)
    if (verdict(m, j, reach) == 0)
      subproblem_add(core, in, j, m->room[j]);
  return weight;
}

/* Puts the core's optimum and the jobs that are taken into the answer. Returns what the core gains,
   or -1 if the budget ran out. */
static int64_t solve_core(const struct market *m, wide reach, struct subproblem *core,
                          struct budget *budget, struct answer *answer)
{
  struct answer best = subproblem_finish(core);
  if (!best.settled)
    lawler_moore_solver.solve(&core->instance, budget, &best);
  if (!best.settled)
    return -1;
  for (int64_t j = 0; j < m->in->count; j++)
    answer->machine[j] = verdict(m, j, reach) > 0;
  for (int64_t k = 0; k < core->instance.count; k++)
    answer->machine[core->job[k]] = best.machine[k];
  return best.ceiling;
}

/* Solves ever larger cores, until no job outside could make up for its margin. */
static void widen(const struct market *m, struct subproblem *core, struct budget *budget,
                  struct answer *answer)
{
  wide most = bound(m), reach = 0;
  if (most >> m->shift < answer->ceiling) {
    answer->ceiling = (int64_t)(most >> m->shift);
  }
  for (int64_t gain = 0, size = -1, taken = -1; !budget_spent(budget, 32 * m->in->count);) {
    int64_t weight = gather(m, reach, core);
    if (core->instance.count != size || weight != taken) {
      size = core->instance.count;
      taken = weight;
      gain = solve_core(m, reach, core, budget, answer);
    }
    if (gain < 0)
      return;
    wide slack = most - ((wide)(taken + gain + 1) << m->shift);
    if (slack <= reach) {
      answer_settle(answer, taken + gain);
      return;
    }
    reach = reach > slack / 4 ? slack : 4 * reach + slack / 256 + 1;
  }
}

void auto_core(const struct instance *in, struct budget *budget, struct answer *answer)
{
  REQUIRE(instance_is_reduced(in) && in->machines == 1);
  int64_t n = in->count;
  struct subproblem core = {0};
  uint64_t *block = budget_alloc(budget, 3 * n, sizeof *block);
  struct entry *heap = block ? budget_alloc(budget, n, sizeof *heap) : NULL;
  if (heap) {
    struct market market = {in, block, block + n, (int64_t *)block + 2 * n, finest_shift(in)};
    for (int64_t j = 0; j < n; j++)
      market.density[j] = (uint64_t)(((wide)in->weight[j] << market.shift) / in->length[j]);
    bool priced =
        prices(in->length, in->due, market.density, n, market.price, block + 2 * n, heap, budget);
    budget_free(budget, heap);
    if (priced && subproblem_open(&core, in, budget))
      widen(&market, &core, budget, answer);
  }
  subproblem_close(&core, budget);
  budget_free(budget, block);
}
