/* One step of the binary search: can at least this volume be on time? */
#ifndef PROVED_PMAX_DECIDE_H
#define PROVED_PMAX_DECIDE_H
#include "proved/pmax/join.h"

/* What all the steps share. No dummy comes before the split, so that includes the first table. */
struct pmax_search {
  struct padded jobs; /* with no dummies */
  struct split split;
  struct groups groups;
  int32_t *first, *last;       /* the two tables */
  int64_t first_cap, last_cap; /* the last entry that each has room for */
  int64_t most_jobs;           /* that the groups have room for */
};

enum { PMAX_NO = -1, PMAX_STOPPED = -2 };

/*@ predicate is_search(struct pmax_search w) =
      is_padded(w.jobs) && is_split(w.jobs.p, w.jobs.d, w.jobs.count, w.jobs.pmax, w.split) &&
      w.jobs.n <= w.most_jobs <= MAX_PADDED &&
      w.most_jobs == most_padded(w.jobs.count, w.jobs.pmax, horizon(w.jobs)) &&
      valid_groups(w.groups, w.most_jobs, w.jobs.pmax) &&
      0 <= w.first_cap == \min(w.split.width + w.split.middle, w.jobs.d[w.split.index - 1]) &&
      0 <= w.last_cap == \min(w.split.width, horizon(w.jobs)) &&
      \valid(w.first + (0 .. w.first_cap)) && \valid(w.last + (0 .. w.last_cap)) &&
      w.last == w.first + w.first_cap + 1;

    predicate has_first_table(struct pmax_search w) =
      first_table(w.jobs.p, w.jobs.d, w.split.index, w.first_cap, w.first);

    // No two of the arrays that the search writes overlap, and none overlaps v, an array of the jobs.
    predicate apart_from_search(struct pmax_search w, int64_t *v) =
      \separated(v + (0 .. w.jobs.count - 1), w.groups.member + (0 .. w.most_jobs - 1),
                 w.groups.end + (0 .. w.jobs.pmax), w.first + (0 .. w.first_cap + w.last_cap + 1));

    // The search lies within the workspace.
    predicate divides(struct pmax_search w, struct workspace all) =
      w.groups.member == all.u32 && w.most_jobs <= all.size.u32 &&
      w.groups.end == all.u64 && w.jobs.pmax < all.size.u64 &&
      w.first == all.i32 && w.first_cap + w.last_cap + 2 <= all.size.i32;
*/

/* Finds the split, and divides the workspace up. Writes no memory. */
/*@ requires jobs: short_jobs(in.length, in.due, in.count, pmax);
    requires memory: valid_workspace(all);
    requires room: pmax_has_room(in.count, pmax, in.due[in.count - 1], all.size);
    terminates \true;
    assigns steps;
    ensures same: \result.jobs.p == in.length && \result.jobs.d == in.due &&
      \result.jobs.count == in.count;
    ensures search: is_search(\result);
    ensures inside: divides(\result, all);
    ensures sizes: \result.jobs.n == in.count && \result.jobs.pmax == pmax;
    ensures first_cap: \result.first_cap <= most_first_cap(pmax, in.due[in.count - 1]);
    ensures last_cap: \result.last_cap == most_last_cap(pmax, in.due[in.count - 1]);
    ensures time: SPENT <= 2 * in.count;
*/
struct pmax_search pmax_plan(struct jobs in, int64_t pmax, struct workspace all);

/* If the answer is yes, the volume that the jobs after the split drop, dummies included. */
/*@ requires search: is_search(w) && has_first_table(w);
    requires apart: apart_from_search(w, w.jobs.p) && apart_from_search(w, w.jobs.d);
    requires volume: w.split.base <= volume <= horizon(w.jobs);
    terminates \true;
    assigns w.groups.member[0 .. w.most_jobs - 1], w.groups.end[0 .. w.jobs.pmax],
      w.last[0 .. w.last_cap], steps;
    ensures kept: has_first_table(w);
    ensures yes: 0 <= \result ==> reaches(w.jobs.p, w.jobs.d, w.jobs.count, volume);
    ensures no: \result == PMAX_NO ==> !reaches(w.jobs.p, w.jobs.d, w.jobs.count, volume);
    ensures answers: \result < PMAX_NO ==> \result == PMAX_STOPPED && budget_runs_out;
    ensures time: SPENT < round_steps(w.most_jobs, w.jobs.pmax, w.last_cap);
*/
int64_t pmax_decide(struct pmax_search w, int64_t volume, struct budget *budget);

#endif
