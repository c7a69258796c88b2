/* The memory that a proved solver works in: one array of each type, which the solver divides up.
   The solver tests that the arrays are long enough, and assumes nothing of what they hold. */
#ifndef PROVED_MODEL_WORKSPACE_H
#define PROVED_MODEL_WORKSPACE_H
#include "proved/model/jobs.h"
#include "spec/poll.h"
#include "spec/steps.h"

struct interval {
  int64_t low, high;
};

/* The number of entries in each array. */
struct workspace_size {
  int64_t u8, i32, u32, i64, u64, intervals;
};

struct workspace {
  uint8_t *u8;
  int32_t *i32;
  uint32_t *u32;
  int64_t *i64;
  uint64_t *u64;
  struct interval *intervals;
  struct workspace_size size;
};

/* All of a workspace, for `assigns` clauses. */
/* clang-format off */
#define WORKSPACE(w)                                                                               \
  (w).u8[0 .. (w).size.u8 - 1], (w).i32[0 .. (w).size.i32 - 1],                                    \
  (w).u32[0 .. (w).size.u32 - 1], (w).i64[0 .. (w).size.i64 - 1],                                  \
  (w).u64[0 .. (w).size.u64 - 1], (w).intervals[0 .. (w).size.intervals - 1]
/* clang-format on */

/*@ predicate valid_workspace(struct workspace w) =
      \valid(w.u8 + (0 .. w.size.u8 - 1)) && \valid(w.i32 + (0 .. w.size.i32 - 1)) &&
      \valid(w.u32 + (0 .. w.size.u32 - 1)) && \valid(w.i64 + (0 .. w.size.i64 - 1)) &&
      \valid(w.u64 + (0 .. w.size.u64 - 1)) && \valid(w.intervals + (0 .. w.size.intervals - 1));

    // No two of the workspace's arrays overlap, and none overlaps v, whatever their types.
    predicate apart_from(struct workspace w, int64_t *v, integer n) =
      \separated(v + (0 .. n - 1), w.u8 + (0 .. w.size.u8 - 1), w.i32 + (0 .. w.size.i32 - 1),
                 w.u32 + (0 .. w.size.u32 - 1), w.i64 + (0 .. w.size.i64 - 1),
                 w.u64 + (0 .. w.size.u64 - 1), w.intervals + (0 .. w.size.intervals - 1));

    predicate usable(struct workspace w, struct jobs in) =
      valid_workspace(w) && apart_from(w, in.length, in.count) && apart_from(w, in.due, in.count) &&
      apart_from(w, in.weight, in.count);
*/

/* False if memory ran out, and then every size is 0. Free the workspace in every case. */
bool workspace_alloc(struct workspace *w, struct workspace_size size, struct budget *budget);
void workspace_free(struct workspace *w, struct budget *budget);

#endif
