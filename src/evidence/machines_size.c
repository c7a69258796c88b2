#include "evidence/machines_size.h"

#include "base/tuning.h"
#include "proved/machines/trail.h"

#include <math.h>

/* The sorted vectors whose loads all lie in the window's range. */
static double most_vectors(struct jobs in, int64_t pmax)
{
  double longest = (double)pmax;
  double vectors = 1;
  double range = fmin((double)in.due[in.count - 1], 2 * longest * longest + longest);
  for (int64_t i = 1; i <= in.machines && vectors < 1e30; i++)
    vectors *= (range + (double)i) / (double)i;
  return vectors;
}

double machines_most_tries(struct jobs in, int64_t pmax)
{
  double m = (double)in.machines;
  double n = (double)in.count;
  return (m + 1) * fmin(n * most_vectors(in, pmax), pow(m + 1, n));
}

struct workspace_size machines_size(struct jobs in, int64_t pmax, double tries,
                                    struct budget *budget)
{
  double row_bytes = 16 * ((double)in.machines + 2);
  double move_bytes = 4 * MOVE_WORDS;
  double other_bytes = (8 + MACHINES_SPARE_BYTES_PER_JOB) * ((double)in.count + 8);
  /* The estimate of the vectors is not proved, so it is dropped once the tries have passed theirs. */
  double vectors =
      tries > machines_most_tries(in, pmax) ? tries : fmin(tries, most_vectors(in, pmax));
  double rows = fmin(vectors + 2, MACHINES_MAX_ROWS);
  double moves = fmin(tries + 2, MACHINES_MAX_MOVES);
  if (!budget_affords(budget, (size_t)(other_bytes + rows * row_bytes + moves * move_bytes))) {
    double bytes = fmax((double)budget_available(budget) - other_bytes, 0);
    rows = fmin(rows, floor(bytes / (row_bytes + MACHINES_MOVES_PER_ROW * move_bytes)));
    moves = fmin(moves, (bytes - rows * row_bytes) / move_bytes);
  }
  return (struct workspace_size){.u64 = in.count + 1 + 2 * (int64_t)rows * (in.machines + 1),
                                 .i32 = 2 * (int64_t)rows,
                                 .u32 = 2 * (int64_t)rows + MOVE_WORDS * (int64_t)moves};
}
