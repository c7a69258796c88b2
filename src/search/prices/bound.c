#include "search/prices/bound.h"

#include "base/tuning.h"
#include "search/prices/start.h"

#include <string.h>

bool bound_open(struct bound_search *s, struct jobs jobs, struct budget *budget)
{
  int64_t scale = table_scale_for(jobs);
  bool too_large = scale == 0;
  *s = (struct bound_search){
      .pricing = {.jobs = jobs, .scale = too_large ? 1 : scale, .most = jobs.count},
      .too_large = too_large,
      .radius = jobs.weight == jobs.length ? PRICE_TABLE_FIRST_RADIUS : jobs.count,
      .gain_bound = INT64_MAX};
  s->pricing.price = budget_alloc(budget, jobs.count, sizeof *s->pricing.price);
  s->best.price = budget_alloc(budget, jobs.count, sizeof *s->best.price);
  if (!s->pricing.price || !s->best.price)
    return false;
  s->binding = start_prices(&s->pricing, budget);
  return s->binding >= 0;
}

void bound_close(struct bound_search *s, struct budget *budget)
{
  generation_close(&s->generation, budget);
  BUDGET_FREE_ALL(budget, s->pricing.price, s->best.price);
}

static void keep_if_less(struct bound_search *s, int64_t scaled_bound, struct table_shape shape)
{
  if (scaled_bound / s->pricing.scale >= s->gain_bound)
    return;
  double *price = s->best.price;
  memcpy(price, s->pricing.price, (size_t)s->pricing.jobs.count * sizeof *price);
  s->best = s->pricing;
  s->best.price = price;
  s->best_shape = shape;
  s->gain_bound = scaled_bound / s->pricing.scale;
}

/* A range that would leave out only a few jobs at an end takes them in. */
static struct table_shape shape_for(const struct bound_search *s, int64_t radius, int64_t cells)
{
  int64_t n = s->pricing.jobs.count;
  int64_t first = s->binding - radius;
  int64_t end = s->binding + radius;
  return (struct table_shape){.first = first > radius / 2 ? first : 0,
                              .end = end < n - radius / 2 ? end : n,
                              .cells = cells};
}

static int64_t unit_of(const struct bound_search *s, struct table_shape shape)
{
  return pricing_layout(&s->pricing, shape).unit;
}

static bool is_whole(const struct bound_search *s, struct table_shape shape)
{
  return shape.end - shape.first == s->pricing.jobs.count;
}

bool bound_is_final(const struct bound_search *s)
{
  return s->generation.converged && is_whole(s, s->generation.shape);
}

/* Starts column generation anew, if the work allows a better table than it has. */
static bool refine(struct bound_search *s, int64_t work, struct budget *budget)
{
  struct generation *g = &s->generation;
  int64_t radius = s->radius;
  int64_t cells = table_cells_for(work / GENERATION_STEPS_PER_ROUND, budget);
  bool finer = g->best && unit_of(s, g->shape) > 1 && cells > g->shape.cells;
  if (g->best && !finer && is_whole(s, g->shape))
    return false;
  if (g->best && !finer)
    radius *= 2;
  struct table_shape shape = shape_for(s, radius, cells);
  if (s->too_large || !generation_fits(shape))
    return false;
  s->radius = radius;
  generation_close(g, budget);
  return generation_open(g, &s->pricing, shape, budget);
}

void bound_improve(struct bound_search *s, int64_t known, int64_t work, struct budget *budget)
{
  struct generation *g = &s->generation;
  for (int64_t until = budget->work + work; s->gain_bound > known && budget->work < until;) {
    if ((!g->best || g->converged) && !refine(s, work, budget))
      return;
    bool running = generation_run(g, known, until, budget);
    if (g->scaled_bound < INT64_MAX)
      keep_if_less(s, g->scaled_bound, g->shape);
    if (!running || g->scaled_bound / s->pricing.scale <= known)
      return;
  }
}

bool bound_table(struct bound_search *s, int64_t work, struct table_shape *shape,
                 struct buffer *memory, struct job_prices *table, struct budget *budget)
{
  int64_t cells = table_cells_for(work, budget);
  int64_t radius = s->radius;
  *shape = s->too_large ? (struct table_shape){0} : shape_for(s, radius, cells);
  while (!s->too_large && !is_whole(s, *shape) &&
         unit_of(s, shape_for(s, 2 * radius, cells)) == 1) {
    radius *= 2;
    *shape = shape_for(s, radius, cells);
  }
  if (!pricing_table(&s->pricing, *shape, memory, table, budget))
    return false;
  keep_if_less(s, pricing_scaled_bound(&s->pricing, table), *shape);
  return true;
}
