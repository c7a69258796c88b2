#include "solve/window/window.h"

/*@ requires 0 <= from <= to && \valid_read(p + (0 .. to - 1));
    requires \forall integer j; from <= j < to ==> p[j] <= MAX_TOTAL;
    requires least <= MAX_TOTAL;
    assigns \nothing;
    ensures least <= \result <= MAX_TOTAL && \forall integer j; from <= j < to ==> p[j] <= \result;
*/
static int64_t longest(const int64_t *p, int64_t from, int64_t to, int64_t least)
{
  int64_t most = least;
  /*@ loop invariant from <= j <= to && least <= most <= MAX_TOTAL;
      loop invariant \forall integer i; from <= i < j ==> p[i] <= most;
      loop assigns j, most;
      loop variant to - j;
  */
  for (int64_t j = from; j < to; j++)
    most = p[j] > most ? p[j] : most;
  return most;
}

/*@ requires 1 <= a && 0 <= b && 0 <= limit;
    assigns \nothing;
    ensures 0 <= \result <= limit && (\result == limit || \result == a * b);
*/
static int64_t product_up_to(int64_t a, int64_t b, int64_t limit)
{
  if (b > limit / a)
    return limit;
  //@ assert 0 <= a * b <= a * (limit / a) <= limit;
  return a * b;
}

int64_t window_width(const int64_t *p, const int64_t *d, int64_t n, int64_t h, int64_t gap)
{
  int64_t prefix_max = longest(p, 0, h, 1), suffix_max = longest(p, h, n, gap + 1);
  int64_t width = h > 0 ? product_up_to(prefix_max, suffix_max - 1, d[h - 1]) : 0;
  //@ ghost window_theorem(p, d, n, h, gap, prefix_max, suffix_max, width);
  return width;
}

/*@ // Up to `upto`, the set holds the offsets of the jobs before k; and none of those is above top.
    predicate represents(uint64_t *table, integer top, integer upto,
                    int64_t *p, int64_t *d, integer h, integer width, integer k) =
      0 <= top <= upto <= width &&
      (\forall integer t; offset(p, d, h, width, k, t) ==> 0 <= t <= top) &&
      (\forall integer t; 0 <= t <= upto ==> (has(table, t) <==> offset(p, d, h, width, k, t)));

    // Each slot is empty, or names a redundant job before k.
    predicate cached(int32_t *memory, integer slots, int64_t *p, int64_t *d, integer h, integer width, integer k) =
      1 <= slots && \valid(memory + (0 .. slots - 1)) &&
      \forall integer s; 0 <= s < slots ==> memory[s] < k && (0 <= memory[s] ==> redundant(p, d, h, width, memory[s]));
*/

/*@ requires ordered(p, d, n) && readable(p, d, n) && 0 <= h <= n && 0 <= j < n;
    requires cached(redundant, slots, p, d, h, width, j);
    assigns \nothing;
    ensures \result ==> redundant(p, d, h, width, j);
*/
static inline bool known_redundant(const int64_t *p, const int64_t *d, int64_t h, int64_t width,
                                   int64_t j, const int32_t *redundant, int64_t slots)
/*@ ghost (int64_t n) */
{
  int64_t i = redundant[p[j] % slots];
  if (i < 0 || p[i] != p[j] || (i < h && (j >= h || (d[i] != d[j] && d[i] < width))))
    return false;
  //@ ghost skipping_theorem(p, d, n, h, width, i, j);
  return true;
}

/*@ requires 0 <= j < MAX_JOBS && 0 <= length && redundant(p, d, h, width, j);
    requires cached(redundant, slots, p, d, h, width, j);
    assigns redundant[0 .. slots - 1];
    ensures cached(redundant, slots, p, d, h, width, j + 1);
*/
static inline void cache_job(int64_t j, int64_t length, int32_t *redundant, int64_t slots)
/*@ ghost (const int64_t *p, const int64_t *d, int64_t h, int64_t width) */
{
  redundant[length % slots] = (int32_t)j;
}

/* The pass of a prefix job, which takes the top to `reach`. False means that nothing was new. */
/*@ requires 0 <= j < h && 1 <= p[j] <= d[j] && \valid_read(p + j) && \valid_read(d + j) && j < MAX_JOBS;
    requires valid_bits(table, width) && valid_first_job(first_job, width);
    requires represents(table, top, width, p, d, h, width, j) && top <= d[j];
    requires reach == \min(top + p[j], \min(d[j], width));
    assigns table[0 .. width / 64], first_job[0 .. width];
    ensures represents: represents(table, reach, width, p, d, h, width, j + 1);
    ensures redundant: !\result ==> redundant(p, d, h, width, j);
*/
static bool take(const int64_t *p, int64_t j, int64_t reach, uint64_t *table, uint32_t *first_job)
/*@ ghost (const int64_t *d, int64_t h, int64_t width, int64_t top) */
{
  /*@ assert step: \forall integer t; offset(p, d, h, width, j + 1, t) <==>
        offset(p, d, h, width, j, t) || (p[j] <= t <= reach && offset(p, d, h, width, j, t - p[j])); */
  if (p[j] > reach)
    return false;
  bits_record_first_job(table, reach, p[j], (uint32_t)j, first_job);
  bool changed = bits_add(table, reach, p[j]);
  /*@ assert table: \forall integer t; 0 <= t <= width ==> (has(table, t) <==> offset(p, d, h, width, j + 1, t)); */
  /*@ assert same: !changed ==> \forall integer t; offset(p, d, h, width, j + 1, t) ==> offset(p, d, h, width, j, t); */
  /*@ assert closed: !changed ==> \forall integer t; offset(p, d, h, width, j, t) ==>
        t + p[j] <= reach ==> offset(p, d, h, width, j + 1, t + p[j]); */
  return changed;
}

/*@ // The offsets of job k before its cut.
    predicate uncut(uint64_t *table, integer top, int64_t *p, int64_t *d, integer h, integer width, integer k) =
      \forall integer t; 0 <= t <= top ==>
        (has(table, t) <==> offset(p, d, h, width, k, t) || offset(p, d, h, width, k, t + p[k]));
*/

/* The pass of a suffix job. */
/*@ requires h <= j && 0 <= j < MAX_JOBS && 1 <= p[j] && \valid_read(p + j);
    requires valid_bits(table, width) && valid_first_job(first_job, width) && represents(table, top, top, p, d, h, width, j);
    assigns table[0 .. width / 64], first_job[0 .. width];
    ensures uncut: uncut(table, top, p, d, h, width, j);
    ensures redundant: !\result ==> redundant(p, d, h, width, j);
*/
static bool drop(const int64_t *p, int64_t j, int64_t top, uint64_t *table, uint32_t *first_job)
/*@ ghost (const int64_t *d, int64_t h, int64_t width) */
{
  if (p[j] > top)
    return false;
  bits_record_first_job(table, top, -p[j], (uint32_t)j, first_job);
  bool changed = bits_subtract(table, top, p[j]);
  //@ assert uncut: uncut(table, top, p, d, h, width, j);
  /*@ assert closed: !changed ==> \forall integer t; offset(p, d, h, width, j, t) ==> p[j] <= t ==>
        has(table, t - p[j]) && has{Pre}(table, t - p[j]); */
  return changed;
}

/*@ predicate searching(int64_t *p, int64_t *d, integer n, integer h, integer width,
                        uint64_t *table, uint32_t *first_job) =
      ordered(p, d, n) && readable(p, d, n) && 0 <= h <= n && valid_bits(table, width) && valid_first_job(first_job, width);
*/

/* Goes from job j to the next, and returns the new top, or -1 if the budget runs out. */
/*@ requires searching(p, d, n, h, width, table, first_job) && 0 <= j < h && top <= d[j];
    requires represents(table, top, width, p, d, h, width, j) && cached(redundant, slots, p, d, h, width, j);
    assigns table[0 .. width / 64], first_job[0 .. width], redundant[0 .. slots - 1];
    ensures range: -1 <= \result <= d[j];
    ensures represents: 0 <= \result ==> represents(table, \result, width, p, d, h, width, j + 1);
    ensures cached: cached(redundant, slots, p, d, h, width, j + 1);
*/
static inline int64_t prefix_step(const int64_t *p, const int64_t *d, int64_t h, int64_t width,
                                  int64_t j, int64_t top, uint64_t *table, uint32_t *first_job,
                                  int32_t *redundant, int64_t slots, struct budget *budget)
/*@ ghost (int64_t n) */
{
  //@ assert job: 1 <= p[j] <= d[j] <= MAX_TOTAL;
  if (known_redundant(p, d, h, width, j, redundant, slots) /*@ ghost (n) */) {
    //@ assert same: \forall integer t; offset(p, d, h, width, j + 1, t) <==> offset(p, d, h, width, j, t);
    return budget_spent(budget, 4) ? -1 : top;
  }
  int64_t cap = d[j] < width ? d[j] : width, reach = top < cap - p[j] ? top + p[j] : cap;
  if (!take(p, j, reach, table, first_job) /*@ ghost (d, h, width, top) */)
    cache_job(j, p[j], redundant, slots) /*@ ghost (p, d, h, width) */;
  return budget_spent(budget, reach / 256 + 16) ? -1 : reach;
}

/* The same for a suffix job, whose offsets are cut at `room`. */
/*@ requires searching(p, d, n, h, width, table, first_job) && h <= j < n;
    requires 0 <= room == d[j] - suffix_length(p, h, j + 1);
    requires represents(table, top, top, p, d, h, width, j) && cached(redundant, slots, p, d, h, width, j);
    assigns table[0 .. width / 64], first_job[0 .. width], redundant[0 .. slots - 1];
    ensures range: -1 <= \result;
    ensures represents: 0 <= \result ==> represents(table, \result, \result, p, d, h, width, j + 1);
    ensures cached: cached(redundant, slots, p, d, h, width, j + 1);
*/
static inline int64_t suffix_step(const int64_t *p, const int64_t *d, int64_t h, int64_t width,
                                  int64_t j, int64_t top, int64_t room, uint64_t *table,
                                  uint32_t *first_job, int32_t *redundant, int64_t slots,
                                  struct budget *budget) /*@ ghost (int64_t n) */
{
  //@ assert job: 1 <= p[j] && j < MAX_JOBS;
  /*@ assert step: \forall integer t; offset(p, d, h, width, j + 1, t) <==> 0 <= t <= room && t <= top &&
        (offset(p, d, h, width, j, t) || offset(p, d, h, width, j, t + p[j])); */
  bool skip = known_redundant(p, d, h, width, j, redundant, slots) /*@ ghost (n) */;
  //@ assert skip: skip ==> uncut(table, top, p, d, h, width, j);
  if (!skip && !drop(p, j, top, table, first_job) /*@ ghost (d, h, width) */)
    cache_job(j, p[j], redundant, slots) /*@ ghost (p, d, h, width) */;
  //@ assert uncut: uncut(table, top, p, d, h, width, j);
  if (budget_spent(budget, skip ? 4 : top / 256 + 16))
    return -1;
  return top < room ? top : room;
}

/* Runs the jobs in turn until the set holds `gap`, which nothing beats. */
/*@ requires searching(p, d, n, h, width, table, first_job) && is_break(p, d, n, h, gap);
    requires represents(table, 0, width, p, d, h, width, 0) && cached(redundant, slots, p, d, h, width, 0);
    assigns table[0 .. width / 64], first_job[0 .. width], redundant[0 .. slots - 1];
    ensures range: -1 <= \result <= width;
    ensures found: 0 <= \result ==> \exists integer k;
      0 <= k <= n && (k == n || \result == gap) && offset(p, d, h, width, k, \result);
    ensures largest: 0 <= \result && \result != gap ==> \forall integer t; offset(p, d, h, width, n, t) ==> t <= \result;
*/
static int64_t run(const int64_t *p, const int64_t *d, int64_t n, int64_t h, int64_t gap,
                   int64_t width, uint64_t *table, uint32_t *first_job, int32_t *redundant,
                   int64_t slots, struct budget *budget)
{
  int64_t top = 0, length = 0;
  /*@ loop invariant 0 <= j <= h && (j < h ==> top <= d[j]);
      loop invariant represents: represents(table, top, width, p, d, h, width, j);
      loop invariant cached: cached(redundant, slots, p, d, h, width, j);
      loop assigns j, top, table[0 .. width / 64], first_job[0 .. width], redundant[0 .. slots - 1];
      loop variant h - j;
  */
  for (int64_t j = 0; j < h; j++) {
    if (gap <= top && bits_has(table, gap)) {
      //@ assert met: offset(p, d, h, width, j, gap);
      return gap;
    }
    top = prefix_step(p, d, h, width, j, top, table, first_job, redundant, slots,
                      budget) /*@ ghost (n) */;
    if (top < 0)
      return -1;
  }
  /*@ loop invariant h <= j <= n && 0 <= length == suffix_length(p, h, j);
      loop invariant represents: represents(table, top, top, p, d, h, width, j);
      loop invariant cached: cached(redundant, slots, p, d, h, width, j);
      loop assigns j, top, length, table[0 .. width / 64], first_job[0 .. width], redundant[0 .. slots - 1];
      loop variant n - j;
  */
  for (int64_t j = h; j < n; j++) {
    if (gap <= top && bits_has(table, gap)) {
      //@ assert met: offset(p, d, h, width, j, gap);
      return gap;
    }
    //@ assert fits: 1 <= p[j] && length + p[j] == suffix_length(p, h, j + 1) <= d[j] <= MAX_TOTAL;
    length += p[j];
    top = suffix_step(p, d, h, width, j, top, d[j] - length, table, first_job, redundant, slots,
                      budget)
        /*@ ghost (n) */;
    if (top < 0)
      return -1;
  }
  int64_t best = bits_largest(table, top);
  //@ assert best: 0 <= best ==> offset(p, d, h, width, n, best);
  return best;
}

int64_t window_search(const int64_t *p, const int64_t *d, int64_t n, int64_t h, int64_t gap,
                      int64_t width, uint64_t *table, uint32_t *first_job, int32_t *redundant,
                      int64_t slots, struct budget *budget)
{
  /*@ loop invariant 0 <= s <= slots && \forall integer u; 0 <= u < s ==> redundant[u] == -1;
      loop assigns s, redundant[0 .. slots - 1];
      loop variant slots - s;
  */
  for (int64_t s = 0; s < slots; s++)
    redundant[s] = -1;
  if (!bits_start(table, width, budget))
    return -1;
  int64_t best = run(p, d, n, h, gap, width, table, first_job, redundant, slots, budget);
  //@ ghost offset_theorem(p, d, n, h, gap, width);
  //@ assert lasts: 0 <= best ==> offset(p, d, h, width, n, best);
  //@ assert real: 0 <= best ==> attainable(p, d, p, n, 1, best + suffix_length(p, h, n));
  /*@ assert best: 0 <= best && best != gap && wide(p, d, n, h, width) ==> \forall \list<integer> x;
        feasible(p, d, x, n, 1) ==> gain(p, x, n) <= best + suffix_length(p, h, n); */
  return best;
}
