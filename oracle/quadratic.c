/* Max-min skewed convolution straight from its definition, in O(na nb) time.

   Proved: unless it is stopped, c is the convolution that spec/convolution.h defines. */
#include "oracle/quadratic.h"

#if defined(__x86_64__) && defined(__linux__) && !defined(ONTIME_PORTABLE)
#define WIDEST __attribute__((target_clones("avx512f", "avx2", "default")))
#else
#define WIDEST
#endif

/*@ requires 1 <= na <= MAX_ENTRIES && 1 <= nb <= MAX_ENTRIES && 0 <= k <= na + nb - 2;
    requires vector(a, na) && vector(b, nb) && -MAX_VALUE <= skew <= MAX_VALUE;
    assigns \nothing;
    ensures is_entry(\result, a, na, b, nb, skew, k);
*/
WIDEST static int64_t quadratic_entry(const int64_t *a, int64_t na, const int64_t *b, int64_t nb,
                                      int64_t skew, int64_t k)
{
  int64_t first = k < nb ? 0 : k - nb + 1;
  int64_t last = k < na ? k : na - 1;
  int64_t best = INT64_MIN;
  /*@ loop invariant first <= i <= last + 1;
      loop invariant attained:
        i == first ? best == INT64_MIN : is_term(best, a, na, b, nb, skew, k);
      loop invariant above: \forall integer u; first <= u < i ==> best >= term(a, b, skew, k, u);
      loop assigns i, best;
      loop variant last - i;
  */
  for (int64_t i = first; i <= last; i++) {
    int64_t skewed = b[k - i] + skew;
    int64_t least = a[i] < skewed ? a[i] : skewed;
    /*@ assert pairs(na, nb, k, i) && least == term(a, b, skew, k, i); */
    best = least > best ? least : best;
  }
  return best;
}

bool quadratic_convolution(const int64_t *a, int64_t na, const int64_t *b, int64_t nb,
                           const int64_t *d, int64_t *c, struct budget *budget)
{
  /*@ loop invariant 0 <= k <= na + nb - 1;
      loop invariant unchanged{Pre, Here}(a, na) && unchanged{Pre, Here}(b, nb);
      loop invariant unchanged{Pre, Here}(d, na + nb - 1);
      loop invariant done: convolved{Pre, Here}(a, na, b, nb, d, c, k);
      loop assigns k, c[0 .. na + nb - 2];
      loop variant na + nb - k;
  */
  for (int64_t k = 0; k < na + nb - 1; k++) {
    if (budget_spent(budget, (na < nb ? na : nb) / 4))
      return false;
    int64_t entry = quadratic_entry(a, na, b, nb, d[k], k);
    /*@ assert is_entry{Pre}(entry, a, na, b, nb, d[k], k); */
    c[k] = entry;
  }
  return true;
}
