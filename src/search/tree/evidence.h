/* Hands a tree to the gate, in the form of proved/tree/tree.h. */
#ifndef SEARCH_TREE_EVIDENCE_H
#define SEARCH_TREE_EVIDENCE_H
#include "search/solver/prove.h"
#include "search/tree/nodes.h"

/* Calls answer_prove_bound. No leaf may have a bound above `gain_bound`. */
void submit_tree(const struct nodes *nodes, int64_t gain_bound, const struct instance *instance,
                 struct budget *budget, struct answer *answer);

#endif
