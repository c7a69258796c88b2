/* Trusted: calls a cost exact only if both optima are known, and otherwise gives a bound that it cannot be
   below. */
#include "trusted/command/answer/what_if.h"

#include "base/tuning.h"
#include "trusted/model/constraints.h"

struct costing {
  struct outcome *base;
  struct job_list jobs; /* the base's list, with a `must` that can be changed */
  bool *must;
  struct budget *budget;
};

/* A schedule that is as good as the optimum shows that each of its jobs costs nothing. */
static void mark_free_jobs(const struct outcome *base, const ontime_schedule *schedule)
{
  for (int64_t k = 0; k < schedule->count; k++)
    base->cost_on_time[schedule->job[k]] = (struct cost_on_time){.kind = COST_EXACT};
}

static void take_cost(struct outcome *base, int64_t job, const struct outcome *forced)
{
  struct cost_on_time *cost = &base->cost_on_time[job];
  bool is_exact = base->status == OUTCOME_OPTIMAL && forced->status == OUTCOME_OPTIMAL;
  int64_t least = forced->result.tardy_bound - base->result.tardy;
  if (forced->call == ONTIME_INVALID) {
    cost->kind = COST_IMPOSSIBLE;
  } else if (forced->call == ONTIME_STOPPED) {
    base->costs_stop = forced->result.stop;
  } else if (forced->call != ONTIME_OK) {
    base->status = OUTCOME_ERROR;
    base->call = forced->call;
    base->result.error = forced->result.error;
  } else {
    cost->amount = least > cost->amount ? least : cost->amount;
    cost->kind = is_exact ? COST_EXACT : COST_AT_LEAST;
    if (forced->status == OUTCOME_LIMIT)
      base->costs_stop = forced->result.stop;
    if (base->status == OUTCOME_OPTIMAL && forced->result.tardy == base->result.tardy)
      mark_free_jobs(base, &forced->result.schedule);
  }
}

/* The job gets its share of the time that is left. */
static void find_cost(struct costing *costing, int64_t job, int64_t jobs_left)
{
  struct question question = {.jobs = &costing->jobs,
                              .problem = costing->base->question.problem,
                              .options = budget_options_left(costing->budget)};
  question.options.time_limit /= (double)jobs_left;
  question.options.algorithm = NULL;
  costing->must[job] = true;
  const struct outcome forced = solve_list(&question);
  costing->must[job] = false;
  take_cost(costing->base, job, &forced);
  outcome_free(&forced);
}

static bool is_open(const struct outcome *base, int64_t job)
{
  return !base->is_on_time[job] && base->cost_on_time[job].kind == COST_AT_LEAST;
}

static int64_t count_open(const struct outcome *base)
{
  int64_t count = 0;
  for (int64_t j = 0; j < base->question.problem.count; j++)
    count += is_open(base, j);
  return count;
}

/* The jobs that ran out of their share of the time get the rest in a further pass. */
static void find_costs(struct costing *costing)
{
  struct outcome *base = costing->base;
  int64_t open = count_open(base), open_before;
  do {
    base->costs_stop = ONTIME_FINISHED;
    for (int64_t j = 0, left = open; j < costing->jobs.count && base->call == ONTIME_OK; j++) {
      if (!is_open(base, j))
        continue;
      if (budget_spent(costing->budget, WORK_BETWEEN_POLLS))
        base->costs_stop = costing->budget->stop;
      else
        find_cost(costing, j, left--);
    }
    open_before = open;
    open = count_open(base);
  } while (base->costs_stop == ONTIME_TIME_LIMIT && open < open_before);
  if (open == 0)
    base->costs_stop = ONTIME_FINISHED;
}

struct outcome solve_with_costs(const struct question *question)
{
  struct budget budget;
  budget_start(&budget, &question->options);
  struct outcome base = solve_list(question);
  if (!base.is_on_time)
    return base;
  const struct job_list *jobs = question->jobs;
  struct costing costing = {.base = &base, .jobs = *jobs, .budget = &budget};
  costing.must = budget_alloc(&budget, jobs->count, sizeof *costing.must);
  costing.jobs.constraints.must = costing.must;
  base.cost_on_time =
      costing.must ? budget_alloc(&budget, jobs->count, sizeof *base.cost_on_time) : NULL;
  if (base.cost_on_time) {
    int64_t origin = first_free_time(&question->problem, jobs->constraints);
    for (int64_t j = 0; j < jobs->count; j++) {
      costing.must[j] = must_be_on_time(jobs->constraints, j);
      if (origin + jobs->length[j] > jobs->due[j])
        base.cost_on_time[j].kind = COST_IMPOSSIBLE;
    }
    find_costs(&costing);
  } else {
    drop_rows(&base);
  }
  budget_free(&budget, costing.must);
  return base;
}
