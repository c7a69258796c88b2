/* The inner loops of `grid` and `auto`.

   Proved: a search returns a term of entry k that is at least all the terms in a strip of ranks or
   a run of indices, in time proportional to that range. The other functions bound the entries from a rank on, and give a span of
   indices that holds every witness in a corner. */
#include "proved/conv/terms.h"

#include "proved/base/kernel.h"

int64_t value_at_rank(struct ranking r, int64_t x, int64_t skew)
{
  return x < r.count ? r.value[r.order[x]] + skew : INT64_MIN;
}

/* The indices of the x largest entries lie in this span. */
/*@ requires ranked(r);
    assigns \nothing;
    ensures 0 <= \result.from <= UINT32_MAX && 0 <= \result.to <= r.count;
    ensures \forall integer i; 0 <= i < r.count && r.rank[i] < x ==> \result.from <= i < \result.to;
*/
static inline struct span span_of_largest(struct ranking r, int64_t x)
{
  struct span span = {0, 0};
  if (x > 0) {
    int64_t lowest = (x < r.count ? x : r.count) - 1;
    int64_t last = r.last[lowest];
    span.from = r.first[lowest];
    span.to = last < r.count ? last + 1 : r.count;
    /*@ assert \forall integer u; 0 <= u <= lowest ==> span.from <= r.order[u] <= last; */
  }
  return span;
}

struct span witness_span(struct ranking own, int64_t x, struct ranking other, int64_t y,
                         struct span sums)
{
  struct span span = span_of_largest(own, x);
  struct span partners = span_of_largest(other, y);
  int64_t from = sums.from - partners.to + 1;
  int64_t to = sums.to - partners.from;
  from = from > span.from ? from : span.from;
  to = to < span.to ? to : span.to;
  struct span both = {from < to ? from : 0, from < to ? to : 0};
  return both;
}

int64_t first_term(struct query q)
{
  int64_t i = q.k < q.a.count ? q.k : q.a.count - 1;
  int64_t own = q.a.value[i];
  int64_t partner = q.b.value[q.k - i] + q.skew;
  int64_t least = own < partner ? own : partner;
  /*@ assert has_term(q, i) && least == term_of(q, i); */
  return least;
}

/*@ requires 1 <= na <= MAX_ENTRIES && 1 <= nb <= MAX_ENTRIES && vector(a, na) && vector(b, nb);
    requires -MAX_VALUE <= skew <= MAX_VALUE && is_term(best, a, na, b, nb, skew, k);
    requires 0 <= run.from < run.to <= na && k - nb < run.from && run.to <= k + 1;
    assigns steps;
    ensures \result >= best && is_term(\result, a, na, b, nb, skew, k);
    ensures \forall integer i; run.from <= i < run.to ==> \result >= term(a, b, skew, k, i);
    ensures time: SPENT <= run.to - run.from;
*/
VECTORISED static int64_t scan_run(const int64_t *a, const int64_t *b, int64_t skew, int64_t k,
                                   struct span run, int64_t best)
/*@ ghost (int64_t na, int64_t nb) */
{
  /*@ loop invariant run.from <= i <= run.to && best >= \at(best, Pre);
      loop invariant attained: is_term(best, a, na, b, nb, skew, k);
      loop invariant above: \forall integer u; run.from <= u < i ==> best >= term(a, b, skew, k, u);
      loop invariant time: SPENT <= i - run.from;
      loop assigns i, best, steps;
      loop variant run.to - i;
  */
  for (int64_t i = run.from; i < run.to; i++) {
    tick();
    int64_t value = b[k - i] + skew;
    value = a[i] < value ? a[i] : value;
    /*@ assert pairs(na, nb, k, i) && value == term(a, b, skew, k, i); */
    best = value > best ? value : best;
  }
  return best;
}

int64_t best_in_run(struct query q, int64_t from, int64_t to, int64_t best)
{
  int64_t first = q.k < q.b.count ? 0 : q.k - q.b.count + 1;
  int64_t end = q.k < q.a.count ? q.k + 1 : q.a.count;
  struct span run = {from > first ? from : first, to < end ? to : end};
  if (run.from >= run.to)
    return best;
  return scan_run(q.a.value, q.b.value, q.skew, q.k, run, best) /*@ ghost (q.a.count, q.b.count) */;
}

/* The least rank[k - order[x]] with x in the strip. An index outside the vector is turned into
   `count`, so that the loop has no branch, and reads only ranks, half the size of values. */
/*@ requires 0 <= strip.from && count <= MAX_ENTRIES && \valid_read(rank + (0 .. count));
    requires \valid_read(order + (0 .. strip.to - 1));
    assigns steps;
    ensures \forall integer x;
      strip.from <= x < strip.to && 0 <= k - order[x] < count ==> \result <= rank[k - order[x]];
    ensures time: SPENT <= \max(0, strip.to - strip.from);
*/
VECTORISED static uint32_t least_partner(const uint32_t *order, struct span strip, uint32_t k,
                                         const uint32_t *rank, uint32_t count)
{
  uint32_t least = count;
  /*@ loop invariant strip.from <= x;
      loop invariant \forall integer u;
        strip.from <= u < x && 0 <= k - order[u] < count ==> least <= rank[k - order[u]];
      loop invariant time: SPENT <= x - strip.from <= \max(0, strip.to - strip.from);
      loop assigns x, least, steps;
      loop variant strip.to - x;
  */
  for (int64_t x = strip.from; x < strip.to; x++) {
    tick();
    uint32_t j = k - order[x];
    uint32_t partner = rank[(int32_t)(j < count ? j : count)];
    least = partner < least ? partner : least;
  }
  return least;
}

/* One side of a term: a vector and what is added to its entries. */
struct side {
  struct ranking r;
  int64_t skew;
};

/*@ predicate sides(struct side own, struct side other, integer k) =
      ranked(own.r) && ranked(other.r) && 0 <= k <= 2 * MAX_ENTRIES &&
      -MAX_VALUE <= own.skew <= MAX_VALUE && -MAX_VALUE <= other.skew <= MAX_VALUE;

    logic integer side_term(struct side own, struct side other, integer k, integer i) =
      \min(own.r.value[i] + own.skew, other.r.value[k - i] + other.skew);

    predicate improves(integer v, integer best, struct side own, struct side other, integer k) =
      v == best || (v > best && \exists integer i;
        pairs(own.r.count, other.r.count, k, i) && v == side_term(own, other, k, i));
*/

/* The larger of `best` and the term in which `own` has the index i, if there is one. */
/*@ requires sides(own, other, k) && -UINT32_MAX <= i <= UINT32_MAX;
    assigns \nothing;
    ensures improves(\result, best, own, other, k);
    ensures pairs(own.r.count, other.r.count, k, i) ==> \result >= side_term(own, other, k, i);
*/
static inline int64_t offer_term(struct side own, struct side other, int64_t k, int64_t i,
                                 int64_t best)
{
  if (i < 0 || i >= own.r.count || i > k || k - i >= other.r.count)
    return best;
  int64_t value = own.r.value[i] + own.skew;
  int64_t partner = other.r.value[k - i] + other.skew;
  value = value < partner ? value : partner;
  /*@ assert pairs(own.r.count, other.r.count, k, i) && value == side_term(own, other, k, i); */
  return value > best ? value : best;
}

/* The largest of `best` and the terms in which `own` has a rank in [from, to). That is the term
   with the largest partner, unless its own side is the smaller; then the later ranks cannot win. */
/*@ requires sides(own, other, k) && 0 <= from <= to;
    assigns steps;
    ensures attained: improves(\result, best, own, other, k);
    ensures above: \forall integer i;
      pairs(own.r.count, other.r.count, k, i) && from <= own.r.rank[i] < to ==>
      \result >= side_term(own, other, k, i);
    ensures time: SPENT <= 2 * (to - from);
*/
static inline int64_t best_in_strip(struct side own, struct side other, int64_t k, int64_t from,
                                    int64_t to, int64_t best)
{
  struct span strip = {from, to < own.r.count ? to : own.r.count};
  int64_t y = least_partner(own.r.order, strip, (uint32_t)k, other.r.rank, (uint32_t)other.r.count);
  /*@ assert \forall integer i; 0 <= i < own.r.count && from <= own.r.rank[i] < to ==>
        strip.from <= own.r.rank[i] < strip.to && own.r.order[own.r.rank[i]] == i; */
  /*@ assert \forall integer i;
        pairs(own.r.count, other.r.count, k, i) && from <= own.r.rank[i] < to ==>
        y <= other.r.rank[k - i]; */
  int64_t bound = value_at_rank(other.r, y, other.skew);
  /*@ assert \forall integer i;
        pairs(own.r.count, other.r.count, k, i) && from <= own.r.rank[i] < to ==>
        bound >= side_term(own, other, k, i); */
  if (bound <= best)
    return best;
  best = offer_term(own, other, k, k - other.r.order[y], best);
  /*@ loop invariant from <= x;
      loop invariant attained: improves(best, \at(best, Pre), own, other, k);
      loop invariant above: \forall integer i;
        pairs(own.r.count, other.r.count, k, i) && from <= own.r.rank[i] < x ==>
        best >= side_term(own, other, k, i);
      loop invariant time: SPENT <= to - from + x - from && x <= to;
      loop assigns x, best, steps;
      loop variant strip.to - x;
  */
  for (int64_t x = from; x < strip.to && bound > best; x++) {
    tick();
    if (value_at_rank(own.r, x, own.skew) <= best)
      break;
    best = offer_term(own, other, k, own.r.order[x], best);
  }
  return best;
}

int64_t best_in_rows(struct query q, int64_t from, int64_t to, int64_t best)
{
  struct side a = {q.a, 0};
  struct side b = {q.b, q.skew};
  /*@ assert \forall integer i; term_of(q, i) == side_term(a, b, q.k, i); */
  return best_in_strip(a, b, q.k, from, to, best);
}

int64_t best_in_columns(struct query q, int64_t from, int64_t to, int64_t best)
{
  struct side a = {q.a, 0};
  struct side b = {q.b, q.skew};
  /*@ assert \forall integer i; term_of(q, i) == side_term(b, a, q.k, q.k - i); */
  /*@ assert \forall integer j; term_of(q, q.k - j) == side_term(b, a, q.k, j); */
  return best_in_strip(b, a, q.k, from, to, best);
}
