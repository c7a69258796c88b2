#include "fuzz/outside/solver.h"

#include "trusted/model/problem.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* fuzz/outside/build defines this, as a call of least_tardy_time or of least_tardy. */
int64_t ontime_solver_call(int64_t n, const int64_t *p, const int64_t *d, const int64_t *w,
                           int64_t machines);

int32_t asked_machines(void)
{
  const char *machines = getenv("ONTIME_MACHINES");
  return machines ? (int32_t)strtol(machines, NULL, 10) : 1;
}

ontime_objective asked_objective(void)
{
  const char *objective = getenv("ONTIME_OBJECTIVE");
  if (objective && strcmp(objective, "weight") == 0)
    return ONTIME_WEIGHT;
  return objective && strcmp(objective, "count") == 0 ? ONTIME_COUNT : ONTIME_TIME;
}

/* With no spare entry, so that AddressSanitizer sees a read just past the end. */
static int64_t *exact_array(int64_t count)
{
  int64_t *array = malloc((size_t)count * sizeof *array);
  if (!array) {
    perror("cannot copy the jobs");
    exit(2);
  }
  return array;
}

int64_t call_users_solver(const ontime_problem *problem)
{
  int64_t n = problem->count;
  int64_t *length = exact_array(n), *due = exact_array(n), *weight = exact_array(n);
  for (int64_t j = 0; j < n; j++) {
    length[j] = problem->length[j];
    due[j] = problem->due[j];
    weight[j] = job_weight(problem, j);
  }
  int64_t tardy = ontime_solver_call(n, length, due, weight, problem->machines);
  free(weight);
  free(due);
  free(length);
  return tardy;
}
