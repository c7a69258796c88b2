/* Lawler and Moore's program on two lists of states, one from each end of the jobs. The later one
   runs in reversed time. The one that has cost less takes the next stage, until they meet. That
   takes O(min(2^(c/2), cH) + n) for c jobs in the core and a horizon H. */
#ifndef PROVED_LISTS_LISTS_H
#define PROVED_LISTS_LISTS_H
#include "proved/lists/state_bound.h"

/* The forward list took the jobs before `middle`. */
struct list_split {
  struct meeting best;
  int64_t middle;
};

/*@ // No two arrays of the states overlap, and none overlaps v.
    predicate apart_from_states(struct states m, int64_t *v, integer n) =
      \separated(v + (0 .. n - 1), m.time + (0 .. m.count - 1), m.gain + (0 .. m.count - 1),
                 m.loss + (0 .. m.count - 1));
*/

/* No promising selection gains more than best.gain. That is -1 if a list needs more than a third of the
   states, or the budget ran out. */
/*@ requires valid: valid_segment(s) && valid_levels(v, s.jobs.count) && valid_states(m);
    requires jobs_apart: \let n = s.jobs.count; apart_from_states(m, s.jobs.length, n) &&
      apart_from_states(m, s.jobs.due, n) && apart_from_states(m, s.jobs.weight, n);
    requires margins_apart: \separated(s.margin + (0 .. s.jobs.count - 1), m.time + (0 .. m.count - 1),
      m.gain + (0 .. m.count - 1), m.loss + (0 .. m.count - 1));
    requires levels_apart: 0 < v.scale ==>
      apart_from_states(m, v.price, s.jobs.count + 1) && apart_from_states(m, v.level, s.jobs.count + 1);
    terminates \true;
    assigns STATES(m);
    ensures bound: 0 <= \result.best.gain ==>
      \forall \list<integer> x; promising(s, v, x) ==> gain(s.jobs.weight, x, s.jobs.count) <= \result.best.gain;
*/
struct list_split lists_split(struct segment s, struct levels v, struct states m,
                              struct budget *budget);

/* A split as numbers, at these places: its middle, the forward state's time, and the gain and the
   loss of each state. */
enum { AT_MIDDLE, AT_TIME, AT_GAINS, AT_LOSSES = AT_GAINS + 2, SPLIT_SIZE = AT_LOSSES + 2 };

/* Writes nothing if the lists did not meet. */
/*@ requires valid: valid_states(s) && \valid(out + (0 .. SPLIT_SIZE - 1));
    requires apart: \separated(out + (0 .. SPLIT_SIZE - 1), s.loss + (0 .. s.count - 1));
    terminates \true;
    assigns out[0 .. SPLIT_SIZE - 1];
*/
void describe_split(struct states s, struct list_split split, uint64_t *out);

#endif
