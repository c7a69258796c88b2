/* Reduces the problem, runs a solver, has its schedule checked, and grades the answer. */
#include "solve/solve.h"

#include <math.h>

#include "model/bound.h"
#include "model/bound_machines.h"
#include "model/schedule.h"
#include "solve/greedy.h"

void answer_settle(struct answer *answer, int64_t optimum, bool proved)
{
  /* An optimum that equals a ceiling keeps the better of their two proofs. */
  ontime_proof proof = proved ? ONTIME_PROOF_VERIFIED : ONTIME_PROOF_TESTED;
  if (optimum != answer->ceiling || proof > answer->proof)
    answer->proof = proof;
  answer->ceiling = optimum;
  answer->settled = true;
}

int64_t answer_gain(const struct answer *answer, const struct instance *instance)
{
  int64_t gain = 0;
  for (int64_t j = 0; j < instance->count; j++)
    gain += answer->machine[j] ? instance->weight[j] : 0;
  return gain;
}

/* One call of solve_with. */
struct call {
  const struct solver *solver;
  double most_effort;
  struct budget budget;
  struct problem problem;
  uint8_t *seen;
  ontime_result *result;
  bool claimed; /* that the schedule meets the bound */
};

static ontime_status refuse(ontime_result *result, ontime_status status, const char *error)
{
  result->error = error;
  return status;
}

/* By name, because the judge passes altered copies of the solvers. */
static bool is_auto(const struct solver *solver)
{
  return solver->name == auto_solver.name;
}

static int64_t proved_ceiling(const struct instance *instance)
{
  if (instance->count == 0 || instance->objective != ONTIME_TIME ||
      instance->machines == instance->count)
    return instance->total_weight;
  if (instance->machines > 1)
    return bound_machines(instance->length, instance->due, instance->count, instance->machines);
  struct break_job split = find_break_job(instance->length, instance->due, instance->count);
  return split.base + split.gap;
}

/* Has a proved solver confirm the value of one that is only tested. If that is stopped, only the
   proved ceiling is left. */
static void confirm(struct call *call, const struct instance *instance, int64_t ceiling,
                    struct answer *answer)
{
  struct answer second = {.ceiling = ceiling, .proof = ONTIME_PROOF_CERTIFICATE};
  second.machine = budget_alloc(&call->budget, instance->count, sizeof *second.machine);
  if (second.machine && !is_auto(call->solver))
    auto_solver.solve(instance, &call->budget, &second);
  budget_free(&call->budget, second.machine);
  answer->settled = second.settled && second.proof >= ONTIME_PROOF_VERIFIED;
  answer->ceiling = answer->settled ? second.ceiling : ceiling;
  answer->proof = answer->settled ? second.proof : ONTIME_PROOF_CERTIFICATE;
}

static void run_solver(struct call *call, const struct instance *instance, struct answer *answer)
{
  struct budget *budget = &call->budget;
  int64_t ceiling = answer->ceiling;
  budget->phase = "solving";
  call->solver->solve(instance, budget, answer);
  if (answer->settled && answer->ceiling == ceiling)
    answer->proof = ONTIME_PROOF_CERTIFICATE;
  if (answer->settled && answer->proof == ONTIME_PROOF_TESTED && budget->options.verified)
    confirm(call, instance, ceiling, answer);
  if (answer->settled)
    return;
  fall_back_on_greedy(instance, budget, answer);
  /* Only `auto` may owe its optimum to another algorithm than the one that was named. */
  if (is_auto(call->solver) && answer_gain(answer, instance) == ceiling)
    *answer = (struct answer){answer->machine, ceiling, ONTIME_PROOF_CERTIFICATE, true,
                              answer->algorithm};
}

/* Fills in the result's schedule, bound and proof, all still unchecked. */
static ontime_status solve_reduced(struct call *call, struct reduced *reduced)
{
  const struct instance *instance = &reduced->instance;
  ontime_result *result = call->result;
  if (instance->count > 0 && call->solver->effort && call->most_effort < INFINITY &&
      call->solver->effort(instance) > call->most_effort)
    return refuse(result, ONTIME_UNSUPPORTED, "the instance is too large for this algorithm");
  struct answer answer = {.machine = reduced->machine,
                          .ceiling = proved_ceiling(instance),
                          .proof = ONTIME_PROOF_CERTIFICATE,
                          .settled = instance->count == 0,
                          .algorithm = call->solver->name};
  if (!answer.settled)
    run_solver(call, instance, &answer);
  ontime_status status = ONTIME_OK;
  if (answer.ceiling < 0 || answer.ceiling > instance->total_weight)
    status = refuse(result, ONTIME_FAULT, "the solver's value is out of range");
  else
    result->tardy_bound = reduced->base - reduced->unit * answer.ceiling;
  result->algorithm = answer.algorithm;
  result->proof = answer.proof;
  if (schedule_selection(&call->problem, reduced, &call->budget, &result->schedule))
    call->claimed = answer.settled;
  return status;
}

/* The weight of the jobs that no schedule has on time. */
static int64_t hopeless_weight(const struct problem *problem)
{
  int64_t weight = 0;
  for (int64_t j = 0; j < problem->count; j++)
    weight += problem->length[j] > problem->due[j] ? problem->weight[j] : 0;
  return weight;
}

static ontime_status find_schedule(struct call *call)
{
  struct reduced reduced = {0};
  ontime_status status = ONTIME_STOPPED;
  if (call->seen)
    status = problem_reduce(&call->problem, call->seen, &call->budget, &reduced);
  if (status == ONTIME_OK)
    status = solve_reduced(call, &reduced);
  else if (status == ONTIME_FAULT)
    call->result->error = "the order of the jobs failed its check";
  reduced_free(&reduced, &call->budget);
  if (status != ONTIME_STOPPED)
    return status;
  call->result->tardy_bound = hopeless_weight(&call->problem);
  if (call->seen)
    schedule_as_given(&call->problem, &call->budget, &call->result->schedule);
  return ONTIME_OK;
}

static ontime_status grade(struct call *call)
{
  ontime_result *result = call->result;
  if (!problem_check(&call->problem, &result->schedule, call->seen, result))
    return ONTIME_FAULT;
  if (call->claimed ? result->tardy != result->tardy_bound : result->tardy < result->tardy_bound)
    return refuse(result, ONTIME_FAULT, "the solver's schedule does not have the value it claims");
  if (call->claimed)
    return ONTIME_OK;
  result->proof = ONTIME_PROOF_NONE;
  result->stop = call->budget.stop;
  if (result->stop != ONTIME_FINISHED)
    return ONTIME_OK;
  return call->budget.options.verified
             ? refuse(result, ONTIME_UNSUPPORTED, "no proved solver can take this problem")
             : refuse(result, ONTIME_FAULT, "the solver gave up before any limit");
}

static const char *kind_error(const struct solver *solver, const struct problem *problem)
{
  unsigned lacking = problem_kind(problem->objective, problem->machines) & ~solver->takes;
  if (problem->machines > 1 && problem->objective != ONTIME_TIME)
    return "the objectives weight and count are solved on one machine only";
  if (lacking & TAKES_MACHINES)
    return "this algorithm schedules one machine only";
  return lacking ? "this algorithm does not solve this objective" : NULL;
}

ontime_status solve_with(const struct solver *solver, const ontime_problem *problem,
                         const ontime_options *options, double most_effort, ontime_result *result)
{
  *result = (ontime_result){.algorithm = solver->name, .tardy = -1, .error_job = -1};
  if (options && !(options->time_limit >= 0))
    return refuse(result, ONTIME_BAD_INPUT, "the time limit is negative");
  struct call call = {.solver = solver, .most_effort = most_effort, .result = result};
  budget_start(&call.budget, options);
  ontime_status status = problem_open(&call.problem, problem, &call.budget, result);
  if (status != ONTIME_BAD_INPUT && kind_error(solver, &call.problem))
    status = refuse(result, ONTIME_UNSUPPORTED, kind_error(solver, &call.problem));
  if (status == ONTIME_OK) {
    call.seen = budget_alloc(&call.budget, call.problem.count, sizeof *call.seen);
    status = find_schedule(&call);
  }
  if (status == ONTIME_OK)
    status = grade(&call);
  if (status == ONTIME_STOPPED) { /* with no room even for the weights, nothing is on time */
    result->stop = call.budget.stop;
    result->tardy = call.problem.total_weight;
    status = ONTIME_OK;
  }
  if (status != ONTIME_OK) {
    result->proof = ONTIME_PROOF_NONE;
    schedule_free(&result->schedule, &call.budget);
  }
  budget_free(&call.budget, call.seen);
  problem_close(&call.problem, &call.budget);
  return status;
}
