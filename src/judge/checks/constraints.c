#include "judge/checks/constraints.h"

#include "base/tuning.h"
#include "judge/checks/reference.h"

#include <stdlib.h>

enum { MOST_JOBS = 7, MOST_MACHINES = 4 };

struct enumeration {
  const ontime_problem *problem;
  const bool *must;
  int order[MOST_JOBS]; /* by due date */
  __int128 free_at[MOST_MACHINES];
};

bool is_enumerable(const ontime_problem *problem)
{
  return problem->count <= MOST_JOBS && problem->machines <= MOST_MACHINES;
}

static int64_t cost_of(const ontime_problem *problem, int job)
{
  if (problem->objective == ONTIME_COUNT)
    return 1;
  return problem->objective == ONTIME_WEIGHT ? problem->weight[job] : problem->length[job];
}

static struct optional least_cost_from(struct enumeration *search, int k)
{
  const ontime_problem *problem = search->problem;
  if (k == problem->count)
    return KNOWN(0);
  int job = search->order[k];
  struct optional least = UNKNOWN;
  if (!search->must || !search->must[job]) {
    least = least_cost_from(search, k + 1);
    least.value += cost_of(problem, job);
  }
  for (int machine = 0; machine < problem->machines; machine++) {
    search->free_at[machine] += problem->length[job];
    struct optional cost =
        search->free_at[machine] <= problem->due[job] ? least_cost_from(search, k + 1) : UNKNOWN;
    search->free_at[machine] -= problem->length[job];
    if (cost.known && (!least.known || cost.value < least.value))
      least = cost;
  }
  return least;
}

struct optional enumerated_optimum(const ontime_problem *problem, ontime_constraints constraints)
{
  struct enumeration search = {.problem = problem, .must = constraints.must};
  for (int machine = 0; machine < constraints.busy_count; machine++)
    search.free_at[machine] = constraints.busy[machine];
  for (int job = 0; job < problem->count; job++) {
    int k = job;
    for (; k > 0 && problem->due[search.order[k - 1]] > problem->due[job]; k--)
      search.order[k] = search.order[k - 1];
    search.order[k] = job;
  }
  return least_cost_from(&search, 0);
}

const char *unmet_constraint(const ontime_problem *problem, ontime_constraints constraints,
                             const ontime_schedule *schedule)
{
  int64_t missing = 0;
  for (int64_t j = 0; constraints.must && j < problem->count; j++)
    missing += constraints.must[j];
  for (int64_t k = 0; k < schedule->count; k++) {
    int32_t machine = schedule->machine[k];
    if (machine <= constraints.busy_count && schedule->start[k] < constraints.busy[machine - 1])
      return "a job starts on a machine that is busy";
    missing -= constraints.must && constraints.must[schedule->job[k]];
  }
  return missing ? "a job that must be on time is tardy" : NULL;
}

static const ontime_options OPTIONS = {.memory_limit = JUDGE_MEMORY};

static const char *conflict_fault(const ontime_problem *problem, ontime_constraints constraints)
{
  bool in_conflict[MOST_JOBS];
  ontime_stop stop;
  if (ontime_find_conflict(problem, &constraints, &OPTIONS, in_conflict, &stop) != ONTIME_INVALID)
    return "it found no conflict among jobs that conflict";
  const bool *must = constraints.must;
  constraints.must = in_conflict;
  if (enumerated_optimum(problem, constraints).known)
    return "the jobs that it says conflict can all be on time";
  for (int64_t j = 0; j < problem->count; j++) {
    if (!in_conflict[j])
      continue;
    in_conflict[j] = false;
    if (!must[j] || !enumerated_optimum(problem, constraints).known)
      return "its conflict has a job that is not needed";
    in_conflict[j] = true;
  }
  return NULL;
}

static const char *answer_fault(const struct test_case *jobs, ontime_constraints constraints,
                                const ontime_result *result, const char *certificate)
{
  const ontime_problem problem = test_case_problem(jobs);
  const char *fault;
  ontime_verification found;
  struct optional tardy = reference_check(jobs, &result->schedule, &fault);
  if (fault)
    return fault;
  if (tardy.value != result->tardy || result->tardy_bound != result->tardy)
    return "the schedule does not have the value stated, or does not meet its bound";
  if (ontime_verify_constrained(&problem, &constraints, certificate, &OPTIONS, &found) !=
          ONTIME_OK ||
      found.proof == ONTIME_PROOF_NONE)
    return "its certificate does not verify";
  return unmet_constraint(&problem, constraints, &result->schedule);
}

/* Penalties and busy times need room below the limit on totals. */
static bool has_small_totals(const struct test_case *jobs)
{
  const int64_t most = ONTIME_MAX_TOTAL / (2 * (MOST_JOBS + MOST_MACHINES));
  return series_sum(&jobs->vector[LENGTH]) < most && series_sum(&jobs->vector[WEIGHT]) < most;
}

/* A job's own numbers decide, so that its constraint survives while other jobs are shrunk away. */
bool check_with_constraints(struct judge *judge, const struct test_case *jobs)
{
  const ontime_problem problem = test_case_problem(jobs);
  if (!is_enumerable(&problem) || !has_small_totals(jobs))
    return true;
  bool must[MOST_JOBS] = {0};
  int64_t busy[MOST_MACHINES];
  ontime_constraints constraints = {.must = must, .busy = busy};
  for (int64_t j = 0; j < problem.count; j++) {
    must[j] = (problem.length[j] ^ problem.due[j]) % 3 == 0;
    if (problem.due[j] % 2 && constraints.busy_count < problem.machines)
      busy[constraints.busy_count++] = problem.length[j] / 2;
  }
  struct optional least = enumerated_optimum(&problem, constraints);
  ontime_result result;
  char *certificate;
  ontime_status status =
      ontime_solve_constrained(&problem, &constraints, &OPTIONS, &result, &certificate);
  const char *fault = NULL;
  if (status != (least.known ? ONTIME_OK : ONTIME_INVALID))
    fault = status == ONTIME_OK ? "it gave a schedule, although there is none" : result.error;
  else if (!least.known)
    fault = conflict_fault(&problem, constraints);
  else if (result.tardy != least.value)
    fault = "its value is not the optimum";
  else
    fault = answer_fault(jobs, constraints, &result, certificate);
  free(certificate);
  ontime_result_free(&result);
  return !fault || judge_fail(judge, FAILED_INVALID, least, KNOWN(result.tardy),
                              "with jobs that must be on time, and busy machines: %s", fault);
}
