/* Proved: the passes give a sum that is within the limits, and find out whether a list's jobs are
   distinct. */
#include "proved/model/scan.h"

int64_t checked_total(const int64_t *v, int64_t n)
{
  int64_t sum = 0;
  /*@ loop invariant 0 <= j <= n && 0 <= sum <= MAX_TOTAL;
      loop invariant sum: sum == total(v, j) && summable(v, j);
      loop assigns j, sum;
      loop variant n - j;
  */
  for (int64_t j = 0; j < n; j++) {
    //@ assert next: total(v, j + 1) == sum + v[j];
    if (v[j] < 0 || v[j] > MAX_TOTAL - sum)
      return -1 - j;
    sum += v[j];
  }
  return sum;
}

int64_t checked_weight(struct jobs in)
{
  if (in.weight != in.length && checked_total(in.length, in.count) < 0)
    return -1;
  int64_t sum = checked_total(in.weight, in.count);
  return sum < 0 ? -1 : sum;
}

int64_t count_distinct(const int32_t *job, int64_t c, int64_t n, uint8_t *seen)
{
  /*@ loop invariant 0 <= j <= n;
      loop invariant clear: \forall integer i; 0 <= i < j ==> seen[i] == 0;
      loop assigns j, seen[0 .. n - 1];
      loop variant n - j;
  */
  for (int64_t j = 0; j < n; j++)
    seen[j] = 0;
  int64_t k = 0;
  /*@ loop invariant 0 <= k <= c;
      loop invariant distinct: distinct(job, k, n);
      loop invariant marked: \forall integer l; 0 <= l < k ==> seen[job[l]] != 0;
      loop invariant seen: \forall integer j; 0 <= j < n ==> (seen[j] != 0 <==> 0 <= place(job, k, j));
      loop invariant found: \forall integer j; 0 <= place(job, k, j) ==>
        place(job, k, j) < k && job[place(job, k, j)] == j;
      loop assigns k, seen[0 .. n - 1];
      loop variant c - k;
  */
  for (; k < c; k++) {
    int32_t j = job[k];
    if (j < 0 || j >= n || seen[j])
      break;
    seen[j] = 1;
  }
  return k;
}
