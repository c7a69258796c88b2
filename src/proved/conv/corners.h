/* The first phase of `grid`. The corner (x, y) stands for the x largest entries of a and the y
   largest of b. It is empty for k if they hold no witness, which is a pair with i + j = k. */
#ifndef PROVED_CONV_CORNERS_H
#define PROVED_CONV_CORNERS_H
#include "proved/conv/boolean.h"
#include "proved/conv/terms.h"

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

    predicate empty_corner(struct ranking a, struct ranking b, integer k, integer x, integer y) =
      0 <= x < a.count && 0 <= y < b.count &&
      \forall integer i; pairs(a.count, b.count, k, i) ==> a.rank[i] >= x || b.rank[k - i] >= y;

    predicate empty_corners(struct grid g) = \forall integer k;
      0 <= k < g.a.count + g.b.count - 1 ==> empty_corner(g.a, g.b, k, g.x[k], g.y[k]);
*/

/* Gives each k an empty corner. Unless the budget runs out, it is within `step` ranks, in a and in
   b, of those that decide c[k]; only the running time rests on that. */
/*@ requires grid: valid_grid(g) && 1 <= step <= MAX_ENTRIES;
    terminates \true;
    assigns GRID_CORNERS(g);
    ensures empty: empty_corners(g);
*/
void find_corners(struct grid g, int64_t step, struct budget *budget);

#endif
