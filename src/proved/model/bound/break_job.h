/* The break job, and the bound on one machine that it gives. */
#ifndef PROVED_MODEL_BOUND_BREAK_JOB_H
#define PROVED_MODEL_BOUND_BREAK_JOB_H
#include "spec/steps.h"
#include "spec/window/window.h"

struct break_job {
  int64_t prefix; /* how many jobs come up to the break job, with it; 0 if all jobs fit */
  int64_t base;   /* the length of the others, which fit together */
  int64_t gap;    /* the time that they leave free at the start */
};

/* base + gap is the least of the bounds d_j + p(j+1..n) and P. */
/*@ requires ordered(p, d, n) && readable(p, d, n);
    terminates \true;
    assigns steps;
    ensures is_break: is_break(p, d, n, \result.prefix, \result.gap);
    ensures base: \result.base == suffix_length(p, \result.prefix, n) && 0 <= \result.base <= MAX_TOTAL - \result.gap;
    ensures gap: \result.prefix == 0 ? \result.gap == 0 : \result.gap < p[\result.prefix - 1];
    ensures bound: ceiling(p, d, p, n, 1, \result.base + \result.gap);
    ensures time: SPENT <= n;
*/
struct break_job find_break_job(const int64_t *p, const int64_t *d, int64_t n);

#endif
