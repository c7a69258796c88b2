/* Karp and Rabin's fingerprints, in a Fenwick tree over 64-bit words: O(log P) time to change a word
   or to read a prefix.

   Proved: only safety. */
#include "proved/near_linear/fingerprint.h"

#define BITS FINGERPRINT_TABLE
#define POWERS (FINGERPRINT_TABLE + words)
#define TREE (FINGERPRINT_TABLE + 2 * words - 1) /* its nodes count from 1 */

/*@ terminates \true;
    assigns \nothing;
*/
static inline uint64_t reduce(uint64_t x)
{
  x = (x & FINGERPRINT_PRIME) + (x >> 61);
  return x >= FINGERPRINT_PRIME ? x - FINGERPRINT_PRIME : x;
}

/* In halves of 31 bits, since the prover has no wider integer type. 2^61 is 1 and 2^62 is 2. */
/*@ terminates \true;
    assigns \nothing;
*/
static inline uint64_t multiply(uint64_t a, uint64_t b)
{
  uint64_t a_high = a >> 31;
  uint64_t a_low = a & 0x7fffffff;
  uint64_t b_high = b >> 31;
  uint64_t b_low = b & 0x7fffffff;
  uint64_t middle = a_high * b_low + a_low * b_high;
  return reduce(2 * a_high * b_high + (middle >> 30) + ((middle & 0x3fffffff) << 31) +
                a_low * b_low);
}

/* The lowest bit that is set. The test states what the provers cannot work out from the bits. */
/*@ requires 0 < node <= FINGERPRINT_MAX_WORDS;
    terminates \true;
    assigns \nothing;
    ensures 0 < \result <= node;
*/
static inline int64_t lowest_bit(int64_t node)
{
  uint64_t bit = (uint64_t)node & -(uint64_t)node;
  return bit > 0 && bit < (uint64_t)node ? (int64_t)bit : node;
}

/* The fingerprint of a word in place k. */
/*@ requires string(s, words) && 0 <= k < words;
    terminates \true;
    assigns \nothing;
*/
static inline uint64_t of_word(const uint64_t *s, int64_t words, int64_t k, uint64_t word)
{
  uint64_t sum = 0;
  /*@ loop invariant 0 <= byte <= 8;
      loop assigns byte, sum, word;
      loop variant 8 - byte;
  */
  for (uint64_t byte = 0; byte < 8; byte++) {
    sum += s[256 * byte + word % 256];
    word /= 256;
  }
  return multiply(reduce(sum), s[POWERS + k]);
}

bool fingerprint_start(uint64_t *s, int64_t words, uint64_t r, struct budget *budget)
{
  uint64_t power = 1;
  /*@ loop invariant 0 <= byte <= 8;
      loop assigns byte, power, s[0 .. FINGERPRINT_TABLE - 1];
      loop variant 8 - byte;
  */
  for (int64_t byte = 0; byte < 8; byte++) {
    int64_t top = 1;
    /*@ loop invariant 1 <= top <= value <= 256;
        loop assigns value, top, power, s[0 .. FINGERPRINT_TABLE - 1];
        loop variant 256 - value;
    */
    for (int64_t value = 1; value < 256; value++) {
      if (value == 2 * top) {
        top = value;
        power = multiply(power, r);
      }
      s[256 * byte + value] = reduce(s[256 * byte + value - top] + power);
    }
    power = multiply(power, r);
  }
  s[POWERS] = 1;
  /*@ loop invariant 1 <= k <= words;
      loop assigns k, s[0 .. FINGERPRINT_SIZE(words) - 1];
      loop variant words - k;
  */
  for (int64_t k = 1; k < words; k++) {
    if (budget_spent(budget, 8))
      return false;
    s[POWERS + k] = multiply(s[POWERS + k - 1], power);
  }
  return true;
}

void fingerprint_insert(uint64_t *s, int64_t words, int64_t k, uint64_t fresh)
{
  uint64_t print = of_word(s, words, k, fresh);
  s[BITS + k] |= fresh;
  /*@ loop invariant 0 < node;
      loop assigns node, s[0 .. FINGERPRINT_SIZE(words) - 1];
      loop variant words - node;
  */
  for (int64_t node = k + 1; node <= words; node += lowest_bit(node))
    s[TREE + node] = reduce(s[TREE + node] + print);
}

uint64_t fingerprint_before(const uint64_t *s, int64_t words, int64_t x)
{
  if (x <= 0)
    return 0;
  int64_t k = x / 64;
  int64_t part = x % 64;
  uint64_t sum = part > 0 ? of_word(s, words, k, s[BITS + k] & ~(UINT64_MAX << part)) : 0;
  /*@ loop invariant 0 <= node <= words;
      loop assigns node, sum;
      loop variant node;
  */
  for (int64_t node = k; node > 0; node -= lowest_bit(node))
    sum = reduce(sum + s[TREE + node]);
  return sum;
}

uint64_t fingerprint_shift(const uint64_t *s, int64_t words, int64_t x)
{
  return of_word(s, words, x / 64, UINT64_C(1) << x % 64);
}

uint64_t fingerprint_difference(uint64_t a, uint64_t b, uint64_t shift)
{
  return reduce(a + FINGERPRINT_PRIME - multiply(b, shift));
}
