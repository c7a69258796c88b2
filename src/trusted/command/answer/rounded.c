/* A rounded list's schedule is valid for the numbers as written, but its bound is not. The bound
   comes from the list rounded the other way, and proved code decides the label. */
#include "trusted/command/answer/rounded.h"

#include "base/budget.h"
#include "proved/gate/problem.h"
#include "proved/rounding/rounding.h"
#include "trusted/entry/constrained.h"

#include <math.h>

bool lost_digits(const struct job_list *jobs)
{
  return jobs->rounding.length || jobs->rounding.weight || jobs->rounding.due;
}

/* Jobs with no weights get weights of 1. */
int64_t *round_the_other_way(const struct question *question, struct budget *budget,
                             ontime_problem *easier)
{
  const struct job_list *jobs = question->jobs;
  const struct rounding *off = &jobs->rounding;
  int64_t *block = budget_alloc(budget, jobs->count, 3 * sizeof *block);
  if (!block)
    return NULL;
  int64_t *length = block, *due = length + jobs->count, *weight = due + jobs->count;
  for (int64_t j = 0; j < jobs->count; j++) {
    length[j] = jobs->length[j] - (off->length ? off->length[j] : 0);
    due[j] = jobs->due[j] > DUE_NEVER - off->due ? DUE_NEVER : jobs->due[j] + off->due;
    weight[j] = 1;
    if (question->problem.objective == ONTIME_WEIGHT)
      weight[j] = jobs->weight[j] - (off->weight ? off->weight[j] : 0);
  }
  *easier = question->problem;
  easier->length = length;
  easier->due = due;
  easier->weight = weight;
  return block;
}

/* `ones` is read only for the objective `count`. */
static struct solved_jobs as_solved(const ontime_problem *problem, const int64_t *ones,
                                    const ontime_result *result)
{
  return (struct solved_jobs){.jobs = jobs_of(*problem, ones),
                              .tardy = result->tardy,
                              .tardy_bound = result->tardy_bound,
                              .proof = result->proof};
}

/* Solves the easier problem, and labels the answer. Returns the label of the easier problem. */
static ontime_proof bound_as_written(struct outcome *outcome, const ontime_result *harder_result,
                                     const ontime_problem *easier, const ontime_options *options)
{
  ontime_result easier_result;
  outcome->call = solve_constrained(
      easier, outcome->question.jobs->constraints, options, outcome->question.observer,
      outcome->question.wants_certificate ? &outcome->record : NULL, &easier_result);
  outcome->result.error = easier_result.error;
  if (outcome->call == ONTIME_OK) {
    struct rounded_label label =
        label_rounded_list(as_solved(&outcome->question.problem, easier->weight, harder_result),
                           as_solved(easier, easier->weight, &easier_result));
    outcome->result.tardy_bound = label.tardy_bound;
    outcome->result.proof = label.proof;
  }
  /* The harder list has a schedule, which stands with the bound 0. */
  if (outcome->call == ONTIME_STOPPED)
    outcome->call = ONTIME_OK;
  if (harder_result->stop == ONTIME_FINISHED)
    outcome->result.stop = easier_result.stop;
  ontime_proof proof = easier_result.proof;
  ontime_result_free(&easier_result);
  return proof;
}

/* Gives the answer, which has the result of the list as it was read, a bound and a label that hold
   for the numbers as written. */
static void relabel(struct outcome *outcome, ontime_options options)
{
  const ontime_result harder_result = outcome->result;
  outcome->result.tardy_bound = 0;
  outcome->result.proof = ONTIME_PROOF_NONE;
  struct budget budget;
  budget_start(&budget, &options);
  ontime_problem easier;
  int64_t *block = round_the_other_way(&outcome->question, &budget, &easier);
  if (!block) {
    if (harder_result.stop == ONTIME_FINISHED)
      outcome->result.stop = ONTIME_MEMORY_LIMIT;
    return;
  }
  if (budget.used < options.memory_limit)
    options.memory_limit -= budget.used;
  ontime_proof easier_proof = bound_as_written(outcome, &harder_result, &easier, &options);
  /* An answer with no label needs a bound that is proved. */
  if (easier_proof == ONTIME_PROOF_TESTED && outcome->result.proof == ONTIME_PROOF_NONE) {
    options.algorithm = NULL;
    options.verified = true;
    easier_proof = bound_as_written(outcome, &harder_result, &easier, &options);
  }
  if (harder_result.proof != ONTIME_PROOF_NONE && easier_proof != ONTIME_PROOF_NONE &&
      outcome->result.proof == ONTIME_PROOF_NONE)
    outcome->status = OUTCOME_ROUNDED;
  budget_free(&budget, block);
}

/* The first search gets half of the time, and the second search gets the rest. */
void solve_rounded_list(struct outcome *outcome)
{
  const struct question *question = &outcome->question;
  ontime_options options = question->options;
  double limit = options.time_limit, started = monotonic_seconds();
  options.time_limit = limit / 2;
  outcome->call = solve_constrained(&question->problem, question->jobs->constraints, &options,
                                    question->observer, NULL, &outcome->result);
  options.time_limit = fmax(limit / 2, limit - (monotonic_seconds() - started));
  if (outcome->call == ONTIME_OK)
    relabel(outcome, options);
}
