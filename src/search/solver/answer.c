#include "search/solver/answer.h"

#include <string.h>

void answer_settle(struct answer *answer, int64_t optimum)
{
  answer->gain_bound = optimum;
  answer->settled = true;
}

static int64_t gain_of(const int32_t *machine, const struct instance *instance)
{
  int64_t gain = 0;
  for (int64_t j = 0; j < instance->count; j++)
    gain += (machine[j] != 0) * instance->weight[j];
  return gain;
}

int64_t answer_gain(const struct answer *answer, const struct instance *instance)
{
  return gain_of(answer->machine, instance);
}

int64_t answer_take_better(struct answer *answer, const struct instance *instance,
                           const int32_t *machine)
{
  int64_t own = gain_of(answer->machine, instance);
  int64_t other = gain_of(machine, instance);
  if (other > own)
    memcpy(answer->machine, machine, (size_t)instance->count * sizeof *machine);
  return other > own ? other : own;
}

void answer_report(const struct answer *answer, int64_t gain, int64_t gain_bound)
{
  if (answer->observer)
    observe_gain(answer->observer, gain, gain_bound);
}
