/* The second table. The first job dropped has some length k. It is the last of that length which
   comes before the jobs that make up t - k, and delays only jobs that can bear a delay of t.

   Proved: unless the work is stopped, the table tells for each T whether the jobs after the split
   can drop volume T, with the others on time and ending at the last due date. Building the table
   takes the time of Lemma 10. */
#include "proved/pmax/tables.h"

/*@ // The jobs from split - 1 to j - 1 can bear a delay of t.
    predicate bears(struct padded s, integer split, integer j, integer t) =
      \forall integer u; split - 1 <= u < j ==> t <= earliness(s, u);

    predicate second_entry(struct padded s, integer split, integer t, integer v) =
      split - 1 <= v <= s.n &&
      \forall integer r; 0 <= r <= s.n - split && bears(s, split, s.n - r, t) ==>
        (sheds(s, r, t) <==> s.n - r <= v);

    // v is the first job from `split` on that cannot bear a delay of t, or n.
    predicate is_limit(struct padded s, integer split, integer t, integer v) =
      split <= v <= s.n && bears(s, split, v, t) && (v < s.n ==> earliness(s, v) < t);

    predicate can_drop(struct padded s, int32_t *last, integer limit, integer t, integer j) =
      job_length(s, j) <= t && j <= limit && j < last[t - job_length(s, j)];

    predicate last_to_drop(struct padded s, int32_t *last, integer split, integer limit,
                           integer t, integer v) =
      split - 1 <= v < s.n && (split <= v ==> can_drop(s, last, limit, t, v)) &&
      \forall integer j; v < j < s.n ==> !can_drop(s, last, limit, t, j);
*/

/* The limit only moves on as t falls, so one sweep replaces the paper's Cartesian tree. */
/*@ requires jobs: is_padded(s) && 1 <= split <= s.count && \valid(limit + (0 .. cap));
    requires start: 0 <= start == start_of_last(s, s.n - split) &&
      0 <= cap <= s.d[split - 1] - start;
    assigns limit[0 .. cap], steps;
    ensures limits: \forall integer t; 0 <= t <= cap ==> is_limit(s, split, t, limit[t]);
    ensures time: SPENT <= s.n + cap + 1;
*/
static void find_limits(struct padded s, int64_t split, int64_t start, int64_t cap, int32_t *limit)
{
  int64_t j = split;
  int64_t t = cap;
  //@ assert early: cap <= earliness(s, split - 1);
  /*@ loop invariant range: -1 <= t <= cap && split <= j <= s.n;
      loop invariant start: 0 <= start == start_of_last(s, s.n - j) <= MAX_TOTAL;
      loop invariant bears: bears(s, split, j, t);
      loop invariant limits: \forall integer u; t < u <= cap ==> is_limit(s, split, u, limit[u]);
      loop invariant time: SPENT <= j + cap - t;
      loop assigns j, t, start, limit[0 .. cap], steps;
      loop variant t + (s.n - j);
  */
  while (t >= 0) {
    tick();
    if (j < s.n) {
      int64_t length = PADDED_LENGTH(s, j);
      int64_t due = PADDED_DUE(s, j);
      //@ assert length: 1 <= length == job_length(s, j) <= MAX_PMAX;
      //@ assert due: 1 <= due == job_due(s, j) <= MAX_TOTAL;
      //@ assert end: start + length == start_of_last(s, s.n - j - 1);
      if (due - (start + length) >= t) {
        start += length;
        j++;
        continue;
      }
    }
    //@ assert limit: is_limit(s, split, t, j);
    limit[t--] = (int32_t)j;
  }
}

/* The last job of length k before `job`, or -1. */
/*@ requires jobs: is_padded(s) && grouped(s, g) && 1 <= k <= s.pmax;
    assigns steps;
    ensures range: -1 <= \result < s.n;
    ensures found: \result >= 0 ==> job_length(s, \result) == k && \result < job;
    ensures last: \forall integer j; \result < j < s.n && job_length(s, j) == k ==> j >= job;
    ensures time: SPENT <= log2_up(s.n + 1);
*/
static int64_t previous_job(struct groups g, int64_t k, int64_t job) /*@ ghost (struct padded s) */
{
  //@ assert group: has_group(s, g, k);
  int64_t from = (int64_t)g.end[k - 1];
  int64_t to = (int64_t)g.end[k];
  //@ ghost search_steps_grow(to - from, s.n);
  int64_t x = pmax_search_group(g.member, from, to, job);
  return x > from ? (int64_t)g.member[x - 1] : -1;
}

/*@ requires jobs: is_padded(s) && grouped(s, g) && 1 <= split <= limit <= s.n;
    requires table: 1 <= t && \valid_read(last + (0 .. t - 1));
    assigns steps;
    ensures last: last_to_drop(s, last, split, limit, t, \result);
    ensures time: SPENT <= table_entry_steps(s.n, s.pmax);
*/
static int64_t dropped_job(struct padded s, struct groups g, int64_t split, const int32_t *last,
                           int64_t limit, int64_t t)
{
  int64_t best = split - 1;
  //@ ghost one_more_length(s.n, 0, s.pmax);
  //@ assert lengths: \forall integer j; 0 <= j < s.n ==> 1 <= job_length(s, j) <= s.pmax;
  /*@ loop invariant range: 1 <= k <= s.pmax + 1 && split - 1 <= best < s.n;
      loop invariant found: split <= best ==> can_drop(s, last, limit, t, best);
      loop invariant last: \forall integer j; best < j < s.n && job_length(s, j) < k ==>
        !can_drop(s, last, limit, t, j);
      loop invariant time: SPENT <= table_entry_steps(s.n, k - 1) <= table_entry_steps(s.n, s.pmax);
      loop assigns k, best, steps;
      loop variant s.pmax - k;
  */
  for (int64_t k = 1; k <= s.pmax && k <= t; k++) {
    tick();
    //@ ghost one_more_length(s.n, k, s.pmax);
    if (last[t - k] > best) {
      int64_t before = last[t - k] <= limit ? last[t - k] : limit + 1;
      int64_t j = previous_job(g, k, before) /*@ ghost (s) */;
      best = j > best ? j : best;
    }
  }
  return best;
}

/*@ ghost
  void shed_sign_theorem(struct padded s)
  {
    /@ loop invariant range: 0 <= q <= s.n;
       loop invariant sign: \forall integer r, t; 0 <= r <= q && sheds(s, r, t) ==> 0 <= t;
       loop assigns q;
       loop variant s.n - q;
    @/
    for (int64_t q = 0; q < s.n; q++) {
      /@ assert length: 1 <= job_length(s, s.n - q - 1); @/
      /@ assert step: \forall integer t; sheds(s, q + 1, t) ==> 0 <= t; @/
    }
  }

  /@ requires jobs: is_padded(s) && 1 <= j < s.n;
     assigns \nothing;
     ensures falls: 1 <= job_length(s, j) &&
       earliness(s, j - 1) - job_length(s, j) <= earliness(s, j);
  @/
  static void earliness_falls_slowly(struct padded s, int64_t j)
  {
    /@ assert dates: job_due(s, j - 1) <= job_due(s, j); @/
    /@ assert start: start_of_last(s, s.n - j) ==
         start_of_last(s, s.n - j - 1) - job_length(s, j); @/
  }

  /@ requires jobs: is_padded(s) && 1 <= split <= j < s.n && bears(s, split, j, t);
     requires rest: k == job_length(s, j) && (k <= t ==> second_entry(s, split, t - k, v));
     assigns \nothing;
     ensures step: sheds(s, s.n - j, t) <==>
       (t <= earliness(s, j) && sheds(s, s.n - j - 1, t)) || (k <= t && j < v);
  @/
  static void keep_or_drop(struct padded s, int64_t split, int64_t j, int64_t t, int64_t k,
                           int64_t v)
  {
    earliness_falls_slowly(s, j);
    /@ assert early: t <= earliness(s, j - 1); @/
    /@ assert bears: bears(s, split, j + 1, t - k); @/
    /@ assert dropped: k <= t ==> (sheds(s, s.n - j - 1, t - k) <==> j < v); @/
    shed_sign_theorem(s);
    /@ assert too_long: t < k ==> !sheds(s, s.n - j - 1, t - k); @/
  }

  /@ requires jobs: is_padded(s) && 1 <= split <= s.n && 0 <= t && is_limit(s, split, t, limit);
     requires table: \valid_read(last + (0 .. t - 1));
     requires job: t == 0 ? v == (limit == s.n ? s.n : split - 1)
                     : last_to_drop(s, last, split, limit, t, v);
     requires earlier: \forall integer u; 0 <= u < t ==> second_entry(s, split, u, last[u]);
     assigns \nothing;
     ensures entry: second_entry(s, split, t, v);
  @/
  static void second_step_theorem(struct padded s, int64_t split, const int32_t *last,
                                  int64_t limit, int64_t t, int64_t v)
  {
    /@ assert within: v <= limit; @/
    /@ loop invariant range: split <= j <= s.n;
       loop invariant entry: \forall integer r; 0 <= r <= s.n - j && s.n - r <= limit ==>
         (sheds(s, r, t) <==> s.n - r <= v);
       loop assigns j;
       loop variant j;
    @/
    for (int64_t j = s.n; j > split;) {
      j--;
      if (j <= limit) {
        int64_t k = PADDED_LENGTH(s, j);
        /@ assert length: 1 <= k == job_length(s, j); @/
        int64_t rest = k <= t ? last[t - k] : 0;
        /@ assert kept: t <= earliness(s, j) && sheds(s, s.n - j - 1, t) <==> j < v; @/
        /@ assert can: can_drop(s, last, limit, t, j) <==> k <= t && j < rest; @/
        /@ assert latest: can_drop(s, last, limit, t, j) ==> j <= v; @/
        /@ assert found: j == v ==> can_drop(s, last, limit, t, j); @/
        keep_or_drop(s, split, j, t, k, rest);
        /@ assert step: sheds(s, s.n - j, t) <==> j <= v; @/
      }
    }
    /@ assert limit: \forall integer j; j <= s.n && bears(s, split, j, t) ==> j <= limit; @/
  }
*/

bool pmax_second_table(struct padded s, struct groups g, int64_t split, int64_t start, int64_t cap,
                       int32_t *last, struct budget *budget)
{
  find_limits(s, split, start, cap, last);
  /*@ loop invariant range: 0 <= t <= cap + 1;
      loop invariant meaning: \forall integer u; 0 <= u < t ==> second_entry(s, split, u, last[u]);
      loop invariant limits: \forall integer u; t <= u <= cap ==> is_limit(s, split, u, last[u]);
      loop invariant time: SPENT <=
        (t == 0 ? 0 : fill_steps(s.n, s.pmax, t - 1)) + s.n + cap + 1 + t;
      loop assigns t, last[0 .. cap], steps;
      loop variant cap - t;
  */
  for (int64_t t = 0; t <= cap; t++) {
    tick();
    //@ ghost one_more_entry(s.n, s.pmax, t, cap);
    if (budget_spent(budget, WORK_PER_LENGTH * s.pmax))
      return false;
    int64_t limit = last[t];
    int64_t j = split - 1;
    //@ assert limit: is_limit(s, split, t, limit);
    if (t > 0)
      j = dropped_job(s, g, split, last, limit, t);
    else if (limit == s.n) /* no job is tardy already */
      j = s.n;
    //@ ghost second_step_theorem(s, split, last, limit, t, j);
    last[t] = (int32_t)j;
  }
  //@ assert bears: \forall integer t; 0 <= t <= cap ==> bears(s, split, split, t);
  return true;
}
