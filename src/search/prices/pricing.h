/* Job prices as the search keeps them, in units of weight, and the table of proved/prices/prices.h
   that they give. */
#ifndef SEARCH_PRICES_PRICING_H
#define SEARCH_PRICES_PRICING_H
#include "base/buffer.h"
#include "evidence/price_table.h"

struct pricing {
  struct jobs jobs;
  int64_t scale; /* whole numbers in the table are this many times finer than weights */
  double *price; /* of each job */
  double rate;   /* the worth of a unit of time before the table's first job */
  double fee;    /* charged for each job that is on time */
  int64_t most;  /* no more jobs than this can be on time */
  /* Unless null, only this share of each job is there. Only column generation heeds that. */
  const double *share;
};

/* The jobs that a table has rows for, and the most cells that it may have. */
struct table_shape {
  int64_t first, end, cells;
};

/* The finest scale with which a table stays within 64 bits, or 0 if there is none. */
int64_t table_scale_for(struct jobs jobs);

/* The cells of a table that takes about `work`, and for which there is memory. */
int64_t table_cells_for(int64_t work, struct budget *budget);

/* The table's numbers but for its two arrays. Times are rounded as little as the cells allow. */
struct job_prices pricing_layout(const struct pricing *pricing, struct table_shape shape);

/* The entries in the sums and the table together. */
int64_t pricing_size(const struct pricing *pricing, struct job_prices layout);

/* Computes the sums and the table, in memory of pricing_size entries. The table is not whole if the
   budget, which may be null, runs out. */
struct job_prices pricing_fill(const struct pricing *pricing, struct job_prices layout,
                               int64_t *memory, struct budget *budget);

/* Lays a table out and computes it, in a buffer. False if the budget has run out. */
bool pricing_table(const struct pricing *pricing, struct table_shape shape, struct buffer *memory,
                   struct job_prices *table, struct budget *budget);

/* The gain bound that a table gives, times its scale. */
int64_t pricing_scaled_bound(const struct pricing *pricing, const struct job_prices *table);

#endif
