/* Trusted: gives the proved `build_scheduling` the caller's jobs, and a program of the shape that it
   requires. The search proposes the order of the jobs, which the builder checks. */
#include "proved/ilp/scheduling/builder.h"
#include "search/ilp/order.h"
#include "trusted/ilp/program.h"
#include "trusted/model/problem.h"

static bool formulate(ontime_ilp *ilp, const ontime_problem *problem, struct budget *budget)
{
  int64_t count = problem->count;
  int64_t machines = machine_count(problem);
  *ilp = (ontime_ilp){
      .blocks = count, .columns = machines, .a_rows = machines, .b_rows = 1, .items = count};
  ilp->job = budget_alloc(budget, count, sizeof *ilp->job);
  int64_t *weight = budget_alloc(budget, count, sizeof *weight);
  bool built = false;
  if (ilp->job && weight && program_alloc(ilp, budget)) {
    for (int64_t j = 0; j < count; j++)
      weight[j] = job_weight(problem, j);
    list_by_due_date(problem->due, count, ilp->job);
    struct jobs jobs = {.length = problem->length,
                        .due = problem->due,
                        .weight = weight,
                        .count = count,
                        .machines = machines};
    built = build_scheduling(*ilp, array_sizes(*ilp), jobs, budget);
  }
  budget_free(budget, weight);
  return built;
}

ontime_status ontime_ilp_from_jobs(const ontime_problem *problem, const ontime_options *options,
                                   ontime_ilp *ilp)
{
  if (!ilp)
    return ONTIME_BAD_INPUT;
  *ilp = (ontime_ilp){0};
  struct budget budget;
  budget_start(&budget, options);
  if (problem_error(problem).text)
    return ONTIME_BAD_INPUT;
  bool built = formulate(ilp, problem, &budget);
  return program_finish(ilp, built, &budget);
}
