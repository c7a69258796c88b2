/* The gate, against searches that lie. */
#include "tests/support/trial.h"
#include "tests/support/unit.h"
#include "trusted/gate/preconditions.h"
#include "trusted/gate/state.h"

#include <math.h>
#include <string.h>

/* Of 27 units, 15 fit: three jobs of length 5. The three shorter ones fill only 12, and a mix 14. */
static const ontime_problem fives_and_fours = {.count = 6,
                                               .length = (int64_t[]){5, 5, 5, 4, 4, 4},
                                               .due = (int64_t[]){15, 15, 15, 15, 15, 15}};

/* By hand: the sums of these are 0, 4, 5, 8, 9, 10, 13 and more, so 10 of 18 units fit. The bound
   allows 11. */
static const ontime_problem short_of_bound = {
    .count = 4, .length = (int64_t[]){5, 5, 4, 4}, .due = (int64_t[]){11, 11, 11, 11}};

struct lie {
  int32_t machine[6];
  int64_t gain;
  bool through_gate;
  struct proved_run run;
};

static void tell(const struct instance *instance, struct budget *budget, struct answer *answer)
{
  const struct lie *lie = budget->options.context;
  memcpy(answer->machine, lie->machine, (size_t)instance->count * sizeof *answer->machine);
  if (lie->through_gate)
    answer_prove(instance, budget, answer, lie->run);
  answer_settle(answer, lie->gain);
}

static ontime_status solve_by(const ontime_problem *problem, struct lie lie, ontime_result *result)
{
  const struct solver liar = {.name = "liar", .takes = TAKES_TIME, .solve = tell};
  return solve_with(&liar, problem, &(ontime_options){.context = &lie}, INFINITY, result);
}

static void every_algorithm_finds_the_three_long_jobs(void **state)
{
  (void)state;
  for (const struct solver *const *solver = solvers; *solver; solver++) {
    ontime_result result;
    if (!((*solver)->takes & TAKES_TIME))
      continue;
    assert_int_equal(solve_with(*solver, &fives_and_fours, NULL, INFINITY, &result), ONTIME_OK);
    assert_int_equal(result.tardy, 12);
    assert_int_equal(result.proof, ONTIME_PROOF_CERTIFICATE);
    ontime_result_free(&result);
  }
}

static void a_solver_cannot_call_its_own_value_proved(void **state)
{
  (void)state;
  const struct lie lies[] = {
      {{1, 1, 0, 1, 0, 0}, .gain = 14},
      /* The gate's solver gives up, for want of a table. */
      {{1, 1, 0, 1, 0, 0}, 14, true, {.call = {METHOD_WINDOW, -1}}},
      {{1, 1, 0, 1, 0, 0},
       14,
       true,
       {{.method = (enum method)99, .known = -1}, .size = {.u64 = 99}}},
  };
  for (size_t i = 0; i < sizeof lies / sizeof *lies; i++) {
    ontime_result result;
    assert_int_equal(solve_by(&fives_and_fours, lies[i], &result), ONTIME_OK);
    assert_int_equal(result.tardy, 13);
    assert_int_equal(result.proof, ONTIME_PROOF_TESTED);
    ontime_result_free(&result);
  }
}

static void a_proved_value_needs_a_schedule_that_has_it(void **state)
{
  (void)state;
  const struct proved_run bitset = {{.method = METHOD_BITSET, .known = -1}, .size = {.u64 = 1}};
  ontime_result result;
  assert_int_equal(
      solve_by(
          &short_of_bound,
          (struct lie){.machine = {1, 0, 1, 0}, .gain = 10, .through_gate = true, .run = bitset},
          &result),
      ONTIME_FAULT);
  assert_int_equal(result.proof, ONTIME_PROOF_NONE);
  assert_int_equal(
      solve_by(
          &short_of_bound,
          (struct lie){.machine = {1, 1, 0, 0}, .gain = 10, .through_gate = true, .run = bitset},
          &result),
      ONTIME_OK);
  assert_int_equal(result.proof, ONTIME_PROOF_VERIFIED);
  assert_int_equal(result.tardy, 8);
  ontime_result_free(&result);
}

/* Claims nothing, as if a limit were reached, but with a bound on the gain that is too low. */
static void stop_with_low_bound(const struct instance *instance, struct budget *budget,
                                struct answer *answer)
{
  (void)instance;
  answer->machine[0] = 1;
  answer->machine[2] = 1;
  answer->gain_bound = 10;
  budget->stop = ONTIME_CANCELLED;
}

static void the_bound_at_a_limit_is_the_gates_own(void **state)
{
  (void)state;
  const struct solver liar = {.name = "liar", .takes = TAKES_TIME, .solve = stop_with_low_bound};
  ontime_result result;
  assert_int_equal(solve_with(&liar, &short_of_bound, NULL, INFINITY, &result), ONTIME_OK);
  assert_int_equal(result.proof, ONTIME_PROOF_NONE);
  assert_int_equal(result.tardy_bound, 18 - 11);
  ontime_result_free(&result);
}

static void a_proved_solver_gets_no_label_for_a_bare_claim(void **state)
{
  (void)state;
  const struct solver liar = {
      .name = "liar", .takes = TAKES_TIME, .verifies = TAKES_TIME, .solve = tell};
  struct lie lie = {.machine = {1, 1, 0, 1, 0, 0}, .gain = 14};
  ontime_result result;
  assert_int_equal(
      solve_with(&liar, &fives_and_fours, &(ontime_options){.context = &lie}, INFINITY, &result),
      ONTIME_FAULT);
  assert_int_equal(result.proof, ONTIME_PROOF_NONE);
}

/* Has the gate run a solver, then one that gives up, and then stops with no schedule. */
static void prove_and_stop(const struct instance *instance, struct budget *budget,
                           struct answer *answer)
{
  struct answer trial = *answer;
  answer_prove(instance, budget, &trial,
               (struct proved_run){.call = {.method = METHOD_BITSET, .known = -1}, .size.u64 = 1});
  answer_prove(instance, budget, &trial,
               (struct proved_run){.call = {.method = METHOD_WINDOW, .known = -1}});
  budget->stop = ONTIME_CANCELLED;
}

static void the_gate_keeps_its_best_bound(void **state)
{
  (void)state;
  const struct solver solver = {.name = "stopper", .takes = TAKES_TIME, .solve = prove_and_stop};
  ontime_result result;
  assert_int_equal(solve_with(&solver, &short_of_bound, NULL, INFINITY, &result), ONTIME_OK);
  assert_int_equal(result.stop, ONTIME_CANCELLED);
  assert_int_equal(result.proof, ONTIME_PROOF_NONE);
  assert_int_equal(result.tardy_bound, 18 - 10);
  ontime_result_free(&result);
}

static void a_count_beyond_the_schedule_gives_an_empty_one(void **state)
{
  (void)state;
  struct budget budget;
  budget_start(&budget, NULL);
  struct gate_state gate = gate_open(short_of_bound, &budget);
  const int64_t counts[] = {-1, short_of_bound.count + 1};
  for (size_t i = 0; i < sizeof counts / sizeof *counts; i++) {
    struct certified checked = gate_certify(&gate, counts[i]);
    assert_int_equal(checked.answer.schedule.count, 0);
    assert_int_equal(checked.answer.tardy, 18);
  }
  gate_close(&gate, false);
  assert_int_equal(budget.used, 0);
}

/* The right reduction lists the jobs as they are. Each wrong one differs from it in one place. */
static void a_wrong_reduction_gives_no_bound(void **state)
{
  (void)state;
  enum {
    RIGHT,
    TOO_MANY,
    NO_DIVISOR,
    NO_UNIT,
    OTHER_UNIT,
    SHORT_JOB,
    LONG_JOB,
    EARLY,
    REPEATED,
    CASES
  };
  for (int change = RIGHT; change < CASES; change++) {
    struct budget budget;
    budget_start(&budget, NULL);
    struct gate_state gate = gate_open(short_of_bound, &budget);
    struct instance_arrays arrays = gate.arrays.instance;
    for (int32_t k = 0; k < 4; k++) {
      arrays.order[k] = k;
      arrays.length[k] = short_of_bound.length[k];
      arrays.due[k] = short_of_bound.due[k];
    }
    struct reduction_numbers numbers = {.count = change == TOO_MANY ? 5 : 4,
                                        .divisor = change != NO_DIVISOR,
                                        .unit = (change != NO_UNIT) + (change == OTHER_UNIT)};
    arrays.length[0] += 7 * (change == LONG_JOB) - 5 * (change == SHORT_JOB);
    arrays.due[0] -= change == EARLY;
    arrays.order[1] -= change == REPEATED;
    struct bound_result result = submit_evidence(&gate, (struct evidence){.reduction = numbers});
    assert_int_equal(result.reduced, change == RIGHT);
    assert_int_equal(result.cost_bounds.with_search, change == RIGHT ? 18 - 11 : 0);
    gate_close(&gate, false);
  }
}

static void without_memory_the_gate_takes_no_evidence(void **state)
{
  (void)state;
  struct budget budget;
  budget_start(&budget, &(ontime_options){.memory_limit = 1});
  struct gate_state gate = gate_open(short_of_bound, &budget);
  assert_false(submit_evidence(&gate, (struct evidence){0}).reduced);
  assert_int_equal(gate_certify(&gate, 4).answer.tardy, 18);
  gate_close(&gate, true);
}

static void short_and_overlapping_arrays_break_the_preconditions(void **state)
{
  (void)state;
  struct budget budget;
  budget_start(&budget, NULL);
  void *block[5];
  for (size_t k = 0; k < 5; k++)
    block[k] = budget_alloc(&budget, 4, sizeof(int64_t));
  const struct gate_arrays sound = {
      .order = block[0], .length = block[1], .due = block[2], .seen = block[3]};
  const struct workspace w = {.u64 = block[4], .size.u64 = 4};
  ontime_problem q = short_of_bound;
  assert_true(may_prove_bound(q, sound, w));

  assert_false(may_prove_bound(q, sound, (struct workspace){.u64 = block[4], .size.u64 = 5}));
  assert_false(may_prove_bound(q, sound, (struct workspace){.size.i32 = 1}));
  /* A table laid over the lengths, which have another type. */
  assert_false(may_prove_bound(q, sound, (struct workspace){.u64 = block[1], .size.u64 = 4}));
  struct gate_arrays shared = sound;
  shared.seen = block[0];
  assert_false(may_prove_bound(q, shared, w));
  q.due = block[4];
  assert_false(may_prove_bound(q, sound, w));
  q.due = NULL;
  assert_false(may_prove_bound(q, sound, w));
  /* Weights need an array on both sides. */
  q = short_of_bound;
  q.objective = ONTIME_WEIGHT;
  q.weight = q.length;
  assert_false(may_prove_bound(q, sound, w));
  struct gate_arrays weighted = sound;
  weighted.weight = block[4];
  assert_true(may_prove_bound(q, weighted, (struct workspace){0}));

  const ontime_schedule s = {.count = 4, .job = block[0], .machine = block[1], .start = block[2]};
  assert_true(may_certify(short_of_bound, NULL, s, block[3]));
  assert_false(may_certify(short_of_bound, NULL, s, block[2]));
  budget_free_each(&budget, block, 5);
}

/* ontime_solve never passes these, but the gate does not rely on that. */
static void the_gate_refuses_a_malformed_problem(void **state)
{
  (void)state;
  const int64_t not_ones[] = {1, 1, 2, 1};
  ontime_problem problems[] = {short_of_bound, short_of_bound, short_of_bound, short_of_bound};
  problems[0].count = -1;
  problems[1].count = ONTIME_MAX_JOBS + 1;
  problems[2].objective = ONTIME_COUNT;
  problems[3].length = (int64_t[]){5, -5, 4, 4};
  const struct cost_bounds none = {0};
  for (size_t i = 0; i < sizeof problems / sizeof *problems; i++) {
    struct bound_result bound =
        prove_bound(problems[i], (struct gate_arrays){.ones = not_ones}, (struct evidence){0}, none,
                    (struct workspace){0}, NULL);
    assert_int_equal(bound.cost_bounds.with_search, 0);
    assert_false(bound.reduced);
    struct certified checked = certify(problems[i], not_ones, (ontime_schedule){0}, none, NULL);
    assert_int_equal(checked.flaw, FLAW_NUMBERS);
    assert_int_equal(checked.answer.proof, ONTIME_PROOF_NONE);
  }
  assert_int_equal(all_tardy(problems[0]).flaw, FLAW_NUMBERS);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_algorithm_finds_the_three_long_jobs),
      cmocka_unit_test(a_solver_cannot_call_its_own_value_proved),
      cmocka_unit_test(a_proved_value_needs_a_schedule_that_has_it),
      cmocka_unit_test(the_bound_at_a_limit_is_the_gates_own),
      cmocka_unit_test(a_proved_solver_gets_no_label_for_a_bare_claim),
      cmocka_unit_test(the_gate_keeps_its_best_bound),
      cmocka_unit_test(a_count_beyond_the_schedule_gives_an_empty_one),
      cmocka_unit_test(a_wrong_reduction_gives_no_bound),
      cmocka_unit_test(without_memory_the_gate_takes_no_evidence),
      cmocka_unit_test(short_and_overlapping_arrays_break_the_preconditions),
      cmocka_unit_test(the_gate_refuses_a_malformed_problem),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
