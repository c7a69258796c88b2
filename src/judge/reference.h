/* The right answer, from the oracles. Their input is prepared here, by other code than the
   library's, so that one mistake cannot hide in both. */
#ifndef JUDGE_REFERENCE_H
#define JUDGE_REFERENCE_H
#include "judge/judge.h"

/* Sets the verdict's optimum and proof, if an oracle needs at most about `effort` nanoseconds. */
bool consult_oracles(const struct specimen *jobs, double effort, struct verdict *verdict);

/* The same by any proved means: past the oracles, by the library's certificate or proved solver. */
bool establish_optimum(const struct specimen *jobs, struct verdict *verdict);

/* The tardy value of a schedule, or nothing if it is invalid, and then the cause. */
struct figure plain_check(const struct specimen *jobs, const ontime_schedule *schedule,
                          const char **cause);

#endif
