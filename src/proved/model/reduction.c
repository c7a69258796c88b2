/* Proved: the check accepts exactly the right reductions. A gain of v in a reduction is a cost of
   base - unit * v for the caller. */
#include "proved/model/reduction.h"

#include "proved/model/scan.h"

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

/* Reads of the caller's arrays miss the cache. A short loop over one array overlaps many of them,
   so each array has a pass of its own. */
/*@ requires 1 <= g && distinct(order, n, count) && \valid_read(order + (0 .. n - 1));
    requires \valid_read(given + (0 .. count - 1)) && nonnegative(given, count) && \valid_read(copy + (0 .. n - 1));
    assigns \nothing;
    ensures \result <==> divided(given, order, copy, n, g);
*/
static bool is_divided(const int64_t *given, const int32_t *order, const int64_t *copy, int64_t n,
                       int64_t g) /*@ ghost (int64_t count) */
{
  /*@ loop invariant 0 <= k <= n && divided(given, order, copy, k, g);
      loop assigns k;
      loop variant n - k;
  */
  for (int64_t k = 0; k < n; k++) {
    //@ assert job: 0 <= order[k] < count;
    if (!is_multiple(given[order[k]], g, copy[k]))
      return false;
  }
  return true;
}

/*@ logic integer due_at(int64_t *due, int32_t *order, integer k) = due[order[k]];

    predicate rising(int64_t *due, int32_t *order, integer n) =
      (\forall integer k; 0 <= k < n ==> 1 <= due_at(due, order, k)) &&
      (\forall integer k, l; 0 <= k <= l < n ==> due_at(due, order, k) <= due_at(due, order, l));
*/

/*@ requires 1 <= g && distinct(order, n, count) && \valid_read(order + (0 .. n - 1));
    requires \valid_read(due + (0 .. count - 1)) && \valid_read(copy + (0 .. n - 1));
    assigns \nothing;
    ensures \result <==> rising(due, order, n) && capped(due, order, copy, n, g, cap);
*/
static bool is_capped(const int64_t *due, const int32_t *order, const int64_t *copy, int64_t n,
                      int64_t g, int64_t cap) /*@ ghost (int64_t count) */
{
  int64_t latest = 1;
  /*@ loop invariant 0 <= k <= n && 1 <= latest == (k == 0 ? 1 : due_at(due, order, k - 1));
      loop invariant latest: \forall integer l; 0 <= l < k ==> due_at(due, order, l) <= latest;
      loop invariant order: rising(due, order, k);
      loop invariant dates: capped(due, order, copy, k, g, cap);
      loop assigns k, latest;
      loop variant n - k;
  */
  for (int64_t k = 0; k < n; k++) {
    //@ assert job: 0 <= order[k] < count;
    //@ assert needed: rising(due, order, n) ==> latest <= due_at(due, order, k);
    if (due[order[k]] < latest)
      return false;
    latest = due[order[k]];
    //@ assert last: latest == due_at(due, order, k);
    int64_t scaled = quotient(latest, g);
    if (copy[k] != (scaled < cap ? scaled : cap))
      return false;
  }
  return true;
}

/* The usual case of is_capped, in a loop that is twice as fast: no due date is divided or capped. */
/*@ requires distinct(order, n, count) && \valid_read(order + (0 .. n - 1));
    requires \valid_read(due + (0 .. count - 1)) && \valid_read(copy + (0 .. n - 1));
    assigns \nothing;
    ensures \result ==> \forall integer k; 0 <= k < n ==> due_at(due, order, k) == copy[k];
*/
static bool is_copied(const int64_t *due, const int32_t *order, const int64_t *copy,
                      int64_t n) /*@ ghost (int64_t count) */
{
  /*@ loop invariant 0 <= k && \forall integer l; 0 <= l < k ==> due_at(due, order, l) == copy[l];
      loop assigns k;
      loop variant n - k;
  */
  for (int64_t k = 0; k < n; k++) {
    //@ assert job: 0 <= order[k] < count;
    if (due[order[k]] != copy[k])
      return false;
  }
  return true;
}

/*@ requires 1 <= g && distinct(order, n, count) && \valid_read(order + (0 .. n - 1));
    requires \valid_read(due + (0 .. count - 1)) && \valid_read(copy + (0 .. n - 1));
    requires \forall integer k, l; 0 <= k <= l < n ==> 1 <= copy[k] <= copy[l];
    assigns \nothing;
    ensures \result <==> rising(due, order, n) && capped(due, order, copy, n, g, cap);
*/
static bool check_due_dates(const int64_t *due, const int32_t *order, const int64_t *copy,
                            int64_t n, int64_t g, int64_t cap) /*@ ghost (int64_t count) */
{
  if (g == 1 && n > 0 && copy[n - 1] < cap && is_copied(due, order, copy, n) /*@ ghost (count) */) {
    //@ assert same: \forall integer k; 0 <= k < n ==> due_at(due, order, k) == due[order[k]] == copy[k] < cap;
    //@ assert order: rising(due, order, n);
    //@ assert dates: capped(due, order, copy, n, g, cap);
    return true;
  }
  return is_capped(due, order, copy, n, g, cap) /*@ ghost (count) */;
}

/*@ ghost
  /@ requires 1 <= g && 0 <= due && multiple(length, g, p) && 1 <= p <= due / g;
     assigns \nothing;
     ensures 1 <= length <= due;
  @/
  static void fits_undivided(int64_t length, int64_t due, int64_t g, int64_t p)
  {
    /@ assert g <= g * p <= g * (due / g) <= due; @/
  }
*/

/*@ requires readable_jobs(in) && jobs(in.length, in.weight, in.count) && readable_reduction(r);
    requires 1 <= r.divisor && 1 <= r.unit && distinct(r.order, r.jobs.count, in.count);
    requires \forall integer k; 0 <= k < r.jobs.count ==> 1 <= r.jobs.length[k] <= r.jobs.due[k];
    requires \forall integer k, l; 0 <= k <= l < r.jobs.count ==> r.jobs.due[k] <= r.jobs.due[l];
    assigns \nothing;
    ensures \result <==> copies(in, r, r.jobs.count, cap);
*/
static bool check_copies(struct jobs in, struct reduction r, int64_t cap)
{
  int64_t n = r.jobs.count;
  bool by_length = in.weight == in.length && r.jobs.weight == r.jobs.length && r.unit == r.divisor;
  //@ assert needed: by_due_date(in.length, in.due, r.order, n) ==> rising(in.due, r.order, n);
  if (!is_divided(in.length, r.order, r.jobs.length, n, r.divisor) /*@ ghost (in.count) */)
    return false;
  if (!by_length &&
      !is_divided(in.weight, r.order, r.jobs.weight, n, r.unit) /*@ ghost (in.count) */)
    return false;
  if (!check_due_dates(in.due, r.order, r.jobs.due, n, r.divisor, cap) /*@ ghost (in.count) */)
    return false;
  /*@ ghost
    /@ loop invariant 0 <= k <= n;
       loop invariant fit: \forall integer l; 0 <= l < k ==> 1 <= in.length[r.order[l]] <= in.due[r.order[l]];
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++) {
      /@ assert job: 0 <= r.order[k] < in.count; @/
      fits_undivided(in.length[r.order[k]], in.due[r.order[k]], r.divisor, r.jobs.length[k]);
    }
  */
  //@ assert by_date: by_due_date(in.length, in.due, r.order, n);
  //@ assert all: copies(in, r, n, cap);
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
  int64_t n = r.jobs.count;
  int64_t cap = checked_total(p, n);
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
