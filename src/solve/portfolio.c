#include "solve/portfolio.h"

#include <math.h>
#include <string.h>

struct track {
  const struct instance *in;
  struct budget *budget;
  struct answer *answer;
  int64_t gain;
  bool verified;
  bool starved; /* some runner was short of memory */
};

/* Takes from a runner's answer what is better than the race's. */
static void take(struct track *t, struct runner *runner, const struct answer *trial)
{
  struct answer *answer = t->answer;
  int64_t gain = trial->settled ? trial->ceiling : answer_gain(trial, t->in);
  bool proved =
      gain == answer->ceiling || (trial->settled && trial->proof >= ONTIME_PROOF_VERIFIED);
  bool final = proved || (trial->settled && !t->verified);
  if (gain > t->gain || final) {
    if (trial->machine != answer->machine)
      memcpy(answer->machine, trial->machine, (size_t)t->in->count * sizeof *answer->machine);
    answer->algorithm = runner->name;
    t->gain = gain;
  }
  if (final)
    answer_settle(answer, gain, proved && trial->settled && trial->proof >= ONTIME_PROOF_VERIFIED);
  runner->out |= trial->settled;
}

static void run(struct track *t, struct runner *runner, double work)
{
  struct answer trial = *t->answer;
  bool apart = t->gain > 0 && !runner->resumes;
  budget_attempt(t->budget, work < 0x1p62 ? (int64_t)work : INT64_MAX);
  if (apart)
    trial.machine = budget_alloc(t->budget, t->in->count, sizeof *trial.machine);
  if (trial.machine)
    runner->solve(t->in, t->budget, &trial);
  runner->out = t->budget->stop == ONTIME_MEMORY_LIMIT;
  t->starved |= runner->out;
  budget_end_attempt(t->budget);
  if (trial.machine)
    take(t, runner, &trial);
  if (apart)
    budget_free(t->budget, trial.machine);
}

static int still_in(const struct runner *runners, int count)
{
  int left = 0;
  for (int k = 0; k < count; k++)
    left += !runners[k].out;
  return left;
}

void race(struct runner *runners, int count, bool verified, double most_work,
          const struct instance *in, struct budget *budget, struct answer *answer)
{
  struct track t = {in,       budget, answer, runners->resumes ? answer_gain(answer, in) : 0,
                    verified, false};
  for (double round = 1e6 + 16 * (double)in->count, last = 0; last < most_work; round *= 4) {
    last = fmin(round, most_work);
    for (struct runner *runner = runners; runner < runners + count; runner++) {
      bool alone = still_in(runners, count) == 1 && isinf(most_work);
      if (runner->out || (last < runner->entry && !alone))
        continue;
      run(&t, runner, alone || runner->steady ? INFINITY : fmin(last * runner->share, most_work));
      if (answer->settled || budget->stop != ONTIME_FINISHED)
        return;
    }
    if (still_in(runners, count) == 0)
      break;
  }
  if (isinf(most_work) && t.starved)
    budget->stop = ONTIME_MEMORY_LIMIT;
}
