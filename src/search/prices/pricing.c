#include "search/prices/pricing.h"

#include "base/tuning.h"
#include "proved/base/kernel.h"
#include "proved/model/scan.h"

#include <string.h>

static int64_t due_before(struct jobs jobs, int64_t job)
{
  return job > 0 ? jobs.due[job - 1] : 0;
}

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
  return pricing->jobs.count + 1 + (layout.end - layout.first + 1) * layout.width;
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

VECTORISED static void take_greater(int64_t *restrict next, const int64_t *without,
                                    const int64_t *before, int64_t count, int64_t value)
{
  for (int64_t c = 0; c < count; c++)
    next[c] = without[c] > before[c] + value ? without[c] : before[c] + value;
}

static void add_row(const struct job_prices *e, struct jobs jobs, int64_t j, int64_t *next)
{
  const int64_t *row = next - e->width;
  int64_t value = table_value(e, jobs, j);
  int64_t shift = jobs.length[j] / e->unit;
  int64_t c = value > 0 ? table_cell(e, jobs.length[j]) : e->width;
  memcpy(next, row, (size_t)c * sizeof *row);
  if (value <= 0)
    return;
  int64_t end = table_cell(e, jobs.due[j]) + 1;
  for (; c < shift && c < end; c++)
    next[c] = row[c] > row[0] + value ? row[c] : row[0] + value;
  if (c < end)
    take_greater(next + c, row + c, row + (c - shift), end - c, value);
  int64_t last = next[end - 1];
  for (c = end; c < e->width; c++)
    next[c] = last;
}

struct job_prices pricing_fill(const struct pricing *pricing, struct job_prices layout,
                               int64_t *memory, struct budget *budget)
{
  struct job_prices e = layout;
  int64_t *row = memory + pricing->jobs.count + 1;
  int64_t due = due_before(pricing->jobs, e.first);
  e.sums = memory;
  e.table = row;
  add_up_prices(pricing, &e, memory);
  for (int64_t c = 0, last = e.origin - 1; c < e.width; c++) {
    last += e.unit;
    row[c] = e.rate * (last < due ? last : due);
  }
  for (int64_t j = e.first; j < e.end && !budget_spent(budget, e.width); j++) {
    row += e.width;
    add_row(&e, pricing->jobs, j, row);
  }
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
