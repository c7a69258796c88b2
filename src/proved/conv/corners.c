/* Finds each k's last empty corner, with O((n / step)^2) Boolean convolutions: the first phase of
   Theorem 1 of Klein, Polak and Rohwedder.

   One Boolean convolution tells for every k whether a corner is empty; it is done for corners on a
   grid, whose lines are `step` ranks apart. As a threshold v falls, the entries above it in a, and
   above v - d[k] in b, make a staircase of corners. Each k follows its own while they are empty. A
   corner that no k comes to is never computed.

   The grid is then halved, again and again, but a corner of a finer grid is computed only if that
   costs less than the scans which it should save. All of these together take O(n step) time.

   Proved: each k ends at a corner that holds no witness. How far it gets decides only the running
   time, which is measured and not proved. */
#include "proved/conv/corners.h"

enum {
  PRODUCT_WORK = 64, /* nanoseconds for each bit of the masks, measured at 2^18 bits each */
  /* A product takes as long for each bit as a scan does for this many ranks. That is about 128, and
     it is doubled since about half of the corners turn out to be empty. */
  PRODUCT_PRICE = 256,
  /* A grid is halved only while step^2 exceeds the vectors' length this many times over. After
     that, its passes over all k would cost more than the scans. Chosen, not measured. */
  FINEST_GRID = 16
};

/* The corners (x, 0), (x, step), (x, 2 step), ... of the first grid, or of a finer one. */
struct line {
  int64_t x, step;
  bool finer;
};

/* The k that come to the corner (line.x, y) next: queues[3 y] is the first, queues[3 y + 1] is one
   more than the last, and queues[3 y + 2] is their number. */
enum { QUEUE_FROM, QUEUE_TO, QUEUE_LENGTH };

/*@ predicate valid_line(struct grid g, struct line line) =
      valid_grid(g) && 0 <= line.x < g.a.count && 1 <= line.step <= MAX_ENTRIES;
*/

/* The y of the next corner on k's staircase if that is on the line, or else -1. */
/*@ requires valid_line(g, line) && 0 <= k < g.a.count + g.b.count - 1;
    assigns \nothing;
    ensures -1 <= \result < g.b.count;
*/
static inline int64_t next_on_line(struct grid g, struct line line, int64_t k)
{
  int64_t x = g.x[k];
  int64_t y = g.y[k];
  if ((x != line.x && x + line.step != line.x) || x < 0 || y < 0)
    return -1;
  bool along_a = value_at_rank(g.a, x + line.step, 0) >= value_at_rank(g.b, y + line.step, g.d[k]);
  if (along_a == (x == line.x))
    return -1;
  y += along_a ? 0 : line.step;
  /* The grid before has shown that k finds a witness once it crosses one of that grid's lines. */
  bool crosses = line.finer && (along_a ? line.x : y) % (2 * line.step) == 0;
  return crosses || y >= g.b.count ? -1 : y;
}

/*@ requires corner_room(g) && empty_corners(g) && 0 <= y < g.b.count;
    assigns g.queues[0 .. 3 * g.b.count - 1];
    ensures empty_corners(g);
*/
static inline void set_queue(struct grid g, int64_t y, int32_t from, int32_t to, int32_t length)
{
  g.queues[3 * y + QUEUE_FROM] = from;
  g.queues[3 * y + QUEUE_TO] = to;
  g.queues[3 * y + QUEUE_LENGTH] = length;
  /*@ assert \forall integer k; 0 <= k < g.a.count + g.b.count - 1 ==>
        g.x[k] == \at(g.x[k], Pre) && g.y[k] == \at(g.y[k], Pre); */
}

/*@ requires valid_line(g, line) && empty_corners(g) && 0 <= k < g.a.count + g.b.count - 1;
    assigns g.queues[0 .. 3 * g.b.count - 1];
    ensures empty_corners(g);
*/
static inline void enqueue(struct grid g, struct line line, int32_t k)
{
  int64_t y = next_on_line(g, line, k);
  if (y < 0)
    return;
  const int32_t *queue = g.queues + 3 * y;
  int32_t from = queue[QUEUE_FROM];
  int32_t to = queue[QUEUE_TO];
  int32_t length = queue[QUEUE_LENGTH];
  set_queue(g, y, k < from ? k : from, k < to ? to : k + 1,
            length < INT32_MAX ? length + 1 : length);
}

/*@ requires corner_room(g) && empty_corners(g) && 0 <= k < g.a.count + g.b.count - 1;
    requires empty_corner(g.a, g.b, k, x, y);
    assigns g.x[k], g.y[k];
    ensures empty_corners(g);
*/
static inline void move_corner(struct grid g, int64_t k, int64_t x, int64_t y)
{
  g.x[k] = (int32_t)x;
  g.y[k] = (int32_t)y;
  /*@ assert g.x[k] == x && g.y[k] == y; */
  /*@ assert \forall integer u; 0 <= u < g.a.count + g.b.count - 1 && u != k ==>
        g.x[u] == \at(g.x[u], Pre) && g.y[u] == \at(g.y[u], Pre); */
}

/* The x largest entries of `own`, less those at either end that no k in `sums` can use. */
/*@ requires ranked(own) && ranked(other) && 0 <= sums.from <= sums.to <= 2 * MAX_ENTRIES;
    assigns \nothing;
    ensures readable_mask(\result) && \result.to <= own.count;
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

/*@ // For the k in `sums`, a corner is empty unless the counters say that it has a witness.
    predicate decides(struct counters c, struct grid g, integer x, integer y, struct span sums) =
      \forall integer k; sums.from <= k < sums.to && !(c.from <= k < c.to && counter(c, k) != 0) ==>
        empty_corner(g.a, g.b, k, x, y);
*/

/* Moves on each k in `sums` that comes to the corner (line.x, y) and finds it empty. */
/*@ requires valid_line(g, line) && empty_corners(g) && readable_counters(c);
    requires 0 <= sums.from <= sums.to < g.a.count + g.b.count && decides(c, g, line.x, y, sums);
    assigns g.x[0 .. g.a.count + g.b.count - 2], g.y[0 .. g.a.count + g.b.count - 2];
    assigns g.queues[0 .. 3 * g.b.count - 1];
    ensures empty_corners(g);
*/
static void advance_queue(struct grid g, struct line line, int64_t y, struct span sums,
                          struct counters c)
{
  /*@ loop invariant sums.from <= k <= sums.to && empty_corners(g);
      loop assigns k, g.x[0 .. g.a.count + g.b.count - 2], g.y[0 .. g.a.count + g.b.count - 2];
      loop assigns g.queues[0 .. 3 * g.b.count - 1];
      loop variant sums.to - k;
  */
  for (int64_t k = sums.from; k < sums.to; k++)
    if ((g.y[k] == y || g.y[k] + line.step == y) && next_on_line(g, line, k) == y &&
        !has_witness(c, k)) {
      move_corner(g, k, line.x, y);
      enqueue(g, line, (int32_t)k);
    }
}

/* Computes the corner (line.x, y) if that is called for, and tells whether it was. */
/*@ requires valid_line(g, line) && empty_corners(g) && 0 <= y < g.b.count;
    assigns GRID_CORNERS(g);
    ensures empty_corners(g);
*/
static bool visit_corner(struct grid g, struct line line, int64_t y, struct budget *budget)
{
  const int32_t *queue = g.queues + 3 * y;
  struct span sums = {queue[QUEUE_FROM], queue[QUEUE_TO]};
  if (sums.from < 0 || sums.from >= sums.to || sums.to >= g.a.count + g.b.count)
    return false;
  struct mask a = mask_largest(g.a, line.x, g.b, y, sums);
  struct mask b = mask_largest(g.b, y, g.a, line.x, sums);
  int64_t bits = a.to - a.from + b.to - b.from;
  if ((line.finer && queue[QUEUE_LENGTH] <= PRODUCT_PRICE * bits / line.step) ||
      budget_spent(budget, PRODUCT_WORK * bits + sums.to - sums.from))
    return false;
  /*@ assert \forall integer k;
        sums.from <= k < sums.to && no_witness(a, b, k) ==> empty_corner(g.a, g.b, k, line.x, y); */
  struct counters c = boolean_convolution(a, b, g.digits);
  /*@ assert \forall integer k; k < c.from || k >= c.to ==> no_witness(a, b, k); */
  advance_queue(g, line, y, sums, c);
  return true;
}

/*@ requires valid_line(g, line) && empty_corners(g);
    assigns g.queues[0 .. 3 * g.b.count - 1];
    ensures empty_corners(g);
*/
static void fill_queues(struct grid g, struct line line)
{
  /*@ loop invariant 0 <= y && empty_corners(g);
      loop assigns y, g.queues[0 .. 3 * g.b.count - 1];
      loop variant g.b.count - y;
  */
  for (int64_t y = 0; y < g.b.count; y += line.step)
    set_queue(g, y, INT32_MAX, 0, 0);
  /*@ loop invariant 0 <= k && empty_corners(g);
      loop assigns k, g.queues[0 .. 3 * g.b.count - 1];
      loop variant g.a.count + g.b.count - k;
  */
  for (int32_t k = 0; k < g.a.count + g.b.count - 1; k++)
    if (g.x[k] == line.x || g.x[k] + line.step == line.x)
      enqueue(g, line, k);
}

/* Goes through the corners of one grid, and tells whether it computed any. */
/*@ requires valid_grid(g) && empty_corners(g) && 1 <= step <= MAX_ENTRIES;
    assigns GRID_CORNERS(g);
    ensures empty_corners(g);
*/
static bool walk_grid(struct grid g, int64_t step, bool finer, struct budget *budget)
{
  bool computed = false;
  /*@ loop invariant 0 <= x && empty_corners(g);
      loop assigns x, computed, GRID_CORNERS(g);
      loop variant g.a.count - x;
  */
  for (int64_t x = 0; x < g.a.count && !budget_spent(budget, g.a.count + g.b.count); x += step) {
    struct line line = {.x = x, .step = step, .finer = finer};
    fill_queues(g, line);
    /*@ loop invariant 0 <= y && empty_corners(g);
        loop assigns y, computed, GRID_CORNERS(g);
        loop variant g.b.count - y;
    */
    for (int64_t y = 0; y < g.b.count; y += step)
      if (visit_corner(g, line, y, budget))
        computed = true;
  }
  return computed;
}

/*@ requires corner_room(g);
    assigns g.x[0 .. g.a.count + g.b.count - 2], g.y[0 .. g.a.count + g.b.count - 2];
    ensures empty_corners(g);
*/
static void start_at_origin(struct grid g)
{
  /*@ loop invariant 0 <= k < g.a.count + g.b.count;
      loop invariant \forall integer u; 0 <= u < k ==> g.x[u] == 0 && g.y[u] == 0;
      loop assigns k, g.x[0 .. g.a.count + g.b.count - 2], g.y[0 .. g.a.count + g.b.count - 2];
      loop variant g.a.count + g.b.count - k;
  */
  for (int64_t k = 0; k < g.a.count + g.b.count - 1; k++) {
    g.x[k] = 0;
    g.y[k] = 0;
  }
}

void find_corners(struct grid g, int64_t step, struct budget *budget)
{
  start_at_origin(g);
  walk_grid(g, step, false, budget);
  /*@ loop invariant 1 <= step <= MAX_ENTRIES && empty_corners(g);
      loop assigns step, GRID_CORNERS(g);
      loop variant step;
  */
  while (step % 2 == 0 && step > FINEST_GRID * (g.a.count + g.b.count) / step) {
    step /= 2;
    if (!walk_grid(g, step, true, budget))
      return;
  }
}
