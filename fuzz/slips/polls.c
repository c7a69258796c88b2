/* Linked into the library with --wrap=budget_spent. A budget reads the clock and calls the progress
   callback only after a millisecond of work. Here it does so at every poll, so that a time limit or
   a cancellation can stop a small problem at any point. */
#include "base/budget.h"

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names */
bool __real_budget_spent(struct budget *budget, int64_t work);

bool __wrap_budget_spent(struct budget *budget, int64_t work)
{
  if (budget && (budget->options.time_limit > 0 || budget->options.progress))
    budget->work_until_poll = 0;
  return __real_budget_spent(budget, work);
}
/* NOLINTEND(bugprone-reserved-identifier) */
