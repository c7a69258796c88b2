/* Proved: an order is accepted exactly if it is by due date, and by number among equal due dates.
   Such an order lists every job once. */
#include "proved/ilp/scheduling/order.h"

bool is_in_due_order(const int64_t *due, const int32_t *job, int64_t n)
{
  /*@ loop invariant index: 0 <= k <= n;
      loop invariant range: \forall integer i; 0 <= i < k ==> 0 <= job[i] < n;
      loop invariant order: \forall integer i, l; 0 <= i < l < k ==> precedes(due, job[i], job[l]);
      loop assigns k;
      loop variant n - k;
  */
  for (int64_t k = 0; k < n; k++) {
    int32_t j = job[k];
    if (j < 0 || j >= n)
      return false;
    if (k == 0)
      continue;
    int32_t before = job[k - 1];
    bool follows = due[before] < due[j] || (due[before] == due[j] && before < j);
    /*@ assert follows: follows <==> precedes(due, job[k - 1], job[k]); */
    if (!follows)
      return false;
  }
  return true;
}

/*@ // The number, and the length, of the jobs j < n that are among job[0 .. c - 1].
    logic integer count_listed(int32_t *job, integer c, integer n) =
      n <= 0 ? 0 : count_listed(job, c, n - 1) + (0 <= place(job, c, n - 1) ? 1 : 0);

    logic integer length_listed(int64_t *p, int32_t *job, integer c, integer n) =
      n <= 0 ? 0 : length_listed(p, job, c, n - 1) + (0 <= place(job, c, n - 1) ? p[n - 1] : 0);
*/

/*@ ghost
  /@ requires jobs: 0 <= n && nonnegative(p, n);
     assigns \nothing;
     ensures none: c == 0 ==> count_listed(job, c, n) == 0 && length_listed(p, job, c, n) == 0;
     ensures all: count_listed(job, c, n) == n ==> \forall integer j; 0 <= j < n ==> 0 <= place(job, c, j);
     ensures length: length_listed(p, job, c, n) <= total(p, n);
  @/
  static void listed_are_a_part(const int64_t *p, const int32_t *job, int64_t c, int64_t n)
  {
    /@ loop invariant range: 0 <= j <= n && count_listed(job, c, j) <= j;
       loop invariant none: c == 0 ==> count_listed(job, c, j) == 0 && length_listed(p, job, c, j) == 0;
       loop invariant all: count_listed(job, c, j) == j ==> \forall integer i; 0 <= i < j ==>
         0 <= place(job, c, i);
       loop invariant length: length_listed(p, job, c, j) <= total(p, j);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      /@ assert sign: 0 <= p[j]; @/
    }
  }

  /@ requires distinct: 0 <= k < n && distinct(job, n, n);
     assigns \nothing;
     ensures count: count_listed(job, k + 1, n) == count_listed(job, k, n) + 1;
     ensures length: length_listed(p, job, k + 1, n) == length_listed(p, job, k, n) + p[job[k]];
  @/
  static void next_job_is_new(const int64_t *p, const int32_t *job, int64_t k, int64_t n)
  {
    /@ loop invariant absent: 0 <= l <= k && place(job, l, job[k]) < 0;
       loop assigns l;
       loop variant k - l;
    @/
    for (int64_t l = 0; l < k; l++);
    /@ assert job: 0 <= job[k] < n; @/
    /@ loop invariant range: 0 <= j <= n;
       loop invariant count: count_listed(job, k + 1, j) == count_listed(job, k, j) + (job[k] < j ? 1 : 0);
       loop invariant length: length_listed(p, job, k + 1, j) ==
         length_listed(p, job, k, j) + (job[k] < j ? p[job[k]] : 0);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      /@ assert place: place(job, k + 1, j) == (job[k] == j ? k : place(job, k, j)); @/
    }
  }

  void order_theorem(const int64_t *p, const int64_t *d, const int32_t *job, int64_t n)
  {
    /@ assert distinct: distinct(job, n, n); @/
    /@ assert rise: due_dates_rise(d, job, n); @/
    listed_are_a_part(p, job, 0, n);
    /@ loop invariant count: 0 <= k <= n && count_listed(job, k, n) == k;
       loop invariant now: \forall \list<integer> z, integer i;
         0 <= listed_load(p, job, z, k, i) <= length_listed(p, job, k, n);
       loop invariant before: \forall \list<integer> z, integer l, i; 0 <= l < k ==>
         0 <= listed_load(p, job, z, l, i) <= total(p, n);
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++) {
      /@ assert sign: 0 <= p[job[k]]; @/
      listed_are_a_part(p, job, k, n);
      next_job_is_new(p, job, k, n);
    }
    listed_are_a_part(p, job, n, n);
  }
*/
