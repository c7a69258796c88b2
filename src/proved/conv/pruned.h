#ifndef PROVED_CONV_PRUNED_H
#define PROVED_CONV_PRUNED_H
#include "proved/conv/terms.h"

/* A sweep bounds the terms in blocks of this many. Chosen, not measured. */
#define PEAK_BLOCK 512

/* For each block of a and of b, the index of a largest entry. */
struct peaks {
  const uint32_t *a, *b;
};

/*@ predicate peaks_of(struct ranking r, uint32_t *peak) =
      \valid_read(peak + (0 .. (r.count - 1) / PEAK_BLOCK)) &&
      (\forall integer q; 0 <= q <= (r.count - 1) / PEAK_BLOCK ==> 0 <= peak[q] < r.count) &&
      \forall integer i; 0 <= i < r.count ==> r.value[i] <= r.value[peak[i / PEAK_BLOCK]];

    // The n entries of c overlap neither the arrays of a ranking nor its peaks.
    predicate apart_from_ranks(struct ranking r, uint32_t *peak, int64_t *c, integer n) =
      \separated(c + (0 .. n - 1), r.order + (0 .. r.count - 1)) &&
      \separated(c + (0 .. n - 1), r.rank + (0 .. r.count)) &&
      \separated(c + (0 .. n - 1), r.first + (0 .. r.count - 1)) &&
      \separated(c + (0 .. n - 1), r.last + (0 .. r.count - 1)) &&
      \separated(c + (0 .. n - 1), peak + (0 .. (r.count - 1) / PEAK_BLOCK));
*/

/*@ requires room: rankable(r) && \valid(peak + (0 .. (r.count - 1) / PEAK_BLOCK));
    requires apart: \separated(peak + (0 .. (r.count - 1) / PEAK_BLOCK), r.value + (0 .. r.count - 1));
    terminates \true;
    assigns peak[0 .. (r.count - 1) / PEAK_BLOCK];
    ensures peaks: peaks_of(r, peak);
*/
void find_peaks(struct ranking r, uint32_t *peak);

/* The budget is told the work that is really done, which shows whether pruning pays. */
/*@ requires sorted: ranked(a) && ranked(b) && peaks_of(a, peaks.a) && peaks_of(b, peaks.b);
    requires vectors: operands(a.value, a.count, b.value, b.count, d, c);
    requires apart: \let n = a.count + b.count - 1;
      apart_from_ranks(a, peaks.a, c, n) && apart_from_ranks(b, peaks.b, c, n);
    terminates \true;
    assigns c[0 .. a.count + b.count - 2], steps;
    ensures definition: \result ==>
      convolved{Pre, Post}(a.value, a.count, b.value, b.count, d, c, a.count + b.count - 1);
    ensures answers: !\result ==> budget_runs_out;
*/
bool pruned_convolution(struct ranking a, struct ranking b, struct peaks peaks, const int64_t *d,
                        int64_t *c, struct budget *budget);

#endif
