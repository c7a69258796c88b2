/* A call of ontime_solve, and what the command says during it. */
#ifndef CLI_ANSWER_SOLVING_H
#define CLI_ANSWER_SOLVING_H
#include "io/write/outcome.h"

/* Sets the outcome's result, and prints a message if there is no answer. The options come from
   limits_left. Returns the exit code. */
int solve_problem(const char *path, ontime_options options, struct outcome *outcome);

#endif
