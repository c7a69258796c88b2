/* A search ends after a few slots, so its time does not depend on the hash function. A vector that
   it misses is listed twice, which costs a row and changes no answer.

   Proved: a row that is found has the same vector, and a search takes O(m) steps. */
#include "proved/machines/hash.h"

#include <stdbool.h>

/* The table is at most half full, and mostly far emptier, so few searches need more. */
enum { MOST_PROBES = 8 };

/*@ requires range: 0 <= m <= MAX_JOBS && \valid_read(a + (0 .. m)) && \valid_read(b + (0 .. m));
    terminates \true;
    assigns steps;
    ensures same: \result ==> same_vector(a, b, m);
    ensures time: SPENT <= m + 1;
*/
static inline bool same(const uint64_t *a, const uint64_t *b, int64_t m)
{
  /*@ loop invariant same: 0 <= r <= m + 1 && same_vector(a, b, r - 1);
      loop invariant time: SPENT <= r;
      loop assigns r, steps;
      loop variant m - r;
  */
  for (int64_t r = 0; r <= m; r++) {
    tick();
    if (a[r] != b[r])
      return false;
  }
  return true;
}

/* The factor is 2^64 over the golden ratio. Products alone would put the multiples of a Fibonacci
   number side by side, so the high half is folded into the low half between two of them. */
/*@ terminates \true;
    assigns \nothing;
*/
static inline uint64_t mix(uint64_t word)
{
  uint64_t spread = word * 0x9e3779b97f4a7c15;
  return (spread ^ (spread >> 32)) * 0x9e3779b97f4a7c15;
}

/* Where the search for a vector begins. */
/*@ requires range: 0 <= m && \valid_read(v + (0 .. m - 1)) && 0 < slots <= 2 * MACHINES_MAX_ROWS;
    terminates \true;
    assigns steps;
    ensures range: 0 <= \result < slots;
    ensures time: SPENT <= m;
*/
static inline int64_t first_slot(const uint64_t *v, int64_t m, int64_t slots)
{
  uint64_t hash = 0;
  /*@ loop invariant range: 0 <= r <= m;
      loop invariant time: SPENT <= r;
      loop assigns r, hash, steps;
      loop variant m - r;
  */
  for (int64_t r = 0; r < m; r++) {
    tick();
    hash = mix(hash + v[r]);
  }
  int64_t fraction = (int64_t)(hash / 0x100000000);
  //@ assert range: 0 <= fraction <= 0xffffffff;
  //@ assert product: 0 <= fraction * slots <= 0xffffffff * slots;
  return fraction * slots / 0x100000000;
}

int64_t find_or_enter_row(uint64_t *vectors, int64_t m, int64_t count, int32_t *slot, int64_t slots)
/*@ ghost (int64_t rows) */
{
  const uint64_t *v = row(vectors, m, count) /*@ ghost (rows) */;
  int64_t h = first_slot(v, m, slots);
  /*@ loop invariant range: 0 <= h < slots && 0 <= probes <= MOST_PROBES;
      loop invariant time: SPENT <= m + probes * (m + 2);
      loop assigns h, probes, steps;
      loop variant MOST_PROBES - probes;
  */
  for (int64_t probes = 0; probes < MOST_PROBES; probes++) {
    tick();
    //@ assert time: probes * (m + 2) <= (MOST_PROBES - 1) * (m + 2);
    int64_t s = (int64_t)slot[h] - 1;
    if (s < 0 || s >= count)
      break;
    const uint64_t *other = row(vectors, m, s) /*@ ghost (rows) */;
    if (same(other, v, m))
      return s;
    if (probes + 1 < MOST_PROBES)
      h = h + 1 < slots ? h + 1 : 0;
  }
  slot[h] = (int32_t)(count + 1);
  return -1;
}
