#include "io/jobs/joblist.h"

#include "trusted/command/text/print.h"

#include <stdlib.h>

const char *const objective_names[] = {"time", "weight", "count", NULL};
const char *const date_order_names[] = {"auto", "dmy", "mdy", "ymd", NULL};
const char *const decimal_names[] = {"auto", "point", "comma", NULL};

void job_list_free(struct job_list *jobs)
{
  free(jobs->length);
  free(jobs->due);
  free(jobs->weight);
  free(jobs->names);
  free(jobs->name_at);
  free(jobs->rounding.length);
  free(jobs->rounding.weight);
  *jobs = (struct job_list){0};
}

ontime_problem job_list_problem(const struct job_list *jobs, int32_t machines,
                                ontime_objective objective)
{
  return (ontime_problem){jobs->count, jobs->length, jobs->due, jobs->weight, machines, objective};
}

void *relax_problem(const struct job_list *jobs, ontime_problem *problem, struct budget *budget)
{
  const struct rounding *off = &jobs->rounding;
  int64_t n = jobs->count, *length = budget_alloc(budget, n, 3 * sizeof *length);
  if (!length)
    return NULL;
  int64_t *due = length + n, *weight = due + n;
  for (int64_t j = 0; j < n; j++) {
    length[j] = jobs->length[j] - (off->length ? off->length[j] : 0);
    due[j] = jobs->due[j] > DUE_NEVER - off->due ? DUE_NEVER : jobs->due[j] + off->due;
    weight[j] = jobs->weight ? jobs->weight[j] - (off->weight ? off->weight[j] : 0) : 0;
  }
  problem->length = length;
  problem->due = due;
  problem->weight = jobs->weight ? weight : NULL;
  return length;
}

const char *job_name(const struct job_list *jobs, int64_t job, char buffer[POSITION_SIZE])
{
  if (jobs->names && jobs->names[jobs->name_at[job]])
    return jobs->names + jobs->name_at[job];
  put_integer(buffer, job + 1);
  return buffer;
}
