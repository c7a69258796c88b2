/* The lists of proved/lists/lists.h, with memory that grows, and the selection behind their result. */
#ifndef SEARCH_LISTS_SELECTION_H
#define SEARCH_LISTS_SELECTION_H
#include "proved/lists/lists.h"
#include "search/lists/time_prices.h"

/* Only the budget is set at first. `capacity` is the number of states that was last needed. */
struct lists {
  struct budget *budget;
  int64_t capacity;
};

/* If a candidate of the segment gains more than `known`, puts the best into `machine`, which has an
   entry for each of the segment's jobs. Returns its gain, or else `known`; or -1 if the budget ran
   out. */
int64_t lists_improve(struct lists *lists, struct segment segment, struct levels levels,
                      int64_t known, int32_t *machine);

/* Has the gate run the lists for what beats `known`, which is at least the gain of the answer's
   schedule. That settles the answer, or lowers its gain bound to `known`, unless the budget runs
   out. `prices` may be null. */
void lists_prove(struct lists *lists, const struct instance *instance,
                 const struct time_price_evidence *prices, int64_t known, struct answer *answer);

#endif
