/* The split index of the paper's Lemma 8: some optimum takes O(pmax^2) volume of the jobs before
   it, and drops O(pmax^2) of the others. spec/window/window.h defines the break job and offsets. */
#ifndef PROVED_PMAX_SPLIT_H
#define PROVED_PMAX_SPLIT_H
#include "proved/pmax/padded.h"
#include "spec/window/window.h"

struct split {
  int64_t prefix; /* how many jobs come up to the break job, with it */
  int64_t base;   /* the length of the others, which fit together */
  int64_t index;  /* how many jobs come before the split */
  int64_t middle; /* the length of the jobs between the break job and the split */
  int64_t width;  /* pmax^2 */
};

/*@ predicate split_in_range(int64_t *p, int64_t *d, integer n, struct split at) =
      0 <= at.prefix <= at.index <= n && 1 <= at.index && 1 <= at.width <= MAX_PMAX * MAX_PMAX &&
      at.base == suffix_length(p, at.prefix, n) && 0 <= at.base <= d[n - 1] &&
      at.middle == suffix_length(p, at.prefix, at.index) && 0 <= at.middle <= 5 * at.width;

    // The optimum is at least the base, and less than pmax above it.
    predicate estimates(int64_t *p, int64_t *d, integer n, integer pmax, struct split at) =
      reachable(p, d, n, at.base) &&
      \forall integer v; reachable(p, d, n, v) ==> v < at.base + pmax && v <= d[n - 1];

    // Each volume from the base up is that of a selection whose offset stays within the width.
    predicate narrow(int64_t *p, int64_t *d, integer n, struct split at) =
      \forall integer v; reachable(p, d, n, v) ==> at.base <= v ==>
        offset(p, d, at.prefix, at.width, n, v - at.base);

    // What such a selection takes before the split is a volume that the first table lists.
    predicate offsets_fit(int64_t *p, int64_t *d, struct split at) =
      \forall integer t; offset(p, d, at.prefix, at.width, at.index, t) ==>
        t <= at.width && t + at.middle <= d[at.index - 1] &&
        reachable(p, d, at.index, t + at.middle);

    predicate is_split(int64_t *p, int64_t *d, integer n, integer pmax, struct split at) =
      split_in_range(p, d, n, at) && estimates(p, d, n, pmax, at) && narrow(p, d, n, at) &&
      offsets_fit(p, d, at);
*/

/*@ requires jobs: short_jobs(p, d, n, pmax);
    terminates \true;
    assigns steps;
    ensures split: is_split(p, d, n, pmax, \result);
    ensures width: \result.width == pmax * pmax;
    ensures time: SPENT <= 2 * n;
*/
struct split pmax_split(const int64_t *p, const int64_t *d, int64_t n, int64_t pmax);

#endif
