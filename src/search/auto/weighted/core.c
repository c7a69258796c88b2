/* With weights, most jobs are plainly worth their time or plainly not. The time prices give a gain
   bound. The closer a gain is to that bound, the fewer jobs and states are in doubt for a selection
   that beats the gain. So the lists aim just below the bound, and then ever lower, until they find a
   selection or come down to the best gain that is known. Samples of the jobs improve the best
   schedule, and often meet the bound. */
#include "search/auto/weighted/core.h"

#include "base/tuning.h"
#include "proved/base/kernel.h"
#include "search/auto/weighted/relaxation.h"
#include "search/auto/weighted/sample.h"
#include "search/lawler_moore/weighted.h"

#include <math.h>
#include <stdlib.h>

struct core {
  const struct instance *in;
  struct budget *budget;
  struct answer *answer;
  struct time_price_evidence prices[2]; /* without a fee, and with a fee if that helps */
  int relaxations;                      /* how many entries of `prices` are in use */
  struct lists lists;
  struct lists sample_lists;
  int64_t gain; /* of the answer's schedule */
  uint64_t random;
  int64_t sample;     /* the size of the next sample */
  int64_t gain_bound; /* the least that the prices give */
  double depth;       /* how far below gain_bound the last run of the lists aimed */
  double aim;         /* the depth of the next run */
  double work;        /* of the last run */
  bool lists_fit;     /* in memory, as far as is known */
  bool table_fits;
};

static struct price_limits limits_of(const struct core *c, int k, int64_t known)
{
  struct price_limits limits = time_prices_limits(&c->prices[k], instance_jobs(c->in), known);
  return limits.gain_bound < 0 ? (struct price_limits){.gain_bound = c->in->total_weight} : limits;
}

/* The index of the prices with the lower gain bound. */
static int tightest(const struct core *c)
{
  return c->relaxations > 1 &&
         limits_of(c, 1, c->gain).gain_bound < limits_of(c, 0, c->gain).gain_bound;
}

static int64_t core_size(const struct core *c, int k, int64_t known)
{
  struct price_limits limits = limits_of(c, k, known);
  int64_t size = 0;
  for (int64_t j = 0; limits.gain_bound > known && j < c->in->count; j++)
    size += abs(c->prices[k].margin[j]) <= limits.allowance;
  return size;
}

/* The index of the prices that leave fewer jobs in the core. */
static int sharpest(const struct core *c, int64_t known)
{
  return c->relaxations > 1 && core_size(c, 1, known) < core_size(c, 0, known);
}

/* Takes note of a new schedule or new prices. */
static void update(struct core *c)
{
  c->gain = answer_gain(c->answer, c->in);
  c->gain_bound = limits_of(c, tightest(c), c->gain).gain_bound;
  answer_report(c->answer, c->gain,
                c->gain_bound < c->answer->gain_bound ? c->gain_bound : c->answer->gain_bound);
}

static bool finished(const struct core *c)
{
  return c->answer->settled || c->gain >= c->gain_bound || c->budget->stop != ONTIME_FINISHED;
}

/* Ends an attempt, and tells whether it had the memory. */
static bool end_attempt(struct budget *budget)
{
  bool fits = budget->stop != ONTIME_MEMORY_LIMIT;
  budget_end_attempt(budget);
  return fits;
}

static int64_t quota(double work)
{
  return work < 0x1p62 ? (int64_t)work : INT64_MAX;
}

/* False if the budget ran out. */
static bool try_sample(struct core *c, int64_t size)
{
  if (!improve_on_sample(&c->sample_lists, c->in, &c->prices[0], size, &c->random,
                         c->answer->machine))
    return false;
  c->gain = answer_gain(c->answer, c->in);
  return true;
}

/* Samples grow as long as the work pays for several, and faster while the passes over all the jobs are
   most of their cost. One that is stopped makes the next smaller. */
static void try_samples(struct core *c, double work)
{
  budget_attempt(c->budget, quota(work));
  for (bool is_first = true; !finished(c) && 2 * c->sample < c->in->count; is_first = false) {
    int64_t before = c->budget->work;
    if (!try_sample(c, c->sample)) {
      c->sample -= is_first ? c->sample / CORE_SAMPLE_GROWTH_DIVISOR : 0;
      break;
    }
    int64_t spent = c->budget->work - before;
    if (spent < CORE_CHEAP_SAMPLE_WORK_PER_JOB * c->in->count)
      c->sample *= 2;
    else if ((double)spent < work / CORE_SAMPLES_PER_ROUND)
      c->sample += c->sample / CORE_SAMPLE_GROWTH_DIVISOR;
  }
  end_attempt(c->budget);
  update(c);
}

/* The depth at which the next run takes CORE_RUN_WORK_RATIO times the work of the last, if work
   keeps growing as a power of depth. */
static double next_aim(const struct core *c, double depth, double work)
{
  double power = c->depth > 0 ? log(work / c->work) / log(depth / c->depth) : CORE_FIRST_POWER;
  double growth = pow(CORE_RUN_WORK_RATIO, 1 / fmax(power, CORE_LEAST_POWER));
  return depth * fmax(CORE_LEAST_DEPTH_GROWTH, growth) + 1;
}

/* One run of the lists, with room for as many states as the last run's work suggests.
   Returns the work that it took, or -1 if it was stopped. */
static double run_lists(struct core *c, int64_t known, double work)
{
  double states = fmin(c->work / CORE_WORK_PER_STATE,
                       (double)budget_available(c->budget) / CORE_BYTES_PER_STATE);
  c->lists.capacity =
      (int64_t)fmax((double)c->lists.capacity, states > CORE_FEW_STATES ? states : 0);
  int64_t before = c->budget->work;
  budget_attempt(c->budget, quota(work));
  lists_prove(&c->lists, c->in, &c->prices[sharpest(c, known)], known, c->answer);
  bool stopped = budget_spent(c->budget, 0);
  c->lists_fit = end_attempt(c->budget);
  answer_report(c->answer, c->gain, c->answer->gain_bound);
  return stopped ? -1 : (double)(c->budget->work - before);
}

/* What the next run must beat. That is the schedule's own gain if aiming higher would save little:
   because it is not much higher, or because even the first aim leaves most of the core. */
static int64_t next_known(const struct core *c)
{
  double gap = (double)(c->gain_bound - c->gain);
  double depth = c->aim > 0 ? c->aim : gap / CORE_FIRST_DEPTH_DIVISOR + 1;
  if (CORE_FULL_DEPTH_RATIO * depth >= gap)
    return c->gain;
  int64_t known = c->gain_bound - (int64_t)depth;
  int k = sharpest(c, known);
  return c->depth == 0 && 2 * core_size(c, k, known) > core_size(c, k, c->gain) ? c->gain : known;
}

/* Goes on until a run is stopped, and returns the work that the stopped run was given: the
   round's work, or more if the last run's cost calls for it, but never more than `most`. */
static double try_lists(struct core *c, double work, double most)
{
  while (!finished(c)) {
    int64_t known = next_known(c);
    double depth = (double)(c->gain_bound - known);
    work = fmin(most, fmax(work, CORE_RUN_WORK_LIMIT * c->work));
    double spent = run_lists(c, known, work);
    if (spent < 0) {
      c->aim = c->depth > 0 ? (c->depth + depth) / 2 + 1 : 0;
      break;
    }
    c->aim = next_aim(c, depth, spent);
    c->depth = depth;
    c->work = spent;
  }
  return work;
}

static void try_table(struct core *c)
{
  budget_attempt(c->budget, INT64_MAX);
  weighted_table_solve(c->in, c->budget, c->answer);
  c->table_fits = end_attempt(c->budget);
}

static void add_fee(struct core *c)
{
  budget_attempt(c->budget, INT64_MAX);
  if (relax_with_fee(c->in, c->gain, &c->prices[0], &c->prices[1], c->budget)) {
    int64_t without_fee = c->gain_bound;
    c->relaxations = 2;
    update(c);
    if (c->gain_bound < without_fee)
      c->depth = 0;
    c->aim = c->depth;
  }
  end_attempt(c->budget);
}

/* On a long list the passes over the jobs cost the most. One sample usually finds the optimum, and the
   lists then confirm it with hardly a state. */
static void try_shortcut(struct core *c)
{
  double work = CORE_SHORTCUT_WORK_PER_JOB * (double)c->in->count;
  budget_attempt(c->budget, quota(work));
  try_sample(c, CORE_SHORTCUT_SAMPLE);
  end_attempt(c->budget);
  if (!finished(c))
    run_lists(c, c->gain, work);
}

/* A run of the lists that was stopped is repeated in the next round only if the schedule has
   improved, or the table is about to take over. Otherwise the run waits for one more round. */
static void search(struct core *c)
{
  double first = CORE_FIRST_WORK + CORE_FIRST_WORK_PER_JOB * (double)c->in->count;
  double before_table = fmax(first, weighted_table_effort(c->in) / CORE_TABLE_DIVISOR);
  int64_t stopped_at = -1;
  update(c);
  if (!finished(c) && c->in->count >= CORE_SHORTCUT_LEAST_JOBS)
    try_shortcut(c);
  if (!finished(c))
    add_fee(c);
  for (double work = first; !finished(c); work *= CORE_GROWTH) {
    double most = c->table_fits ? before_table : INFINITY;
    try_samples(c, fmin(work, most) / CORE_SAMPLES_DIVISOR);
    bool waits = c->gain == stopped_at && work < most;
    stopped_at = waits ? -1 : c->gain;
    if (c->lists_fit && !waits)
      work = try_lists(c, work, most);
    if (!finished(c) && c->table_fits && (!c->lists_fit || work >= most))
      try_table(c);
    if (!finished(c) && !c->lists_fit && !c->table_fits)
      c->budget->stop = ONTIME_MEMORY_LIMIT;
  }
}

void core_solve(const struct instance *in, struct budget *budget, struct answer *answer)
{
  REQUIRE(instance_is_reduced(in) && in->machines == 1);
  struct core c = {.in = in,
                   .budget = budget,
                   .answer = answer,
                   .relaxations = 1,
                   .lists = {.budget = budget},
                   .sample_lists = {.budget = budget},
                   .sample = CORE_FIRST_SAMPLE,
                   .lists_fit = true,
                   .table_fits = true};
  if (relax(in, answer, &c.prices[0], budget)) {
    search(&c);
    struct method_call call = {.method = METHOD_PRICE_BOUND, .known = c.gain};
    if (!answer->settled)
      answer_prove_bound(in, budget, answer, time_prices_run(&c.prices[tightest(&c)], call));
  }
  time_prices_close(&c.prices[0], budget);
  time_prices_close(&c.prices[1], budget);
}
