/* Fingerprints of the prefixes of a bit string that changes. That of the bits before x is the sum of
   r^t over the bits t < x that are set, modulo the prime 2^61 - 1. */
#ifndef PROVED_NEAR_LINEAR_FINGERPRINT_H
#define PROVED_NEAR_LINEAR_FINGERPRINT_H
#include "spec/poll.h"

#define FINGERPRINT_PRIME 0x1fffffffffffffff
#define FINGERPRINT_MAX_WORDS 0x100000000000
#define FINGERPRINT_TABLE 2048

/* Four arrays in one, each but the first of `words` words: the fingerprint of each value of each
   byte of a word, the bits, r^(64 k) for each word k, and a Fenwick tree of the words'
   fingerprints. */
#define FINGERPRINT_SIZE(words) (FINGERPRINT_TABLE + 3 * (words))

/*@ predicate string(uint64_t *s, integer words) =
      0 < words <= FINGERPRINT_MAX_WORDS && \valid(s + (0 .. FINGERPRINT_SIZE(words) - 1));
*/

/* Prepares an array of zeros. False if the budget ran out. */
/*@ requires string(s, words);
    terminates \true;
    assigns s[0 .. FINGERPRINT_SIZE(words) - 1];
*/
bool fingerprint_start(uint64_t *s, int64_t words, uint64_t r, struct budget *budget);

/* Sets bits of word k that were clear. */
/*@ requires string(s, words) && 0 <= k < words;
    terminates \true;
    assigns s[0 .. FINGERPRINT_SIZE(words) - 1];
*/
void fingerprint_insert(uint64_t *s, int64_t words, int64_t k, uint64_t fresh);

/* Of the bits before x, which may be negative. */
/*@ requires string(s, words) && x <= 64 * words;
    terminates \true;
    assigns \nothing;
*/
uint64_t fingerprint_before(const uint64_t *s, int64_t words, int64_t x);

/* r^x: what a shift by x multiplies a fingerprint by. */
/*@ requires string(s, words) && 0 <= x < 64 * words;
    terminates \true;
    assigns \nothing;
*/
uint64_t fingerprint_shift(const uint64_t *s, int64_t words, int64_t x);

/* a - b times `shift`. */
/*@ terminates \true;
    assigns \nothing;
*/
uint64_t fingerprint_difference(uint64_t a, uint64_t b, uint64_t shift);

#endif
