/* The lists give a segment's optimum, and a job and a time at which to split it. The selection comes
   from splitting each part in turn. */
#include "search/lists/selection.h"

#include "base/tuning.h"
#include "proved/base/kernel.h"
#include "proved/lists/price_limits.h"

#include <string.h>

struct list_tracer {
  struct budget *budget;
  struct states states;
  struct workspace own; /* holds the states, unless they are the gate's */
};

/* A segment, and the least that its selection must gain. */
struct segment_part {
  struct segment segment;
  struct levels levels;
  int64_t gain;
  int32_t *machine;
};

static struct workspace_size size_for(int64_t capacity)
{
  return (struct workspace_size){.u32 = capacity, .u64 = SPLIT_SIZE + 2 * capacity};
}

static struct states states_in(struct workspace w)
{
  return (struct states){.time = w.u64 + SPLIT_SIZE,
                         .gain = w.u64 + SPLIT_SIZE + w.size.u32,
                         .loss = w.u32,
                         .count = w.size.u32};
}

static bool allocate(struct list_tracer *t, int64_t capacity)
{
  workspace_free(&t->own, t->budget);
  if (!workspace_alloc(&t->own, size_for(capacity), t->budget))
    return false;
  t->states = states_in(t->own);
  return true;
}

/* Returns the optimum and describes its split, or returns -1. */
static int64_t find_split(struct list_tracer *t, struct segment_part part, uint64_t *numbers)
{
  struct levels levels = aimed_above(part.levels, part.gain - 1);
  for (;;) {
    struct list_split split = lists_split(part.segment, levels, t->states, t->budget);
    describe_split(t->states, split, numbers);
    if (budget_spent(t->budget, LISTS_SPLIT_WORK_PER_JOB * part.segment.jobs.count))
      return -1;
    if (split.best.gain >= 0)
      return split.best.gain;
    if (!allocate(t, LISTS_GROWTH * t->states.count))
      return -1;
  }
}

/* Each half may lose what the other leaves of the allowance. */
static void divide(struct segment_part whole, const uint64_t *split, struct segment_part half[2])
{
  int64_t middle = (int64_t)split[AT_MIDDLE];
  int64_t time = (int64_t)split[AT_TIME];
  for (int k = 0; k < 2; k++) {
    half[k] = whole;
    half[k].gain = (int64_t)split[AT_GAINS + k];
    half[k].segment.allowance -= (int64_t)split[AT_LOSSES + !k];
  }
  half[0].segment.jobs.count = middle;
  half[0].segment.width = time;
  struct segment *s = &half[1].segment;
  s->jobs = (struct jobs){.length = s->jobs.length + middle,
                          .due = s->jobs.due + middle,
                          .weight = s->jobs.weight + middle,
                          .count = s->jobs.count - middle,
                          .machines = 1};
  s->margin += middle;
  s->start += time;
  s->width -= time;
  half[1].machine += middle;
  if (whole.levels.scale > 0) {
    half[1].levels.price += middle;
    half[1].levels.level += middle;
  }
}

/* Marks a part that gains nothing or is a single stage. False for any other part. */
static bool mark_plain(struct segment_part part)
{
  struct segment s = part.segment;
  int64_t n = s.jobs.count;
  int64_t gain = part.gain;
  if (gain == 0)
    return true;
  if (next_in_core(s, 0, n) < n)
    return false;
  for (int64_t j = 1; j < n; j++) {
    part.machine[j] = s.margin[j] > 0;
    gain -= s.margin[j] > 0 ? s.jobs.weight[j] : 0;
  }
  part.machine[0] = gain > 0;
  return true;
}

/* Only the shorter half needs a call, so the stack stays small. */
static bool mark(struct list_tracer *t, struct segment_part part, uint64_t *split)
{
  for (;;) {
    struct segment_part half[2];
    divide(part, split, half);
    int longer = half[1].segment.jobs.count > half[0].segment.jobs.count;
    if (!mark_plain(half[!longer]) &&
        (find_split(t, half[!longer], split) < 0 || !mark(t, half[!longer], split)))
      return false;
    part = half[longer];
    if (mark_plain(part))
      return true;
    if (find_split(t, part, split) < 0)
      return false;
  }
}

/* Changes the part's selection only if it finds a complete selection. */
static bool select_jobs(struct list_tracer *t, struct segment_part part, uint64_t *split)
{
  struct segment_part trial = part;
  trial.machine = budget_alloc(t->budget, part.segment.jobs.count, sizeof *trial.machine);
  bool marked = trial.machine && mark(t, trial, split);
  if (marked)
    memcpy(part.machine, trial.machine, (size_t)part.segment.jobs.count * sizeof *trial.machine);
  budget_free(t->budget, trial.machine);
  return marked;
}

int64_t lists_improve(struct lists *lists, struct segment segment, struct levels levels,
                      int64_t known, int32_t *machine)
{
  REQUIRE(0 <= segment.allowance && segment.allowance <= UINT32_MAX);
  REQUIRE(0 <= segment.width && segment.start <= segment.jobs.due[0] && known >= 0);
  struct list_tracer t = {.budget = lists->budget};
  uint64_t split[SPLIT_SIZE] = {0};
  struct segment_part whole = {
      .segment = segment, .levels = levels, .gain = known + 1, .machine = machine};
  int64_t gain = -1;
  if (allocate(&t, lists->capacity ? lists->capacity : LISTS_FIRST_CAPACITY))
    gain = find_split(&t, whole, split);
  if (gain > known && !select_jobs(&t, whole, split))
    gain = -1;
  lists->capacity = t.states.count;
  workspace_free(&t.own, t.budget);
  return gain < 0 || gain > known ? gain : known;
}

/* The gate's result is a gain bound, whether or not a selection meets it. */
static bool recover(const struct instance *in, struct workspace w, int64_t gain_bound,
                    struct budget *budget, struct answer *answer)
{
  answer->gain_bound = gain_bound < answer->gain_bound ? gain_bound : answer->gain_bound;
  if (answer_gain(answer, in) == gain_bound)
    return true;
  uint64_t split[SPLIT_SIZE];
  memcpy(split, w.u64, sizeof split);
  if (split[AT_GAINS] + split[AT_GAINS + 1] != (uint64_t)gain_bound)
    return false;
  struct jobs jobs = instance_jobs(in);
  struct price_limits limits = limits_from_prices(jobs, gain_bound - 1, w);
  int64_t allowance =
      limits.gain_bound < 0 || limits.allowance > UINT32_MAX ? UINT32_MAX : limits.allowance;
  struct segment all = {.jobs = jobs,
                        .margin = w.i32,
                        .start = 0,
                        .width = in->due[in->count - 1],
                        .allowance = allowance};
  struct list_tracer t = {.budget = budget, .states = states_in(w)};
  struct segment_part whole = {.segment = all,
                               .levels = levels_in(w, in->count),
                               .gain = gain_bound,
                               .machine = answer->machine};
  bool selected = select_jobs(&t, whole, split);
  workspace_free(&t.own, budget);
  return selected;
}

/* With no prices, the workspace has margins of 0 and no other evidence. */
static struct proved_run run_for(const struct instance *in,
                                 const struct time_price_evidence *prices, int64_t known,
                                 int64_t capacity)
{
  struct method_call call = {.method = METHOD_LISTS, .known = known};
  struct proved_run run = {.call = call, .size = {.i32 = in->count}};
  if (prices)
    run = time_prices_run(prices, call);
  struct workspace_size states = size_for(capacity);
  run.size.u32 = states.u32;
  run.size.u64 = states.u64;
  run.recover = recover;
  return run;
}

void lists_prove(struct lists *lists, const struct instance *in,
                 const struct time_price_evidence *prices, int64_t known, struct answer *answer)
{
  struct answer trial = *answer;
  trial.gain_bound = INT64_MAX;
  if (lists->capacity == 0)
    lists->capacity = LISTS_FIRST_CAPACITY;
  for (;; lists->capacity *= LISTS_GROWTH) {
    answer_prove(in, lists->budget, &trial, run_for(in, prices, known, lists->capacity));
    if (trial.gain_bound < INT64_MAX ||
        budget_spent(lists->budget, LISTS_RETRY_WORK_PER_JOB * in->count))
      break;
  }
  trial.gain_bound = trial.gain_bound < answer->gain_bound ? trial.gain_bound : answer->gain_bound;
  *answer = trial;
}
