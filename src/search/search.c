#include "search/search.h"

#include "base/prefault.h"
#include "proved/model/bound/quick.h"
#include "search/model/schedule.h"
#include "search/solver/greedy.h"

#include <math.h>
#include <string.h>

struct search {
  struct search_request request;
  struct budget *budget;
  struct reduced reduced;
  struct submissions submissions;
  struct proposal proposal;
};

static void refuse(struct search *search, ontime_status status, const char *error)
{
  search->proposal.diagnosis.status = status;
  search->proposal.diagnosis.error.text = error;
}

/* By name, because the judge passes altered copies of the solvers. */
static bool is_auto(const struct solver *solver)
{
  return solver->name == auto_solver.name;
}

/* Has `auto` confirm the value of a solver that is only tested. If a limit stops `auto`, the answer
   falls back to the quick bound. */
static void confirm(struct search *search, int64_t quick, struct answer *answer)
{
  const struct instance *instance = &search->reduced.instance;
  struct answer second = {
      .gain_bound = quick, .submissions = answer->submissions, .observer = answer->observer};
  second.machine = budget_alloc(search->budget, instance->count, sizeof *second.machine);
  if (second.machine)
    auto_solver.solve(instance, search->budget, &second);
  budget_free(search->budget, second.machine);
  answer->settled = second.settled;
  answer->gain_bound = second.settled ? second.gain_bound : quick;
}

/* After a limit, takes the greedy schedule if that is better. Only `auto` may owe its optimum to
   another algorithm than the one that was named. */
static void fall_back(struct search *search, struct answer *answer)
{
  const struct instance *instance = &search->reduced.instance;
  fall_back_on_greedy(instance, search->budget, answer);
  submit_quick_bound(&search->submissions);
  int64_t gain = answer_gain(answer, instance);
  int64_t cost_bound = search->submissions.latest.cost_bounds.with_search;
  if (is_auto(search->request.solver) && cost_of_gain(&search->reduced, gain) == cost_bound)
    answer_settle(answer, gain);
}

static void run_solver(struct search *search, struct answer *answer)
{
  const struct instance *instance = &search->reduced.instance;
  const struct solver *solver = search->request.solver;
  int64_t quick = quick_bound(instance_jobs(instance));
  answer->gain_bound = quick;
  search->budget->phase = "solving";
  if (answer->observer)
    answer_report(answer, greedy_gain(instance, search->budget), quick);
  solver->solve(instance, search->budget, answer);
  bool only_tested = answer->settled && !solver->verifies && answer->gain_bound != quick;
  if (only_tested && search->request.options.verified)
    confirm(search, quick, answer);
  if (!answer->settled)
    fall_back(search, answer);
}

static bool is_too_large(const struct search *search)
{
  const struct instance *instance = &search->reduced.instance;
  const struct solver *solver = search->request.solver;
  double most_effort = search->request.most_effort;
  return instance->count > 0 && solver->effort && most_effort < INFINITY &&
         solver->effort(instance) > most_effort;
}

static void propose(struct search *search, const struct answer *answer,
                    struct proposal_arrays arrays)
{
  const struct reduced *reduced = &search->reduced;
  struct proposal *proposal = &search->proposal;
  proposal->diagnosis.algorithm = answer->algorithm;
  if (answer->gain_bound < 0 || answer->gain_bound > reduced->instance.total_weight) {
    refuse(search, ONTIME_FAULT, "the solver's value is out of range");
    return;
  }
  proposal->diagnosis.claimed_cost = cost_of_gain(reduced, answer->gain_bound);
  submit_quick_bound(&search->submissions);
  if (!search->submissions.latest.reduced) {
    refuse(search, ONTIME_FAULT, "the order of the jobs failed its check");
    return;
  }
  /* That was the last submission, so the due dates can make room for the schedule. */
  discard_pages(arrays.instance.due, (size_t)reduced->instance.count * sizeof *arrays.instance.due);
  int64_t count = schedule_selection(search->request.problem, reduced, answer->machine,
                                     arrays.schedule, search->budget);
  proposal->count = count < 0 ? 0 : count;
  proposal->claims_optimum = answer->settled && count >= 0;
}

/* `machine` has an entry for each reduced job, and all are 0. */
static void solve_reduced(struct search *search, int32_t *machine, struct proposal_arrays arrays)
{
  const struct reduced *reduced = &search->reduced;
  if (is_too_large(search)) {
    refuse(search, ONTIME_UNSUPPORTED, "the instance is too large for this algorithm");
    return;
  }
  search->submissions.reduction = (struct reduction_numbers){
      .count = reduced->instance.count, .divisor = reduced->divisor, .unit = reduced->unit};
  struct observer *observer = &search->proposal.observer;
  observer->base = reduced->base;
  observer->unit = reduced->unit;
  observer->total_weight = reduced->instance.total_weight;
  struct answer answer = {.machine = machine,
                          .settled = reduced->instance.count == 0,
                          .algorithm = search->request.solver->name,
                          .submissions = &search->submissions,
                          .observer = observer->callback ? observer : NULL};
  if (!answer.settled)
    run_solver(search, &answer);
  propose(search, &answer, arrays);
}

/* The arrays get their pages in the order in which they are first written. */
static bool prepare(struct search *search, struct instance_arrays arrays, int32_t *machine)
{
  const ontime_problem *problem = search->request.problem;
  size_t n = (size_t)problem->count;
  struct prefault prefault = {.blocks = {{arrays.due, n * sizeof *arrays.due},
                                         {arrays.length, n * sizeof *arrays.length},
                                         {arrays.order, n * sizeof *arrays.order},
                                         {machine, n * sizeof *machine}}};
  prefault_start(&prefault);
  bool done = preprocess(problem, arrays, search->budget, &search->reduced);
  prefault_finish(&prefault);
  return done;
}

/* The record's copy of the order is allocated first, so that no bound lacks its evidence. */
static bool reduce_and_record(struct search *search, struct instance_arrays arrays,
                              int32_t *machine)
{
  struct evidence_record *record = search->request.record;
  if (!record || !record->keeps_arrays)
    return prepare(search, arrays, machine);
  record->order =
      budget_alloc(search->budget, search->request.problem->count, sizeof *record->order);
  if (!record->order || !prepare(search, arrays, machine))
    return false;
  memcpy(record->order, arrays.order,
         (size_t)search->reduced.instance.count * sizeof *record->order);
  return true;
}

static void run_search(struct search *search, struct proposal_arrays arrays)
{
  const ontime_problem *problem = search->request.problem;
  int32_t *machine = budget_alloc(search->budget, problem->count, sizeof *machine);
  if (machine && reduce_and_record(search, arrays.instance, machine)) {
    solve_reduced(search, machine, arrays);
  } else {
    submit_quick_bound(&search->submissions);
    search->proposal.count = schedule_as_given(problem, arrays.schedule);
  }
  budget_free(search->budget, machine);
}

struct proposal search(struct search_request request, struct gate_state *gate,
                       struct proposal_arrays arrays, struct budget *budget)
{
  struct search search = {
      .request = request,
      .budget = budget,
      .submissions = {.gate = gate, .reduction.count = -1, .record = request.record}};
  struct proposal *proposal = &search.proposal;
  proposal->diagnosis =
      (struct diagnosis){.error.job = -1, .algorithm = request.solver->name, .cost = -1};
  proposal->observer = (struct observer){
      .callback = request.observer, .context = request.options.context, .cost = INT64_MAX};
  if (arrays.allocated)
    run_search(&search, arrays);
  proposal->stop = proposal->claims_optimum ? ONTIME_FINISHED : budget->stop;
  if (request.record)
    request.record->work = budget->work;
  return *proposal;
}
