/* A vector together with the order of its entries, from the largest down. An entry's rank is its
   place in that order. Ties get distinct ranks, which does what the paper's scaling by 4n does,
   without overflow. */
#ifndef PROVED_CONV_RANKING_H
#define PROVED_CONV_RANKING_H
#include "spec/convolution.h"
#include "spec/lemmas/halving.h"
#include "spec/poll.h"
#include "spec/steps.h"

struct ranking {
  const int64_t *value;
  int64_t count;
  uint32_t *order;        /* the index of each rank */
  uint32_t *rank;         /* the rank of each index; and `count` at the index `count` */
  uint32_t *first, *last; /* for each rank, the least and the greatest index of those up to it */
};

/* The entries that the four arrays take together. */
#define RANKING_SIZE(count) (4 * (count) + 1)

/* The indices from .. to - 1. */
struct span {
  int64_t from, to;
};

/*@ predicate rankable(struct ranking r) =
      1 <= r.count <= MAX_ENTRIES && vector(r.value, r.count) &&
      \valid(r.order + (0 .. r.count - 1)) && \valid(r.rank + (0 .. r.count)) &&
      \valid(r.first + (0 .. r.count - 1)) && \valid(r.last + (0 .. r.count - 1));

    predicate indices(uint32_t *v, integer lo, integer hi) =
      \forall integer x; lo <= x < hi ==> lo <= v[x] < hi;

    predicate inverse(uint32_t *order, uint32_t *rank, integer lo, integer hi) =
      \forall integer i; lo <= i < hi ==> order[rank[i]] == i;

    predicate descending(int64_t *value, uint32_t *order, integer lo, integer hi) =
      \forall integer x, y; lo <= x <= y < hi ==> value[order[x]] >= value[order[y]];

    // The entries lo .. hi - 1 have the ranks lo .. hi - 1, in the order of their values.
    predicate ranked_between(struct ranking r, integer lo, integer hi) =
      indices(r.order, lo, hi) && indices(r.rank, lo, hi) && inverse(r.order, r.rank, lo, hi) &&
      descending(r.value, r.order, lo, hi);

    predicate enclosed(uint32_t *order, uint32_t *first, uint32_t *last, integer n) =
      \forall integer u, x; 0 <= u <= x < n ==> first[x] <= order[u] <= last[x];

    predicate ranked(struct ranking r) =
      rankable(r) && ranked_between(r, 0, r.count) && enclosed(r.order, r.first, r.last, r.count);

    predicate same_indices{In, Out}(uint32_t *v, integer lo, integer hi) =
      \forall integer x; lo <= x < hi ==> \at(v[x], Out) == \at(v[x], In);

    logic integer ranking_steps(integer count) = 2 * all_levels(count, count) + 4 * count;

    lemma descending_frame{In, Out}: \forall int64_t *value, uint32_t *order, integer n;
      unchanged{In, Out}(value, n) && indices{In}(order, 0, n) &&
      same_indices{In, Out}(order, 0, n) &&
      descending{In}(value, order, 0, n) ==> descending{Out}(value, order, 0, n);
*/

struct rankings {
  struct ranking a, b;
  bool complete; /* false if the budget ran out */
};

/* Ranks two vectors in `block`. `spare` is overwritten. */
/*@ requires vectors: 1 <= na <= MAX_ENTRIES && 1 <= nb <= MAX_ENTRIES &&
      vector(a, na) && vector(b, nb);
    requires room: \valid(block + (0 .. RANKING_SIZE(na) + RANKING_SIZE(nb) - 1)) &&
      \valid(spare + (0 .. na + nb - 1));
    requires apart: \let size = RANKING_SIZE(na) + RANKING_SIZE(nb);
      \separated(block + (0 .. size - 1), spare + (0 .. na + nb - 1), a + (0 .. na - 1)) &&
      \separated(block + (0 .. size - 1), spare + (0 .. na + nb - 1), b + (0 .. nb - 1));
    terminates \true;
    assigns block[0 .. RANKING_SIZE(na) + RANKING_SIZE(nb) - 1], spare[0 .. na + nb - 1], steps;
    ensures of_a: \result.a.value == a && \result.a.count == na;
    ensures of_b: \result.b.value == b && \result.b.count == nb;
    ensures sorted: \result.complete ==> ranked(\result.a) && ranked(\result.b);
    ensures answers: !\result.complete ==> budget_runs_out;
    ensures time: SPENT <= ranking_steps(na + nb);
*/
struct rankings rank_both(const int64_t *a, int64_t na, const int64_t *b, int64_t nb,
                          uint32_t *block, int32_t *spare, struct budget *budget);

#endif
