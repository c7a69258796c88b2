/* Proved: one pass gives the total length, and one the greatest. */
#include "proved/model/lengths.h"

int64_t total_length(const int64_t *p, int64_t n)
{
  int64_t sum = 0;
  /*@ loop invariant sum: 0 <= j <= n && sum == total(p, j);
      loop invariant time: SPENT <= j;
      loop assigns j, sum, steps;
      loop variant n - j;
  */
  for (int64_t j = 0; j < n; j++) {
    tick();
    //@ assert next: total(p, j + 1) == sum + p[j];
    sum += p[j];
  }
  return sum;
}

int64_t find_pmax(const int64_t *p, int64_t n)
{
  int64_t pmax = 1;
  /*@ loop invariant greatest: 0 <= j <= n && pmax == greatest_length(p, j) && lengths_up_to(p, j, pmax);
      loop invariant attained: pmax == 1 || \exists integer i; 0 <= i < j && p[i] == pmax;
      loop invariant time: SPENT <= j;
      loop assigns j, pmax, steps;
      loop variant n - j;
  */
  for (int64_t j = 0; j < n; j++) {
    tick();
    pmax = p[j] > pmax ? p[j] : pmax;
  }
  return pmax;
}
