/* Searches among the terms min(a[i], b[k - i] + skew) of entry k, by rank or by index. */
#ifndef PROVED_CONV_TERMS_H
#define PROVED_CONV_TERMS_H
#include "proved/conv/ranking.h"

/* Entry k of the convolution of a and b, whose skew is d[k]. */
struct query {
  struct ranking a, b;
  int64_t skew, k;
};

/*@ predicate valid_query(struct query q) =
      ranked(q.a) && ranked(q.b) && -MAX_VALUE <= q.skew <= MAX_VALUE &&
      0 <= q.k <= q.a.count + q.b.count - 2;

    predicate has_term(struct query q, integer i) = pairs(q.a.count, q.b.count, q.k, i);

    logic integer term_of(struct query q, integer i) = term(q.a.value, q.b.value, q.skew, q.k, i);

    predicate found(integer v, struct query q) =
      is_term(v, q.a.value, q.a.count, q.b.value, q.b.count, q.skew, q.k);

    predicate settled(integer v, struct query q) =
      is_entry(v, q.a.value, q.a.count, q.b.value, q.b.count, q.skew, q.k);

    // The entry of rank x plus the skew, or INT64_MIN if there is none.
    logic integer at_rank(struct ranking r, integer x, integer skew) = x < r.count ? r.value[r.order[x]] + skew : INT64_MIN;

    predicate above_run(integer v, struct query q, integer from, integer to) =
      \forall integer i; has_term(q, i) && from <= i < to ==> v >= term_of(q, i);
*/

/*@ requires ranked(r) && 0 <= x && -MAX_VALUE <= skew <= MAX_VALUE;
    terminates \true;
    assigns \nothing;
    ensures value: \result == at_rank(r, x, skew);
    ensures past: x >= r.count ==> \result == INT64_MIN;
    ensures bound: \forall integer i; 0 <= i < r.count && r.rank[i] >= x ==>
      r.value[i] + skew <= \result;
*/
int64_t value_at_rank(struct ranking r, int64_t x, int64_t skew);

/* Where in `own` one of its x largest entries can meet one of the y largest of `other`, at a sum of
   indices in `sums`. The span may be empty. */
/*@ requires ranked(own) && ranked(other) && 0 <= sums.from <= sums.to <= 2 * MAX_ENTRIES;
    terminates \true;
    assigns \nothing;
    ensures range: 0 <= \result.from <= \result.to <= own.count;
    ensures encloses: \forall integer i, j; 0 <= i < own.count && 0 <= j < other.count &&
      own.rank[i] < x && other.rank[j] < y && sums.from <= i + j < sums.to ==>
      \result.from <= i < \result.to;
*/
struct span witness_span(struct ranking own, int64_t x, struct ranking other, int64_t y,
                         struct span sums);

/*@ requires valid_query(q);
    terminates \true;
    assigns \nothing;
    ensures attained: found(\result, q);
*/
int64_t first_term(struct query q);

/* The largest of `best` and the terms with from <= i < to. */
/*@ requires valid_query(q) && found(best, q);
    terminates \true;
    assigns steps;
    ensures attained: \result >= best && found(\result, q);
    ensures above: above_run(\result, q, from, to);
    ensures time: SPENT <= \max(0, to - from);
*/
int64_t best_in_run(struct query q, int64_t from, int64_t to, int64_t best);

/* The largest of `best` and the terms in which a has a rank in [from, to). */
/*@ requires valid_query(q) && 0 <= from <= to && found(best, q);
    terminates \true;
    assigns steps;
    ensures attained: \result >= best && found(\result, q);
    ensures above: \forall integer i;
      has_term(q, i) && from <= q.a.rank[i] < to ==> \result >= term_of(q, i);
    ensures time: SPENT <= 2 * (to - from);
*/
int64_t best_in_rows(struct query q, int64_t from, int64_t to, int64_t best);

/* Like best_in_rows, for the terms whose rank in b is in the range. */
/*@ requires valid_query(q) && 0 <= from <= to && found(best, q);
    terminates \true;
    assigns steps;
    ensures attained: \result >= best && found(\result, q);
    ensures above: \forall integer i;
      has_term(q, i) && from <= q.b.rank[q.k - i] < to ==> \result >= term_of(q, i);
    ensures time: SPENT <= 2 * (to - from);
*/
int64_t best_in_columns(struct query q, int64_t from, int64_t to, int64_t best);

#endif
