/* Certificates: each kind of evidence verifies, and no changed number makes a false claim verify. */
#include "judge/checks/certificates.h"
#include "tests/support/faults.h"
#include "tests/support/trial.h"
#include "tests/support/unit.h"

#include <stdlib.h>
#include <string.h>

static const int64_t LENGTH_OF[] = {3, 4, 2}, DUE_OF[] = {4, 5, 7};
static const ontime_problem THREE_JOBS = {.count = 3, .length = LENGTH_OF, .due = DUE_OF};

/* Problems and algorithms that between them give every kind of evidence but `hopeless`. */
static const struct example {
  const char *evidence, *algorithm, *family;
  int64_t jobs, pmax, wmax;
  int32_t machines;
  ontime_objective objective;
} EXAMPLES[] = {{"quick", "auto", "uniform", 12, 5, 1, 1, ONTIME_TIME},
                {"bitset", "bitset", "near-gcd", 14, 100, 1, 1, ONTIME_TIME},
                {"convolution", "convolution", "near-gcd", 8, 40, 1, 1, ONTIME_TIME},
                {"exhaustive", "exhaustive", "uniform", 8, 30, 9, 2, ONTIME_WEIGHT},
                {"intervals", "sparse", "narrow", 16, 100, 1, 1, ONTIME_TIME},
                {"job-prices", "prices", "uniform", 10, 30, 9, 2, ONTIME_WEIGHT},
                {"states", "prices", "uniform", 12, 100, 9, 3, ONTIME_TIME},
                {"lists", "sparse", "subset-sum", 14, 100000000000, 1, 1, ONTIME_TIME},
                {"lists", "auto", "uniform", 50, 100, 100, 3, ONTIME_WEIGHT},
                {"load-table", "lawler-moore", "near-gcd", 14, 100, 1, 1, ONTIME_TIME},
                {"machines", "machines", "uniform", 9, 20, 1, 2, ONTIME_TIME},
                {"narrow-table", "lawler-moore", "uniform", 16, 10, 100, 1, ONTIME_WEIGHT},
                {"pmax", "pmax", "near-gcd", 14, 40, 1, 1, ONTIME_TIME},
                {"time-prices", "auto", "uniform", 20, 100, 1, 1, ONTIME_COUNT},
                {"time-prices", "auto", "inverse", 40, 100, 1, 1, ONTIME_WEIGHT},
                {"time-prices", "auto", "uniform", 12, 100, 1, 3, ONTIME_COUNT},
                {"residues", "auto", "near-gcd", 16, 100, 1, 1, ONTIME_TIME},
                {"tree", "auto", "uniform", 20, 100, 100, 3, ONTIME_WEIGHT},
                {"vector-table", "lawler-moore", "uniform", 9, 20, 1, 2, ONTIME_TIME},
                {"weight-table", "lawler-moore", "uniform", 12, 10, 10000000000, 1, ONTIME_WEIGHT},
                {"window", "window", "near-gcd", 14, 100, 1, 1, ONTIME_TIME}};

enum { EXAMPLE_COUNT = sizeof EXAMPLES / sizeof *EXAMPLES, MOST_SEEDS = 40, CHANGES = 10000 };

/* Returns the certificate, which has verified with the answer's numbers and label. */
static char *certify(const ontime_problem *problem, const char *algorithm, const char **evidence)
{
  ontime_result result;
  ontime_verification found;
  char *text;
  assert_int_equal(
      ontime_solve_certified(problem, &(ontime_options){.algorithm = algorithm}, &result, &text),
      ONTIME_OK);
  assert_int_equal(ontime_verify(problem, text, NULL, &found), ONTIME_OK);
  assert_int_equal(found.tardy, result.tardy);
  assert_int_equal(found.tardy_bound, result.tardy);
  assert_int_equal(found.proof, result.proof);
  assert_int_equal(found.objective, problem->objective);
  ontime_result_free(&result);
  *evidence = found.evidence;
  return text;
}

/* The certificate of the first seed that needs the example's evidence. */
static char *certificate_of(const struct example *example)
{
  struct recipe recipe = default_recipe;
  recipe.jobs = example->jobs;
  recipe.pmax = example->pmax;
  recipe.wmax = example->wmax;
  recipe.machines = example->machines;
  for (; recipe.seed <= MOST_SEEDS; recipe.seed++) {
    ontime_problem problem = trial_generate(example->family, recipe, example->objective);
    const char *evidence;
    char *text = certify(&problem, example->algorithm, &evidence);
    trial_free(&problem);
    if (strcmp(evidence, example->evidence) == 0)
      return text;
    free(text);
  }
  fail_msg("no seed of %s gives the evidence %s", example->family, example->evidence);
  return NULL;
}

static void every_method_has_an_example(void **state)
{
  (void)state;
  for (const struct evidence_kind *kind = evidence_kinds; kind->name; kind++) {
    int k = 0;
    while (k < EXAMPLE_COUNT && strcmp(EXAMPLES[k].evidence, kind->name) != 0)
      k++;
    assert_true(k < EXAMPLE_COUNT);
    assert_int_equal(kind->method, kind - evidence_kinds);
  }
}

static void no_changed_number_verifies_a_false_claim(void **state)
{
  (void)state;
  uint64_t seed = 1;
  struct text changed = {0};
  for (int k = 0; k < EXAMPLE_COUNT; k++) {
    char *text = certificate_of(&EXAMPLES[k]);
    for (int run = 0; run <= CHANGES / EXAMPLE_COUNT; run++) {
      trial_change_a_number(text, &seed, &changed);
      const char *fault = check_verifier(&changed);
      if (fault)
        fail_msg("%s:\n%s", fault, changed.at);
    }
    free(text);
  }
  text_free(&changed);
}

static void a_certificate_that_is_cut_short_is_refused(void **state)
{
  (void)state;
  for (int k = 0; k < EXAMPLE_COUNT; k++) {
    char *text = certificate_of(&EXAMPLES[k]);
    ontime_verification found;
    for (size_t size = strlen(text) - 2; size > 0; size -= 1 + size / 16) {
      text[size] = '\0';
      assert_int_not_equal(ontime_verify(NULL, text, NULL, &found), ONTIME_OK);
      assert_true(*found.error);
    }
    free(text);
  }
}

static void a_certificate_is_refused_for_another_problem(void **state)
{
  (void)state;
  const char *evidence;
  char *text = certify(&THREE_JOBS, NULL, &evidence);
  struct {
    ontime_problem problem;
    const char *error;
  } others[] = {{THREE_JOBS, "it is about other jobs: it has 3, and the list has 2"},
                {THREE_JOBS, "it is about other jobs: the length of job 1 differs"},
                {THREE_JOBS, "it is about other jobs: the due date of job 1 differs"},
                {THREE_JOBS, "it is for `machines 1`, not 2"},
                {THREE_JOBS, "it is for the objective time, not count"}};
  others[0].problem.count = 2;
  others[1].problem.length = DUE_OF;
  others[2].problem.due = LENGTH_OF;
  others[3].problem.machines = 2;
  others[4].problem.objective = ONTIME_COUNT;
  for (size_t k = 0; k < sizeof others / sizeof *others; k++) {
    ontime_verification found;
    assert_int_equal(ontime_verify(&others[k].problem, text, NULL, &found), ONTIME_INVALID);
    assert_string_equal(found.error, others[k].error);
  }
  free(text);
}

static void bad_arguments_are_refused(void **state)
{
  (void)state;
  ontime_result result;
  ontime_verification found;
  char *text = "";
  assert_int_equal(ontime_solve_certified(&THREE_JOBS, NULL, &result, NULL), ONTIME_BAD_INPUT);
  assert_non_null(result.error);
  assert_int_equal(ontime_solve_certified(NULL, NULL, &result, &text), ONTIME_BAD_INPUT);
  assert_null(text);
  assert_int_equal(ontime_verify(NULL, "x", NULL, NULL), ONTIME_BAD_INPUT);
  assert_int_equal(ontime_verify(NULL, NULL, NULL, &found), ONTIME_BAD_INPUT);
  assert_int_equal(ontime_verify(&(ontime_problem){.count = -1}, "x", NULL, &found),
                   ONTIME_BAD_INPUT);
  assert_int_equal(ontime_verify(NULL, "x", &(ontime_options){.time_limit = -1}, &found),
                   ONTIME_BAD_INPUT);
  assert_int_equal(ontime_verify(NULL, "x", &(ontime_options){.algorithm = "auto"}, &found),
                   ONTIME_BAD_INPUT);
  assert_non_null(strstr(found.error, "algorithm"));
}

static void whichever_allocation_fails_the_certificate_has_the_answers_bound(void **state)
{
  (void)state;
  struct recipe recipe = default_recipe;
  recipe.jobs = 12;
  recipe.machines = 2;
  ontime_problem problem = trial_generate("uniform", recipe, ONTIME_WEIGHT);
  for (long nth = 1, failed = true; failed; nth++) {
    ontime_result result;
    ontime_verification found;
    char *text;
    fail_allocation(nth);
    assert_int_equal(ontime_solve_certified(&problem, NULL, &result, &text), ONTIME_OK);
    failed = allocation_failed();
    assert_int_equal(ontime_verify(&problem, text, NULL, &found), ONTIME_OK);
    assert_int_equal(found.tardy_bound, result.tardy_bound);
    ontime_result_free(&result);
    free(text);
  }
  trial_free(&problem);
}

static void whichever_allocation_fails_the_verifier_stops(void **state)
{
  (void)state;
  for (int k = 0; k < EXAMPLE_COUNT; k++) {
    char *text = certificate_of(&EXAMPLES[k]);
    for (long nth = 1, failed = true; failed; nth++) {
      ontime_verification found;
      fail_allocation(nth);
      ontime_status status = ontime_verify(NULL, text, NULL, &found);
      failed = allocation_failed();
      assert_true(status == ONTIME_OK || (failed && found.stop == ONTIME_MEMORY_LIMIT));
    }
    free(text);
  }
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_method_has_an_example),
      cmocka_unit_test(no_changed_number_verifies_a_false_claim),
      cmocka_unit_test(a_certificate_that_is_cut_short_is_refused),
      cmocka_unit_test(a_certificate_is_refused_for_another_problem),
      cmocka_unit_test(bad_arguments_are_refused),
      cmocka_unit_test(whichever_allocation_fails_the_certificate_has_the_answers_bound),
      cmocka_unit_test(whichever_allocation_fails_the_verifier_stops)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
