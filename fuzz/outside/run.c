/* Makes a user's function a command for `ontime diff --solver`. Its failures are shrunk and replayed
   through this, each in a new process. */
#include "fuzz/outside/launch.h"
#include "fuzz/outside/solver.h"

#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

void __sanitizer_report_error_summary(const char *summary);

/* A discrepancy keeps the last line of standard error, so a sanitizer's report ends at this one. */
void __sanitizer_report_error_summary(const char *summary)
{
  fprintf(stderr, "%s\n", summary);
  _exit(1);
}

/* This runs after the sanitizer has started, and before any constructor of the user's. */
__attribute__((constructor(101))) static void report_start(void)
{
  if (write(STARTED_FILE, "", 1) == 1)
    close(STARTED_FILE);
}

/* The block has room for three numbers for each job. */
static bool read_jobs(ontime_problem *problem, int64_t *block)
{
  int64_t n = problem->count;
  bool weighted = problem->objective == ONTIME_WEIGHT;
  problem->length = block;
  problem->due = block + n;
  problem->weight = block + 2 * n;
  for (int64_t j = 0; j < n; j++)
    if (scanf("%" SCNd64 " %" SCNd64, &block[j], &block[n + j]) != 2 ||
        (weighted && scanf("%" SCNd64, &block[2 * n + j]) != 1))
      return false;
  return true;
}

int main(void)
{
  ontime_problem problem = {
      .count = -1, .machines = asked_machines(), .objective = asked_objective()};
  bool read =
      scanf("%" SCNd64, &problem.count) == 1 && problem.count >= 0 && problem.count <= INT32_MAX;
  int64_t *block = read ? calloc((size_t)problem.count + 1, 3 * sizeof *block) : NULL;
  read = block && read_jobs(&problem, block);
  /* What the solver prints goes to standard error, and so is not taken for its answer. */
  int answer = dup(STDOUT_FILENO);
  dup2(STDERR_FILENO, STDOUT_FILENO);
  if (read)
    dprintf(answer, "%" PRId64 "\n", call_users_solver(&problem));
  else
    fputs("expected n, and then n lines \"p d\", or \"p d w\" for weights\n", stderr);
  free(block);
  return read ? 0 : 2;
}
