/* Lists of undominated states, for one machine and any weights. */
#ifndef SOLVE_SPARSE_FRONTIER_H
#define SOLVE_SPARSE_FRONTIER_H
#include "spec/poll.h"
#include "spec/selection.h"

/* Some of the jobs so far are done by `time`, and gain `gain`. Both rise along a list. */
struct state {
  uint64_t time, gain;
};

/* A job that may run from `release` to `deadline`. Being free before `release` is of no use to it
   or to any later job. */
struct step {
  uint64_t release, length, deadline, weight;
};

/* Writes the list that follows from one more job, and returns its size, or -1 if the budget ran
   out. */
/*@ requires 0 < size <= MAX_TOTAL / 4 && \valid_read(list + (0 .. size - 1));
    requires \valid(out + (0 .. 2 * size - 1));
    terminates \true;
    assigns out[0 .. 2 * size - 1];
    ensures \result == -1 || 0 < \result <= 2 * size;
*/
int64_t frontier_add(const struct state *list, int64_t size, struct step job, struct state *out,
                     struct budget *budget);

/* Where two lists meet: the forward one ends at `time`. */
struct meeting {
  uint64_t time, forward_gain, backward_gain;
};

/* The pair of states, one from each list, that gains the most within `width`. It gains nothing if
   there is no such pair, and may not be the best if the budget ran out. */
/*@ requires 0 <= forward_size <= MAX_TOTAL / 4 && \valid_read(forward + (0 .. forward_size - 1));
    requires 0 <= backward_size <= MAX_TOTAL / 4 && \valid_read(backward + (0 .. backward_size - 1));
    terminates \true;
    assigns \nothing;
*/
struct meeting frontier_meet(const struct state *forward, int64_t forward_size,
                             const struct state *backward, int64_t backward_size, uint64_t width,
                             struct budget *budget);

/*@ // The latest time at which the last k jobs can start and all be done, on time, by `end`; or -1.
    logic integer latest_start(int64_t *p, int64_t *d, integer n, integer end, integer k) =
      k <= 0 ? end : \max(-1, \min(latest_start(p, d, n, end, k - 1), d[n - k]) - p[n - k]);
*/

/* Sets latest[j] to that time for the jobs from j on. */
/*@ requires readable(p, d, n) && ordered(p, d, n) && 0 <= end <= MAX_TOTAL;
    requires \valid(latest + (0 .. n));
    requires \separated(latest + (0 .. n), p + (0 .. n - 1));
    requires \separated(latest + (0 .. n), d + (0 .. n - 1));
    terminates \true;
    assigns latest[0 .. n];
    ensures \forall integer j; 0 <= j <= n ==> latest[j] == latest_start{Pre}(p, d, n, end, n - j);
*/
void frontier_latest(const int64_t *p, const int64_t *d, int64_t n, int64_t end, int64_t *latest);

#endif
