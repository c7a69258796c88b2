/* Proved: the table holds exactly the offsets, even where passes are skipped. Unless the search is
   stopped, some selection has the resulting offset. That offset is the best if it meets the gap, or
   if the window is wide enough. The time is O(nW/64 + W + n) for a width of W, and a step for each
   slot of the cache. */
#include "proved/window/window.h"

/* The jobs before k can give offset t. */
#define REACHES(k, t) offset(w.p, w.d, w.h, w.width, k, t)
#define REDUNDANT(j) redundant(w.p, w.d, w.h, w.width, j)
/* How many offsets up to top the set lacks. */
#define ABSENT(top) absent_below(w.table, (top) + 1)

/*@ // Up to `upto`, the set holds the offsets of the jobs before k; and none of those is above top.
    predicate represents(struct window w, integer top, integer upto, integer k) =
      0 <= top <= upto <= w.width &&
      (\forall integer t; REACHES(k, t) ==> 0 <= t <= top) &&
      (\forall integer t; 0 <= t <= upto ==> (has(w.table, t) <==> REACHES(k, t)));

    // Each slot is empty, or names a redundant job before k.
    predicate cached(struct window w, integer k) =
      \forall integer s; 0 <= s < w.slots ==>
        w.cache[s] < k && (0 <= w.cache[s] ==> REDUNDANT(w.cache[s]));
*/

/*@ requires valid_window(w) && 0 <= j < w.n && cached(w, j);
    assigns \nothing;
    ensures \result ==> REDUNDANT(j);
*/
static inline bool known_redundant(struct window w, int64_t j)
{
  const int64_t *p = w.p, *d = w.d;
  //@ assert job: 1 <= p[j];
  int64_t i = w.cache[p[j] % w.slots];
  if (i < 0 || p[i] != p[j] || (i < w.h && (j >= w.h || (d[i] != d[j] && d[i] < w.width))))
    return false;
  //@ ghost skipping_theorem(p, d, w.n, w.h, w.width, i, j);
  return true;
}

/*@ requires valid_window(w) && 0 <= j < w.n && REDUNDANT(j) && cached(w, j);
    assigns w.cache[0 .. w.slots - 1];
    ensures cached(w, j + 1);
*/
static inline void cache_job(struct window w, int64_t j)
{
  //@ assert job: 1 <= w.p[j];
  w.cache[w.p[j] % w.slots] = (int32_t)j;
}

/* The pass of a prefix job, which takes the top to `reach`. False means that nothing was new. */
/*@ requires 0 <= j < w.h && 1 <= w.p[j] <= w.d[j] && \valid_read(w.p + j) && j < MAX_JOBS;
    requires valid_bits(w.table, w.width) && valid_first_jobs(w.first);
    requires represents(w, top, w.width, j) && top <= w.d[j];
    requires reach == \min(top + w.p[j], \min(w.d[j], w.width));
    assigns WINDOW_TABLES(w), steps;
    ensures represents: represents(w, reach, w.width, j + 1);
    ensures redundant: !\result ==> REDUNDANT(j);
    ensures time: SPENT < 4 * (w.width / 64 + 1) + \old(ABSENT(w.width)) - ABSENT(w.width);
*/
static inline bool take(struct window w, int64_t j, int64_t reach) /*@ ghost (int64_t top) */
{
  int64_t length = w.p[j];
  /*@ assert step: \forall integer t; REACHES(j + 1, t) <==>
        REACHES(j, t) || (length <= t <= reach && REACHES(j, t - length)); */
  if (length > reach)
    return false;
  bool changed = bits_add_job(w.table, reach, length, (uint32_t)j, w.first) /*@ ghost (w.width) */;
  //@ assert table: \forall integer t; 0 <= t <= w.width ==> (has(w.table, t) <==> REACHES(j + 1, t));
  //@ assert same: !changed ==> \forall integer t; REACHES(j + 1, t) ==> REACHES(j, t);
  /*@ assert closed: !changed ==> \forall integer t;
        REACHES(j, t) ==> t + length <= reach ==> REACHES(j + 1, t + length); */
  return changed;
}

/*@ // The set holds the offsets after job k, before those above its due date are cut off.
    predicate uncut(struct window w, integer top, integer k) =
      \forall integer t; 0 <= t <= top ==> (has(w.table, t) <==> REACHES(k, t) || REACHES(k, t + w.p[k]));
*/

/* The pass of a suffix job. */
/*@ requires w.h <= j && 0 <= j < MAX_JOBS && 1 <= w.p[j] && \valid_read(w.p + j);
    requires valid_bits(w.table, w.width) && valid_first_jobs(w.first) && represents(w, top, top, j);
    assigns WINDOW_TABLES(w), steps;
    ensures uncut: uncut(w, top, j);
    ensures redundant: !\result ==> REDUNDANT(j);
    ensures time: SPENT < 4 * (w.width / 64 + 1) + \old(ABSENT(top)) - ABSENT(top);
*/
static inline bool drop(struct window w, int64_t j, int64_t top)
{
  int64_t length = w.p[j];
  if (length > top)
    return false;
  bool changed = bits_subtract_job(w.table, top, length, (uint32_t)j, w.first);
  //@ assert uncut: uncut(w, top, j);
  /*@ assert closed: !changed ==> \forall integer t; REACHES(j, t) ==> length <= t ==>
        has(w.table, t - length) && has{Pre}(w.table, t - length); */
  return changed;
}

/* Goes from job j to the next, and returns the new top, or -1 if the budget runs out. */
/*@ requires valid_window(w) && 0 <= j < w.h && top <= w.d[j];
    requires represents(w, top, w.width, j) && cached(w, j);
    assigns WINDOW_TABLES(w), w.cache[0 .. w.slots - 1], steps;
    ensures range: -1 <= \result <= w.d[j] && (\result < 0 ==> budget_runs_out);
    ensures represents: 0 <= \result ==> represents(w, \result, w.width, j + 1);
    ensures cached: cached(w, j + 1);
    ensures time: SPENT < 4 * (w.width / 64 + 1) + \old(ABSENT(w.width)) - ABSENT(w.width);
*/
static inline int64_t prefix_step(struct window w, int64_t j, int64_t top, struct budget *budget)
{
  //@ assert job: 1 <= w.p[j] <= w.d[j] <= MAX_TOTAL;
  if (known_redundant(w, j)) {
    //@ assert same: \forall integer t; REACHES(j + 1, t) <==> REACHES(j, t);
    return budget_spent(budget, 4) ? -1 : top;
  }
  int64_t cap = w.d[j] < w.width ? w.d[j] : w.width;
  int64_t reach = top < cap - w.p[j] ? top + w.p[j] : cap;
  if (!take(w, j, reach) /*@ ghost (top) */)
    cache_job(w, j);
  return budget_spent(budget, reach / 256 + 16) ? -1 : reach;
}

/* Like prefix_step, for a suffix job. The job is on time only after an offset of at most `slack`. */
/*@ requires valid_window(w) && w.h <= j < w.n && 0 <= slack == w.d[j] - suffix_length(w.p, w.h, j + 1);
    requires represents(w, top, top, j) && cached(w, j);
    assigns WINDOW_TABLES(w), w.cache[0 .. w.slots - 1], steps;
    ensures range: -1 <= \result && (\result < 0 ==> budget_runs_out);
    ensures represents: 0 <= \result ==> represents(w, \result, \result, j + 1);
    ensures cached: cached(w, j + 1);
    ensures time: \result <= top && SPENT < 4 * (w.width / 64 + 1) + \old(ABSENT(top)) - ABSENT(\result);
*/
static inline int64_t suffix_step(struct window w, int64_t j, int64_t top, int64_t slack,
                                  struct budget *budget)
{
  //@ assert job: 1 <= w.p[j] && j < MAX_JOBS;
  /*@ assert step: \forall integer t; REACHES(j + 1, t) <==>
        0 <= t <= slack && t <= top && (REACHES(j, t) || REACHES(j, t + w.p[j])); */
  bool skip = known_redundant(w, j);
  //@ assert skip: skip ==> uncut(w, top, j);
  if (!skip && !drop(w, j, top))
    cache_job(w, j);
  //@ assert uncut: uncut(w, top, j);
  //@ ghost absences_grow(w.table, top < slack ? top + 1 : slack + 1, top + 1);
  if (budget_spent(budget, skip ? 4 : top / 256 + 16))
    return -1;
  return top < slack ? top : slack;
}

/* Runs the jobs in turn until the set holds the gap, which nothing beats. */
/*@ requires valid_window(w) && is_break(w.p, w.d, w.n, w.h, w.gap) && REACHES(w.n, 0);
    requires represents(w, 0, w.width, 0) && cached(w, 0);
    assigns WINDOW_TABLES(w), w.cache[0 .. w.slots - 1], steps;
    ensures range: -1 <= \result <= w.width && (\result < 0 ==> budget_runs_out);
    ensures found: 0 <= \result ==> \exists integer k;
      0 <= k <= w.n && (k == w.n || \result == w.gap) && REACHES(k, \result);
    ensures largest: 0 <= \result && \result != w.gap ==> \forall integer t; REACHES(w.n, t) ==> t <= \result;
    ensures time: SPENT <= pass_steps(w.n, w.width) + w.width + 1;
*/
static int64_t run(struct window w, struct budget *budget)
{
  int64_t top = 0;
  int64_t length = 0;
  //@ ghost absences_grow(w.table, 0, w.width + 1);
  /*@ loop invariant 0 <= j <= w.h && (j < w.h ==> top <= w.d[j]);
      loop invariant represents: represents(w, top, w.width, j);
      loop invariant cached: cached(w, j);
      loop invariant time: 0 <= ABSENT(w.width) && SPENT + ABSENT(w.width) <= pass_steps(j, w.width) + w.width + 1;
      loop assigns j, top, WINDOW_TABLES(w), w.cache[0 .. w.slots - 1], steps;
      loop variant w.h - j;
  */
  for (int64_t j = 0; j < w.h; j++) {
    tick();
    //@ ghost one_more_pass(j, w.n, w.width);
    if (w.gap <= top && bits_has(w.table, w.gap)) {
      //@ assert met: REACHES(j, w.gap);
      return w.gap;
    }
    top = prefix_step(w, j, top, budget);
    //@ ghost absences_grow(w.table, 0, w.width + 1);
    if (top < 0)
      return -1;
  }
  //@ ghost absences_grow(w.table, top + 1, w.width + 1);
  /*@ loop invariant w.h <= j <= w.n && 0 <= length == suffix_length(w.p, w.h, j);
      loop invariant represents: represents(w, top, top, j);
      loop invariant cached: cached(w, j);
      loop invariant time: 0 <= ABSENT(top) && SPENT + ABSENT(top) <= pass_steps(j, w.width) + w.width + 1;
      loop assigns j, top, length, WINDOW_TABLES(w), w.cache[0 .. w.slots - 1], steps;
      loop variant w.n - j;
  */
  for (int64_t j = w.h; j < w.n; j++) {
    tick();
    //@ ghost one_more_pass(j, w.n, w.width);
    if (w.gap <= top && bits_has(w.table, w.gap)) {
      //@ assert met: REACHES(j, w.gap);
      return w.gap;
    }
    //@ assert job: 1 <= w.p[j] && w.d[j] <= MAX_TOTAL;
    //@ assert sum: length + w.p[j] == suffix_length(w.p, w.h, j + 1);
    //@ assert fits: suffix_length(w.p, w.h, j + 1) <= w.d[j];
    length += w.p[j];
    top = suffix_step(w, j, top, w.d[j] - length, budget);
    //@ ghost absences_grow(w.table, 0, top + 1);
    if (top < 0)
      return -1;
  }
  //@ assert zero: has(w.table, 0);
  int64_t best = bits_largest(w.table, top);
  //@ assert best: 0 <= best && REACHES(w.n, best);
  return best;
}

int64_t window_search(struct window w, struct budget *budget)
{
  /*@ loop invariant 0 <= s <= w.slots && \forall integer u; 0 <= u < s ==> w.cache[u] == -1;
      loop invariant time: SPENT <= s;
      loop assigns s, w.cache[0 .. w.slots - 1], steps;
      loop variant w.slots - s;
  */
  for (int64_t s = 0; s < w.slots; s++) {
    tick();
    w.cache[s] = -1;
  }
  //@ ghost pass_steps_grow(w.n, w.width);
  if (!bits_start(w.table, w.width, budget))
    return -1;
  //@ ghost offset_theorem(w.p, w.d, w.n, w.h, w.gap, w.width);
  //@ assert start: REACHES(0, 0);
  int64_t best = run(w, budget);
  //@ assert lasts: 0 <= best ==> REACHES(w.n, best);
  //@ assert real: 0 <= best ==> attainable(w.p, w.d, w.p, w.n, 1, best + suffix_length(w.p, w.h, w.n));
  /*@ assert best: 0 <= best && best != w.gap && wide(w.p, w.d, w.n, w.h, w.width) ==> \forall \list<integer> x;
        feasible(w.p, w.d, x, w.n, 1) ==> gain(w.p, x, w.n) <= best + suffix_length(w.p, w.h, w.n); */
  return best;
}
