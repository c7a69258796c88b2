/* A solver for `ontime diff --solver` to test: it reads n, then n lines "p d", and prints the least
   tardy time. With the argument "greedy" it takes a tempting short cut, which `diff` exposes.
   Try: cc solver.c -o solver && ontime diff --solver './solver greedy' */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST = 100000 }; /* `diff` keeps the total length within this, unless told otherwise */

static struct job {
  long length, due;
} jobs[MOST];

static int by_due_date(const void *a, const void *b)
{
  long left = ((const struct job *)a)->due, right = ((const struct job *)b)->due;
  return (left > right) - (left < right);
}

/* Lawler and Moore's program: which loads can the on-time jobs have? */
static long most_on_time(long count)
{
  static bool reachable[MOST + 1] = {true};
  long best = 0;
  for (const struct job *job = jobs; job < jobs + count; job++)
    for (long load = best; load >= 0; load--) {
      long end = load + job->length;
      if (reachable[load] && end <= job->due) {
        reachable[end] = true;
        best = end > best ? end : best;
      }
    }
  return best;
}

static long greedy_on_time(long count)
{
  long load = 0;
  for (const struct job *job = jobs; job < jobs + count; job++)
    if (load + job->length <= job->due)
      load += job->length;
  return load;
}

int main(int argc, char **argv)
{
  long count, total = 0;
  if (scanf("%ld", &count) != 1 || count < 0 || count > MOST)
    return 2;
  for (struct job *job = jobs; job < jobs + count; job++) {
    if (scanf("%ld %ld", &job->length, &job->due) != 2 || job->length < 0 ||
        job->length > MOST - total)
      return 2;
    total += job->length;
  }
  qsort(jobs, (size_t)count, sizeof *jobs, by_due_date);
  bool greedy = argc > 1 && strcmp(argv[1], "greedy") == 0;
  printf("%ld\n", total - (greedy ? greedy_on_time(count) : most_on_time(count)));
  return 0;
}
