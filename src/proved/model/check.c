/* Proved: the checker accepts exactly the valid schedules of the caller's jobs, and gives their
   cost. */
#include "proved/model/check.h"

#include "proved/model/scan.h"

/*@ logic \list<integer> choice(int32_t *machine, integer c) =
      c <= 0 ? \Nil : (choice(machine, c - 1) ^ [| (integer)machine[c - 1] |]);

    predicate chooses(int32_t *machine, integer c, \list<integer> x) =
      \length(x) == c && \forall integer k; 0 <= k < c ==> \nth(x, k) == machine[k];

    // The weight of the jobs j < n that are not among job[0 .. c - 1].
    logic integer unlisted(int64_t *w, int32_t *job, integer c, integer n) =
      n <= 0 ? 0 : unlisted(w, job, c, n - 1) + (place(job, c, n - 1) < 0 ? w[n - 1] : 0);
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

  /@ requires 0 <= n && nonnegative(w, n) && 0 <= k && 0 <= job[k] < n && place(job, k, job[k]) < 0;
     assigns \nothing;
     ensures 0 <= unlisted(w, job, k + 1, n) == unlisted(w, job, k, n) - w[job[k]];
  @/
  static void one_less_unlisted(const int64_t *w, int64_t n, const int32_t *job, int64_t k)
  {
    /@ loop invariant 0 <= j <= n;
       loop invariant 0 <= unlisted(w, job, k + 1, j) == unlisted(w, job, k, j) - (job[k] < j ? w[job[k]] : 0);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      /@ assert place(job, k + 1, j) == (job[k] == j ? k : place(job, k, j)); @/
    }
  }

  /@ requires 0 <= n && nonnegative(w, n) && distinct(job, c, n);
     assigns \nothing;
     ensures \forall integer k; 0 < k <= c ==> listed_total(w, job, k) <= total(w, n);
  @/
  static void listed_within_total(const int64_t *w, int64_t n, const int32_t *job, int64_t c)
  {
    /@ loop invariant 0 <= j <= n && unlisted(w, job, 0, j) == total(w, j);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++);
    /@ loop invariant 0 <= k <= c;
       loop invariant sum: unlisted(w, job, k, n) == total(w, n) - listed_total(w, job, k);
       loop invariant ahead: \forall integer l; k <= l < c ==> place(job, k, job[l]) < 0;
       loop invariant within: \forall integer l; 0 < l <= k ==> listed_total(w, job, l) <= total(w, n);
       loop assigns k;
       loop variant c - k;
    @/
    for (int64_t k = 0; k < c; k++)
      one_less_unlisted(w, n, job, k);
  }
*/

/*@ requires 0 <= in.count && jobs(in.length, in.weight, in.count) && distinct(s.job, s.count, in.count);
    requires readable_jobs(in) && readable_schedule(s) && 0 <= whole == total(in.weight, in.count);
    assigns \nothing;
    ensures valid: \result.flaw == FLAW_NONE <==>
      timetable(in.length, in.due, in.machines, s.job, s.machine, s.start, s.count);
    ensures value: \result.flaw == FLAW_NONE ==>
      \result.tardy == cost(in, s) && \result.on_time == listed_total(in.weight, s.job, s.count);
*/
static struct check_result check_times(struct jobs in, ontime_schedule s, int64_t whole)
{
  const int64_t *p = in.length;
  const int64_t *d = in.due;
  const int64_t *w = in.weight;
  const int64_t *start = s.start;
  const int32_t *job = s.job, *machine = s.machine;
  int64_t on_time = 0;
  int64_t current = 1;
  int64_t free_from = 0;
  //@ ghost listed_within_total(w, in.count, job, s.count);
  /*@ loop invariant 0 <= k <= s.count && 1 <= current;
      loop invariant value: 0 <= on_time == listed_total(w, job, k) <= whole;
      loop invariant each: \forall integer l; 0 <= l < k ==>
        1 <= machine[l] <= in.machines && 0 <= start[l] && start[l] + p[job[l]] <= d[job[l]];
      loop invariant pairs: \forall integer i, l; 0 <= i < l < k ==> machine[i] <= machine[l] &&
        (machine[i] == machine[l] ==> start[i] + p[job[i]] <= start[l]);
      loop invariant free: \forall integer l; 0 <= l < k ==> machine[l] <= current &&
        (machine[l] == current ==> start[l] + p[job[l]] <= free_from);
      loop invariant last: k == 0 ? current == 1 && free_from == 0
                                  : current == machine[k - 1] && free_from == start[k - 1] + p[job[k - 1]];
      loop assigns k, on_time, current, free_from;
      loop variant s.count - k;
  */
  for (int64_t k = 0; k < s.count; k++) {
    int32_t j = job[k];
    //@ assert job: 0 <= j < in.count && 0 <= p[j] && 0 <= w[j];
    //@ assert sum: on_time + w[j] == listed_total(w, job, k + 1) <= whole;
    enum flaw flaw = FLAW_NONE;
    if (machine[k] < current || machine[k] > in.machines)
      flaw = FLAW_MACHINE;
    else if (start[k] < 0)
      flaw = FLAW_START;
    else if (machine[k] == current && start[k] < free_from)
      flaw = FLAW_OVERLAP;
    else if (d[j] < p[j] || start[k] > d[j] - p[j])
      flaw = FLAW_LATE;
    if (flaw != FLAW_NONE) {
      //@ assert invalid: !timetable(p, d, in.machines, job, machine, start, s.count);
      return (struct check_result){.flaw = flaw, .at = k, .tardy = 0, .on_time = 0};
    }
    current = machine[k];
    free_from = start[k] + p[j];
    on_time += w[j];
  }
  return (struct check_result){
      .flaw = FLAW_NONE, .at = 0, .tardy = whole - on_time, .on_time = on_time};
}

struct check_result check_schedule(struct jobs in, ontime_schedule s, uint8_t *seen)
{
  int64_t whole = checked_weight(in);
  if (whole < 0)
    return (struct check_result){.flaw = FLAW_NUMBERS, .at = 0, .tardy = 0, .on_time = 0};
  int64_t distinct = s.count > 0 ? count_distinct(s.job, s.count, in.count, seen) : 0;
  if (distinct < s.count)
    return (struct check_result){.flaw = FLAW_JOB, .at = distinct, .tardy = 0, .on_time = 0};
  struct check_result result = check_times(in, s, whole);
  /*@ ghost
    if (result.flaw == FLAW_NONE) {
      choice_exists(s.machine, s.count);
      timetable_is_feasible(in.length, in.due, in.weight, in.machines, s.job, s.machine, s.start, s.count);
      listing_theorem(in.length, in.due, in.weight, in.count, in.machines, s.job, s.count);
      /@ assert costs_at_most(in, result.tardy - spare(in.length, in.due, in.weight, s.job, s.count, in.count)); @/
    }
  */
  return result;
}
