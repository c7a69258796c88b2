/* Floating point is safe here: a rounding error only weakens the bound that the gate computes. */
#include "search/auto/weighted/relaxation.h"

#include "base/tuning.h"
#include "proved/base/heap.h"
#include "search/model/density.h"
#include "search/moore_hodgson/driver.h"

#include <math.h>
#include <string.h>

/* The gate's sums must stay below 2^60, and its losses below 2^32. Its lengths are in units that
   leave them about 30 bits, so that its prices have the other 30. */
enum { SUM_BITS = 58, ALLOWANCE_BITS = 29, LENGTH_BITS = 29 };

struct relaxation {
  const struct instance *in;
  struct budget *budget;
  struct entry *heap; /* of the jobs that are on time, the least dense first */
  int64_t *left;      /* how much of each job is on time */
  double *price;
  double gain;  /* of the optimum, with the fees paid */
  double count; /* of the jobs in the optimum */
};

static bool open_relaxation(struct relaxation *lp, const struct instance *in, struct budget *budget)
{
  *lp = (struct relaxation){.in = in, .budget = budget};
  lp->heap = budget_alloc(budget, in->count, sizeof *lp->heap);
  lp->left = lp->heap ? budget_alloc(budget, in->count, sizeof *lp->left) : NULL;
  lp->price = lp->left ? budget_alloc(budget, in->count, sizeof *lp->price) : NULL;
  return lp->price;
}

static void close_relaxation(struct relaxation *lp)
{
  BUDGET_FREE_ALL(lp->budget, lp->heap, lp->left, lp->price);
}

/* Takes the jobs by due date, and cuts the least dense while one would be tardy, by just enough.
   The density that was cut last at a due date is the least price of time until then. */
static bool sweep(struct relaxation *lp, int64_t fee)
{
  const struct instance *in = lp->in;
  int64_t size = 0;
  int64_t load = 0;
  for (uint32_t j = 0; j < in->count; j++) {
    if (j % RELAXATION_JOBS_PER_POLL == 0 &&
        budget_spent(lp->budget, RELAXATION_WORK_PER_JOB * RELAXATION_JOBS_PER_POLL))
      return false;
    lp->price[j] = 0;
    lp->left[j] = in->weight[j] > fee ? in->length[j] : 0;
    load += lp->left[j];
    if (lp->left[j] > 0)
      heap_push(lp->heap, size++, ~key_of((double)(in->weight[j] - fee) / (double)in->length[j]),
                j);
    while (load > in->due[j]) {
      int64_t *left = &lp->left[lp->heap[0].id];
      int64_t cut = *left < load - in->due[j] ? *left : load - in->due[j];
      lp->price[j] = number_of(~lp->heap[0].key);
      load -= cut;
      *left -= cut;
      if (*left == 0)
        heap_pop(lp->heap, size--);
    }
  }
  return true;
}

static bool solve(struct relaxation *lp, int64_t fee)
{
  if (!sweep(lp, fee))
    return false;
  lp->gain = 0;
  lp->count = 0;
  for (int64_t j = lp->in->count - 1; j >= 0; j--) {
    double share = (double)lp->left[j] / (double)lp->in->length[j];
    lp->count += share;
    lp->gain += share * (double)(lp->in->weight[j] - fee);
    if (j > 0)
      lp->price[j - 1] = fmax(lp->price[j - 1], lp->price[j]);
  }
  /* A lower price for a later job with the same due date would give the same bound, but hide its
     margin. */
  for (int64_t j = 1; j < lp->in->count; j++)
    lp->price[j] = lp->in->due[j] == lp->in->due[j - 1] ? lp->price[j - 1] : lp->price[j];
  return true;
}

/* The parts of jobs pass their time on, until it is enough for the whole of one. */
static void round_solution(const struct relaxation *lp, int32_t *machine)
{
  int64_t spare = 0;
  for (int64_t j = 0; j < lp->in->count; j++) {
    spare += lp->left[j];
    machine[j] = lp->left[j] > 0 && spare >= lp->in->length[j];
    spare -= machine[j] ? lp->in->length[j] : 0;
  }
}

/* The margins are rounded towards 0, so that they cost the bound nothing. */
static void set_margins(const struct instance *in, struct time_price_evidence *prices)
{
  const int32_t most = 2 << ALLOWANCE_BITS;
  for (int64_t j = 0; j < in->count; j++) {
    __int128 value = (__int128)prices->scale * in->weight[j] - prices->fee;
    __int128 time_price = (__int128)prices->price[j] * (in->length[j] / prices->unit);
    __int128 margin = (value - time_price) / prices->step;
    if (margin > most)
      margin = most;
    else if (margin < -most)
      margin = -most;
    prices->margin[j] = (int32_t)margin;
  }
}

/* The margins stay 0 if the gate cannot use the prices. */
static void set_prices(const struct relaxation *lp, int64_t fee, int64_t known,
                       struct time_price_evidence *prices)
{
  const struct instance *in = lp->in;
  int bits =
      SUM_BITS - 1 - ilogb((double)in->total_weight + fabs((double)fee) * (double)in->count + 1);
  prices->scale = INT64_C(1) << (bits > 0 ? bits : 0);
  prices->fee = fee * prices->scale;
  prices->unit = (in->total / in->count >> LENGTH_BITS) + 1;
  prices->step = 1;
  double factor = (double)prices->scale * (double)prices->unit;
  for (int64_t j = 0; j < in->count; j++)
    prices->price[j] = llround(fmin(lp->price[j] * factor, 0x1p62));
  struct price_limits limits = time_prices_limits(prices, instance_jobs(in), known - 1);
  if (limits.gain_bound < 0)
    return;
  prices->step = (limits.allowance >> ALLOWANCE_BITS) + 1;
  set_margins(in, prices);
}

/* There are no levels if a number is too large for the gate. There are none either if all jobs have
   one due date, since the loss then says nearly as much. */
static void set_levels(const struct relaxation *lp, struct time_price_evidence *prices)
{
  const struct instance *in = lp->in;
  int64_t n = in->count;
  int64_t scale = prices->scale;
  int64_t *price = prices->level_price;
  int64_t *level = prices->level;
  if (in->due[0] == in->due[n - 1])
    return;
  for (int64_t j = 0; j < n; j++)
    price[j] = llround(fmin(lp->price[j] * (double)scale, PRICE_LIMIT));
  for (int64_t j = 0; j < n; j++) {
    __int128 margin = (__int128)scale * in->weight[j] - (__int128)price[j] * in->length[j];
    __int128 next =
        level[j] + (__int128)(price[j] - price[j + 1]) * in->due[j] + (margin > 0 ? margin : 0);
    if (next >= PRICE_LIMIT || (__int128)scale * in->total_weight >= PRICE_LIMIT)
      return;
    level[j + 1] = (int64_t)next;
  }
  prices->levels_scale = scale;
}

static void copy_levels(const struct time_price_evidence *from, struct time_price_evidence *to)
{
  size_t bytes = (size_t)(from->count + 1) * sizeof *from->level;
  memcpy(to->level_price, from->level_price, bytes);
  memcpy(to->level, from->level, bytes);
  to->levels_scale = from->levels_scale;
}

bool relax(const struct instance *in, struct answer *answer, struct time_price_evidence *prices,
           struct budget *budget)
{
  struct relaxation lp;
  bool solved = open_relaxation(&lp, in, budget) && solve(&lp, 0) &&
                time_prices_open(prices, in->count, budget);
  if (solved) {
    round_solution(&lp, answer->machine);
    set_prices(&lp, 0, answer_gain(answer, in), prices);
    set_levels(&lp, prices);
  }
  close_relaxation(&lp);
  return solved;
}

struct heavy_jobs {
  int64_t count, weight;
};

static struct heavy_jobs heavier_than(const struct instance *in, int64_t least)
{
  struct heavy_jobs jobs = {.count = 0, .weight = 0};
  for (int64_t j = 0; j < in->count; j++) {
    jobs.count += in->weight[j] > least;
    jobs.weight += in->weight[j] > least ? in->weight[j] : 0;
  }
  return jobs;
}

/* The fewest jobs whose weights reach `gain`, and in *last the least of those weights, which is
   found by bisection. */
static int64_t heaviest_jobs(struct relaxation *lp, double gain, int64_t largest, int64_t *last)
{
  int64_t low = 1;
  for (int64_t high = largest; low < high;) {
    if (budget_spent(lp->budget, lp->in->count))
      return 0;
    int64_t middle = low + (high - low) / 2;
    if ((double)heavier_than(lp->in, middle).weight < gain)
      high = middle;
    else
      low = middle + 1;
  }
  *last = low;
  struct heavy_jobs above = heavier_than(lp->in, low);
  return above.count + llround(ceil((gain - (double)above.weight) / (double)low));
}

/* The fee from low to high that gives the least bound for `count` jobs. The relaxation takes
   fewer jobs as the fee rises. */
static int64_t best_fee(struct relaxation *lp, int64_t count, int64_t low, int64_t high)
{
  int64_t best = 0;
  for (double least = INFINITY; low <= high;) {
    int64_t fee = low + (high - low) / 2;
    if (!solve(lp, fee))
      return 0;
    double gain_bound = lp->gain + (double)fee * (double)count;
    if (gain_bound < least) {
      least = gain_bound;
      best = fee;
    }
    if (lp->count > (double)count)
      low = fee + 1;
    else
      high = fee - 1;
  }
  return best;
}

/* Returns the fee, or 0 if no fee helps. Also sets the evidence for the number of jobs. */
static int64_t choose_fee(struct relaxation *lp, struct time_price_evidence *prices)
{
  const struct instance *in = lp->in;
  int64_t most = moore_hodgson_count(in, NULL, prices->dropped, lp->budget);
  if (most < 0 || !solve(lp, 0))
    return 0;
  int64_t largest = 0;
  for (int64_t j = 0; j < in->count; j++)
    largest = in->weight[j] > largest ? in->weight[j] : largest;
  if (ilogb((double)largest * (double)in->count + 1) >= SUM_BITS - 2)
    return 0;
  if (lp->count > (double)most)
    return best_fee(lp, most, 0, largest);
  int64_t fewest = heaviest_jobs(lp, lp->gain, largest, &prices->weight);
  return lp->count < (double)fewest ? best_fee(lp, fewest, -largest, 0) : 0;
}

bool relax_with_fee(const struct instance *in, int64_t known,
                    const struct time_price_evidence *plain, struct time_price_evidence *prices,
                    struct budget *budget)
{
  struct relaxation lp;
  bool open = open_relaxation(&lp, in, budget) && time_prices_open(prices, in->count, budget);
  if (open)
    copy_levels(plain, prices);
  int64_t fee = open ? choose_fee(&lp, prices) : 0;
  bool solved = fee != 0 && solve(&lp, fee);
  if (solved)
    set_prices(&lp, fee, known, prices);
  close_relaxation(&lp);
  return solved;
}
