/* Lawler and Moore's dynamic program over the loads that the first jobs can reach on time.

   The table says of each load which job first reached it: it holds 0 while the load is out of
   reach, 1 for the empty load, and j + 2 for job j. So one table also gives the schedule. */
#ifndef ORACLE_LAWLER_MOORE_H
#define ORACLE_LAWLER_MOORE_H
#include "spec/poll.h"
#include "spec/recurrence.h"
#include "spec/steps.h"

/*@ // The cell's entry, once job j has been offered to it from the cell `source`.
    logic integer offered(integer first_job, integer source, integer j) =
      first_job == 0 && 0 < source <= j + 1 ? j + 2 : first_job;

    // The steps that so many jobs take in a table of the loads up to `horizon`.
    logic integer table_steps(integer jobs, integer horizon) = jobs * (2 * horizon + 1);
*/

/* Job j reaches the cells from low to high, each from `shift` cells below. False if the budget ran
   out. */
/*@ requires 0 <= j < MAX_JOBS && 1 <= shift <= low && 0 <= high <= MAX_TOTAL;
    requires \valid(first_job + (0 .. high));
    terminates \true;
    assigns first_job[low .. high], steps;
    ensures \result ==> \forall integer t; low <= t <= high ==>
      first_job[t] == offered(\old(first_job[t]), \old(first_job[t - shift]), j);
    ensures answers: !\result ==> budget_runs_out;
    ensures time: SPENT <= 2 * \max(0, high - low + 1);
*/
bool lawler_moore_offer(int32_t *first_job, int64_t low, int64_t high, int64_t shift, int32_t j,
                        struct budget *budget);

/* The most on-time volume on one machine, or -1 if the budget ran out. */
/*@ requires readable(p, d, n) && ordered(p, d, n) && 0 < n;
    requires \valid(first_job + (0 .. d[n - 1]));
    requires blank: \forall integer t; 0 <= t <= d[n - 1] ==> first_job[t] == 0;
    requires \separated(first_job + (0 .. d[n - 1]), p + (0 .. n - 1));
    requires \separated(first_job + (0 .. d[n - 1]), d + (0 .. n - 1));
    terminates \true;
    assigns first_job[0 .. d[n - 1]], steps;
    ensures optimal: \result == -1 || max_gain(p, d, p, n, 1, \result);
    ensures answers: \result < 0 ==> budget_runs_out;
    ensures time: SPENT <= n * (2 * d[n - 1] + 1) + d[n - 1];
*/
int64_t lawler_moore(const int64_t *p, const int64_t *d, int64_t n, int32_t *first_job,
                     struct budget *budget);

#endif
