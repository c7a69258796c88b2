/* The most on-time volume on one machine, in time linear in the number of intervals that the loads
   form. Jobs of nearly equal length make about one interval for each number of jobs taken, however
   large the lengths are.

   Proved: the intervals cover exactly the reachable loads. Unless the solver is stopped or out of
   workspace, its result is the most on-time volume on one machine. */
#include "proved/intervals/intervals.h"

/* About 50 microseconds of work. */
enum { INTERVALS_PER_POLL = 1 << 14 };

/*@ predicate same{A, B}(struct interval *a, integer size) =
      \forall integer i; 0 <= i < size ==>
        \at(a[i].low, A) == \at(a[i].low, B) && \at(a[i].high, A) == \at(a[i].high, B);

    logic integer last_due(int64_t *d, integer j) = j == 0 ? 0 : d[j - 1];
*/

/* Writes interval k. The ghost loop shows that the earlier intervals cover what they did. */
/*@ requires 0 <= k && \valid(out + k) && normal(out, k, top);
    requires 0 <= low <= high <= top && \forall integer i; 0 <= i < k ==> out[i].high + 1 < low;
    terminates \true;
    assigns out[k];
    ensures last: out[k].low == low && out[k].high == high;
    ensures sorted: normal(out, k + 1, top);
    ensures set: \forall integer t;
      covers(out, k + 1, t) <==> covers{Pre}(out, k, t) || low <= t <= high;
*/
static inline void put(struct interval *out, int64_t k, int64_t low, int64_t high)
/*@ ghost (int64_t top) */
{
  out[k].low = low;
  out[k].high = high;
  //@ assert same{Pre, Here}(out, k);
  /*@ ghost
    /@ loop invariant 0 <= i <= k;
       loop invariant frame: \forall integer t; covers(out, i, t) <==> covers{Pre}(out, i, t);
       loop assigns i;
       loop variant k - i;
    @/
    for (int64_t i = 0; i < k; i++);
  */
}

/* Adds an interval at the end, fusing it with the last if they touch. */
/*@ requires 0 <= k <= capacity && \valid(out + (0 .. capacity - 1)) && normal(out, k, top);
    requires 0 <= low <= high <= top && (k > 0 ==> 2 * (k - 1) <= out[k - 1].low <= low);
    terminates \true;
    assigns out[0 .. capacity - 1];
    ensures \result == -1 || 0 < \result <= capacity;
    ensures sorted: \result > 0 ==> normal(out, \result, top);
    ensures full: \result < 0 ==> 2 * capacity <= top;
    ensures last: \result > 0 ==> 2 * (\result - 1) <= out[\result - 1].low <= low;
    ensures set: \result > 0 ==> \forall integer t;
      covers(out, \result, t) <==> covers{Pre}(out, k, t) || low <= t <= high;
*/
static inline int64_t push(struct interval *out, int64_t k, int64_t capacity, int64_t low,
                           int64_t high)
/*@ ghost (int64_t top) */
{
  if (k > 0 && low - 1 <= out[k - 1].high) {
    k--;
    low = out[k].low;
    high = high < out[k].high ? out[k].high : high;
  } else if (k == capacity)
    return -1;
  put(out, k, low, high) /*@ ghost (top) */;
  return k + 1;
}

/* Reports the work on the last INTERVALS_PER_POLL intervals, when that many have been merged. */
/*@ terminates \true;
    assigns \nothing;
    ensures \result ==> budget_runs_out;
*/
static inline bool interrupted(struct budget *budget, int64_t merged)
{
  return merged % INTERVALS_PER_POLL == 0 && budget_spent(budget, 3 * INTERVALS_PER_POLL);
}

int64_t intervals_add(const struct interval *a, int64_t size, int64_t p, int64_t d,
                      struct interval *out, int64_t capacity, struct budget *budget)
{
  int64_t i = 0;
  int64_t j = 0;
  int64_t k = 0;
  if (budget_spent(budget, 8 + 6 * (size < INTERVALS_PER_POLL ? size : 0)))
    return -1;
  /*@ loop invariant 0 <= i <= size && 0 <= j <= size && 0 <= k <= capacity && (i > 0 ==> k > 0);
      loop invariant frame: same{Pre, Here}(a, size);
      loop invariant sorted: normal(out, k, d);
      loop invariant few: k > 0 ==> 2 * (k - 1) <= out[k - 1].low;
      loop invariant next_i: k > 0 && i < size ==> out[k - 1].low <= a[i].low;
      loop invariant next_j: k > 0 && j < size ==> out[k - 1].low <= a[j].low + p;
      loop invariant set: \forall integer t;
        covers(out, k, t) <==> covers{Pre}(a, i, t) || (t <= d && covers{Pre}(a, j, t - p));
      loop assigns i, j, k, out[0 .. capacity - 1];
      loop variant 2 * size - i - j;
  */
  while (i < size || (j < size && a[j].low <= d - p)) {
    int64_t low, high;
    if (i < size && (j == size || a[i].low - p <= a[j].low)) {
      low = a[i].low;
      high = a[i].high;
      /*@ assert plain: \forall integer t;
            covers{Pre}(a, i + 1, t) <==> covers{Pre}(a, i, t) || low <= t <= high; */
      i++;
    } else {
      low = a[j].low + p;
      high = a[j].high <= d - p ? a[j].high + p : d;
      /*@ assert moved: \forall integer t; t <= d - p ==>
            (covers{Pre}(a, j + 1, t) <==> covers{Pre}(a, j, t) || low <= t + p <= high); */
      j++;
    }
    k = push(out, k, capacity, low, high) /*@ ghost (d) */;
    if (k < 0 || interrupted(budget, i + j))
      return -1;
  }
  //@ assert beyond: \forall integer u; j <= u < size ==> \at(a[u].low, Pre) > d - p;
  /*@ ghost
    /@ loop invariant j <= u <= size;
       loop invariant rest: \forall integer t; t <= d - p ==>
         (covers{Pre}(a, u, t) <==> covers{Pre}(a, j, t));
       loop assigns u;
       loop variant size - u;
    @/
    for (int64_t u = j; u < size; u++);
  */
  return k;
}

/*@ requires 0 < size && \valid_read(a + (0 .. size - 1)) && normal(a, size, top);
    terminates \true;
    assigns \nothing;
    ensures 0 <= \result && covers(a, size, \result);
    ensures \forall integer t; covers(a, size, t) ==> t <= \result;
*/
static int64_t largest(const struct interval *a, int64_t size) /*@ ghost (int64_t top) */
{
  /*@ ghost
    /@ loop invariant 0 <= i <= size;
       loop invariant \forall integer t; covers(a, i, t) ==> t <= a[size - 1].high;
       loop assigns i;
       loop variant size - i;
    @/
    for (int64_t i = 0; i < size; i++);
  */
  return a[size - 1].high;
}

/*@ predicate same_jobs{A, B}(int64_t *p, int64_t *d, integer n) =
      \forall integer u; 0 <= u < n ==> \at(p[u], A) == \at(p[u], B) && \at(d[u], A) == \at(d[u], B);
*/

/* intervals_optimum, in terms of the recurrence. */
/*@ requires readable(p, d, n) && ordered(p, d, n) && 0 < n;
    requires 0 < capacity <= MAX_TOTAL / 4 && \valid(a + (0 .. capacity - 1)) && \valid(b + (0 .. capacity - 1));
    requires \separated(a + (0 .. capacity - 1), b + (0 .. capacity - 1), p + (0 .. n - 1));
    requires \separated(a + (0 .. capacity - 1), b + (0 .. capacity - 1), d + (0 .. n - 1));
    terminates \true;
    assigns a[0 .. capacity - 1], b[0 .. capacity - 1];
    ensures \result == -1 || (0 <= \result && max_reachable{Pre}(p, d, n, \result));
    ensures \result < 0 ==> budget_runs_out || capacity <= \old(d[n - 1]) / 2;
*/
static int64_t largest_load(const int64_t *p, const int64_t *d, int64_t n, struct interval *a,
                            struct interval *b, int64_t capacity, struct budget *budget)
{
  int64_t size = 1;
  a[0].low = 0;
  a[0].high = 0;
  /*@ loop invariant 0 <= j <= n && 0 < size <= capacity;
      loop invariant swap: (a == \at(a, Pre) && b == \at(b, Pre)) ||
                           (a == \at(b, Pre) && b == \at(a, Pre));
      loop invariant frame: same_jobs{Pre, Here}(p, d, n);
      loop invariant sorted: normal(a, size, last_due{Pre}(d, j));
      loop invariant set: \forall integer t; covers(a, size, t) <==> reachable{Pre}(p, d, j, t);
      loop assigns j, size, a, b, \at(a, Pre)[0 .. capacity - 1], \at(b, Pre)[0 .. capacity - 1];
      loop variant n - j;
  */
  for (int64_t j = 0; j < n; j++) {
    int64_t length = p[j];
    int64_t due = d[j];
    //@ assert due: normal(a, size, due) && 0 <= due <= \at(d[n - 1], Pre);
    /*@ assert apart: \forall integer u; 0 <= u < n ==>
          \separated(p + u, b + (0 .. capacity - 1)) && \separated(d + u, b + (0 .. capacity - 1)); */
    size = intervals_add(a, size, length, due, b, capacity, budget);
    //@ assert frame: same_jobs{Pre, Here}(p, d, n);
    if (size < 0)
      return -1;
    /*@ assert step: \forall integer t; reachable{Pre}(p, d, j + 1, t) <==>
          reachable{Pre}(p, d, j, t) || (t <= due && reachable{Pre}(p, d, j, t - length)); */
    struct interval *old = a;
    a = b;
    b = old;
  }
  //@ ghost int64_t top = d[n - 1];
  return largest(a, size) /*@ ghost (top) */;
}

int64_t intervals_optimum(struct jobs in, struct workspace w, struct budget *budget)
{
  int64_t capacity = w.size.intervals / 2;
  if (capacity < 1 || capacity > MAX_TOTAL / 4)
    return -1;
  //@ ghost recurrence_theorem(in.length, in.due, in.count);
  return largest_load(in.length, in.due, in.count, w.intervals, w.intervals + capacity, capacity,
                      budget);
}
