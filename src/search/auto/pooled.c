/* Solves the machines pooled into one, which bounds the gain. Then it places the jobs that were chosen
   on the real machines. If they all fit, the schedule meets the bound, and otherwise it is repaired. */
#include "base/tuning.h"
#include "proved/model/bound/quick.h"
#include "search/auto/auto.h"
#include "search/solver/subproblem.h"

#include <string.h>

static void pool_due_dates(const struct instance *in, int64_t *due)
{
  int64_t dates = 0;
  for (int64_t j = 0; j < in->count; j++) {
    int64_t more = in->due[j] - (j < in->machines ? 0 : in->due[j - in->machines]);
    dates = more < in->total - dates ? dates + more : in->total;
    due[j] = dates;
  }
}

/* Marks the jobs of the best selection that it finds for the pooled machine, and lowers the answer's
   gain bound to what the gate has proved. */
static void choose_jobs(double most_work, const struct instance *in, int32_t *chosen,
                        struct budget *budget, struct answer *answer)
{
  int64_t *due = budget_alloc(budget, in->count, sizeof *due);
  if (!due)
    return;
  pool_due_dates(in, due);
  struct instance one = *in;
  one.due = due;
  one.machines = 1;
  struct pooling pooling = {.due = due, .gain_bound = answer->gain_bound};
  struct answer pooled = {.machine = chosen,
                          .gain_bound = quick_bound(instance_jobs(&one)),
                          .submissions = answer->submissions};
  answer->submissions->pooling = &pooling;
  auto_within(most_work, &one, budget, &pooled);
  answer->submissions->pooling = NULL;
  answer->gain_bound = pooling.gain_bound;
  budget_free(budget, due);
}

/* Replaces each mark by the job's machine, or by 0. To fit a given set is the objective `time`. */
static void place_jobs(double most_work, const struct instance *in, int32_t *chosen,
                       struct budget *budget)
{
  struct subproblem sub;
  if (subproblem_open(&sub, in, ONTIME_TIME, budget))
    for (int64_t j = 0; j < in->count; j++)
      if (chosen[j])
        subproblem_add(&sub, in, j, in->due[j]);
  memset(chosen, 0, (size_t)in->count * sizeof *chosen);
  int64_t count = sub.instance.count;
  if (count > 0) {
    sub.instance.machines = in->machines < count ? in->machines : count;
    struct answer placed = subproblem_finish(&sub);
    auto_construct(most_work, &sub.instance, budget, &placed);
    auto_refill_pairs(most_work, &sub.instance, budget, &placed);
    for (int64_t k = 0; k < count; k++)
      chosen[sub.job[k]] = placed.machine[k];
  }
  subproblem_close(&sub, budget);
}

void auto_pooled(const struct instance *in, struct budget *budget, struct answer *answer)
{
  double most_work = POOLED_WORK + POOLED_WORK_PER_JOB * (double)in->count;
  struct answer trial = {.machine = budget_alloc(budget, in->count, sizeof *trial.machine)};
  if (trial.machine)
    choose_jobs(most_work, in, trial.machine, budget, answer);
  int64_t gain = answer_gain(answer, in);
  if (trial.machine && gain < answer->gain_bound) {
    double share = most_work / POOLED_REFILL_DIVISOR / (double)in->machines;
    place_jobs(share, in, trial.machine, budget);
    trial.gain_bound = answer->gain_bound;
    trial.observer = answer->observer;
    auto_refill(share, in, budget, &trial);
    if (answer_gain(&trial, in) > gain)
      memcpy(answer->machine, trial.machine, (size_t)in->count * sizeof *trial.machine);
    gain = answer_gain(answer, in);
  }
  budget_free(budget, trial.machine);
  budget_end_attempt(budget); /* the search with prices may need less memory */
  answer_report(answer, gain, answer->gain_bound);
  if (gain == answer->gain_bound)
    answer_settle(answer, gain);
}
