/* Judges the library on problems with constraints, against a search that knows no reduction. */
#ifndef JUDGE_CHECKS_CONSTRAINTS_H
#define JUDGE_CHECKS_CONSTRAINTS_H
#include "judge/checks/judge.h"

/* Whether the problem is small enough for the next function. */
bool is_enumerable(const ontime_problem *problem);

/* The optimum, from trying every assignment of jobs to machines; or nothing if none meets the
   constraints. */
struct optional enumerated_optimum(const ontime_problem *problem, ontime_constraints constraints);

/* Null, or else the constraint that a valid schedule breaks. */
const char *unmet_constraint(const ontime_problem *problem, ontime_constraints constraints,
                             const ontime_schedule *schedule);

/* Gives the jobs constraints that depend on their numbers, and checks the answer with its certificate, or
   else the conflict. Passes jobs that are too many to enumerate. */
bool check_with_constraints(struct judge *judge, const struct test_case *jobs);

#endif
