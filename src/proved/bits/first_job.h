/* One job's pass over a set of bits, which also records what a traceback needs. Only the traceback
   reads the records, and the checker tests the schedule that it gives.

   A pass takes four steps for each word, and one for each number that it adds to the set. */
#ifndef PROVED_BITS_FIRST_JOB_H
#define PROVED_BITS_FIRST_JOB_H
#include "proved/bits/bits.h"

/* For each number of a set, the job that first added it. With a count of 0 nothing is recorded. */
struct first_jobs {
  uint32_t *job;
  int64_t count;
};

/* clang-format off */
#define FIRST_JOBS(first) (first).job[0 .. (first).count - 1]
/* clang-format on */

/*@ predicate valid_first_jobs(struct first_jobs first) = \valid(first.job + (0 .. first.count - 1));

    // The steps for the words of so many passes over the numbers up to top.
    logic integer pass_steps(integer passes, integer top) = 4 * passes * (top / 64 + 1);
*/

/*@ ghost
  /@ requires range: 0 <= passes && 0 <= top;
     terminates \true;
     assigns \nothing;
     ensures sign: 0 <= pass_steps(passes, top);
     ensures wider: \forall integer wider; top <= wider ==> pass_steps(passes, top) <= pass_steps(passes, wider);
  @/
  void pass_steps_grow(int64_t passes, int64_t top);

  /@ requires range: 0 <= done < passes && 0 <= top;
     terminates \true;
     assigns \nothing;
     ensures next: pass_steps(done, top) + 4 * (top / 64 + 1) == pass_steps(done + 1, top) <= pass_steps(passes, top);
  @/
  void one_more_pass(int64_t done, int64_t passes, int64_t top);
*/

/* Like bits_add, and records `job` for each new number. */
/*@ requires valid_bits(table, top) && valid_first_jobs(first) && 0 <= p <= top <= limit <= MAX_TOTAL;
    terminates \true;
    assigns table[0 .. top / 64], FIRST_JOBS(first), steps;
    ensures members: \forall integer t; 0 <= t ==>
      (has(table, t) <==> has{Pre}(table, t) || (p <= t <= top && has{Pre}(table, t - p)));
    ensures same: !\result ==> \forall integer t; 0 <= t ==> (has(table, t) <==> has{Pre}(table, t));
    ensures time: SPENT < 4 * (limit / 64 + 1) + absent_below{Pre}(table, limit + 1) - absent_below(table, limit + 1);
*/
bool bits_add_job(uint64_t *table, int64_t top, int64_t p, uint32_t job,
                  struct first_jobs first) /*@ ghost (int64_t limit) */;

/* Like bits_subtract, and records `job` for each new number. */
/*@ requires valid_bits(table, top) && valid_first_jobs(first) && 0 <= p <= top;
    terminates \true;
    assigns table[0 .. top / 64], FIRST_JOBS(first), steps;
    ensures members: \forall integer t; 0 <= t <= top ==>
      (has(table, t) <==> has{Pre}(table, t) || (t + p <= top && has{Pre}(table, t + p)));
    ensures same: !\result ==> \forall integer t; 0 <= t <= top ==> (has(table, t) <==> has{Pre}(table, t));
    ensures time: SPENT < 4 * (top / 64 + 1) + absent_below{Pre}(table, top + 1) - absent_below(table, top + 1);
*/
bool bits_subtract_job(uint64_t *table, int64_t top, int64_t p, uint32_t job,
                       struct first_jobs first);

#endif
