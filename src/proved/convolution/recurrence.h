/* Tables of latest starts, and the theorem that a skewed convolution joins two of them. */
#ifndef PROVED_CONVOLUTION_RECURRENCE_H
#define PROVED_CONVOLUTION_RECURRENCE_H
#include "spec/convolution.h"
#include "spec/recurrence.h"

/* No time in a table is later than this, which also stands for "any time". */
#define HORIZON MAX_ENTRIES

/* For each job, the total length of those before it, and its due date. `before` has one more entry,
   for the end. Their type differs from that of the tables, so a prover sees at once that writing a
   table leaves them alone. */
struct marks {
  uint64_t *before, *due;
};

/*@ logic integer volume(struct marks job, integer lo, integer hi) =
      job.before[hi] - job.before[lo];

    predicate spaced(struct marks job, integer n) =
      \forall integer i, j; 0 <= i <= j <= n ==> job.before[i] - i <= job.before[j] - j;

    predicate marked(struct marks job, integer n, integer size) =
      1 <= n && \valid_read(job.before + (0 .. n)) && \valid_read(job.due + (0 .. n - 1)) &&
      job.before[0] == 0 && job.before[n] + n == size <= HORIZON &&
      (\forall integer j; 0 <= j < n ==> 0 <= job.due[j] <= HORIZON) && spaced(job, n);

    predicate marks_of(struct marks job, int64_t *p, int64_t *d, integer n) =
      (\forall integer j; 0 <= j <= n ==> job.before[j] == total(p, j)) &&
      \forall integer j; 0 <= j < n ==> 1 <= p[j] && job.due[j] == \min(d[j], HORIZON);

    // From time s, some of the jobs lo .. n - 1 can run on time, and take exactly x.
    predicate can_run(struct marks job, integer lo, integer n, integer s, integer x) =
      n <= lo ? x == 0
              : can_run(job, lo, n - 1, s, x) ||
                (s + x <= job.due[n - 1] &&
                 can_run(job, lo, n - 1, s, x - volume(job, n - 1, n)));

    // v is L[x].
    predicate latest(struct marks job, integer lo, integer hi, integer x, integer v) =
      -1 - x <= v <= HORIZON &&
      \forall integer s; 0 <= s <= HORIZON - x ==> (can_run(job, lo, hi, s, x) <==> s <= v);

    predicate latest_table(struct marks job, integer lo, integer hi, int64_t *table) =
      \forall integer x; 0 <= x <= volume(job, lo, hi) ==> latest(job, lo, hi, x, table[x]);

    predicate skewed_table(struct marks job, integer lo, integer hi, int64_t *table) =
      \forall integer x; 0 <= x <= volume(job, lo, hi) ==> latest(job, lo, hi, x, table[x] - x);

    predicate in_range(struct marks job, integer lo, integer hi) =
      \forall integer s, x; can_run(job, lo, hi, s, x) ==> 0 <= x <= volume(job, lo, hi);

    // Of volume x, the jobs before `mid` take i and the others the rest.
    predicate shared(struct marks job, integer lo, integer mid, integer hi,
                     integer s, integer x, integer i) =
      can_run(job, lo, mid, s, i) && can_run(job, mid, hi, s + i, x - i);

    predicate splits(struct marks job, integer lo, integer mid, integer hi, integer s, integer x) =
      can_run(job, lo, hi, s, x) <==> \exists integer i; shared(job, lo, mid, hi, s, x, i);

    predicate halves(struct marks job, integer lo, integer mid, integer hi,
                     int64_t *a, integer na, int64_t *b, integer nb) =
      0 <= lo <= mid <= hi && na == volume(job, lo, mid) + 1 && nb == volume(job, mid, hi) + 1 &&
      latest_table(job, lo, mid, a) && skewed_table(job, mid, hi, b) &&
      in_range(job, lo, mid) && in_range(job, mid, hi);
*/

/*@ ghost
  /@ requires marked(job, n, size) && 0 <= lo <= hi <= n;
     terminates \true;
     assigns \nothing;
     ensures in_range(job, lo, hi);
  @/
  void range_theorem(struct marks job, int64_t n, int64_t size, int64_t lo, int64_t hi);

  /@ requires halves(job, lo, mid, hi, a, na, b, nb) && 0 <= k <= HORIZON;
     terminates \true;
     assigns \nothing;
     ensures recurrence: \forall integer v;
       is_entry(v, a, na, b, nb, -k, k) ==> latest(job, lo, hi, k, v);
  @/
  void entry_theorem(struct marks job, int64_t lo, int64_t mid, int64_t hi,
                     const int64_t *a, int64_t na, const int64_t *b, int64_t nb, int64_t k);

  /@ requires marked(job, n, size) && marks_of(job, p, d, n);
     terminates \true;
     assigns \nothing;
     ensures \forall integer t; can_run(job, 0, n, 0, t) <==> reachable(p, d, n, t);
  @/
  void marks_theorem(const int64_t *p, const int64_t *d, int64_t n, struct marks job,
                     int64_t size);

  /@ requires 0 <= n && marks_of(job, p, d, n);
     terminates \true;
     assigns \nothing;
     ensures spaced(job, n);
  @/
  void spacing_theorem(const int64_t *p, const int64_t *d, int64_t n, struct marks job);
*/
#endif
