/* From the jobs that first_job.h records back to a selection. */
#ifndef PROVED_BITS_TRACEBACK_H
#define PROVED_BITS_TRACEBACK_H
#include "spec/selection.h"

/* Selects the jobs from h on, then changes that choice by the jobs that led to `offset`. Each was
   recorded before the next, so the walk ends; wrong records give a selection that the checker rejects. */
/*@ requires 0 <= h <= n <= MAX_JOBS && 0 <= offset <= top <= MAX_TOTAL;
    requires \valid_read(p + (0 .. n - 1)) && nonnegative(p, n);
    requires \valid_read(first_job + (0 .. top)) && \valid(machine + (0 .. n - 1));
    requires apart: \separated(machine + (0 .. n - 1), p + (0 .. n - 1), first_job + (0 .. top));
    terminates \true;
    assigns machine[0 .. n - 1];
*/
void trace_back(const int64_t *p, int64_t n, int64_t h, const uint32_t *first_job, int64_t top,
                int64_t offset, int32_t *machine);

#endif
