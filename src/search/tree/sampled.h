/* A schedule and a bound for when memory is too short for any solver. The linear program of the tree's
   root is solved for a sample of the jobs, and its multipliers are then applied to them all. That takes
   4 bytes a job for the schedule, and 8 bytes a job for each time cut of the bound. */
#ifndef SEARCH_TREE_SAMPLED_H
#define SEARCH_TREE_SAMPLED_H
#include "search/solver/answer.h"

/* Improves the answer as far as the memory allows. */
void improve_by_sample(const struct instance *instance, struct budget *budget,
                       struct answer *answer);

#endif
