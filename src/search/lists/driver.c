#include "search/lists/driver.h"

#include "base/tuning.h"
#include "proved/base/kernel.h"
#include "search/lists/selection.h"

#include <math.h>

static int64_t least(int64_t a, int64_t b)
{
  return a < b ? a : b;
}

void lists_solve(const struct instance *in, struct budget *budget, struct answer *answer)
{
  REQUIRE(instance_is_reduced(in) && in->machines == 1);
  lists_prove(&(struct lists){.budget = budget}, in, NULL, answer_gain(answer, in), answer);
}

/* Jobs to add on each side, so that a round costs a few times the one before. */
static int64_t next_step(int64_t step, int64_t previous_work, int64_t work)
{
  if (previous_work == 0)
    return LISTS_SECOND_STEP;
  if (work < LISTS_LEAST_WORK_RATIO * previous_work)
    return 2 * step;
  return work > LISTS_MOST_WORK_RATIO * previous_work ? (step + 1) / 2 : step;
}

/* Sets latest[j] to the latest time at which the jobs from j on can start and all be on time, and
   marks the longest suffix of the jobs that can be on time. Returns its first job. */
static int64_t take_suffix(const struct instance *in, int64_t *latest, int32_t *machine)
{
  int64_t j = in->count;
  latest[j] = in->due[j - 1];
  for (; j > 0; j--) {
    latest[j - 1] = least(latest[j], in->due[j - 1]) - in->length[j - 1];
    if (latest[j - 1] < 0)
      break;
    machine[j - 1] = 1;
  }
  return j;
}

/* The jobs before the run are tardy, and those after it on time. No job has a margin. */
static void widen(const struct instance *in, int64_t *latest, const int32_t *zeros,
                  struct lists *lists, struct answer *answer)
{
  int64_t first = take_suffix(in, latest, answer->machine);
  int64_t last = first;
  int64_t after = answer_gain(answer, in);
  int64_t gain = 0;
  int64_t step = LISTS_FIRST_STEP;
  int64_t previous_work = 0;
  while (gain + after < answer->gain_bound) {
    first -= least(step, first);
    for (int64_t end = least(last + step, in->count); last < end; last++) {
      after -= in->weight[last];
      gain += in->weight[last];
    }
    /* A run of nearly all the jobs would cost nearly as much, and prove nothing. */
    if (last - first + 2 * step >= in->count) {
      lists_prove(lists, in, NULL, gain + after, answer);
      return;
    }
    struct jobs run = {.length = in->length + first,
                       .due = in->due + first,
                       .weight = in->weight + first,
                       .count = last - first,
                       .machines = 1};
    struct segment segment = {.jobs = run, .margin = zeros, .width = latest[last]};
    int64_t before = lists->budget->work;
    gain = lists_improve(lists, segment, (struct levels){0}, gain, answer->machine + first);
    if (gain < 0)
      return;
    step = next_step(step, previous_work, lists->budget->work - before);
    previous_work = lists->budget->work - before;
  }
  answer_settle(answer, gain + after);
}

void lists_widen(const struct instance *in, struct budget *budget, struct answer *answer)
{
  REQUIRE(instance_is_reduced(in) && in->machines == 1);
  int64_t *latest = budget_alloc(budget, in->count + 1, sizeof *latest);
  int32_t *zeros = latest ? budget_alloc(budget, in->count, sizeof *zeros) : NULL;
  if (zeros)
    widen(in, latest, zeros, &(struct lists){.budget = budget}, answer);
  BUDGET_FREE_ALL(budget, latest, zeros);
}

struct strategy lists_strategy(void)
{
  return (struct strategy){.name = "sparse", .solve = lists_widen, .share = 1};
}

double lists_effort(const struct instance *in)
{
  double count = (double)in->count;
  double states = fmin((double)in->due[in->count - 1], (double)in->total_weight) + 1;
  return 200 * count + fmin(16 * count * states, 100 * exp2(count / 2));
}
