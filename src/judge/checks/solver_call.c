#include "judge/checks/solver_call.h"

#include "base/tuning.h"
#include "judge/checks/certificates.h"
#include "judge/checks/reference.h"

static int cancel(void *context, const char *phase, double seconds)
{
  (void)phase;
  (void)seconds;
  return ((const struct limiter *)context)->cancelling;
}

/* Wraps the solver. Small instances end long before the budget would first consult the
   callback, so this brings that moment forward. */
static void solve_limited(const struct instance *instance, struct budget *budget,
                          struct answer *answer)
{
  struct limiter *limiter = budget->options.context;
  struct solver_call *call = limiter->call;
  int64_t before = budget->work;
  call->was_called = true;
  limiter->cancelling = call->work > 0;
  if (call->work > 0)
    budget->work_until_poll = call->work;
  if (call->memory > 0)
    budget->options.memory_limit = budget->used + call->memory;
  call->solver->solve(instance, budget, answer);
  budget->options.memory_limit = JUDGE_MEMORY;
  call->work_done = budget->work - before;
}

struct attempt limited_attempt(struct limiter *limiter)
{
  struct attempt attempt = {.solver = *limiter->call->solver,
                            .options = {.verified = limiter->call->verified,
                                        .memory_limit = JUDGE_MEMORY,
                                        .progress = cancel,
                                        .context = limiter}};
  attempt.solver.solve = solve_limited;
  return attempt;
}

static bool record_withheld(struct judge *judge, const struct solver_call *call,
                            const ontime_result *result)
{
  struct optional least = judge->verdict.optimum;
  bool checked = result->tardy >= 0, limited = call->work || call->memory;
  enum failure failure = FAILED_INVALID;
  if (checked && limited && result->tardy < result->tardy_bound)
    failure = FAILED_BOUND;
  else if (checked && least.known && result->tardy_bound != least.value)
    failure = FAILED_WRONG;
  int64_t got = checked && failure == FAILED_INVALID ? result->tardy : result->tardy_bound;
  return judge_fail(judge, failure, least, KNOWN(got), "the library withheld the answer: %s",
                    result->error);
}

static const char *inconsistency(const struct solver_call *call, const ontime_result *result,
                                 int64_t total_cost)
{
  bool finished = result->stop == ONTIME_FINISHED;
  if (result->on_time != total_cost - result->tardy)
    return "on_time and tardy do not add up";
  if (finished != (result->proof != ONTIME_PROOF_NONE))
    return "the proof does not go with the reason for stopping";
  if (finished ? result->tardy_bound != result->tardy : result->tardy_bound > result->tardy)
    return "the bound does not go with the value";
  if (call->verified && result->proof == ONTIME_PROOF_TESTED)
    return "a verified answer was asked for, and a tested one given";
  return NULL;
}

static bool check_result(struct judge *judge, const struct test_case *jobs,
                         struct solver_call *call, const ontime_result *result,
                         const struct evidence_record *record)
{
  const ontime_problem problem = test_case_problem(jobs);
  const char *cause;
  struct optional tardy = reference_check(jobs, &result->schedule, &cause);
  int64_t total_cost = 0;
  for (int64_t j = 0; j < jobs->vector[LENGTH].size; j++)
    total_cost += test_case_cost(jobs, j);
  if (!cause && tardy.value != result->tardy)
    cause = "the schedule does not have the value stated";
  if (!cause)
    cause = inconsistency(call, result, total_cost);
  if (!cause && call->certifies)
    cause = check_answer_certificate(&problem, result, record);
  if (cause)
    return judge_fail(judge, FAILED_INVALID, judge->verdict.optimum, KNOWN(result->tardy), "%s",
                      cause);
  call->answered = true;
  call->tardy = result->tardy;
  call->bound = result->tardy_bound;
  call->proof = result->proof;
  return true;
}

bool call_solver(struct judge *judge, const struct test_case *jobs, struct solver_call *call)
{
  struct limiter limiter = {.call = call};
  struct attempt attempt = limited_attempt(&limiter);
  ontime_problem problem = test_case_problem(jobs);
  struct evidence_record record = {.keeps_arrays = true};
  ontime_result result;
  call->answered = false;
  call->was_called = false;
  judge->verdict.solver = call->solver->name;
  ontime_status status =
      solve_attempt(&attempt, &problem, call->effort, call->certifies ? &record : NULL, &result);
  bool passed = status == ONTIME_UNSUPPORTED;
  if (status == ONTIME_OK)
    passed = check_result(judge, jobs, call, &result, &record);
  else if (status == ONTIME_FAULT)
    record_withheld(judge, call, &result);
  else if (!passed)
    judge_fail(judge, FAILED_INVALID, judge->verdict.optimum, UNKNOWN,
               "a valid problem was refused: %s", result.error);
  evidence_record_free(&record);
  ontime_result_free(&result);
  return passed;
}
