/* Finds price cuts, for solutions that meet every time cut and still do not fit on the machines. */
#ifndef SEARCH_TREE_SEPARATION_H
#define SEARCH_TREE_SEPARATION_H
#include "search/prices/generation.h"
#include "search/tree/cuts.h"

/* The jobs gain their lengths, so that a set fits exactly if it gains its whole length. A
   separation starts with only its cuts set. */
struct separation {
  struct cuts *cuts;
  struct pricing pricing;
  struct generation generation; /* it keeps its columns from one solution to the next */
  double *share;
};

void separation_close(struct separation *s);

/* Adds the cut that no machine gains more than the best one at these prices. */
void add_price_cut(struct cuts *cuts, const struct pricing *pricing, struct table_shape shape);

/* Runs column generation for about `work`, on so many jobs of each class. True if it has added a cut that
   those amounts violate. */
bool separate_by_prices(struct separation *s, const double *amount, int64_t work);

enum set_verdict { SET_UNDECIDED, SET_PLACED, SET_CUT_OFF };

/* Runs a beam search of about `work` on a whole number of jobs of each class, after separate_by_prices. It
   writes a schedule of as much length into `machine`, or adds the cut that there is none. */
enum set_verdict separate_by_search(struct separation *s, const double *amount, int64_t work,
                                    int32_t *machine);

#endif
