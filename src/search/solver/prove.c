#include "search/solver/prove.h"

#include "proved/base/kernel.h"
#include "proved/gate/methods.h"
#include "search/solver/greedy.h"

#include <string.h>

int64_t submit_method(struct submissions *submissions, struct method_call call)
{
  struct evidence evidence = {.reduction = submissions->reduction, .call = call};
  submissions->latest = submit_evidence(submissions->gate, evidence);
  return submissions->latest.gain_bound;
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
                           struct workspace *w)
{
  struct submissions *submissions = answer->submissions;
  struct pooling *pooling = submissions->pooling;
  if (!open_workspace(submissions, run->size, w))
    return -1;
  if (run->fill)
    run->fill(run->context, *w);
  struct method_call call = run->call;
  call.pooled = pooling != NULL;
  int64_t gain_bound = submit_method(submissions, call);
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
                                          : run_in_gate(answer, &run, &w);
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
  int64_t gain_bound = run_in_gate(answer, &run, &w);
  gate_free_workspace(answer->submissions->gate);
  if (0 <= gain_bound && gain_bound < answer->gain_bound)
    answer->gain_bound = gain_bound;
  if (answer_gain(answer, instance) != gain_bound)
    fall_back_on_greedy(instance, budget, answer);
  if (answer_gain(answer, instance) == gain_bound)
    answer_settle(answer, gain_bound);
}
