/* One Boolean convolution tells for every k whether a corner is empty. A corner whose queue is empty
   is never computed.

   Proved: each k stays at an empty corner. On the first grid it passes the line unless c[k] is decided
   nearby. The steps are O(log n) for each entry of work. */
#include "proved/conv/grid/queues.h"

enum {
  PRODUCT_WORK = 64, /* nanoseconds for each bit of the masks, measured at 2^18 bits each */
  /* A product takes as long for each bit as a scan does for this many ranks. That is about 128, and
     it is doubled since about half of the corners turn out to be empty. */
  PRODUCT_PRICE = 256
};

/*@ ghost
  /@ requires range: 1 <= step && 0 <= t <= MAX_ENTRIES;
     assigns \nothing;
     ensures before: \forall integer u; 0 <= u < t ==> times(step, u) + step <= times(step, t);
     ensures after: \forall integer u; t < u <= MAX_ENTRIES ==> times(step, t) + step <= times(step, u);
  @/
  static void grid_lines_are_apart(int64_t step, int64_t t)
  {
    int64_t last = MAX_ENTRIES;
    /@ loop invariant range: 0 <= i <= last;
       loop invariant apart: \forall integer u, v; 0 <= u < v <= i ==> times(step, u) + step <= times(step, v);
       loop assigns i;
       loop variant last - i;
    @/
    for (int64_t i = 0; i < last; i++)
      /@ assert step: times(step, i + 1) == times(step, i) + step; @/;
  }

  /@ requires line: valid_line(g, line) && empty_corners(g) && 0 <= t <= y <= MAX_ENTRIES && y == times(line.step, t);
     assigns \nothing;
     ensures next: all_wait(g, line, y + 1) ==> all_wait(g, line, y + line.step);
  @/
  static void no_corner_is_between(struct grid g, struct line line, int64_t y, int64_t t)
  {
    grid_lines_are_apart(line.step, t);
    /@ assert first: times(line.step, 0) == 0; @/
    /@ assert apart: \forall integer z; on_grid(line.step, z) ==> z + line.step <= y || z == y || y + line.step <= z; @/
    /@ assert next: \forall integer k, x, z; meets(g, line, k, x, z) && y < next_y(g, line, k, x, z) ==>
         y + line.step <= next_y(g, line, k, x, z); @/
    /@ assert waits: \forall integer k, x, z; waits(g, line, k, x, z, y + 1) ==> waits(g, line, k, x, z, y + line.step); @/
  }

  /@ requires line: valid_line(g, line) && 0 <= k < size_of(g) - 1 && empty_corner(g.a, g.b, k, x, y);
     assigns \nothing;
     ensures inside: !along_a(g.a, g.b, g.d[k], x, y, line.step) ==> y + line.step < g.b.count;
  @/
  static void the_staircase_stays_inside(struct grid g, struct line line, int64_t k, int64_t x, int64_t y)
  {
    values_fall(g.a, 0, x + line.step, x + line.step);
  }

  /@ requires line: valid_line(g, line) && empty_corners(g);
     assigns \nothing;
     ensures passed: \forall integer y; g.b.count <= y ==> all_wait(g, line, y) ==> pass_line(g, line);
  @/
  static void the_line_is_passed(struct grid g, struct line line)
  {
    /@ loop invariant range: 0 <= k < size_of(g);
       loop invariant inside: \forall integer u; 0 <= u < k ==>
         !along_a(g.a, g.b, g.d[u], g.x[u], g.y[u], line.step) ==> g.y[u] + line.step < g.b.count;
       loop assigns k;
       loop variant size_of(g) - k;
    @/
    for (int64_t k = 0; k < g.a.count + g.b.count - 1; k++)
      the_staircase_stays_inside(g, line, k, g.x[k], g.y[k]);
  }

  /@ requires line: valid_line(g, line) && 0 <= y < g.b.count;
     requires queue: \forall integer k; 0 <= k < size_of(g) - 1 && in_queue(g.queues, y, k) ==> sums.from <= k < sums.to;
     assigns \nothing;
     ensures some: all_queued(g, line, size_of(g) - 1) ==> all_wait(g, line, y) ==> some_wait(g, line, y, sums.from, sums.to);
     ensures none: sums.from == sums.to ==> some_wait(g, line, y, sums.from, sums.to) ==> all_wait(g, line, y + 1);
  @/
  static void only_the_queue_waits(struct grid g, struct line line, int64_t y, struct span sums)
  {
    /@ assert waits: \forall integer k, x, z; !in_queue(g.queues, y, k) && queued(g, line, k, x, z) ==>
         waits(g, line, k, x, z, y) ==> waits(g, line, k, x, z, y + 1); @/
  }

  // A finer grid may skip any corner, since the first grid has left each k decided nearby.
  /@ requires finer: line.step < line.strip;
     assigns \nothing;
     ensures next: all_wait(g, line, y) ==> all_wait(g, line, y + 1);
  @/
  static void finer_corners_are_optional(struct grid g, struct line line, int64_t y)
  {
    /@ assert waits: \forall integer k, x, z; waits(g, line, k, x, z, y) ==> waits(g, line, k, x, z, y + 1); @/
  }
*/

/* The x largest entries of `own`, less those at either end that no k in `sums` can use. */
/*@ requires ranked(own) && ranked(other) && 0 <= sums.from <= sums.to <= 2 * MAX_ENTRIES;
    assigns \nothing;
    ensures readable_mask(\result) && \result.to <= own.count;
    ensures \forall integer i; mask_bit(\result, i) != 0 ==> 0 <= i < own.count && own.rank[i] < x;
    ensures \forall integer i, j; 0 <= i < own.count && 0 <= j < other.count &&
      own.rank[i] < x && other.rank[j] < y && sums.from <= i + j < sums.to ==>
      mask_bit(\result, i) == 1;
*/
static struct mask mask_largest(struct ranking own, int64_t x, struct ranking other, int64_t y,
                                struct span sums)
{
  struct span span = witness_span(own, x, other, y, sums);
  bool some = span.from < span.to;
  struct mask mask = {
      .rank = own.rank, .from = some ? span.from : 0, .to = some ? span.to : 1, .limit = x};
  return mask;
}

/* The k from the first to the last in the queue of the corner at y. */
/*@ requires corner_room(g) && 0 <= y < g.b.count;
    assigns \nothing;
    ensures range: 0 <= \result.from <= \result.to < size_of(g);
    ensures queue: \forall integer k; 0 <= k < size_of(g) - 1 && in_queue(g.queues, y, k) ==> \result.from <= k < \result.to;
*/
static struct span queue_span(struct grid g, int64_t y)
{
  int64_t end = g.a.count + g.b.count - 1;
  int64_t from = g.queues[3 * y + QUEUE_FROM];
  int64_t to = g.queues[3 * y + QUEUE_TO];
  from = from > 0 ? from : 0;
  to = to < end ? to : end;
  struct span sums = {from < to ? from : 0, from < to ? to : 0};
  return sums;
}

/*@ predicate masks_corner(struct mask a, struct mask b, struct grid g, integer x, integer y, struct span sums) =
      \forall integer k; sums.from <= k < sums.to ==> (no_witness(a, b, k) <==> empty_corner(g.a, g.b, k, x, y));

    predicate under_way(struct grid g, struct line line, integer y) =
      all_queued(g, line, size_of(g) - 1) && all_wait(g, line, y);
*/

/* The masks whose Boolean convolution decides a corner. */
struct corner_masks {
  struct mask a, b;
};

/*@ requires ranked(g.a) && ranked(g.b) && 0 <= x < g.a.count && 0 <= y < g.b.count;
    requires 0 <= sums.from <= sums.to <= 2 * MAX_ENTRIES;
    assigns \nothing;
    ensures readable_mask(\result.a) && \result.a.to <= g.a.count && readable_mask(\result.b) && \result.b.to <= g.b.count;
    ensures exact: masks_corner(\result.a, \result.b, g, x, y, sums);
*/
static struct corner_masks mask_corner(struct grid g, int64_t x, int64_t y, struct span sums)
{
  struct mask a = mask_largest(g.a, x, g.b, y, sums);
  struct mask b = mask_largest(g.b, y, g.a, x, sums);
  /*@ assert empty: \forall integer k; sums.from <= k < sums.to && no_witness(a, b, k) ==> empty_corner(g.a, g.b, k, x, y); */
  /*@ assert witness: \forall integer i, j; mask_bit(a, i) != 0 && mask_bit(b, j) != 0 ==>
        pairs(g.a.count, g.b.count, i + j, i) && !empty_corner(g.a, g.b, i + j, x, y); */
  struct corner_masks masks = {a, b};
  return masks;
}

/*@ requires valid_line(g, line) && empty_corners(g) && 0 <= y < g.b.count && 0 <= sums.from <= sums.to < size_of(g);
    requires readable_mask(a) && a.to <= g.a.count && readable_mask(b) && b.to <= g.b.count;
    requires masks_corner(a, b, g, line.x, y, sums);
    assigns GRID_CORNERS(g), steps;
    ensures empty: empty_corners(g);
    ensures next: \old(all_queued(g, line, size_of(g) - 1) && some_wait(g, line, y, sums.from, sums.to)) ==> under_way(g, line, y + 1);
    ensures time: SPENT <= boolean_steps(a.to - a.from + b.to - b.from) + 5 * (sums.to - sums.from);
*/
static void compute_corner(struct grid g, struct line line, int64_t y, struct span sums,
                           struct mask a, struct mask b)
{
  struct counters c = boolean_convolution(a, b, g.digits);
  /*@ assert outside: \forall integer k; k < c.from || k >= c.to ==> no_witness(a, b, k); */
  advance_queue(g, line, y, sums, c);
}

/* Computes the corner (line.x, y) if that is called for, and returns the work. */
/*@ requires valid_line(g, line) && empty_corners(g) && 0 <= y < g.b.count;
    assigns GRID_CORNERS(g), steps;
    ensures empty: empty_corners(g);
    ensures next: \old(under_way(g, line, y)) && !budget_runs_out ==> under_way(g, line, y + 1);
    ensures work: 0 <= \result <= 2 * size_of(g) && (line.step < line.strip && 0 <= quota ==> \result <= quota);
    ensures time: SPENT <= times(work_steps(size_of(g)), \result);
*/
static int64_t visit_corner(struct grid g, struct line line, int64_t y, int64_t quota,
                            struct budget *budget)
{
  struct span sums = queue_span(g, y);
  //@ ghost only_the_queue_waits(g, line, y, sums);
  if (sums.from == sums.to) {
    //@ assert none: under_way{Pre}(g, line, y) ==> under_way(g, line, y + 1);
    return 0;
  }
  struct corner_masks masks = mask_corner(g, line.x, y, sums);
  int64_t bits = masks.a.to - masks.a.from + masks.b.to - masks.b.from;
  int64_t span = sums.to - sums.from;
  bool pays = g.queues[3 * y + QUEUE_LENGTH] > PRODUCT_PRICE * bits / line.step;
  if (line.step < line.strip && (!pays || bits + span > quota)) {
    //@ ghost finer_corners_are_optional(g, line, y);
    //@ assert optional: under_way{Pre}(g, line, y) ==> under_way(g, line, y + 1);
    return 0;
  }
  if (budget_spent(budget, PRODUCT_WORK * bits + span))
    return 0;
  compute_corner(g, line, y, sums, masks.a, masks.b);
  //@ assert computed: under_way{Pre}(g, line, y) ==> under_way(g, line, y + 1);
  //@ ghost a_convolution_is_work(g.a.count + g.b.count, bits);
  //@ ghost work_adds_up(g.a.count + g.b.count, bits, span);
  return bits + span;
}

int64_t walk_line(struct grid g, struct line line, int64_t quota, struct budget *budget)
/*@ ghost (int64_t lines) */
{
  tick();
  int64_t size = g.a.count + g.b.count;
  int64_t work = 0;
  fill_queues(g, line);
  //@ ghost int64_t corners = 0;
  /*@ loop invariant range: 0 <= corners <= g.b.count && corners <= y == times(line.step, corners) && empty_corners(g);
      loop invariant next: reach_line{Pre}(g, line) && !budget_runs_out ==> under_way(g, line, y);
      loop invariant corners: size <= times(line.step, lines) ==> corners <= lines;
      loop invariant work: 0 <= work <= times(2 * size, corners) && work <= 4 * MAX_ENTRIES * corners;
      loop invariant quota: line.step < line.strip && size <= quota ==> size + work <= quota;
      loop invariant time: SPENT <= 1 + 2 * size + corners + times(work_steps(size), work);
      loop assigns y, corners, work, GRID_CORNERS(g), steps;
      loop variant g.b.count - y;
  */
  for (int64_t y = 0; y < g.b.count; y += line.step) {
    tick();
    int64_t more = visit_corner(g, line, y, quota - size - work, budget);
    /*@ ghost
      no_corner_is_between(g, line, y, corners);
      work_adds_up(size, work, more);
      if (lines <= corners)
        times_grow(lines, corners);
      corners++;
    */
    work += more;
  }
  /*@ ghost
    the_line_is_passed(g, line);
    work_adds_up(size, work, size);
    if (corners <= lines)
      times_grow(corners, lines);
    a_line_is_bounded(size, lines, size + work);
  */
  return size + work;
}
