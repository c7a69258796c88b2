#include "search/solver/answer.h"

void answer_settle(struct answer *answer, int64_t optimum)
{
  answer->gain_bound = optimum;
  answer->settled = true;
}

int64_t answer_gain(const struct answer *answer, const struct instance *instance)
{
  int64_t gain = 0;
  for (int64_t j = 0; j < instance->count; j++)
    gain += (answer->machine[j] != 0) * instance->weight[j];
  return gain;
}

void answer_report(const struct answer *answer, int64_t gain, int64_t gain_bound)
{
  if (answer->observer)
    observe_gain(answer->observer, gain, gain_bound);
}
