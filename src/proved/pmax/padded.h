/* The jobs with dummy jobs added. The horizon is the last due date, and the dummies are due then.
   A volume (a total length) of at least v can be on time exactly if, with dummies of volume
   horizon - v, some jobs can fill all of [0, horizon]. */
#ifndef PROVED_PMAX_PADDED_H
#define PROVED_PMAX_PADDED_H
#include "proved/pmax/pmax.h"

/* The real jobs come first. The dummies need no memory: those before `first_unit` have length
   pmax, and the others have length 1. */
struct padded {
  const int64_t *p, *d;
  int64_t count, pmax; /* of the real jobs */
  int64_t first_unit, n;
};

#define DUMMY_LENGTH(s, j) ((j) < (s).first_unit ? (s).pmax : 1)
#define PADDED_LENGTH(s, j) ((j) < (s).count ? (s).p[j] : DUMMY_LENGTH(s, j))
#define PADDED_DUE(s, j) ((j) < (s).count ? (s).d[j] : (s).d[(s).count - 1])

/*@ logic integer job_length(struct padded s, integer j) = PADDED_LENGTH(s, j);
    logic integer job_due(struct padded s, integer j) = PADDED_DUE(s, j);
    logic integer horizon(struct padded s) = s.d[s.count - 1];

    predicate short_jobs(int64_t *p, int64_t *d, integer n, integer pmax) =
      1 <= n && readable(p, d, n) && ordered(p, d, n) && 1 <= pmax <= MAX_PMAX &&
      \forall integer j; 0 <= j < n ==> p[j] <= pmax;

    predicate is_padded(struct padded s) =
      short_jobs(s.p, s.d, s.count, s.pmax) && s.count <= s.first_unit <= s.n <= MAX_PADDED;

    // When the last r jobs start, if they run without a gap up to the horizon.
    logic integer start_of_last(struct padded s, integer r) =
      r <= 0 ? horizon(s) : start_of_last(s, r - 1) - job_length(s, s.n - r);

    // The dummies fill [volume, horizon], and pmax of them, or else all, have length 1.
    predicate pads(struct padded s, integer volume) =
      start_of_last(s, s.n - s.count) == volume &&
      \min(s.pmax, horizon(s) - volume) <= s.n - s.first_unit;
*/

/* The real jobs of `s`, with the dummies for this volume. */
/*@ requires jobs: is_padded(s) && 0 <= volume <= horizon(s);
    requires room: most_padded(s.count, s.pmax, horizon(s)) <= MAX_PADDED;
    terminates \true;
    assigns \nothing;
    ensures same: \result.p == s.p && \result.d == s.d && \result.count == s.count &&
      \result.pmax == s.pmax;
    ensures few: is_padded(\result) && \result.n <= most_padded(s.count, s.pmax, horizon(s));
    ensures dummies: pads(\result, volume);
*/
struct padded pmax_pad(struct padded s, int64_t volume);

#endif
