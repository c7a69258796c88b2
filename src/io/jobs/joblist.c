#include "io/jobs/joblist.h"

#include <stdlib.h>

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
  free((void *)jobs->constraints.must);
  free((void *)jobs->constraints.busy);
  free(jobs->calendar_due);
  free(jobs->is_due_by_day);
  free(jobs->kept.cells);
  free(jobs->kept.job_at);
  if (jobs->scale.hours)
    free(jobs->scale.hours->closure);
  free(jobs->scale.hours);
  *jobs = (struct job_list){0};
}
