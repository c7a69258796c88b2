/* Computes and reads the table of proved/prices/prices.h. */
#ifndef EVIDENCE_PRICE_TABLE_H
#define EVIDENCE_PRICE_TABLE_H
#include "proved/prices/prices.h"
#include "spec/poll.h"

/* Writes the least table that the gate accepts for these prices. The table is not whole if the budget,
   which may be null, runs out. The values of all the jobs, and the worth of the time before the first
   row, must add up to less than MAX_TOTAL. */
void fill_price_table(const struct job_prices *prices, struct jobs jobs, int64_t *table,
                      struct budget *budget);

/* Writes the PRICE_NUMBERS numbers that stand before the sums in proved/prices/certificate.h. */
void write_price_layout(struct job_prices prices, int64_t *at);

/* The due date of the job before this one, or 0. */
static inline int64_t due_before(struct jobs jobs, int64_t job)
{
  return job > 0 ? jobs.due[job - 1] : 0;
}

static inline int64_t table_cells(const struct job_prices *table)
{
  return (table->end - table->first + 1) * table->width;
}

static inline int64_t table_cell(const struct job_prices *table, int64_t time)
{
  int64_t cell = time > table->origin ? time - table->origin : 0;
  if (table->unit > 1)
    cell /= table->unit;
  return cell < table->width ? cell : table->width - 1;
}

static inline const int64_t *table_row(const struct job_prices *table, int64_t job)
{
  return table->table + ((job < table->end ? job : table->end) - table->first) * table->width;
}

static inline int64_t table_worth(const struct job_prices *table, int64_t job, int64_t time)
{
  return job < table->first ? table->rate * time : table_row(table, job)[table_cell(table, time)];
}

static inline int64_t table_value(const struct job_prices *table, struct jobs jobs, int64_t job)
{
  return table->scale * jobs.weight[job] - table->fee - table->sums[job + 1] + table->sums[job];
}

#endif
