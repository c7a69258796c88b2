#include "search/lawler_moore/traceback.h"

/* Whether job j reached the cell on the machine whose load is the digit of value `unit`. */
static bool came_by(const struct instance *in, const int32_t *first_job, int64_t cell, int64_t unit)
{
  int32_t j = first_job[cell] - 2;
  int64_t load = cell / unit % (in->due[in->count - 1] + 1);
  if (load < in->length[j] || load > in->due[j])
    return false;
  int32_t source = first_job[cell - in->length[j] * unit];
  return 0 < source && source < first_job[cell];
}

int64_t trace_first_jobs(const struct instance *in, const int32_t *first_job, int64_t cell,
                         int32_t *machine)
{
  int64_t volume = 0;
  while (cell > 0) {
    int32_t j = first_job[cell] - 2;
    int64_t unit = 1;
    for (machine[j] = 1; machine[j] < in->machines && !came_by(in, first_job, cell, unit);
         machine[j]++)
      unit *= in->due[in->count - 1] + 1;
    cell -= in->length[j] * unit;
    volume += in->length[j];
  }
  return volume;
}
