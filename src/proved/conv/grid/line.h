/* One line of a grid of corners: (x, 0), (x, step), (x, 2 step), and so on. */
#ifndef PROVED_CONV_GRID_LINE_H
#define PROVED_CONV_GRID_LINE_H
#include "proved/conv/grid/corners.h"

/* `strip` is the step of the first grid. A finer grid has a smaller step. */
struct line {
  int64_t x, step, strip;
};

/*@ predicate valid_line(struct grid g, struct line line) =
      valid_grid(g) && 0 <= line.x < g.a.count && 1 <= line.step <= line.strip <= MAX_ENTRIES;

    predicate on_grid(integer step, integer y) =
      y == 0 || \exists integer t; 0 <= t <= y && t <= MAX_ENTRIES && y == times(step, t);

    // From the corner (x, y), the staircase of k meets the line, or is on it already.
    predicate meets(struct grid g, struct line line, integer k, integer x, integer y) =
      line.step == line.strip && on_grid(line.step, y) && on_staircase(g.a, g.b, g.d[k], x, y, line.step) &&
      (x == line.x || (x + line.step == line.x && along_a(g.a, g.b, g.d[k], x, y, line.step)));

    // Each k is decided near its corner, or else has followed its staircase up to the line.
    predicate reach_line(struct grid g, struct line line) = \forall integer k; 0 <= k < g.a.count + g.b.count - 1 ==>
      decided_near(g, k, g.x[k], g.y[k], line.strip) || meets(g, line, k, g.x[k], g.y[k]);

    // Each k is decided near its corner, or else has followed its staircase past the line.
    predicate pass_line(struct grid g, struct line line) = \forall integer k; 0 <= k < g.a.count + g.b.count - 1 ==>
      decided_near(g, k, g.x[k], g.y[k], line.strip) ||
      (meets(g, line, k, g.x[k], g.y[k]) && g.x[k] == line.x && along_a(g.a, g.b, g.d[k], g.x[k], g.y[k], line.step));
*/

/* Moves each k along the line for as long as its corners are empty, and returns the work. That is
   the number of entries in the passes and in the Boolean convolutions. A line of a finer grid computes
   a corner only if that pays, and keeps within the quota. */
/*@ requires line: valid_line(g, line) && empty_corners(g) && 0 <= lines <= size_of(g) + 1 && 0 <= quota;
    terminates \true;
    assigns GRID_CORNERS(g), steps;
    ensures empty: empty_corners(g);
    ensures passed: \old(reach_line(g, line)) && !budget_runs_out ==> pass_line(g, line);
    ensures work: size_of(g) <= \result && (line.step < line.strip && size_of(g) <= quota ==> \result <= quota);
    ensures time: SPENT < times(work_steps(size_of(g)), \result);
    ensures time: size_of(g) <= times(line.step, lines) ==> SPENT < line_steps(size_of(g), lines);
*/
int64_t walk_line(struct grid g, struct line line, int64_t quota, struct budget *budget)
    /*@ ghost (int64_t lines) */;

#endif
