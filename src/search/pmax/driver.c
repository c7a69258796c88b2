/* Gives the pmax algorithm its memory, and follows its tables back to a schedule. */
#include "proved/pmax/decide.h"

#include "proved/base/kernel.h"
#include "search/solver/solver.h"

#include <math.h>

/* The workspace still holds the first table. The second is built again, for the optimum. */
static bool recover(const struct instance *instance, struct workspace workspace, int64_t optimum,
                    struct budget *budget, struct answer *answer)
{
  struct pmax_search w = pmax_plan(instance_jobs(instance), instance->pmax, workspace);
  int64_t dropped = pmax_decide(w, optimum, budget);
  REQUIRE(dropped != PMAX_NO);
  if (dropped < 0)
    return false;
  for (int64_t t = optimum - w.split.base + w.split.middle + dropped; t > 0;) {
    int64_t job = w.first[t] - 1;
    answer->machine[job] = 1;
    t -= instance->length[job];
  }
  for (int64_t job = w.split.index; job < instance->count; job++)
    answer->machine[job] = 1;
  for (int64_t t = dropped; t > 0 && w.last[t] < instance->count;) {
    int64_t job = w.last[t];
    answer->machine[job] = 0;
    t -= instance->length[job];
  }
  return true;
}

static void solve(const struct instance *instance, struct budget *budget, struct answer *answer)
{
  REQUIRE(instance_is_reduced(instance));
  if (instance->pmax > MAX_PMAX) {
    budget->stop = ONTIME_MEMORY_LIMIT;
    return;
  }
  int64_t last_due = instance->due[instance->count - 1];
  struct workspace_size size = pmax_workspace_size(instance->count, instance->pmax, last_due);
  answer_prove(instance, budget, answer,
               (struct proved_run){
                   .call = {.method = METHOD_PMAX, .known = -1}, .size = size, .recover = recover});
}

/* Each round groups the jobs, at 20 ns a job, and searches a group for each length and table entry.
   The constants are chosen, not measured. */
static double effort(const struct instance *instance)
{
  double pmax = (double)instance->pmax;
  double n = (double)instance->count;
  double total = (double)instance->total;
  double rounds = 2 + log2(pmax);
  double entries = fmin(6 * pmax * pmax, total) + rounds * fmin(pmax * pmax, total);
  return rounds * 20 * (n + pmax) + entries * pmax * (1 + log2(1 + n / pmax));
}

const struct solver pmax_solver = {.name = "pmax",
                                   .cost = "O((n + pmax^3 log n) log pmax)",
                                   .proved = "optimal",
                                   .time_proved = "yes",
                                   .takes = TAKES_TIME,
                                   .verifies = TAKES_TIME,
                                   .solve = solve,
                                   .effort = effort};
