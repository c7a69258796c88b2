/* Trusted: says that the jobs which must be on time conflict only if a proved bound for those jobs alone
   is above 0, and keeps a job in a conflict only if the others fit without it. */
#include "base/tuning.h"
#include "evidence/assignment.h"
#include "trusted/entry/constrained.h"

#include <stdlib.h>
#include <string.h>

/* Some of the caller's jobs, to be solved by time. */
struct subset {
  ontime_problem problem;
  ontime_constraints constraints; /* only the busy times */
  int32_t *machine_of;
};

/* How often a search may ask whether to go on. Counting this, and not time, gives the same conflict on
   every run. */
struct allowance {
  struct budget *budget;
  int64_t polls;
};

static int has_used_allowance(void *context, const char *phase, double seconds)
{
  struct allowance *allowance = context;
  (void)phase;
  (void)seconds;
  return budget_spent(allowance->budget, WORK_BETWEEN_POLLS) || --allowance->polls <= 0;
}

/* A bound above 0 settles the question, long before the optimum may be known. */
static ontime_status solve_within(const ontime_problem *relaxed, struct allowance allowance,
                                  ontime_result *result)
{
  ontime_options options = {.verified = true,
                            .memory_limit = budget_options_left(allowance.budget).memory_limit,
                            .progress = has_used_allowance,
                            .context = &allowance};
  ontime_status status = ontime_solve(relaxed, &options, result);
  if (status != ONTIME_OK || result->tardy == 0)
    return status;
  if (result->tardy_bound > 0)
    return ONTIME_INVALID;
  if (result->stop == ONTIME_MEMORY_LIMIT)
    allowance.budget->stop = result->stop;
  return ONTIME_STOPPED;
}

static ontime_status assign_subset(const struct subset *subset, struct allowance allowance)
{
  struct budget *budget = allowance.budget;
  ontime_problem relaxed;
  ontime_result result = {0};
  int64_t *block = relax_constraints(&subset->problem, subset->constraints, NULL, budget, &relaxed);
  ontime_status status = block ? solve_within(&relaxed, allowance, &result) : ONTIME_STOPPED;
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

/* assign_required_jobs, which also gives ONTIME_STOPPED if the allowance was too small. */
static ontime_status assign_within(const ontime_problem *problem, ontime_constraints constraints,
                                   struct allowance allowance, int32_t *machine_of)
{
  struct budget *budget = allowance.budget;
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
  ontime_status status = assign_subset(&subset, allowance);
  for (int64_t j = 0, k = 0; status == ONTIME_OK && j < problem->count; j++)
    machine_of[j] = constraints.must[j] ? subset.machine_of[k++] : 0;
  budget_free(budget, length);
  return status;
}

ontime_status assign_required_jobs(const ontime_problem *problem, ontime_constraints constraints,
                                   struct budget *budget, int32_t *machine_of)
{
  struct allowance allowance = {.budget = budget, .polls = CONFLICT_FIRST_POLLS};
  ontime_status status = assign_within(problem, constraints, allowance, machine_of);
  while (status == ONTIME_STOPPED && budget->stop == ONTIME_FINISHED) {
    allowance.polls *= CONFLICT_POLLS_GROWTH;
    status = assign_within(problem, constraints, allowance, machine_of);
  }
  return status;
}

struct conflict_search {
  const ontime_problem *problem;
  ontime_constraints constraints; /* its `must` is `in_conflict` */
  bool *in_conflict;
  int32_t *machine_of;
  int32_t *untested; /* the jobs of the conflict that are not known to be needed */
  int64_t undecided; /* those that the current pass has moved to the front, for the next */
  struct allowance allowance;
  bool has_failed; /* a solve gave neither an answer nor a limit */
};

static void mark_jobs(struct conflict_search *search, int64_t first, int64_t end, bool in_conflict)
{
  for (int64_t k = first; k < end; k++)
    search->in_conflict[search->untested[k]] = in_conflict;
}

/* Takes the untested jobs from `first` up to `end` out of the conflict, as far as the others conflict
   without them. A job without which the others fit is needed in every smaller conflict too. */
static void shrink_conflict(struct conflict_search *search, int64_t first, int64_t end)
{
  if (budget_spent(search->allowance.budget, WORK_BETWEEN_POLLS))
    return;
  mark_jobs(search, first, end, false);
  ontime_status status =
      assign_within(search->problem, search->constraints, search->allowance, search->machine_of);
  if (status == ONTIME_INVALID)
    return;
  mark_jobs(search, first, end, true);
  if (status != ONTIME_OK && status != ONTIME_STOPPED) {
    search->has_failed = true;
  } else if (end - first > 1) {
    shrink_conflict(search, first, first + (end - first) / 2);
    shrink_conflict(search, first + (end - first) / 2, end);
  } else if (status == ONTIME_STOPPED) {
    search->untested[search->undecided++] = search->untested[first];
  }
}

static int compare_lengths(const void *left, const void *right, void *lengths)
{
  const int32_t *a = left, *b = right;
  const int64_t *length = lengths;
  if (length[*a] != length[*b])
    return length[*a] < length[*b] ? -1 : 1;
  return (*a > *b) - (*a < *b);
}

/* Short jobs go first, which leaves few jobs. A set that only just fits is hard to decide, and may be
   easy once other jobs have gone, so each pass gives up early and the next tries harder. */
static ontime_status find_conflict(struct conflict_search *search)
{
  struct budget *budget = search->allowance.budget;
  ontime_status status =
      assign_required_jobs(search->problem, search->constraints, budget, search->machine_of);
  if (status != ONTIME_INVALID)
    return status;
  int64_t count = 0;
  for (int32_t j = 0; j < search->problem->count; j++)
    if (must_be_on_time(search->constraints, j))
      search->untested[count++] = j;
  qsort_r(search->untested, (size_t)count, sizeof *search->untested, compare_lengths,
          (void *)search->problem->length);
  mark_jobs(search, 0, count, true);
  search->constraints.must = search->in_conflict;
  for (; count > 0 && budget->stop == ONTIME_FINISHED; count = search->undecided) {
    search->undecided = 0;
    shrink_conflict(search, 0, count);
    if (search->allowance.polls < INT32_MAX)
      search->allowance.polls *= CONFLICT_POLLS_GROWTH;
  }
  return search->has_failed ? ONTIME_FAULT : ONTIME_INVALID;
}

ontime_status ontime_find_conflict(const ontime_problem *problem,
                                   const ontime_constraints *constraints,
                                   const ontime_options *options, bool *in_conflict,
                                   ontime_stop *stop)
{
  struct budget budget;
  struct conflict_search search = {.problem = problem,
                                   .constraints = constraints_or_none(constraints),
                                   .in_conflict = in_conflict,
                                   .allowance = {.budget = &budget, .polls = CONFLICT_FIRST_POLLS}};
  if (!in_conflict || !stop || constraints_error(problem, search.constraints).text ||
      (options && (options->algorithm || !(options->time_limit >= 0))))
    return ONTIME_BAD_INPUT;
  budget_start(&budget, options);
  memset(in_conflict, false, (size_t)problem->count);
  search.untested = budget_alloc(&budget, problem->count, sizeof *search.untested);
  search.machine_of = budget_alloc(&budget, problem->count, sizeof *search.machine_of);
  ontime_status status =
      search.untested && search.machine_of ? find_conflict(&search) : ONTIME_STOPPED;
  *stop = budget.stop;
  BUDGET_FREE_ALL(&budget, search.untested, search.machine_of);
  return status;
}
