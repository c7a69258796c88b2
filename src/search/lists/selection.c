/* The lists give a segment's optimum, and a job and a time at which to split it. The selection comes
   from doing the same to each part. */
#include "search/lists/selection.h"

#include "base/tuning.h"
#include "proved/base/kernel.h"
#include "proved/lists/price_limits.h"

#include <string.h>

struct tracer {
  struct budget *budget;
  struct states states;
  struct workspace own; /* holds the states, unless they are the gate's */
};

/* A segment, and the least that its selection must gain. */
struct part {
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
  return (struct states){w.u64 + SPLIT_SIZE, w.u64 + SPLIT_SIZE + w.size.u32, w.u32, w.size.u32};
}

static bool allocate(struct tracer *t, int64_t capacity)
{
  workspace_free(&t->own, t->budget);
  if (!workspace_alloc(&t->own, size_for(capacity), t->budget))
    return false;
  t->states = states_in(t->own);
  return true;
}

/* Returns the optimum and describes its split, or returns -1. */
static int64_t find_split(struct tracer *t, struct part part, uint64_t *numbers)
{
  struct levels levels = aimed_above(part.levels, part.gain - 1);
  for (;;) {
    struct split split = lists_split(part.segment, levels, t->states, t->budget);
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
static void divide(struct part whole, const uint64_t *split, struct part half[2])
{
  int64_t middle = (int64_t)split[AT_MIDDLE], time = (int64_t)split[AT_TIME];
  for (int k = 0; k < 2; k++) {
    half[k] = whole;
    half[k].gain = (int64_t)split[AT_GAINS + k];
    half[k].segment.allowance -= (int64_t)split[AT_LOSSES + !k];
  }
  half[0].segment.jobs.count = middle;
  half[0].segment.width = time;
  struct segment *s = &half[1].segment;
  s->jobs = (struct jobs){s->jobs.length + middle, s->jobs.due + middle, s->jobs.weight + middle,
                          s->jobs.count - middle, 1};
  s->margin += middle;
  s->start += time;
  s->width -= time;
  half[1].machine += middle;
  if (whole.levels.scale > 0) {
    half[1].levels.price += middle;
    half[1].levels.level += middle;
  }
}

/* Marks a part that gains nothing or is a single stage. False for any other. */
static bool mark_plain(struct part part)
{
  struct segment s = part.segment;
  int64_t n = s.jobs.count, gain = part.gain;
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
static bool mark(struct tracer *t, struct part part, uint64_t *split)
{
  for (;;) {
    struct part half[2];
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

/* Changes the part's selection only if it finds a whole one. */
static bool select_jobs(struct tracer *t, struct part part, uint64_t *split)
{
  struct part trial = part;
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
  struct tracer t = {.budget = lists->budget};
  uint64_t split[SPLIT_SIZE] = {0};
  struct part whole = {segment, levels, known + 1, machine};
  int64_t gain = -1;
  if (allocate(&t, lists->capacity ? lists->capacity : LISTS_FIRST_CAPACITY))
    gain = find_split(&t, whole, split);
  if (gain > known && !select_jobs(&t, whole, split))
    gain = -1;
  lists->capacity = t.states.count;
  workspace_free(&t.own, t.budget);
  return gain < 0 || gain > known ? gain : known;
}

/* The gate's result is a ceiling, whether or not a selection meets it. */
static bool recover(const struct instance *in, struct workspace w, int64_t ceiling,
                    struct budget *budget, struct answer *answer)
{
  answer->gain_bound = ceiling < answer->gain_bound ? ceiling : answer->gain_bound;
  if (answer_gain(answer, in) == ceiling)
    return true;
  uint64_t split[SPLIT_SIZE];
  memcpy(split, w.u64, sizeof split);
  if (split[AT_GAINS] + split[AT_GAINS + 1] != (uint64_t)ceiling)
    return false;
  struct jobs jobs = instance_jobs(in);
  struct reach reach = priced_reach(jobs, ceiling - 1, w);
  int64_t allowance =
      reach.ceiling < 0 || reach.allowance > UINT32_MAX ? UINT32_MAX : reach.allowance;
  struct segment all = {jobs, w.i32, 0, in->due[in->count - 1], allowance};
  struct tracer t = {.budget = budget, .states = states_in(w)};
  bool selected =
      select_jobs(&t, (struct part){all, levels_in(w, in->count), ceiling, answer->machine}, split);
  workspace_free(&t.own, budget);
  return selected;
}

void copy_prices(const void *prices, struct workspace w)
{
  const struct workspace *from = prices;
  memcpy(w.i32, from->i32, (size_t)from->size.i32 * sizeof *w.i32);
  memcpy(w.i64, from->i64, (size_t)from->size.i64 * sizeof *w.i64);
}

void lists_prove(struct lists *lists, const struct instance *in, const struct workspace *prices,
                 int64_t known, struct answer *answer)
{
  struct answer trial = *answer;
  trial.gain_bound = INT64_MAX;
  for (lists->capacity = lists->capacity ? lists->capacity : LISTS_FIRST_CAPACITY;;
       lists->capacity *= LISTS_GROWTH) {
    struct proved_run run = {{METHOD_LISTS, known},
                             size_for(lists->capacity),
                             recover,
                             prices ? copy_prices : NULL,
                             prices};
    run.size.i32 = in->count;
    run.size.i64 = prices ? prices->size.i64 : 0;
    answer_prove(in, lists->budget, &trial, run);
    if (trial.gain_bound < INT64_MAX ||
        budget_spent(lists->budget, LISTS_RETRY_WORK_PER_JOB * in->count))
      break;
  }
  trial.gain_bound = trial.gain_bound < answer->gain_bound ? trial.gain_bound : answer->gain_bound;
  *answer = trial;
}
