/* One job and one machine in the table of oracle/lawler_moore_machines.h: the job is added to one
   digit of every cell that has room for it there. */
#ifndef ORACLE_DIMENSION_H
#define ORACLE_DIMENSION_H
#include "oracle/lawler_moore.h"
#include "oracle/power.h"
#include "spec/lemmas/digits.h"

/*@ predicate has_room(integer t, integer base, integer i, integer p, integer d) =
      0 <= t && digit(t, base, i) + p <= d;

    // Adding `shift` to a cell below `limit` that has room adds p to digit i, and stays below the limit.
    predicate shifts(integer shift, integer limit, integer base, integer i, integer p, integer d) =
      \forall integer t; t < limit && has_room(t, base, i, p, d) ==>
        t + shift < limit && raises_digit(t + shift, t, base, i, p);

    predicate offered_below{A, B}(int32_t *first_job, integer limit, integer shift, integer base,
                                  integer i, integer p, integer d, integer j) =
      \forall integer u; 0 <= u < limit ==> (has_room(u - shift, base, i, p, d)
        ? \at(first_job[u], B) == offered(\at(first_job[u], A), \at(first_job[u - shift], A), j)
        : \at(first_job[u], B) == \at(first_job[u], A));
*/

/* Offers job j, of length p and due date d, to digit i of m. Returns the distance from a cell to the
   one that the job leads to, or -1 if the budget ran out. */
/*@ requires job: 0 <= j < MAX_JOBS && 1 <= p <= d < base && 0 <= i < m;
    requires size: power(base, m) <= MAX_TOTAL && \valid(first_job + (0 .. power(base, m) - 1));
    terminates \true;
    assigns first_job[0 .. power(base, m) - 1], steps;
    ensures shift: 0 <= \result ==> shifts(\result, power(base, m), base, i, p, d);
    ensures table: 0 <= \result ==> offered_below{Pre, Post}(first_job, power(base, m), \result, base, i, p, d, j);
    ensures answers: \result < 0 ==> budget_runs_out;
    ensures time: SPENT < 2 * power(base, m) + 3 * m;
*/
int64_t offer_to_dimension(int32_t *first_job, int64_t base, int64_t m, int64_t i, int64_t p,
                           int64_t d, int32_t j, struct budget *budget);

#endif
