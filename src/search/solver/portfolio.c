#include "search/solver/portfolio.h"

#include "base/tuning.h"

#include <math.h>
#include <string.h>

struct portfolio {
  const struct instance *in;
  struct budget *budget;
  struct answer *answer;
  int64_t gain;
  bool short_of_memory; /* some strategy has run out of memory */
};

/* Takes from a strategy's answer what is better than the portfolio's. */
static void take(struct portfolio *t, const struct strategy *strategy, const struct answer *trial)
{
  struct answer *answer = t->answer;
  int64_t gain = trial->settled ? trial->gain_bound : answer_gain(trial, t->in);
  bool final = gain == answer->gain_bound || trial->settled;
  if (gain > t->gain || final) {
    if (trial->machine != answer->machine)
      memcpy(answer->machine, trial->machine, (size_t)t->in->count * sizeof *answer->machine);
    answer->algorithm = strategy->name;
    t->gain = gain;
  }
  if (final)
    answer_settle(answer, gain);
  answer_report(answer, t->gain, answer->gain_bound);
}

static void run(struct portfolio *t, struct strategy *strategy, double work)
{
  struct answer trial = *t->answer;
  bool own_selection = t->gain > 0 && !strategy->resumes;
  budget_attempt(t->budget, work < 0x1p62 ? (int64_t)work : INT64_MAX);
  if (own_selection)
    trial.machine = budget_alloc(t->budget, t->in->count, sizeof *trial.machine);
  if (trial.machine)
    strategy->solve(t->in, t->budget, &trial);
  strategy->disabled = t->budget->stop == ONTIME_MEMORY_LIMIT;
  t->short_of_memory |= strategy->disabled;
  budget_end_attempt(t->budget);
  if (trial.machine)
    take(t, strategy, &trial);
  if (own_selection)
    budget_free(t->budget, trial.machine);
}

static int enabled_count(const struct strategy *strategies, int count)
{
  int left = 0;
  for (int k = 0; k < count; k++)
    left += !strategies[k].disabled;
  return left;
}

struct strategy uninterrupted(const struct solver *solver, const struct instance *instance)
{
  return (struct strategy){.name = solver->name,
                           .solve = solver->solve,
                           .share = 1,
                           .least_work = solver->effort(instance),
                           .uninterrupted = true};
}

void run_portfolio(struct strategy *strategies, int count, double most_work,
                   const struct instance *in, struct budget *budget, struct answer *answer)
{
  struct portfolio t = {.in = in, .budget = budget, .answer = answer};
  if (strategies->resumes)
    t.gain = answer_gain(answer, in);
  for (double round = PORTFOLIO_FIRST_WORK + PORTFOLIO_FIRST_WORK_PER_JOB * (double)in->count,
              last = 0;
       last < most_work; round *= PORTFOLIO_GROWTH) {
    last = fmin(round, most_work);
    for (struct strategy *strategy = strategies; strategy < strategies + count; strategy++) {
      bool alone = enabled_count(strategies, count) == 1 && isinf(most_work);
      if (strategy->disabled || (last < strategy->least_work && !alone))
        continue;
      run(&t, strategy,
          alone || strategy->uninterrupted ? INFINITY : fmin(last * strategy->share, most_work));
      if (answer->settled || budget->stop != ONTIME_FINISHED)
        return;
    }
    if (enabled_count(strategies, count) == 0)
      break;
  }
  if (isinf(most_work) && t.short_of_memory)
    budget->stop = ONTIME_MEMORY_LIMIT;
}
