/* The judge must pass right solvers, and catch and shrink each kind of wrong one. */
#include "judge/cases/canonical.h"
#include "judge/checks/reference.h"
#include "judge/run/runner.h"
#include "search/solver/solver.h"
#include "tests/support/unit.h"

#include <signal.h>
#include <string.h>
#include <unistd.h>

static const struct scope plain = {
    .machines = 1, .objective = ONTIME_TIME, .jobs = 1000, .total = 100000, .degenerate = false};

/* The least tardy cost by the definition: each job left goes next on each machine in turn. */
static int64_t by_every_order(const struct test_case *jobs, unsigned left, int64_t busy[])
{
  int64_t least = left ? INT64_MAX : 0;
  for (int j = 0; left >> j; j++)
    for (int i = 0; i < jobs->machines && left >> j & 1; i++) {
      busy[i] += jobs->vector[LENGTH].at[j];
      int64_t cost = busy[i] > jobs->vector[DUE].at[j] ? test_case_cost(jobs, j) : 0;
      cost += by_every_order(jobs, left & ~(1U << j), busy);
      busy[i] -= jobs->vector[LENGTH].at[j];
      least = cost < least ? cost : least;
    }
  return least;
}

static void the_oracles_meet_the_definition(void **state)
{
  (void)state;
  struct choices choices = {.state = 1};
  struct test_case jobs = {0};
  for (int round = 0; round < 800; round++) {
    struct scope scope = {.machines = 1 + (round % 4 == 3),
                          .objective = (ontime_objective)(round % 4 % 3),
                          .jobs = round % 4 == 3 ? 4 : 6,
                          .total = ONTIME_MAX_TOTAL,
                          .degenerate = true};
    struct verdict verdict = {0};
    draw_jobs(&choices, &scope, &jobs);
    assert_true(consult_oracles(&jobs, 1e6, &verdict));
    assert_int_equal(verdict.optimum.value,
                     by_every_order(&jobs, (1U << jobs.vector->size) - 1, (int64_t[2]){0}));
  }
  test_case_free(&jobs);
}

static void the_reference_check_names_each_fault(void **state)
{
  (void)state;
  static const struct {
    int32_t job[2], machine[2];
    int64_t start[2];
    const char *cause;
  } cases[] = {{{0, 1}, {1, 1}, {0, 2}, NULL},       {{0, 1}, {1, 2}, {0, 0}, NULL},
               {{0, 0}, {1, 2}, {0, 0}, "twice"},    {{0, 3}, {1, 1}, {0, 2}, "unknown"},
               {{0, 1}, {1, 3}, {0, 0}, "machine"},  {{0, 1}, {1, 1}, {0, 1}, "overlap"},
               {{0, 1}, {1, 1}, {-1, 2}, "overlap"}, {{0, 1}, {1, 1}, {0, 3}, "due date"}};
  struct test_case jobs = {0};
  int64_t line;
  assert_null(canonical_read("# ontime jobs machines=2\np d\n2 2\n3 5\n7 7\n", &jobs, &line));
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    ontime_schedule schedule = {.count = 2,
                                .job = (int32_t *)cases[i].job,
                                .machine = (int32_t *)cases[i].machine,
                                .start = (int64_t *)cases[i].start};
    const char *cause;
    struct optional tardy = reference_check(&jobs, &schedule, &cause);
    if (cases[i].cause)
      assert_true(!tardy.known && strstr(cause, cases[i].cause));
    else
      assert_true(tardy.known && tardy.value == 7);
  }
  test_case_free(&jobs);
}

static void take_greedily(const struct instance *instance, struct answer *answer, int64_t grace)
{
  for (int64_t j = 0, load = 0; j < instance->count; j++) {
    answer->machine[j] = load + instance->length[j] <= instance->due[j] + grace;
    load += answer->machine[j] * instance->length[j];
  }
  answer_settle(answer, answer_gain(answer, instance));
}

static void greedy(const struct instance *instance, struct budget *budget, struct answer *answer)
{
  (void)budget;
  take_greedily(instance, answer, 0);
}

static void late(const struct instance *instance, struct budget *budget, struct answer *answer)
{
  (void)budget;
  take_greedily(instance, answer, instance->total);
}

static void crashing(const struct instance *instance, struct budget *budget, struct answer *answer)
{
  if (instance->count >= 5)
    raise(SIGKILL);
  auto_solver.solve(instance, budget, answer);
}

static void hanging(const struct instance *instance, struct budget *budget, struct answer *answer)
{
  if (instance->count == 2)
    pause();
  auto_solver.solve(instance, budget, answer);
}

/* Right whenever it finishes. */
static void overstates_bound(const struct instance *instance, struct budget *budget,
                             struct answer *answer)
{
  if (budget_spent(budget, 1))
    answer->gain_bound = 1;
  else
    auto_solver.solve(instance, budget, answer);
}

static double no_effort(const struct instance *instance)
{
  (void)instance;
  return 1;
}

typedef void solve_function(const struct instance *, struct budget *, struct answer *);

/* Draws instances until the solver fails, and checks how, and how many jobs are left. */
static void assert_caught(solve_function *solve, enum failure failure, int64_t jobs)
{
  const struct solver suspect = {.name = "suspect",
                                 .cost = "",
                                 .proved = "",
                                 .takes = TAKES_TIME,
                                 .verifies = 0,
                                 .solve = solve,
                                 .effort = no_effort};
  struct scope scope = plain;
  struct runner runner = {.timeout.seconds = 20, .shrink_seconds = 100};
  struct choices choices = {.state = 2};
  struct test_case test_case = {0};
  if (failure == FAILED_HANG) {
    runner.timeout.seconds = 0.3;
    scope.jobs = 2;
  }
  runner_start(&runner, (struct run){.engine = "diff"});
  runner.judge->solvers = (const struct solver *[]){&suspect, NULL};
  int rounds = 0;
  do {
    assert_true(++rounds < 5000);
    draw_jobs(&choices, &scope, &test_case);
  } while (runner_judge(&runner, &test_case));
  runner.shrink_seconds = failure == FAILED_HANG ? 0 : runner.shrink_seconds;
  struct finding finding = shrink_and_log(&runner, &test_case);
  assert_string_equal(failure_names[finding.verdict.failure], failure_names[failure]);
  assert_string_equal(finding.verdict.solver, "suspect");
  assert_int_equal(finding.test_case.vector->size, jobs);
  assert_non_null(strstr(runner.journal.records.at, "\nfinding\t"));
  test_case_free(&finding.test_case);
  test_case_free(&test_case);
  runner_end(&runner);
}

static void a_wrong_value_is_shrunk_to_two_jobs(void **state)
{
  (void)state;
  assert_caught(greedy, FAILED_WRONG, 2);
}

static void an_invalid_schedule_is_shrunk_to_two_jobs(void **state)
{
  (void)state;
  assert_caught(late, FAILED_INVALID, 2);
}

static void a_crash_is_shrunk_to_its_threshold(void **state)
{
  (void)state;
  assert_caught(crashing, FAILED_CRASH, 5);
}

static void a_hang_is_caught(void **state)
{
  (void)state;
  assert_caught(hanging, FAILED_HANG, 2);
}

static void a_false_bound_after_a_limit_is_caught(void **state)
{
  (void)state;
  assert_caught(overstates_bound, FAILED_BOUND, 2);
}

/* Gives up unless all due dates are the same, which relaxing one spoils. */
static void needs_equal_dates(const struct instance *instance, struct budget *budget,
                              struct answer *answer)
{
  (void)budget;
  if (instance->due[0] == instance->due[instance->count - 1])
    take_greedily(instance, answer, 0);
  else
    answer_settle(answer, 0);
}

static void idle(const struct instance *instance, struct budget *budget, struct answer *answer)
{
  (void)instance;
  (void)budget;
  answer_settle(answer, 0);
}

static void past_the_oracles_relations_and_other_solvers_find_faults(void **state)
{
  (void)state;
  const struct solver a = {.name = "fickle",
                           .cost = "",
                           .proved = "",
                           .takes = TAKES_TIME,
                           .verifies = 0,
                           .solve = needs_equal_dates,
                           .effort = no_effort};
  const struct solver b = {.name = "idle",
                           .cost = "",
                           .proved = "",
                           .takes = TAKES_TIME,
                           .verifies = 0,
                           .solve = idle,
                           .effort = no_effort};
  struct test_case jobs = {0};
  test_case_reset(&jobs, KIND_JOBS);
  for (int64_t j = 0; j < 60; j++)
    test_case_add_job(&jobs, 1000000007 + j * j * j, 20500000000, 0);
  struct judge judge = {.solvers = (const struct solver *[]){&a, NULL}, .depth = THOROUGH};
  assert_false(judge_case(&judge, &jobs));
  assert_false(judge.verdict.optimum.known);
  assert_int_equal(judge.verdict.failure, FAILED_RELATION);

  judge = (struct judge){.solvers = (const struct solver *[]){&a, &b, NULL}, .depth = DIRECT};
  assert_false(judge_case(&judge, &jobs));
  assert_string_equal(judge.verdict.solver, "idle");

  /* One answer alone is no comparison. */
  judge = (struct judge){.solvers = (const struct solver *[]){&b, NULL}, .depth = DIRECT};
  assert_true(judge_case(&judge, &jobs));
  assert_int_equal(judge.tally.count, 0);
  test_case_free(&jobs);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_oracles_meet_the_definition),
      cmocka_unit_test(the_reference_check_names_each_fault),
      cmocka_unit_test(a_wrong_value_is_shrunk_to_two_jobs),
      cmocka_unit_test(an_invalid_schedule_is_shrunk_to_two_jobs),
      cmocka_unit_test(a_crash_is_shrunk_to_its_threshold),
      cmocka_unit_test(a_hang_is_caught),
      cmocka_unit_test(a_false_bound_after_a_limit_is_caught),
      cmocka_unit_test(past_the_oracles_relations_and_other_solvers_find_faults)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
