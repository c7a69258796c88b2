#include "search/auto/weighted/sample.h"

#include "base/random.h"
#include "base/tuning.h"
#include "proved/base/heap.h"
#include "search/model/density.h"

struct sample {
  struct entry *heap; /* the jobs with the least keys so far */
  int64_t size;
  int64_t capacity;
};

static void offer(struct sample *s, double key, uint32_t j)
{
  if (s->size < s->capacity)
    heap_push(s->heap, s->size++, key_of(key), j);
  else if (key_of(key) < s->heap[0].key)
    heap_replace(s->heap, s->size, key_of(key), j);
}

/* The parts of a sample: tardy jobs, jobs on time, and jobs near a due date that binds. */
enum { TARDY, ON_TIME, NEAR, PARTS };

/* The next job from j on whose due date binds, which is where the price falls; or the last job. */
static int64_t next_binding(const int64_t *price, int64_t n, int64_t j)
{
  while (j + 1 < n && price[j + 1] == price[j])
    j++;
  return j;
}

/* Gives the jobs outside the sample margins that decide them as `machine` does. A job that the
   schedule decides against its margin counts as having no margin. `offset` keeps such jobs from
   filling the sample. */
static void draw(struct segment all, const int64_t *price, const int32_t *machine,
                 struct sample part[PARTS], uint64_t *random, int32_t *margin)
{
  double offset =
      1 + (double)all.allowance / (double)(SAMPLE_OFFSET_DIVISOR * part->capacity * part->capacity);
  int64_t before = -all.jobs.count;
  int64_t binding = -1;
  for (uint32_t j = 0; j < all.jobs.count; j++) {
    if (j > binding) {
      before = j > 0 ? binding : before;
      binding = next_binding(price, all.jobs.count, j);
    }
    margin[j] = machine[j] ? INT32_MAX : -INT32_MAX;
    double held = machine[j] ? all.margin[j] : -all.margin[j];
    if (held > (double)all.allowance)
      continue;
    offer(&part[machine[j]], held < 0 ? 0 : (held + offset) * (double)random_next(random), j);
    if (part[NEAR].capacity > 0)
      offer(&part[NEAR], (double)(binding - j < j - before ? binding - j : j - before), j);
  }
  for (int k = 0; k < PARTS; k++)
    for (int64_t i = 0; i < part[k].size; i++)
      margin[part[k].heap[i].id] = all.margin[part[k].heap[i].id];
}

bool improve_on_sample(struct lists *lists, const struct instance *in,
                       const struct time_price_evidence *prices, int64_t size, uint64_t *random,
                       int32_t *machine)
{
  struct budget *budget = lists->budget;
  int64_t gain = answer_gain(&(struct answer){.machine = machine}, in);
  struct jobs jobs = instance_jobs(in);
  struct segment all = {.jobs = jobs,
                        .margin = prices->margin,
                        .start = 0,
                        .width = in->due[in->count - 1],
                        .allowance = time_prices_limits(prices, jobs, gain).allowance};
  struct entry *heaps = budget_alloc(budget, 2 * size, sizeof *heaps);
  int32_t *margin = heaps ? budget_alloc(budget, in->count, sizeof *margin) : NULL;
  bool done = margin && !budget_spent(budget, SAMPLE_WORK_PER_JOB * in->count);
  if (done) {
    /* With one due date the jobs are in the order of their densities, which the margins already heed. */
    bool has_dates = in->due[0] < in->due[in->count - 1];
    int64_t each = has_dates ? 2 * size / PARTS : size;
    struct sample parts[PARTS] = {{.heap = heaps, .capacity = each},
                                  {.heap = heaps + each, .capacity = each},
                                  {.heap = heaps + 2 * each, .capacity = has_dates ? each : 0}};
    draw(all, prices->price, machine, parts, random, margin);
    all.margin = margin;
    done = lists_improve(lists, all, time_prices_levels(prices), gain, machine) >= 0;
  }
  BUDGET_FREE_ALL(budget, heaps, margin);
  return done;
}
