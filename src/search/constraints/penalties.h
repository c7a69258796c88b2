/* Chooses what is added to the weight of each forced job of a relaxation. Any penalties give a true
   bound. Large ones make the search slow, so they start small, and grow while a forced job is tardy. */
#ifndef SEARCH_CONSTRAINTS_PENALTIES_H
#define SEARCH_CONSTRAINTS_PENALTIES_H
#include "trusted/model/relaxation.h"

/* Fills an entry for each job of the relaxation, for a round from 1 on. False if the penalties of the
   round before were already as large as the limit on the total weight allows. */
bool choose_penalties(const ontime_problem *problem, ontime_constraints constraints, int round,
                      int64_t *penalty);

#endif
