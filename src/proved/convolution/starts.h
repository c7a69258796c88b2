#ifndef PROVED_CONVOLUTION_STARTS_H
#define PROVED_CONVOLUTION_STARTS_H
#include "proved/convolution/recurrence.h"
#include "proved/convolution/running_time.h"

struct start_space {
  int64_t size;                   /* the total length plus the number of jobs */
  int64_t *table, *skew, *joined; /* `size` entries each */
  struct grid_space grid;
};

/* What joining two tables writes, for `assigns` clauses. */
/* clang-format off */
#define JOIN_SPACE(w)                                                                              \
  (w).skew[0 .. (w).size - 1], (w).joined[0 .. (w).size - 1], GRID_SPACE((w).grid, (w).size)
/* clang-format on */

/*@ predicate table_room(struct start_space w, int64_t *table, integer n) =
      \valid(table + (0 .. n - 1)) && apart_from_grid(w.grid, w.size, table, n) &&
      \separated(table + (0 .. n - 1), w.skew + (0 .. w.size - 1), w.joined + (0 .. w.size - 1));

    predicate start_room(struct start_space w) =
      w.size <= HORIZON && grid_room(w.grid, w.size) && table_room(w, w.table, w.size) &&
      \valid(w.skew + (0 .. w.size - 1)) && \valid(w.joined + (0 .. w.size - 1)) &&
      apart_from_grid(w.grid, w.size, w.skew, w.size) && apart_from_grid(w.grid, w.size, w.joined, w.size);

    // Neither `machine` nor the n entries of v overlap the workspace, or each other.
    predicate apart_from_starts(struct start_space w, int32_t *machine, integer jobs, uint64_t *v, integer n) =
      \separated(machine + (0 .. jobs - 1), v + (0 .. n - 1),
                 w.table + (0 .. w.size - 1), w.skew + (0 .. w.size - 1), w.joined + (0 .. w.size - 1),
                 w.grid.ranks + (0 .. GRID_RANKS(w.size) - 1), w.grid.corners + (0 .. GRID_POSITIONS(w.size) - 1),
                 w.grid.digits + (0 .. GRID_DIGITS(w.size) - 1));
*/

/* L for the jobs lo .. hi - 1. The tables of its halves are made side by side, in its place. */
/*@ requires jobs: marked(job, n, w.size) && 0 <= lo < hi <= n;
    requires room: start_room(w) && table_room(w, table, volume(job, lo, hi) + hi - lo);
    terminates \true;
    decreases hi - lo;
    assigns table[0 .. volume(job, lo, hi) + hi - lo - 1], JOIN_SPACE(w), steps;
    ensures table: \result ==> latest_table(job, lo, hi, table);
    ensures answers: !\result ==> budget_runs_out;
    ensures time: !budget_runs_out ==> SPENT < starts_steps(volume(job, lo, hi) + hi - lo, hi - lo, w.size);
*/
bool latest_starts(struct marks job, int64_t lo, int64_t hi, int64_t *table, struct start_space w,
                   struct budget *budget) /*@ ghost (int64_t n) */;

/* A part of the jobs to be scheduled: some of lo .. hi - 1, with this volume, from this start. */
struct part {
  int64_t lo, hi, start, volume;
};

/* Puts such jobs on machine 1. If the budget runs out, it has chosen only some of them. */
/*@ requires jobs: marked(job, n, w.size) && 0 <= part.lo < part.hi <= n;
    requires room: start_room(w) && \valid(machine + (0 .. n - 1));
    requires apart: apart_from_starts(w, machine, n, job.before, n + 1) &&
      apart_from_starts(w, machine, n, job.due, n);
    requires times: 0 <= part.start && 0 <= part.volume && part.start + part.volume <= HORIZON;
    terminates \true;
    decreases part.hi - part.lo;
    assigns machine[0 .. n - 1], w.table[0 .. w.size - 1], JOIN_SPACE(w), steps;
*/
void select_jobs(struct marks job, struct part part, int32_t *machine, struct start_space w,
                 struct budget *budget) /*@ ghost (int64_t n) */;

#endif
