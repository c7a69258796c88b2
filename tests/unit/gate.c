/* The gate, against searches that lie. */
#include "tests/support/unit.h"
#include "trusted/entry/solve.h"
#include "trusted/gate/arrays.h"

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
  answer->proved = true;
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
      {{1, 1, 0, 1, 0, 0}, 14, true, {{(enum method)99, -1}, .size = {.u64 = 99}}},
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
  const struct proved_run bitset = {{METHOD_BITSET, -1}, .size = {.u64 = 1}};
  ontime_result result;
  assert_int_equal(solve_by(&short_of_bound, (struct lie){{1, 0, 1, 0}, 10, true, bitset}, &result),
                   ONTIME_FAULT);
  assert_int_equal(result.proof, ONTIME_PROOF_NONE);
  assert_int_equal(solve_by(&short_of_bound, (struct lie){{1, 1, 0, 0}, 10, true, bitset}, &result),
                   ONTIME_OK);
  assert_int_equal(result.proof, ONTIME_PROOF_VERIFIED);
  assert_int_equal(result.tardy, 8);
  ontime_result_free(&result);
}

/* Claims nothing, as if a limit were reached, but with a ceiling that is too low. */
static void stop_with_low_ceiling(const struct instance *instance, struct budget *budget,
                                  struct answer *answer)
{
  (void)instance;
  answer->machine[0] = answer->machine[2] = 1;
  answer->gain_bound = 10;
  budget->stop = ONTIME_CANCELLED;
}

static void the_bound_at_a_limit_is_the_gates_own(void **state)
{
  (void)state;
  const struct solver liar = {.name = "liar", .takes = TAKES_TIME, .solve = stop_with_low_ceiling};
  ontime_result result;
  assert_int_equal(solve_with(&liar, &short_of_bound, NULL, INFINITY, &result), ONTIME_OK);
  assert_int_equal(result.proof, ONTIME_PROOF_NONE);
  assert_int_equal(result.tardy_bound, 18 - 11);
  ontime_result_free(&result);
}

static void short_and_overlapping_arrays_break_the_preconditions(void **state)
{
  (void)state;
  struct budget budget;
  budget_start(&budget, NULL);
  void *block[8];
  for (size_t k = 0; k < 8; k++)
    block[k] = budget_alloc(&budget, 4, sizeof(int64_t));
  const struct gate_arrays sound = {{{4, block[0], block[1], block[2]}, block[3]},
                                    {block[4], block[5], block[6], NULL}};
  const struct workspace w = {.u64 = block[7], .size.u64 = 4};
  ontime_problem q = short_of_bound;
  assert_true(meets_preconditions(q, sound, w));

  assert_false(meets_preconditions(q, sound, (struct workspace){.u64 = block[7], .size.u64 = 5}));
  assert_false(meets_preconditions(q, sound, (struct workspace){.size.i32 = 1}));
  /* A table laid over the lengths, which have another type. */
  assert_false(meets_preconditions(q, sound, (struct workspace){.u64 = block[5], .size.u64 = 4}));
  struct gate_arrays shared = sound;
  shared.out.seen = block[0];
  assert_false(meets_preconditions(q, shared, w));
  q.due = block[2];
  assert_false(meets_preconditions(q, sound, w));
  q.due = NULL;
  assert_false(meets_preconditions(q, sound, w));
  /* Weights need an array on both sides, and each of the gate's arrays an entry for each job. */
  q = short_of_bound;
  q.objective = ONTIME_WEIGHT;
  q.weight = q.length;
  assert_false(meets_preconditions(q, sound, w));
  struct gate_arrays weighted = sound;
  weighted.instance.weight = block[7];
  assert_true(meets_preconditions(q, weighted, (struct workspace){0}));
  budget_free_each(&budget, block, 8);
}

/* The shell never passes these, but the gate does not rely on that. */
static void the_gate_refuses_a_malformed_problem(void **state)
{
  (void)state;
  int64_t not_ones[] = {1, 1, 2, 1};
  ontime_problem problems[] = {short_of_bound, short_of_bound, short_of_bound};
  problems[0].count = -1;
  problems[1].count = ONTIME_MAX_JOBS + 1;
  problems[2].objective = ONTIME_COUNT;
  for (size_t i = 0; i < sizeof problems / sizeof *problems; i++) {
    struct gate_arrays a = {.out.schedule.count = problems[i].count, .instance.weight = not_ones};
    struct gate_result result =
        gate(problems[i], a, (struct evidence){0}, (struct workspace){0}, NULL, NULL);
    assert_int_equal(result.flaw, FLAW_NUMBERS);
    assert_int_equal(result.answer.proof, ONTIME_PROOF_NONE);
    assert_int_equal(gate_check(problems[i], not_ones, (ontime_schedule){0}, NULL).flaw,
                     FLAW_NUMBERS);
  }
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_algorithm_finds_the_three_long_jobs),
      cmocka_unit_test(a_solver_cannot_call_its_own_value_proved),
      cmocka_unit_test(a_proved_value_needs_a_schedule_that_has_it),
      cmocka_unit_test(the_bound_at_a_limit_is_the_gates_own),
      cmocka_unit_test(short_and_overlapping_arrays_break_the_preconditions),
      cmocka_unit_test(the_gate_refuses_a_malformed_problem),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
