/* Proved: each k stays at an empty corner. On the first grid it is in the queue of its next corner,
   and it leaves its staircase only where c[k] is decided nearby. */
#include "proved/conv/grid/queues.h"

/*@ predicate queues_grow{A, B}(struct grid g) = \forall integer y, k; 0 <= y < g.b.count ==>
      in_queue{A}(g.queues, y, k) ==> in_queue{B}(g.queues, y, k);

    predicate others_stay{A, B}(struct grid g, integer k) = \forall integer u; 0 <= u < size_of(g) - 1 && u != k ==>
      \at(g.x[u], B) == \at(g.x[u], A) && \at(g.y[u], B) == \at(g.y[u], A);
*/

/*@ ghost
  /@ requires line: valid_line(g, line) && 0 <= k < size_of(g) - 1 && empty_corner(g.a, g.b, k, x, y);
     requires next: 0 <= to_y < g.b.count && next_y(g, line, k, x, y) == to_y;
     assigns \nothing;
     ensures ends: !empty_corner(g.a, g.b, k, line.x, to_y) ==> waits(g, line, k, x, y, to_y) ==> waits(g, line, k, x, y, to_y + 1);
     ensures goes_on: waits(g, line, k, x, y, to_y) ==> waits(g, line, k, line.x, to_y, to_y + 1);
  @/
  static void the_corner_is_dealt_with(struct grid g, struct line line, int64_t k, int64_t x, int64_t y, int64_t to_y)
  {
    struct query q = {.a = g.a, .b = g.b, .skew = g.d[k], .k = k};
    staircase_theorem(q, x, y, line.x, to_y, line.step);
    wider_corners_decide(q, x + line.strip, y + line.strip, line.x + line.strip, to_y + line.strip);
    /@ assert grid: \forall integer t; 0 <= t ==> times(line.step, t) + line.step == times(line.step, t + 1); @/
    /@ assert first: times(line.step, 1) == line.step; @/
    /@ assert on_grid: on_grid(line.step, y) ==> on_grid(line.step, to_y); @/
  }
*/

/* The y of the next corner on k's staircase if that is on the line, or else -1. */
/*@ requires valid_line(g, line) && 0 <= k < g.a.count + g.b.count - 1 && empty_corner(g.a, g.b, k, g.x[k], g.y[k]);
    assigns \nothing;
    ensures range: -1 <= \result < g.b.count;
    ensures next: 0 <= \result || line.step == line.strip ==> \result == next_y(g, line, k, g.x[k], g.y[k]);
*/
static inline int64_t next_on_line(struct grid g, struct line line, int64_t k)
{
  int64_t x = g.x[k];
  int64_t y = g.y[k];
  if (x != line.x && x + line.step != line.x)
    return -1;
  bool along_a = value_at_rank(g.a, x + line.step, 0) >= value_at_rank(g.b, y + line.step, g.d[k]);
  if (along_a == (x == line.x))
    return -1;
  y += along_a ? 0 : line.step;
  /* The grid before has shown that k finds a witness once it crosses one of that grid's lines. */
  bool crosses = line.step < line.strip && (along_a ? line.x : y) % (2 * line.step) == 0;
  return crosses || y >= g.b.count ? -1 : y;
}

/*@ requires corner_room(g) && 0 <= y < g.b.count;
    assigns g.queues[3 * y .. 3 * y + 2];
    ensures stay: others_stay{Pre, Post}(g, -1);
    ensures set: g.queues[3 * y + QUEUE_FROM] == from && g.queues[3 * y + QUEUE_TO] == to;
    ensures others: \forall integer z, k; 0 <= z < g.b.count && z != y ==> in_queue{Pre}(g.queues, z, k) ==> in_queue(g.queues, z, k);
*/
static inline void set_queue(struct grid g, int64_t y, int32_t from, int32_t to, int32_t length)
{
  g.queues[3 * y + QUEUE_FROM] = from;
  g.queues[3 * y + QUEUE_TO] = to;
  g.queues[3 * y + QUEUE_LENGTH] = length;
}

/*@ requires valid_line(g, line) && 0 <= k < g.a.count + g.b.count - 1 && empty_corner(g.a, g.b, k, g.x[k], g.y[k]);
    assigns g.queues[0 .. 3 * g.b.count - 1];
    ensures stay: others_stay{Pre, Post}(g, -1);
    ensures grow: queues_grow{Pre, Post}(g);
    ensures queued: queued(g, line, k, \old(g.x[k]), \old(g.y[k]));
*/
static inline void enqueue(struct grid g, struct line line, int32_t k)
{
  int64_t y = next_on_line(g, line, k);
  if (y < 0)
    return;
  int32_t from = g.queues[3 * y + QUEUE_FROM];
  int32_t to = g.queues[3 * y + QUEUE_TO];
  int32_t length = g.queues[3 * y + QUEUE_LENGTH];
  set_queue(g, y, k < from ? k : from, k < to ? to : k + 1,
            length < INT32_MAX ? length + 1 : length);
  //@ assert queued: in_queue(g.queues, y, k);
}

/*@ requires corner_room(g) && 0 <= k < g.a.count + g.b.count - 1 && 0 <= x < g.a.count && 0 <= y < g.b.count;
    assigns g.x[k], g.y[k];
    ensures moved: g.x[k] == x && g.y[k] == y;
    ensures stay: others_stay{Pre, Post}(g, k);
    ensures grow: queues_grow{Pre, Post}(g);
*/
static inline void move_corner(struct grid g, int64_t k, int64_t x, int64_t y)
{
  g.x[k] = (int32_t)x;
  g.y[k] = (int32_t)y;
  //@ assert queues: \forall integer i; 0 <= i < 3 * g.b.count ==> g.queues[i] == \at(g.queues[i], Pre);
}

/* Moves k on if it comes to the corner (line.x, y) and finds it empty. */
/*@ requires valid_line(g, line) && 0 <= k < size_of(g) - 1 && 0 <= y < g.b.count && readable_counters(c);
    requires empty_corner(g.a, g.b, k, g.x[k], g.y[k]);
    requires c.from <= k < c.to && counter(c, k) != 0 <==> !empty_corner(g.a, g.b, k, line.x, y);
    assigns g.x[k], g.y[k], g.queues[0 .. 3 * g.b.count - 1], steps;
    ensures empty: empty_corner(g.a, g.b, k, g.x[k], g.y[k]);
    ensures stay: others_stay{Pre, Post}(g, k);
    ensures grow: queues_grow{Pre, Post}(g);
    ensures queued: \old(queued(g, line, k, g.x[k], g.y[k])) ==> queued(g, line, k, g.x[k], g.y[k]);
    ensures waits: \old(waits(g, line, k, g.x[k], g.y[k], y)) ==> waits(g, line, k, g.x[k], g.y[k], y + 1);
    ensures time: SPENT <= 4;
*/
static inline void advance(struct grid g, struct line line, int64_t y, int64_t k, struct counters c)
{
  if ((g.y[k] != y && g.y[k] + line.step != y) || next_on_line(g, line, k) != y)
    return;
  //@ ghost the_corner_is_dealt_with(g, line, k, g.x[k], g.y[k], y);
  if (has_witness(c, k))
    return;
  move_corner(g, k, line.x, y);
  enqueue(g, line, (int32_t)k);
  //@ assert moved: g.x[k] == line.x && g.y[k] == y;
}

/* Calls `advance`, and states what that means for all the k. */
/*@ requires valid_line(g, line) && 0 <= k < size_of(g) - 1 && 0 <= y < g.b.count && readable_counters(c) && empty_corners(g) && k < end;
    requires c.from <= k < c.to && counter(c, k) != 0 <==> !empty_corner(g.a, g.b, k, line.x, y);
    assigns g.x[k], g.y[k], g.queues[0 .. 3 * g.b.count - 1], steps;
    ensures empty: empty_corners(g);
    ensures queued: \old(all_queued(g, line, size_of(g) - 1)) ==> all_queued(g, line, size_of(g) - 1);
    ensures wait: \old(some_wait(g, line, y, k, end)) ==> some_wait(g, line, y, k + 1, end);
    ensures time: SPENT <= 4;
*/
static inline void take_turn(struct grid g, struct line line, int64_t y, int64_t k,
                             struct counters c)
/*@ ghost (int64_t end) */
{
  advance(g, line, y, k, c);
  /*@ assert queued: \forall integer u, x, z; queued{Pre}(g, line, u, x, z) ==> queued(g, line, u, x, z); */
}

void advance_queue(struct grid g, struct line line, int64_t y, struct span sums, struct counters c)
{
  /*@ loop invariant empty: sums.from <= k <= sums.to && empty_corners(g);
      loop invariant queued: all_queued{Pre}(g, line, size_of(g) - 1) ==> all_queued(g, line, size_of(g) - 1);
      loop invariant wait: some_wait{Pre}(g, line, y, sums.from, sums.to) ==> some_wait(g, line, y, k, sums.to);
      loop invariant time: SPENT <= 5 * (k - sums.from);
      loop assigns k, g.x[0 .. g.a.count + g.b.count - 2], g.y[0 .. g.a.count + g.b.count - 2];
      loop assigns g.queues[0 .. 3 * g.b.count - 1], steps;
      loop variant sums.to - k;
  */
  for (int64_t k = sums.from; k < sums.to; k++) {
    tick();
    take_turn(g, line, y, k, c) /*@ ghost (sums.to) */;
  }
}

/* Calls `enqueue`, and states what that means for the k up to this one. */
/*@ requires valid_line(g, line) && 0 <= k < size_of(g) - 1 && empty_corner(g.a, g.b, k, g.x[k], g.y[k]);
    requires all_queued(g, line, k);
    assigns g.queues[0 .. 3 * g.b.count - 1];
    ensures stay: others_stay{Pre, Post}(g, -1);
    ensures queued: all_queued(g, line, k + 1);
*/
static inline void enqueue_next(struct grid g, struct line line, int32_t k)
{
  enqueue(g, line, k);
  /*@ assert earlier: \forall integer u, x, y; queued{Pre}(g, line, u, x, y) ==> queued(g, line, u, x, y); */
  //@ assert all: all_queued(g, line, k);
  //@ assert last: queued(g, line, k, g.x[k], g.y[k]);
}

void fill_queues(struct grid g, struct line line)
{
  /*@ loop invariant range: 0 <= y && others_stay{Pre, Here}(g, -1);
      loop invariant time: SPENT <= \min(y, g.b.count);
      loop assigns y, g.queues[0 .. 3 * g.b.count - 1], steps;
      loop variant g.b.count - y;
  */
  for (int64_t y = 0; y < g.b.count; y += line.step) {
    tick();
    set_queue(g, y, INT32_MAX, 0, 0);
  }
  /*@ loop invariant range: 0 <= k < size_of(g) && others_stay{Pre, Here}(g, -1);
      loop invariant queued: all_queued(g, line, k);
      loop invariant time: SPENT <= g.b.count + k;
      loop assigns k, g.queues[0 .. 3 * g.b.count - 1], steps;
      loop variant g.a.count + g.b.count - k;
  */
  for (int32_t k = 0; k < g.a.count + g.b.count - 1; k++) {
    tick();
    //@ assert same: \let u = k; g.x[u] == \at(g.x[u], Pre) && g.y[u] == \at(g.y[u], Pre);
    enqueue_next(g, line, k);
  }
}
