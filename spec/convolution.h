/* Max-min skewed convolution, as Klein, Polak and Rohwedder define it:
   c[k] = max over i + j = k of min(a[i], b[j] + d[k]). */
#ifndef SPEC_CONVOLUTION_H
#define SPEC_CONVOLUTION_H
#include <stdint.h>

#define MAX_ENTRIES 100000000
#define MAX_VALUE 0x2000000000000000

/*@ predicate pairs(integer na, integer nb, integer k, integer i) = 0 <= i < na && 0 <= k - i < nb;

    logic integer term(int64_t *a, int64_t *b, integer skew, integer k, integer i) =
      \min(a[i], b[k - i] + skew);

    predicate is_term(integer v, int64_t *a, integer na, int64_t *b, integer nb,
                      integer skew, integer k) =
      \exists integer i; pairs(na, nb, k, i) && v == term(a, b, skew, k, i);

    // v is c[k], where skew is d[k].
    predicate is_entry(integer v, int64_t *a, integer na, int64_t *b, integer nb,
                       integer skew, integer k) =
      is_term(v, a, na, b, nb, skew, k) &&
      \forall integer i; pairs(na, nb, k, i) ==> v >= term(a, b, skew, k, i);

    // The first n entries of c at Out are those of the convolution of the vectors at In.
    predicate convolved{In, Out}(int64_t *a, integer na, int64_t *b, integer nb, int64_t *d,
                                 int64_t *c, integer n) =
      \forall integer k; 0 <= k < n ==>
        is_entry{In}(\at(c[k], Out), a, na, b, nb, \at(d[k], In), k);

    predicate vector(int64_t *v, integer n) =
      \valid_read(v + (0 .. n - 1)) &&
      \forall integer i; 0 <= i < n ==> -MAX_VALUE <= v[i] <= MAX_VALUE;

    predicate operands(int64_t *a, integer na, int64_t *b, integer nb, int64_t *d, int64_t *c) =
      1 <= na <= MAX_ENTRIES && 1 <= nb <= MAX_ENTRIES &&
      vector(a, na) && vector(b, nb) && vector(d, na + nb - 1) &&
      \valid(c + (0 .. na + nb - 2)) &&
      \separated(c + (0 .. na + nb - 2), a + (0 .. na - 1)) &&
      \separated(c + (0 .. na + nb - 2), b + (0 .. nb - 1)) &&
      \separated(c + (0 .. na + nb - 2), d + (0 .. na + nb - 2));

    predicate unchanged{In, Out}(int64_t *v, integer n) =
      \forall integer i; 0 <= i < n ==> \at(v[i], Out) == \at(v[i], In);

    lemma entry_frame{In, Out}: \forall int64_t *a, *b, integer v, na, nb, skew, k;
      unchanged{In, Out}(a, na) && unchanged{In, Out}(b, nb) &&
      is_entry{Out}(v, a, na, b, nb, skew, k) ==> is_entry{In}(v, a, na, b, nb, skew, k);
*/
#endif
