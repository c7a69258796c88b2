/* The first table. The job that ends at t has some length k, and is the first of that length which
   is due no earlier than t and comes after the jobs that fill [0, t - k].

   Proved: unless the work is stopped, the table tells for each T whether some jobs before the split
   can fill the time from 0 to T and be on time. Building the table takes the time of Lemma 9. */
#include "proved/pmax/tables.h"

/*@ predicate first_entry(struct padded s, integer split, integer t, integer v) =
      0 <= v <= split + 1 &&
      \forall integer m; 0 <= m <= split ==> (reachable(s.p, s.d, m, t) <==> v <= m);

    // Of the jobs before the split, those from v on are due no earlier than t.
    predicate first_due(struct padded s, integer split, integer t, integer v) =
      0 <= v <= split && \forall integer j; 0 <= j < split ==> (t <= s.d[j] <==> v <= j);

    predicate can_end(struct padded s, int32_t *first, integer t, integer j) =
      s.p[j] <= t <= s.d[j] && first[t - s.p[j]] <= j;

    predicate first_to_end(struct padded s, int32_t *first, integer split, integer t, integer v) =
      0 <= v <= split && (v < split ==> can_end(s, first, t, v)) &&
      \forall integer j; 0 <= j < v ==> !can_end(s, first, t, j);
*/

/* The first job of length k from `job` on, or n. */
/*@ requires jobs: is_padded(s) && grouped(s, g) && 1 <= k <= s.pmax;
    assigns steps;
    ensures range: 0 <= \result <= s.n;
    ensures found: \result < s.n ==> job_length(s, \result) == k && job <= \result;
    ensures first: \forall integer j; 0 <= j < \result && job_length(s, j) == k ==> j < job;
    ensures time: SPENT <= log2_up(s.n + 1);
*/
static int64_t next_job(struct padded s, struct groups g, int64_t k, int64_t job)
{
  //@ assert group: has_group(s, g, k);
  int64_t from = (int64_t)g.end[k - 1];
  int64_t to = (int64_t)g.end[k];
  //@ ghost search_steps_grow(to - from, s.n);
  int64_t x = pmax_search_group(g.member, from, to, job);
  return x < to ? g.member[x] : s.n;
}

/*@ requires jobs: is_padded(s) && grouped(s, g) && 1 <= split <= s.count &&
      first_due(s, split, t, due);
    requires table: 1 <= t && \valid_read(first + (0 .. t - 1));
    assigns steps;
    ensures first: first_to_end(s, first, split, t, \result);
    ensures time: SPENT <= table_entry_steps(s.n, s.pmax);
*/
static int64_t ending_job(struct padded s, struct groups g, int64_t split, const int32_t *first,
                          int64_t t, int64_t due)
{
  int64_t best = split;
  //@ ghost one_more_length(s.n, 0, s.pmax);
  /*@ loop invariant range: 1 <= k <= s.pmax + 1 && 0 <= best <= split;
      loop invariant found: best < split ==> can_end(s, first, t, best);
      loop invariant first: \forall integer j; 0 <= j < best && s.p[j] < k ==>
        !can_end(s, first, t, j);
      loop invariant time: SPENT <= table_entry_steps(s.n, k - 1) <= table_entry_steps(s.n, s.pmax);
      loop assigns k, best, steps;
      loop variant s.pmax - k;
  */
  for (int64_t k = 1; k <= s.pmax && k <= t; k++) {
    tick();
    //@ ghost one_more_length(s.n, k, s.pmax);
    if (first[t - k] < best) {
      int64_t j = next_job(s, g, k, first[t - k] > due ? first[t - k] : due);
      best = j < best ? j : best;
    }
  }
  return best;
}

/*@ requires jobs: is_padded(s) && 1 <= split <= s.count && first_due(s, split, t - 1, due);
    assigns steps;
    ensures due: first_due(s, split, t, \result);
    ensures time: SPENT <= \result - due;
*/
static int64_t pass_earlier_dates(struct padded s, int64_t split, int64_t t, int64_t due)
{
  /*@ loop invariant earlier: 0 <= due <= split && \forall integer j; 0 <= j < due ==> s.d[j] < t;
      loop invariant time: SPENT <= due - \at(due, Pre);
      loop assigns due, steps;
      loop variant split - due;
  */
  while (due < split && s.d[due] < t) {
    tick();
    due++;
  }
  return due;
}

/*@ ghost
  void load_sign_theorem(struct padded s, int64_t split)
  {
    /@ loop invariant range: 0 <= j <= split;
       loop invariant sign: \forall integer m, t; 0 <= m <= j && t <= 0 ==>
         (reachable(s.p, s.d, m, t) <==> t == 0);
       loop assigns j;
       loop variant split - j;
    @/
    for (int64_t j = 0; j < split; j++) {
      /@ assert length: 1 <= s.p[j]; @/
      /@ assert step: \forall integer t; t <= 0 ==> (reachable(s.p, s.d, j + 1, t) <==> t == 0); @/
    }
  }

  /@ requires jobs: is_padded(s) && 1 <= split <= s.count && 1 <= t;
     requires job: first_to_end(s, first, split, t, v);
     requires earlier: \forall integer u; 0 <= u < t ==> first_entry(s, split, u, first[u]);
     assigns \nothing;
     ensures entry: first_entry(s, split, t, v + 1);
  @/
  static void first_step_theorem(struct padded s, int64_t split, const int32_t *first, int64_t t,
                                 int64_t v)
  {
    load_sign_theorem(s, split);
    /@ loop invariant range: 0 <= j <= split;
       loop invariant entry: \forall integer m; 0 <= m <= j ==>
         (reachable(s.p, s.d, m, t) <==> v < m);
       loop assigns j;
       loop variant split - j;
    @/
    for (int64_t j = 0; j < split; j++) {
      /@ assert rest: s.p[j] <= t ==> first_entry(s, split, t - s.p[j], first[t - s.p[j]]); @/
      /@ assert ends: t <= s.d[j] && reachable(s.p, s.d, j, t - s.p[j]) <==>
           can_end(s, first, t, j); @/
      /@ assert step: reachable(s.p, s.d, j + 1, t) <==> v <= j; @/
    }
  }
*/

bool pmax_first_table(struct padded s, struct groups g, int64_t split, int64_t cap, int32_t *first,
                      struct budget *budget)
{
  //@ ghost load_sign_theorem(s, split);
  first[0] = 0;
  int64_t due = 0;
  //@ ghost one_more_entry(s.n, s.pmax, 0, cap);
  /*@ loop invariant range: 1 <= t <= cap + 1 && first_due(s, split, t - 1, due);
      loop invariant meaning: \forall integer u; 0 <= u < t ==> first_entry(s, split, u, first[u]);
      loop invariant filled: fill_steps(s.n, s.pmax, t - 1) <= fill_steps(s.n, s.pmax, cap);
      loop invariant time: SPENT <= fill_steps(s.n, s.pmax, t - 1) + due + t - 1;
      loop assigns t, due, first[1 .. cap], steps;
      loop variant cap - t;
  */
  for (int64_t t = 1; t <= cap; t++) {
    tick();
    //@ ghost one_more_entry(s.n, s.pmax, t, cap);
    if (budget_spent(budget, WORK_PER_LENGTH * s.pmax))
      return false;
    due = pass_earlier_dates(s, split, t, due);
    int64_t j = ending_job(s, g, split, first, t, due);
    //@ ghost first_step_theorem(s, split, first, t, j);
    first[t] = (int32_t)(j + 1);
  }
  return true;
}
