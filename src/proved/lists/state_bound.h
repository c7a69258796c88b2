/* A bound on each state. Price the time that a state takes, and compare its gain with the most that
   the linear relaxation has at that job: the difference is its shortfall. Along a selection it never
   falls. So a state is dropped if its shortfall and the least one in the other list leave the target
   out of reach. Unlike the loss, this counts idle time. */
#ifndef PROVED_LISTS_STATE_BOUND_H
#define PROVED_LISTS_STATE_BOUND_H
#include "proved/lists/stage.h"

/* A price and a level before each job, and after the last. They and the gain to reach, `target`, are
   in units of 1 / scale. A scale of 0 means that there are none. */
struct levels {
  const int64_t *price, *level;
  int64_t scale, target;
};

/* Stands for a least shortfall that is not known. */
#define NO_SHORTFALL (-4 * PRICE_LIMIT)

/*@ predicate valid_levels(struct levels v, integer n) = 0 <= v.scale && 0 <= v.target <= PRICE_LIMIT &&
      (0 < v.scale ==> \valid_read(v.price + (0 .. n)) && \valid_read(v.level + (0 .. n)));

    logic integer shortfall(struct jobs in, struct levels v, \list<integer> x, integer j) =
      v.level[j] + net_cost(v.price[j], v.scale, gain(in.length, x, j), gain(in.weight, x, j));

    // The shortfall of the jobs before j in a segment, and of those from j on, each up to a constant.
    logic integer shortfall_before(struct segment s, struct levels v, \list<integer> x, integer j) =
      shortfall(s.jobs, v, x, j) + net_cost(v.price[j], 0, s.start, 0);

    logic integer shortfall_after(struct segment s, struct levels v, \list<integer> x, integer j) =
      net_cost(v.price[j], v.scale, s.width - gain(s.jobs.length, x, j),
               gain(s.jobs.weight, x, s.jobs.count) - gain(s.jobs.weight, x, j)) -
      v.level[j] - net_cost(v.price[j], 0, s.start + s.width, 0);

    predicate promising(struct segment s, struct levels v, \list<integer> x) = candidate(s, x) &&
      (0 < v.scale ==> \forall integer i, j; 0 <= i <= j <= s.jobs.count ==>
        shortfall_before(s, v, x, i) + shortfall_after(s, v, x, j) + v.target <= 0);

    // A shortfall of `least` comes before job `at`, in every promising selection.
    predicate least_before(struct segment s, struct levels v, integer least, integer at) = least == NO_SHORTFALL ||
      (-3 * PRICE_LIMIT <= least <= 3 * PRICE_LIMIT && \forall \list<integer> x, integer j; promising(s, v, x) ==>
        at <= j <= s.jobs.count ==> least + shortfall_after(s, v, x, j) + v.target <= 0);

    predicate least_after(struct segment s, struct levels v, integer least, integer at) = least == NO_SHORTFALL ||
      (-3 * PRICE_LIMIT <= least <= 3 * PRICE_LIMIT && \forall \list<integer> x, integer i; promising(s, v, x) ==>
        0 <= i <= at ==> shortfall_before(s, v, x, i) + least + v.target <= 0);

    // The list has a state that is as good as what x does with the jobs before j.
    predicate has_prefix(struct segment s, struct states m, integer first, integer end, \list<integer> x, integer j) =
      dominated(m, first, end, gain(s.jobs.length, x, j), gain(s.jobs.weight, x, j), loss(s.margin, x, j));

    // The list has a state that is as good as what x does with the jobs from j on, which have the
    // time that the earlier jobs leave.
    predicate has_suffix(struct segment s, struct states m, integer first, integer end, \list<integer> x, integer j) =
      dominated(m, first, end, s.width - gain(s.jobs.length, x, j),
                gain(s.jobs.weight, x, s.jobs.count) - gain(s.jobs.weight, x, j),
                loss(s.margin, x, s.jobs.count) - loss(s.margin, x, j));

    predicate has_prefixes(struct segment s, struct levels v, struct states m, integer first, integer end, integer j) =
      \forall \list<integer> x; promising(s, v, x) ==> has_prefix(s, m, first, end, x, j);

    predicate has_suffixes(struct segment s, struct levels v, struct states m, integer first, integer end, integer j) =
      \forall \list<integer> x; promising(s, v, x) ==> has_suffix(s, m, first, end, x, j);
*/

/* The next two functions prune a list that has come as far as job j, and return its least shortfall. `before` and
   `after` are the least that are known on each side of j. */
/*@ requires valid: valid_segment(s) && valid_levels(v, s.jobs.count) && valid_states(m) && stored(m, list) && 0 <= j <= s.jobs.count;
    requires known: least_before(s, v, before, j) && least_after(s, v, after, j);
    requires list: has_prefixes(s, v, m, list.first, list.end, j);
    terminates \true;
    assigns STATES(m);
    ensures range: \result.end == -1 || list.first <= \result.end <= list.end;
    ensures kept: 0 <= \result.end ==> has_prefixes(s, v, m, list.first, \result.end, j);
    ensures least: 0 <= \result.end ==> least_before(s, v, \result.least, j);
    ensures other: 0 <= \result.end ==> \forall integer first, end, k; has_suffixes{Pre}(s, v, m, first, end, k) ==>
      0 <= first && end <= m.count && disjoint(first, end, list) ==> has_suffixes(s, v, m, first, end, k);
*/
struct pruned prune_forward(struct segment s, struct levels v, struct states m, struct list list,
                            int64_t j, int64_t before, int64_t after);

/*@ requires valid: valid_segment(s) && valid_levels(v, s.jobs.count) && valid_states(m) && stored(m, list) && 0 <= j <= s.jobs.count;
    requires known: least_before(s, v, before, j) && least_after(s, v, after, j);
    requires list: has_suffixes(s, v, m, list.first, list.end, j);
    terminates \true;
    assigns STATES(m);
    ensures range: \result.end == -1 || list.first <= \result.end <= list.end;
    ensures kept: 0 <= \result.end ==> has_suffixes(s, v, m, list.first, \result.end, j);
    ensures least: 0 <= \result.end ==> least_after(s, v, \result.least, j);
    ensures other: 0 <= \result.end ==> \forall integer first, end, k; has_prefixes{Pre}(s, v, m, first, end, k) ==>
      0 <= first && end <= m.count && disjoint(first, end, list) ==> has_prefixes(s, v, m, first, end, k);
*/
struct pruned prune_backward(struct segment s, struct levels v, struct states m, struct list list,
                             int64_t j, int64_t before, int64_t after);

#endif
