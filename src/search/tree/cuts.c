#include "search/tree/cuts.h"

#include "proved/base/heap.h"
#include "search/model/vectors.h"

#include <math.h>

static int64_t latest_start(struct jobs jobs, int64_t j)
{
  return jobs.due[j] - jobs.length[j];
}

static bool sort_by_latest_start(struct cuts *cuts)
{
  const struct classes *classes = &cuts->classes;
  struct entry *heap = budget_alloc(cuts->budget, classes->count, sizeof *heap);
  if (!heap)
    return false;
  for (int32_t c = 0; c < classes->count; c++)
    heap_push(heap, c, (uint64_t)latest_start(cuts->jobs, classes->first_job[c]), (uint32_t)c);
  for (int32_t size = classes->count; size > 0; size--) {
    cuts->by_latest_start[size - 1] = (int32_t)heap[0].id;
    heap_pop(heap, size);
  }
  budget_free(cuts->budget, heap);
  return true;
}

bool cuts_open(struct cuts *cuts, struct jobs jobs, int32_t most_cuts, struct budget *budget)
{
  *cuts = (struct cuts){.jobs = jobs, .room = most_cuts + 1, .budget = budget};
  cuts->cut = budget_alloc(budget, cuts->room, sizeof *cuts->cut);
  cuts->by_latest_start = budget_alloc(budget, jobs.count, sizeof *cuts->by_latest_start);
  if (!cuts->cut || !cuts->by_latest_start || !classes_open(&cuts->classes, jobs.count, budget))
    return false;
  classes_find(&cuts->classes, jobs, 0, jobs.count);
  struct cut *count = cuts_begin(cuts, false);
  if (!count)
    return false;
  for (int64_t j = 0; j < jobs.count; j++)
    count->coefficient[j] = 1;
  count->limit = jobs.count;
  cuts_keep(cuts);
  return sort_by_latest_start(cuts);
}

static void free_cut(struct cut *cut, struct budget *budget)
{
  BUDGET_FREE_ALL(budget, cut->coefficient, cut->row, cut->pricing.price);
}

void cuts_close(struct cuts *cuts)
{
  for (int32_t k = 0; k < cuts->count; k++)
    free_cut(&cuts->cut[k], cuts->budget);
  classes_close(&cuts->classes, cuts->budget);
  BUDGET_FREE_ALL(cuts->budget, cuts->cut, cuts->by_latest_start);
}

struct cut *cuts_begin(struct cuts *cuts, bool priced)
{
  if (cuts->count == cuts->room)
    return NULL;
  int64_t n = cuts->jobs.count;
  struct cut *cut = &cuts->cut[cuts->count];
  *cut = (struct cut){.time = -1, .pricing = {.jobs = cuts->jobs, .scale = 1, .most = n}};
  cut->coefficient = budget_alloc(cuts->budget, n, sizeof *cut->coefficient);
  cut->row = budget_alloc(cuts->budget, cuts->classes.count, sizeof *cut->row);
  cut->pricing.price = budget_alloc(cuts->budget, priced ? n : 0, sizeof *cut->pricing.price);
  cut->pricing.jobs.weight = cut->coefficient;
  if (cut->coefficient && cut->row && cut->pricing.price)
    return cut;
  cuts_discard(cuts);
  return NULL;
}

void cuts_keep(struct cuts *cuts)
{
  struct cut *cut = &cuts->cut[cuts->count++];
  cut->divisor = 1;
  for (int64_t j = 0; j < cuts->jobs.count; j++) {
    cut->divisor = fmax(cut->divisor, (double)cut->coefficient[j]);
    cut->total += (double)cut->coefficient[j];
  }
  for (int32_t c = 0; c < cuts->classes.count; c++)
    cut->row[c] = (double)cut->coefficient[cuts->classes.first_job[c]] / cut->divisor;
}

void cuts_discard(struct cuts *cuts)
{
  free_cut(&cuts->cut[cuts->count], cuts->budget);
}

int64_t work_by_time(struct jobs jobs, int64_t j, int64_t time)
{
  int64_t work = time - latest_start(jobs, j);
  if (work > jobs.length[j])
    return jobs.length[j];
  return work > 0 ? work : 0;
}

/* Runs each job as late as it can, on as many machines as that takes, and adds up the work. */
struct overload greatest_overload(const struct cuts *cuts, const double *amount)
{
  struct jobs jobs = cuts->jobs;
  const int32_t *first_job = cuts->classes.first_job;
  struct overload greatest = {.excess = -INFINITY};
  double excess = 0;
  double rate = -(double)jobs.machines;
  int64_t now = 0;
  for (int32_t c = 0, started = 0; c < cuts->classes.count; c++) {
    int64_t due = jobs.due[first_job[c]];
    excess += rate * (double)(due - now);
    now = due;
    for (; started < cuts->classes.count; started++) {
      int32_t next = cuts->by_latest_start[started];
      int64_t start = latest_start(jobs, first_job[next]);
      if (start >= due)
        break;
      excess += amount[next] * (double)(due - start);
      rate += amount[next];
    }
    rate -= amount[c];
    if (excess > greatest.excess)
      greatest = (struct overload){.time = due, .excess = excess};
  }
  return greatest;
}

int32_t cuts_at_time(struct cuts *cuts, int64_t time)
{
  for (int32_t k = 0; k < cuts->count; k++)
    if (cuts->cut[k].time == time)
      return k;
  int64_t limit = capped_product(cuts->jobs.machines, time);
  struct cut *cut = limit < MAX_TOTAL ? cuts_begin(cuts, false) : NULL;
  if (!cut)
    return -1;
  for (int64_t j = 0; j < cuts->jobs.count; j++)
    cut->coefficient[j] = work_by_time(cuts->jobs, j, time);
  cut->time = time;
  cut->limit = limit;
  cuts_keep(cuts);
  return cuts->count - 1;
}

double cut_value(const struct cuts *cuts, const struct cut *cut, const double *amount)
{
  return dot_product(cut->row, amount, cuts->classes.count);
}
