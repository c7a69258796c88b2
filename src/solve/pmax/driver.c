/* The pmax algorithm's binary search. Volume v can be on time exactly if the jobs, with dummies of
   volume d[n - 1] - v, can fill all of [0, d[n - 1]]. */
#include "solve/pmax/pmax.h"

#include "base/kernel.h"
#include "solve/solver.h"

#include <math.h>
#include <string.h>

struct search {
  const struct instance *instance;
  int64_t first_cap, last_cap; /* the constants that the paper writes as O(pmax^2) */
  int64_t *p, *d, *earliness;
  uint32_t *member, *begin;
  int32_t *first, *last;
};

static int64_t least(int64_t a, int64_t b)
{
  return a < b ? a : b;
}

/* A counting sort by length. begin[k + 1] is group k's cursor, and ends where that group ends. */
static void group_jobs(const struct search *w, int64_t n)
{
  int64_t pmax = w->instance->pmax;
  memset(w->begin, 0, (size_t)(pmax + 3) * sizeof *w->begin);
  for (int64_t j = 0; j < n; j++)
    w->begin[w->p[j] + 2]++;
  for (int64_t k = 1; k <= pmax; k++)
    w->begin[k + 1] += w->begin[k];
  for (int64_t j = 0; j < n; j++)
    w->member[w->begin[w->p[j] + 1]++] = (uint32_t)j;
}

/* `in_order` and `grouped`: n places that hold different jobs hold them all. */
static bool is_grouped(struct padded s)
{
  bool holds = s.n <= MAX_PADDED && s.begin[1] == 0 && s.begin[s.pmax + 1] == s.n;
  for (int64_t k = 1; k <= s.pmax; k++) {
    holds = holds && s.begin[k] <= s.begin[k + 1];
    for (int64_t x = s.begin[k]; holds && x < s.begin[k + 1]; x++) {
      int64_t j = s.member[x];
      holds = j < s.n && s.p[j] == k && s.d[j] >= (j > 0 ? s.d[j - 1] : 1) &&
              (x == s.begin[k] || s.member[x - 1] < j);
    }
  }
  return holds;
}

static struct padded pad(const struct search *w, int64_t volume)
{
  const struct instance *real = w->instance;
  int64_t n = real->count + pmax_dummies(volume, real->pmax, w->p + real->count);
  for (int64_t j = real->count; j < n; j++)
    w->d[j] = real->due[real->count - 1];
  group_jobs(w, n);
  struct padded s = {n, real->pmax, w->p, w->d, w->member, w->begin};
  REQUIRE(is_grouped(s));
  return s;
}

/* Replaces the schedule if one of at least this volume exists. */
static bool attain(const struct search *w, int64_t volume, struct budget *budget, int32_t *machine)
{
  int64_t count = w->instance->count;
  struct padded s = pad(w, w->d[count - 1] - volume);
  int64_t split = pmax_split(s);
  pmax_earliness(s, split, w->earliness);
  /* If the later jobs shed t, the earlier ones must end at start + t, by d[split - 1]. */
  int64_t start = s.d[split - 1] - w->earliness[split - 1];
  int64_t last_cap = least(w->last_cap, w->earliness[split - 1]);
  int64_t first_cap = least(w->first_cap, start + last_cap);
  if (budget_spent(budget, 8 * s.n) || last_cap < 0 || first_cap < 0 ||
      !pmax_first_table(s, split, first_cap, w->first, budget) ||
      !pmax_second_table(s, w->earliness, split, last_cap, w->last, budget))
    return false;
  int64_t shed = pmax_match(w->first, first_cap, w->last, last_cap, split, start);
  if (shed >= 0)
    pmax_select(s, split, w->first, start + shed, w->last, shed, count, machine);
  return shed >= 0;
}

static void search(const struct search *w, struct budget *budget, struct answer *answer)
{
  const struct instance *real = w->instance;
  memcpy(w->p, real->length, (size_t)real->count * sizeof *w->p);
  memcpy(w->d, real->due, (size_t)real->count * sizeof *w->d);
  /* The jobs after the split fit together, and an optimum adds at most first_cap to them. */
  int64_t split = pmax_split((struct padded){real->count, real->pmax, w->p, w->d, NULL, NULL});
  for (int64_t j = split; j < real->count; j++)
    answer->machine[j] = 1;
  int64_t low = answer_gain(answer, real);
  int64_t high = least(low + w->first_cap, real->due[real->count - 1]);
  while (low < high && !budget_spent(budget, 1)) {
    int64_t volume = high - (high - low) / 2;
    if (attain(w, volume, budget, answer->machine))
      low = volume;
    else
      high = volume - 1;
  }
  if (!budget_spent(budget, 1))
    answer_settle(answer, low);
}

static void solve(const struct instance *instance, struct budget *budget, struct answer *answer)
{
  REQUIRE(instance_is_reduced(instance));
  int64_t pmax = instance->pmax, horizon = instance->due[instance->count - 1];
  if (pmax > MAX_PMAX) {
    budget->stop = ONTIME_MEMORY_LIMIT;
    return;
  }
  int64_t most = instance->count + horizon / pmax + 2 * pmax;
  struct search w = {.instance = instance,
                     .first_cap = least(8 * pmax * pmax + 2 * pmax, horizon),
                     .last_cap = least(2 * pmax * pmax, instance->total)};
  void *blocks[] = {w.p = budget_alloc(budget, most, sizeof *w.p),
                    w.d = budget_alloc(budget, most, sizeof *w.d),
                    w.earliness = budget_alloc(budget, most, sizeof *w.earliness),
                    w.member = budget_alloc(budget, most, sizeof *w.member),
                    w.begin = budget_alloc(budget, pmax + 3, sizeof *w.begin),
                    w.first = budget_alloc(budget, w.first_cap + 1, sizeof *w.first),
                    w.last = budget_alloc(budget, w.last_cap + 1, sizeof *w.last)};
  if (budget->stop == ONTIME_FINISHED)
    search(&w, budget, answer);
  for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++)
    budget_free(budget, blocks[i]);
}

static double effort(const struct instance *instance)
{
  double pmax = (double)instance->pmax, n = (double)instance->count;
  double entries = fmin(10 * pmax * pmax, 2 * (double)instance->total);
  return log2(entries + 2) * (20 * (n + pmax) + entries * pmax * (1 + log2(1 + n / pmax)));
}

const struct solver pmax_solver = {.name = "pmax",
                                   .cost = "O((n + pmax^3 log n) log pmax)",
                                   .proved = "safe, and what each table entry means",
                                   .takes = TAKES_TIME,
                                   .solve = solve,
                                   .effort = effort};
