/* Lawler and Moore's table for weights that add up to less than 2^32. It is indexed by the time that
   is left, so that the loop over it runs upwards, and the compiler can vectorise it. */
#ifndef PROVED_LAWLER_MOORE_NARROW_TABLE_H
#define PROVED_LAWLER_MOORE_NARROW_TABLE_H
#include "proved/model/workspace.h"

/* Lets a job of length p and weight w end with each time from low to high left. False if the budget
   ran out. */
/*@ requires 0 <= low && 0 <= p <= MAX_TOTAL && -MAX_TOTAL <= high && high + p <= MAX_TOTAL;
    requires \valid(best + (0 .. high + p));
    requires \forall integer t; 0 <= t <= high + p ==> best[t] + w <= 0xffffffff;
    terminates \true;
    assigns best[low .. high], steps;
    ensures \result ==> \forall integer t; low <= t <= high ==> best[t] == \max(\old(best[t]), \old(best[t + p]) + w);
    ensures answers: !\result ==> budget_runs_out;
    ensures time: SPENT <= 2 * \max(0, high - low + 1);
*/
bool narrow_relax(uint32_t *best, int64_t low, int64_t high, int64_t p, uint32_t w,
                  struct budget *budget);

/* The table is w.u32. If it starts with zeros, the result is the optimum; what is proved is that no
   selection gains more. It is -1 if the table is too short or its entries too narrow, or if the budget
   ran out. */
/*@ requires valid: solvable(in) && usable(w, in);
    terminates \true;
    assigns WORKSPACE(w), steps;
    ensures bound: 0 <= \result ==> ceiling{Pre}(in.length, in.due, in.weight, in.count, 1, \result);
    ensures time: \let D = \old(in.due[in.count - 1]); SPENT <= in.count * (2 * D + 1) + 2 * D + 2;
*/
int64_t narrow_table_gain_bound(struct jobs in, struct workspace w, struct budget *budget);

#endif
