/* The greatest common divisor of two numbers that are at least 0. */
#ifndef TRUSTED_BASE_GCD_H
#define TRUSTED_BASE_GCD_H
#include <stdint.h>

static inline int64_t gcd(int64_t a, int64_t b)
{
  return b ? gcd(b, a % b) : a;
}

#endif
