/* The first phase of `grid`. staircase.h explains corners. */
#ifndef PROVED_CONV_GRID_CORNERS_H
#define PROVED_CONV_GRID_CORNERS_H
#include "proved/conv/grid/running_time.h"
#include "proved/conv/grid/staircase.h"

/* With n = a.count + b.count - 1: */
struct grid {
  struct ranking a, b;
  const int64_t *d;
  int32_t *x, *y;  /* n entries each: the corner that each k has reached */
  int32_t *queues; /* 3 b.count entries of scratch space */
  uint8_t *digits; /* BOOLEAN_DIGITS(n + 1) bytes of scratch space */
};

/* What the phase writes, for `assigns` clauses. */
/* clang-format off */
#define GRID_CORNERS(g)                                                                            \
  (g).x[0 .. (g).a.count + (g).b.count - 2], (g).y[0 .. (g).a.count + (g).b.count - 2],            \
  (g).queues[0 .. 3 * (g).b.count - 1],                                                            \
  (g).digits[0 .. BOOLEAN_DIGITS((g).a.count + (g).b.count) - 1]
/* clang-format on */

/*@ predicate corner_room(struct grid g) = \let n = g.a.count + g.b.count - 1;
      1 <= g.a.count <= MAX_ENTRIES && 1 <= g.b.count <= MAX_ENTRIES &&
      \valid(g.x + (0 .. n - 1)) && \valid(g.y + (0 .. n - 1)) &&
      \valid(g.queues + (0 .. 3 * g.b.count - 1)) &&
      \valid(g.digits + (0 .. BOOLEAN_DIGITS(n + 1) - 1)) &&
      \separated(g.x + (0 .. n - 1), g.y + (0 .. n - 1), g.queues + (0 .. 3 * g.b.count - 1));

    predicate valid_grid(struct grid g) =
      ranked(g.a) && ranked(g.b) && vector(g.d, g.a.count + g.b.count - 1) && corner_room(g);

    logic integer size_of(struct grid g) = g.a.count + g.b.count;

    predicate empty_corners(struct grid g) = \forall integer k;
      0 <= k < g.a.count + g.b.count - 1 ==> empty_corner(g.a, g.b, k, g.x[k], g.y[k]);

    // c[k] is decided within two strips of that width beyond the corner (x, y).
    predicate decided_near(struct grid g, integer k, integer x, integer y, integer strip) =
      decided_within(g.a, g.b, g.d[k], k, x + strip, y + strip);

    predicate near_corners(struct grid g, integer strip) = \forall integer k;
      0 <= k < g.a.count + g.b.count - 1 ==> decided_near(g, k, g.x[k], g.y[k], strip);
*/

/* Gives each k an empty corner. Unless the budget runs out, c[k] is decided within `step` ranks of it. */
/*@ requires grid: valid_grid(g) && 1 <= step <= MAX_ENTRIES;
    requires lines: 1 <= lines <= size_of(g) + 1 && size_of(g) <= times(step, lines);
    terminates \true;
    assigns GRID_CORNERS(g), steps;
    ensures empty: empty_corners(g);
    ensures near: !budget_runs_out ==> near_corners(g, step);
    ensures time: SPENT <= first_phase_steps(size_of(g), step, lines);
*/
void find_corners(struct grid g, int64_t step, struct budget *budget) /*@ ghost (int64_t lines) */;

#endif
