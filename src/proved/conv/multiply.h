/* The product of two long numbers. This contract is trusted, its cost too: the work is done by GMP. */
#ifndef PROVED_CONV_MULTIPLY_H
#define PROVED_CONV_MULTIPLY_H
#include "spec/lemmas/logarithm.h"
#include "spec/steps.h"

/*@ // The number that the n bytes from digits[at] on spell in base 256, least significant first.
    logic integer spelled(uint8_t *digits, integer at, integer n) =
      n <= 0 ? 0 : digits[at] + 256 * spelled(digits, at + 1, n - 1);

    predicate is_product(integer c, integer a, integer b) = c == a * b;

    // The assumed cost of a product of that many limbs. GMP multiplies long numbers by a fast Fourier
    // transform, which takes a further factor of log log; that is taken as a constant.
    logic integer product_steps(integer limbs) = limbs * (log2_up(limbs) + 1);
*/

/* `digits` is aligned as by malloc. It holds a number of u limbs, of 8 bytes each, and then one of
   v limbs. Their product is written after them. */
/*@ requires sizes: 1 <= u <= INT32_MAX && 1 <= v <= INT32_MAX;
    requires room: \valid(digits + (0 .. 16 * (u + v) - 1));
    terminates \true;
    assigns digits[8 * (u + v) .. 16 * (u + v) - 1], steps;
    ensures product: is_product(spelled(digits, 8 * (u + v), 8 * (u + v)),
      \old(spelled(digits, 0, 8 * u)), \old(spelled(digits, 8 * u, 8 * v)));
    ensures time: SPENT <= product_steps(u + v);
*/
void multiply_limbs(uint8_t *digits, int64_t u, int64_t v);

#endif
