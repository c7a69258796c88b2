#ifndef PROVED_CONV_GRID_GRID_H
#define PROVED_CONV_GRID_GRID_H
#include "spec/convolution.h"
#include "spec/lemmas/cube_root.h"
#include "spec/lemmas/logarithm.h"
#include "spec/poll.h"
#include "spec/steps.h"

/* d has na + nb - 1 entries. */
struct operands {
  const int64_t *a, *b, *d;
  int64_t na, nb;
};

/* For vectors with up to `size` entries between them. `digits` is aligned as by malloc. */
struct grid_space {
  uint32_t *ranks;
  int32_t *corners;
  uint8_t *digits;
};

/* The number of entries in each array. */
#define GRID_RANKS(size) (4 * (size) + 2)
#define GRID_POSITIONS(size) (5 * (size))
#define GRID_DIGITS(size) (8 * (size) + 32)

/* The workspace, for `assigns` clauses. */
/* clang-format off */
#define GRID_SPACE(w, size)                                                                        \
  (w).ranks[0 .. GRID_RANKS(size) - 1], (w).corners[0 .. GRID_POSITIONS(size) - 1],                \
  (w).digits[0 .. GRID_DIGITS(size) - 1]
/* clang-format on */

/*@ predicate grid_room(struct grid_space w, integer size) =
      \valid(w.ranks + (0 .. GRID_RANKS(size) - 1)) &&
      \valid(w.corners + (0 .. GRID_POSITIONS(size) - 1)) &&
      \valid(w.digits + (0 .. GRID_DIGITS(size) - 1));

    // No two of the workspace's arrays overlap, and none overlaps v.
    predicate apart_from_grid(struct grid_space w, integer size, int64_t *v, integer n) =
      \separated(v + (0 .. n - 1), w.ranks + (0 .. GRID_RANKS(size) - 1),
                 w.corners + (0 .. GRID_POSITIONS(size) - 1), w.digits + (0 .. GRID_DIGITS(size) - 1));

    // The step is between 4 and 8 times size^(2/3).
    predicate is_balanced(integer step, integer size) = 64 * size * size <= cube(step) <= 512 * size * size;

    logic integer entry_steps(integer size) = two_thirds(size) * (7 * log2_up(size) + 200);

    logic integer grid_steps(integer size) = size * entry_steps(size);
*/

/* The distance between grid lines that balances the two phases in the worst case. */
/*@ requires size: 2 <= size <= 2 * MAX_ENTRIES;
    terminates \true;
    assigns steps;
    ensures range: 1 <= \result <= MAX_ENTRIES;
    ensures balanced: is_balanced(\result, size);
    ensures time: SPENT <= 8 * size;
*/
int64_t grid_step(int64_t size);

/* The step decides only the running time. */
/*@ requires vectors: operands(v.a, v.na, v.b, v.nb, v.d, c);
    requires room: grid_room(w, v.na + v.nb);
    requires apart: \let size = v.na + v.nb;
      apart_from_grid(w, size, v.a, v.na) && apart_from_grid(w, size, v.b, v.nb) &&
      apart_from_grid(w, size, v.d, size - 1) && apart_from_grid(w, size, c, size - 1);
    requires step: 1 <= step <= MAX_ENTRIES;
    terminates \true;
    assigns c[0 .. v.na + v.nb - 2], GRID_SPACE(w, v.na + v.nb), steps;
    ensures definition: \result ==>
      convolved{Pre, Post}(v.a, v.na, v.b, v.nb, v.d, c, v.na + v.nb - 1);
    ensures answers: !\result ==> budget_runs_out;
    ensures time: is_balanced(step, v.na + v.nb) && !budget_runs_out ==> SPENT <= grid_steps(v.na + v.nb);
*/
bool grid_convolution(struct operands v, int64_t *c, int64_t step, struct grid_space w,
                      struct budget *budget);

#endif
