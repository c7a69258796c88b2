#include "model/reduction/check.h"

#include "model/scan.h"

/*@ requires 0 <= n <= MAX_JOBS && readable(p, d, n);
    assigns \nothing;
    ensures \result <==> ordered(p, d, n);
*/
static bool is_ordered(const int64_t *p, const int64_t *d, int64_t n)
{
  /*@ loop invariant 0 <= k <= n && ordered(p, d, k);
      loop assigns k;
      loop variant n - k;
  */
  for (int64_t k = 0; k < n; k++)
    if (p[k] < 1 || p[k] > d[k] || d[k] > MAX_TOTAL || (k > 0 && d[k - 1] > d[k]))
      return false;
  return true;
}

/* Most divisors are 1, and a test is cheaper than a division. */
/*@ requires 0 <= v && 1 <= g;
    assigns \nothing;
    ensures \result == v / g;
*/
static inline int64_t quotient(int64_t v, int64_t g)
{
  return g == 1 ? v : v / g;
}

/*@ requires 0 <= big && 1 <= g;
    assigns \nothing;
    ensures \result <==> multiple(big, g, small);
*/
static inline bool is_multiple(int64_t big, int64_t g, int64_t small)
{
  if (g == 1)
    return big == small;
  //@ assert parts: big == g * (big / g) + big % g && 0 <= big % g < g;
  //@ assert above: big / g < small ==> g * (big / g) + g <= g * small;
  //@ assert below: small < big / g ==> g * small + g <= g * (big / g);
  return big / g == small && big % g == 0;
}

/*@ predicate checkable(struct jobs in, struct reduction r) =
      readable_jobs(in) && jobs(in.length, in.weight, in.count) && readable_reduction(r) &&
      1 <= r.divisor && 1 <= r.unit && distinct(r.order, r.jobs.count, in.count);

    predicate is_copy(struct jobs in, struct reduction r, integer k, integer cap) =
      1 <= in.length[r.order[k]] <= in.due[r.order[k]] &&
      multiple(in.length[r.order[k]], r.divisor, r.jobs.length[k]) &&
      multiple(in.weight[r.order[k]], r.unit, r.jobs.weight[k]) &&
      r.jobs.due[k] == \min(in.due[r.order[k]] / r.divisor, cap);
*/

/*@ requires checkable(in, r) && 0 <= k < r.jobs.count;
    assigns \nothing;
    ensures \result <==> is_copy(in, r, k, cap);
*/
static inline bool check_copy(struct jobs in, struct reduction r, int64_t k, int64_t cap)
{
  int32_t j = r.order[k];
  //@ assert job: 0 <= j < in.count && 0 <= in.weight[j];
  int64_t length = in.length[j], due = in.due[j];
  if (length < 1 || length > due || !is_multiple(length, r.divisor, r.jobs.length[k]) ||
      !is_multiple(in.weight[j], r.unit, r.jobs.weight[k]))
    return false;
  due = quotient(due, r.divisor);
  return r.jobs.due[k] == (due < cap ? due : cap);
}

/*@ requires checkable(in, r);
    assigns \nothing;
    ensures \result <==> copies(in, r, r.jobs.count, cap);
*/
static bool check_copies(struct jobs in, struct reduction r, int64_t cap)
{
  /*@ loop invariant 0 <= k <= r.jobs.count;
      loop invariant useful: \forall integer l; 0 <= l < k ==> 1 <= in.length[r.order[l]] <= in.due[r.order[l]];
      loop invariant order: \forall integer i, l; 0 <= i <= l < k ==> in.due[r.order[i]] <= in.due[r.order[l]];
      loop invariant lengths: divided(in.length, r.order, r.jobs.length, k, r.divisor);
      loop invariant weights: divided(in.weight, r.order, r.jobs.weight, k, r.unit);
      loop invariant dates: capped(in.due, r.order, r.jobs.due, k, r.divisor, cap);
      loop assigns k;
      loop variant r.jobs.count - k;
  */
  for (int64_t k = 0; k < r.jobs.count; k++) {
    //@ assert jobs: 0 <= r.order[k] < in.count && (k > 0 ==> 0 <= r.order[k - 1] < in.count);
    //@ assert before: k > 0 ==> \valid_read(in.due + r.order[k - 1]);
    //@ assert needed: copies(in, r, r.jobs.count, cap) ==> is_copy(in, r, k, cap);
    //@ assert sorted: copies(in, r, r.jobs.count, cap) ==> 0 < k ==> in.due[r.order[k - 1]] <= in.due[r.order[k]];
    if (!check_copy(in, r, k, cap) || (k > 0 && in.due[r.order[k - 1]] > in.due[r.order[k]]))
      return false;
    //@ assert latest: \forall integer l; 0 <= l <= k ==> in.due[r.order[l]] <= in.due[r.order[k]];
  }
  //@ assert by_date: by_due_date(in.length, in.due, r.order, r.jobs.count);
  //@ assert all: copies(in, r, r.jobs.count, cap);
  return true;
}

/* What the caller loses if the solver gains nothing, or -1 if a job that matters is not listed. */
/*@ requires 0 <= in.count && readable_jobs(in) && within_limits(in) && \valid_read(seen + (0 .. in.count - 1));
    requires \forall integer j; 0 <= j < in.count ==> (seen[j] != 0 <==> 0 <= place(job, n, j));
    assigns \nothing;
    ensures aside: 0 <= \result <==> set_aside(in.length, in.due, job, n, in.count);
    ensures base: 0 <= \result ==>
      \result == total(in.weight, in.count) - spare(in.length, in.due, in.weight, job, n, in.count);
*/
static int64_t base_cost(struct jobs in, const uint8_t *seen)
/*@ ghost (const int32_t *job, int64_t n) */
{
  const int64_t *P = in.length, *D = in.due, *W = in.weight;
  int64_t base = 0;
  /*@ loop invariant 0 <= j <= in.count && 0 <= base <= total(W, j);
      loop invariant aside: set_aside(P, D, job, n, j);
      loop invariant base: base == total(W, j) - spare(P, D, W, job, n, j);
      loop assigns j, base;
      loop variant in.count - j;
  */
  for (int64_t j = 0; j < in.count; j++) {
    //@ assert job: 0 <= P[j] && 0 <= W[j] && total(W, j) + W[j] == total(W, j + 1) <= MAX_TOTAL;
    if (seen[j] || P[j] > D[j])
      base += W[j];
    else if (P[j] > 0)
      return -1;
  }
  return base;
}

int64_t check_reduction(struct jobs in, struct reduction r, uint8_t *seen)
{
  const int64_t *p = r.jobs.length, *d = r.jobs.due, *w = r.jobs.weight;
  int64_t n = r.jobs.count, cap = checked_total(p, n);
  if (r.divisor < 1 || r.unit < 1 || cap < 0 || (w != p && checked_total(w, n) < 0))
    return -1;
  if (!is_ordered(p, d, n) || count_distinct(r.order, n, in.count, seen) < n ||
      !check_copies(in, r, cap))
    return -1;
  //@ assert lengths: listable(in.length, r.order, n);
  //@ assert dates: listable(in.due, r.order, n);
  //@ assert weights: listable(in.weight, r.order, n);
  int64_t base = base_cost(in, seen) /*@ ghost (r.order, n) */;
  /*@ ghost
    if (base >= 0)
      reduction_theorem(in.length, in.due, in.weight, in.count, in.machines, r.order, p, d, w, n,
                        r.divisor, r.unit, cap);
  */
  return base;
}
