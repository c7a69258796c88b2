#include "search/solver/answer.h"

#include "proved/base/kernel.h"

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
  if (answer->prover)
    answer->prover->report(answer->prover, gain, gain_bound);
}

bool answer_recover(const struct instance *instance, struct budget *budget, struct answer *answer,
                    const struct proved_run *run, int64_t optimum, struct workspace w)
{
  if (optimum < 0 || (run->recover && !run->recover(instance, w, optimum, budget, answer)))
    return false;
  answer_settle(answer, optimum);
  answer->proved = true;
  return true;
}

void answer_prove(const struct instance *instance, struct budget *budget, struct answer *answer,
                  struct proved_run run)
{
  REQUIRE(instance_is_reduced(instance));
  if (answer->prover) {
    answer->prover->run(answer->prover, answer, &run);
    return;
  }
  struct workspace w;
  if (workspace_alloc(&w, run.size, budget)) {
    if (run.fill)
      run.fill(run.context, w);
    int64_t optimum = exact_optimum(run.call, instance_jobs(instance), w, budget);
    answer_recover(instance, budget, answer, &run, optimum, w);
  }
  workspace_free(&w, budget);
}

void answer_prove_bound(struct answer *answer, struct proved_run run)
{
  if (answer->prover)
    answer->prover->run(answer->prover, answer, &run);
}
