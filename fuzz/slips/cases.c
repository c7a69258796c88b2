#include "fuzz/slips/cases.h"

#include "base/random.h"
#include "oracle/exhaustive.h"
#include "oracle/lawler_moore_weighted.h"

#include <stdlib.h>

enum { MOST_EXHAUSTIVE_JOBS = 12 };

/* The oracle is linked apart from the library, and has no limits. */
bool budget_spent(struct budget *budget, int64_t work)
{
  (void)budget;
  (void)work;
  return false;
}

int64_t job_cost(const struct test_case *test_case, int64_t j)
{
  if (test_case->objective == ONTIME_COUNT)
    return 1;
  return test_case->objective == ONTIME_TIME ? test_case->length[j] : test_case->weight[j];
}

static int64_t least_cost(const struct test_case *c)
{
  int64_t p[MOST_JOBS], d[MOST_JOBS], w[MOST_JOBS], n = 0, total = 0;
  for (int64_t j = 0; j < c->count; j++) {
    total += c->length[j] > 0 || c->due[j] < 0 ? job_cost(c, j) : 0;
    if (c->length[j] == 0 || c->length[j] > c->due[j])
      continue;
    int64_t k = n++;
    for (; k > 0 && d[k - 1] > c->due[j]; k--) {
      p[k] = p[k - 1];
      d[k] = d[k - 1];
      w[k] = w[k - 1];
    }
    p[k] = c->length[j];
    d[k] = c->due[j];
    w[k] = job_cost(c, j);
  }
  uint64_t busy[MOST_MACHINES + 1] = {0};
  if (n <= MOST_EXHAUSTIVE_JOBS)
    return total - exhaustive(p, d, w, n, c->machines, busy, NULL);
  uint64_t *best = calloc((size_t)d[n - 1] + 1, sizeof *best);
  if (!best)
    exit(2);
  int64_t gain = lawler_moore_weighted(p, d, w, n, best, NULL);
  free(best);
  return total - gain;
}

/* A fifth of the cases have several machines, and three tenths have many jobs. */
static void draw_size(uint64_t *seed, struct test_case *c)
{
  static const int64_t longest[] = {5, 9, 9, 40, 1000, INT64_C(1000000000000)};
  int64_t kind = random_between(seed, 0, 9);
  c->machines = 1;
  if (kind < 2) {
    c->machines = (int32_t)kind + 2;
    c->count = random_between(seed, 2, 14 - 2 * c->machines);
    c->pmax = longest[random_between(seed, 0, 2)];
  } else if (kind < 5) {
    c->count = random_between(seed, MOST_EXHAUSTIVE_JOBS + 1, MOST_JOBS);
    c->pmax = longest[random_between(seed, 0, 4)];
  } else {
    c->count = random_between(seed, 2, MOST_EXHAUSTIVE_JOBS);
    c->pmax = longest[random_between(seed, 0, 5)];
  }
}

/* Few lengths and few due dates keep the bounds out of reach, so that a solver has to decide. */
void draw_case(uint64_t *seed, struct test_case *test_case)
{
  struct test_case *c = test_case;
  draw_size(seed, c);
  int64_t n = c->count, horizon = c->pmax * n / c->machines / 2 + 1;
  int64_t lengths = random_between(seed, 0, 1) ? 2 : n, dates = random_between(seed, 0, 1) ? 2 : n;
  int64_t step = random_between(seed, 1, 2);
  for (int64_t j = 0; j < n; j++) {
    int64_t length = step * random_between(seed, c->pmax / (3 * step), c->pmax / step);
    c->length[j] = j < lengths ? length : c->length[random_between(seed, 0, lengths - 1)];
    c->due[j] = j < dates ? random_between(seed, -1, horizon) : c->due[j % dates];
    c->weight[j] = random_between(seed, 0, 1) * c->length[j];
    c->weight[j] += random_between(seed, 0, 20);
  }
  c->objective =
      random_between(seed, 0, 1) ? ONTIME_TIME : (ontime_objective)random_between(seed, 1, 2);
  c->optimum = least_cost(c);
}
