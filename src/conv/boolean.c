/* Boolean convolution as one product of integers (Kronecker substitution). Each entry becomes a
   counter too wide to carry into the next, so the result is exact. */
#include "conv/boolean.h"

#include <gmp.h>
#include <string.h>

_Static_assert(GMP_NAIL_BITS == 0, "counters are packed into whole limbs");

static int64_t count_ones(const uint8_t *v, int64_t n)
{
  int64_t ones = 0;
  for (int64_t i = 0; i < n; i++)
    ones += v[i] != 0;
  return ones;
}

/* Returns the number of limbs written. */
static mp_size_t pack(const uint8_t *v, int64_t n, size_t width, mp_limb_t *limbs)
{
  size_t size = (size_t)n * width / GMP_LIMB_BITS + 1;
  memset(limbs, 0, size * sizeof *limbs);
  for (size_t i = 0, bit = 0; i < (size_t)n; i++, bit += width)
    limbs[bit / GMP_LIMB_BITS] |= (mp_limb_t)(v[i] != 0) << bit % GMP_LIMB_BITS;
  return (mp_size_t)size;
}

static void unpack(const mp_limb_t *limbs, size_t width, uint8_t *v, int64_t n)
{
  mp_limb_t mask = ((mp_limb_t)1 << width) - 1;
  for (size_t i = 0, bit = 0; i < (size_t)n; i++, bit += width) {
    size_t limb = bit / GMP_LIMB_BITS, shift = bit % GMP_LIMB_BITS;
    mp_limb_t high = limbs[limb + 1] << 1 << (GMP_LIMB_BITS - 1 - shift);
    v[i] = ((limbs[limb] >> shift | high) & mask) != 0;
  }
}

void boolean_convolution(const uint8_t *a, int64_t na, const uint8_t *b, int64_t nb, uint8_t *c,
                         char *scratch)
{
  int64_t ones_a = count_ones(a, na), ones_b = count_ones(b, nb);
  size_t width = 0;
  for (int64_t most = ones_a < ones_b ? ones_a : ones_b; most > 0; most /= 2)
    width++;
  if (width == 0) {
    memset(c, 0, (size_t)(na + nb - 1));
    return;
  }
  mp_limb_t *u = (mp_limb_t *)scratch;
  mp_size_t size_u = pack(a, na, width, u);
  mp_limb_t *v = u + size_u;
  mp_size_t size_v = pack(b, nb, width, v);
  mp_limb_t *product = v + size_v;
  if (size_u >= size_v)
    mpn_mul(product, u, size_u, v, size_v);
  else
    mpn_mul(product, v, size_v, u, size_u);
  product[size_u + size_v] = 0; /* unpack reads one limb ahead */
  unpack(product, width, c, na + nb - 1);
}
