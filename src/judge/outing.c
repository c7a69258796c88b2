#include "judge/outing.h"

#include "judge/reference.h"
#include "solve/solve.h"

enum { PLENTY = 512 << 20 };

struct chaperone {
  struct outing *outing;
  bool cancelling;
};

static int cancel(void *context, const char *phase, double seconds)
{
  (void)phase, (void)seconds;
  return ((const struct chaperone *)context)->cancelling;
}

/* Stands in for the solver. Small instances end long before the budget would first consult the
   callback, so this brings that moment forward. */
static void accompany(const struct instance *instance, struct budget *budget, struct answer *answer)
{
  struct chaperone *chaperone = budget->options.context;
  struct outing *outing = chaperone->outing;
  int64_t before = budget->work;
  outing->took_part = true;
  chaperone->cancelling = outing->work > 0;
  if (outing->work > 0)
    budget->credit = outing->work;
  if (outing->memory > 0)
    budget->options.memory_limit = budget->used + outing->memory;
  outing->solver->solve(instance, budget, answer);
  budget->options.memory_limit = PLENTY;
  outing->work_done = budget->work - before;
}

static bool fault(struct judge *judge, const struct outing *outing, const ontime_result *result)
{
  struct figure least = judge->verdict.optimum;
  bool checked = result->tardy >= 0, limited = outing->work || outing->memory;
  enum failure failure = FAILED_INVALID;
  if (checked && limited && result->tardy < result->tardy_bound)
    failure = FAILED_BOUND;
  else if (checked && least.known && result->tardy_bound != least.value)
    failure = FAILED_WRONG;
  int64_t got = checked && failure == FAILED_INVALID ? result->tardy : result->tardy_bound;
  return judge_fail(judge, failure, least, FIGURE(got), "the library withheld the answer: %s",
                    result->error);
}

static const char *inconsistency(const struct outing *outing, const ontime_result *result,
                                 int64_t stake)
{
  bool finished = result->stop == ONTIME_FINISHED;
  if (result->on_time != stake - result->tardy)
    return "on_time and tardy do not add up";
  if (finished != (result->proof != ONTIME_PROOF_NONE))
    return "the proof does not go with the reason for stopping";
  if (finished ? result->tardy_bound != result->tardy : result->tardy_bound > result->tardy)
    return "the bound does not go with the value";
  if (outing->verified && result->proof == ONTIME_PROOF_TESTED)
    return "a verified answer was asked for, and a tested one given";
  return NULL;
}

static bool inspect(struct judge *judge, const struct specimen *jobs, struct outing *outing,
                    const ontime_result *result)
{
  const char *cause;
  struct figure tardy = plain_check(jobs, &result->schedule, &cause);
  int64_t stake = 0;
  for (int64_t j = 0; j < jobs->vector[LENGTH].size; j++)
    stake += specimen_cost(jobs, j);
  if (!cause && tardy.value != result->tardy)
    cause = "the schedule does not have the value stated";
  if (!cause)
    cause = inconsistency(outing, result, stake);
  if (cause)
    return judge_fail(judge, FAILED_INVALID, judge->verdict.optimum, FIGURE(result->tardy), "%s",
                      cause);
  outing->answered = true;
  outing->tardy = result->tardy;
  outing->bound = result->tardy_bound;
  outing->proof = result->proof;
  return true;
}

bool go_out(struct judge *judge, const struct specimen *jobs, struct outing *outing)
{
  struct chaperone chaperone = {outing, false};
  struct solver stand_in = *outing->solver;
  stand_in.solve = accompany;
  ontime_options options = {.verified = outing->verified,
                            .memory_limit = PLENTY,
                            .progress = cancel,
                            .context = &chaperone};
  ontime_problem problem = specimen_problem(jobs);
  ontime_result result;
  outing->answered = outing->took_part = false;
  judge->verdict.solver = outing->solver->name;
  ontime_status status = solve_with(&stand_in, &problem, &options, outing->effort, &result);
  bool passed = status == ONTIME_UNSUPPORTED;
  if (status == ONTIME_OK)
    passed = inspect(judge, jobs, outing, &result);
  else if (status == ONTIME_FAULT)
    fault(judge, outing, &result);
  else if (!passed)
    judge_fail(judge, FAILED_INVALID, judge->verdict.optimum, NO_FIGURE,
               "a valid problem was refused: %s", result.error);
  ontime_result_free(&result);
  return passed;
}
