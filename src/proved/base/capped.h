/* Sums and products that stop at MAX_TOTAL, for numbers that nobody has checked. */
#ifndef PROVED_BASE_CAPPED_H
#define PROVED_BASE_CAPPED_H
#include "spec/selection.h"

/*@ logic integer product(integer a, integer b) = a * b; */

/*@ requires 0 <= a && 0 <= b;
    terminates \true;
    assigns \nothing;
    ensures 0 <= \result == \min(product(a, b), MAX_TOTAL);
*/
int64_t capped_product(int64_t a, int64_t b);

/*@ requires 0 <= a <= MAX_TOTAL && 0 <= b;
    terminates \true;
    assigns \nothing;
    ensures 0 <= \result == \min(a + b, MAX_TOTAL);
*/
int64_t capped_sum(int64_t a, int64_t b);

#endif
