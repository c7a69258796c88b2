#include "model/reduce.h"

#include "model/scan.h"

#define POLL_EVERY 65536

/* Copies the listed entries. These reads miss the cache, and a loop this short overlaps many. */
/*@ requires 0 <= n && \valid_read(job + (0 .. n - 1)) && \forall integer k; 0 <= k < n ==> 0 <= job[k] < N;
    requires \valid_read(from + (0 .. N - 1)) && \valid(to + (0 .. n - 1));
    requires \separated(to + (0 .. n - 1), from + (0 .. N - 1));
    assigns to[0 .. n - 1];
    ensures \result ==> \forall integer k; 0 <= k < n ==> to[k] == \old(from[job[k]]);
*/
static bool gather(const int64_t *from, const int32_t *job, int64_t n, int64_t *to,
                   struct budget *budget) /*@ ghost (int64_t N) */
{
  /*@ loop invariant 0 <= k <= n;
      loop invariant copied: \forall integer l; 0 <= l < k ==> to[l] == \at(from[job[l]], Pre);
      loop assigns k, to[0 .. n - 1];
      loop variant n - k;
  */
  for (int64_t k = 0; k < n; k++) {
    if (k % POLL_EVERY == POLL_EVERY - 1 && budget_spent(budget, POLL_EVERY * 4))
      return false;
    to[k] = from[job[k]];
  }
  return true;
}

/*@ predicate in_order(int64_t *p, int64_t *d, integer n) =
      (\forall integer k; 0 <= k < n ==> 1 <= p[k] <= d[k]) &&
      (\forall integer k, l; 0 <= k <= l < n ==> d[k] <= d[l]);
*/

/*@ requires 0 <= n && readable(p, d, n);
    assigns \nothing;
    ensures \result ==> in_order(p, d, n);
*/
static bool is_ordered(const int64_t *p, const int64_t *d, int64_t n)
{
  /*@ loop invariant 0 <= k <= n && in_order(p, d, k);
      loop assigns k;
      loop variant n - k;
  */
  for (int64_t k = 0; k < n; k++)
    if (p[k] < 1 || p[k] > d[k] || (k > 0 && d[k - 1] > d[k]))
      return false;
  return true;
}

/*@ requires 0 <= v && 1 <= g;
    assigns \nothing;
    ensures \result == v / g && 0 <= \result <= v && (v % g == 0 ==> multiple(v, g, \result));
*/
static int64_t quotient(int64_t v, int64_t g)
{
  return g == 1 ? v : v / g;
}

/*@ requires 0 <= n && 1 <= g && \valid(p + (0 .. n - 1)) && nonnegative(p, n);
    assigns p[0 .. n - 1];
    ensures \result ==> \forall integer k; 0 <= k < n ==> multiple(\old(p[k]), g, p[k]);
*/
static bool divide_lengths(int64_t *p, int64_t n, int64_t g)
{
  if (g == 1)
    return true;
  /*@ loop invariant 0 <= k <= n;
      loop invariant done: \forall integer l; 0 <= l < k ==> multiple(\at(p[l], Pre), g, p[l]);
      loop invariant todo: \forall integer l; k <= l < n ==> \at(p[l], Pre) == p[l];
      loop assigns k, p[0 .. n - 1];
      loop variant n - k;
  */
  for (int64_t k = 0; k < n; k++) {
    if (p[k] % g != 0)
      return false;
    p[k] = quotient(p[k], g);
  }
  return true;
}

/*@ requires 0 <= n && 1 <= g && \valid(d + (0 .. n - 1)) && nonnegative(d, n);
    assigns d[0 .. n - 1];
    ensures \forall integer k; 0 <= k < n ==> d[k] == \min(\old(d[k]) / g, cap);
*/
static void cap_due_dates(int64_t *d, int64_t n, int64_t g, int64_t cap)
{
  /*@ loop invariant 0 <= k <= n;
      loop invariant done: \forall integer l; 0 <= l < k ==> d[l] == \min(\at(d[l], Pre) / g, cap);
      loop invariant todo: \forall integer l; k <= l < n ==> \at(d[l], Pre) == d[l];
      loop assigns k, d[0 .. n - 1];
      loop variant n - k;
  */
  for (int64_t k = 0; k < n; k++) {
    int64_t due = quotient(d[k], g);
    d[k] = due < cap ? due : cap;
  }
}

/*@ requires 0 <= n && 1 <= g && distinct(job, n, N) && \valid_read(job + (0 .. n - 1));
    requires readable(P, D, N) && apart(p, n, P, D, P, N) && apart(d, n, P, D, P, N);
    requires \separated(p + (0 .. n - 1), d + (0 .. n - 1));
    assigns p[0 .. n - 1], d[0 .. n - 1];
    ensures order: \result ==> by_due_date(P, D, job, n);
    ensures lengths: \result ==> divided(P, job, p, n, g);
    ensures dates: \result ==> capped(D, job, d, n, g, cap);
*/
static bool arrange(const int64_t *P, const int64_t *D, const int32_t *job, int64_t n, int64_t g,
                    int64_t cap, int64_t *p, int64_t *d, struct budget *budget)
/*@ ghost (int64_t N) */
{
  if (!gather(P, job, n, p, budget) /*@ ghost (N) */ ||
      !gather(D, job, n, d, budget) /*@ ghost (N) */ || !is_ordered(p, d, n))
    return false;
  //@ assert lengths: \forall integer k; 0 <= k < n ==> p[k] == \at(P[job[k]], Pre);
  //@ assert dates: \forall integer k; 0 <= k < n ==> d[k] == \at(D[job[k]], Pre);
  //@ assert order: by_due_date{Pre}(P, D, job, n);
  if (!divide_lengths(p, n, g))
    return false;
  //@ assert divided: \forall integer k; 0 <= k < n ==> multiple(\at(P[job[k]], Pre), g, p[k]);
  //@ assert kept: \forall integer k; 0 <= k < n ==> d[k] == \at(D[job[k]], Pre) && 0 <= d[k];
  //@ ghost Divided:;
  cap_due_dates(d, n, g, cap);
  //@ assert still: \forall integer k; 0 <= k < n ==> p[k] == \at(p[k], Divided);
  //@ assert own_lengths: \forall integer j; 0 <= j < N ==> P[j] == \at(P[j], Pre);
  //@ assert own_dates: \forall integer j; 0 <= j < N ==> D[j] == \at(D[j], Pre);
  return true;
}

/* What the caller loses if the solver gains nothing, or -1 if a job that matters is not listed. */
/*@ requires 0 <= N <= MAX_JOBS && readable(P, D, N) && \valid_read(W + (0 .. N - 1));
    requires \valid_read(seen + (0 .. N - 1));
    requires \forall integer j; 0 <= j < N ==> (seen[j] != 0 <==> 0 <= place(job, n, j));
    assigns \nothing;
    ensures aside: 0 <= \result ==> jobs(P, W, N) && set_aside(P, D, job, n, N);
    ensures base: 0 <= \result ==> \result == total(W, N) - spare(P, D, W, job, n, N);
*/
static int64_t base_cost(const int64_t *P, const int64_t *D, const int64_t *W, int64_t N,
                         const uint8_t *seen) /*@ ghost (const int32_t *job, int64_t n) */
{
  int64_t base = 0;
  /*@ loop invariant 0 <= j <= N && 0 <= base <= MAX_TOTAL;
      loop invariant aside: jobs(P, W, j) && set_aside(P, D, job, n, j);
      loop invariant base: base == total(W, j) - spare(P, D, W, job, n, j);
      loop assigns j, base;
      loop variant N - j;
  */
  for (int64_t j = 0; j < N; j++) {
    if (P[j] < 0 || W[j] < 0 || W[j] > MAX_TOTAL - base)
      return -1;
    if (seen[j] || P[j] > D[j])
      base += W[j];
    else if (P[j] > 0)
      return -1;
  }
  return base;
}

/* Everything is written before this runs, so that the theorem speaks of one state of memory. */
/*@ requires 0 <= N <= MAX_JOBS && 0 <= n <= N && 1 <= m && 1 <= g && 1 <= unit && cap <= MAX_TOTAL;
    requires readable(P, D, N) && \valid_read(W + (0 .. N - 1)) && \valid_read(seen + (0 .. N - 1));
    requires readable(p, d, n) && \valid_read(w + (0 .. n - 1));
    requires \valid_read(job + (0 .. n - 1)) && distinct(job, n, N) && by_due_date(P, D, job, n);
    requires \forall integer j; 0 <= j < N ==> (seen[j] != 0 <==> 0 <= place(job, n, j));
    requires divided(P, job, p, n, g) && divided(W, job, w, n, unit) && capped(D, job, d, n, g, cap);
    assigns \nothing;
    ensures ready: \result.valid ==> ordered(p, d, n) && summable(p, n) && summable(w, n);
    ensures sums: \result.valid ==> \result.total == total(p, n) && \result.total_weight == total(w, n);
    ensures same: \result.valid ==> stands_for(P, D, W, N, m, p, d, w, n, \result.base, \result.unit);
*/
static struct reduction conclude(const int64_t *P, const int64_t *D, const int64_t *W, int64_t N,
                                 const uint8_t *seen, const int64_t *p, const int64_t *d,
                                 const int64_t *w, int64_t n, int64_t unit, int64_t cap)
/*@ ghost (const int32_t *job, int64_t m, int64_t g) */
{
  int64_t base = base_cost(P, D, W, N, seen) /*@ ghost (job, n) */;
  int64_t total = checked_total(p, n), total_weight = w == p ? total : checked_total(w, n);
  if (base < 0 || total < 0 || total > cap || total_weight < 0 || !is_ordered(p, d, n))
    return (struct reduction){false, 0, 0, 0, 0};
  //@ ghost reduction_theorem(P, D, W, N, m, job, p, d, w, n, g, unit, cap);
  return (struct reduction){true, base, unit, total, total_weight};
}

struct reduction reduce(const int64_t *P, const int64_t *D, const int64_t *W, int64_t N,
                        const int32_t *job, int64_t n, int64_t g, int64_t cap, uint8_t *seen,
                        int64_t *p, int64_t *d, int64_t *w, struct budget *budget)
/*@ ghost (int64_t m) */
{
  const struct reduction invalid = {false, 0, 0, 0, 0};
  if (count_distinct(job, n, N, seen) < n)
    return invalid;
  if (w != p && !gather(W, job, n, w, budget) /*@ ghost (N) */)
    return invalid;
  //@ assert before: \forall integer j; 0 <= j < N ==> W[j] == \at(W[j], Pre);
  //@ ghost Gathered:;
  if (!arrange(P, D, job, n, g, cap, p, d, budget) /*@ ghost (N) */)
    return invalid;
  //@ assert after: \forall integer j; 0 <= j < N ==> W[j] == \at(W[j], Gathered);
  //@ assert still: w != p ==> \forall integer k; 0 <= k < n ==> w[k] == \at(w[k], Gathered);
  //@ assert weights: w != p ==> divided(W, job, w, n, 1);
  return conclude(P, D, W, N, seen, p, d, w, n, w == p ? g : 1, cap) /*@ ghost (job, m, g) */;
}
