#ifndef CONV_PRUNED_H
#define CONV_PRUNED_H
#include "conv/ranking.h"

#define PEAK_BLOCK 512

/*@ // peak[q] is the index of a largest entry in the qth block.
    predicate peaks(struct ranking r, uint32_t *peak) =
      \valid_read(peak + (0 .. (r.count - 1) / PEAK_BLOCK)) &&
      (\forall integer q; 0 <= q <= (r.count - 1) / PEAK_BLOCK ==> 0 <= peak[q] < r.count) &&
      \forall integer i; 0 <= i < r.count ==> r.value[i] <= r.value[peak[i / PEAK_BLOCK]];
*/

/*@ requires rankable(r) && \valid(peak + (0 .. (r.count - 1) / PEAK_BLOCK));
    terminates \true;
    assigns peak[0 .. (r.count - 1) / PEAK_BLOCK];
    ensures peaks(r, peak);
*/
void find_peaks(struct ranking r, uint32_t *peak);

/* False if the budget ran out. */
/*@ requires ranked(a) && ranked(b) && peaks(a, peak_a) && peaks(b, peak_b);
    requires operands(a.value, a.count, b.value, b.count, d, c);
    terminates \true;
    assigns c[0 .. a.count + b.count - 2];
    ensures definition: \result ==>
      convolved{Pre, Post}(a.value, a.count, b.value, b.count, d, c, a.count + b.count - 1);
*/
bool pruned_convolution(struct ranking a, const uint32_t *peak_a, struct ranking b,
                        const uint32_t *peak_b, const int64_t *d, int64_t *c,
                        struct budget *budget);

#endif
