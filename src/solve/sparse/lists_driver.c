/* Grows a list from each end of a segment of jobs until they meet. That gives the segment's optimum and a
   time at which to split it; the schedule comes from doing the same to each part. */
#include "solve/sparse/lists_driver.h"

#include "base/buffer.h"
#include "base/kernel.h"
#include "solve/sparse/frontier.h"

#include <math.h>
#include <string.h>

/* Jobs on each side of the break job in the first round: lists of 64 states cost next to nothing. */
enum { FIRST_STEP = 6 };

/* The jobs from `first` up to `last`, which have the machine from `start` to `end`. */
struct segment {
  int64_t first, last, start, end;
};

/* A segment's optimum, as two segments and what each gains. */
struct split {
  struct segment part[2];
  int64_t gain[2];
};

struct list {
  struct buffer states;
  int64_t size, work;
};

struct lists {
  const struct instance *in;
  struct budget *budget;
  struct buffer latest, spare;
  struct list forward, backward;
  int64_t segment_work; /* what the last segment of the widening cost */
};

static int64_t least(int64_t a, int64_t b)
{
  return a < b ? a : b;
}

static bool restart(struct lists *s, struct list *list)
{
  if (!buffer_renew(&list->states, 1, sizeof(struct state), s->budget))
    return false;
  *(struct state *)list->states.items = (struct state){0, 0};
  list->size = 1;
  list->work = 0;
  return true;
}

static bool add(struct lists *s, struct list *list, int64_t j, int64_t release, int64_t deadline)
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

/* A time as counted from the segment's start, and no later than `cap`. */
static int64_t within(struct segment segment, int64_t time, int64_t cap)
{
  return time < segment.start ? 0 : least(least(time, segment.end) - segment.start, cap);
}

/* The list that has cost less so far takes the next job. Forward states need not differ before the
   time from which all later jobs fit, nor backward ones after the time that all earlier jobs take. */
static bool split_segment(struct lists *s, struct segment segment, struct split *split)
{
  const int64_t *p = s->in->length + segment.first, *d = s->in->due + segment.first;
  int64_t low = 0, high = segment.last - segment.first, width = segment.end - segment.start;
  if (!buffer_renew(&s->latest, high + 1, sizeof(int64_t), s->budget) || !restart(s, &s->forward) ||
      !restart(s, &s->backward))
    return false;
  int64_t *latest = s->latest.items, before_low = 0, before_high = 0;
  frontier_latest(p, d, high, segment.end, latest);
  for (int64_t j = 0; j < high; j++)
    before_high += p[j];
  while (low < high) {
    bool going;
    if (s->forward.work <= s->backward.work) {
      going = add(s, &s->forward, segment.first + low, within(segment, latest[low], before_low),
                  within(segment, d[low], width));
      before_low += p[low++];
    } else {
      high--;
      going = add(s, &s->backward, segment.first + high,
                  width - within(segment, d[high], before_high), width);
      before_high -= p[high];
    }
    if (!going)
      return false;
  }
  struct meeting best =
      frontier_meet(s->forward.states.items, s->forward.size, s->backward.states.items,
                    s->backward.size, (uint64_t)width, s->budget);
  int64_t middle = segment.first + low, time = segment.start + (int64_t)best.time;
  *split = (struct split){
      {{segment.first, middle, segment.start, time}, {middle, segment.last, time, segment.end}},
      {(int64_t)best.forward_gain, (int64_t)best.backward_gain}};
  return !budget_spent(s->budget, 0);
}

/* Marks the jobs of a segment if it takes all of them to reach `gain`. */
static bool takes_all(const struct instance *in, struct segment segment, int64_t gain,
                      int32_t *machine)
{
  for (int64_t j = segment.first; j < segment.last; j++)
    gain -= in->weight[j];
  for (int64_t j = segment.first; gain == 0 && j < segment.last; j++)
    machine[j] = in->weight[j] > 0;
  return gain == 0;
}

/* Marks the jobs of a split. Only its shorter part needs a call, so the stack stays small. */
static bool mark(struct lists *s, struct split split, int32_t *machine)
{
  for (;;) {
    int longer =
        split.part[1].last - split.part[1].first > split.part[0].last - split.part[0].first;
    bool open[2];
    for (int k = 0; k < 2; k++)
      open[k] = split.gain[k] > 0 && !takes_all(s->in, split.part[k], split.gain[k], machine);
    struct split inner;
    if (open[!longer] &&
        !(split_segment(s, split.part[!longer], &inner) && mark(s, inner, machine)))
      return false;
    if (!open[longer])
      return true;
    if (!split_segment(s, split.part[longer], &split))
      return false;
  }
}

static void release(struct lists *s)
{
  buffer_free(&s->latest, s->budget);
  buffer_free(&s->spare, s->budget);
  buffer_free(&s->forward.states, s->budget);
  buffer_free(&s->backward.states, s->budget);
}

void lists_solve(const struct instance *in, struct budget *budget, struct answer *answer)
{
  REQUIRE(instance_is_reduced(in) && in->machines == 1);
  struct lists s = {.in = in, .budget = budget};
  struct split split;
  if (split_segment(&s, (struct segment){0, in->count, 0, in->due[in->count - 1]}, &split) &&
      mark(&s, split, answer->machine))
    answer_settle(answer, split.gain[0] + split.gain[1]);
  release(&s);
}

/* The jobs before a segment are tardy and those after it on time. Returns what the schedule then gains,
   having changed it only if that is more than `gain`; or -1 if the budget ran out. */
static int64_t improve(struct lists *s, struct segment segment, int64_t after, int64_t gain,
                       int32_t *machine)
{
  struct split split;
  if (!split_segment(s, segment, &split))
    return -1;
  s->segment_work = s->forward.work + s->backward.work;
  if (split.gain[0] + split.gain[1] + after <= gain)
    return gain;
  int32_t *trial = budget_alloc(s->budget, segment.last, sizeof *trial);
  bool marked = trial && mark(s, split, trial);
  if (marked)
    memcpy(machine + segment.first, trial + segment.first,
           (size_t)(segment.last - segment.first) * sizeof *trial);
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

static void widen(struct lists *s, const int64_t *latest, struct answer *answer)
{
  const struct instance *in = s->in;
  struct segment segment = {in->count, in->count, 0, 0};
  int64_t after = 0, step = FIRST_STEP, work = 0;
  for (; segment.first > 0 && latest[segment.first - 1] >= 0; segment.last = --segment.first) {
    answer->machine[segment.first - 1] = 1;
    after += in->weight[segment.first - 1];
  }
  int64_t gain = after;
  while (gain >= 0 && gain < answer->ceiling && segment.last - segment.first < in->count) {
    segment.first -= least(step, segment.first);
    for (int64_t last = least(segment.last + step, in->count); segment.last < last; segment.last++)
      after -= in->weight[segment.last];
    segment.end = latest[segment.last];
    gain = improve(s, segment, after, gain, answer->machine);
    step = next_step(step, work, s->segment_work);
    work = s->segment_work;
  }
  if (gain >= 0)
    answer_settle(answer, gain);
}

void lists_widen(const struct instance *in, struct budget *budget, struct answer *answer)
{
  REQUIRE(instance_is_reduced(in) && in->machines == 1);
  struct lists s = {.in = in, .budget = budget};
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
