/* Trusted: GMP writes the product that the contract in multiply.h states. */
#include "proved/conv/multiply.h"

#include <gmp.h>

_Static_assert(GMP_NUMB_BITS == 64 && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "limbs as bytes");

void multiply_limbs(uint8_t *digits, int64_t u, int64_t v)
{
  mp_limb_t *a = (mp_limb_t *)digits;
  mp_limb_t *b = a + u;
  mp_limb_t *product = b + v;
  /* mpn_mul takes the longer number first. */
  if (u >= v)
    mpn_mul(product, a, u, b, v);
  else
    mpn_mul(product, b, v, a, u);
}
