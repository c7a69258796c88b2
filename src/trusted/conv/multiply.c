/* Trusted: GMP writes the product that the contract in multiply.h states. */
#include "proved/conv/multiply.h"

#include <gmp.h>

_Static_assert(GMP_NUMB_BITS == 64 && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "limbs as bytes");

void multiply_limbs(uint8_t *digits, int64_t u, int64_t v)
{
  mp_limb_t *a = (mp_limb_t *)digits, *b = a + u; /* mpn_mul takes the longer number first */
  u >= v ? mpn_mul(b + v, a, u, b, v) : mpn_mul(b + v, b, v, a, u);
}
