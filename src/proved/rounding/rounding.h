/* The label and the bound of a list that lost digits. Such a list is solved twice. The schedule
   comes from the harder jobs, whose lengths and weights are rounded up and whose due dates are
   rounded down. The bound comes from the easier jobs, which are rounded the other way. */
#ifndef PROVED_ROUNDING_ROUNDING_H
#define PROVED_ROUNDING_ROUNDING_H
#include "ontime.h"
#include "proved/model/cost.h"

/* What ontime_solve said of one list of jobs. */
struct solved_jobs {
  struct jobs jobs;
  int64_t tardy, tardy_bound;
  ontime_proof proof;
};

struct rounded_label {
  int64_t tardy_bound;
  ontime_proof proof;
};

/*@ // The jobs a have no longer lengths, no earlier due dates and no greater weights than the jobs b.
    predicate no_harder(struct jobs a, struct jobs b) =
      a.count == b.count && a.machines == b.machines &&
      \forall integer j; 0 <= j < a.count ==>
        a.length[j] <= b.length[j] && b.due[j] <= a.due[j] && 0 <= a.weight[j] <= b.weight[j];

    // The two values meet, and both searches ended with a label.
    predicate values_meet(struct solved_jobs harder, struct solved_jobs easier) =
      no_harder(easier.jobs, harder.jobs) && harder.tardy == easier.tardy_bound &&
      harder.proof != ONTIME_PROOF_NONE && easier.proof != ONTIME_PROOF_NONE;
*/

/* The result holds for every list of jobs between the two, and so for the harder jobs themselves.
   A bound that is only tested is passed on only with the label that says so. */
/*@ requires readable: readable_jobs(easier.jobs) && readable_jobs(harder.jobs);
    requires jobs: jobs(easier.jobs.length, easier.jobs.weight, easier.jobs.count);
    requires schedule: costs_at_most(harder.jobs, harder.tardy);
    requires bound: easier.proof != ONTIME_PROOF_TESTED ==> costs_at_least(easier.jobs, easier.tardy_bound);
    terminates \true;
    assigns \nothing;
    ensures bound: \result.proof != ONTIME_PROOF_TESTED ==> \forall struct jobs between;
      no_harder(easier.jobs, between) ==> costs_at_least(between, \result.tardy_bound);
    ensures optimal: \result.proof != ONTIME_PROOF_NONE && \result.proof != ONTIME_PROOF_TESTED ==>
      \forall struct jobs between; no_harder(easier.jobs, between) && no_harder(between, harder.jobs) ==>
        least_cost(between, harder.tardy);
    ensures label: values_meet(harder, easier) ==> \result.proof == easier.proof;
    ensures no_label: !values_meet(harder, easier) ==> \result.proof == ONTIME_PROOF_NONE;
    ensures keeps_bound: values_meet(harder, easier) ||
      (no_harder(easier.jobs, harder.jobs) && easier.proof != ONTIME_PROOF_TESTED) ==>
        \result.tardy_bound == easier.tardy_bound;
*/
struct rounded_label label_rounded_list(struct solved_jobs harder, struct solved_jobs easier);

#endif
