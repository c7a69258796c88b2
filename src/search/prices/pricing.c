#include "search/prices/pricing.h"

#include "base/tuning.h"
#include "proved/model/scan.h"

/* Prices, values and each machine's worth are each at most the scaled total weight. */
int64_t table_scale_for(struct jobs jobs)
{
  int64_t scale = MAX_FEE / (jobs.machines + 2) / (checked_total(jobs.weight, jobs.count) + 1);
  if (jobs.due[jobs.count - 1] >= MAX_FEE)
    return 0;
  return scale < PRICE_TABLE_FINEST_SCALE ? scale : PRICE_TABLE_FINEST_SCALE;
}

int64_t table_cells_for(int64_t work, struct budget *budget)
{
  int64_t cells = work < PRICE_TABLE_MOST_CELLS ? work : PRICE_TABLE_MOST_CELLS;
  if (cells < PRICE_TABLE_LEAST_CELLS)
    cells = PRICE_TABLE_LEAST_CELLS;
  while (cells > 1 && !budget_affords(budget, (size_t)cells * PRICE_TABLE_BYTES_PER_CELL))
    cells /= 2;
  return cells;
}

/* The table's jobs cannot start before its origin without idle time, so rounding earlier times up
   to it loses nothing. */
struct job_prices pricing_layout(const struct pricing *pricing, struct table_shape shape)
{
  struct jobs jobs = pricing->jobs;
  int64_t origin = due_before(jobs, shape.first);
  for (int64_t j = shape.first; j < shape.end && origin > 0; j++)
    origin = origin > jobs.length[j] ? origin - jobs.length[j] : 0;
  int64_t span = due_before(jobs, shape.end) - origin;
  int64_t width = shape.cells / (shape.end - shape.first + 1);
  int64_t unit = span / (width > 1 ? width : 1) + 1;
  double scale = (double)pricing->scale;
  return (struct job_prices){.scale = pricing->scale,
                             .fee = (int64_t)(pricing->fee * scale),
                             .rate = shape.first > 0 ? (int64_t)(pricing->rate * scale) : 0,
                             .first = shape.first,
                             .end = shape.end,
                             .origin = origin,
                             .unit = unit,
                             .width = span / unit + 1};
}

int64_t pricing_size(const struct pricing *pricing, struct job_prices layout)
{
  return pricing->jobs.count + 1 + table_cells(&layout);
}

/* A job outside the table gets the least price that the check accepts. */
static void add_up_prices(const struct pricing *pricing, const struct job_prices *e, int64_t *sums)
{
  struct jobs jobs = pricing->jobs;
  sums[0] = 0;
  for (int64_t j = 0; j < jobs.count; j++) {
    int64_t price = e->scale * jobs.weight[j] - e->fee;
    if (j < e->first)
      price -= e->rate * jobs.length[j];
    else if (j < e->end && pricing->price[j] * (double)e->scale < (double)price)
      price = (int64_t)(pricing->price[j] * (double)e->scale + 0.5);
    sums[j + 1] = sums[j] + (price > 0 ? price : 0);
  }
}

struct job_prices pricing_fill(const struct pricing *pricing, struct job_prices layout,
                               int64_t *memory, struct budget *budget)
{
  struct job_prices e = layout;
  int64_t *table = memory + pricing->jobs.count + 1;
  e.sums = memory;
  e.table = table;
  add_up_prices(pricing, &e, memory);
  fill_price_table(&e, pricing->jobs, table, budget);
  return e;
}

bool pricing_table(const struct pricing *pricing, struct table_shape shape, struct buffer *memory,
                   struct job_prices *table, struct budget *budget)
{
  struct job_prices layout = pricing_layout(pricing, shape);
  int64_t size = pricing_size(pricing, layout);
  if (budget_spent(budget, PRICE_TABLE_WORK_PER_JOB * pricing->jobs.count) ||
      !buffer_renew(memory, size, sizeof(int64_t), budget))
    return false;
  *table = pricing_fill(pricing, layout, memory->items, budget);
  return !budget_spent(budget, 0);
}

int64_t pricing_scaled_bound(const struct pricing *pricing, const struct job_prices *table)
{
  struct jobs jobs = pricing->jobs;
  int64_t prices = table->sums[jobs.count];
  for (int64_t j = 0; pricing->share && j < jobs.count; j++)
    prices -= (int64_t)((1 - pricing->share[j]) * (double)(table->sums[j + 1] - table->sums[j]));
  return prices + table->fee * pricing->most +
         jobs.machines * table_worth(table, jobs.count, jobs.due[jobs.count - 1]);
}
