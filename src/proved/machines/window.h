/* Which vectors the dynamic program must keep. Those above the window belong to no balanced
   selection. Those below it are finished: all the jobs that are left can be on time after them. */
#ifndef PROVED_MACHINES_WINDOW_H
#define PROVED_MACHINES_WINDOW_H
#include "proved/base/capped.h"
#include "proved/machines/imbalance/balance.h"
#include "proved/machines/vectors.h"
#include "proved/model/bound/machines.h"
#include "proved/model/jobs.h"

/* The window before one job. */
struct machines_window {
  uint64_t width;          /* pmax squared, or MAX_TOTAL if that is less */
  uint64_t gain_bound;     /* no selection gains more */
  uint64_t rest;           /* the volume of the job and all after it */
  uint64_t finished_below; /* a vector of less volume is finished */
  int64_t cells; /* how many vectors it can hold (cells.h), or MAX_TOTAL if that is less */
};

/*@ predicate volume_problem(struct jobs in) = solvable(in) && in.weight == in.length;

    predicate attained(struct jobs in, integer v) =
      attainable(in.length, in.due, in.length, in.count, in.machines, v);

    logic integer volume_from(struct jobs in, integer j) = total(in.length, in.count) - total(in.length, j);

    predicate finishes(struct jobs in, integer j, integer below) =
      \forall \list<integer> x; partial(in.length, in.due, x, j, in.machines) ==> gain(in.length, x, j) < below ==>
        attained(in, gain(in.length, x, j) + volume_from(in, j));

    predicate is_lower_edge(struct jobs in, uint64_t *finished_below) =
      finished_below[in.count] > MAX_TOTAL && \forall integer j; 0 <= j <= in.count ==> finishes(in, j, finished_below[j]);

    // The volumes between the two edges of the window differ by at most (m + 1) width.
    predicate is_narrow(integer m, integer width, integer gain_bound, integer rest, integer finished_below) =
      gain_bound <= rest + finished_below + product(m, width);

    predicate is_near_edge(struct jobs in, uint64_t *finished_below, integer width, integer gain_bound) =
      \forall integer j; 0 <= j <= in.count ==>
        is_narrow(in.machines, width, gain_bound, volume_from(in, j), finished_below[j]);

    // No gain is lost by keeping to the selections that are balanced within that width.
    predicate is_wide(struct jobs in, integer width) =
      \forall \list<integer> x; feasible(in.length, in.due, x, in.count, in.machines) ==>
        \exists \list<integer> y; balanced(in.length, in.due, y, in.count, in.machines, width) &&
          gain(in.length, y, in.count) == gain(in.length, x, in.count);

    predicate is_window(struct jobs in, integer j, struct machines_window window) =
      window.width <= MAX_TOTAL && window.gain_bound <= MAX_TOTAL && window.rest == volume_from(in, j) <= MAX_TOTAL &&
      ceiling(in.length, in.due, in.length, in.count, in.machines, window.gain_bound) &&
      finishes(in, j, window.finished_below);

    predicate inside(uint64_t *v, integer m, struct machines_window window) =
      v[m - 1] <= v[0] + window.width &&
      (v[m - 1] <= window.width || v[m] + window.rest < window.gain_bound + window.width);

    // The selections that the dynamic program must not lose.
    predicate wanted(struct jobs in, \list<integer> x, integer width, integer best) =
      balanced(in.length, in.due, x, in.count, in.machines, width) && best < gain(in.length, x, in.count);
*/

/*@ ghost
  /@ requires jobs: volume_problem(in) && 0 <= j < in.count;
     terminates \true;
     assigns \nothing;
     ensures job: 0 <= in.length[j] && \valid_read(in.length + j);
     ensures rest: 0 <= volume_from(in, j + 1) == volume_from(in, j) - in.length[j];
  @/
  void rest_theorem(struct jobs in, int64_t j);

  /@ requires jobs: volume_problem(in) && 0 <= j <= in.count && reached(v, in.length, in.due, j, in.machines);
     terminates \true;
     assigns \nothing;
     ensures bounded: v[in.machines] <= MAX_TOTAL;
  @/
  void volume_theorem(struct jobs in, int64_t j, const uint64_t *v);

  /@ requires jobs: volume_problem(in) && 0 <= j <= in.count && is_window(in, j, window);
     terminates \true;
     assigns \nothing;
     ensures kept: \forall \list<integer> x, integer best; wanted(in, x, window.width, best) ==>
       describes(v, in.length, x, j, in.machines) ==> best < v[in.machines] + window.rest && inside(v, in.machines, window);
     ensures finished: reached(v, in.length, in.due, j, in.machines) ==> v[in.machines] < window.finished_below ==>
       attained(in, v[in.machines] + window.rest);
  @/
  void machines_window_theorem(struct jobs in, int64_t j, struct machines_window window, const uint64_t *v);
*/

/* Works out `finished_below` for each job, and for the end, where every vector is finished. */
/*@ requires jobs: volume_problem(in) && \valid(finished_below + (0 .. in.count));
    requires window: lengths_up_to(in.length, in.count, width) && gain_bound <= MAX_TOTAL &&
      within_due_dates(in.length, in.due, in.count, in.machines, gain_bound);
    terminates \true;
    assigns finished_below[0 .. in.count], steps;
    ensures edge: is_lower_edge(in, finished_below);
    ensures narrow: is_near_edge(in, finished_below, width, gain_bound);
    ensures time: SPENT <= in.count;
*/
void machines_lower_edge(struct jobs in, uint64_t *finished_below)
    /*@ ghost (uint64_t width, uint64_t gain_bound) */;

/*@ requires jobs: volume_problem(in) && lengths_up_to(in.length, in.count, pmax) && pmax <= MAX_TOTAL;
    terminates \true;
    assigns \nothing;
    ensures narrow: \result == \min(product(pmax, pmax), MAX_TOTAL);
    ensures wide: is_wide(in, \result) && lengths_up_to(in.length, in.count, \result);
*/
uint64_t machines_width(int64_t pmax) /*@ ghost (struct jobs in) */;

#endif
