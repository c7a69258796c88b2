/* Boolean convolution. This contract is trusted: the work is done by GMP. */
#ifndef CONV_BOOLEAN_H
#define CONV_BOOLEAN_H
#include "spec/convolution.h"

/* The scratch space for vectors with `size` entries between them. It is aligned as by malloc. */
#define BOOLEAN_SCRATCH(size) (8 * (size) + 64)

/* GMP takes up to this much more from malloc while it multiplies. */
#define BOOLEAN_HEAP(size) (24 * (size))

/*@ requires 1 <= na <= MAX_ENTRIES && 1 <= nb <= MAX_ENTRIES;
    requires \valid_read(a + (0 .. na - 1)) && \valid_read(b + (0 .. nb - 1));
    requires \valid(c + (0 .. na + nb - 2));
    requires \valid(scratch + (0 .. BOOLEAN_SCRATCH(na + nb) - 1));
    requires \separated(a + (0 .. na - 1), b + (0 .. nb - 1), c + (0 .. na + nb - 2),
                        scratch + (0 .. BOOLEAN_SCRATCH(na + nb) - 1));
    terminates \true;
    assigns c[0 .. na + nb - 2], scratch[0 .. BOOLEAN_SCRATCH(na + nb) - 1];
    ensures \forall integer k; 0 <= k <= na + nb - 2 ==>
      (c[k] != 0 <==> \exists integer i; pairs(na, nb, k, i) && \old(a[i] != 0 && b[k - i] != 0));
*/
void boolean_convolution(const uint8_t *a, int64_t na, const uint8_t *b, int64_t nb, uint8_t *c,
                         char *scratch);

#endif
