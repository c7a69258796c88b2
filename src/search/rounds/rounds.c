#include "search/rounds/rounds.h"

#include "base/tuning.h"
#include "search/prices/beam.h"
#include "search/prices/bound.h"
#include "search/prices/dive.h"
#include "search/prices/evidence.h"
#include "search/prices/start.h"
#include "search/solver/greedy.h"
#include "search/tree/tree.h"

#include "base/random.h"

#include <math.h>

struct rounds {
  struct other_methods others;
  const struct instance *in;
  struct budget *budget;
  struct answer *answer;
  int64_t gain;
  struct bound_search for_gain;
  struct bound_search for_count; /* of the jobs that can be on time */
  struct tree_search tree;
  int64_t *ones;
  int32_t *trial; /* a schedule */
  uint64_t random;
};

static int64_t least_gain_bound(const struct rounds *r)
{
  return r->for_gain.gain_bound < r->answer->gain_bound ? r->for_gain.gain_bound
                                                        : r->answer->gain_bound;
}

static bool goes_on(const struct rounds *r)
{
  answer_report(r->answer, r->gain, least_gain_bound(r));
  return !r->answer->settled && r->gain < least_gain_bound(r) && !budget_spent(r->budget, 0);
}

static struct job_price_evidence evidence_of(const struct rounds *r, const struct pricing *pricing,
                                             struct table_shape shape)
{
  return (struct job_price_evidence){.gain = pricing,
                                     .count = &r->for_count.best,
                                     .gain_shape = shape,
                                     .count_shape = r->for_count.best_shape};
}

static void submit_lower_prices(struct rounds *r)
{
  if (r->answer->settled || r->for_gain.gain_bound >= r->answer->gain_bound)
    return;
  submit_prices(evidence_of(r, &r->for_gain.best, r->for_gain.best_shape), r->in, r->budget,
                r->answer);
  r->gain = answer_gain(r->answer, r->in);
}

static void take_trial(struct rounds *r, int64_t gain, int64_t work)
{
  struct answer trial = {.machine = r->trial, .gain_bound = least_gain_bound(r)};
  if (r->others.refill && gain < trial.gain_bound)
    r->others.refill((double)work, r->in, r->budget, &trial);
  r->gain = answer_take_better(r->answer, r->in, r->trial);
}

/* Where refilling can mend it, a schedule that is worse than the best is worth having too. */
static void search_beam(struct rounds *r, int64_t work)
{
  struct job_prices table;
  struct beam_call call = {.pricing = &r->for_gain.pricing,
                           .table = &table,
                           .known = r->gain,
                           .width = work / r->in->count / beam_state_work(r->in->machines),
                           .machine = r->trial};
  if (r->others.refill && !bound_is_final(&r->for_gain)) {
    int64_t shortfall = BEAM_SHORTFALL_IN_PMAX * r->in->pmax;
    call.known = r->gain > shortfall ? r->gain - shortfall : 0;
  }
  struct buffer memory = {0};
  struct table_shape shape;
  struct beam_result result = {.gain = call.known, .states = 0, .gain_bound = INT64_MAX};
  if (bound_table(&r->for_gain, work, &shape, &memory, &table, r->budget) && call.width > 0 &&
      goes_on(r))
    result = beam_search(call, r->budget);
  buffer_free(&memory, r->budget);
  if (result.gain > call.known)
    take_trial(r, result.gain, work);
  if (result.gain_bound <= r->gain && goes_on(r))
    submit_states(evidence_of(r, &r->for_gain.pricing, shape), result.states, r->in, r->budget,
                  r->answer);
}

static void search_dives(struct rounds *r, int64_t work)
{
  int64_t m = r->in->machines;
  int64_t count = 0;
  int64_t width = 1 + work / r->in->count / beam_state_work(m) / m / DIVES_PER_ROUND;
  for (int64_t until = r->budget->work + work; r->budget->work < until && goes_on(r);) {
    int64_t kept = count % 2 && m > 1 ? random_between(&r->random, 0, m - 2) : 0;
    count++;
    struct dive_call call = {.root = &r->for_gain.generation,
                             .known = r->gain,
                             .width = width,
                             .seed = random_next(&r->random),
                             .kept = kept,
                             .machine = r->answer->machine};
    r->gain = dive(call, r->budget);
  }
}

/* Bounds the number of jobs on time, and lets the prices use the number if it is less than before. */
static void count_jobs(struct rounds *r, int64_t work)
{
  struct jobs jobs = instance_jobs(r->in);
  if (!r->ones) {
    r->ones = budget_alloc(r->budget, jobs.count, sizeof *r->ones);
    jobs.weight = r->ones;
    for (int64_t j = 0; r->ones && j < jobs.count; j++)
      r->ones[j] = 1;
    if (!r->ones || !bound_open(&r->for_count, jobs, r->budget))
      return;
  }
  int64_t on_time = 0;
  for (int64_t j = 0; j < jobs.count; j++)
    on_time += r->answer->machine[j] != 0;
  bound_improve(&r->for_count, on_time, work, r->budget);
  if (r->for_count.gain_bound < r->for_gain.pricing.most) {
    r->for_gain.pricing.most = r->for_count.gain_bound;
    generation_restart(&r->for_gain.generation);
    bound_improve(&r->for_gain, r->gain, work, r->budget);
  }
}

/* By time, the tree is no better than the quick bound until it has the final prices as a cut. */
static void search_tree(struct rounds *r, int64_t work)
{
  bool by_time = r->in->objective == ONTIME_TIME;
  bool is_final = bound_is_final(&r->for_gain);
  if (by_time && !is_final)
    return;
  work *= by_time ? PRICES_TREE_SHARE_BY_TIME : PRICES_TREE_SHARE;
  tree_run(&r->tree, is_final ? &r->for_gain.generation : NULL, work);
  r->gain = answer_gain(r->answer, r->in);
}

static void run_round(struct rounds *r, int64_t work)
{
  search_beam(r, work);
  if (goes_on(r))
    search_tree(r, work);
  if (goes_on(r))
    bound_improve(&r->for_gain, r->gain,
                  (r->in->objective == ONTIME_TIME ? 1 : PRICES_WEIGHTED_SHARE) * work, r->budget);
  if (goes_on(r) && bound_is_final(&r->for_gain))
    search_dives(r, work);
  if (goes_on(r) && bound_is_final(&r->for_gain) && r->in->objective != ONTIME_COUNT)
    count_jobs(r, work / PRICES_COUNTING_DIVISOR);
}

static void run_others(struct rounds *r, double work)
{
  r->others.solve(work, r->in, r->budget, r->answer);
  r->gain = answer_gain(r->answer, r->in);
}

static void run_rounds(struct rounds *r)
{
  for (int64_t j = 0; j < r->in->count; j++)
    r->trial[j] = r->for_gain.pricing.price[j] > 0;
  offer_in_order(r->in, r->trial, r->budget, r->answer);
  r->gain = answer_gain(r->answer, r->in);
  for (int64_t work = PRICES_FIRST_WORK + PRICES_FIRST_WORK_PER_JOB * r->in->count; goes_on(r);
       work = work < INT64_MAX >> 12 ? work * PRICES_GROWTH : work) {
    run_round(r, work);
    if (!budget_spent(r->budget, 0))
      submit_lower_prices(r);
    if (r->others.solve && goes_on(r))
      run_others(r, (double)work / PRICES_OTHER_SOLVERS_DIVISOR);
  }
}

void search_with_prices(struct other_methods others, const struct instance *in,
                        struct budget *budget, struct answer *answer)
{
  fall_back_on_greedy(in, budget, answer);
  struct rounds r = {.others = others,
                     .in = in,
                     .budget = budget,
                     .answer = answer,
                     .tree = tree_start(in, budget, answer),
                     .gain = answer_gain(answer, in)};
  r.trial = budget_alloc(budget, in->count, sizeof *r.trial);
  if (bound_open(&r.for_gain, instance_jobs(in), budget) && r.trial)
    run_rounds(&r);
  tree_close(&r.tree);
  generation_close(&r.for_gain.generation, budget);
  generation_close(&r.for_count.generation, budget);
  if (others.solve && budget->stop == ONTIME_MEMORY_LIMIT && r.gain < least_gain_bound(&r)) {
    budget_end_attempt(budget);
    run_others(&r, INFINITY);
  }
  if (!answer->settled && r.gain == answer->gain_bound)
    answer_settle(answer, r.gain);
  submit_lower_prices(&r);
  bound_close(&r.for_gain, budget);
  bound_close(&r.for_count, budget);
  BUDGET_FREE_ALL(budget, r.ones, r.trial);
}
