/* The problem, as Klein, Polak and Rohwedder define it. Nothing here mentions an algorithm.

   There are n jobs, numbered from 0, and m machines, numbered from 1. Job j has length p[j] and due
   date d[j], and costs w[j] if it is tardy. The paper's objective is w = p, so 1||sum p_j U_j is
   min_tardy(p, d, p, n, 1, v). */
#ifndef SPEC_PROBLEM_H
#define SPEC_PROBLEM_H
#include <stdint.h>

/*@ predicate nonnegative(int64_t *v, integer n) = \forall integer j; 0 <= j < n ==> 0 <= v[j];

    // The only assumption about the jobs. They come in any order, with any due dates.
    predicate jobs(int64_t *p, int64_t *w, integer n) =
      0 <= n && nonnegative(p, n) && nonnegative(w, n);

    // Job j has position \nth(s, j).
    predicate permutation(\list<integer> s, integer n) =
      (\forall integer j; 0 <= j < n ==> 0 <= \nth(s, j) < n) &&
      (\forall integer i, j; 0 <= i < j < n ==> \nth(s, i) != \nth(s, j));

    // Job j runs on machine \nth(a, j). Each machine runs its jobs in the order of their positions.
    predicate schedule(\list<integer> s, \list<integer> a, integer n, integer m) =
      permutation(s, n) && \forall integer j; 0 <= j < n ==> 1 <= \nth(a, j) <= m;

    // The sum of p[j] over the jobs j < n that are on machine i at positions up to k.
    logic integer upto(int64_t *p, \list<integer> s, \list<integer> a, integer n,
                       integer i, integer k) =
      n <= 0 ? 0 : upto(p, s, a, n - 1, i, k) +
                   (\nth(a, n - 1) == i && \nth(s, n - 1) <= k ? p[n - 1] : 0);

    logic integer completion(int64_t *p, \list<integer> s, \list<integer> a, integer n, integer j) =
      upto(p, s, a, n, \nth(a, j), \nth(s, j));

    // The sum of w[j] over the jobs j < k that complete after their due dates.
    logic integer tardy(int64_t *p, int64_t *d, int64_t *w, \list<integer> s, \list<integer> a,
                        integer n, integer k) =
      k <= 0 ? 0 : tardy(p, d, w, s, a, n, k - 1) +
                   (completion(p, s, a, n, k - 1) > d[k - 1] ? w[k - 1] : 0);

    // Some schedule costs at most v.
    predicate achievable(int64_t *p, int64_t *d, int64_t *w, integer n, integer m, integer v) =
      \exists \list<integer> s, a; schedule(s, a, n, m) && tardy(p, d, w, s, a, n, n) <= v;

    // Every schedule costs at least v.
    predicate unavoidable(int64_t *p, int64_t *d, int64_t *w, integer n, integer m, integer v) =
      \forall \list<integer> s, a; schedule(s, a, n, m) ==> tardy(p, d, w, s, a, n, n) >= v;

    // v is the optimum.
    predicate min_tardy(int64_t *p, int64_t *d, int64_t *w, integer n, integer m, integer v) =
      achievable(p, d, w, n, m, v) && unavoidable(p, d, w, n, m, v);

    logic integer total(int64_t *v, integer n) = n <= 0 ? 0 : total(v, n - 1) + v[n - 1];
*/
#endif
