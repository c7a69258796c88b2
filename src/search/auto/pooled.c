/* Solves the machines pooled into one, which bounds the gain. Then it places the jobs that were chosen
   on the real machines. If they all fit, the schedule meets the bound, and otherwise it is repaired. */
#include "base/tuning.h"
#include "proved/model/bound/quick.h"
#include "search/auto/auto.h"
#include "search/solver/greedy.h"
#include "search/tree/placing.h"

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

/* Places the marked jobs as far as it can, and then lets each machine take the best of its own jobs and
   the tardy ones. */
static void place_and_repair(double most_work, const struct instance *in, struct budget *budget,
                             struct answer *trial)
{
  uint64_t random = 1;
  budget_attempt(budget, (int64_t)most_work * POOLED_PLACING_FACTOR);
  place_set(instance_jobs(in), trial->machine, (int64_t)most_work / POOLED_RETRIES_DIVISOR, &random,
            budget);
  budget_end_attempt(budget);
  auto_refill(most_work / POOLED_REFILL_DIVISOR / (double)in->machines, in, budget, trial);
}

void auto_pooled(const struct instance *in, struct budget *budget, struct answer *answer)
{
  double most_work = POOLED_WORK + POOLED_WORK_PER_JOB * (double)in->count;
  struct answer trial = {.machine = budget_alloc(budget, in->count, sizeof *trial.machine)};
  if (trial.machine) {
    choose_jobs(most_work, in, trial.machine, budget, answer);
    offer_in_order(in, trial.machine, budget, answer);
  }
  int64_t gain = answer_gain(answer, in);
  answer_report(answer, gain, answer->gain_bound);
  if (trial.machine && gain < answer->gain_bound) {
    trial.gain_bound = answer->gain_bound;
    trial.observer = answer->observer;
    place_and_repair(most_work, in, budget, &trial);
    gain = answer_take_better(answer, in, trial.machine);
  }
  budget_free(budget, trial.machine);
  budget_end_attempt(budget); /* the search with prices may need less memory */
  answer_report(answer, gain, answer->gain_bound);
  if (gain == answer->gain_bound)
    answer_settle(answer, gain);
}
