/* Tries every way to run some of the jobs on time, in O((m + 1)^n) time.

   The recursion goes one level down for each job taken, and tries the last jobs first. So depth k
   comes only after 2^(k-1) calls, and the stack stays small however many jobs there are.

   Proved: unless the search is stopped, its result is the optimum (`max_gain`). */
#include "oracle/exhaustive.h"

/*@ ghost
  /@ requires 0 <= k < n && 0 <= m;
     requires rest_attains(p, d, w, n, m, k + 1, busy, v);
     requires rest_ceiling(p, d, w, n, m, k + 1, busy, m, v);
     terminates \true;
     assigns \nothing;
     ensures rest_attains(p, d, w, n, m, k, busy, v);
     ensures rest_ceiling(p, d, w, n, m, k, busy, 0, v);
  @/
  static void leave_tardy(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n,
                          int64_t m, int64_t k, const uint64_t *busy, int64_t v)
  {
    extension_theorem(p, d, w, k, m);
    /@ assert extend: \forall \list<integer> x; partial(p, d, x, k, m) && occupies(p, x, k, m, busy) ==>
         partial(p, d, extended(x, 0), k + 1, m) && occupies(p, extended(x, 0), k + 1, m, busy) &&
         gain(w, extended(x, 0), k + 1) == gain(w, x, k); @/
    /@ assert follow: \forall \list<integer> x; \nth(x, k) == 0 && occupies(p, x, k, m, busy) ==>
         occupies(p, x, k + 1, m, busy) && gain(w, x, k + 1) == gain(w, x, k); @/
  }
*/

/* Gives job k to machine i. What then holds of the later jobs carries over to job k. */
/*@ requires 0 <= k < n && 1 <= i <= m && \valid(busy + (1 .. m)) && \valid_read(p + k);
    requires 0 <= p[k] && busy[i] + p[k] <= d[k] <= MAX_TOTAL;
    terminates \true;
    assigns busy[i];
    ensures busy[i] == \old(busy[i]) + p[k];
    ensures attained: \forall integer v; rest_attains(p, d, w, n, m, k + 1, busy, v) ==>
      rest_attains{Pre}(p, d, w, n, m, k, busy, w[k] + v);
    ensures best: \forall integer v, u, most; rest_ceiling(p, d, w, n, m, k + 1, busy, m, v) &&
      rest_ceiling{Pre}(p, d, w, n, m, k, busy, i - 1, u) && u <= most && w[k] + v <= most ==>
      rest_ceiling{Pre}(p, d, w, n, m, k, busy, i, most);
*/
static void occupy(uint64_t *busy, int64_t i, const int64_t *p, int64_t k)
/*@ ghost (const int64_t *d, const int64_t *w, int64_t n, int64_t m) */
{
  //@ ghost extension_theorem(p, d, w, k, m);
  busy[i] += (uint64_t)p[k];
  /*@ assert extend: \forall \list<integer> x;
        partial(p, d, x, k, m) && occupies{Pre}(p, x, k, m, busy) ==>
        partial(p, d, extended(x, i), k + 1, m) && occupies(p, extended(x, i), k + 1, m, busy) &&
        gain(w, extended(x, i), k + 1) == gain(w, x, k) + w[k]; */
  /*@ assert follow: \forall \list<integer> x; \nth(x, k) == i && occupies{Pre}(p, x, k, m, busy) ==>
        occupies(p, x, k + 1, m, busy) && gain(w, x, k + 1) == gain(w, x, k) + w[k]; */
}

int64_t exhaustive_rest(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m,
                        int64_t j, uint64_t *busy, struct budget *budget)
{
  int64_t best = 0;
  /*@ loop invariant j - 1 <= k < n && 0 <= best <= total(w, n) - total(w, k + 1);
      loop invariant restored: unchanged{Pre, Here}(busy, m);
      loop invariant attained: rest_attains(p, d, w, n, m, k + 1, busy, best);
      loop invariant best: rest_ceiling(p, d, w, n, m, k + 1, busy, m, best);
      loop assigns k, best, busy[1 .. m];
      loop variant k;
  */
  for (int64_t k = n - 1; k >= j; k--) {
    //@ assert 0 <= total(w, k) && total(w, k) + w[k] == total(w, k + 1) && 0 <= w[k];
    //@ assert 1 <= p[k] <= d[k] <= MAX_TOTAL && total(w, n) <= MAX_TOTAL;
    if (budget_spent(budget, 4 * m))
      return -1;
    //@ ghost leave_tardy(p, d, w, n, m, k, busy, best);
    /*@ loop invariant 1 <= i <= m + 1 && 0 <= best <= total(w, n) - total(w, k);
        loop invariant restored: unchanged{Pre, Here}(busy, m);
        loop invariant attained: rest_attains(p, d, w, n, m, k, busy, best);
        loop invariant best: rest_ceiling(p, d, w, n, m, k, busy, i - 1, best);
        loop assigns i, best, busy[1 .. m];
        loop variant m - i;
    */
    for (int64_t i = 1; i <= m; i++) {
      if ((int64_t)busy[i] > d[k] - p[k])
        continue;
      occupy(busy, i, p, k) /*@ ghost (d, w, n, m) */;
      int64_t rest = exhaustive_rest(p, d, w, n, m, k + 1, busy, budget);
      busy[i] -= (uint64_t)p[k];
      //@ assert restored: unchanged{LoopCurrent, Here}(busy, m);
      //@ assert as_before: unchanged{Pre, Here}(busy, m);
      if (rest < 0)
        return -1;
      best = best < w[k] + rest ? w[k] + rest : best;
      //@ assert attained: rest_attains{LoopCurrent}(p, d, w, n, m, k, busy, best);
      //@ assert best: rest_ceiling{LoopCurrent}(p, d, w, n, m, k, busy, i, best);
      /*@ assert same: \forall \list<integer> x;
            occupies(p, x, k, m, busy) ==> occupies{LoopCurrent}(p, x, k, m, busy); */
      //@ assert still: rest_attains(p, d, w, n, m, k, busy, best);
    }
  }
  /*@ assert same: \forall \list<integer> x;
        occupies{Pre}(p, x, j, m, busy) ==> occupies(p, x, j, m, busy); */
  return best;
}

int64_t exhaustive(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m,
                   uint64_t *busy, struct budget *budget)
{
  //@ assert idle: \forall \list<integer> x; occupies(p, x, 0, m, busy) && gain(w, x, 0) == 0;
  //@ assert none: partial(p, d, \Nil, 0, m) && occupies(p, \Nil, 0, m, busy);
  return exhaustive_rest(p, d, w, n, m, 0, busy, budget);
}
