#include "search/tree/separation.h"

#include "base/tuning.h"
#include "search/prices/beam.h"

#include <math.h>

void separation_close(struct separation *s)
{
  generation_close(&s->generation, s->cuts->budget);
  BUDGET_FREE_ALL(s->cuts->budget, s->pricing.price, s->share);
  *s = (struct separation){.cuts = s->cuts};
}

/* The least limit that the table of the cut's prices shows, or -1 if the budget has run out. */
static int64_t limit_by_table(struct cut *cut, struct buffer *memory, struct job_prices *table,
                              struct budget *budget)
{
  if (!pricing_table(&cut->pricing, cut->shape, memory, table, budget))
    return -1;
  return pricing_scaled_bound(&cut->pricing, table) / cut->pricing.scale;
}

/* The coefficients are the jobs' values, which are their weights less their prices and the fee. */
static struct cut *begin_price_cut(struct cuts *cuts, const struct pricing *pricing,
                                   struct table_shape shape)
{
  struct cut *cut = cuts_begin(cuts, true);
  if (!cut)
    return NULL;
  const struct classes *classes = &cuts->classes;
  double *value = cut->row;
  double greatest = 0x1p-60;
  for (int32_t c = 0; c < classes->count; c++) {
    int32_t j = classes->first_job[c];
    value[c] = fmax((double)pricing->jobs.weight[j] - pricing->price[j] - pricing->fee, 0);
    greatest = fmax(greatest, value[c]);
  }
  for (int64_t j = 0; j < cuts->jobs.count; j++)
    cut->coefficient[j] = llround(value[classes->of_job[j]] / greatest * CUT_GREATEST_COEFFICIENT);
  struct buffer memory = {0};
  struct job_prices table;
  cut->shape = shape;
  cut->states = 1;
  cut->limit = limit_by_table(cut, &memory, &table, cuts->budget);
  buffer_free(&memory, cuts->budget);
  if (cut->limit >= 0)
    return cut;
  cuts_discard(cuts);
  return NULL;
}

void add_price_cut(struct cuts *cuts, const struct pricing *pricing, struct table_shape shape)
{
  if (begin_price_cut(cuts, pricing, shape))
    cuts_keep(cuts);
}

/* Opens the column generation, or opens it anew if the work allows finer times. */
static bool prepare(struct separation *s, int64_t work)
{
  struct budget *budget = s->cuts->budget;
  struct jobs jobs = s->cuts->jobs;
  int64_t cells = table_cells_for(work / GENERATION_STEPS_PER_ROUND, budget);
  int64_t most_cells = (jobs.count + 1) * SEPARATION_MOST_WIDTH;
  struct table_shape shape = {.end = jobs.count, .cells = cells < most_cells ? cells : most_cells};
  const struct generation *g = &s->generation;
  if (g->best && (shape.cells <= g->shape.cells || pricing_layout(g->best, g->shape).unit == 1))
    return true;
  separation_close(s);
  jobs.weight = jobs.length;
  s->share = budget_alloc(budget, jobs.count, sizeof *s->share);
  s->pricing = (struct pricing){.jobs = jobs,
                                .scale = table_scale_for(jobs),
                                .price = budget_alloc(budget, jobs.count, sizeof(double)),
                                .most = jobs.count,
                                .share = s->share};
  bool fits = s->pricing.scale > 0 && generation_fits(shape);
  if (fits && s->share && s->pricing.price &&
      generation_open(&s->generation, &s->pricing, shape, budget))
    return true;
  separation_close(s);
  return false;
}

/* The first prices are those of the time cut that is nearest to being violated. A job that is not in
   the solution has a tiny share, so that its coefficient rises if that costs nothing. */
static void restart(struct separation *s, const double *amount)
{
  const struct cuts *cuts = s->cuts;
  int64_t time = greatest_overload(cuts, amount).time;
  for (int64_t j = 0; j < cuts->jobs.count; j++) {
    int32_t c = cuts->classes.of_job[j];
    s->share[j] = fmax(amount[c], SEPARATION_LEAST_SHARE) / cuts->classes.size[c];
    s->pricing.price[j] = (double)cuts->jobs.length[j] -
                          SEPARATION_FIRST_VALUE * (double)work_by_time(cuts->jobs, j, time);
  }
  generation_restart(&s->generation);
}

static double left_side(const struct cuts *cuts, const struct cut *cut, const double *amount)
{
  double sum = 0;
  for (int32_t c = 0; c < cuts->classes.count; c++)
    sum += amount[c] * (double)cut->coefficient[cuts->classes.first_job[c]];
  return sum;
}

bool separate_by_prices(struct separation *s, const double *amount, int64_t work)
{
  struct cuts *cuts = s->cuts;
  if (!prepare(s, work))
    return false;
  restart(s, amount);
  if (!generation_run(&s->generation, -1, cuts->budget->work + work, cuts->budget))
    return false;
  struct cut *cut = begin_price_cut(cuts, &s->pricing, s->generation.shape);
  if (!cut)
    return false;
  double excess = left_side(cuts, cut, amount) - (double)cut->limit;
  bool is_violated = excess > CUT_LEAST_VIOLATION * CUT_GREATEST_COEFFICIENT;
  if (is_violated)
    cuts_keep(cuts);
  else
    cuts_discard(cuts);
  return is_violated;
}

static int64_t set_length(const struct cuts *cuts, const double *amount)
{
  int64_t length = 0;
  for (int32_t c = 0; c < cuts->classes.count; c++)
    length += llround(amount[c]) * cuts->jobs.length[cuts->classes.first_job[c]];
  return length;
}

/* The set's lengths are the coefficients. Each job's value is kept far below its weight, so that the
   bounds never let the search leave a job out. */
static void write_set_cut(const struct separation *s, const double *amount, struct cut *cut)
{
  const struct cuts *cuts = s->cuts;
  for (int64_t j = 0; j < cuts->jobs.count; j++) {
    int64_t copies = llround(amount[cuts->classes.of_job[j]]);
    double length = (double)cuts->jobs.length[j];
    double value = fmax(length - s->pricing.price[j], 0);
    cut->coefficient[j] = copies > 0 ? cuts->jobs.length[j] : 0;
    cut->pricing.price[j] = copies > 0 ? length - value * SEPARATION_VALUE_SHARE : 0;
  }
  cut->limit = set_length(cuts, amount) - 1;
  cut->pricing.scale = s->pricing.scale;
  cut->shape = s->generation.shape;
}

enum set_verdict separate_by_search(struct separation *s, const double *amount, int64_t work,
                                    int32_t *machine)
{
  struct cuts *cuts = s->cuts;
  struct cut *cut = s->generation.best ? cuts_begin(cuts, true) : NULL;
  if (!cut)
    return SET_UNDECIDED;
  write_set_cut(s, amount, cut);
  struct job_prices table;
  struct beam_call call = {.pricing = &cut->pricing,
                           .table = &table,
                           .known = cut->limit,
                           .width =
                               1 + work / cuts->jobs.count / beam_state_work(cuts->jobs.machines),
                           .machine = machine};
  struct beam_result result = {.gain_bound = INT64_MAX};
  if (cut->limit >= 0 && limit_by_table(cut, &s->generation.table, &table, cuts->budget) >= 0)
    result = beam_search(call, cuts->budget);
  cut->states = result.states;
  if (result.gain_bound <= cut->limit) {
    cuts_keep(cuts);
    return SET_CUT_OFF;
  }
  bool placed = result.gain > cut->limit && cut->limit >= 0;
  cuts_discard(cuts);
  return placed ? SET_PLACED : SET_UNDECIDED;
}
