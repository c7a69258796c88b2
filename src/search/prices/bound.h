/* Lowers the price bound step by step. Column generation first prices only the jobs near the due
   date that binds, and with rounded times; each time it converges it gets more jobs or finer times. */
#ifndef SEARCH_PRICES_BOUND_H
#define SEARCH_PRICES_BOUND_H
#include "search/prices/generation.h"

struct bound_search {
  struct pricing pricing;
  struct generation generation;
  int64_t binding, reach; /* the jobs within `reach` of that one are priced */
  bool too_large;         /* for a table in 64 bits; each price is then the whole weight */
  /* The least bound so far, and what gives it. */
  int64_t ceiling;
  struct pricing best;
  struct table_shape best_shape;
};

/* With the first prices. Close it whatever this returns. */
bool bound_open(struct bound_search *s, struct jobs jobs, int64_t total_weight,
                struct budget *budget);
void bound_close(struct bound_search *s, struct budget *budget);

/* Does about that much work, or less if the ceiling falls to `known` or cannot fall. */
void bound_improve(struct bound_search *s, int64_t known, int64_t work, struct budget *budget);

/* The table of the present prices with the most jobs that the work allows. False if there is none. */
bool bound_table(struct bound_search *s, int64_t work, struct table_shape *shape,
                 struct buffer *memory, struct job_prices *table, struct budget *budget);

/* Column generation has converged on all the jobs. */
bool bound_is_final(const struct bound_search *s);

#endif
