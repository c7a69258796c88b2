/* The proofs. Each loop is an induction, and none of this is compiled.

   Proved: the convolution of two runs' tables is the table of both runs. From time 0, the volumes
   that fit are those of `reachable`. */
#include "proved/convolution/recurrence.h"

/*@ ghost
  void range_theorem(struct marks job, int64_t n, int64_t size, int64_t lo, int64_t hi)
  {
    /@ loop invariant lo <= j <= hi && in_range(job, lo, j);
       loop assigns j;
       loop variant hi - j;
    @/
    for (int64_t j = lo; j < hi; j++)
      /@ assert volume(job, j, j + 1) >= 1; @/;
  }

  /@ requires 0 <= lo <= mid <= hi;
     assigns \nothing;
     ensures \forall integer x; splits(job, lo, mid, hi, s, x);
  @/
  static void split_theorem(struct marks job, int64_t lo, int64_t mid, int64_t hi, int64_t s)
  {
    /@ assert \forall integer x;
         can_run(job, lo, mid, s, x) ==> shared(job, lo, mid, mid, s, x, x); @/
    /@ loop invariant mid <= j <= hi;
       loop invariant apart: \forall integer x;
         can_run(job, lo, j, s, x) ==> \exists integer i; shared(job, lo, mid, j, s, x, i);
       loop invariant together: \forall integer x, i;
         shared(job, lo, mid, j, s, x, i) ==> can_run(job, lo, j, s, x);
       loop assigns j;
       loop variant hi - j;
    @/
    for (int64_t j = mid; j < hi; j++) {
      /@ assert skip: \forall integer x, i;
           shared(job, lo, mid, j, s, x, i) ==> shared(job, lo, mid, j + 1, s, x, i); @/
      /@ assert take: \forall integer x, i;
           shared(job, lo, mid, j, s, x, i) && s + x + volume(job, j, j + 1) <= job.due[j] ==>
           shared(job, lo, mid, j + 1, s, x + volume(job, j, j + 1), i); @/
      /@ assert either: \forall integer x, i;
           shared(job, lo, mid, j + 1, s, x, i) ==> shared(job, lo, mid, j, s, x, i) ||
           (s + x <= job.due[j] && shared(job, lo, mid, j, s, x - volume(job, j, j + 1), i)); @/
    }
  }

  /@ requires halves(job, lo, mid, hi, a, na, b, nb) && 0 <= k && 0 <= s <= HORIZON - k;
     assigns \nothing;
     ensures \forall integer v; is_entry(v, a, na, b, nb, -k, k) ==>
       (can_run(job, lo, hi, s, k) <==> s <= v);
  @/
  static void start_theorem(struct marks job, int64_t lo, int64_t mid, int64_t hi,
                            const int64_t *a, int64_t na, const int64_t *b, int64_t nb, int64_t k,
                            int64_t s)
  {
    /@ loop invariant 0 <= i <= k + 1;
       loop invariant \forall integer u; u < i && pairs(na, nb, k, u) ==>
         (shared(job, lo, mid, hi, s, k, u) <==> s <= term(a, b, -k, k, u));
       loop assigns i;
       loop variant k - i;
    @/
    for (int64_t i = 0; i <= k; i++)
      if (i < na && k - i < nb) {
        /@ assert latest(job, lo, mid, i, a[i]) &&
            latest(job, mid, hi, k - i, b[k - i] - (k - i)); @/
        /@ assert shared(job, lo, mid, hi, s, k, i) <==> s <= term(a, b, -k, k, i); @/
      }
    /@ assert \forall integer i; shared(job, lo, mid, hi, s, k, i) ==> pairs(na, nb, k, i); @/
    split_theorem(job, lo, mid, hi, s);
    /@ assert splits(job, lo, mid, hi, s, k); @/
  }

  void entry_theorem(struct marks job, int64_t lo, int64_t mid, int64_t hi,
                     const int64_t *a, int64_t na, const int64_t *b, int64_t nb, int64_t k)
  {
    /@ assert \forall integer i; pairs(na, nb, k, i) ==>
        -1 - k <= term(a, b, -k, k, i) <= HORIZON; @/
    /@ loop invariant 0 <= s <= HORIZON - k + 1;
       loop invariant \forall integer v, t; is_entry(v, a, na, b, nb, -k, k) && 0 <= t < s ==>
         (can_run(job, lo, hi, t, k) <==> t <= v);
       loop assigns s;
       loop variant HORIZON - s;
    @/
    for (int64_t s = 0; s <= HORIZON - k; s++)
      start_theorem(job, lo, mid, hi, a, na, b, nb, k, s);
  }

  void marks_theorem(const int64_t *p, const int64_t *d, int64_t n, struct marks job,
                     int64_t size)
  {
    /@ loop invariant 0 <= j <= n;
       loop invariant \forall integer t; can_run(job, 0, j, 0, t) <==> reachable(p, d, j, t);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      range_theorem(job, n, size, 0, j);
      /@ assert volume(job, j, j + 1) == p[j] && volume(job, 0, j) + p[j] <= HORIZON; @/
    }
  }

  void spacing_theorem(const int64_t *p, const int64_t *d, int64_t n, struct marks job)
  {
    /@ loop invariant 0 <= j <= n && spaced(job, j);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++)
      /@ assert total(p, j + 1) == total(p, j) + p[j] && job.before[j] < job.before[j + 1]; @/;
  }
*/
