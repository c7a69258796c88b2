/* The dynamic program on a window of offsets around the break job; spec/window/window.h defines them.
   It takes O(n pmax^2 / 64) time at worst, and O(n) when the first window meets the bound. The
   exchange argument is that of Klein, Polak and Rohwedder, "On Minimizing Tardy Processing Time,
   Max-Min Skewed Convolution, and Triangular Structured ILPs", section 3. */
#ifndef PROVED_WINDOW_WINDOW_H
#define PROVED_WINDOW_WINDOW_H
#include "proved/bits/first_job.h"
#include "spec/window/window.h"

/* One search among the offsets from 0 to `width`. */
struct window {
  const int64_t *p, *d;
  int64_t n, h, gap, width;
  uint64_t *table; /* the set of offsets */
  struct first_jobs first;
  int32_t *cache; /* by length modulo `slots`, a job that added no offset */
  int64_t slots;
};

/* clang-format off */
#define WINDOW_TABLES(w) (w).table[0 .. (w).width / 64], FIRST_JOBS((w).first)
/* clang-format on */

/*@ predicate valid_window(struct window w) =
      ordered(w.p, w.d, w.n) && readable(w.p, w.d, w.n) && 0 <= w.h <= w.n &&
      valid_bits(w.table, w.width) && valid_first_jobs(w.first) &&
      1 <= w.slots && \valid(w.cache + (0 .. w.slots - 1));

    predicate window_apart_from(struct window w, int64_t *v) =
      \separated(v + (0 .. w.n - 1), w.table + (0 .. w.width / 64), w.first.job + (0 .. w.first.count - 1),
                 w.cache + (0 .. w.slots - 1));
*/

/* The largest offset within the width, or -1 if the budget runs out. */
/*@ requires valid: valid_window(w) && is_break(w.p, w.d, w.n, w.h, w.gap);
    requires apart: window_apart_from(w, w.p) && window_apart_from(w, w.d);
    terminates \true;
    assigns WINDOW_TABLES(w), w.cache[0 .. w.slots - 1], steps;
    ensures range: -1 <= \result <= w.width;
    ensures real: 0 <= \result ==> attainable(w.p, w.d, w.p, w.n, 1, \result + suffix_length(w.p, w.h, w.n));
    ensures optimal: 0 <= \result && (\result == w.gap || wide(w.p, w.d, w.n, w.h, w.width)) ==>
      max_gain(w.p, w.d, w.p, w.n, 1, \result + suffix_length(w.p, w.h, w.n));
    ensures answers: \result < 0 ==> budget_runs_out;
    ensures time: SPENT <= pass_steps(w.n, w.width) + w.width / 64 + w.width + w.slots + 2;
*/
int64_t window_search(struct window w, struct budget *budget);

#endif
