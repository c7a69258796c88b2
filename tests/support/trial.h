/* Seeded problems for the solvers' tests, and the questions asked of them. */
#ifndef TESTS_TRIAL_H
#define TESTS_TRIAL_H
#include "judge/cases/family.h"
#include "judge/support/text.h"
#include "search/solver/solver.h"

/* A problem that owns its arrays. */
ontime_problem trial_generate(const char *family, struct recipe recipe, ontime_objective objective);
void trial_free(ontime_problem *problem);

/* A problem of any family, with up to `jobs` jobs, lengths up to pmax, and due dates from tight to
   slack. */
ontime_problem trial_draw(uint64_t *seed, int64_t jobs, int64_t pmax, int32_t machines,
                          ontime_objective objective);

/* ontime_solve with a given solver, as solve_and_certify describes. The options may be null. */
ontime_status solve_with(const struct solver *solver, const ontime_problem *problem,
                         const ontime_options *options, double most_effort, ontime_result *result);

/* The result without its schedule, which has passed the checker. The call must work. */
ontime_result trial_run(const struct solver *solver, const ontime_problem *problem,
                        ontime_options options);

/* Calls trial_run for tardy time on a family's instance. Other settings are default_recipe's. */
ontime_result trial_run_family(const struct solver *solver, const char *family, int64_t jobs,
                               int64_t pmax, ontime_options options);

/* What is tardy in the solver's answer, which must be final. */
int64_t trial_optimum(const struct solver *solver, const ontime_problem *problem);

/* Both solvers give the same optimum on that many problems from trial_draw. */
void trial_agree(const struct solver *solver, const struct solver *oracle, int runs, int64_t jobs,
                 int64_t pmax, int32_t machines, ontime_objective objective);

/* Fails each allocation in turn. The answer is then still the optimum, or says that memory ran
   out and has the optimum between its schedule and its bound. */
void trial_fail_allocations(const struct solver *solver, const ontime_problem *problem);

/* A number that is near the given one, or at the edge of a range, for tampering with evidence. */
int64_t trial_changed(int64_t number, uint64_t *seed);

/* Sets `changed` to the text with one of its numbers changed. */
void trial_change_a_number(const char *text, uint64_t *seed, struct text *changed);

/* A solver that runs just one part of another. */
struct solver trial_part(void (*solve)(const struct instance *, struct budget *, struct answer *));

#endif
