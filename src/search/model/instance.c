#include "search/model/instance.h"

#include "proved/model/scan.h"

bool instance_is_reduced(const struct instance *instance)
{
  const int64_t *length = instance->length;
  const int64_t *due = instance->due;
  int64_t n = instance->count;
  int64_t pmax = 0;
  if (n < 1 || n > MAX_JOBS || instance->machines < 1 || instance->machines > n ||
      checked_total(length, n) != instance->total ||
      checked_total(instance->weight, n) != instance->total_weight)
    return false;
  for (int64_t j = 0; j < n; j++) {
    if (length[j] < 1 || length[j] > due[j] || due[j] > (j + 1 < n ? due[j + 1] : instance->total))
      return false;
    pmax = length[j] > pmax ? length[j] : pmax;
  }
  return pmax == instance->pmax;
}

struct jobs instance_jobs(const struct instance *in)
{
  return (struct jobs){.length = in->length,
                       .due = in->due,
                       .weight = in->weight,
                       .count = in->count,
                       .machines = in->machines};
}
