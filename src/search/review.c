#include "search/review.h"

static struct diagnosis refuse(struct diagnosis diagnosis, ontime_status status, const char *error)
{
  diagnosis.status = status;
  diagnosis.error.text = error;
  return diagnosis;
}

static const char *kind_error(const struct solver *solver, const ontime_problem *problem)
{
  unsigned lacking = problem_kind(problem->objective, problem->machines) & ~solver->takes;
  unsigned several = TAKES_MACHINES | TAKES_WEIGHTED_MACHINES;
  if (lacking & several && !(solver->takes & several))
    return "this algorithm schedules one machine only";
  if (lacking == TAKES_WEIGHTED_MACHINES)
    return "this algorithm solves this objective on one machine only";
  return lacking ? "this algorithm does not solve this objective" : NULL;
}

struct diagnosis check_request(struct search_request request)
{
  struct diagnosis diagnosis = {.error.job = -1, .cost = -1};
  if (!request.solver)
    return refuse(diagnosis, ONTIME_BAD_INPUT, "there is no algorithm of that name");
  diagnosis.algorithm = request.solver->name;
  if (!(request.options.time_limit >= 0))
    return refuse(diagnosis, ONTIME_BAD_INPUT, "the time limit is negative");
  diagnosis.error = problem_error(request.problem);
  if (diagnosis.error.text)
    return refuse(diagnosis, ONTIME_BAD_INPUT, diagnosis.error.text);
  const char *error = kind_error(request.solver, request.problem);
  return error ? refuse(diagnosis, ONTIME_UNSUPPORTED, error) : diagnosis;
}

struct diagnosis review(struct search_request request, struct proposal proposal,
                        struct findings findings)
{
  struct diagnosis diagnosis = proposal.diagnosis;
  if (diagnosis.status != ONTIME_OK)
    return diagnosis;
  if (findings.flaw != FLAW_NONE) {
    diagnosis.error = flaw_error(findings.flaw, findings.flawed_job, request.problem->count);
    return refuse(diagnosis, ONTIME_FAULT, diagnosis.error.text);
  }
  diagnosis.cost = findings.cost;
  bool meets_claim = findings.cost == diagnosis.claimed_cost && findings.sound;
  if (proposal.claims_optimum ? !meets_claim : findings.cost < diagnosis.claimed_cost)
    return refuse(diagnosis, ONTIME_FAULT,
                  "the solver's schedule does not have the value it claims");
  bool gave_up = !proposal.claims_optimum && proposal.stop == ONTIME_FINISHED;
  if (gave_up && request.options.verified)
    return refuse(diagnosis, ONTIME_UNSUPPORTED, "no proved solver can take this problem");
  if (gave_up)
    return refuse(diagnosis, ONTIME_FAULT, "the solver gave up before any limit");
  observe_cost(&proposal.observer, findings.cost, findings.cost_bound);
  return diagnosis;
}
