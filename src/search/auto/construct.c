/* Backfilling leaves a little idle time on each machine. To close it, the machines take turns: one
   machine's jobs and all the tardy ones are a problem for one machine, whose optimum is at least
   what that machine has. */
#include "base/tuning.h"
#include "proved/backfill/backfill.h"
#include "proved/base/kernel.h"
#include "search/auto/auto.h"
#include "search/solver/subproblem.h"

/* Gives machine `own` the best of its own jobs and the tardy ones. Returns how much more it gains. */
static int64_t refill(const struct instance *in, int32_t *machine, int32_t own,
                      struct subproblem *sub, double most_work, struct budget *budget)
{
  int64_t held = 0;
  subproblem_clear(sub);
  for (int64_t j = 0; j < in->count; j++)
    if (machine[j] == 0 || machine[j] == own) {
      subproblem_add(sub, in, j, in->due[j]);
      held += machine[j] ? in->weight[j] : 0;
    }
  struct answer best = subproblem_finish(sub);
  if (budget_spent(budget, REFILL_SETUP_WORK_PER_JOB * in->count) || held == best.gain_bound)
    return 0;
  if (in->objective == ONTIME_TIME)
    auto_one_machine(most_work, &sub->instance, budget, &best);
  else
    auto_within(most_work, &sub->instance, budget, &best);
  int64_t gain = answer_gain(&best, &sub->instance) - held;
  for (int64_t k = 0; gain > 0 && k < sub->instance.count; k++)
    machine[sub->job[k]] = best.machine[k] ? own : 0;
  return gain > 0 ? gain : 0;
}

/* Goes on until every machine has had a turn since the last gain. */
static int64_t refill_all(const struct instance *in, struct budget *budget, struct answer *answer,
                          int64_t gain, double most_work)
{
  struct subproblem sub;
  int64_t until = subproblem_open(&sub, in, in->objective, budget) ? in->machines : 0;
  for (int64_t turn = 0; turn < until && gain < answer->gain_bound && !budget_spent(budget, 0);
       turn++) {
    answer_report(answer, gain, answer->gain_bound);
    int32_t own = (int32_t)(turn % in->machines) + 1;
    int64_t more = refill(in, answer->machine, own, &sub, most_work, budget);
    gain += more;
    if (more > 0 && turn < REFILL_MOST_PASSES * in->machines)
      until = turn + in->machines;
  }
  subproblem_close(&sub, budget);
  return gain;
}

void auto_refill(double most_work, const struct instance *in, struct budget *budget,
                 struct answer *answer)
{
  int64_t gain = answer_gain(answer, in);
  if (gain < answer->gain_bound)
    gain = refill_all(in, budget, answer, gain, most_work);
  answer_report(answer, gain, answer->gain_bound);
  if (gain == answer->gain_bound)
    answer_settle(answer, gain);
}

void auto_construct(double most_work, const struct instance *in, struct budget *budget,
                    struct answer *answer)
{
  REQUIRE(instance_is_reduced(in));
  struct entry *heaps = budget_alloc(budget, in->machines + in->count, sizeof *heaps);
  if (!heaps)
    return;
  backfill(instance_jobs(in), answer->machine, heaps, heaps + in->machines, budget);
  budget_free(budget, heaps);
  auto_refill(most_work, in, budget, answer);
}
