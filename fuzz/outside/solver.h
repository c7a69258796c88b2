/* Calls a user's solver, from the harness or from the command. */
#ifndef FUZZ_OUTSIDE_SOLVER_H
#define FUZZ_OUTSIDE_SOLVER_H
#include "ontime.h"

/* What $ONTIME_MACHINES and $ONTIME_OBJECTIVE ask for: by default one machine, and tardy time. */
int32_t asked_machines(void);
ontime_objective asked_objective(void);

/* The solver gets copies of the jobs, with the weights that the objective gives them. */
int64_t call_users_solver(const ontime_problem *problem);

#endif
