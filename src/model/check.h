/* The checker. It reads the caller's own jobs, and shares no state with any solver. */
#ifndef MODEL_CHECK_H
#define MODEL_CHECK_H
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
  int64_t at;    /* the entry of the schedule that has the flaw */
  int64_t tardy; /* if there is none */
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

/* The entries are the jobs that are claimed to be on time, by machine and then by start. A
   schedule with no entry needs no workspace. */
/*@ requires 0 <= n <= MAX_JOBS && 1 <= m && 0 <= c;
    requires readable(p, d, n) && \valid_read(w + (0 .. n - 1));
    requires \valid_read(job + (0 .. c - 1)) && \valid_read(machine + (0 .. c - 1));
    requires \valid_read(start + (0 .. c - 1));
    requires c > 0 ==> \valid(seen + (0 .. n - 1));
    requires \separated(seen + (0 .. n - 1), job + (0 .. c - 1));
    terminates \true;
    assigns seen[0 .. n - 1];
    ensures valid: \result.flaw == FLAW_NONE ==>
      distinct(job, c, n) && timetable(p, d, m, job, machine, start, c);
    ensures value: \result.flaw == FLAW_NONE ==> \result.tardy == total(w, n) - listed_total(w, job, c);
    ensures runs: \result.flaw == FLAW_NONE ==> achievable(p, d, w, n, m, \result.tardy);
    ensures optimal: \result.flaw == FLAW_NONE && unavoidable(p, d, w, n, m, \result.tardy) ==>
      min_tardy(p, d, w, n, m, \result.tardy);
*/
struct check_result check_schedule(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n,
                                   int64_t m, const int32_t *job, const int32_t *machine,
                                   const int64_t *start, int64_t c, uint8_t *seen);

#endif
