#include "search/model/equal.h"

bool classes_open(struct classes *classes, int64_t jobs, struct budget *budget)
{
  *classes = (struct classes){.of_job = budget_alloc(budget, 3 * jobs, sizeof *classes->of_job)};
  if (!classes->of_job)
    return false;
  classes->first_job = classes->of_job + jobs;
  classes->size = classes->first_job + jobs;
  return true;
}

void classes_close(struct classes *classes, struct budget *budget)
{
  budget_free(budget, classes->of_job);
  *classes = (struct classes){0};
}

/* The class that job j belongs to, or -1. */
static int32_t find_class(const struct classes *classes, struct jobs jobs, int64_t first, int64_t j)
{
  for (int32_t c = classes->count - 1; c >= 0; c--) {
    int64_t other = first + classes->first_job[c];
    if (jobs.due[other] != jobs.due[j])
      return -1;
    if (jobs.length[other] == jobs.length[j] && jobs.weight[other] == jobs.weight[j])
      return c;
  }
  return -1;
}

void classes_find(struct classes *classes, struct jobs jobs, int64_t first, int64_t end)
{
  classes->count = 0;
  for (int32_t k = 0; k < end - first; k++) {
    int32_t c = find_class(classes, jobs, first, first + k);
    if (c < 0) {
      c = classes->count++;
      classes->first_job[c] = k;
      classes->size[c] = 0;
    }
    classes->of_job[k] = c;
    classes->size[c]++;
  }
}
