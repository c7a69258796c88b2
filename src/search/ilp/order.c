#include "search/ilp/order.h"

#include <stdlib.h>

static int by_due_date(const void *left, const void *right, void *context)
{
  const int64_t *due = *(const int64_t **)context;
  int32_t i = *(const int32_t *)left;
  int32_t j = *(const int32_t *)right;
  if (due[i] != due[j])
    return due[i] < due[j] ? -1 : 1;
  return (i > j) - (i < j);
}

void list_by_due_date(const int64_t *due, int64_t count, int32_t *job)
{
  for (int32_t j = 0; j < count; j++)
    job[j] = j;
  qsort_r(job, (size_t)count, sizeof *job, by_due_date, &due);
}
