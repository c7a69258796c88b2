/* A vector together with the order of its entries, from the largest down. Ties get distinct ranks,
   which does what the paper's scaling by 4n does, without overflow. */
#ifndef CONV_RANKING_H
#define CONV_RANKING_H
#include "spec/convolution.h"
#include "spec/poll.h"

struct ranking {
  const int64_t *value;
  int64_t count;
  uint32_t *order; /* the index of each rank */
  uint32_t *rank;  /* the rank of each index */
};

/*@ predicate rankable(struct ranking r) =
      1 <= r.count <= MAX_ENTRIES && vector(r.value, r.count) &&
      \valid(r.order + (0 .. r.count - 1)) && \valid(r.rank + (0 .. r.count - 1));

    predicate indices(uint32_t *v, integer n) = \forall integer x; 0 <= x < n ==> 0 <= v[x] < n;

    predicate inverse(uint32_t *order, uint32_t *rank, integer n) =
      \forall integer i; 0 <= i < n ==> order[rank[i]] == i;

    predicate descending(int64_t *value, uint32_t *order, integer n) =
      \forall integer x, y; 0 <= x <= y < n ==> value[order[x]] >= value[order[y]];

    predicate ranked(struct ranking r) =
      rankable(r) && indices(r.order, r.count) && indices(r.rank, r.count) &&
      inverse(r.order, r.rank, r.count) && descending(r.value, r.order, r.count);

    lemma ranked_frame{In, Out}: \forall int64_t *value, uint32_t *order, integer n;
      unchanged{In, Out}(value, n) && indices{In}(order, n) &&
      (\forall integer x; 0 <= x < n ==> \at(order[x], Out) == \at(order[x], In)) &&
      descending{In}(value, order, n) ==> descending{Out}(value, order, n);
*/

/* Sorts, and checks the outcome. False if the budget ran out, or the check failed. */
/*@ requires rankable(a) && rankable(b);
    requires \separated(a.order + (0 .. a.count - 1), a.rank + (0 .. a.count - 1),
                        b.order + (0 .. b.count - 1), b.rank + (0 .. b.count - 1));
    terminates \true;
    assigns a.order[0 .. a.count - 1], a.rank[0 .. a.count - 1];
    assigns b.order[0 .. b.count - 1], b.rank[0 .. b.count - 1];
    ensures \result ==> ranked(a) && ranked(b);
*/
bool rank_both(struct ranking a, struct ranking b, struct budget *budget);

/* The entry of rank x plus the skew, or INT64_MIN if there is none. */
/*@ requires ranked(r) && 0 <= x && -MAX_VALUE <= skew <= MAX_VALUE;
    terminates \true;
    assigns \nothing;
    ensures past: x >= r.count ==> \result == INT64_MIN;
    ensures bound: \forall integer i; 0 <= i < r.count && r.rank[i] >= x ==>
      r.value[i] + skew <= \result;
*/
int64_t value_at_rank(struct ranking r, int64_t x, int64_t skew);

/*@ predicate entry_query(struct ranking a, struct ranking b, integer skew, integer k) =
      ranked(a) && ranked(b) && -MAX_VALUE <= skew <= MAX_VALUE && 0 <= k <= a.count + b.count - 2;

    predicate found(integer v, struct ranking a, struct ranking b, integer skew, integer k) =
      is_term(v, a.value, a.count, b.value, b.count, skew, k);
*/

/*@ requires entry_query(a, b, skew, k);
    terminates \true;
    assigns \nothing;
    ensures found(\result, a, b, skew, k);
*/
int64_t first_term(struct ranking a, struct ranking b, int64_t skew, int64_t k);

/* The largest of `best` and those terms of entry k in which a has a rank in [from, to). */
/*@ requires entry_query(a, b, skew, k) && 0 <= from <= to && found(best, a, b, skew, k);
    terminates \true;
    assigns \nothing;
    ensures attained: \result >= best && found(\result, a, b, skew, k);
    ensures above: \forall integer i; pairs(a.count, b.count, k, i) && from <= a.rank[i] < to ==>
      \result >= term(a.value, b.value, skew, k, i);
*/
int64_t best_in_rows(struct ranking a, struct ranking b, int64_t skew, int64_t k, int64_t from,
                     int64_t to, int64_t best);

/* The same for ranks in b. */
/*@ requires entry_query(a, b, skew, k) && 0 <= from <= to && found(best, a, b, skew, k);
    terminates \true;
    assigns \nothing;
    ensures attained: \result >= best && found(\result, a, b, skew, k);
    ensures above: \forall integer i;
      pairs(a.count, b.count, k, i) && from <= b.rank[k - i] < to ==>
      \result >= term(a.value, b.value, skew, k, i);
*/
int64_t best_in_columns(struct ranking a, struct ranking b, int64_t skew, int64_t k, int64_t from,
                        int64_t to, int64_t best);

#endif
