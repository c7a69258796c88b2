/* Lists of undominated states, for one machine and any weights. Nothing here knows of jobs: a list
   only has to keep, for each way to come so far, a state that is as good. */
#ifndef PROVED_LISTS_FRONTIER_H
#define PROVED_LISTS_FRONTIER_H
#include "spec/poll.h"
#include "spec/selection.h"

/* The memory of all lists. State i is done by time[i], gains gain[i], and has lost loss[i] against a
   bound (proved/lists/stage.h). Time and gain rise along a list. */
struct states {
  uint64_t *time, *gain;
  uint32_t *loss;
  int64_t count;
};

/* The states from `first` up to `end`. */
struct list {
  int64_t first, end;
};

/* One way to go on from a state. */
struct choice {
  uint64_t length, weight, loss;
};

/* Each state waits for `release` and makes one of two choices. It is kept if it is then done by
   `deadline`, and has lost at most `allowance`. */
struct step {
  struct choice tardy, taken;
  uint64_t release, deadline, allowance;
};

/* clang-format off */
#define STATES(s) (s).time[0 .. (s).count - 1], (s).gain[0 .. (s).count - 1], (s).loss[0 .. (s).count - 1]
/* clang-format on */

/*@ predicate valid_states(struct states s) =
      0 <= s.count <= MAX_TOTAL / 2 && \valid(s.time + (0 .. s.count - 1)) && \valid(s.loss + (0 .. s.count - 1)) &&
      \valid(s.gain + (0 .. s.count - 1)) && \separated(s.time + (0 .. s.count - 1), s.gain + (0 .. s.count - 1));

    predicate stored(struct states s, struct list a) = 0 <= a.first <= a.end <= s.count;

    predicate disjoint(integer first, integer end, struct list b) = end <= b.first || b.end <= first;

    predicate as_good(struct states s, integer i, integer time, integer gain, integer loss) =
      s.time[i] <= time && gain <= s.gain[i] && s.loss[i] <= loss;

    predicate dominated(struct states s, integer first, integer end, integer time, integer gain, integer loss) =
      \exists integer i; first <= i < end && as_good(s, i, time, gain, loss);

    predicate small_choice(struct choice c) = c.length <= MAX_TOTAL && c.weight <= MAX_TOTAL && c.loss <= MAX_TOTAL;

    predicate small_step(struct step step) = small_choice(step.tardy) && small_choice(step.taken) &&
      step.release <= MAX_TOTAL && step.deadline <= MAX_TOTAL && step.allowance <= 0xffffffff;

    // The choice leads from (t, g, l) to (t2, g2, l2), within the step's limits.
    predicate leads(struct step step, struct choice c, integer t, integer g, integer l, integer t2, integer g2, integer l2) =
      step.release <= t && t2 == t + c.length <= step.deadline &&
      g <= MAX_TOTAL && g2 == g + c.weight && l + c.loss <= l2 <= step.allowance;
*/

/* Writes the list that follows from a step into `room`, and returns its end; or -1 if it does not
   fit there or the budget ran out. */
/*@ requires valid: valid_states(s) && stored(s, list) && stored(s, room) && small_step(step);
    requires apart: disjoint(list.first, list.end, room);
    terminates \true;
    assigns STATES(s);
    ensures range: \result == -1 || room.first <= \result <= room.end;
    ensures complete: 0 <= \result ==> \forall integer t, g, l, t2, g2, l2;
      dominated{Pre}(s, list.first, list.end, t, g, l) ==>
      leads(step, step.tardy, t, g, l, t2, g2, l2) || leads(step, step.taken, t, g, l, t2, g2, l2) ==>
      dominated(s, room.first, \result, t2, g2, l2);
    ensures others: 0 <= \result ==> \forall integer first, end, t, g, l; dominated{Pre}(s, first, end, t, g, l) ==>
      0 <= first && end <= s.count && disjoint(first, end, room) ==> dominated(s, first, end, t, g, l);
*/
int64_t frontier_step(struct states s, struct list list, struct step step, struct list room,
                      struct budget *budget);

/* Prices, and their products with times and gains, stay within this. */
#define PRICE_LIMIT 0x1000000000000000

/*@ // What a state's time costs, less what it gains.
    logic integer net_cost(integer price, integer scale, integer t, integer g) = price * t - scale * g;
*/

struct pruned {
  int64_t end, least;
};

/* Keeps the states whose net cost is at most `most`, or all if that is PRICE_LIMIT, and finds the
   least. The end is -1 if a gain is too large. */
/*@ requires valid: valid_states(s) && stored(s, list) && 0 <= price && 1 <= scale;
    terminates \true;
    assigns STATES(s);
    ensures range: \result.end == -1 || list.first <= \result.end <= list.end;
    ensures small: -PRICE_LIMIT <= \result.least <= PRICE_LIMIT;
    ensures kept: 0 <= \result.end ==> \forall integer t, g, l; dominated{Pre}(s, list.first, list.end, t, g, l) ==>
      \result.least <= net_cost(price, scale, t, g) &&
      (net_cost(price, scale, t, g) <= most || PRICE_LIMIT <= most ==> dominated(s, list.first, \result.end, t, g, l));
    ensures others: 0 <= \result.end ==> \forall integer first, end, t, g, l; dominated{Pre}(s, first, end, t, g, l) ==>
      0 <= first && end <= s.count && disjoint(first, end, list) ==> dominated(s, first, end, t, g, l);
*/
struct pruned frontier_prune(struct states s, struct list list, int64_t price, int64_t scale,
                             int64_t most);

/* A state of each of two lists, and what they gain together. */
struct meeting {
  int64_t forward, backward, gain;
};

/* The pair that gains the most within `width`. With no such pair the states are -1. The gain is -1
   if a list does not rise. */
/*@ requires valid: valid_states(s) && stored(s, forward) && stored(s, backward);
    terminates \true;
    assigns \nothing;
    ensures best: 0 <= \result.gain ==> \forall integer t, g, l, t2, g2, l2;
      dominated(s, forward.first, forward.end, t, g, l) ==> dominated(s, backward.first, backward.end, t2, g2, l2) ==>
      t + t2 <= width ==> g + g2 <= \result.gain;
*/
struct meeting frontier_meet(struct states s, struct list forward, struct list backward,
                             uint64_t width);

#endif
