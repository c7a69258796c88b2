/* What it would cost to have a tardy job on time. */
#ifndef TRUSTED_COMMAND_ANSWER_WHAT_IF_H
#define TRUSTED_COMMAND_ANSWER_WHAT_IF_H
#include "trusted/command/answer/outcome.h"

/* solve_list for a question that wants rows. With what is left of the limits, it then solves the list
   again for each tardy job, as if that job had to be on time, and sets the outcome's `cost_on_time`. */
struct outcome solve_with_costs(const struct question *question);

#endif
