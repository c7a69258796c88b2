/* Branch and cut for several machines. It branches on how many jobs of a class are on time, and on how
   many are in all. The node with the greatest bound comes first, and the search goes down from it until
   it reaches a whole solution, which it then tries to place on the machines or to cut off. */
#ifndef SEARCH_TREE_TREE_H
#define SEARCH_TREE_TREE_H
#include "search/solver/answer.h"
#include "search/tree/nodes.h"
#include "search/tree/separation.h"

struct tree_search {
  const struct instance *in;
  struct budget *budget;
  struct answer *answer;
  int64_t gain;        /* of the answer's schedule */
  int64_t set_work;    /* what one whole solution may take */
  int64_t price_bound; /* the scaled bound of the last prices that gave a cut */
  bool has_given_up;
  struct cuts cuts;
  struct program lp;
  struct nodes nodes;
  struct separation separation;
  struct buffer open; /* a heap of the leaves that may still beat the schedule */
  int64_t open_count;
  int32_t *trial; /* a schedule */
  int32_t *left;  /* scratch, for each class */
  uint64_t random;
};

/* The search allocates nothing until it runs. */
struct tree_search tree_start(const struct instance *instance, struct budget *budget,
                              struct answer *answer);
void tree_close(struct tree_search *t);

/* Goes on for about `work`, with the answer's schedule to beat, and then has the gate check the tree if
   that lowers the answer's bound. Unless `prices` is null, its best prices give a cut. A search that runs
   out of memory frees all that it has, and does nothing from then on. */
void tree_run(struct tree_search *t, const struct generation *prices, int64_t work);

#endif
