#include "judge/checks/refusal.h"

const char *refusal_fault(const struct report *report, bool read)
{
  if (read)
    return report_failed(report) ? "it succeeded, and reported a failure" : NULL;
  return report_failed(report) ? NULL : "it refused, and gave no cause";
}

/* The limit is far above what a fuzzer's input needs, and far below what the engines allow. */
void start_reading(struct budget *budget)
{
  budget_start(budget, &(ontime_options){.memory_limit = 64 << 20});
}
