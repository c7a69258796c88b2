/* Proved: the width is enough, and unless the search is stopped, its result is the optimum. */
#include "proved/window/optimum.h"

#include "proved/window/window.h"

/*@ requires 0 <= from <= to && \valid_read(p + (0 .. to - 1));
    requires \forall integer j; from <= j < to ==> p[j] <= MAX_TOTAL;
    requires least <= MAX_TOTAL;
    assigns \nothing;
    ensures least <= \result <= MAX_TOTAL && \forall integer j; from <= j < to ==> p[j] <= \result;
    ensures \result == least || \exists integer j; from <= j < to && p[j] == \result;
*/
static int64_t longest(const int64_t *p, int64_t from, int64_t to, int64_t least)
{
  int64_t most = least;
  /*@ loop invariant from <= j <= to && least <= most <= MAX_TOTAL;
      loop invariant \forall integer i; from <= i < j ==> p[i] <= most;
      loop invariant most == least || \exists integer i; from <= i < j && p[i] == most;
      loop assigns j, most;
      loop variant to - j;
  */
  for (int64_t j = from; j < to; j++)
    most = p[j] > most ? p[j] : most;
  return most;
}

/*@ requires 1 <= a && 0 <= b && 0 <= limit;
    assigns \nothing;
    ensures 0 <= \result <= limit && \result == \min(limit, a * b);
*/
static int64_t product_up_to(int64_t a, int64_t b, int64_t limit)
{
  if (b > limit / a) {
    //@ assert limit < a * (limit / a) + a <= a * b;
    return limit;
  }
  //@ assert 0 <= a * b <= a * (limit / a) <= limit;
  return a * b;
}

/*@ ghost
  /@ requires 0 <= a && 0 <= b;
     assigns \nothing;
     ensures \forall integer most; a <= most ==> b <= most ==> a * b <= square(most);
  @/
  static void product_within_square(int64_t a, int64_t b)
  {
    /@ assert \forall integer most; b <= most ==> a * b <= a * most; @/
    /@ assert \forall integer most; a <= most ==> a * most <= most * most; @/
  }
*/

int64_t window_width(const int64_t *p, const int64_t *d, int64_t n, int64_t h, int64_t gap)
{
  //@ assert first: 1 <= p[0] && 1 <= d[n - 1];
  //@ assert squares: \forall integer pmax; 0 <= square(pmax);
  if (gap == 0)
    return 0;
  int64_t prefix_max = longest(p, 0, h, 1);
  int64_t suffix_max = longest(p, h, n, gap + 1);
  int64_t width = product_up_to(prefix_max, suffix_max - 1, d[h - 1]);
  //@ ghost window_theorem(p, d, n, h, gap, prefix_max, suffix_max, width);
  //@ ghost product_within_square(prefix_max, suffix_max - 1);
  /*@ assert within: \forall integer pmax; at_most(p, n, pmax) ==> prefix_max <= pmax && suffix_max - 1 <= pmax; */
  //@ assert narrow: \forall integer pmax; at_most(p, n, pmax) ==> width <= square(pmax);
  return width;
}

int64_t window_optimum(struct jobs in, struct workspace w, struct budget *budget)
{
  struct break_job split = find_break_job(in.length, in.due, in.count);
  int64_t width = window_width(in.length, in.due, in.count, split.prefix, split.gap);
  if (w.size.i32 < 1 || w.size.u64 <= width / 64)
    return -1;
  struct window window = {.p = in.length,
                          .d = in.due,
                          .n = in.count,
                          .h = split.prefix,
                          .gap = split.gap,
                          .width = width,
                          .table = w.u64,
                          .first = {.job = w.u32, .count = w.size.u32},
                          .cache = w.i32,
                          .slots = w.size.i32};
  int64_t offset = window_search(window, budget);
  if (offset < 0)
    return -1;
  //@ assert met: attainable(in.length, in.due, in.length, in.count, 1, offset + split.base);
  //@ assert within: offset <= split.gap;
  return split.base + offset;
}
