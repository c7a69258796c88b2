/* Random lists of 20 to 60 jobs on several machines. No oracle reaches them, and the fuzzers seldom allow
   the work that their rarer paths take. `auto` and `prices` each get that work, and neither may find a
   schedule below the other's bound.

   Usage: medium_lists [COUNT [SEED]] */
#include "base/random.h"
#include "tests/support/trial.h"
#include "tests/support/unit.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

/* The callback comes about once a millisecond. */
enum { MOST_POLLS = 100 };

static long list_count = 30;
static uint64_t first_seed = 1;

static int count_down(void *context, const char *phase, double seconds)
{
  (void)phase;
  (void)seconds;
  int *polls_left = context;
  return --*polls_left < 0;
}

static ontime_result run_for_a_while(const struct solver *solver, const ontime_problem *problem)
{
  int polls_left = MOST_POLLS;
  return trial_run(solver, problem,
                   (ontime_options){.progress = count_down, .context = &polls_left});
}

static ontime_problem draw_list(uint64_t seed)
{
  static const char *const families[] = {"uniform", "uniform",  "uniform", "few-dates",
                                         "weakly",  "strongly", "narrow"};
  static const int64_t lengths[] = {10, 100, 100, 2000};
  struct recipe recipe = default_recipe;
  int64_t most_jobs = random_next(&seed) % 2 ? 30 : 60;
  recipe.jobs = random_between(&seed, 20, most_jobs);
  recipe.machines = random_between(&seed, 2, 10);
  recipe.pmax = lengths[random_between(&seed, 0, 3)];
  recipe.wmax = lengths[random_between(&seed, 0, 3)];
  recipe.tardiness = (double)random_between(&seed, 1, 8) / 10;
  recipe.range = (double)random_between(&seed, 1, 8) / 10;
  recipe.seed = random_next(&seed);
  const char *family = families[random_between(&seed, 0, 6)];
  return trial_generate(family, recipe, (ontime_objective)random_between(&seed, 0, ONTIME_COUNT));
}

static void no_schedule_is_below_a_bound(void **state)
{
  (void)state;
  long proved = 0;
  for (long k = 0; k < list_count; k++) {
    uint64_t seed = first_seed + (uint64_t)k;
    if (list_count > 100) /* so that a crash in a long run shows its seed */
      fprintf(stderr, "list %" PRIu64 "\r", seed);
    ontime_problem problem = draw_list(seed);
    ontime_result by_auto = run_for_a_while(&auto_solver, &problem);
    ontime_result by_prices = run_for_a_while(&prices_solver, &problem);
    assert_true(by_auto.tardy_bound <= by_prices.tardy && by_prices.tardy_bound <= by_auto.tardy);
    proved += by_auto.proof != ONTIME_PROOF_NONE;
    trial_free(&problem);
  }
  print_message("# %ld of %ld lists were proved\n", proved, list_count);
  assert_true(proved > list_count / 2);
}

int main(int argc, char **argv)
{
  if (argc > 1)
    list_count = strtol(argv[1], NULL, 10);
  if (argc > 2)
    first_seed = strtoull(argv[2], NULL, 10);
  const struct CMUnitTest tests[] = {cmocka_unit_test(no_schedule_is_below_a_bound)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
