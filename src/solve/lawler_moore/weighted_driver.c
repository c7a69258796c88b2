/* The proved table gives the optimum. The schedule comes from halving the jobs, as in Hirschberg's
   "A linear space algorithm for computing maximal common subsequences": two tables of memory, and
   twice the time again. */
#include "solve/lawler_moore/weighted_driver.h"

#include "model/clear.h"
#include "oracle/lawler_moore_weighted.h"

/* About 60 microseconds of work. */
enum { TIMES_PER_POLL = 1 << 16 };

struct halving {
  const struct instance *in;
  struct budget *budget;
  uint64_t *forward;  /* by the time at which the first half ends, counted from `start` */
  uint64_t *backward; /* by the time at which the second half starts, counted back from `end` */
  int32_t *machine;
};

static int64_t least(int64_t a, int64_t b)
{
  return a < b ? a : b;
}

/* The best time to pass from the jobs before `middle` to the others, or -1. */
static int64_t best_split(const struct halving *h, int64_t first, int64_t middle, int64_t last,
                          int64_t start, int64_t end)
{
  const int64_t *p = h->in->length, *d = h->in->due, *w = h->in->weight;
  int64_t width = end - start, split = 0;
  bool going =
      clear_u64(h->forward, width + 1, h->budget) && clear_u64(h->backward, width + 1, h->budget);
  for (int64_t j = first; going && j < middle; j++)
    going = lawler_moore_relax(h->forward, p[j], least(d[j], end) - start, p[j], w[j], h->budget);
  for (int64_t j = last - 1; going && j >= middle; j--)
    going = lawler_moore_relax(h->backward, end - least(d[j], end) + p[j], width, p[j], w[j],
                               h->budget);
  for (int64_t t = 1; going && t <= width; t++) {
    if (h->forward[t] + h->backward[width - t] > h->forward[split] + h->backward[width - split])
      split = t;
    going = t % TIMES_PER_POLL != 0 || !budget_spent(h->budget, TIMES_PER_POLL);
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
  int64_t middle = (first + last) / 2, split = best_split(h, first, middle, last, start, end);
  return split >= 0 && choose(h, first, middle, start, split) &&
         choose(h, middle, last, split, end);
}

static bool recover(const struct instance *in, struct workspace w, int64_t optimum,
                    struct budget *budget, struct answer *answer)
{
  (void)optimum;
  int64_t horizon = in->due[in->count - 1];
  struct halving halving = {in, budget, w.u64, w.u64 + horizon + 1, answer->machine};
  return choose(&halving, 0, in->count, 0, horizon);
}

void weighted_table_solve(const struct instance *in, struct budget *budget, struct answer *answer)
{
  int64_t entries = in->due[in->count - 1] + 1;
  struct workspace_size size = {.u64 = entries < INT64_MAX / 2 ? 2 * entries : INT64_MAX};
  answer_prove(in, budget, answer,
               (struct proved_run){{METHOD_WEIGHT_TABLE, -1}, size, .recover = recover});
}

double weighted_table_effort(const struct instance *in)
{
  return (2 * (double)in->count + 20) * (double)in->due[in->count - 1];
}
