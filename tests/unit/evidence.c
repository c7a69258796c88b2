/* What a search hands to the gate, changed at random. Whatever the method, the workspace and the
   evidence, run_method gives up or returns a gain that no selection beats. */
#include "search/residues/evidence.h"
#include "base/random.h"
#include "oracle/exhaustive.h"
#include "proved/gate/methods.h"
#include "search/tree/sampled.h"
#include "tests/support/trial.h"
#include "tests/support/unit.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { TURNS = 60, MOST_MACHINES = 2, METHODS = METHOD_WINDOW + 1 };

static struct {
  const struct solver *solver;
  uint64_t seed;
  int64_t refused[METHODS];
  int64_t answered[METHODS];
} trial = {.seed = 1};

/* The linker sends the library's calls of run_method to the second of these. */
struct method_result __real_run_method(struct method_call call, struct jobs in, struct workspace w,
                                       struct budget *budget);
struct method_result __wrap_run_method(struct method_call call, struct jobs in, struct workspace w,
                                       struct budget *budget);

/* One of the arrays is empty, or half as long. */
static void shorten(struct workspace_size *size, uint64_t *seed)
{
  int64_t *sizes[] = {&size->u8, &size->i32, &size->u32, &size->i64, &size->u64, &size->intervals};
  int64_t *chosen = sizes[random_between(seed, 0, 5)];
  *chosen = *chosen / 2 * random_between(seed, 0, 1);
}

/* Small numbers come first in every method's evidence, so the start gets half of the changes. */
static void change_evidence(struct workspace w, uint64_t *seed)
{
  int64_t last = random_between(seed, 0, 1) && w.size.i64 > 8 ? 8 : w.size.i64 - 1;
  if (w.size.i32 > 0 && random_between(seed, 0, 3) == 0)
    w.i32[random_between(seed, 0, w.size.i32 - 1)] = random_next(seed) % 2 ? INT32_MAX : INT32_MIN;
  if (last >= 0) {
    int64_t *number = &w.i64[random_between(seed, 0, last)];
    *number = trial_changed(*number, seed);
  }
}

static void try_changed(struct method_call call, struct jobs in, struct workspace given,
                        int64_t optimum, int turn)
{
  struct budget budget;
  struct workspace w;
  budget_start(&budget, NULL);
  assert_true(workspace_alloc(&w, given.size, &budget));
  if (w.size.i32 > 0)
    memcpy(w.i32, given.i32, (size_t)w.size.i32 * sizeof *w.i32);
  if (w.size.i64 > 0)
    memcpy(w.i64, given.i64, (size_t)w.size.i64 * sizeof *w.i64);
  if (turn % 4 == 0)
    call.method = (enum method)random_between(&trial.seed, 0, METHODS - 1);
  else if (turn % 4 == 1)
    shorten(&w.size, &trial.seed);
  else
    change_evidence(w, &trial.seed);
  if (turn % 8 >= 6)
    call.known = turn % 16 >= 8 ? trial_changed(call.known, &trial.seed) : -1;
  int64_t result = __real_run_method(call, in, w, &budget).gain_bound;
  assert_true(result < 0 || result >= optimum);
  (result < 0 ? trial.refused : trial.answered)[call.method]++;
  workspace_free(&w, &budget);
}

struct method_result __wrap_run_method(struct method_call call, struct jobs in, struct workspace w,
                                       struct budget *budget)
{
  uint64_t busy[MOST_MACHINES + 1] = {0};
  int64_t optimum = exhaustive(in.length, in.due, in.weight, in.count, in.machines, busy, NULL);
  for (int turn = 0; turn < TURNS; turn++)
    try_changed(call, in, w, optimum, turn);
  return __real_run_method(call, in, w, budget);
}

/* The search with prices and the sample start from a bound that no schedule meets, so that each submits its own. */
static void solve_with_tampering(const struct instance *in, struct budget *budget,
                                 struct answer *answer)
{
  const struct solver *solver = trial.solver;
  struct answer own = *answer;
  own.machine = calloc((size_t)in->count, sizeof *own.machine);
  if (solver == &prices_solver || solver->solve == improve_by_sample)
    own.gain_bound = in->total_weight + 1;
  if (!solver->effort || solver == &prices_solver || solver->effort(in) < 1e6)
    solver->solve(in, budget, &own);
  free(own.machine);
  exhaustive_solver.solve(in, budget, answer);
}

/* `auto` uses this bound only on longer lists, but it holds for any modulus. */
static void submit_residues(const struct instance *in, struct budget *budget, struct answer *answer)
{
  struct residue_evidence evidence = {.modulus = in->pmax, .subsets = 2 * in->count};
  answer_prove_bound(in, budget, answer, residue_run(&evidence));
}

static void try_each_solver(const ontime_problem *problem)
{
  struct solver tampering = trial_part(solve_with_tampering);
  tampering.takes = TAKES_ALL;
  for (const struct solver *const *row = solvers; *row; row++)
    if (!(problem_kind(problem->objective, problem->machines) & ~(*row)->takes)) {
      trial.solver = *row;
      trial_run(&tampering, problem, (ontime_options){0});
    }
  trial.solver = &(struct solver){.solve = submit_residues};
  trial_run(&tampering, problem, (ontime_options){0});
  trial.solver = &(struct solver){.solve = improve_by_sample};
  trial_run(&tampering, problem, (ontime_options){0});
  trial.solver = NULL;
}

static void no_change_gives_a_false_bound(void **state)
{
  (void)state;
  for (int round = 0; round < 300; round++) {
    ontime_problem problem =
        trial_draw(&trial.seed, 9, round % 7 ? 12 : 100000000000000000,
                   round % 4 ? 1 : MOST_MACHINES, (ontime_objective)(round % 3));
    try_each_solver(&problem);
    trial_free(&problem);
  }
  for (int method = METHOD_NONE + 1; method < METHODS; method++)
    if (trial.refused[method] == 0 || trial.answered[method] == 0)
      fail_msg("method %d was refused %" PRId64 " times, and answered %" PRId64 " times", method,
               trial.refused[method], trial.answered[method]);
}

int main(void)
{
  const struct CMUnitTest tests[] = {cmocka_unit_test(no_change_gives_a_false_bound)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
