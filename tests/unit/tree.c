/* Branch and cut on several machines: the search, and the gate's check of its tree. */
#include "search/tree/tree.h"
#include "base/random.h"
#include "evidence/tree_lines.h"
#include "proved/gate/methods.h"
#include "search/tree/placing.h"
#include "tests/support/trial.h"
#include "tests/support/unit.h"

#include <string.h>

/* Two jobs of length 2 and weight 3 are due at 3 on one machine. The time cut allows a job and a half,
   so the tree branches on their number. */
static const int64_t TWOS[] = {2, 2}, THREES[] = {3, 3};
enum { LINES = 6, WORK = 1 + TREE_ARRAYS * LINES, ONES = WORK + 2, FEW = ONES + 2, MANY = FEW + 5 };
enum { EVIDENCE = MANY + 5 };

static void write_example(int64_t *numbers, int64_t gain_bound)
{
  const struct tree_line lines[] = {
      {.kind = LINE_TIME_CUT, .vector = WORK, .limit = 3, .end = LINES, .detail = 3},
      {.kind = LINE_AT_MOST, .vector = ONES, .limit = 1, .end = 4},
      {.kind = LINE_LEAF, .detail = FEW},
      {.kind = LINE_AT_LEAST, .vector = ONES, .limit = 2, .end = LINES},
      {.kind = LINE_LEAF, .detail = MANY}};
  const int64_t rest[] = {2, 2, 1, 1, 2, 0, 2, 1, 3, 2, 1, 4, 1, 2};
  write_first_line(numbers, LINES, gain_bound);
  for (int r = 1; r < LINES; r++)
    write_line(numbers, r, lines[r - 1]);
  memcpy(numbers + WORK, rest, sizeof rest);
}

static void a_worked_example_gives_its_bound(void **state)
{
  (void)state;
  const struct jobs in = {
      .length = TWOS, .due = THREES, .weight = THREES, .count = 2, .machines = 1};
  int64_t numbers[EVIDENCE];
  struct workspace w = {.i64 = numbers, .size.i64 = EVIDENCE};
  write_example(numbers, 2);
  assert_int_equal(tree_gain_bound(in, 2, w, NULL), -1);
  write_example(numbers, 3);
  assert_int_equal(tree_gain_bound(in, 3, w, NULL), 3);
  assert_int_equal(tree_gain_bound(in, 2, w, NULL), -1);
  for (w.size.i64 = 0; w.size.i64 < EVIDENCE; w.size.i64++)
    assert_int_equal(tree_gain_bound(in, 3, w, NULL), -1);
}

/* What the trees that reach the gate have in them, and the optimum that a changed tree must not undercut. */
static struct {
  int64_t lines[LINE_LEAF + 1];
  int64_t optimum; /* or -1, to leave the trees alone */
  int64_t refused;
} seen = {.optimum = -1};

/* The linker sends the library's calls of run_method to the second of these. */
struct method_result __real_run_method(struct method_call call, struct jobs in, struct workspace w,
                                       struct budget *budget);
struct method_result __wrap_run_method(struct method_call call, struct jobs in, struct workspace w,
                                       struct budget *budget);

/* Changes one number at a time, and has the tree claim one less than the optimum. */
static void tamper(struct jobs in, int64_t known, struct workspace w)
{
  uint64_t seed = 1;
  int64_t *first_limit = &w.i64[1 + 2 * w.i64[0]];
  for (int turn = 0; turn < 200; turn++) {
    int64_t end = turn % 2 ? lines_size(w.i64[0]) : w.size.i64;
    int64_t *number = &w.i64[random_between(&seed, 0, end - 1)];
    int64_t before = *number;
    *number = trial_changed(before, &seed);
    seen.refused += tree_gain_bound(in, known, w, NULL) < 0;
    int64_t limit = *first_limit;
    *first_limit = seen.optimum;
    assert_int_equal(tree_gain_bound(in, seen.optimum - 1, w, NULL), -1);
    *first_limit = limit;
    *number = before;
  }
}

struct method_result __wrap_run_method(struct method_call call, struct jobs in, struct workspace w,
                                       struct budget *budget)
{
  struct method_result result = __real_run_method(call, in, w, budget);
  if (call.method != METHOD_TREE || result.gain_bound < 0)
    return result;
  for (int64_t r = 0; r < w.i64[0]; r++)
    seen.lines[w.i64[1 + r]]++;
  if (seen.optimum > 0)
    tamper(in, call.known, w);
  return result;
}

/* Exhaustive search finishes what the tree cannot, so that the answer is always final. */
static int64_t lists_left_open;

static void solve_by_tree(const struct instance *in, struct budget *budget, struct answer *answer)
{
  struct tree_search tree = tree_start(in, budget, answer);
  for (int64_t work = 1 << 20; work <= 1 << 24 && !answer->settled; work *= 4)
    tree_run(&tree, NULL, work);
  tree_close(&tree);
  if (answer_gain(answer, in) == answer->gain_bound)
    answer_settle(answer, answer->gain_bound);
  lists_left_open += !answer->settled;
  if (!answer->settled && !budget_spent(budget, 0))
    exhaustive_solver.solve(in, budget, answer);
}

static struct solver tree_solver(void)
{
  struct solver solver = trial_part(solve_by_tree);
  solver.takes = TAKES_ALL;
  return solver;
}

static void the_tree_matches_exhaustive_search(void **state)
{
  (void)state;
  struct solver tree = tree_solver();
  memset(seen.lines, 0, sizeof seen.lines);
  lists_left_open = 0;
  for (ontime_objective objective = ONTIME_TIME; objective <= ONTIME_COUNT; objective++)
    for (int32_t m = 2; m <= 4; m++)
      trial_agree(&tree, &exhaustive_solver, 40, 14 - m, 30, m, objective);
  assert_in_range(lists_left_open, 0, 3);
  for (int kind = LINE_TIME_CUT; kind <= LINE_LEAF; kind++)
    assert_true(seen.lines[kind] > 0);
  for (ontime_objective objective = ONTIME_TIME; objective <= ONTIME_COUNT; objective++)
    trial_agree(&tree, &exhaustive_solver, 10, 9, 300000000000000000, 3, objective);
}

static void solve_with_tampering(const struct instance *in, struct budget *budget,
                                 struct answer *answer)
{
  struct answer own = *answer;
  exhaustive_solver.solve(in, budget, answer);
  seen.optimum = answer->gain_bound;
  solve_by_tree(in, budget, &own);
  seen.optimum = -1;
}

static void a_changed_tree_never_gives_a_false_bound(void **state)
{
  (void)state;
  struct solver solver = tree_solver();
  solver.solve = solve_with_tampering;
  trial_agree(&solver, &exhaustive_solver, 40, 10, 20, 3, ONTIME_WEIGHT);
  assert_true(seen.refused > 100);
}

/* The lengths fit by volume. A bin of 120 holds at most two of the 23 jobs, which are over 40, so with
   11 bins the shortest is tardy. */
static void bin_packing_with_one_bin_too_few_is_proved(void **state)
{
  (void)state;
  int64_t length[23], due[23];
  for (int j = 0; j < 23; j++) {
    length[j] = 41 + j % 4;
    due[j] = 120;
  }
  ontime_problem problem = {.count = 23, .length = length, .due = due, .machines = 11};
  struct solver tree = tree_solver();
  lists_left_open = 0;
  assert_int_equal(trial_optimum(&tree, &problem), 41);
  assert_int_equal(lists_left_open, 0);
}

enum { PLANTED_JOBS = 300, PLANTED_MACHINES = 6 };

/* The machine with the least load takes each job, which is due soon after it ends there. */
static void plant_jobs(int64_t *length, int64_t *due, uint64_t *seed)
{
  int64_t load[PLANTED_MACHINES] = {0};
  for (int j = 0; j < PLANTED_JOBS; j++) {
    int least = 0;
    for (int i = 1; i < PLANTED_MACHINES; i++)
      least = load[i] < load[least] ? i : least;
    length[j] = random_between(seed, 1, 20);
    load[least] += length[j];
    due[j] = j > 0 && due[j - 1] > load[least] + 2 ? due[j - 1] : load[least] + 2;
  }
}

static void planted_sets_are_placed_on_time(void **state)
{
  (void)state;
  int64_t length[PLANTED_JOBS], due[PLANTED_JOBS];
  int32_t machine[PLANTED_JOBS];
  struct jobs jobs = {.length = length,
                      .due = due,
                      .weight = length,
                      .count = PLANTED_JOBS,
                      .machines = PLANTED_MACHINES};
  struct budget budget;
  budget_start(&budget, NULL);
  for (uint64_t seed = 1, turn = 0; turn < 10; turn++) {
    plant_jobs(length, due, &seed);
    for (int j = 0; j < PLANTED_JOBS; j++)
      machine[j] = 1;
    assert_true(place_set(jobs, machine, 100000000, &seed, &budget));
    int64_t load[PLANTED_MACHINES + 1] = {0};
    for (int j = 0; j < PLANTED_JOBS; j++) {
      assert_in_range(machine[j], 1, PLANTED_MACHINES);
      load[machine[j]] += length[j];
      assert_true(load[machine[j]] <= due[j]);
    }
  }
}

/* The solvers need more than 80 bytes a job, and the sample less than 70. */
static void a_sample_gives_a_close_answer_when_memory_is_short(void **state)
{
  (void)state;
  struct recipe recipe = default_recipe;
  recipe.jobs = 200000;
  recipe.wmax = 100;
  for (recipe.machines = 1; recipe.machines <= 8; recipe.machines += 7) {
    ontime_problem problem = trial_generate("uniform", recipe, ONTIME_WEIGHT);
    ontime_result result =
        trial_run(&auto_solver, &problem, (ontime_options){.memory_limit = 70 * 200000});
    assert_int_equal(result.stop, ONTIME_MEMORY_LIMIT);
    assert_in_range(result.tardy, result.tardy_bound, result.tardy_bound + result.tardy_bound / 10);
    trial_free(&problem);
  }
}

static void any_allocation_may_fail(void **state)
{
  (void)state;
  struct solver tree = tree_solver();
  int64_t length[] = {41, 42, 43, 44, 45}, due[] = {120, 120, 120, 120, 120};
  ontime_problem problem = {.count = 5, .length = length, .due = due, .machines = 2};
  trial_fail_allocations(&tree, &problem);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_worked_example_gives_its_bound),
      cmocka_unit_test(the_tree_matches_exhaustive_search),
      cmocka_unit_test(a_changed_tree_never_gives_a_false_bound),
      cmocka_unit_test(bin_packing_with_one_bin_too_few_is_proved),
      cmocka_unit_test(planted_sets_are_placed_on_time),
      cmocka_unit_test(a_sample_gives_a_close_answer_when_memory_is_short),
      cmocka_unit_test(any_allocation_may_fail)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
