/* Proved: the result is the product or the sum, or 2^62 if that is less. */
#include "proved/base/capped.h"

int64_t capped_product(int64_t a, int64_t b)
{
  if (a == 0)
    return 0;
  if (b > MAX_TOTAL / a) {
    //@ assert MAX_TOTAL < a * (MAX_TOTAL / a) + a <= a * b;
    return MAX_TOTAL;
  }
  //@ assert 0 <= a * b <= a * (MAX_TOTAL / a) <= MAX_TOTAL;
  return a * b;
}

int64_t capped_sum(int64_t a, int64_t b)
{
  return b < MAX_TOTAL - a ? a + b : MAX_TOTAL;
}
