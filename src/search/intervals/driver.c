/* The proved kernel gives the optimum. The schedule comes from halving the jobs: the list at the
   middle is computed again, but only for the loads that can still lead to the one in question. So
   there are O(log n) lists at a time, and they shrink on the way down. */
#include "search/intervals/driver.h"

#include "base/buffer.h"
#include "base/tuning.h"
#include "proved/intervals/intervals.h"

#include <string.h>

struct interval_tracer {
  const struct instance *in;
  struct budget *budget;
  struct interval *buffer[2];
  int64_t capacity;
  int32_t *machine;
};

/* Copies the part of a list from low to high. Returns its size. */
static int64_t clip(const struct interval *list, int64_t size, int64_t low, int64_t high,
                    struct interval *out)
{
  int64_t count = 0;
  for (int64_t k = 0; k < size && list[k].low <= high; k++)
    if (list[k].high >= low)
      out[count++] = (struct interval){list[k].low < low ? low : list[k].low,
                                       list[k].high > high ? high : list[k].high};
  return count;
}

/* Adds the jobs from `first` up to `middle` to the list in the first buffer, keeping only loads
   that can lead to `load`. At first the lowest such load is `lowest`. */
static struct interval *advance(const struct interval_tracer *t, int64_t *size, int64_t first,
                                int64_t middle, int64_t lowest, int64_t load)
{
  const int64_t *p = t->in->length, *d = t->in->due;
  struct interval *list = t->buffer[0];
  for (int64_t j = first, turn = 1; j < middle; j++) {
    lowest += p[j];
    if (p[j] > load)
      continue;
    struct interval *out = t->buffer[turn++ % 2];
    *size =
        intervals_add(list, *size, p[j], d[j] < load ? d[j] : load, out, t->capacity, t->budget);
    if (*size < 0)
      return NULL;
    for (list = out; list->high < lowest; list++)
      --*size;
  }
  return list;
}

/* Marks jobs from `first` up to `last` that lead from a load in the list to `load`. Returns the
   load that they start from, or -1 if a list is too long or the budget ran out. */
static int64_t trace(const struct interval_tracer *t, const struct interval *list, int64_t size,
                     int64_t first, int64_t last, int64_t load)
{
  int64_t lowest = load;
  int64_t middle = (first + last) / 2;
  for (int64_t j = first; j < last; j++)
    lowest -= t->in->length[j];
  int64_t count = clip(list, size, lowest, load, t->buffer[0]);
  if (t->buffer[0][count - 1].high == load)
    return load;
  if (last - first == 1) {
    t->machine[first] = 1;
    return lowest;
  }
  const struct interval *reached = advance(t, &count, first, middle, lowest, load);
  struct interval *halfway = reached ? budget_alloc(t->budget, count, sizeof *halfway) : NULL;
  if (!halfway)
    return -1;
  load = trace(t, halfway, clip(reached, count, 0, load, halfway), middle, last, load);
  budget_free(t->budget, halfway);
  return load < 0 ? -1 : trace(t, list, size, first, middle, load);
}

/* A clipped list can have holes that the whole list lacks, so the trace may need longer lists than
   the kernel did. */
static bool recover(const struct instance *in, struct workspace w, int64_t optimum,
                    struct budget *budget, struct answer *answer)
{
  struct buffer larger = {0};
  struct interval *lists = w.intervals;
  bool traced = false;
  for (int64_t capacity = w.size.intervals / 2; lists;) {
    memset(answer->machine, 0, (size_t)in->count * sizeof *answer->machine);
    struct interval_tracer tracer = {.in = in,
                                     .budget = budget,
                                     .buffer = {lists, lists + capacity},
                                     .capacity = capacity,
                                     .machine = answer->machine};
    traced = trace(&tracer, &(struct interval){0, 0}, 1, 0, in->count, optimum) == 0;
    capacity *= INTERVALS_GROWTH;
    bool again = !traced && !budget_spent(budget, 0) &&
                 buffer_renew(&larger, 2 * capacity, sizeof *lists, budget);
    lists = again ? larger.items : NULL;
  }
  buffer_free(&larger, budget);
  return traced;
}

void intervals_solve(const struct instance *in, struct budget *budget, struct answer *answer)
{
  int64_t capacity = INTERVALS_FIRST_CAPACITY_PER_JOB * in->count;
  if (capacity > INTERVALS_FIRST_CAPACITY)
    capacity = INTERVALS_FIRST_CAPACITY;
  for (; !answer->settled && !budget_spent(budget, 0); capacity *= INTERVALS_GROWTH)
    answer_prove(in, budget, answer,
                 (struct proved_run){.call = {.method = METHOD_INTERVALS, .known = -1},
                                     .size = {.intervals = 2 * capacity},
                                     .recover = recover});
}

bool intervals_suit(const struct instance *in)
{
  int64_t spread = in->pmax - in->total / in->count;
  return spread <= in->pmax / INTERVALS_SPREAD_DIVISOR && spread <= in->count * in->count &&
         in->count / INTERVALS_JOBS_PER_PMAX <= in->pmax;
}

struct strategy intervals_strategy(const struct instance *in)
{
  return (struct strategy){.name = "sparse",
                           .solve = intervals_solve,
                           .share = intervals_suit(in) ? INTERVALS_SUITED_SHARE
                                                       : INTERVALS_UNSUITED_SHARE};
}
