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

/* Gives the jobs outside the sample margins that decide them as `machine` does. A job that the
   schedule decides against its margin counts as having no margin. `offset` keeps such jobs from
   filling the sample. */
static void draw(struct segment all, const int32_t *machine, struct sample side[2], int32_t *margin)
{
  uint64_t state = (uint64_t)side->capacity;
  double offset =
      1 + (double)all.allowance / (double)(SAMPLE_OFFSET_DIVISOR * side->capacity * side->capacity);
  for (uint32_t j = 0; j < all.jobs.count; j++) {
    margin[j] = machine[j] ? INT32_MAX : -INT32_MAX;
    double held = machine[j] ? all.margin[j] : -all.margin[j];
    if (held <= (double)all.allowance)
      offer(&side[machine[j]], held < 0 ? 0 : (held + offset) * (double)random_next(&state), j);
  }
  for (int k = 0; k < 2; k++)
    for (int64_t i = 0; i < side[k].size; i++)
      margin[side[k].heap[i].id] = all.margin[side[k].heap[i].id];
}

bool improve_on_sample(struct lists *lists, const struct instance *in,
                       const struct time_price_evidence *prices, int64_t size, int32_t *machine)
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
    struct sample sides[] = {{.heap = heaps, .capacity = size},
                             {.heap = heaps + size, .capacity = size}};
    draw(all, machine, sides, margin);
    all.margin = margin;
    done = lists_improve(lists, all, time_prices_levels(prices), gain, machine) >= 0;
  }
  BUDGET_FREE_ALL(budget, heaps, margin);
  return done;
}
