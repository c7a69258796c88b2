#include "judge/cases/knapsack.h"

#include "base/random.h"

#include <math.h>

static struct item near(int64_t length, int64_t weight, int64_t spread, uint64_t *state)
{
  weight += random_between(state, -spread, spread);
  return (struct item){length, weight > 1 ? weight : 1};
}

struct item uncorrelated(const struct recipe *recipe, uint64_t *state, int64_t length)
{
  return (struct item){length, random_between(state, 1, recipe->pmax)};
}

struct item weakly_correlated(const struct recipe *recipe, uint64_t *state, int64_t length)
{
  return near(length, length, recipe->pmax / 10, state);
}

struct item strongly_correlated(const struct recipe *recipe, uint64_t *state, int64_t length)
{
  return near(length, length + recipe->pmax / 10, 0, state);
}

struct item almost_strongly_correlated(const struct recipe *recipe, uint64_t *state, int64_t length)
{
  return near(length, length + recipe->pmax / 10, recipe->pmax / 500, state);
}

struct item inverse_strongly_correlated(const struct recipe *recipe, uint64_t *state,
                                        int64_t length)
{
  return near(length + recipe->pmax / 10, length, 0, state);
}

/* The seed alone decides the two jobs of which all others are multiples. */
struct item spanner(const struct recipe *recipe, uint64_t *state, int64_t length)
{
  uint64_t own = ~recipe->seed + (uint64_t)random_between(state, 0, 1);
  length = random_between(&own, 1, recipe->pmax);
  int64_t times = random_between(state, 1, 10);
  return (struct item){(length + 4) / 5 * times, (length + recipe->pmax / 10 + 4) / 5 * times};
}

struct item multiple_strongly_correlated(const struct recipe *recipe, uint64_t *state,
                                         int64_t length)
{
  return near(length, length + (length % 6 ? 2 : 3) * recipe->pmax / 10, 0, state);
}

struct item profit_ceiling(const struct recipe *recipe, uint64_t *state, int64_t length)
{
  (void)recipe;
  return near(length, (length + 2) / 3 * 3, 0, state);
}

struct item circle(const struct recipe *recipe, uint64_t *state, int64_t length)
{
  double height = sqrt((double)length * (double)(4 * recipe->pmax - length));
  return near(length, (int64_t)(2 * height / 3), 0, state);
}
