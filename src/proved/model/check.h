/* The checker. It reads the caller's own jobs, and shares no state with any solver. */
#ifndef PROVED_MODEL_CHECK_H
#define PROVED_MODEL_CHECK_H
#include "ontime.h"
#include "proved/model/cost.h"
#include "spec/listing.h"

enum flaw {
  FLAW_NONE,
  FLAW_NUMBERS, /* a negative length or weight, or too large a sum */
  FLAW_JOB,     /* no such job, or one that is listed twice */
  FLAW_MACHINE,
  FLAW_START, /* before time 0 */
  FLAW_OVERLAP,
  FLAW_LATE
};

struct check_result {
  enum flaw flaw;
  int64_t at;             /* the entry of the schedule that has the flaw */
  int64_t tardy, on_time; /* if there is none */
};

/*@ // Entry k runs job[k] on machine[k] from start[k].
    predicate timetable(int64_t *p, int64_t *d, integer m,
                        int32_t *job, int32_t *machine, int64_t *start, integer c) =
      (\forall integer k; 0 <= k < c ==>
         1 <= machine[k] <= m && 0 <= start[k] && start[k] + p[job[k]] <= d[job[k]]) &&
      (\forall integer k, l; 0 <= k < l < c ==> machine[k] <= machine[l] &&
         (machine[k] == machine[l] ==> start[k] + p[job[k]] <= start[l]));

    logic integer listed_total(int64_t *w, int32_t *job, integer c) =
      c <= 0 ? 0 : listed_total(w, job, c - 1) + w[job[c - 1]];
*/

/*@ predicate readable_schedule(ontime_schedule s) =
      \valid_read(s.job + (0 .. s.count - 1)) && \valid_read(s.machine + (0 .. s.count - 1)) &&
      \valid_read(s.start + (0 .. s.count - 1));

    // The jobs that s lists are different, do not overlap, and end by their due dates.
    predicate valid_schedule(struct jobs in, ontime_schedule s) =
      distinct(s.job, s.count, in.count) &&
      timetable(in.length, in.due, in.machines, s.job, s.machine, s.start, s.count);

    // The weight of the jobs that s does not list.
    logic integer cost(struct jobs in, ontime_schedule s) =
      total(in.weight, in.count) - listed_total(in.weight, s.job, s.count);
*/

/* The entries are the jobs that are claimed to be on time, by machine and then by start. A
   schedule with no entry needs no workspace. */
/*@ requires sizes: 0 <= in.count <= MAX_JOBS && 1 <= in.machines && 0 <= s.count;
    requires readable: readable_jobs(in) && readable_schedule(s);
    requires workspace: s.count > 0 ==> \valid(seen + (0 .. in.count - 1)) &&
      \separated(seen + (0 .. in.count - 1), s.job + (0 .. s.count - 1));
    terminates \true;
    assigns seen[0 .. in.count - 1];
    ensures valid: \result.flaw == FLAW_NONE ==> within_limits(in) && valid_schedule(in, s);
    ensures value: \result.flaw == FLAW_NONE ==>
      \result.tardy == cost(in, s) && \result.on_time == listed_total(in.weight, s.job, s.count);
    ensures runs: \result.flaw == FLAW_NONE ==> costs_at_most(in, \result.tardy);
    ensures accepts: within_limits(in) && valid_schedule(in, s) ==> \result.flaw == FLAW_NONE;
*/
struct check_result check_schedule(struct jobs in, ontime_schedule s, uint8_t *seen);

#endif
