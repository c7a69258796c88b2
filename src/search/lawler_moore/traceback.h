/* The schedule behind a table of first jobs (oracle/lawler_moore.h). */
#ifndef SEARCH_LAWLER_MOORE_TRACEBACK_H
#define SEARCH_LAWLER_MOORE_TRACEBACK_H
#include "search/solver/solver.h"

/* Marks the jobs that lead to a stamped cell, and returns their volume. The cell's digits in base
   d[n - 1] + 1 are the machines' loads. */
int64_t trace_first_jobs(const struct instance *instance, const int32_t *first_job, int64_t cell,
                         int32_t *machine);

#endif
