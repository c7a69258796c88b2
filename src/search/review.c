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

struct error flaw_error(enum flaw flaw, int64_t job, int64_t count)
{
  static const char *const texts[] = {
      [FLAW_NUMBERS] = "the lengths or the weights are outside their limits",
      [FLAW_JOB] = "a job is scheduled twice",
      [FLAW_MACHINE] = "a job is on a machine that does not exist, or is listed out of turn",
      [FLAW_START] = "a job starts before time 0",
      [FLAW_OVERLAP] = "a job starts before the one before it has ended",
      [FLAW_LATE] = "a job ends after its due date",
  };
  if (flaw == FLAW_NONE || flaw == FLAW_NUMBERS)
    return (struct error){.text = texts[flaw], .job = -1};
  if (job < 0 || job >= count)
    return (struct error){.text = "the schedule has a job that does not exist", .job = -1};
  return (struct error){.text = texts[flaw], .job = job};
}
