/* Solving a list that lost digits. */
#ifndef TRUSTED_COMMAND_ANSWER_ROUNDED_H
#define TRUSTED_COMMAND_ANSWER_ROUNDED_H
#include "trusted/command/answer/outcome.h"

/* Sets the answer's call and result, whose schedule, bound and label hold for the numbers as
   written. Sets the status to OUTCOME_ROUNDED if no limit was reached, and yet there is no label. */
void solve_rounded_list(struct outcome *outcome);

#endif
