/* Max-min skewed convolution in O(n^(5/3) log n) time and O(n) space: Theorem 1 of Klein, Polak and
   Rohwedder, "On Minimizing Tardy Processing Time, Max-Min Skewed Convolution, and Triangular
   Structured ILPs".

   The first phase, in corners.c, finds each k's last empty corner on a grid. The witnesses that
   decide c[k] then lie in two strips: the next `step` ranks of a, and those of b. The second phase
   scans these once, where the paper's binary search scans them for each query.

   Proved: unless it is stopped, c is the skewed convolution, for any step. `grid_step` is in
   range. */
#include "proved/conv/grid.h"

#include "proved/conv/corners.h"

enum {
  /* Ranks between two tests for the end of a scan. Measured against 64 and 1024. */
  LONGEST_CHUNK = 256,
  /* A scan by index reads consecutive values, and is this many times as fast for each term as a
     scan by rank: 0.1 ns against 0.4 ns. */
  RUN_SPEEDUP = 4
};

int64_t grid_step(int64_t size)
{
  /* The phases take 64 size (size / 2 step)^2 and size step / 2 nanoseconds at worst. Their sum is
     least where step^3 = 64 size^2. A power of two can be halved for the finer grids. */
  int64_t step = 1;
  /*@ loop invariant 1 <= step <= 4000000;
      loop assigns step;
      loop variant 4000000 - step;
  */
  while (step < 2000000 && step * step * step < 64 * size * size)
    step *= 2;
  return step;
}

/*@ // No term among the x largest entries of a and the y largest of b exceeds v.
    predicate above_corner(integer v, struct query q, integer x, integer y) =
      \forall integer i;
        has_term(q, i) && q.a.rank[i] < x && q.b.rank[q.k - i] < y ==> v >= term_of(q, i);
*/

/* The largest of `best` and the terms with an index in `run`, of which those in `seen` are known. */
/*@ requires valid_query(q) && found(best, q) && above_run(best, q, seen.from, seen.to);
    assigns \nothing;
    ensures \result >= best && found(\result, q) && above_run(\result, q, run.from, run.to);
*/
static inline int64_t extend_run(struct query q, struct span seen, struct span run, int64_t best)
{
  if (run.from >= run.to)
    return best;
  if (seen.from >= seen.to)
    return best_in_run(q, run.from, run.to, best);
  return best_in_run(q, seen.to, run.to, best_in_run(q, run.from, seen.from, best));
}

/* Follows the staircase on from an empty corner, a chunk of ranks at a time, until no entry beyond
   can improve on the best term. Where the indices of all the witnesses so far lie close together,
   it scans that run of indices instead of the chunk. */
/*@ requires valid_query(q) && empty_corner(q.a, q.b, q.k, x, y) && 1 <= chunk <= LONGEST_CHUNK;
    assigns \nothing;
    ensures settled(\result, q);
*/
static int64_t scan_strips(struct query q, int64_t x, int64_t y, int64_t chunk)
{
  int64_t best = first_term(q);
  int64_t start = x + y;
  struct span seen = {0, 0};
  struct span sum = {q.k, q.k + 1};
  /*@ loop invariant 0 <= x < q.a.count + LONGEST_CHUNK && 0 <= y < q.b.count + LONGEST_CHUNK;
      loop invariant attained: found(best, q);
      loop invariant corner: above_corner(best, q, x, y);
      loop invariant run: above_run(best, q, seen.from, seen.to);
      loop assigns x, y, best, seen;
      loop variant q.a.count + q.b.count + 2 * LONGEST_CHUNK - x - y;
  */
  for (;;) {
    int64_t next_a = value_at_rank(q.a, x, 0);
    int64_t next_b = value_at_rank(q.b, y, q.skew);
    if (next_a <= best && next_b <= best)
      return best;
    bool along_a = next_a >= next_b;
    x += along_a ? chunk : 0;
    y += along_a ? 0 : chunk;
    struct span run = witness_span(q.a, x, q.b, y, sum);
    if (run.to - run.from <= RUN_SPEEDUP * (x + y - start)) {
      best = extend_run(q, seen, run, best);
      seen = run;
      /*@ assert above_corner(best, q, x, y); */
    } else if (along_a) {
      best = best_in_rows(q, x - chunk, x, best);
      /*@ assert above_corner(best, q, x, y); */
    } else {
      best = best_in_columns(q, y - chunk, y, best);
      /*@ assert above_corner(best, q, x, y); */
    }
  }
}

/*@ requires ranked(g.a) && ranked(g.b) && corner_room(g) && empty_corners(g);
    requires operands(g.a.value, g.a.count, g.b.value, g.b.count, g.d, c);
    requires n == g.a.count + g.b.count - 1 && 1 <= step <= MAX_ENTRIES;
    assigns c[0 .. n - 1];
    ensures \result ==> convolved{Pre, Post}(g.a.value, g.a.count, g.b.value, g.b.count, g.d, c, n);
    ensures !\result ==> budget_runs_out;
*/
static bool scan_entries(struct grid g, int64_t n, int64_t step, int64_t *c, struct budget *budget)
{
  int64_t chunk = step / 8 < LONGEST_CHUNK ? step / 8 + 1 : LONGEST_CHUNK;
  /*@ loop invariant 0 <= k <= n && unchanged{Pre, Here}(g.d, n);
      loop invariant unchanged{Pre, Here}(g.a.value, g.a.count);
      loop invariant unchanged{Pre, Here}(g.b.value, g.b.count);
      loop invariant ranked(g.a);
      loop invariant ranked(g.b);
      loop invariant done:
        convolved{Pre, Here}(g.a.value, g.a.count, g.b.value, g.b.count, g.d, c, k);
      loop assigns k, c[0 .. n - 1];
      loop variant n - k;
  */
  for (int64_t k = 0; k < n; k++) {
    if (budget_spent(budget, step))
      return false;
    struct query q = {.a = g.a, .b = g.b, .skew = g.d[k], .k = k};
    int64_t entry = scan_strips(q, g.x[k], g.y[k], chunk);
    /*@ assert is_entry(entry, g.a.value, g.a.count, g.b.value, g.b.count, g.d[k], k); */
    /*@ assert is_entry{Pre}(entry, g.a.value, g.a.count, g.b.value, g.b.count, g.d[k], k); */
    c[k] = entry;
  }
  return true;
}

bool grid_convolution(struct operands v, int64_t *c, int64_t step, struct grid_space w,
                      struct budget *budget)
{
  int64_t n = v.na + v.nb - 1;
  struct rankings both = rank_both(v.a, v.na, v.b, v.nb, w.ranks, w.corners, budget);
  if (!both.complete)
    return false;
  struct grid g = {.a = both.a,
                   .b = both.b,
                   .d = v.d,
                   .x = w.corners,
                   .y = w.corners + n,
                   .queues = w.corners + 2 * n,
                   .digits = w.digits};
  find_corners(g, step, budget);
  return scan_entries(g, n, step, c, budget);
}
