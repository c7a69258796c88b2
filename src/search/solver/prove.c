#include "search/solver/prove.h"

#include "proved/base/kernel.h"
#include "proved/gate/methods.h"
#include "search/solver/greedy.h"

#include <string.h>

/* Keeps the evidence in the record if the gate's reply has a better bound, or the same bound with a
   better label. It takes the saved numbers over, and leaves those that they replace. */
static void record_if_better(struct submissions *submissions, struct evidence evidence,
                             struct cost_bounds before, struct saved_numbers *saved)
{
  struct evidence_record *record = submissions->record;
  struct bound_result reply = submissions->latest;
  struct cost_bounds after = reply.cost_bounds;
  bool took_no_search = after.without_search == after.with_search;
  bool is_better = after.with_search > before.with_search ||
                   (took_no_search && after.without_search > before.without_search);
  if (!reply.reduced || (record->reduced && !is_better))
    return;
  record->reduced = true;
  record->evidence = evidence;
  struct saved_numbers replaced = record->saved;
  record->saved = *saved;
  *saved = replaced;
}

static int64_t submit(struct submissions *submissions, struct method_call call,
                      struct saved_numbers *saved)
{
  struct evidence evidence = {.reduction = submissions->reduction, .call = call};
  struct cost_bounds before = submissions->latest.cost_bounds;
  submissions->latest = submit_evidence(submissions->gate, evidence);
  if (submissions->record)
    record_if_better(submissions, evidence, before, saved);
  return submissions->latest.gain_bound;
}

void submit_quick_bound(struct submissions *submissions)
{
  if (!submissions->latest.reduced)
    submit(submissions, (struct method_call){.method = METHOD_NONE, .known = -1},
           &(struct saved_numbers){0});
}

/* Returns the method's bound on the gain, or -1. For a record the quick bound goes first, so that a
   method is recorded only if it does better. Evidence that cannot be saved is not submitted. */
static int64_t submit_method(struct submissions *submissions, struct method_call call,
                             struct workspace w, struct budget *budget)
{
  struct evidence_record *record = submissions->record;
  struct evidence evidence = {.reduction = submissions->reduction, .call = call};
  struct saved_numbers saved = {0};
  int64_t gain_bound = -1;
  if (record)
    submit_quick_bound(submissions);
  if (!record || !record->keeps_arrays || save_numbers(&saved, evidence, w, budget))
    gain_bound = submit(submissions, call, &saved);
  saved_numbers_free(&saved, budget);
  return gain_bound;
}

/* Allocates the gate's workspace, and sets `w` to the method's part of it. */
static bool open_workspace(struct submissions *submissions, struct workspace_size size,
                           struct workspace *w)
{
  int64_t dates = submissions->pooling ? submissions->reduction.count : 0;
  size.i64 += dates;
  if (!gate_allocate_workspace(submissions->gate, size, w))
    return false;
  w->size.i64 -= dates;
  if (submissions->pooling)
    memcpy(w->i64 + w->size.i64, submissions->pooling->due, (size_t)dates * sizeof *w->i64);
  return true;
}

/* Returns the method's bound on the gain, or -1. The caller frees the gate's workspace. */
static int64_t run_in_gate(const struct answer *answer, const struct proved_run *run,
                           struct workspace *w, struct budget *budget)
{
  struct submissions *submissions = answer->submissions;
  struct pooling *pooling = submissions->pooling;
  if (!open_workspace(submissions, run->size, w))
    return -1;
  if (run->fill)
    run->fill(run->context, *w);
  struct method_call call = run->call;
  call.pooled = pooling != NULL;
  int64_t gain_bound = submit_method(submissions, call, *w, budget);
  if (pooling && 0 <= gain_bound && gain_bound < pooling->gain_bound)
    pooling->gain_bound = gain_bound;
  if (answer->observer)
    observe_cost(answer->observer, INT64_MAX, submissions->latest.cost_bounds.with_search);
  return gain_bound;
}

/* The same for a subproblem. The caller frees the workspace. */
static int64_t run_outside_gate(const struct instance *instance, const struct proved_run *run,
                                struct workspace *w, struct budget *budget)
{
  if (!workspace_alloc(w, run->size, budget))
    return -1;
  if (run->fill)
    run->fill(run->context, *w);
  return run_method(run->call, instance_jobs(instance), *w, budget).gain_bound;
}

void answer_prove(const struct instance *instance, struct budget *budget, struct answer *answer,
                  struct proved_run run)
{
  REQUIRE(instance_is_reduced(instance));
  struct workspace w;
  int64_t optimum = answer->is_subproblem ? run_outside_gate(instance, &run, &w, budget)
                                          : run_in_gate(answer, &run, &w, budget);
  if (optimum >= 0 && (!run.recover || run.recover(instance, w, optimum, budget, answer)))
    answer_settle(answer, optimum);
  if (answer->is_subproblem)
    workspace_free(&w, budget);
  else
    gate_free_workspace(answer->submissions->gate);
}

void answer_prove_bound(const struct instance *instance, struct budget *budget,
                        struct answer *answer, struct proved_run run)
{
  if (answer->is_subproblem)
    return;
  struct workspace w;
  int64_t gain_bound = run_in_gate(answer, &run, &w, budget);
  gate_free_workspace(answer->submissions->gate);
  if (0 <= gain_bound && gain_bound < answer->gain_bound)
    answer->gain_bound = gain_bound;
  if (answer_gain(answer, instance) != gain_bound)
    fall_back_on_greedy(instance, budget, answer);
  if (answer_gain(answer, instance) == gain_bound)
    answer_settle(answer, gain_bound);
}
