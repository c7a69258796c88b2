/* The residue bound names the subsets of the odd jobs that could meet it. With such a subset on
   time, the other jobs are a problem whose times can be divided by the modulus. */
#include "base/tuning.h"
#include "proved/residues/residue_bound.h"
#include "search/auto/auto.h"
#include "search/residues/evidence.h"
#include "search/solver/subproblem.h"
#include "trusted/base/gcd.h"

#include <string.h>

/* The number of jobs whose lengths the modulus does not divide, or some number above `most`. */
static int odd_jobs(const struct instance *in, int64_t modulus, int most)
{
  int count = 0;
  for (int64_t j = 0; j < in->count && count <= most; j++)
    count += in->length[j] % modulus != 0;
  return count;
}

/* The greatest common divisor of a group of jobs that leaves few odd jobs, or 1. */
static int64_t find_modulus(const struct instance *in)
{
  int most = 0;
  while (most < RESIDUE_MOST_ODD_JOBS && most < in->count / RESIDUE_GROUP_JOBS &&
         (double)(in->count << (most + 1)) <=
             RESIDUE_BOUND_STEPS + RESIDUE_BOUND_STEPS_PER_JOB * (double)in->count)
    most++;
  int64_t best = 1;
  int64_t groups = in->count / RESIDUE_GROUP_JOBS < RESIDUE_MOST_GROUPS
                       ? in->count / RESIDUE_GROUP_JOBS
                       : RESIDUE_MOST_GROUPS;
  for (int64_t k = 0; k < groups; k++) {
    int64_t divisor = 0;
    for (int64_t i = 0; i < RESIDUE_GROUP_JOBS; i++)
      divisor = gcd(in->length[in->count / RESIDUE_GROUP_JOBS * i + k], divisor);
    if (divisor > best && odd_jobs(in, divisor, most) <= most)
      best = divisor;
  }
  return best;
}

struct residues {
  const struct instance *in;
  int64_t modulus;
  struct subproblem sub;
  int64_t *slack;   /* for each job, the time that the subset leaves until it is due */
  int32_t *machine; /* the schedule that is being tried */
};

/* Marks the subset, and returns its length; or -1 if it cannot be on time. */
static int64_t take_subset(struct residues *r, uint64_t subset)
{
  const struct instance *in = r->in;
  int64_t load = 0;
  for (int64_t j = 0; j < in->count; j++) {
    bool odd = in->length[j] % r->modulus != 0;
    r->machine[j] = odd && subset & 1;
    subset >>= odd;
    load += r->machine[j] ? in->length[j] : 0;
    r->slack[j] = in->due[j] - load;
  }
  for (int64_t j = in->count - 2; j >= 0; j--)
    r->slack[j] = r->slack[j] < r->slack[j + 1] ? r->slack[j] : r->slack[j + 1];
  return r->slack[0] < 0 ? -1 : load;
}

/* Returns the algorithm that found a schedule with the subset that gains `gain_bound`, or null. */
static const char *meet(struct residues *r, uint64_t subset, int64_t gain_bound,
                        struct budget *budget)
{
  const struct instance *in = r->in;
  int64_t load = take_subset(r, subset);
  if (load < 0 || budget_spent(budget, RESIDUE_SETUP_WORK_PER_JOB * in->count))
    return NULL;
  subproblem_clear(&r->sub);
  for (int64_t j = 0; j < in->count; j++)
    if (in->length[j] % r->modulus == 0)
      subproblem_add_divided(&r->sub, in, j, r->slack[j], r->modulus);
  struct answer rest = subproblem_finish(&r->sub);
  rest.algorithm = window_solver.name;
  if (load + r->modulus * rest.gain_bound < gain_bound)
    return NULL;
  if (!rest.settled)
    auto_one_machine(RESIDUE_SUBSET_WORK, &r->sub.instance, budget, &rest);
  for (int64_t k = 0; k < r->sub.instance.count; k++)
    r->machine[r->sub.job[k]] = rest.machine[k];
  return load + r->modulus * answer_gain(&rest, &r->sub.instance) == gain_bound ? rest.algorithm
                                                                                : NULL;
}

static bool try_subsets(struct residues *r, struct proved_run run, struct workspace w,
                        struct budget *budget, struct answer *answer)
{
  run.fill(run.context, w);
  int64_t gain_bound = residue_bound(instance_jobs(r->in), w, budget);
  const char *algorithm = NULL;
  for (int64_t subset = 0, tried = 0;
       subset < w.size.u64 && tried < RESIDUE_MOST_SUBSETS && !algorithm; subset++)
    if (w.u64[subset] == (uint64_t)gain_bound) {
      algorithm = meet(r, (uint64_t)subset, gain_bound, budget);
      tried++;
    }
  if (!algorithm)
    return false;
  memcpy(answer->machine, r->machine, (size_t)r->in->count * sizeof *r->machine);
  answer->algorithm = algorithm;
  answer_prove_bound(r->in, budget, answer, run);
  return true;
}

bool auto_residues(const struct instance *in, struct budget *budget, struct answer *answer)
{
  struct residues r = {.in = in, .modulus = find_modulus(in)};
  if (r.modulus == 1)
    return false;
  struct residue_evidence evidence = {
      .modulus = r.modulus, .subsets = 1 << odd_jobs(in, r.modulus, RESIDUE_MOST_ODD_JOBS)};
  struct proved_run run = residue_run(&evidence);
  struct workspace w;
  if (workspace_alloc(&w, run.size, budget) && subproblem_open(&r.sub, in, in->objective, budget))
    r.slack = budget_alloc(budget, in->count, sizeof *r.slack);
  if (r.slack)
    r.machine = budget_alloc(budget, in->count, sizeof *r.machine);
  bool met = r.slack && r.machine && try_subsets(&r, run, w, budget, answer);
  BUDGET_FREE_ALL(budget, r.slack, r.machine);
  subproblem_close(&r.sub, budget);
  workspace_free(&w, budget);
  return met || !budget_end_attempt(budget);
}
