#include "base/budget.h"

void ontime_result_free(ontime_result *result)
{
  if (!result)
    return;
  BUDGET_FREE_ALL(NULL, result->schedule.job, result->schedule.machine, result->schedule.start);
  result->schedule = (ontime_schedule){0};
}
