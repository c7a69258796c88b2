/* A step takes time linear in the list. Nemhauser and Ullmann, "Discrete dynamic programming and
   capital allocation". Two lists meet as in Horowitz and Sahni, "Computing partitions with
   applications to the knapsack problem". */
#include "solve/sparse/frontier.h"

enum { STATES_PER_POLL = 1 << 14, WORK_PER_STATE = 3 };

/*@ predicate unchanged_outside{A, B}(struct states s, integer first, integer end) =
      \forall integer i; 0 <= i < s.count ==> i < first || end <= i ==> \at(s.time[i], A) == \at(s.time[i], B) &&
        \at(s.gain[i], A) == \at(s.gain[i], B) && \at(s.loss[i], A) == \at(s.loss[i], B);

    predicate unchanged{A, B}(struct states s, integer i) = \at(s.time[i], A) == \at(s.time[i], B) &&
      \at(s.gain[i], A) == \at(s.gain[i], B) && \at(s.loss[i], A) == \at(s.loss[i], B);

    // Whatever the choice makes of a state that is no better than (t, g, l) is dominated.
    predicate followed(struct states s, integer first, integer end, struct step step, struct choice c,
                       integer t, integer g, integer l) =
      \max(t, step.release) + c.length <= step.deadline && l + c.loss <= step.allowance ==>
        dominated(s, first, end, \max(t, step.release) + c.length, \min(g, MAX_TOTAL) + c.weight, l + c.loss);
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

/*@ requires valid_states(s) && 0 <= i < s.count && loss <= 0xffffffff;
    assigns STATES(s);
    ensures written: s.time[i] == time && s.gain[i] == gain && s.loss[i] == loss;
    ensures others: unchanged_outside{Pre, Post}(s, i, i + 1);
*/
static inline void put(struct states s, int64_t i, uint64_t time, uint64_t gain, uint64_t loss)
{
  s.time[i] = time;
  s.gain[i] = gain;
  s.loss[i] = (uint32_t)loss;
}

/* Appends a state that is no earlier than the last. If one of the two dominates the other in time
   and gain, it stands for both, with the smaller loss. Returns the new end. */
/*@ requires valid_states(s) && 0 <= first <= end < s.count && loss <= 0xffffffff;
    assigns STATES(s);
    ensures range: end <= \result <= end + 1;
    ensures added: dominated(s, first, \result, time, gain, loss);
    ensures kept: \forall integer t, g, l; dominated{Pre}(s, first, end, t, g, l) ==> dominated(s, first, \result, t, g, l);
    ensures others: unchanged_outside{Pre, Post}(s, first, end + 1);
*/
static inline int64_t append(struct states s, int64_t first, int64_t end, uint64_t time,
                             uint64_t gain, uint64_t loss)
{
  int64_t last = end - 1;
  if (first < end && (gain <= s.gain[last] || time <= s.time[last]))
    put(s, last, lesser(time, s.time[last]), greater(gain, s.gain[last]),
        lesser(loss, s.loss[last]));
  else
    put(s, ++last, time, gain, loss);
  //@ assert added: as_good(s, last, time, gain, loss);
  /*@ assert kept: \forall integer i, t, g, l; as_good{Pre}(s, i, t, g, l) ==> first <= i < end ==>
        as_good(s, i, t, g, l); */
  return last + 1;
}

/* Appends what a choice makes of state i, unless that passes a limit. */
/*@ requires valid_states(s) && 0 <= first <= end < s.count && 0 <= i < s.count;
    requires step.allowance <= 0xffffffff && c.weight <= MAX_TOTAL;
    assigns STATES(s);
    ensures range: end <= \result <= end + 1;
    ensures added: followed(s, first, \result, step, c, \old(s.time[i]), \old(s.gain[i]), \old(s.loss[i]));
    ensures kept: \forall struct choice other, integer t, g, l;
      followed{Pre}(s, first, end, step, other, t, g, l) ==> followed(s, first, \result, step, other, t, g, l);
    ensures others: unchanged_outside{Pre, Post}(s, first, end + 1);
*/
static inline int64_t follow(struct states s, int64_t first, int64_t end, struct step step,
                             struct choice c, int64_t i)
{
  uint64_t start = greater(s.time[i], step.release), loss = s.loss[i];
  if (c.loss > step.allowance || loss > step.allowance - c.loss || c.length > step.deadline ||
      start > step.deadline - c.length)
    return end;
  return append(s, first, end, start + c.length, lesser(s.gain[i], MAX_TOTAL) + c.weight,
                loss + c.loss);
}

/* Whether state a ends no later by being tardy than state b by being taken. */
/*@ requires valid_states(s) && 0 <= a < s.count && 0 <= b < s.count;
    assigns \nothing;
*/
static inline bool ends_first(struct states s, struct step step, int64_t a, int64_t b)
{
  return greater(s.time[a], step.release) + step.tardy.length <=
         greater(s.time[b], step.release) + step.taken.length;
}

/*@ // The states from `from` up to `to`, as they were at A, have made that choice.
    predicate all_followed{A, B}(struct states s, integer first, integer end, struct step step, struct choice c,
                                 integer from, integer to) =
      \forall integer i; from <= i < to ==>
        followed{B}(s, first, end, step, c, \at(s.time[i], A), \at(s.gain[i], A), \at(s.loss[i], A));
*/

/*@ requires valid_states(s) && stored(s, list) && stored(s, room) && small_step(step);
    requires disjoint(list.first, list.end, room);
    assigns STATES(s);
    ensures range: \result == -1 || room.first <= \result <= room.end;
    ensures tardy: 0 <= \result ==> all_followed{Pre, Post}(s, room.first, \result, step, step.tardy, list.first, list.end);
    ensures taken: 0 <= \result ==> all_followed{Pre, Post}(s, room.first, \result, step, step.taken, list.first, list.end);
    ensures others: unchanged_outside{Pre, Post}(s, room.first, room.end);
*/
static int64_t merge(struct states s, struct list list, struct step step, struct list room,
                     struct budget *budget)
{
  int64_t a = list.first, b = list.first, end = room.first, unreported = 0;
  /*@ loop invariant range: list.first <= a <= list.end && list.first <= b <= list.end &&
        room.first <= end <= room.end && 0 <= unreported <= STATES_PER_POLL;
      loop invariant tardy: all_followed{Pre, Here}(s, room.first, end, step, step.tardy, list.first, a);
      loop invariant taken: all_followed{Pre, Here}(s, room.first, end, step, step.taken, list.first, b);
      loop invariant others: unchanged_outside{Pre, Here}(s, room.first, room.end);
      loop assigns a, b, end, unreported, STATES(s);
      loop variant 2 * list.end - a - b;
  */
  while (a < list.end || b < list.end) {
    if (unreported == STATES_PER_POLL) {
      if (budget_spent(budget, WORK_PER_STATE * unreported))
        return -1;
      unreported = 0;
    }
    if (end == room.end)
      return -1;
    unreported++;
    if (b == list.end || (a < list.end && ends_first(s, step, a, b))) {
      //@ assert unchanged{Pre, Here}(s, a);
      end = follow(s, room.first, end, step, step.tardy, a);
      a++;
    } else {
      //@ assert unchanged{Pre, Here}(s, b);
      end = follow(s, room.first, end, step, step.taken, b);
      b++;
    }
  }
  return budget_spent(budget, 32 + WORK_PER_STATE * unreported) ? -1 : end;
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

int64_t frontier_step(struct states s, struct list list, struct step step, struct list room,
                      struct budget *budget)
{
  int64_t end = merge(s, list, step, room, budget);
  if (end < 0)
    return -1;
  //@ ghost worse_is_dominated(s, room.first, end);
  /*@ assert follows: \forall struct choice c, integer t0, g0, l0, t, g, l, t2, g2, l2;
        followed(s, room.first, end, step, c, t0, g0, l0) ==> leads(step, c, t, g, l, t2, g2, l2) ==>
        t0 <= t && g <= g0 && l0 <= l ==> dominated(s, room.first, end, t2, g2, l2); */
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
  int64_t t = (int64_t)lesser(time, latest), g = (int64_t)gain;
  //@ assert time: 0 <= price * t <= price * latest;
  //@ assert gain: 0 <= scale * g <= scale * richest;
  return price * t - scale * g;
}

struct pruned frontier_prune(struct states s, struct list list, int64_t price, int64_t scale,
                             int64_t most)
{
  uint64_t latest = largest_factor(price), richest = largest_factor(scale);
  int64_t end = list.first, least = PRICE_LIMIT;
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
    uint64_t time = s.time[i], gain = s.gain[i], loss = s.loss[i];
    if (gain > richest)
      return (struct pruned){-1, 0};
    int64_t cost = cost_of(price, scale, time, gain, latest) /*@ ghost (richest) */;
    /*@ assert state: \forall integer k, t, g, l; as_good{Pre}(s, k, t, g, l) ==> k == i ==>
          time <= t && g <= gain && loss <= l && cost <= net_cost(price, scale, t, g); */
    least = cost < least ? cost : least;
    if (cost <= most) {
      end = append(s, list.first, end, time, gain, loss);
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
  struct meeting best = {-1, -1, -1};
  if (!rises(s.time, forward.first, forward.end) || !rises(s.time, backward.first, backward.end) ||
      !rises(s.gain, forward.first, forward.end) || !rises(s.gain, backward.first, backward.end))
    return best;
  int64_t i = forward.first, k = backward.end - 1;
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
    uint64_t time = s.time[i] + s.time[k], gain = s.gain[i] + s.gain[k];
    //@ assert sums: time == s.time[i] + s.time[k] && gain == s.gain[i] + s.gain[k];
    if (time > width) {
      k--;
      continue;
    }
    if (gain > MAX_TOTAL)
      return (struct meeting){-1, -1, -1};
    if ((int64_t)gain > best.gain)
      best = (struct meeting){i, k, (int64_t)gain};
    i++;
  }
  return (struct meeting){best.forward, best.backward, best.gain < 0 ? 0 : best.gain};
}
