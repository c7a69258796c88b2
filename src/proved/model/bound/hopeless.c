#include "proved/model/bound/hopeless.h"

#include "spec/edd.h"

int64_t hopeless_weight(struct jobs in)
{
  const int64_t *p = in.length, *d = in.due, *w = in.weight;
  int64_t n = in.count;
  int64_t sum = 0;
  //@ ghost completion_includes_the_job(p, n);
  /*@ loop invariant 0 <= j <= n && 0 <= sum == hopeless(p, d, w, j) <= total(w, j);
      loop invariant bound: \forall \list<integer> s, a; sum <= tardy(p, d, w, s, a, n, j);
      loop assigns j, sum;
      loop variant n - j;
  */
  for (int64_t j = 0; j < n; j++) {
    //@ assert job: 0 <= w[j] && total(w, j) + w[j] == total(w, j + 1) <= MAX_TOTAL;
    sum += p[j] > d[j] ? w[j] : 0;
  }
  return sum;
}
