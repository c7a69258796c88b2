#include "search/prices/generation.h"

#include "base/tuning.h"

#include <math.h>
#include <string.h>

bool generation_fits(struct table_shape shape)
{
  int64_t jobs = shape.end - shape.first;
  return jobs <= GENERATION_MOST_JOBS && jobs * jobs <= shape.cells;
}

bool generation_open(struct generation *g, struct pricing *pricing, struct table_shape shape,
                     struct budget *budget)
{
  int32_t jobs = (int32_t)(shape.end - shape.first);
  *g = (struct generation){.best = pricing, .shape = shape};
  g->trial = budget_alloc(budget, pricing->jobs.count, sizeof *g->trial);
  g->column = budget_alloc(budget, jobs, sizeof *g->column);
  if (!g->trial || !g->column || !classes_open(&g->classes, jobs, budget))
    return false;
  classes_find(&g->classes, pricing->jobs, shape.first, shape.end);
  if (!simplex_open(&g->lp, g->classes.count, jobs, budget))
    return false;
  generation_restart(g);
  return true;
}

void generation_close(struct generation *g, struct budget *budget)
{
  simplex_close(&g->lp, budget);
  classes_close(&g->classes, budget);
  buffer_free(&g->table, budget);
  BUDGET_FREE_ALL(budget, g->trial, g->column);
  *g = (struct generation){0};
}

/* Equal jobs get the mean of their prices, which never raises the bound. */
static void equalise_prices(struct generation *g)
{
  const struct classes *classes = &g->classes;
  int64_t jobs = g->shape.end - g->shape.first;
  double *price = g->best->price + g->shape.first;
  double *sum = g->trial;
  memset(sum, 0, (size_t)classes->count * sizeof *sum);
  for (int64_t k = 0; k < jobs; k++)
    sum[classes->of_job[k]] += price[k];
  for (int64_t k = 0; k < jobs; k++)
    price[k] = sum[classes->of_job[k]] / classes->size[classes->of_job[k]];
}

void generation_restart(struct generation *g)
{
  struct simplex *lp = &g->lp;
  const struct pricing *best = g->best;
  equalise_prices(g);
  for (int32_t c = 0; c < lp->classes; c++) {
    double share = best->share ? best->share[g->shape.first + g->classes.first_job[c]] : 1;
    lp->limit[c] = share * g->classes.size[c];
  }
  lp->limit[lp->classes] = (double)best->jobs.machines;
  lp->limit[lp->classes + 1] = (double)best->most;
  simplex_restart(lp, &g->random);
  g->scaled_bound = INT64_MAX;
  g->converged = false;
}

static double mean_weight(const struct generation *g)
{
  double sum = 1;
  for (int64_t j = g->shape.first; j < g->shape.end; j++)
    sum += (double)g->best->jobs.weight[j];
  return sum / (double)(g->shape.end - g->shape.first);
}

static void move_box(struct generation *g, double radius)
{
  struct simplex *lp = &g->lp;
  const struct pricing *best = g->best;
  for (int32_t i = 0; i < lp->classes; i++) {
    double price = best->price[g->shape.first + g->classes.first_job[i]];
    lp->low[i] = fmax(price - radius, 0);
    lp->high[i] = price + radius;
  }
  lp->low[lp->classes] = 0;
  lp->high[lp->classes] = INFINITY;
  bool counts = best->most < best->jobs.count;
  lp->low[lp->classes + 1] = counts ? fmax(best->fee - radius, 0) : 0;
  lp->high[lp->classes + 1] = counts ? best->fee + radius : 0;
}

/* The most valuable set whose last job is `last`. */
static struct lp_column trace(struct generation *g, const struct job_prices *table, int64_t last)
{
  struct jobs jobs = g->best->jobs;
  struct lp_column column = {.member = g->column + (table->end - table->first)};
  int64_t cell = table_cell(table, jobs.due[last]);
  for (int64_t j = last; j >= table->first; j--) {
    const int64_t *row = table_row(table, j);
    if (j < last && row[cell] == row[table->width + cell])
      continue;
    int64_t due = table_cell(table, jobs.due[j]);
    int64_t shift = jobs.length[j] / table->unit;
    cell = (cell < due ? cell : due) - shift;
    cell = cell > 0 ? cell : 0;
    *--column.member = g->classes.of_job[j - table->first];
    column.size++;
    column.gain += (double)jobs.weight[j];
  }
  column.gain += (double)table->table[cell] / (double)table->scale;
  return column;
}

static int64_t worth_ending_with(const struct job_prices *table, struct jobs jobs, int64_t j)
{
  int64_t cell = table_cell(table, jobs.due[j]) - jobs.length[j] / table->unit;
  return table_row(table, j)[cell > 0 ? cell : 0] + table_value(table, jobs, j);
}

/* Adds the best sets with different last jobs, as far as they are worth more than `least`. Returns
   how many. */
static int add_columns(struct generation *g, const struct job_prices *table, double least)
{
  struct ending {
    int64_t worth, job;
  } best[GENERATION_COLUMNS_PER_STEP + 1];
  int count = 0;
  for (int64_t j = table->first; j < table->end; j++) {
    struct ending ending = {.worth = worth_ending_with(table, g->best->jobs, j), .job = j};
    if ((double)ending.worth <= least * (double)table->scale)
      continue;
    int k = count;
    for (; k > 0 && best[k - 1].worth < ending.worth; k--)
      best[k] = best[k - 1];
    best[k] = ending;
    count += count < GENERATION_COLUMNS_PER_STEP;
  }
  for (int k = 0; k < count; k++) {
    struct lp_column column = trace(g, table, best[k].job);
    simplex_add(&g->lp, &column);
  }
  return count;
}

/* The program has no column for a machine that runs only jobs before the table's first. It starts
   with that worth instead. */
static double idle_worth(const struct job_prices *table)
{
  return (double)table->table[table->width - 1] / (double)table->scale;
}

static struct pricing proposed_prices(struct generation *g)
{
  const struct simplex *lp = &g->lp;
  struct pricing trial = *g->best;
  trial.price = g->trial;
  for (int64_t j = g->shape.first; j < g->shape.end; j++) {
    int32_t i = g->classes.of_job[j - g->shape.first];
    trial.price[j] = fmin(fmax(lp->dual[i], lp->low[i]), lp->high[i]);
  }
  int32_t count = lp->classes + 1;
  trial.fee = fmin(fmax(lp->dual[count], lp->low[count]), lp->high[count]);
  return trial;
}

static void adopt(struct generation *g, const struct pricing *trial, int64_t scaled_bound)
{
  memcpy(g->best->price + g->shape.first, trial->price + g->shape.first,
         (size_t)(g->shape.end - g->shape.first) * sizeof *trial->price);
  g->best->fee = trial->fee;
  g->scaled_bound = scaled_bound;
}

bool generation_run(struct generation *g, int64_t known, int64_t until, struct budget *budget)
{
  struct job_prices table;
  int64_t scale = g->best->scale;
  if (!pricing_table(g->best, g->shape, &g->table, &table, budget))
    return false;
  if (g->scaled_bound == INT64_MAX)
    add_columns(g, &table, -1);
  g->scaled_bound = pricing_scaled_bound(g->best, &table);
  double weight = mean_weight(g);
  double radius = GENERATION_BOX_RADIUS * weight;
  double idle = idle_worth(&table);
  double tolerance =
      GENERATION_TOLERANCE * weight + (double)(table.end - table.first) / (double)scale;
  while (!g->converged && g->scaled_bound / scale > known && budget->work < until) {
    move_box(g, radius);
    g->lp.low[g->lp.classes] = idle;
    simplex_solve(&g->lp, GENERATION_TOLERANCE * weight / 2, budget);
    struct pricing trial = proposed_prices(g);
    if (!pricing_table(&trial, g->shape, &g->table, &table, budget))
      return false;
    int64_t scaled_bound = pricing_scaled_bound(&trial, &table);
    bool better = (double)(g->scaled_bound - scaled_bound) > tolerance * (double)scale;
    if (scaled_bound < g->scaled_bound)
      adopt(g, &trial, scaled_bound);
    g->converged = !add_columns(g, &table, g->lp.dual[g->lp.classes] + tolerance) && !better;
  }
  return true;
}
