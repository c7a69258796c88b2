/* A step takes time linear in the list. Nemhauser and Ullmann, "Discrete dynamic programming and
   capital allocation". Two lists meet as in Horowitz and Sahni, "Computing partitions with
   applications to the knapsack problem".

   Proved: after a step, a list has a state that is as good as each way to take that step. Pruning
   drops only states past the limit. Where two lists meet, no pair of states gains more than the
   result. */
#include "proved/lists/frontier.h"

/* A state takes about 6 ns, measured on Pisinger's classes. */
enum { STATES_PER_POLL = 1 << 14, WORK_PER_STATE = 6 };

struct state {
  uint64_t time, gain, loss;
};

/* A list that is being written. Its last state is held back, since the next may join it. A time of
   UINT64_MAX says that there is none yet. */
struct writer {
  int64_t end;
  struct state last;
};

/*@ predicate unchanged_outside{A, B}(struct states s, integer first, integer end) =
      \forall integer i; 0 <= i < s.count ==> i < first || end <= i ==> \at(s.time[i], A) == \at(s.time[i], B) &&
        \at(s.gain[i], A) == \at(s.gain[i], B) && \at(s.loss[i], A) == \at(s.loss[i], B);

    predicate unchanged{A, B}(struct states s, integer i) = \at(s.time[i], A) == \at(s.time[i], B) &&
      \at(s.gain[i], A) == \at(s.gain[i], B) && \at(s.loss[i], A) == \at(s.loss[i], B);

    predicate held(struct states s, integer first, struct writer w, integer t, integer g, integer l) =
      dominated(s, first, w.end, t, g, l) || (w.last.time <= t && g <= w.last.gain && w.last.loss <= l);

    // Whatever the choice makes of a state that is no better than (t, g, l) is held.
    predicate followed(struct states s, integer first, struct writer w, struct step step, struct choice c,
                       integer t, integer g, integer l) =
      \max(t, step.release) + c.length <= step.deadline && l + c.loss <= step.allowance ==>
        held(s, first, w, \max(t, step.release) + c.length, \min(g, MAX_TOTAL) + c.weight, l + c.loss);
*/

/*@ assigns \nothing;
    ensures \result == \max(a, b);
*/
static inline uint64_t greater(uint64_t a, uint64_t b)
{
  return a > b ? a : b;
}

/*@ assigns \nothing;
    ensures \result == \min(a, b);
*/
static inline uint64_t lesser(uint64_t a, uint64_t b)
{
  return a < b ? a : b;
}

/*@ ghost
  /@ assigns \nothing;
     ensures \forall integer t, g, l, t2, g2, l2; dominated(s, first, end, t, g, l) ==>
       t <= t2 && g2 <= g && l <= l2 ==> dominated(s, first, end, t2, g2, l2);
  @/
  static void worse_is_dominated(struct states s, int64_t first, int64_t end)
  {
    /@ assert \forall integer i, t, g, l; first <= i < end ==> s.time[i] <= t && g <= s.gain[i] && s.loss[i] <= l ==>
         as_good(s, i, t, g, l) && dominated(s, first, end, t, g, l); @/
  }
*/

/*@ requires valid_states(s) && 0 <= end < s.count && state.loss <= 0xffffffff;
    assigns STATES(s);
    ensures added: first <= end ==> dominated(s, first, end + 1, state.time, state.gain, state.loss);
    ensures kept: \forall integer t, g, l; dominated{Pre}(s, first, end, t, g, l) ==> 0 <= first ==> dominated(s, first, end + 1, t, g, l);
    ensures others: unchanged_outside{Pre, Post}(s, end, end + 1);
*/
static inline void push(struct states s, int64_t end,
                        struct state state) /*@ ghost (int64_t first) */
{
  s.time[end] = state.time;
  s.gain[end] = state.gain;
  s.loss[end] = (uint32_t)state.loss;
  //@ assert added: as_good(s, end, state.time, state.gain, state.loss);
  //@ assert others: unchanged_outside{Pre, Here}(s, end, end + 1);
  //@ assert kept: \forall integer i, t, g, l; as_good{Pre}(s, i, t, g, l) ==> 0 <= i < end ==> as_good(s, i, t, g, l);
}

/* Appends a state that is no earlier than the last. If one of the two dominates the other in time
   and gain, it stands for both, with the smaller loss. */
/*@ requires valid_states(s) && 0 <= first <= w.end < s.count && w.last.loss <= 0xffffffff && next.loss <= 0xffffffff;
    assigns STATES(s);
    ensures range: w.end <= \result.end <= w.end + 1 && \result.last.loss <= 0xffffffff;
    ensures added: held(s, first, \result, next.time, next.gain, next.loss);
    ensures kept: \forall integer t, g, l; held{Pre}(s, first, w, t, g, l) ==> held(s, first, \result, t, g, l);
    ensures others: unchanged_outside{Pre, Post}(s, first, w.end + 1);
*/
static inline struct writer append(struct states s, struct writer w,
                                   struct state next) /*@ ghost (int64_t first) */
{
  if (next.gain <= w.last.gain || next.time <= w.last.time)
    return (struct writer){.end = w.end,
                           .last = {.time = lesser(next.time, w.last.time),
                                    .gain = greater(next.gain, w.last.gain),
                                    .loss = lesser(next.loss, w.last.loss)}};
  push(s, w.end, w.last) /*@ ghost (first) */;
  //@ ghost worse_is_dominated(s, first, w.end + 1);
  return (struct writer){.end = w.end + 1, .last = next};
}

/* When state i ends by a choice; or UINT64_MAX if it is past the list's end. */
/*@ requires valid_states(s) && 0 <= i && end <= s.count && small_step(step) && length <= MAX_TOTAL;
    assigns \nothing;
    ensures i < end && \max(s.time[i], step.release) + length <= step.deadline ==>
      \result == \max(s.time[i], step.release) + length;
*/
static inline uint64_t end_of(struct states s, int64_t i, int64_t end, struct step step,
                              uint64_t length)
{
  return i < end ? greater(s.time[i], step.release) + length : UINT64_MAX;
}

/* Appends what a choice makes of state i, which then ends at `time`, unless that passes a limit. */
/*@ requires valid_states(s) && 0 <= first <= w.end < s.count && w.last.loss <= 0xffffffff && 0 <= i < s.count;
    requires small_step(step) && small_choice(c);
    requires \max(s.time[i], step.release) + c.length <= step.deadline ==> time == \max(s.time[i], step.release) + c.length;
    assigns STATES(s);
    ensures range: w.end <= \result.end <= w.end + 1 && \result.last.loss <= 0xffffffff;
    ensures added: followed(s, first, \result, step, c, \old(s.time[i]), \old(s.gain[i]), \old(s.loss[i]));
    ensures kept: \forall struct choice other, integer t, g, l;
      followed{Pre}(s, first, w, step, other, t, g, l) ==> followed(s, first, \result, step, other, t, g, l);
    ensures others: unchanged_outside{Pre, Post}(s, first, w.end + 1);
*/
static inline struct writer follow(struct states s, struct writer w, struct step step,
                                   struct choice c, int64_t i,
                                   uint64_t time) /*@ ghost (int64_t first) */
{
  uint64_t loss = s.loss[i] + c.loss;
  if (loss > step.allowance || time > step.deadline)
    return w;
  return append(s, w,
                (struct state){.time = time,
                               .gain = lesser(s.gain[i], MAX_TOTAL) + c.weight,
                               .loss = loss}) /*@ ghost (first) */;
}

/*@ // The states from `from` up to `to`, as they were at A, have made that choice.
    predicate all_followed{A, B}(struct states s, integer first, struct writer w, struct step step, struct choice c,
                                 integer from, integer to) =
      \forall integer i; from <= i < to ==>
        followed{B}(s, first, w, step, c, \at(s.time[i], A), \at(s.gain[i], A), \at(s.loss[i], A));
*/

/* The end is -1 if the room is too small, or the budget ran out. */
/*@ requires valid_states(s) && stored(s, list) && stored(s, room) && small_step(step);
    requires disjoint(list.first, list.end, room) && room.first < room.end;
    assigns STATES(s);
    ensures range: \result.end == -1 || (room.first <= \result.end < room.end && \result.last.loss <= 0xffffffff);
    ensures tardy: 0 <= \result.end ==> all_followed{Pre, Post}(s, room.first, \result, step, step.tardy, list.first, list.end);
    ensures taken: 0 <= \result.end ==> all_followed{Pre, Post}(s, room.first, \result, step, step.taken, list.first, list.end);
    ensures others: unchanged_outside{Pre, Post}(s, room.first, room.end);
*/
static struct writer merge(struct states s, struct list list, struct step step, struct list room,
                           struct budget *budget)
{
  struct writer w = {.end = room.first,
                     .last = {.time = UINT64_MAX, .gain = 0, .loss = 0xffffffff}};
  int64_t a = list.first, b = list.first;
  /*@ loop invariant range: list.first <= a <= list.end && list.first <= b <= list.end &&
        room.first <= w.end < room.end && w.last.loss <= 0xffffffff;
      loop invariant tardy: all_followed{Pre, Here}(s, room.first, w, step, step.tardy, list.first, a);
      loop invariant taken: all_followed{Pre, Here}(s, room.first, w, step, step.taken, list.first, b);
      loop invariant others: unchanged_outside{Pre, Here}(s, room.first, room.end);
      loop assigns a, b, w, STATES(s);
      loop variant 2 * list.end - a - b;
  */
  while (a < list.end || b < list.end) {
    uint64_t if_tardy = end_of(s, a, list.end, step, step.tardy.length);
    uint64_t if_taken = end_of(s, b, list.end, step, step.taken.length);
    bool stopped = false;
    if (b == list.end || (a < list.end && if_tardy <= if_taken)) {
      //@ assert unchanged{Pre, Here}(s, a);
      w = follow(s, w, step, step.tardy, a, if_tardy) /*@ ghost (room.first) */;
      a++;
      stopped = (a - list.first) % STATES_PER_POLL == 0 &&
                budget_spent(budget, WORK_PER_STATE * STATES_PER_POLL);
    } else {
      //@ assert unchanged{Pre, Here}(s, b);
      w = follow(s, w, step, step.taken, b, if_taken) /*@ ghost (room.first) */;
      b++;
    }
    //@ assert others: unchanged_outside{Pre, Here}(s, room.first, room.end);
    if (stopped || w.end == room.end)
      return (struct writer){.end = -1, .last = w.last};
  }
  return w;
}

/* Writes the last state, and returns the list's end. */
/*@ requires valid_states(s) && 0 <= first <= w.end < s.count && w.last.loss <= 0xffffffff;
    assigns STATES(s);
    ensures range: w.end <= \result <= w.end + 1;
    ensures all: \forall integer t, g, l; held{Pre}(s, first, w, t, g, l) ==> t <= MAX_TOTAL ==> dominated(s, first, \result, t, g, l);
    ensures others: unchanged_outside{Pre, Post}(s, w.end, w.end + 1);
*/
static int64_t flush(struct states s, struct writer w) /*@ ghost (int64_t first) */
{
  if (w.last.time > MAX_TOTAL)
    return w.end;
  push(s, w.end, w.last) /*@ ghost (first) */;
  //@ ghost worse_is_dominated(s, first, w.end + 1);
  return w.end + 1;
}

int64_t frontier_step(struct states s, struct list list, struct step step, struct list room,
                      struct budget *budget)
{
  if (room.first == room.end ||
      budget_spent(budget, 32 + WORK_PER_STATE * ((list.end - list.first) % STATES_PER_POLL)))
    return -1;
  struct writer w = merge(s, list, step, room, budget);
  if (w.end < 0)
    return -1;
  //@ ghost worse_is_dominated(s, room.first, w.end);
  /*@ assert choice: \forall struct choice c, integer t0, g0, l0, t, g, l, t2, g2, l2;
        followed(s, room.first, w, step, c, t0, g0, l0) ==> leads(step, c, t, g, l, t2, g2, l2) ==>
        t0 <= t && g <= g0 && l0 <= l ==> held(s, room.first, w, t2, g2, l2); */
  /*@ assert follows: \forall integer i, t, g, l, t2, g2, l2; as_good{Pre}(s, i, t, g, l) ==> list.first <= i < list.end ==>
        leads(step, step.tardy, t, g, l, t2, g2, l2) || leads(step, step.taken, t, g, l, t2, g2, l2) ==>
        held(s, room.first, w, t2, g2, l2); */
  int64_t end = flush(s, w) /*@ ghost (room.first) */;
  /*@ assert others: \forall integer i, t, g, l; as_good{Pre}(s, i, t, g, l) ==>
        0 <= i < s.count && (i < room.first || room.end <= i) ==> as_good(s, i, t, g, l); */
  return end;
}

/*@ predicate small_product(integer a, integer b) = 0 <= a && 0 <= b && a * b <= PRICE_LIMIT;

    // Nothing that the state (t0, g0) dominates has a net cost below `cost`.
    predicate costs_from(integer price, integer scale, integer t0, integer g0, integer cost) =
      \forall integer t, g; t0 <= t && g <= g0 ==> cost <= net_cost(price, scale, t, g);
*/

/*@ requires 0 <= a;
    assigns \nothing;
    ensures \result <= PRICE_LIMIT && small_product(a, \result);
*/
static uint64_t largest_factor(int64_t a)
{
  return (uint64_t)(a == 0 ? PRICE_LIMIT : PRICE_LIMIT / a);
}

/*@ requires small_product(price, latest) && small_product(scale, richest);
    requires gain <= richest <= PRICE_LIMIT && latest <= PRICE_LIMIT;
    assigns \nothing;
    ensures -PRICE_LIMIT <= \result <= PRICE_LIMIT && costs_from(price, scale, time, gain, \result);
*/
static inline int64_t cost_of(int64_t price, int64_t scale, uint64_t time, uint64_t gain,
                              uint64_t latest) /*@ ghost (uint64_t richest) */
{
  int64_t t = (int64_t)lesser(time, latest);
  int64_t g = (int64_t)gain;
  //@ assert time: 0 <= price * t <= price * latest;
  //@ assert gain: 0 <= scale * g <= scale * richest;
  return price * t - scale * g;
}

struct pruned frontier_prune(struct states s, struct list list, int64_t price, int64_t scale,
                             int64_t most)
{
  uint64_t latest = largest_factor(price);
  uint64_t richest = largest_factor(scale);
  int64_t end = list.first;
  int64_t least = PRICE_LIMIT;
  /*@ loop invariant range: list.first <= end <= i <= list.end && -PRICE_LIMIT <= least <= PRICE_LIMIT;
      loop invariant kept: \forall integer k, t, g, l; as_good{Pre}(s, k, t, g, l) ==> list.first <= k < i ==>
        least <= net_cost(price, scale, t, g) &&
        (net_cost(price, scale, t, g) <= most || PRICE_LIMIT <= most ==> dominated(s, list.first, end, t, g, l));
      loop invariant others: unchanged_outside{Pre, Here}(s, list.first, i);
      loop assigns i, end, least, STATES(s);
      loop variant list.end - i;
  */
  for (int64_t i = list.first; i < list.end; i++) {
    //@ assert unchanged{Pre, Here}(s, i);
    uint64_t time = s.time[i];
    uint64_t gain = s.gain[i];
    uint64_t loss = s.loss[i];
    if (gain > richest)
      return (struct pruned){-1, 0};
    int64_t cost = cost_of(price, scale, time, gain, latest) /*@ ghost (richest) */;
    /*@ assert state: \forall integer k, t, g, l; as_good{Pre}(s, k, t, g, l) ==> k == i ==>
          time <= t && g <= gain && loss <= l && cost <= net_cost(price, scale, t, g); */
    least = cost < least ? cost : least;
    if (cost <= most) {
      push(s, end,
           (struct state){.time = time, .gain = gain, .loss = loss}) /*@ ghost (list.first) */;
      end++;
      //@ ghost worse_is_dominated(s, list.first, end);
      /*@ assert added: \forall integer k, t, g, l; as_good{Pre}(s, k, t, g, l) ==> k == i ==>
            dominated(s, list.first, end, t, g, l); */
    }
  }
  /*@ assert others: \forall integer i, t, g, l; as_good{Pre}(s, i, t, g, l) ==>
        0 <= i < s.count && (i < list.first || list.end <= i) ==> as_good(s, i, t, g, l); */
  return (struct pruned){end, least};
}

/*@ predicate rising(uint64_t *v, integer first, integer end) =
      \forall integer i, k; first <= i <= k < end ==> v[i] <= v[k] <= MAX_TOTAL;
*/

/*@ requires 0 <= first <= end && \valid_read(v + (first .. end - 1));
    assigns \nothing;
    ensures \result ==> rising(v, first, end);
*/
static bool rises(const uint64_t *v, int64_t first, int64_t end)
{
  /*@ loop invariant first <= i <= end && rising(v, first, i);
      loop assigns i;
      loop variant end - i;
  */
  for (int64_t i = first; i < end; i++)
    if (v[i] > MAX_TOTAL || (first < i && v[i - 1] > v[i]))
      return false;
  return true;
}

struct meeting frontier_meet(struct states s, struct list forward, struct list backward,
                             uint64_t width)
{
  struct meeting best = {.forward = -1, .backward = -1, .gain = -1};
  if (!rises(s.time, forward.first, forward.end) || !rises(s.time, backward.first, backward.end) ||
      !rises(s.gain, forward.first, forward.end) || !rises(s.gain, backward.first, backward.end))
    return best;
  int64_t i = forward.first;
  int64_t k = backward.end - 1;
  /*@ loop invariant range: forward.first <= i <= forward.end && backward.first - 1 <= k < backward.end;
      loop invariant best: \forall integer a, b; forward.first <= a < forward.end && backward.first <= b < backward.end ==>
        a < i || k < b ==> s.time[a] + s.time[b] <= width ==> s.gain[a] + s.gain[b] <= best.gain;
      loop assigns i, k, best;
      loop variant forward.end - i + k;
  */
  while (i < forward.end && k >= backward.first) {
    //@ assert small: s.time[i] <= MAX_TOTAL && s.time[k] <= MAX_TOTAL && s.gain[i] <= MAX_TOTAL && s.gain[k] <= MAX_TOTAL;
    //@ assert later: \forall integer a; i <= a < forward.end ==> s.time[i] <= s.time[a];
    //@ assert earlier: \forall integer b; backward.first <= b <= k ==> s.gain[b] <= s.gain[k];
    uint64_t time = s.time[i] + s.time[k];
    uint64_t gain = s.gain[i] + s.gain[k];
    //@ assert sums: time == s.time[i] + s.time[k] && gain == s.gain[i] + s.gain[k];
    if (time > width) {
      k--;
      continue;
    }
    if (gain > MAX_TOTAL)
      return (struct meeting){.forward = -1, .backward = -1, .gain = -1};
    if ((int64_t)gain > best.gain)
      best = (struct meeting){.forward = i, .backward = k, .gain = (int64_t)gain};
    i++;
  }
  return (struct meeting){
      .forward = best.forward, .backward = best.backward, .gain = best.gain < 0 ? 0 : best.gain};
}
