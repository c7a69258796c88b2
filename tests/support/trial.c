#include "tests/support/trial.h"

#include "base/random.h"
#include "proved/prices/states.h"
#include "tests/support/faults.h"
#include "tests/support/unit.h"
#include "trusted/entry/solve.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

ontime_status solve_with(const struct solver *solver, const ontime_problem *problem,
                         const ontime_options *options, double most_effort, ontime_result *result)
{
  return solve_and_certify(
      (struct search_request){.solver = solver,
                              .problem = problem,
                              .options = options ? *options : (ontime_options){0},
                              .most_effort = most_effort},
      result);
}

ontime_problem trial_generate(const char *family, struct recipe recipe, ontime_objective objective)
{
  int64_t n = recipe.jobs;
  int64_t *block = calloc(3 * (size_t)n, sizeof *block);
  assert_non_null(block);
  family_generate(family_named(family), &recipe, block, block + n, block + 2 * n);
  return (ontime_problem){.count = n,
                          .length = block,
                          .due = block + n,
                          .weight = block + 2 * n,
                          .machines = (int32_t)recipe.machines,
                          .objective = objective};
}

void trial_free(ontime_problem *problem)
{
  free((void *)problem->length);
}

ontime_problem trial_draw(uint64_t *seed, int64_t jobs, int64_t pmax, int32_t machines,
                          ontime_objective objective)
{
  static const char *const names[] = {"uniform",    "uniform",  "few-dates", "few-dates",
                                      "subset-sum", "even-odd", "near-gcd",  "narrow"};
  struct recipe recipe = {.machines = machines};
  recipe.jobs = random_between(seed, 1, jobs);
  recipe.pmax = random_between(seed, 1, pmax);
  recipe.seed = random_next(seed);
  recipe.tardiness = (double)random_between(seed, 0, 10) / 10;
  recipe.range = (double)random_between(seed, 0, 15) / 10;
  recipe.dates = random_between(seed, 1, 4);
  recipe.wmax = random_between(seed, 0, 1) ? 5 : 1000000;
  return trial_generate(names[random_between(seed, 0, 7)], recipe, objective);
}

ontime_result trial_run(const struct solver *solver, const ontime_problem *problem,
                        ontime_options options)
{
  ontime_result result;
  assert_int_equal(solve_with(solver, problem, &options, INFINITY, &result), ONTIME_OK);
  ontime_result summary = result;
  summary.schedule = (ontime_schedule){0};
  ontime_result_free(&result);
  return summary;
}

ontime_result trial_run_family(const struct solver *solver, const char *family, int64_t jobs,
                               int64_t pmax, ontime_options options)
{
  struct recipe recipe = default_recipe;
  recipe.jobs = jobs;
  recipe.pmax = pmax;
  ontime_problem problem = trial_generate(family, recipe, ONTIME_TIME);
  ontime_result result = trial_run(solver, &problem, options);
  trial_free(&problem);
  return result;
}

int64_t trial_optimum(const struct solver *solver, const ontime_problem *problem)
{
  ontime_result result = trial_run(solver, problem, (ontime_options){0});
  assert_int_equal(result.stop, ONTIME_FINISHED);
  return result.tardy;
}

void trial_agree(const struct solver *solver, const struct solver *oracle, int runs, int64_t jobs,
                 int64_t pmax, int32_t machines, ontime_objective objective)
{
  uint64_t seed = (uint64_t)(jobs + pmax);
  for (int run = 0; run < runs; run++) {
    ontime_problem problem = trial_draw(&seed, jobs, pmax, machines, objective);
    assert_int_equal(trial_optimum(solver, &problem), trial_optimum(oracle, &problem));
    trial_free(&problem);
  }
}

void trial_fail_allocations(const struct solver *solver, const ontime_problem *problem)
{
  int64_t optimum = trial_optimum(solver, problem);
  for (long nth = 1, failed = true; failed; nth++) {
    ontime_result result;
    fail_allocation(nth);
    ontime_status status = solve_with(solver, problem, NULL, INFINITY, &result);
    failed = allocation_failed();
    assert_true(failed || nth > 1);
    assert_int_equal(status, ONTIME_OK);
    assert_in_range(optimum, result.tardy_bound, result.tardy);
    assert_int_equal(result.stop,
                     result.tardy == result.tardy_bound ? ONTIME_FINISHED : ONTIME_MEMORY_LIMIT);
    ontime_result_free(&result);
  }
}

int64_t trial_changed(int64_t number, uint64_t *seed)
{
  const int64_t values[] = {number - 1, number + 1,           number / 2, 0,        -1,
                            MAX_TOTAL,  number ^ LINK_FACTOR, INT64_MAX,  INT64_MIN};
  return values[random_between(seed, 0, sizeof values / sizeof *values - 1)];
}

static double no_effort(const struct instance *instance)
{
  (void)instance;
  return 0;
}

struct solver trial_part(void (*solve)(const struct instance *, struct budget *, struct answer *))
{
  return (struct solver){
      .name = "part", .takes = TAKES_TIME | TAKES_WEIGHT, .solve = solve, .effort = no_effort};
}

void trial_change_a_number(const char *text, uint64_t *seed, struct text *changed)
{
  const char *at;
  do
    at = text + random_between(seed, 1, (int64_t)strlen(text) - 1);
  while (!isspace((unsigned char)at[-1]) || !isdigit((unsigned char)at[*at == '-']));
  char *end;
  int64_t number = strtoll(at, &end, 10);
  text_clear(changed);
  text_bytes(changed, text, (size_t)(at - text));
  bool is_any = random_between(seed, 0, 3) == 0;
  text_number(changed, is_any ? random_between(seed, 0, 2 * llabs(number / 2) + 9)
                              : trial_changed(number, seed));
  text_add(changed, end);
}
