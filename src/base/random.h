/* A seeded generator that gives the same numbers everywhere: Steele, Lea and Flood's SplitMix64. */
#ifndef BASE_RANDOM_H
#define BASE_RANDOM_H
#include <stdint.h>

static inline uint64_t random_next(uint64_t *state)
{
  *state += UINT64_C(0x9e3779b97f4a7c15);
  uint64_t z = *state;
  z = (z ^ z >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
  z = (z ^ z >> 27) * UINT64_C(0x94d049bb133111eb);
  return z ^ z >> 31;
}

/* A number from low to high, both included. They differ by less than 2^63. */
static inline int64_t random_between(uint64_t *state, int64_t low, int64_t high)
{
  return low + (int64_t)(random_next(state) % ((uint64_t)(high - low) + 1));
}

/* A number that is at least 0, and below 1. */
static inline double random_fraction(uint64_t *state)
{
  return (double)(random_next(state) >> 11) * 0x1p-53;
}

#endif
