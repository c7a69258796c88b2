/* What a search hands to the gate, changed at random. Whatever the method, the workspace and the
   evidence, exact_optimum gives up or returns a gain that no selection beats. */
#include "base/random.h"
#include "tests/support/trial.h"
#include "tests/support/unit.h"

#include <stdlib.h>

enum { TURNS = 60, METHODS = METHOD_JOB_PRICE_BOUND + 1 };

/* Stands in for the gate. */
struct tamperer {
  struct prover prover;
  const struct instance *in;
  struct budget *budget;
  int64_t optimum;
};

struct trial {
  const struct solver *solver;
  uint64_t seed;
  int64_t refused[METHODS], answered[METHODS];
};

static int64_t changed(int64_t number, uint64_t *seed)
{
  const int64_t values[] = {number - 1, number + 1, number / 2, -number,   0,         -1,
                            1,          INT32_MAX,  1LL << 45,  MAX_TOTAL, INT64_MAX, INT64_MIN};
  return values[random_between(seed, 0, sizeof values / sizeof *values - 1)];
}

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
    *number = changed(*number, seed);
  }
}

static void try_changed(const struct tamperer *t, const struct proved_run *run, int turn)
{
  struct trial *trial = t->budget->options.context;
  struct method_call call = run->call;
  struct budget budget;
  struct workspace w;
  budget_start(&budget, NULL);
  assert_true(workspace_alloc(&w, run->size, &budget));
  if (run->fill)
    run->fill(run->context, w);
  if (turn % 4 == 0)
    call.method = (enum method)random_between(&trial->seed, 0, METHODS - 1);
  else if (turn % 4 == 1)
    shorten(&w.size, &trial->seed);
  else
    change_evidence(w, &trial->seed);
  if (turn % 8 >= 6)
    call.known = turn % 16 >= 8 ? changed(call.known, &trial->seed) : -1;
  int64_t result = exact_optimum(call, instance_jobs(t->in), w, &budget);
  assert_true(result < 0 || result >= t->optimum);
  (result < 0 ? trial->refused : trial->answered)[call.method]++;
  workspace_free(&w, &budget);
}

static void tamper(struct prover *prover, struct answer *answer, const struct proved_run *run)
{
  const struct tamperer *t = (const struct tamperer *)prover;
  for (int turn = 0; turn < TURNS; turn++)
    try_changed(t, run, turn);
  answer_settle(answer, t->optimum);
}

static void ignore(struct prover *prover, int64_t gain, int64_t ceiling)
{
  (void)prover, (void)gain, (void)ceiling;
}

static void solve_with_tampering(const struct instance *in, struct budget *budget,
                                 struct answer *answer)
{
  const struct trial *trial = budget->options.context;
  struct tamperer t = {{tamper, ignore}, in, budget, 0};
  struct answer own = {.machine = calloc((size_t)in->count, sizeof(int32_t)),
                       .gain_bound = trial->solver == &prices_solver ? in->total_weight + 1
                                                                     : answer->gain_bound,
                       .prover = &t.prover};
  exhaustive_solver.solve(in, budget, answer);
  t.optimum = answer_gain(answer, in);
  if (!trial->solver->effort || trial->solver == &prices_solver || trial->solver->effort(in) < 1e6)
    trial->solver->solve(in, budget, &own);
  free(own.machine);
}

static void write_modulus(const void *context, struct workspace w)
{
  w.i64[0] = *(const int64_t *)context;
}

/* `auto` uses this bound only on longer lists, but it holds for any modulus. */
static void submit_residues(const struct instance *in, struct budget *budget, struct answer *answer)
{
  (void)budget;
  answer_prove_bound(answer, (struct proved_run){{METHOD_RESIDUE_BOUND, -1},
                                                 {.i64 = 1, .u64 = 2 * in->count},
                                                 .fill = write_modulus,
                                                 .context = &in->pmax});
}

static void try_each_solver(struct trial *trial, const ontime_problem *problem)
{
  struct solver tampering = trial_part(solve_with_tampering);
  tampering.takes = TAKES_ALL;
  for (const struct solver *const *row = solvers; *row; row++)
    if (!(problem_kind(problem->objective, problem->machines) & ~(*row)->takes)) {
      trial->solver = *row;
      trial_run(&tampering, problem, (ontime_options){.context = trial});
    }
  trial->solver = &(struct solver){.solve = submit_residues};
  trial_run(&tampering, problem, (ontime_options){.context = trial});
  trial->solver = NULL;
}

static void no_change_gives_a_false_bound(void **state)
{
  (void)state;
  struct trial trial = {.seed = 1};
  for (int round = 0; round < 300; round++) {
    ontime_problem problem = trial_draw(&trial.seed, 9, round % 7 ? 12 : 100000000000000000,
                                        round % 4 ? 1 : 2, (ontime_objective)(round % 3));
    try_each_solver(&trial, &problem);
    trial_free(&problem);
  }
  for (int method = METHOD_NONE + 1; method < METHODS; method++)
    assert_true(trial.refused[method] > 0 && trial.answered[method] > 0);
}

int main(void)
{
  const struct CMUnitTest tests[] = {cmocka_unit_test(no_change_gives_a_false_bound)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
