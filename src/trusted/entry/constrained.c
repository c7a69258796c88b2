/* Trusted: takes the bound and the label from a relaxation, and the cost from the checker's verdict on a
   schedule that meets the constraints. The label is passed on only if that cost meets the bound. */
#include "trusted/entry/constrained.h"

#include "evidence/assignment.h"
#include "search/constraints/penalties.h"
#include "trusted/entry/solve.h"

struct constrained_solve {
  const ontime_problem *problem;
  ontime_constraints constraints;
  ontime_observer *observer;
  struct evidence_record *record; /* of the round with the best bound; null if none is wanted */
  struct budget budget;
  int32_t *required;   /* an assignment with which all the jobs that must be on time are */
  int32_t *machine_of; /* the assignment of the current round */
  ontime_schedule candidate;
  ontime_result best;       /* its `tardy` is INT64_MAX until there is a schedule */
  ontime_proof bound_proof; /* the label of the round that gave the best bound */
};

static bool allocate_schedule(ontime_schedule *schedule, int64_t count, struct budget *budget)
{
  schedule->job = budget_alloc(budget, count, sizeof *schedule->job);
  schedule->machine = budget_alloc(budget, count, sizeof *schedule->machine);
  schedule->start = budget_alloc(budget, count, sizeof *schedule->start);
  return schedule->job && schedule->machine && schedule->start;
}

/* Keeps the schedule of the current assignment if it is valid, and the best so far. */
static ontime_status try_assignment(struct constrained_solve *solve)
{
  ontime_result checked;
  if (!schedule_assignment(solve->problem, solve->constraints, solve->machine_of, &solve->budget,
                           &solve->candidate))
    return ONTIME_STOPPED;
  ontime_status status =
      ontime_check_constrained(solve->problem, &solve->constraints, &solve->candidate, &checked);
  if (status == ONTIME_STOPPED)
    solve->budget.stop = checked.stop;
  if (status == ONTIME_OK && checked.tardy < solve->best.tardy) {
    ontime_schedule replaced = solve->best.schedule;
    solve->best.schedule = solve->candidate;
    solve->best.tardy = checked.tardy;
    solve->best.on_time = checked.on_time;
    solve->candidate = replaced;
  }
  return status;
}

/* If the relaxation left out a job that must be on time, those jobs take machines on which they are known
   to fit, and other jobs give way. */
static void take_schedule(struct constrained_solve *solve, const ontime_problem *relaxed,
                          const ontime_schedule *schedule)
{
  if (!assignment_from_relaxed(relaxed, solve->problem->count, schedule, &solve->budget,
                               solve->machine_of) ||
      try_assignment(solve) != ONTIME_INVALID)
    return;
  for (int64_t j = 0; j < solve->problem->count; j++)
    if (solve->required[j])
      solve->machine_of[j] = solve->required[j];
  try_assignment(solve);
}

static void take_bound(struct constrained_solve *solve, const ontime_result *relaxed,
                       struct evidence_record *record)
{
  if (relaxed->tardy_bound < solve->best.tardy_bound ||
      (relaxed->tardy_bound == solve->best.tardy_bound && relaxed->proof < solve->bound_proof))
    return;
  solve->best.tardy_bound = relaxed->tardy_bound;
  solve->best.algorithm = relaxed->algorithm;
  solve->bound_proof = relaxed->proof;
  if (solve->record) {
    struct evidence_record replaced = *solve->record;
    *solve->record = *record;
    *record = replaced;
  }
}

static ontime_status solve_relaxation(struct constrained_solve *solve,
                                      struct evidence_record *record)
{
  ontime_problem relaxed;
  ontime_result result;
  int64_t *block = relax_constraints(solve->problem, solve->constraints, record->penalty,
                                     &solve->budget, &relaxed);
  if (!block)
    return ONTIME_OK;
  ontime_options options = budget_options_left(&solve->budget);
  ontime_status status =
      solve_recorded(&relaxed, &options, solve->observer, solve->record ? record : NULL, &result);
  if (status == ONTIME_OK) {
    solve->budget.stop = result.stop;
    take_bound(solve, &result, record);
    take_schedule(solve, &relaxed, &result.schedule);
  }
  solve->best.error = result.error;
  budget_free(&solve->budget, block);
  ontime_result_free(&result);
  return status;
}

/* Round 0 has no penalties. It is for one machine, where the relaxation loses nothing. */
static ontime_status run_round(struct constrained_solve *solve, int round)
{
  struct evidence_record record = {.keeps_arrays = solve->record && solve->record->keeps_arrays};
  ontime_status status = ONTIME_OK;
  if (round > 0)
    record.penalty = budget_alloc(&solve->budget, relaxed_count(solve->problem, solve->constraints),
                                  sizeof(int64_t));
  if (record.penalty &&
      !choose_penalties(solve->problem, solve->constraints, round, record.penalty)) {
    solve->best.error = "the weights are too large to force jobs on time: use a larger unit";
    status = ONTIME_BAD_INPUT;
  } else if (round == 0 || record.penalty) {
    status = solve_relaxation(solve, &record);
  }
  evidence_record_free(&record);
  return status;
}

static bool is_optimal(const struct constrained_solve *solve)
{
  return solve->bound_proof != ONTIME_PROOF_NONE && solve->best.tardy == solve->best.tardy_bound;
}

static ontime_status run_rounds(struct constrained_solve *solve)
{
  ontime_status status =
      assign_required_jobs(solve->problem, solve->constraints, &solve->budget, solve->required);
  if (status == ONTIME_INVALID)
    solve->best.error = "the jobs that must be on time cannot all be";
  else if (status == ONTIME_BAD_INPUT)
    solve->best.error = "the lengths and the busy times add up to more than 2^62";
  int round = machine_count(solve->problem) > 1 ? 1 : 0;
  while (status == ONTIME_OK && solve->budget.stop == ONTIME_FINISHED && !is_optimal(solve))
    status = run_round(solve, round++);
  return status == ONTIME_OK && solve->best.tardy == INT64_MAX ? ONTIME_STOPPED : status;
}

static void conclude_rounds(const struct constrained_solve *solve, ontime_status status,
                            ontime_result *result)
{
  *result = solve->best;
  if (status == ONTIME_OK) {
    result->proof = is_optimal(solve) ? solve->bound_proof : ONTIME_PROOF_NONE;
    result->stop = is_optimal(solve) ? ONTIME_FINISHED : solve->budget.stop;
    return;
  }
  ontime_result_free(result);
  *result = (ontime_result){.error = solve->best.error, .error_job = -1};
  if (status == ONTIME_STOPPED) {
    result->stop = solve->budget.stop;
    result->error = stop_reason(result->stop);
  } else if (!result->error) {
    result->error = "the answer failed its checks";
  }
}

ontime_status solve_constrained(const ontime_problem *problem, ontime_constraints constraints,
                                const ontime_options *options, ontime_observer *observer,
                                struct evidence_record *record, ontime_result *result)
{
  if (!result || problem_error(problem).text || (options && !(options->time_limit >= 0)))
    return solve_recorded(problem, options, observer, record, result);
  *result = (ontime_result){.error = constraints_error(problem, constraints).text, .error_job = -1};
  if (result->error)
    return ONTIME_BAD_INPUT;
  if (!is_constrained(problem, constraints))
    return solve_recorded(problem, options, observer, record, result);

  struct constrained_solve solve = {.problem = problem,
                                    .constraints = constraints,
                                    .observer = observer,
                                    .record = record,
                                    .best = {.tardy = INT64_MAX, .error_job = -1}};
  struct budget *budget = &solve.budget;
  budget_start(budget, options);
  solve.required = budget_alloc(budget, problem->count, sizeof *solve.required);
  solve.machine_of = budget_alloc(budget, problem->count, sizeof *solve.machine_of);
  bool allocated = solve.required && solve.machine_of &&
                   allocate_schedule(&solve.candidate, problem->count, budget) &&
                   allocate_schedule(&solve.best.schedule, problem->count, budget);
  ontime_status status = allocated ? run_rounds(&solve) : ONTIME_STOPPED;
  conclude_rounds(&solve, status, result);
  BUDGET_FREE_ALL(budget, solve.required, solve.machine_of, solve.candidate.job,
                  solve.candidate.machine, solve.candidate.start);
  return status;
}
