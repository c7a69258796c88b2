/* Earliest due date first loses nothing: the sets of jobs that some schedule has on time are those
   for which, on each machine, the work due by any time fits before that time. */
#ifndef SPEC_EDD_H
#define SPEC_EDD_H
#include "spec/selection.h"

/*@ // The work that the selection y puts on machine i and that is due by t, from the jobs j < n.
    logic integer demand(int64_t *p, int64_t *d, \list<integer> y, integer n, integer i, integer t) =
      n <= 0 ? 0 : demand(p, d, y, n - 1, i, t) +
                   (\nth(y, n - 1) == i && d[n - 1] <= t ? p[n - 1] : 0);

    predicate fits(int64_t *p, int64_t *d, \list<integer> y, integer n, integer m) =
      (\forall integer j; 0 <= j < n ==> 0 <= \nth(y, j) <= m && (\nth(y, j) != 0 ==> p[j] <= d[j])) &&
      (\forall integer i, t; 1 <= i ==> 0 <= t ==> demand(p, d, y, n, i, t) <= t);
*/

/*@ ghost
  /@ requires 0 <= n && nonnegative(p, n);
     terminates \true;
     assigns \nothing;
     ensures \forall \list<integer> s, a, integer j; 0 <= j < n ==> p[j] <= completion(p, s, a, n, j);
  @/
  void completion_includes_the_job(const int64_t *p, int64_t n);

  /@ requires jobs(p, w, n) && 1 <= m;
     terminates \true;
     assigns \nothing;
     ensures necessary: \forall \list<integer> s, a; schedule(s, a, n, m) ==> \exists \list<integer> y;
       fits(p, d, y, n, m) && tardy(p, d, w, s, a, n, n) == total(w, n) - gain(w, y, n);
     ensures sufficient: \forall \list<integer> y;
       fits(p, d, y, n, m) ==> achievable(p, d, w, n, m, total(w, n) - gain(w, y, n));
  @/
  void edd_theorem(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m);
*/
#endif
