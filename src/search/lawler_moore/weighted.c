/* The proved table gives the optimum. The schedule comes from halving the jobs, as in Hirschberg's
   "A linear space algorithm for computing maximal common subsequences": two tables of memory, and
   twice the time again. */
#include "search/lawler_moore/weighted.h"

#include "base/tuning.h"
#include "oracle/lawler_moore_weighted.h"
#include "proved/lawler_moore/narrow_table.h"
#include "proved/model/clear.h"

#include <string.h>

struct halving {
  const struct instance *in;
  struct budget *budget;
  /* Two tables, in w.u32 if the weights are narrow and in w.u64 if not. The forward one goes by the
     time at which the first half ends, counted from `start`. The backward one goes by the time at
     which the second half starts, counted back from `end`. */
  struct workspace w;
  int32_t *machine;
};

static int64_t least(int64_t a, int64_t b)
{
  return a < b ? a : b;
}

static bool is_narrow(const struct instance *in)
{
  return in->total_weight <= UINT32_MAX;
}

/* The times from 0 to `width`, at some place of the workspace. A narrow table runs the other way. */
struct time_table {
  int64_t place, width;
};

static uint64_t entry(const struct halving *h, struct time_table table, int64_t t)
{
  return is_narrow(h->in) ? h->w.u32[table.place + table.width - t] : h->w.u64[table.place + t];
}

static bool clear(const struct halving *h, struct time_table table)
{
  return is_narrow(h->in) ? clear_i32((int32_t *)h->w.u32 + table.place, table.width + 1, h->budget)
                          : clear_u64(h->w.u64 + table.place, table.width + 1, h->budget);
}

/* Lets job j end at each time from low to high. */
static bool relax(const struct halving *h, struct time_table table, int64_t low, int64_t high,
                  int64_t j)
{
  int64_t p = h->in->length[j];
  int64_t w = h->in->weight[j];
  if (is_narrow(h->in))
    return narrow_relax(h->w.u32 + table.place, table.width - high, table.width - low, p,
                        (uint32_t)w, h->budget);
  return lawler_moore_relax(h->w.u64 + table.place, low, high, p, w, h->budget);
}

/* The best time to pass from the jobs before `middle` to the others, or -1. */
static int64_t best_split(const struct halving *h, int64_t first, int64_t middle, int64_t last,
                          int64_t start, int64_t end)
{
  const int64_t *p = h->in->length, *d = h->in->due;
  int64_t width = end - start;
  int64_t split = 0;
  struct time_table forward = {.place = 0, .width = width};
  struct time_table backward = {.place = width + 1, .width = width};
  bool going = clear(h, forward) && clear(h, backward);
  for (int64_t j = first; going && j < middle; j++)
    going = relax(h, forward, p[j], least(d[j], end) - start, j);
  for (int64_t j = last - 1; going && j >= middle; j--)
    going = relax(h, backward, end - least(d[j], end) + p[j], width, j);
  uint64_t best = 0;
  for (int64_t t = 0; going && t <= width; t++) {
    uint64_t gain = entry(h, forward, t) + entry(h, backward, width - t);
    split = gain > best ? t : split;
    best = gain > best ? gain : best;
    going =
        (t + 1) % HALVING_TIMES_PER_POLL != 0 || !budget_spent(h->budget, HALVING_TIMES_PER_POLL);
  }
  return going ? start + split : -1;
}

/* Marks a best choice among the jobs from `first` up to `last` that runs from `start` to `end`. */
static bool choose(const struct halving *h, int64_t first, int64_t last, int64_t start, int64_t end)
{
  end = least(end, h->in->due[last - 1]);
  if (end <= start)
    return true;
  if (last - first == 1) {
    h->machine[first] = h->in->length[first] <= end - start;
    return true;
  }
  int64_t middle = (first + last) / 2;
  int64_t split = best_split(h, first, middle, last, start, end);
  return split >= 0 && choose(h, first, middle, start, split) &&
         choose(h, middle, last, split, end);
}

/* The answer's schedule stays if it is optimal, or if the budget runs out. */
static bool recover(const struct instance *in, struct workspace w, int64_t optimum,
                    struct budget *budget, struct answer *answer)
{
  if (answer_gain(answer, in) == optimum)
    return true;
  struct halving halving = {.in = in,
                            .budget = budget,
                            .w = w,
                            .machine = budget_alloc(budget, in->count, sizeof(int32_t))};
  bool chosen = halving.machine && choose(&halving, 0, in->count, 0, in->due[in->count - 1]);
  if (chosen)
    memcpy(answer->machine, halving.machine, (size_t)in->count * sizeof *answer->machine);
  budget_free(budget, halving.machine);
  return chosen;
}

void weighted_table_solve(const struct instance *in, struct budget *budget, struct answer *answer)
{
  int64_t times = in->due[in->count - 1] + 1;
  int64_t entries = times < INT64_MAX / 2 ? 2 * times : INT64_MAX;
  struct proved_run narrow = {.call = {.method = METHOD_NARROW_TABLE, .known = -1},
                              .size = {.u32 = entries},
                              .recover = recover};
  struct proved_run wide = {.call = {.method = METHOD_WEIGHT_TABLE, .known = -1},
                            .size = {.u64 = entries},
                            .recover = recover};
  answer_prove(in, budget, answer, is_narrow(in) ? narrow : wide);
}

/* A narrow entry takes a quarter of the time of a wide one, and the schedule as long again. */
double weighted_table_effort(const struct instance *in)
{
  double entries = 0;
  for (int64_t j = 0; j < in->count; j++)
    entries += (double)in->due[j];
  return (is_narrow(in) ? 0.5 : 2) * entries + 20 * (double)in->due[in->count - 1];
}
