#ifndef CONV_GRID_H
#define CONV_GRID_H
#include "conv/boolean.h"
#include "conv/ranking.h"

/* The x largest entries of a and the y largest of b. */
struct corner {
  int32_t x, y;
};

/* Workspace for vectors with up to `size` entries between them: each array has that many. */
struct grid_space {
  uint32_t *order_a, *rank_a, *order_b, *rank_b;
  uint8_t *mask_a, *mask_b, *hit;
  struct corner *corner;
  char *scratch; /* BOOLEAN_SCRATCH(size) */
};

/* The workspace, for `assigns` clauses. */
/* clang-format off */
#define GRID_SPACE(w, size)                                                                        \
  (w).order_a[0 .. (size) - 1], (w).rank_a[0 .. (size) - 1], (w).order_b[0 .. (size) - 1],         \
  (w).rank_b[0 .. (size) - 1], GRID_PRODUCTS(w, size)
#define GRID_PRODUCTS(w, size)                                                                     \
  (w).mask_a[0 .. (size) - 1], (w).mask_b[0 .. (size) - 1], (w).hit[0 .. (size) - 1],              \
  (w).corner[0 .. (size) - 1], (w).scratch[0 .. BOOLEAN_SCRATCH(size) - 1]
/* clang-format on */

/*@ predicate rank_room(struct grid_space w, integer n) =
      \valid(w.order_a + (0 .. n - 1)) && \valid(w.rank_a + (0 .. n - 1)) &&
      \valid(w.order_b + (0 .. n - 1)) && \valid(w.rank_b + (0 .. n - 1));

    predicate product_room(struct grid_space w, integer n) =
      \valid(w.mask_a + (0 .. n - 1)) && \valid(w.mask_b + (0 .. n - 1)) &&
      \valid(w.hit + (0 .. n - 1)) && \valid(w.corner + (0 .. n - 1)) &&
      \valid(w.scratch + (0 .. BOOLEAN_SCRATCH(n) - 1));

    // Each array is an allocation of its own.
    predicate apart(struct grid_space w) =
      \base_addr(w.order_a) != \base_addr(w.rank_a) &&
      \base_addr(w.order_a) != \base_addr(w.order_b) &&
      \base_addr(w.order_a) != \base_addr(w.rank_b) &&
      \base_addr(w.rank_a) != \base_addr(w.order_b) &&
      \base_addr(w.rank_a) != \base_addr(w.rank_b) &&
      \base_addr(w.order_b) != \base_addr(w.rank_b) &&
      \base_addr(w.mask_a) != \base_addr(w.mask_b) && \base_addr(w.mask_a) != \base_addr(w.hit) &&
      \base_addr(w.mask_b) != \base_addr(w.hit) && \base_addr(w.scratch) != \base_addr(w.mask_a) &&
      \base_addr(w.scratch) != \base_addr(w.mask_b) && \base_addr(w.scratch) != \base_addr(w.hit);

    predicate grid_room(struct grid_space w, integer n) =
      rank_room(w, n) && product_room(w, n) && apart(w);
*/

/* The distance between grid lines that balances the two phases. */
/*@ requires 2 <= size <= 2 * MAX_ENTRIES;
    terminates \true;
    assigns \nothing;
    ensures 1 <= \result <= MAX_ENTRIES;
*/
int64_t grid_step(int64_t size);

/* False if the budget ran out. The step decides only the running time. */
/*@ requires operands(a, na, b, nb, d, c) && grid_room(w, na + nb) && 1 <= step <= MAX_ENTRIES;
    terminates \true;
    assigns c[0 .. na + nb - 2], GRID_SPACE(w, na + nb);
    ensures definition: \result ==> convolved{Pre, Post}(a, na, b, nb, d, c, na + nb - 1);
*/
bool grid_convolution(const int64_t *a, int64_t na, const int64_t *b, int64_t nb, const int64_t *d,
                      int64_t *c, int64_t step, struct grid_space w, struct budget *budget);

#endif
