/* Proved: no selection that could reach the target gains more than the result. */
#include "proved/lists/lists.h"

/*@ requires valid_segment(s) && valid_states(m) && stored(m, list) && stored(m, room);
    requires disjoint(list.first, list.end, room) && 0 <= a < b <= s.jobs.count && decided(s, a, b);
    requires has_prefixes(s, v, m, list.first, list.end, a);
    assigns STATES(m);
    ensures range: \result == -1 || room.first <= \result <= room.end;
    ensures grown: 0 <= \result ==> has_prefixes(s, v, m, room.first, \result, b);
    ensures other: 0 <= \result ==> \forall integer first, end, j; has_suffixes{Pre}(s, v, m, first, end, j) ==>
      0 <= first && end <= m.count && disjoint(first, end, room) ==> has_suffixes(s, v, m, first, end, j);
*/
static int64_t grow_forward(struct segment s, struct states m, struct list list, int64_t a,
                            int64_t b, struct list room,
                            struct budget *budget) /*@ ghost (struct levels v) */
{
  struct step step = stage_step(s, a, b);
  /*@ assert limits: \forall \list<integer> x; candidate(s, x) ==>
        within_limits_at(s, x, a) && within_limits_at(s, x, b); */
  /*@ assert leads: \forall \list<integer> x; candidate(s, x) ==>
        \let t = gain(s.jobs.length, x, a); \let g = gain(s.jobs.weight, x, a); \let l = loss(s.margin, x, a);
        \let t2 = gain(s.jobs.length, x, b); \let g2 = gain(s.jobs.weight, x, b); \let l2 = loss(s.margin, x, b);
        leads(step, step.tardy, t, g, l, t2, g2, l2) || leads(step, step.taken, t, g, l, t2, g2, l2); */
  return frontier_step(m, list, step, room, budget);
}

/* In reversed time, a deadline is a release. */
/*@ requires step.deadline <= width;
    assigns \nothing;
    ensures \result.tardy == step.tardy && \result.taken == step.taken && \result.allowance == step.allowance;
    ensures \result.release == width - step.deadline && \result.deadline == width;
*/
static struct step reversed(struct step step, uint64_t width)
{
  return (struct step){.tardy = step.tardy,
                       .taken = step.taken,
                       .release = width - step.deadline,
                       .deadline = width,
                       .allowance = step.allowance};
}

/*@ requires valid_segment(s) && valid_states(m) && stored(m, list) && stored(m, room);
    requires disjoint(list.first, list.end, room) && 0 <= a < b <= s.jobs.count && decided(s, a, b);
    requires has_suffixes(s, v, m, list.first, list.end, b);
    assigns STATES(m);
    ensures range: \result == -1 || room.first <= \result <= room.end;
    ensures grown: 0 <= \result ==> has_suffixes(s, v, m, room.first, \result, a);
    ensures other: 0 <= \result ==> \forall integer first, end, j; has_prefixes{Pre}(s, v, m, first, end, j) ==>
      0 <= first && end <= m.count && disjoint(first, end, room) ==> has_prefixes(s, v, m, first, end, j);
*/
static int64_t grow_backward(struct segment s, struct states m, struct list list, int64_t a,
                             int64_t b, struct list room,
                             struct budget *budget) /*@ ghost (struct levels v) */
{
  struct step step = reversed(stage_step(s, a, b), (uint64_t)s.width);
  /*@ assert limits: \forall \list<integer> x; candidate(s, x) ==>
        within_limits_at(s, x, a) && within_limits_at(s, x, b); */
  /*@ assert leads: \forall \list<integer> x; candidate(s, x) ==>
        \let all = gain(s.jobs.weight, x, s.jobs.count); \let lost = loss(s.margin, x, s.jobs.count);
        \let t = s.width - gain(s.jobs.length, x, b); \let t2 = s.width - gain(s.jobs.length, x, a);
        \let g = all - gain(s.jobs.weight, x, b); \let g2 = all - gain(s.jobs.weight, x, a);
        \let l = lost - loss(s.margin, x, b); \let l2 = lost - loss(s.margin, x, a);
        leads(step, step.tardy, t, g, l, t2, g2, l2) || leads(step, step.taken, t, g, l, t2, g2, l2); */
  return frontier_step(m, list, step, room, budget);
}

/* A list that has come as far as job `at`, with its least shortfall (proved/lists/state_bound.h). */
struct list_side {
  struct list list;
  int64_t at, least;
  uint64_t work;
};

/*@ predicate is_forward(struct segment s, struct levels v, struct states m, struct list_side a) =
      has_prefixes(s, v, m, a.list.first, a.list.end, a.at) && least_before(s, v, a.least, a.at);

    predicate is_backward(struct segment s, struct levels v, struct states m, struct list_side a) =
      has_suffixes(s, v, m, a.list.first, a.list.end, a.at) && least_after(s, v, a.least, a.at);

    predicate inside(struct list a, struct list room) = room.first == a.first <= a.end <= room.end;

    predicate can_advance(struct segment s, struct states m, struct list_side forward, struct list_side backward, struct list room) =
      stored(m, forward.list) && stored(m, backward.list) && stored(m, room) &&
      disjoint(forward.list.first, forward.list.end, room) && disjoint(backward.list.first, backward.list.end, room) &&
      0 <= forward.at < backward.at <= s.jobs.count;
*/

/* The side after one more stage, with its list in `room`. If that failed, `at` is -1. */
/*@ requires valid_segment(s) && valid_levels(v, s.jobs.count) && valid_states(m) && can_advance(s, m, forward, backward, room);
    requires is_forward(s, v, m, forward) && is_backward(s, v, m, backward);
    assigns STATES(m);
    ensures range: 0 <= \result.at ==> forward.at < \result.at <= backward.at && inside(\result.list, room);
    ensures grown: 0 <= \result.at ==> is_forward(s, v, m, \result);
    ensures other: 0 <= \result.at ==> is_backward(s, v, m, backward);
*/
static struct list_side advance_forward(struct segment s, struct levels v, struct states m,
                                        struct list_side forward, struct list_side backward,
                                        struct list room, struct budget *budget)
{
  int64_t b = next_in_core(s, forward.at, backward.at);
  int64_t end = grow_forward(s, m, forward.list, forward.at, b, room, budget) /*@ ghost (v) */;
  if (end < 0)
    return (struct list_side){.list = room, .at = -1, .least = 0, .work = 0};
  uint64_t work = forward.work + (uint64_t)(end - room.first) + 1;
  struct pruned kept =
      prune_forward(s, v, m, (struct list){room.first, end}, b, forward.least, backward.least);
  return (struct list_side){.list = {room.first, kept.end},
                            .at = kept.end < 0 ? -1 : b,
                            .least = kept.least,
                            .work = work};
}

/*@ requires valid_segment(s) && valid_levels(v, s.jobs.count) && valid_states(m) && can_advance(s, m, forward, backward, room);
    requires is_forward(s, v, m, forward) && is_backward(s, v, m, backward);
    assigns STATES(m);
    ensures range: 0 <= \result.at ==> forward.at <= \result.at < backward.at && inside(\result.list, room);
    ensures grown: 0 <= \result.at ==> is_backward(s, v, m, \result);
    ensures other: 0 <= \result.at ==> is_forward(s, v, m, forward);
*/
static struct list_side advance_backward(struct segment s, struct levels v, struct states m,
                                         struct list_side forward, struct list_side backward,
                                         struct list room, struct budget *budget)
{
  int64_t a = previous_in_core(s, forward.at, backward.at);
  int64_t end = grow_backward(s, m, backward.list, a, backward.at, room, budget) /*@ ghost (v) */;
  if (end < 0)
    return (struct list_side){.list = room, .at = -1, .least = 0, .work = 0};
  uint64_t work = backward.work + (uint64_t)(end - room.first) + 1;
  struct pruned kept =
      prune_backward(s, v, m, (struct list){room.first, end}, a, forward.least, backward.least);
  return (struct list_side){.list = {room.first, kept.end},
                            .at = kept.end < 0 ? -1 : a,
                            .least = kept.least,
                            .work = work};
}

/* Each list starts with the one state that has done nothing. */
/*@ requires valid_segment(s) && valid_states(m) && 1 <= third && 3 * third <= m.count;
    assigns STATES(m);
    ensures has_prefixes(s, v, m, 0, 1, 0) && has_suffixes(s, v, m, third, third + 1, s.jobs.count);
*/
static void begin(struct states m, int64_t third) /*@ ghost (struct segment s, struct levels v) */
{
  m.time[0] = 0;
  m.gain[0] = 0;
  m.loss[0] = 0;
  m.time[third] = 0;
  m.gain[third] = 0;
  m.loss[third] = 0;
  //@ assert limits: \forall \list<integer> x; candidate(s, x) ==> within_limits_at(s, x, s.jobs.count);
  //@ assert suffix: \forall \list<integer> x; candidate(s, x) ==> as_good(m, third, s.width - gain(s.jobs.length, x, s.jobs.count), 0, 0);
  //@ assert prefixes: as_good(m, 0, 0, 0, 0) && has_prefixes(s, v, m, 0, 1, 0);
}

/*@ // Each list lies in a third of the states, and the last third is spare.
    predicate in_thirds(struct list a, struct list b, integer spare, integer third) =
      0 <= a.first <= a.end <= a.first + third <= 3 * third && 0 <= b.first <= b.end <= b.first + third <= 3 * third &&
      0 <= spare <= 2 * third && (a.first + third <= b.first || b.first + third <= a.first) &&
      (a.first + third <= spare || spare + third <= a.first) && (b.first + third <= spare || spare + third <= b.first);
*/

struct list_split lists_split(struct segment s, struct levels v, struct states m,
                              struct budget *budget)
{
  int64_t third = m.count / 3;
  int64_t spare = 2 * third;
  if (third < 1)
    return (struct list_split){.best = {.forward = -1, .backward = -1, .gain = -1}, .middle = 0};
  begin(m, third) /*@ ghost (s, v) */;
  struct list_side forward = {.list = {0, 1}, .at = 0, .least = NO_SHORTFALL, .work = 0};
  struct list_side backward = {
      .list = {third, third + 1}, .at = s.jobs.count, .least = NO_SHORTFALL, .work = 0};
  /*@ loop invariant range: in_thirds(forward.list, backward.list, spare, third) && 0 <= forward.at <= backward.at <= s.jobs.count;
      loop invariant forward: is_forward(s, v, m, forward);
      loop invariant backward: is_backward(s, v, m, backward);
      loop assigns forward, backward, spare, STATES(m);
      loop variant backward.at - forward.at;
  */
  while (forward.at < backward.at) {
    struct list room = {spare, spare + third};
    if (forward.work <= backward.work) {
      spare = forward.list.first;
      forward = advance_forward(s, v, m, forward, backward, room, budget);
    } else {
      spare = backward.list.first;
      backward = advance_backward(s, v, m, forward, backward, room, budget);
    }
    if (forward.at < 0 || backward.at < 0)
      return (struct list_split){.best = {.forward = -1, .backward = -1, .gain = -1}, .middle = 0};
  }
  /*@ assert both: \forall \list<integer> x; promising(s, v, x) ==>
        has_prefix(s, m, forward.list.first, forward.list.end, x, forward.at) &&
        has_suffix(s, m, backward.list.first, backward.list.end, x, forward.at); */
  return (struct list_split){.best =
                                 frontier_meet(m, forward.list, backward.list, (uint64_t)s.width),
                             .middle = forward.at};
}

void describe_split(struct states s, struct list_split split, uint64_t *out)
{
  int64_t i = split.best.forward, k = split.best.backward;
  if (i < 0 || i >= s.count || k < 0 || k >= s.count || split.middle < 0)
    return;
  out[AT_MIDDLE] = (uint64_t)split.middle;
  out[AT_TIME] = s.time[i];
  out[AT_GAINS] = s.gain[i];
  out[AT_GAINS + 1] = s.gain[k];
  out[AT_LOSSES] = s.loss[i];
  out[AT_LOSSES + 1] = s.loss[k];
}
