/* Grows a list from each end of a run of jobs until they meet. That gives the run's optimum and a
   time at which to split it; the schedule comes from doing the same to each part. */
#include "solve/sparse/lists_driver.h"

#include "base/buffer.h"
#include "base/kernel.h"
#include "solve/sparse/frontier.h"

#include <math.h>
#include <string.h>

/* The jobs from `first` up to `last`, which have the machine from `start` to `end`. */
struct run {
  int64_t first, last, start, end;
};

/* A run's optimum, as two runs and what each gains. */
struct split {
  struct run part[2];
  int64_t gain[2];
};

struct list {
  struct buffer states;
  int64_t size, work;
};

struct search {
  const struct instance *in;
  struct budget *budget;
  struct buffer latest, spare;
  struct list early, late;
  int64_t run_work; /* what the last run of the widening cost */
};

static int64_t least(int64_t a, int64_t b)
{
  return a < b ? a : b;
}

static bool restart(struct search *s, struct list *list)
{
  if (!buffer_renew(&list->states, 1, sizeof(struct state), s->budget))
    return false;
  *(struct state *)list->states.items = (struct state){0, 0};
  list->size = 1;
  list->work = 0;
  return true;
}

static bool add(struct search *s, struct list *list, int64_t j, int64_t release, int64_t deadline)
{
  if (!buffer_renew(&s->spare, 2 * list->size, sizeof(struct state), s->budget))
    return false;
  struct step job = {(uint64_t)release, (uint64_t)s->in->length[j], (uint64_t)deadline,
                     (uint64_t)s->in->weight[j]};
  list->size = frontier_add(list->states.items, list->size, job, s->spare.items, s->budget);
  list->work += list->size;
  struct buffer old = list->states;
  list->states = s->spare;
  s->spare = old;
  return list->size > 0;
}

/* A time as counted from the run's start, and no later than `cap`. */
static int64_t within(struct run run, int64_t time, int64_t cap)
{
  return time < run.start ? 0 : least(least(time, run.end) - run.start, cap);
}

/* The list that has cost less so far takes the next job. Early states need not differ before the
   time from which all later jobs fit, nor late ones after the time that all earlier jobs take. */
static bool split_run(struct search *s, struct run run, struct split *split)
{
  const int64_t *p = s->in->length + run.first, *d = s->in->due + run.first;
  int64_t low = 0, high = run.last - run.first, width = run.end - run.start;
  if (!buffer_renew(&s->latest, high + 1, sizeof(int64_t), s->budget) || !restart(s, &s->early) ||
      !restart(s, &s->late))
    return false;
  int64_t *latest = s->latest.items, before_low = 0, before_high = 0;
  frontier_latest(p, d, high, run.end, latest);
  for (int64_t j = 0; j < high; j++)
    before_high += p[j];
  while (low < high) {
    bool going;
    if (s->early.work <= s->late.work) {
      going = add(s, &s->early, run.first + low, within(run, latest[low], before_low),
                  within(run, d[low], width));
      before_low += p[low++];
    } else {
      high--;
      going = add(s, &s->late, run.first + high, width - within(run, d[high], before_high), width);
      before_high -= p[high];
    }
    if (!going)
      return false;
  }
  struct meeting best = frontier_meet(s->early.states.items, s->early.size, s->late.states.items,
                                      s->late.size, (uint64_t)width, s->budget);
  int64_t middle = run.first + low, time = run.start + (int64_t)best.time;
  *split = (struct split){{{run.first, middle, run.start, time}, {middle, run.last, time, run.end}},
                          {(int64_t)best.early_gain, (int64_t)best.late_gain}};
  return !budget_spent(s->budget, 0);
}

/* Marks the jobs of a run if it takes all of them to reach `gain`. */
static bool takes_all(const struct instance *in, struct run run, int64_t gain, int32_t *machine)
{
  for (int64_t j = run.first; j < run.last; j++)
    gain -= in->weight[j];
  for (int64_t j = run.first; gain == 0 && j < run.last; j++)
    machine[j] = in->weight[j] > 0;
  return gain == 0;
}

/* Marks the jobs of a split. Only its shorter part needs a call, so the stack stays small. */
static bool mark(struct search *s, struct split split, int32_t *machine)
{
  for (;;) {
    int longer =
        split.part[1].last - split.part[1].first > split.part[0].last - split.part[0].first;
    bool open[2];
    for (int k = 0; k < 2; k++)
      open[k] = split.gain[k] > 0 && !takes_all(s->in, split.part[k], split.gain[k], machine);
    struct split inner;
    if (open[!longer] && !(split_run(s, split.part[!longer], &inner) && mark(s, inner, machine)))
      return false;
    if (!open[longer])
      return true;
    if (!split_run(s, split.part[longer], &split))
      return false;
  }
}

static void release(struct search *s)
{
  buffer_free(&s->latest, s->budget);
  buffer_free(&s->spare, s->budget);
  buffer_free(&s->early.states, s->budget);
  buffer_free(&s->late.states, s->budget);
}

void lists_solve(const struct instance *in, struct budget *budget, struct answer *answer)
{
  REQUIRE(instance_is_reduced(in) && in->machines == 1);
  struct search s = {.in = in, .budget = budget};
  struct split split;
  if (split_run(&s, (struct run){0, in->count, 0, in->due[in->count - 1]}, &split) &&
      mark(&s, split, answer->machine))
    answer_settle(answer, split.gain[0] + split.gain[1]);
  release(&s);
}

/* The jobs before a run are tardy and those after it on time. Returns what the schedule then gains,
   having changed it only if that is more than `gain`; or -1 if the budget ran out. */
static int64_t improve(struct search *s, struct run run, int64_t after, int64_t gain,
                       int32_t *machine)
{
  struct split split;
  if (!split_run(s, run, &split))
    return -1;
  s->run_work = s->early.work + s->late.work;
  if (split.gain[0] + split.gain[1] + after <= gain)
    return gain;
  int32_t *trial = budget_alloc(s->budget, run.last, sizeof *trial);
  bool marked = trial && mark(s, split, trial);
  if (marked)
    memcpy(machine + run.first, trial + run.first, (size_t)(run.last - run.first) * sizeof *trial);
  budget_free(s->budget, trial);
  return marked ? split.gain[0] + split.gain[1] + after : -1;
}

/* Jobs to add on each side, so that a round costs two to four times the one before. */
static int64_t next_step(int64_t step, int64_t previous_work, int64_t work)
{
  if (previous_work == 0)
    return 2;
  return work < 2 * previous_work ? 2 * step : work > 4 * previous_work ? (step + 1) / 2 : step;
}

static void widen(struct search *s, const int64_t *latest, struct answer *answer)
{
  const struct instance *in = s->in;
  struct run run = {in->count, in->count, 0, 0};
  int64_t after = 0, step = 6, work = 0;
  for (; run.first > 0 && latest[run.first - 1] >= 0; run.last = --run.first) {
    answer->machine[run.first - 1] = 1;
    after += in->weight[run.first - 1];
  }
  int64_t gain = after;
  while (gain >= 0 && gain < answer->ceiling && run.last - run.first < in->count) {
    run.first -= least(step, run.first);
    for (int64_t last = least(run.last + step, in->count); run.last < last; run.last++)
      after -= in->weight[run.last];
    run.end = latest[run.last];
    gain = improve(s, run, after, gain, answer->machine);
    step = next_step(step, work, s->run_work);
    work = s->run_work;
  }
  if (gain >= 0)
    answer_settle(answer, gain);
}

void lists_widen(const struct instance *in, struct budget *budget, struct answer *answer)
{
  REQUIRE(instance_is_reduced(in) && in->machines == 1);
  struct search s = {.in = in, .budget = budget};
  int64_t *latest = budget_alloc(budget, in->count + 1, sizeof *latest);
  if (latest) {
    frontier_latest(in->length, in->due, in->count, in->due[in->count - 1], latest);
    widen(&s, latest, answer);
  }
  budget_free(budget, latest);
  release(&s);
}

struct strategy lists_strategy(void)
{
  return (struct strategy){"sparse", lists_widen, .share = 1};
}

double lists_effort(const struct instance *in)
{
  double count = (double)in->count;
  double states = fmin((double)in->due[in->count - 1], (double)in->total_weight) + 1;
  return 200 * count + fmin(16 * count * states, 100 * exp2(count / 2));
}
