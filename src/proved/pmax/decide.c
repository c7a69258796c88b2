/* Proved: unless the step is stopped, its answer is right. It takes the time of one round. */
#include "proved/pmax/decide.h"

/* The nanoseconds reported for grouping a job. Chosen, not measured. */
enum { WORK_PER_JOB = 8 };

/*@ assigns \nothing;
    ensures least: \result == \min(a, b);
*/
static int64_t least(int64_t a, int64_t b)
{
  return a < b ? a : b;
}

struct pmax_search pmax_plan(struct jobs in, int64_t pmax, struct workspace all)
{
  struct split split = pmax_split(in.length, in.due, in.count, pmax);
  int64_t last_due = in.due[in.count - 1];
  //@ assert dates: 1 <= in.due[split.index - 1] <= last_due;
  //@ assert quotient: 0 <= last_due / pmax;
  int64_t first_cap = least(split.width + split.middle, in.due[split.index - 1]);
  struct pmax_search w = {.jobs = {.p = in.length,
                                   .d = in.due,
                                   .count = in.count,
                                   .pmax = pmax,
                                   .first_unit = in.count,
                                   .n = in.count},
                          .split = split,
                          .groups = {all.u32, all.u64},
                          .first = all.i32,
                          .last = all.i32 + first_cap + 1,
                          .first_cap = first_cap,
                          .last_cap = least(split.width, last_due),
                          .most_jobs = in.count + last_due / pmax + 2 * pmax};
  //@ assert jobs: is_padded(w.jobs);
  //@ assert inside: divides(w, all);
  //@ assert groups: valid_groups(w.groups, w.most_jobs, pmax);
  //@ assert first: \valid(w.first + (0 .. w.first_cap));
  //@ assert last: \valid(w.last + (0 .. w.last_cap));
  //@ assert split: is_split(w.jobs.p, w.jobs.d, w.jobs.count, w.jobs.pmax, w.split);
  //@ assert adjacent: w.last == w.first + w.first_cap + 1;
  /*@ assert most_jobs: w.most_jobs ==
        most_padded(w.jobs.count, w.jobs.pmax, horizon(w.jobs)) <= MAX_PADDED; */
  //@ assert caps: 0 <= w.first_cap && 0 <= w.last_cap;
  return w;
}

/* A t up to `cap` that the later jobs can drop while the earlier ones fill [0, start + t]. */
/*@ requires range: 0 <= start <= MAX_TOTAL && 0 <= cap < MAX_TOTAL;
    requires tables: \valid_read(first + (0 .. start + cap)) && \valid_read(last + (0 .. cap));
    assigns steps;
    ensures match: \result == PMAX_NO ||
      (0 <= \result <= cap && first[start + \result] <= split <= last[\result]);
    ensures none: \result == PMAX_NO ==> \forall integer t; 0 <= t <= cap ==>
      !(first[start + t] <= split <= last[t]);
    ensures time: SPENT <= cap + 1;
*/
static int64_t match(const int32_t *first, const int32_t *last, int64_t split, int64_t start,
                     int64_t cap)
{
  /*@ loop invariant range: 0 <= t <= cap + 1;
      loop invariant none: \forall integer u; 0 <= u < t ==>
        !(first[start + u] <= split <= last[u]);
      loop invariant time: SPENT <= t;
      loop assigns t, steps;
      loop variant cap - t;
  */
  for (int64_t t = 0; t <= cap; t++) {
    tick();
    if (first[start + t] <= split && last[t] >= split)
      return t;
  }
  return PMAX_NO;
}

/* Builds the second table for the padded jobs `s`, and looks for entries of both that fit. */
/*@ requires jobs: is_padded(s) && 1 <= w.split.index <= s.count;
    requires groups: valid_groups(w.groups, s.n, s.pmax);
    requires start: 0 <= start == start_of_last(s, s.n - w.split.index);
    requires caps: 0 <= cap < MAX_TOTAL && start + cap <= w.first_cap <= s.d[w.split.index - 1];
    requires first: \valid(w.first + (0 .. w.first_cap));
    requires table: first_table(s.p, s.d, w.split.index, w.first_cap, w.first);
    requires last: \valid(w.last + (0 .. cap)) && w.last == w.first + w.first_cap + 1;
    assigns w.groups.member[0 .. s.n - 1], w.groups.end[0 .. s.pmax], w.last[0 .. cap], steps;
    ensures kept: first_table(s.p, s.d, w.split.index, w.first_cap, w.first);
    ensures yes: 0 <= \result ==> joins(s, w.split.index, \result);
    ensures no: \result == PMAX_NO ==> \forall integer t; 0 <= t <= cap ==>
      !joins(s, w.split.index, t);
    ensures answers: \result < PMAX_NO ==> \result == PMAX_STOPPED && budget_runs_out;
    ensures time: SPENT < round_steps(s.n, s.pmax, cap);
*/
static int64_t join_tables(struct pmax_search w, struct padded s, int64_t start, int64_t cap,
                           struct budget *budget)
{
  int64_t split = w.split.index;
  pmax_group(s, w.groups);
  bool built = pmax_second_table(s, w.groups, split, start, cap, w.last, budget);
  /*@ assert unchanged: \forall integer t; 0 <= t <= w.first_cap ==>
        w.first[t] == \at(w.first[t], Pre); */
  //@ assert kept: first_table(s.p, s.d, split, w.first_cap, w.first);
  if (!built)
    return PMAX_STOPPED;
  /*@ assert joins: \forall integer t; 0 <= t <= cap ==>
        (joins(s, split, t) <==> w.first[start + t] <= split <= w.last[t]); */
  return match(w.first, w.last, split, start, cap);
}

int64_t pmax_decide(struct pmax_search w, int64_t volume, struct budget *budget)
{
  struct padded s = pmax_pad(w.jobs, volume);
  //@ ghost round_steps_grow(s.n, w.most_jobs, s.pmax, 0, w.last_cap);
  if (budget_spent(budget, WORK_PER_JOB * s.n))
    return PMAX_STOPPED;
  //@ ghost join_theorem(s, w.split, volume);
  /* If the later jobs drop t, the earlier ones must end at start + t. */
  int64_t start = volume - w.split.base + w.split.middle;
  int64_t cap = least(w.last_cap, w.first_cap - start);
  //@ assert dates: s.d[w.split.index - 1] <= horizon(s);
  int64_t dropped = cap < 0 ? PMAX_NO : join_tables(w, s, start, cap, budget);
  //@ assert none: dropped == PMAX_NO ==> never_joins(s, w.split);
  //@ ghost round_steps_grow(s.n, w.most_jobs, s.pmax, cap, w.last_cap);
  return dropped;
}
