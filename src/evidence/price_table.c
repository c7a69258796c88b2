#include "evidence/price_table.h"

#include "proved/base/kernel.h"
#include "proved/prices/certificate.h"

#include <string.h>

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

void fill_price_table(const struct job_prices *prices, struct jobs jobs, int64_t *table,
                      struct budget *budget)
{
  const struct job_prices e = *prices;
  int64_t *row = table;
  int64_t due = due_before(jobs, e.first);
  for (int64_t c = 0, last = e.origin - 1; c < e.width; c++) {
    last += e.unit;
    row[c] = e.rate * (last < due ? last : due);
  }
  for (int64_t j = e.first; j < e.end && !budget_spent(budget, e.width); j++) {
    row += e.width;
    add_row(&e, jobs, j, row);
  }
}

void write_price_layout(struct job_prices prices, int64_t *at)
{
  at[PRICE_SCALE] = prices.scale;
  at[PRICE_FEE] = prices.fee;
  at[PRICE_RATE] = prices.rate;
  at[PRICE_FIRST] = prices.first;
  at[PRICE_END] = prices.end;
  at[PRICE_ORIGIN] = prices.origin;
  at[PRICE_UNIT] = prices.unit;
  at[PRICE_WIDTH] = prices.width;
}
