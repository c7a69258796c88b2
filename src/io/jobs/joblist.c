#include "io/jobs/joblist.h"

#include <stdlib.h>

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
