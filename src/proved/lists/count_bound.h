/* How many jobs can be on time on one machine, and how many it takes to gain some weight. Each takes
   O(n) time, and is right for any evidence. */
#ifndef PROVED_LISTS_COUNT_BOUND_H
#define PROVED_LISTS_COUNT_BOUND_H
#include "proved/model/jobs.h"
#include "spec/lemmas/count.h"
#include "spec/window/exchange.h"

/* The evidence is, for each job, the shortest that Moore and Hodgson's algorithm drops from there
   on. With that, the result is the number of jobs that it keeps. */
/*@ requires valid: solvable(in) && \valid_read(dropped + (0 .. in.count - 1));
    terminates \true;
    assigns \nothing;
    ensures range: 0 <= \result <= in.count;
    ensures most: \forall \list<integer> x; within_dates(in.length, in.due, x, in.count) ==> chosen(x, in.count) <= \result;
*/
int64_t most_jobs(struct jobs in, const int64_t *dropped);

/* For gaining more than `known`. The best evidence is the weight of the last job that this takes,
   if the heaviest come first. */
/*@ requires valid: solvable(in);
    terminates \true;
    assigns \nothing;
    ensures range: 0 <= \result;
    ensures fewest: \forall \list<integer> x; known < gain(in.weight, x, in.count) ==> \result <= chosen(x, in.count);
*/
int64_t fewest_jobs(struct jobs in, int64_t weight, int64_t known);

#endif
