/* Makes a user's function a command for `ontime diff --solver`. Its failures are shrunk and replayed
   through this, each in a new process. */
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

static bool read_jobs(int64_t n, int64_t *p, int64_t *d)
{
  for (int64_t j = 0; j < n; j++)
    if (scanf("%" SCNd64 " %" SCNd64, &p[j], &d[j]) != 2)
      return false;
  return true;
}

int main(void)
{
  int64_t n = -1;
  bool read = scanf("%" SCNd64, &n) == 1 && n >= 0 && n <= INT32_MAX;
  int64_t *p = read ? calloc((size_t)n, sizeof *p) : NULL;
  int64_t *d = read ? calloc((size_t)n, sizeof *d) : NULL;
  read = p && d && read_jobs(n, p, d);
  /* What the solver prints goes to standard error, and so is not taken for its answer. */
  int answer = dup(STDOUT_FILENO);
  dup2(STDERR_FILENO, STDOUT_FILENO);
  if (read)
    dprintf(answer, "%" PRId64 "\n", least_tardy_time(n, p, d));
  else
    fputs("expected n, and then n lines \"p d\"\n", stderr);
  free(d);
  free(p);
  return read ? 0 : 2;
}
