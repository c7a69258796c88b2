/* The right answer, from the oracles. Their input is prepared here, by other code than the
   library's, so that one mistake cannot hide in both. */
#ifndef JUDGE_CHECKS_REFERENCE_H
#define JUDGE_CHECKS_REFERENCE_H
#include "judge/checks/judge.h"

/* Sets the verdict's optimum, if an oracle needs at most about `effort` nanoseconds. Its proof is
   then `tested`: the oracles' input is prepared by unproved code, and only the gate gives more. */
bool consult_oracles(const struct test_case *jobs, double effort, struct verdict *verdict);

/* Sets the verdict's optimum from the oracles, or from a `certificate` or `verified` answer of the
   library. Tells whether the optimum is now known. */
bool establish_optimum(const struct test_case *jobs, struct verdict *verdict);

/* The tardy value of a schedule, or nothing if it is invalid, and then the cause. */
struct optional reference_check(const struct test_case *jobs, const ontime_schedule *schedule,
                                const char **cause);

/* Entry k of the convolution, straight from its definition. */
int64_t reference_convolution(const struct test_case *vectors, int64_t k);

#endif
