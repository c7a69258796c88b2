#include "search/search.h"

#include "proved/model/bound/quick.h"
#include "search/model/schedule.h"
#include "search/solver/greedy.h"

#include <math.h>

static bool refuse(struct search *search, ontime_status status, const char *error)
{
  search->status = status;
  search->error.text = error;
  return false;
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

bool search_start(struct search *search, const ontime_problem *problem,
                  const ontime_options *options)
{
  search->error.job = search->tardy = -1;
  if (!search->solver)
    return refuse(search, ONTIME_BAD_INPUT, "there is no algorithm of that name");
  search->algorithm = search->solver->name;
  if (options && !(options->time_limit >= 0))
    return refuse(search, ONTIME_BAD_INPUT, "the time limit is negative");
  budget_start(&search->budget, options);
  search->error = problem_error(problem);
  if (search->error.text)
    return refuse(search, ONTIME_BAD_INPUT, search->error.text);
  search->problem = *problem;
  const char *error = kind_error(search->solver, problem);
  return !error || refuse(search, ONTIME_UNSUPPORTED, error);
}

void search_fill_workspace(struct search *search, struct workspace w)
{
  if (search->run && search->run->fill)
    search->run->fill(search->run->context, w);
}

/* Settles the answer if its schedule, or else the greedy one, gains as much as the bound. */
static void meet_bound(const struct instance *instance, struct budget *budget,
                       struct answer *answer, int64_t bound)
{
  if (answer->settled)
    return;
  if (answer_gain(answer, instance) != bound)
    fall_back_on_greedy(instance, budget, answer);
  if (answer_gain(answer, instance) == bound)
    answer_settle(answer, bound);
}

struct claim search_write_schedule(struct search *search, int64_t optimum, struct workspace w,
                                   ontime_schedule out)
{
  struct answer *answer = search->answer;
  const struct reduced *reduced = &search->reduced;
  if (!answer)
    return (struct claim){schedule_as_given(&search->problem, out), false};
  const struct instance *instance = &reduced->instance;
  const struct proved_run *run = search->run;
  if (run && run->call.method >= FIRST_BOUND_METHOD)
    meet_bound(instance, &search->budget, answer, optimum);
  else if (run && !answer_recover(instance, &search->budget, answer, run, optimum, w))
    return (struct claim){0, false};
  const int32_t *machine = search->confirming ? search->confirming : answer->machine;
  int64_t count = schedule_selection(&search->problem, reduced, machine, out, &search->budget);
  search->submitted = true;
  search->claims_optimum = answer->settled = answer->settled && count >= 0;
  if (answer->gain_bound >= 0 && answer->gain_bound <= reduced->instance.total_weight)
    search->claimed = reduced->base - reduced->unit * answer->gain_bound;
  else
    refuse(search, ONTIME_FAULT, "the solver's value is out of range");
  return (struct claim){count, answer->settled};
}

/* Tells the observer of a better value or a better bound. */
static void observe(struct search *search, int64_t tardy, int64_t bound)
{
  if (!search->observer || (tardy >= search->observed_tardy && bound <= search->observed_bound))
    return;
  if (tardy < search->observed_tardy)
    search->observed_tardy = tardy;
  if (bound > search->observed_bound)
    search->observed_bound = bound;
  search->observer(search->budget.options.context, search->observed_tardy, search->observed_bound);
}

static void report(struct prover *prover, int64_t gain, int64_t gain_bound)
{
  struct search *search = (struct search *)prover;
  const struct reduced *reduced = &search->reduced;
  if (0 <= gain && gain <= gain_bound && gain_bound <= reduced->instance.total_weight)
    observe(search, reduced->base - reduced->unit * gain,
            reduced->base - reduced->unit * gain_bound);
}

/* Has the gate run a proved solver, or none if `run` is null, and then check the answer's schedule. */
static void submit(struct prover *prover, struct answer *answer, const struct proved_run *run)
{
  struct search *search = (struct search *)prover;
  search->answer = answer;
  search->run = run;
  search->submitted = search->claims_optimum = false;
  search->evidence.call = run ? run->call : (struct method_call){METHOD_NONE, -1};
  search->result =
      search->run_gate(search, search->evidence, run ? run->size : (struct workspace_size){0});
  if (answer)
    answer->proved = search->claims_optimum && search->result.answer.proof != ONTIME_PROOF_TESTED;
  if (search->result.flaw == FLAW_NONE && search->result.answer.proof != ONTIME_PROOF_TESTED)
    observe(search, search->result.answer.tardy, search->result.answer.tardy_bound);
}

/* By name, because the judge passes altered copies of the solvers. */
static bool is_auto(const struct solver *solver)
{
  return solver->name == auto_solver.name;
}

/* Has a proved solver confirm the value of one that is only tested. If that is stopped, only the
   quick bound is left. */
static void confirm(struct search *search, int64_t bound, struct answer *answer)
{
  const struct instance *instance = &search->reduced.instance;
  struct answer second = {.gain_bound = bound, .prover = &search->prover};
  second.machine = budget_alloc(&search->budget, instance->count, sizeof *second.machine);
  search->submitted = false;
  search->confirming = answer->machine;
  if (second.machine && !is_auto(search->solver))
    auto_solver.solve(instance, &search->budget, &second);
  search->confirming = NULL;
  budget_free(&search->budget, second.machine);
  answer->settled = second.settled && (second.proved || second.gain_bound == bound);
  answer->gain_bound = answer->settled ? second.gain_bound : bound;
}

static void run_solver(struct search *search, struct answer *answer)
{
  const struct instance *instance = &search->reduced.instance;
  struct budget *budget = &search->budget;
  int64_t bound = answer->gain_bound;
  budget->phase = "solving";
  if (search->observer)
    answer_report(answer, greedy_gain(instance, budget), bound);
  search->solver->solve(instance, budget, answer);
  if (answer->settled && !answer->proved && answer->gain_bound != bound && budget->options.verified)
    confirm(search, bound, answer);
  if (answer->settled)
    return;
  fall_back_on_greedy(instance, budget, answer);
  /* Only `auto` may owe its optimum to another algorithm than the one that was named. */
  if (is_auto(search->solver) && answer_gain(answer, instance) == bound)
    answer_settle(answer, bound);
}

static void solve_reduced(struct search *search, int32_t *machine)
{
  const struct instance *instance = &search->reduced.instance;
  const struct solver *solver = search->solver;
  if (instance->count > 0 && solver->effort && search->most_effort < INFINITY &&
      solver->effort(instance) > search->most_effort) {
    refuse(search, ONTIME_UNSUPPORTED, "the instance is too large for this algorithm");
    return;
  }
  search->evidence = (struct evidence){
      .count = instance->count, .divisor = search->reduced.divisor, .unit = search->reduced.unit};
  struct answer answer = {.machine = machine,
                          .settled = instance->count == 0,
                          .algorithm = solver->name,
                          .prover = &search->prover};
  if (!answer.settled) {
    answer.gain_bound = quick_bound(instance_jobs(instance));
    run_solver(search, &answer);
  }
  /* What the gate saw last stands, unless the solver has settled the answer since. */
  if (!search->submitted || answer.settled != search->claims_optimum)
    submit(&search->prover, &answer, NULL);
  search->algorithm = answer.algorithm;
}

/* Compares what the gate found with what the solver claimed. A difference is a bug. */
static const char *fault_in(struct search *search)
{
  const struct gate_result *result = &search->result;
  if (search->evidence.count >= 0 && !result->reduced)
    return "the order of the jobs failed its check";
  if (search->evidence.count >= 0 && result->flaw != FLAW_NONE) {
    search->error =
        schedule_error(result->flaw, result->answer.schedule, result->at, search->problem.count);
    return search->error.text;
  }
  int64_t tardy = search->tardy = result->answer.tardy;
  if (search->claims_optimum ? tardy != search->claimed || !result->answer.proof
                             : tardy < search->claimed)
    return "the solver's schedule does not have the value it claims";
  return NULL;
}

static void conclude(struct search *search)
{
  const char *fault = fault_in(search);
  if (fault)
    refuse(search, ONTIME_FAULT, fault);
  else if (search->claims_optimum)
    search->stop = ONTIME_FINISHED;
  else if (search->budget.stop != ONTIME_FINISHED)
    search->stop = search->budget.stop;
  else if (search->budget.options.verified)
    refuse(search, ONTIME_UNSUPPORTED, "no proved solver can take this problem");
  else
    refuse(search, ONTIME_FAULT, "the solver gave up before any limit");
}

void search_run(struct search *search, struct instance_arrays arrays, int64_t size)
{
  struct budget *budget = &search->budget;
  search->prover = (struct prover){submit, report};
  search->observed_tardy = INT64_MAX;
  search->evidence.count = -1;
  bool allocated = size == search->problem.count;
  int32_t *machine = NULL;
  if (allocated && preprocess(&search->problem, arrays, budget, &search->reduced))
    machine = budget_alloc(budget, search->reduced.instance.count, sizeof *machine);
  if (machine)
    solve_reduced(search, machine);
  else
    submit(&search->prover, NULL, NULL);
  budget_free(budget, machine);
  if (search->status == ONTIME_OK)
    conclude(search);
  if (search->status == ONTIME_OK)
    observe(search, search->result.answer.tardy, search->result.answer.tardy_bound);
}
