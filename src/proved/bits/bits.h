/* A set of small numbers, one bit each, and the word-parallel steps of the dynamic programs. */
#ifndef PROVED_BITS_BITS_H
#define PROVED_BITS_BITS_H
#include "proved/bits/shift.h"
#include "spec/poll.h"

/*@ predicate has(uint64_t *table, integer t) = bit(table[t / 64], t % 64);

    // The table has a bit for each of the numbers 0 .. top.
    predicate valid_bits(uint64_t *table, integer top) = 0 <= top <= MAX_TOTAL && \valid(table + (0 .. top / 64));
*/

/* Makes the set {0}, unless the budget runs out. */
/*@ requires valid_bits(table, top);
    terminates \true;
    assigns table[0 .. top / 64];
    ensures \result ==> \forall integer t; 0 <= t <= top ==> (has(table, t) <==> t == 0);
    ensures !\result ==> budget_runs_out;
*/
bool bits_start(uint64_t *table, int64_t top, struct budget *budget);

/*@ requires valid_bits(table, t);
    terminates \true;
    assigns \nothing;
    ensures \result <==> has(table, t);
*/
bool bits_has(const uint64_t *table, int64_t t);

/* The largest member up to top, or -1. */
/*@ requires valid_bits(table, top);
    terminates \true;
    assigns \nothing;
    ensures member: -1 <= \result <= top && (0 <= \result ==> has(table, \result));
    ensures largest: \forall integer t; \result < t <= top ==> !has(table, t);
*/
int64_t bits_largest(const uint64_t *table, int64_t top);

/* Adds each member plus p, up to top. False means that nothing was new. */
/*@ requires valid_bits(table, top) && 0 <= p <= top;
    terminates \true;
    assigns table[0 .. top / 64];
    ensures members: \forall integer t; 0 <= t ==>
      (has(table, t) <==> has{Pre}(table, t) || (p <= t <= top && has{Pre}(table, t - p)));
    ensures same: !\result ==> \forall integer t; 0 <= t ==> (has(table, t) <==> has{Pre}(table, t));
*/
bool bits_add(uint64_t *table, int64_t top, int64_t p);

/* Adds each member up to top, less p. Beyond top the set means nothing afterwards. */
/*@ requires valid_bits(table, top) && 0 <= p <= top;
    terminates \true;
    assigns table[0 .. top / 64];
    ensures members: \forall integer t; 0 <= t <= top ==>
      (has(table, t) <==> has{Pre}(table, t) || (t + p <= top && has{Pre}(table, t + p)));
    ensures same: !\result ==> \forall integer t; 0 <= t <= top ==> (has(table, t) <==> has{Pre}(table, t));
*/
bool bits_subtract(uint64_t *table, int64_t top, int64_t p);

/* For each number of a set, the job that first added it. With a count of 0 nothing is recorded. */
struct first_jobs {
  uint32_t *job;
  int64_t count;
};

/* clang-format off */
#define FIRST_JOBS(first) (first).job[0 .. (first).count - 1]
/* clang-format on */

//@ predicate valid_first_jobs(struct first_jobs first) = \valid(first.job + (0 .. first.count - 1));

/* Before a step that moves the members by `shift`: records `job` for each number that will be new.
   Only the traceback reads this, and the checker tests the schedule that it gives. */
/*@ requires valid_bits(table, top) && valid_first_jobs(first) && -top <= shift <= top;
    terminates \true;
    assigns FIRST_JOBS(first);
*/
void bits_record_first_job(const uint64_t *table, int64_t top, int64_t shift, uint32_t job,
                           struct first_jobs first);

#endif
