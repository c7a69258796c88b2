/* Pools m machines into one. The jobs up to j that are on time take at most the sum of the m latest
   due dates up to j. With that sum as the due date of job j, one machine gains at least as much. */
#ifndef PROVED_MODEL_BOUND_POOLED_H
#define PROVED_MODEL_BOUND_POOLED_H
#include "proved/model/bound/machines.h"
#include "proved/model/jobs.h"

#include <stdbool.h>

/*@ // No date is before the sum of the latest due dates, unless all the jobs can end by it.
    predicate are_pooled(struct jobs in, int64_t *due) =
      ordered(in.length, due, in.count) && \forall integer j; 0 <= j < in.count ==>
        \min(latest_dates(in.due, j + 1, in.machines), total(in.length, in.count)) <= due[j];
*/

/*@ requires jobs: solvable(in) && \valid_read(due + (0 .. in.count - 1));
    terminates \true;
    assigns steps;
    ensures pooled: \result <==> are_pooled(in, due);
    ensures bound: \result ==> \forall integer v; ceiling(in.length, due, in.weight, in.count, 1, v) ==>
      ceiling(in.length, in.due, in.weight, in.count, in.machines, v);
*/
bool check_pooled_dates(struct jobs in, const int64_t *due);

#endif
