#include "solve/sparse/lists.h"

/*@ // The list has a state that is as good as what x does with the jobs before j.
    predicate has_prefix(struct segment s, struct states m, integer first, integer end, \list<integer> x, integer j) =
      dominated(m, first, end, gain(s.jobs.length, x, j), gain(s.jobs.weight, x, j), loss(s.margin, x, j));

    // The same for the jobs from j on, which have the time that the earlier ones leave.
    predicate has_suffix(struct segment s, struct states m, integer first, integer end, \list<integer> x, integer j) =
      dominated(m, first, end, s.width - gain(s.jobs.length, x, j),
                gain(s.jobs.weight, x, s.jobs.count) - gain(s.jobs.weight, x, j),
                loss(s.margin, x, s.jobs.count) - loss(s.margin, x, j));

    predicate has_prefixes(struct segment s, struct states m, integer first, integer end, integer j) =
      \forall \list<integer> x; candidate(s, x) ==> has_prefix(s, m, first, end, x, j);

    predicate has_suffixes(struct segment s, struct states m, integer first, integer end, integer j) =
      \forall \list<integer> x; candidate(s, x) ==> has_suffix(s, m, first, end, x, j);
*/

/*@ requires valid_segment(s) && valid_states(m) && stored(m, list) && stored(m, room);
    requires disjoint(list.first, list.end, room) && 0 <= a < b <= s.jobs.count && decided(s, a, b);
    requires has_prefixes(s, m, list.first, list.end, a);
    assigns STATES(m);
    ensures range: \result == -1 || room.first <= \result <= room.end;
    ensures grown: 0 <= \result ==> has_prefixes(s, m, room.first, \result, b);
    ensures other: 0 <= \result ==> \forall integer first, end, j; has_suffixes{Pre}(s, m, first, end, j) ==>
      0 <= first && end <= m.count && disjoint(first, end, room) ==> has_suffixes(s, m, first, end, j);
*/
static int64_t grow_forward(struct segment s, struct states m, struct list list, int64_t a,
                            int64_t b, struct list room, struct budget *budget)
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
  return (struct step){step.tardy, step.taken, width - step.deadline, width, step.allowance};
}

/*@ requires valid_segment(s) && valid_states(m) && stored(m, list) && stored(m, room);
    requires disjoint(list.first, list.end, room) && 0 <= a < b <= s.jobs.count && decided(s, a, b);
    requires has_suffixes(s, m, list.first, list.end, b);
    assigns STATES(m);
    ensures range: \result == -1 || room.first <= \result <= room.end;
    ensures grown: 0 <= \result ==> has_suffixes(s, m, room.first, \result, a);
    ensures other: 0 <= \result ==> \forall integer first, end, j; has_prefixes{Pre}(s, m, first, end, j) ==>
      0 <= first && end <= m.count && disjoint(first, end, room) ==> has_prefixes(s, m, first, end, j);
*/
static int64_t grow_backward(struct segment s, struct states m, struct list list, int64_t a,
                             int64_t b, struct list room, struct budget *budget)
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

/* The forward list has taken the jobs before `low`, and the backward one those from `high` on. Each
   lies in a third of the states, and the last third is spare. */
struct search_state {
  struct list forward, backward;
  int64_t spare, low, high;
  uint64_t forward_work, backward_work;
};

/*@ predicate in_thirds(struct search_state t, integer third) =
      0 <= t.forward.first <= t.forward.end <= t.forward.first + third <= 3 * third &&
      0 <= t.backward.first <= t.backward.end <= t.backward.first + third <= 3 * third && 0 <= t.spare <= 2 * third &&
      (t.forward.first + third <= t.backward.first || t.backward.first + third <= t.forward.first) &&
      (t.forward.first + third <= t.spare || t.spare + third <= t.forward.first) &&
      (t.backward.first + third <= t.spare || t.spare + third <= t.backward.first);

    predicate under_way(struct segment s, struct states m, struct search_state t, integer third) =
      in_thirds(t, third) && 0 <= t.low <= t.high <= s.jobs.count &&
      has_prefixes(s, m, t.forward.first, t.forward.end, t.low) &&
      has_suffixes(s, m, t.backward.first, t.backward.end, t.high);
*/

/*@ requires 0 <= first;
    assigns \nothing;
*/
static uint64_t size_of(int64_t first, int64_t end)
{
  return end > first ? (uint64_t)(end - first) : 1;
}

/* One more stage. The spare third is -1 if that failed. */
/*@ requires valid_segment(s) && valid_states(m) && 3 * third <= m.count;
    requires under_way(s, m, t, third) && t.low < t.high;
    assigns STATES(m);
    ensures 0 <= \result.spare ==> under_way(s, m, \result, third) && \result.high - \result.low < t.high - t.low;
*/
static struct search_state advance(struct segment s, struct states m, struct search_state t,
                                   int64_t third, struct budget *budget)
{
  struct list room = {t.spare, t.spare + third};
  if (t.forward_work <= t.backward_work) {
    int64_t b = next_in_core(s, t.low, t.high);
    int64_t end = grow_forward(s, m, t.forward, t.low, b, room, budget);
    int64_t spare = end < 0 ? -1 : t.forward.first;
    uint64_t work = t.forward_work + size_of(t.spare, end);
    return (struct search_state){{t.spare, end}, t.backward, spare, b, t.high, work, t.backward_work};
  }
  int64_t a = previous_in_core(s, t.low, t.high);
  int64_t end = grow_backward(s, m, t.backward, a, t.high, room, budget);
  int64_t spare = end < 0 ? -1 : t.backward.first;
  uint64_t work = t.backward_work + size_of(t.spare, end);
  return (struct search_state){t.forward, {t.spare, end}, spare, t.low, a, t.forward_work, work};
}

/* Each list starts with the one state that has done nothing. */
/*@ requires valid_segment(s) && valid_states(m) && 1 <= third && 3 * third <= m.count;
    assigns STATES(m);
    ensures under_way(s, m, \result, third);
*/
static struct search_state begin(struct segment s, struct states m, int64_t third)
{
  m.time[0] = m.gain[0] = m.time[third] = m.gain[third] = 0;
  m.loss[0] = m.loss[third] = 0;
  //@ assert zeros: \forall integer t; 0 <= t ==> as_good(m, 0, t, 0, 0) && as_good(m, third, t, 0, 0);
  //@ assert limits: \forall \list<integer> x; candidate(s, x) ==> within_limits_at(s, x, s.jobs.count);
  //@ assert suffix: \forall \list<integer> x; candidate(s, x) ==> as_good(m, third, s.width - gain(s.jobs.length, x, s.jobs.count), 0, 0);
  //@ assert prefixes: as_good(m, 0, 0, 0, 0) && has_prefixes(s, m, 0, 1, 0);
  //@ assert suffixes: has_suffixes(s, m, third, third + 1, s.jobs.count);
  return (struct search_state){{0, 1}, {third, third + 1}, 2 * third, 0, s.jobs.count, 0, 0};
}

struct split lists_split(struct segment s, struct states states, struct budget *budget)
{
  int64_t third = states.count / 3;
  if (third < 1)
    return (struct split){{-1, -1, -1}, 0};
  struct search_state t = begin(s, states, third);
  /*@ loop invariant under_way(s, states, t, third);
      loop assigns t, STATES(states);
      loop variant t.high - t.low;
  */
  while (t.low < t.high) {
    t = advance(s, states, t, third, budget);
    if (t.spare < 0)
      return (struct split){{-1, -1, -1}, 0};
  }
  /*@ assert both: \forall \list<integer> x; candidate(s, x) ==>
        has_prefix(s, states, t.forward.first, t.forward.end, x, t.low) &&
        has_suffix(s, states, t.backward.first, t.backward.end, x, t.low); */
  return (struct split){frontier_meet(states, t.forward, t.backward, (uint64_t)s.width), t.low};
}

void describe_split(struct states s, struct split split, uint64_t *out)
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
