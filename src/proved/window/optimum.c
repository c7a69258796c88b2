/* Proved: the width is enough, and unless the search is stopped, its result is the optimum. Its
   time is O(nW/64 + W + n), where W is the last due date or pmax squared, whichever is less. */
#include "proved/window/optimum.h"

#include "proved/base/capped.h"
#include "proved/window/window.h"

/*@ requires 0 <= from <= to && \valid_read(p + (0 .. to - 1));
    requires \forall integer j; from <= j < to ==> p[j] <= MAX_TOTAL;
    requires least <= MAX_TOTAL;
    assigns steps;
    ensures least <= \result <= MAX_TOTAL && \forall integer j; from <= j < to ==> p[j] <= \result;
    ensures \result == least || \exists integer j; from <= j < to && p[j] == \result;
    ensures time: SPENT <= to - from;
*/
static int64_t longest(const int64_t *p, int64_t from, int64_t to, int64_t least)
{
  int64_t most = least;
  /*@ loop invariant from <= j <= to && least <= most <= MAX_TOTAL;
      loop invariant \forall integer i; from <= i < j ==> p[i] <= most;
      loop invariant most == least || \exists integer i; from <= i < j && p[i] == most;
      loop invariant time: SPENT <= j - from;
      loop assigns j, most, steps;
      loop variant to - j;
  */
  for (int64_t j = from; j < to; j++) {
    tick();
    most = p[j] > most ? p[j] : most;
  }
  return most;
}

/*@ requires 1 <= a && 0 <= b && 0 <= limit <= MAX_TOTAL;
    assigns \nothing;
    ensures 0 <= \result <= limit && \result == \min(limit, a * b);
*/
static int64_t product_up_to(int64_t a, int64_t b, int64_t limit)
{
  int64_t product = capped_product(a, b);
  return product < limit ? product : limit;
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

  /@ requires 0 <= n;
     assigns \nothing;
     ensures 1 <= greatest_length(p, n) && \forall integer j; 0 <= j < n ==> p[j] <= greatest_length(p, n);
  @/
  static void none_is_longer(const int64_t *p, int64_t n)
  {
    /@ loop invariant 0 <= k <= n && 1 <= greatest_length(p, k);
       loop invariant \forall integer j; 0 <= j < k ==> p[j] <= greatest_length(p, k);
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++);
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
  //@ ghost none_is_longer(p, n);
  //@ assert within: prefix_max <= greatest_length(p, n) && suffix_max - 1 <= greatest_length(p, n);
  //@ assert narrow: width <= square(greatest_length(p, n));
  return width;
}

int64_t window_optimum(struct jobs in, struct workspace w, struct budget *budget)
{
  struct break_job split = find_break_job(in.length, in.due, in.count);
  int64_t width = window_width(in.length, in.due, in.count, split.prefix, split.gap);
  //@ ghost pass_steps_grow(in.count, width);
  /*@ assert passes: \let W = widest_window(in.length, in.due, in.count);
        width / 64 <= W / 64 && pass_steps(in.count, width) <= pass_steps(in.count, W); */
  /*@ assert words: \let W = widest_window(in.length, in.due, in.count);
        pass_steps(in.count, W) + W / 64 + 1 == (4 * in.count + 1) * (W / 64 + 1); */
  if (w.size.i32 < 1 || w.size.u64 <= width / 64)
    return -1;
  /* The search clears its cache, so it gets no more slots than there are offsets. */
  int64_t slots = w.size.i32 <= width ? w.size.i32 : width + 1;
  struct window window = {.p = in.length,
                          .d = in.due,
                          .n = in.count,
                          .h = split.prefix,
                          .gap = split.gap,
                          .width = width,
                          .table = w.u64,
                          .first = {.job = w.u32, .count = w.size.u32},
                          .cache = w.i32,
                          .slots = slots};
  int64_t offset = window_search(window, budget);
  if (offset < 0)
    return -1;
  //@ assert met: attainable(in.length, in.due, in.length, in.count, 1, offset + split.base);
  //@ assert within: offset <= split.gap;
  return split.base + offset;
}
