/* Lowers the price bound step by step. Column generation first prices only the jobs near the due
   date that binds, and with rounded times; each time it converges it gets more jobs or finer times. */
#ifndef SEARCH_PRICES_BOUND_H
#define SEARCH_PRICES_BOUND_H
#include "search/prices/generation.h"

struct bound_search {
  struct pricing pricing;
  struct generation generation;
  int64_t binding; /* the number of jobs up to the due date that binds */
  int64_t radius;  /* the jobs this near to `binding` are priced */
  bool too_large;  /* for a table in 64 bits; each price is then the whole weight */
  /* The least gain bound so far, and the prices and the table that give it. */
  int64_t gain_bound;
  struct pricing best;
  struct table_shape best_shape;
};

/* Starts with the first prices. Close the search whatever this returns. */
bool bound_open(struct bound_search *s, struct jobs jobs, struct budget *budget);
void bound_close(struct bound_search *s, struct budget *budget);

/* Does about `work`, or less if the gain bound falls to `known` or cannot fall. */
void bound_improve(struct bound_search *s, int64_t known, int64_t work, struct budget *budget);

/* The table of the present prices with the most jobs that the work allows. False if there is none. */
bool bound_table(struct bound_search *s, int64_t work, struct table_shape *shape,
                 struct buffer *memory, struct job_prices *table, struct budget *budget);

/* Column generation has converged on all the jobs. */
bool bound_is_final(const struct bound_search *s);

#endif
