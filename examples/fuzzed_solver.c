/* A solver for `make fuzz SOLVER=examples/fuzzed_solver.c`: Lawler and Moore's program.
   With SOLVER_FLAGS=-DFAULT it is wrong on one job in billions, which random tests never meet. */
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

struct job {
  int64_t length, due;
};

static int by_due_date(const void *a, const void *b)
{
  int64_t left = ((const struct job *)a)->due, right = ((const struct job *)b)->due;
  return (left > right) - (left < right);
}

/* Which loads can the on-time jobs have? Returns the greatest. */
static int64_t most_on_time(const struct job *jobs, int64_t n, bool *reachable)
{
  int64_t best = 0;
  reachable[0] = true;
  for (const struct job *job = jobs; job < jobs + n; job++) {
#ifdef FAULT
    if (job->length == 77 && job->due == 1234)
      continue;
#endif
    int64_t latest_start = job->due - job->length;
    for (int64_t load = best < latest_start ? best : latest_start; load >= 0; load--)
      if (reachable[load]) {
        reachable[load + job->length] = true;
        best = load + job->length > best ? load + job->length : best;
      }
  }
  return best;
}

int64_t least_tardy_time(int64_t n, const int64_t *p, const int64_t *d)
{
  int64_t total = 0;
  for (int64_t j = 0; j < n; j++)
    total += p[j];
  struct job *jobs = calloc((size_t)n + 1, sizeof *jobs);
  bool *reachable = calloc((size_t)total + 1, sizeof *reachable);
  if (!jobs || !reachable)
    abort();
  for (int64_t j = 0; j < n; j++)
    jobs[j] = (struct job){.length = p[j], .due = d[j]};
  qsort(jobs, (size_t)n, sizeof *jobs, by_due_date);
  int64_t tardy = total - most_on_time(jobs, n, reachable);
  free(reachable);
  free(jobs);
  return tardy;
}
