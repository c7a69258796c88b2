/* Each k waits in a queue for the next corner of its staircase on a line. */
#ifndef PROVED_CONV_GRID_QUEUES_H
#define PROVED_CONV_GRID_QUEUES_H
#include "proved/conv/grid/line.h"

/* The k that come to the corner (line.x, y) next: queues[3 y] is the first, queues[3 y + 1] is one
   more than the last, and queues[3 y + 2] is their number. */
enum { QUEUE_FROM, QUEUE_TO, QUEUE_LENGTH };

/*@ // The y of the corner after (x, y) on the staircase of k, if that corner is on the line, or else -1.
    logic integer next_y(struct grid g, struct line line, integer k, integer x, integer y) =
      at_rank(g.a, x + line.step, 0) >= at_rank(g.b, y + line.step, g.d[k])
        ? (x + line.step == line.x ? y : -1)
        : (x == line.x && y + line.step < g.b.count ? y + line.step : -1);

    // k is decided near (x, y), or else needs no corner of the line below `from`.
    predicate waits(struct grid g, struct line line, integer k, integer x, integer y, integer from) =
      decided_near(g, k, x, y, line.strip) ||
      (meets(g, line, k, x, y) && (next_y(g, line, k, x, y) < 0 || from <= next_y(g, line, k, x, y)));

    predicate in_queue(int32_t *queues, integer y, integer k) = queues[3 * y + QUEUE_FROM] <= k < queues[3 * y + QUEUE_TO];

    predicate queued(struct grid g, struct line line, integer k, integer x, integer y) =
      line.step == line.strip && 0 <= next_y(g, line, k, x, y) < g.b.count ==> in_queue(g.queues, next_y(g, line, k, x, y), k);

    predicate all_queued(struct grid g, struct line line, integer end) =
      \forall integer k; 0 <= k < end ==> queued(g, line, k, g.x[k], g.y[k]);

    predicate all_wait(struct grid g, struct line line, integer y) =
      \forall integer k; 0 <= k < size_of(g) - 1 ==> waits(g, line, k, g.x[k], g.y[k], y);

    // Only the k from `first` up to `end` may still need the corner at y.
    predicate some_wait(struct grid g, struct line line, integer y, integer first, integer end) =
      \forall integer k; 0 <= k < size_of(g) - 1 ==> waits(g, line, k, g.x[k], g.y[k], first <= k && k < end ? y : y + 1);

    // For the k in `sums`, a corner is empty exactly if the counters say that it has no witness.
    predicate decides(struct counters c, struct grid g, integer x, integer y, struct span sums) =
      \forall integer k; sums.from <= k < sums.to ==>
        (c.from <= k < c.to && counter(c, k) != 0 <==> !empty_corner(g.a, g.b, k, x, y));
*/

/*@ requires line: valid_line(g, line) && empty_corners(g);
    terminates \true;
    assigns g.queues[0 .. 3 * g.b.count - 1], steps;
    ensures empty: empty_corners(g);
    ensures queued: all_queued(g, line, size_of(g) - 1);
    ensures wait: \old(reach_line(g, line)) ==> all_wait(g, line, 0);
    ensures time: SPENT <= 2 * size_of(g);
*/
void fill_queues(struct grid g, struct line line);

/* Moves on each k in `sums` that comes to the corner (line.x, y) and finds it empty. */
/*@ requires line: valid_line(g, line) && empty_corners(g) && readable_counters(c) && 0 <= y < g.b.count;
    requires sums: 0 <= sums.from <= sums.to < size_of(g) && decides(c, g, line.x, y, sums);
    terminates \true;
    assigns g.x[0 .. g.a.count + g.b.count - 2], g.y[0 .. g.a.count + g.b.count - 2];
    assigns g.queues[0 .. 3 * g.b.count - 1], steps;
    ensures empty: empty_corners(g);
    ensures queued: \old(all_queued(g, line, size_of(g) - 1)) ==> all_queued(g, line, size_of(g) - 1);
    ensures wait: \old(some_wait(g, line, y, sums.from, sums.to)) ==> all_wait(g, line, y + 1);
    ensures time: SPENT <= 5 * (sums.to - sums.from);
*/
void advance_queue(struct grid g, struct line line, int64_t y, struct span sums, struct counters c);

#endif
