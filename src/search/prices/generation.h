/* Finds the prices that give the least bound, by column generation: the table proposes the best
   sets of jobs for one machine, and a linear program over those sets proposes prices. Each step
   stays in a box around the best prices so far (Marsten, Hogan and Blankenship, "The Boxstep Method
   for Large-Scale Optimization"). */
#ifndef SEARCH_PRICES_GENERATION_H
#define SEARCH_PRICES_GENERATION_H
#include "search/model/equal.h"
#include "search/prices/pricing.h"
#include "search/prices/simplex.h"

struct generation {
  struct pricing *best;
  struct table_shape shape; /* only its jobs' prices change */
  int64_t scaled_bound;     /* the gain bound of the best prices, times the scale */
  bool converged;
  struct classes classes; /* of those jobs */
  struct simplex lp;
  double *trial; /* prices */
  int32_t *column;
  struct buffer table;
  uint64_t random;
};

/* The linear program is no larger than the table. */
bool generation_fits(struct table_shape shape);

/* Close the generation whatever this returns. */
bool generation_open(struct generation *g, struct pricing *pricing, struct table_shape shape,
                     struct budget *budget);
void generation_close(struct generation *g, struct budget *budget);

/* Starts again with the same columns, after the shares or the limits have changed. */
void generation_restart(struct generation *g);

/* Goes on until it converges, the bound shows that nothing gains more than `known`, or
   budget->work reaches `until`. False if the budget has run out. */
bool generation_run(struct generation *g, int64_t known, int64_t until, struct budget *budget);

#endif
