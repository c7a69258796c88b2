/* Calls the functions that release 0.4.0 added, through that release's header. */
#include "ontime.h"

#include <assert.h>
#include <stdlib.h>

/* Only one of the first two jobs fits, and the third fits after either. */
static const int64_t length[] = {3, 4, 2};
static const int64_t due[] = {4, 5, 7};
static const ontime_problem problem = {.count = 3, .length = length, .due = due};

static void certify(void)
{
  ontime_result result;
  ontime_verification found;
  char *text;
  assert(ontime_solve_certified(&problem, NULL, &result, &text) == ONTIME_OK);
  assert(ontime_verify(&problem, text, NULL, &found) == ONTIME_OK);
  assert(found.tardy == 3 && found.tardy_bound == 3 && found.machines == 1);
  ontime_result_free(&result);
  free(text);
}

static void constrain(void)
{
  bool must[] = {true, false, false};
  const int64_t busy[] = {1};
  const ontime_constraints constraints = {.must = must, .busy_count = 1, .busy = busy};
  ontime_result result;
  ontime_verification found;
  char *text;
  assert(ontime_solve_constrained(&problem, &constraints, NULL, &result, &text) == ONTIME_OK);
  assert(result.tardy == 4 && result.schedule.start[0] == 1);
  assert(ontime_check_constrained(&problem, &constraints, &result.schedule, &result) == ONTIME_OK);
  assert(ontime_verify_constrained(&problem, &constraints, text, NULL, &found) == ONTIME_OK);
  ontime_result_free(&result);
  free(text);

  bool in_conflict[3];
  ontime_stop stop;
  must[1] = true;
  assert(ontime_find_conflict(&problem, &constraints, NULL, in_conflict, &stop) == ONTIME_INVALID);
  assert(in_conflict[0] && in_conflict[1] && !in_conflict[2] && stop == ONTIME_FINISHED);
}

int main(void)
{
  certify();
  constrain();
  return 0;
}
