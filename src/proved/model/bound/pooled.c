/* Proved: the check accepts exactly the pooled due dates. A bound for one machine with those is a
   bound for the m machines, with any weights. */
#include "proved/model/bound/pooled.h"

#include "proved/model/lengths.h"
#include "spec/lemmas/extension.h"
#include "spec/lemmas/loads.h"

/*@ // The first n jobs of x, with all that are on time on machine 1.
    logic \list<integer> merged(\list<integer> x, integer n) =
      n <= 0 ? \Nil : extended(merged(x, n - 1), \nth(x, n - 1) != 0 ? 1 : 0);

    predicate merges(struct jobs in, int64_t *due, \list<integer> x, integer j) =
      partial(in.length, due, merged(x, j), j, 1) && load(in.length, merged(x, j), j, 1) == gain(in.length, x, j) &&
      gain(in.weight, merged(x, j), j) == gain(in.weight, x, j);
*/

/*@ ghost
  /@ requires earlier: ordered(p, due, j) && j < MAX_JOBS;
     requires next: 1 <= p[j] <= due[j] <= MAX_TOTAL && (0 < j ==> due[j - 1] <= due[j]);
     assigns \nothing;
     ensures ordered: ordered(p, due, j + 1);
  @/
  static void one_more_date_is_ordered(const int64_t *p, const int64_t *due, int64_t j)
  {
    /@ assert last: \forall integer i; 0 <= i < j ==> due[i] <= due[j - 1]; @/
  }

  /@ requires jobs: solvable(in) && are_pooled(in, due) && 0 <= j < in.count;
     assigns \nothing;
     ensures fits: \forall \list<integer> x; feasible(in.length, in.due, x, in.count, in.machines) ==>
       gain(in.length, x, j + 1) <= due[j];
  @/
  static void the_jobs_so_far_fit(struct jobs in, const int64_t *due, int64_t j)
  {
    /@ assert date: \min(latest_dates(in.due, j + 1, in.machines), total(in.length, in.count)) <= due[j]; @/
    /@ loop invariant total: j < k <= in.count && total(in.length, j + 1) <= total(in.length, k);
       loop assigns k;
       loop variant in.count - k;
    @/
    for (int64_t k = j + 1; k < in.count; k++);
    /@ loop invariant all: 0 <= k <= j + 1 && \forall \list<integer> x; gain(in.length, x, k) <= total(in.length, k);
       loop invariant dates: total(in.length, k) <= total(in.due, k);
       loop assigns k;
       loop variant j - k;
    @/
    for (int64_t k = 0; k <= j; k++);
    if (in.machines <= j + 1)
      latest_dates_theorem(in.length, in.due, in.count, in.machines, j + 1);
  }

  /@ requires range: 0 <= j;
     assigns \nothing;
     ensures next: \forall \list<integer> x; merges(in, due, x, j) ==> gain(in.length, x, j + 1) <= due[j] ==> merges(in, due, x, j + 1);
  @/
  static void one_more_job_merges(struct jobs in, const int64_t *due, int64_t j)
  {
    /@ assert next: \forall \list<integer> x; merged(x, j + 1) == extended(merged(x, j), \nth(x, j) != 0 ? 1 : 0); @/
    /@ assert gain: \forall int64_t *w, \list<integer> x; gain(w, x, j + 1) == gain(w, x, j) + (\nth(x, j) != 0 ? w[j] : 0); @/
    extension_theorem(in.length, due, in.weight, j, 1);
  }

  /@ requires jobs: solvable(in) && are_pooled(in, due);
     assigns \nothing;
     ensures bound: \forall integer v; ceiling(in.length, due, in.weight, in.count, 1, v) ==>
       ceiling(in.length, in.due, in.weight, in.count, in.machines, v);
  @/
  static void pooling_theorem(struct jobs in, const int64_t *due)
  {
    /@ loop invariant range: 0 <= j <= in.count;
       loop invariant merges: \forall \list<integer> x; feasible(in.length, in.due, x, in.count, in.machines) ==> merges(in, due, x, j);
       loop assigns j;
       loop variant in.count - j;
    @/
    for (int64_t j = 0; j < in.count; j++) {
      the_jobs_so_far_fit(in, due, j);
      one_more_job_merges(in, due, j);
    }
  }
*/

bool check_pooled_dates(struct jobs in, const int64_t *due)
{
  const int64_t *d = in.due;
  int64_t m = in.machines;
  int64_t total = total_length(in.length, in.count);
  int64_t dates = 0; /* the sum of the m latest due dates before j, or `total` if that is less */
  /*@ loop invariant range: 0 <= j <= in.count && 0 <= dates == \min(latest_dates(d, j, m), total);
      loop invariant ordered: ordered(in.length, due, j);
      loop invariant pooled: \forall integer k; 0 <= k < j ==> \min(latest_dates(d, k + 1, m), total) <= due[k];
      loop assigns j, dates;
      loop variant in.count - j;
  */
  for (int64_t j = 0; j < in.count; j++) {
    //@ assert next: total(d, j) + d[j] == total(d, j + 1) && 1 <= d[j] <= MAX_TOTAL;
    //@ assert past: j >= m ==> total(d, j - m) + d[j - m] == total(d, j + 1 - m) && 1 <= d[j - m] <= d[j];
    int64_t more = j < m ? d[j] : d[j] - d[j - m];
    //@ assert more: latest_dates(d, j + 1, m) == latest_dates(d, j, m) + more;
    dates = more < total - dates ? dates + more : total;
    if (due[j] < dates || due[j] < in.length[j] || due[j] > MAX_TOTAL ||
        (j > 0 && due[j] < due[j - 1]))
      return false;
    //@ ghost one_more_date_is_ordered(in.length, due, j);
  }
  //@ ghost pooling_theorem(in, due);
  return true;
}
