#include "model/check.h"

#include "model/scan.h"

/*@ logic \list<integer> choice(int32_t *machine, integer c) =
      c <= 0 ? \Nil : (choice(machine, c - 1) ^ [| (integer)machine[c - 1] |]);

    predicate chooses(int32_t *machine, integer c, \list<integer> x) =
      \length(x) == c && \forall integer k; 0 <= k < c ==> \nth(x, k) == machine[k];
*/

/*@ ghost
  /@ requires 0 <= c;
     assigns \nothing;
     ensures chooses(machine, c, choice(machine, c));
  @/
  static void choice_exists(const int32_t *machine, int64_t c)
  {
    /@ loop invariant 0 <= k <= c && chooses(machine, k, choice(machine, k));
       loop assigns k;
       loop variant c - k;
    @/
    for (int64_t k = 0; k < c; k++) {
      /@ assert snoc: \forall \list<integer> x; chooses(machine, k, x) ==>
           chooses(machine, k + 1, x ^ [| (integer)machine[k] |]); @/
    }
  }

  /@ requires 0 <= c && timetable(p, d, m, job, machine, start, c);
     assigns \nothing;
     ensures \forall \list<integer> x; chooses(machine, c, x) ==>
       listed_feasible(p, d, job, x, c, m) && listed_gain(w, job, x, c) == listed_total(w, job, c);
  @/
  static void timetable_is_feasible(const int64_t *p, const int64_t *d, const int64_t *w, int64_t m,
                                    const int32_t *job, const int32_t *machine, const int64_t *start, int64_t c)
  {
    /@ loop invariant 0 <= k <= c;
       loop invariant ahead: \forall \list<integer> x, integer l; chooses(machine, c, x) ==> k <= l < c ==>
         listed_load(p, job, x, k, machine[l]) <= start[l];
       loop invariant behind: \forall \list<integer> x, integer l; chooses(machine, c, x) ==> 0 <= l < k ==>
         listed_load(p, job, x, l, machine[l]) <= start[l];
       loop invariant gain: \forall \list<integer> x; chooses(machine, c, x) ==>
         listed_gain(w, job, x, k) == listed_total(w, job, k);
       loop assigns k;
       loop variant c - k;
    @/
    for (int64_t k = 0; k < c; k++) {
      /@ assert \forall \list<integer> x; chooses(machine, c, x) ==>
           \nth(x, k) == machine[k] && listed_load(p, job, x, k, machine[k]) <= start[k]; @/
    }
  }
*/

/*@ requires 0 <= n && 0 <= whole && jobs(p, w, n) && distinct(job, c, n);
    requires readable(p, d, n) && \valid_read(w + (0 .. n - 1));
    requires \valid_read(job + (0 .. c - 1)) && \valid_read(machine + (0 .. c - 1));
    requires \valid_read(start + (0 .. c - 1));
    assigns \nothing;
    ensures valid: \result.flaw == FLAW_NONE ==> timetable(p, d, m, job, machine, start, c);
    ensures value: \result.flaw == FLAW_NONE ==> \result.tardy == whole - listed_total(w, job, c);
*/
static struct check_result check_times(const int64_t *p, const int64_t *d, const int64_t *w,
                                       int64_t m, const int32_t *job, const int32_t *machine,
                                       const int64_t *start, int64_t c,
                                       int64_t whole) /*@ ghost (int64_t n) */
{
  int64_t tardy = whole, current = 1, free_from = 0;
  /*@ loop invariant 0 <= k <= c && 0 <= tardy && 1 <= current;
      loop invariant value: tardy == whole - listed_total(w, job, k);
      loop invariant each: \forall integer l; 0 <= l < k ==>
        1 <= machine[l] <= m && 0 <= start[l] && start[l] + p[job[l]] <= d[job[l]];
      loop invariant pairs: \forall integer i, l; 0 <= i < l < k ==> machine[i] <= machine[l] &&
        (machine[i] == machine[l] ==> start[i] + p[job[i]] <= start[l]);
      loop invariant free: \forall integer l; 0 <= l < k ==> machine[l] <= current &&
        (machine[l] == current ==> start[l] + p[job[l]] <= free_from);
      loop assigns k, tardy, current, free_from;
      loop variant c - k;
  */
  for (int64_t k = 0; k < c; k++) {
    int32_t j = job[k];
    //@ assert job: 0 <= j < n && 0 <= p[j] && 0 <= w[j];
    if (machine[k] < current || machine[k] > m)
      return (struct check_result){FLAW_MACHINE, k, 0};
    if (start[k] < 0)
      return (struct check_result){FLAW_START, k, 0};
    if (machine[k] == current && start[k] < free_from)
      return (struct check_result){FLAW_OVERLAP, k, 0};
    if (d[j] < p[j] || start[k] > d[j] - p[j] || w[j] > tardy)
      return (struct check_result){FLAW_LATE, k, 0};
    current = machine[k];
    free_from = start[k] + p[j];
    tardy -= w[j];
  }
  return (struct check_result){FLAW_NONE, 0, tardy};
}

struct check_result check_schedule(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n,
                                   int64_t m, const int32_t *job, const int32_t *machine,
                                   const int64_t *start, int64_t c, uint8_t *seen)
{
  int64_t whole = checked_total(w, n);
  if (whole < 0 || (w != p && checked_total(p, n) < 0))
    return (struct check_result){FLAW_NUMBERS, 0, 0};
  int64_t distinct = c > 0 ? count_distinct(job, c, n, seen) : 0;
  if (distinct < c)
    return (struct check_result){FLAW_JOB, distinct, 0};
  struct check_result verdict =
      check_times(p, d, w, m, job, machine, start, c, whole) /*@ ghost (n) */;
  /*@ ghost
    if (verdict.flaw == FLAW_NONE) {
      choice_exists(machine, c);
      timetable_is_feasible(p, d, w, m, job, machine, start, c);
      listing_theorem(p, d, w, n, m, job, c);
      /@ assert achievable(p, d, w, n, m, verdict.tardy - spare(p, d, w, job, c, n)); @/
    }
  */
  return verdict;
}
