/* Trusted: says that the jobs which must be on time conflict only if a proved bound for those jobs alone
   is above 0, and keeps a job in a conflict only if the others fit without it. */
#include "base/tuning.h"
#include "evidence/assignment.h"
#include "trusted/entry/constrained.h"

#include <string.h>

/* Some of the caller's jobs, to be solved by time. */
struct subset {
  ontime_problem problem;
  ontime_constraints constraints; /* only the busy times */
  int32_t *machine_of;
};

/* A bound above 0 settles the question, long before the optimum may be known. So the search gets a
   short time at first, and then ever more. */
static ontime_status solve_until_settled(const ontime_problem *relaxed, struct budget *budget,
                                         ontime_result *result)
{
  for (double seconds = CONFLICT_FIRST_SECONDS;; seconds *= CONFLICT_TIME_GROWTH) {
    ontime_options options = budget_options_left(budget);
    bool is_last = options.time_limit > 0 && options.time_limit <= seconds;
    options.time_limit = is_last ? options.time_limit : seconds;
    options.algorithm = NULL;
    options.verified = true;
    ontime_status status = ontime_solve(relaxed, &options, result);
    if (status != ONTIME_OK || result->tardy == 0)
      return status;
    if (result->tardy_bound > 0)
      return ONTIME_INVALID;
    if (is_last || result->stop != ONTIME_TIME_LIMIT) {
      budget->stop = result->stop;
      return ONTIME_STOPPED;
    }
    ontime_result_free(result);
  }
}

static ontime_status assign_subset(const struct subset *subset, struct budget *budget)
{
  ontime_problem relaxed;
  ontime_result result = {0};
  int64_t *block = relax_constraints(&subset->problem, subset->constraints, NULL, budget, &relaxed);
  ontime_status status = block ? solve_until_settled(&relaxed, budget, &result) : ONTIME_STOPPED;
  /* A job of length 0 costs no time when it is tardy. */
  for (int64_t j = 0; block && j < relaxed.count; j++)
    if (relaxed.due[j] < 0)
      status = ONTIME_INVALID;
  if (status == ONTIME_OK && !assignment_from_relaxed(&relaxed, subset->problem.count,
                                                      &result.schedule, budget, subset->machine_of))
    status = ONTIME_STOPPED;
  ontime_result_free(&result);
  budget_free(budget, block);
  return status;
}

ontime_status assign_required_jobs(const ontime_problem *problem, ontime_constraints constraints,
                                   struct budget *budget, int32_t *machine_of)
{
  int64_t count = 0;
  for (int64_t j = 0; j < problem->count; j++)
    count += must_be_on_time(constraints, j);
  if (count == 0)
    return ONTIME_OK;
  int64_t *length = budget_alloc(budget, count, 2 * sizeof *length + sizeof *machine_of);
  if (!length)
    return ONTIME_STOPPED;
  int64_t *due = length + count;
  for (int64_t j = 0, k = 0; j < problem->count; j++)
    if (constraints.must[j]) {
      length[k] = problem->length[j];
      due[k++] = problem->due[j];
    }
  struct subset subset = {
      .problem = {.count = count, .length = length, .due = due, .machines = problem->machines},
      .constraints = {.busy_count = constraints.busy_count, .busy = constraints.busy},
      .machine_of = (int32_t *)(due + count)};
  ontime_status status = assign_subset(&subset, budget);
  for (int64_t j = 0, k = 0; status == ONTIME_OK && j < problem->count; j++)
    machine_of[j] = constraints.must[j] ? subset.machine_of[k++] : 0;
  budget_free(budget, length);
  return status;
}

struct conflict_search {
  const ontime_problem *problem;
  ontime_constraints constraints; /* its `must` is `trial` */
  bool *in_conflict, *trial;
  int32_t *machine_of;
  struct budget budget;
  ontime_status failure; /* ONTIME_OK until some question could not be settled */
};

/* Takes the jobs from `first` up to `end` out of the conflict, as far as the others conflict without
   them. A job that stays is needed in every smaller conflict too. */
static void shrink_conflict(struct conflict_search *search, int64_t first, int64_t end)
{
  size_t size = (size_t)(end - first);
  if (search->failure != ONTIME_OK || !memchr(search->in_conflict + first, true, size))
    return;
  memset(search->trial + first, false, size);
  ontime_status status = ONTIME_STOPPED;
  if (!budget_spent(&search->budget, WORK_BETWEEN_POLLS))
    status = assign_required_jobs(search->problem, search->constraints, &search->budget,
                                  search->machine_of);
  if (status == ONTIME_INVALID) {
    memset(search->in_conflict + first, false, size);
    return;
  }
  search->failure = status;
  memcpy(search->trial + first, search->in_conflict + first, size);
  if (size > 1) {
    shrink_conflict(search, first + (end - first) / 2, end);
    shrink_conflict(search, first, first + (end - first) / 2);
  }
}

static ontime_status find_conflict(struct conflict_search *search)
{
  size_t count = (size_t)search->problem->count;
  ontime_status status = assign_required_jobs(search->problem, search->constraints, &search->budget,
                                              search->machine_of);
  if (status != ONTIME_INVALID)
    return status;
  memcpy(search->in_conflict, search->constraints.must, count);
  memcpy(search->trial, search->constraints.must, count);
  search->constraints.must = search->trial;
  shrink_conflict(search, 0, search->problem->count);
  bool is_known = search->failure == ONTIME_OK || search->failure == ONTIME_STOPPED;
  return is_known ? ONTIME_INVALID : search->failure;
}

ontime_status ontime_find_conflict(const ontime_problem *problem,
                                   const ontime_constraints *constraints,
                                   const ontime_options *options, bool *in_conflict,
                                   ontime_stop *stop)
{
  struct conflict_search search = {.problem = problem,
                                   .constraints = constraints_or_none(constraints),
                                   .in_conflict = in_conflict};
  if (!in_conflict || !stop || constraints_error(problem, search.constraints).text ||
      (options && !(options->time_limit >= 0)))
    return ONTIME_BAD_INPUT;
  budget_start(&search.budget, options);
  memset(in_conflict, false, (size_t)problem->count);
  search.trial = budget_alloc(&search.budget, problem->count, sizeof *search.trial);
  search.machine_of = budget_alloc(&search.budget, problem->count, sizeof *search.machine_of);
  ontime_status status =
      search.trial && search.machine_of ? find_conflict(&search) : ONTIME_STOPPED;
  *stop = search.budget.stop;
  BUDGET_FREE_ALL(&search.budget, search.trial, search.machine_of);
  return status;
}
