/* Due dates follow Potts and Van Wassenhove, "Algorithms for scheduling a single machine to
   minimize the weighted number of late jobs". Even-odd and avis are the Subset Sum instances of
   those names in Martello and Toth, "Knapsack Problems". */
#include "judge/cases/family.h"

#include "base/random.h"
#include "judge/cases/knapsack.h"
#include "ontime.h"

#include <string.h>

const struct recipe default_recipe = {.jobs = 100,
                                      .pmax = 100,
                                      .seed = 1,
                                      .tardiness = 0.6,
                                      .range = 0.6,
                                      .machines = 1,
                                      .dates = 8,
                                      .wmax = 10};

static int64_t at_least(int64_t least, int64_t value)
{
  return value > least ? value : least;
}

/* Lengths `step` times a number from low to high. Returns their sum. */
static int64_t draw_lengths(const struct recipe *recipe, uint64_t *state, int64_t low, int64_t high,
                            int64_t step, int64_t *length)
{
  int64_t total = 0;
  for (int64_t j = 0; j < recipe->jobs; j++) {
    length[j] = step * random_between(state, low, high);
    total += length[j];
  }
  return total;
}

/* One end of the range of due dates. In millionths, so that no compiler rounds it differently. */
static int64_t range_end(const struct recipe *recipe, int64_t total, int64_t side)
{
  const int64_t one = 1000000;
  int64_t tardiness = (int64_t)(recipe->tardiness * (double)one + 0.5);
  int64_t range = (int64_t)(recipe->range * (double)one + 0.5);
  int64_t share = at_least(0, one - tardiness + side * range / 2);
  return (total / one * share + total % one * share / one) / recipe->machines;
}

static void draw_dates(const struct recipe *recipe, uint64_t *state, int64_t total, int64_t *due)
{
  int64_t low = range_end(recipe, total, -1), high = range_end(recipe, total, 1);
  for (int64_t j = 0; j < recipe->jobs; j++)
    due[j] = random_between(state, low, high);
}

static void share_date(const struct recipe *recipe, int64_t date, int64_t *due)
{
  for (int64_t j = 0; j < recipe->jobs; j++)
    due[j] = date;
}

static void uniform(const struct recipe *recipe, uint64_t *state, int64_t *length, int64_t *due)
{
  draw_dates(recipe, state, draw_lengths(recipe, state, 1, recipe->pmax, 1, length), due);
}

static void few_dates(const struct recipe *recipe, uint64_t *state, int64_t *length, int64_t *due)
{
  uniform(recipe, state, length, due);
  for (int64_t j = recipe->dates; j < recipe->jobs; j++)
    due[j] = due[random_between(state, 0, recipe->dates - 1)];
}

static void subset_sum(const struct recipe *recipe, uint64_t *state, int64_t *length, int64_t *due)
{
  int64_t total = draw_lengths(recipe, state, 1, recipe->pmax, 1, length);
  share_date(recipe, total / 2 / recipe->machines, due);
}

static void even_odd(const struct recipe *recipe, uint64_t *state, int64_t *length, int64_t *due)
{
  int64_t step = recipe->pmax > 1 ? 2 : 1;
  int64_t total = draw_lengths(recipe, state, 1, recipe->pmax / step, step, length);
  share_date(recipe, total / 2 / recipe->machines | 1, due);
}

/* Loads are at most 2 past a multiple of the divisor, so none reaches a due date, and the gcd of
   all lengths is still 1. */
static void near_gcd(const struct recipe *recipe, uint64_t *state, int64_t *length, int64_t *due)
{
  int64_t divisor = 10;
  if (recipe->pmax < 20)
    divisor = recipe->pmax > 4 ? 4 : recipe->pmax;
  int64_t total = draw_lengths(recipe, state, 1, recipe->pmax / divisor, divisor, length);
  draw_dates(recipe, state, total, due);
  for (int64_t j = 0; j < recipe->jobs; j++)
    due[j] += divisor - 1 - due[j] % divisor;
  for (int64_t j = 0; j < 2 && j < recipe->jobs; j++)
    length[j] += length[j] < recipe->pmax ? 1 : 1 - divisor;
}

static void narrow(const struct recipe *recipe, uint64_t *state, int64_t *length, int64_t *due)
{
  int64_t low = at_least(1, recipe->pmax - at_least(1, recipe->pmax / 10000));
  draw_dates(recipe, state, draw_lengths(recipe, state, low, recipe->pmax, 1, length), due);
}

static void avis(const struct recipe *recipe, uint64_t *state, int64_t *length, int64_t *due)
{
  (void)state;
  int64_t n = recipe->jobs;
  for (int64_t j = 0; j < n; j++)
    length[j] = n * (n + 1) + j + 1;
  share_date(recipe, ((n - 1) / 2 * n * (n + 1) + n * (n - 1) / 2) / recipe->machines, due);
}

static void knapsack(const struct family *family, const struct recipe *recipe, int64_t *length,
                     int64_t *due, int64_t *weight)
{
  uint64_t state = recipe->seed;
  int64_t total = 0;
  for (int64_t j = 0; j < recipe->jobs; j++) {
    struct item item = family->weigh(recipe, &state, random_between(&state, 1, recipe->pmax));
    length[j] = item.length;
    total += item.length;
    if (weight)
      weight[j] = item.weight;
  }
  share_date(recipe, range_end(recipe, total, 0), due);
}

const struct family families[] = {{"uniform", .fill = uniform},
                                  {"few-dates", .fill = few_dates},
                                  {"subset-sum", .fill = subset_sum},
                                  {"even-odd", .fill = even_odd},
                                  {"near-gcd", .fill = near_gcd},
                                  {"narrow", .fill = narrow},
                                  {"avis", .fill = avis},
                                  {"uncorrelated", .weigh = uncorrelated},
                                  {"weakly", .weigh = weakly_correlated},
                                  {"strongly", .weigh = strongly_correlated},
                                  {"almost-strongly", .weigh = almost_strongly_correlated},
                                  {"inverse", .weigh = inverse_strongly_correlated},
                                  {"spanner", .weigh = spanner},
                                  {"multiple-strongly", .weigh = multiple_strongly_correlated},
                                  {"profit-ceiling", .weigh = profit_ceiling},
                                  {"circle", .weigh = circle},
                                  {0}};

const struct family *family_named(const char *name)
{
  for (const struct family *family = families; family->name; family++)
    if (strcmp(family->name, name) == 0)
      return family;
  return NULL;
}

const char *recipe_fault(const struct family *family, const struct recipe *recipe)
{
  int64_t n = at_least(1, recipe->jobs);
  /* No length or weight of a knapsack class is above 4 pmax + 10. */
  if (family->weigh && recipe->pmax > (ONTIME_MAX_TOTAL / n - 10) / 4)
    return "the lengths or the weights could add up to more than 2^62";
  if ((family->fill == avis ? n * (n + 2) : recipe->pmax) > ONTIME_MAX_TOTAL / n)
    return "the lengths could add up to more than 2^62";
  return recipe->wmax > ONTIME_MAX_TOTAL / n ? "the weights could add up to more than 2^62" : NULL;
}

void family_generate(const struct family *family, const struct recipe *recipe, int64_t *length,
                     int64_t *due, int64_t *weight)
{
  if (family->weigh) {
    knapsack(family, recipe, length, due, weight);
    return;
  }
  uint64_t state = recipe->seed;
  family->fill(recipe, &state, length, due);
  for (int64_t j = 0; weight && j < recipe->jobs; j++)
    weight[j] = random_between(&state, 1, recipe->wmax);
}
