/* Tries to put a given set of jobs on the machines, all on time. One machine after another takes jobs so
   that the others could still run the rest if jobs might be interrupted. A list of the machine's loads
   finds such jobs. It is a heuristic: a set that it cannot place may still fit. */
#ifndef SEARCH_TREE_PLACING_H
#define SEARCH_TREE_PLACING_H
#include "base/budget.h"
#include "proved/model/jobs.h"

/* The set is the jobs whose entry of `machine` is not 0. Tries for about `work`, and at least once. The
   entries become the jobs' machines, or 0 for those that found none. True if all have one. */
bool place_set(struct jobs jobs, int32_t *machine, int64_t work, uint64_t *random,
               struct budget *budget);

#endif
