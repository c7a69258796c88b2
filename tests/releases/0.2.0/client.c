/* Calls the function that release 0.2.0 added, through that release's header. */
#include "ontime.h"

#include <stdio.h>
#include <stdlib.h>

#define EXPECT(condition) expect(condition, #condition)

/* Only one of the first two jobs fits, and the third fits after either. */
static const int64_t length[] = {3, 4, 2};
static const int64_t due[] = {4, 5, 7};
enum { LEAST_TARDY = 3 };

static void expect(bool holds, const char *condition)
{
  if (!holds) {
    fprintf(stderr, "false: %s\n", condition);
    exit(1);
  }
}

static void observe(void *context, int64_t tardy, int64_t tardy_bound)
{
  int *calls = context;
  EXPECT(tardy_bound <= LEAST_TARDY && LEAST_TARDY <= tardy);
  *calls += 1;
}

/* Returns how often the observer was called. */
static int solve_with(ontime_observer *observer)
{
  int calls = 0;
  ontime_problem problem = {.count = 3, .length = length, .due = due};
  ontime_options options = {.context = &calls};
  ontime_result result;
  EXPECT(ontime_solve_observed(&problem, &options, observer, &result) == ONTIME_OK);
  EXPECT(result.stop == ONTIME_FINISHED && result.proof >= ONTIME_PROOF_VERIFIED);
  EXPECT(result.tardy == LEAST_TARDY && result.tardy_bound == LEAST_TARDY);
  ontime_result_free(&result);
  return calls;
}

int main(void)
{
  EXPECT(solve_with(observe) > 0);
  EXPECT(solve_with(NULL) == 0);
  return 0;
}
