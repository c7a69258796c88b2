/* Solving a list that lost digits. */
#ifndef TRUSTED_COMMAND_ANSWER_ROUNDED_H
#define TRUSTED_COMMAND_ANSWER_ROUNDED_H
#include "trusted/command/answer/outcome.h"

/* Whether the numbers that count differ from those that were written. */
bool lost_digits(const struct job_list *jobs);

/* Sets `easier` to the question's problem with every number rounded the other way. Returns the block
   that holds its arrays, for budget_free; or null if memory ran out. */
int64_t *round_the_other_way(const struct question *question, struct budget *budget,
                             ontime_problem *easier);

/* Sets the answer's call and result, whose schedule, bound and label hold for the numbers as
   written. Sets the status to OUTCOME_ROUNDED if no limit was reached, and yet there is no label. */
void solve_rounded_list(struct outcome *outcome);

#endif
