/* Max-min skewed convolution in O(n^(5/3) log n) time and O(n) space: Theorem 1 of Klein, Polak and
   Rohwedder, "On Minimizing Tardy Processing Time, Max-Min Skewed Convolution, and Triangular
   Structured ILPs".

   The first phase, in corners.c, finds each k's last empty corner on a grid. The witnesses that
   decide c[k] then lie in two strips: the next `step` ranks of a, and those of b. The second phase,
   in strips.c, scans these once, where the paper's binary search scans them for each query.

   Proved: unless it is stopped, c is the skewed convolution, for any step. With the step of
   `grid_step` it takes O(n^(5/3) log n) steps. */
#include "proved/conv/grid/grid.h"

#include "proved/conv/grid/corners.h"
#include "spec/lemmas/product.h"

int64_t grid_step(int64_t size)
{
  /* The phases take 64 size (size / 2 step)^2 and size step / 2 nanoseconds at worst. Their sum is
     least where step^3 = 64 size^2. A power of two can be halved for the finer grids. */
  int64_t step = 1;
  //@ assert square: multiplies(2, size, 2, size) && multiplies(size, 2 * MAX_ENTRIES, size, 2 * MAX_ENTRIES);
  /*@ loop invariant 1 <= step <= 4000000 && cube(step) <= 512 * size * size;
      loop invariant time: SPENT <= step <= 8 * size;
      loop assigns step, steps;
      loop variant 4000000 - step;
  */
  while (step < 2000000 && step * step * step < 64 * size * size) {
    tick();
    /*@ assert short: 4 * size <= step ==>
          multiplies(4 * size, step, 4 * size, step) && multiplies(16 * size * size, step * step, 4, step); */
    step *= 2;
  }
  return step;
}

/*@ predicate same_vectors{In, Out}(struct grid g) =
      unchanged{In, Out}(g.a.value, g.a.count) && unchanged{In, Out}(g.b.value, g.b.count) &&
      unchanged{In, Out}(g.d, size_of(g) - 1);

    predicate same_ranks{In, Out}(struct ranking r) = \forall integer x, skew; 0 <= x ==> at_rank{In}(r, x, skew) == at_rank{Out}(r, x, skew);
*/

/* Writes c[k], and states that what is known of the vectors still holds. */
/*@ requires ranked(g.a) && ranked(g.b) && 0 <= k < size_of(g) - 1 && 1 <= step && empty_corners(g);
    requires operands(g.a.value, g.a.count, g.b.value, g.b.count, g.d, c);
    assigns c[k];
    ensures written: c[k] == entry && unchanged{Pre, Post}(c, k) && same_vectors{Pre, Post}(g);
    ensures ranked: ranked(g.a) && ranked(g.b);
    ensures near: \old(near_corners(g, step)) ==> near_corners(g, step);
*/
static inline void write_entry(int64_t *c, int64_t k,
                               int64_t entry) /*@ ghost (struct grid g, int64_t step) */
{
  c[k] = entry;
  //@ assert a: unchanged{Pre, Here}(g.a.value, g.a.count);
  //@ assert b: unchanged{Pre, Here}(g.b.value, g.b.count);
  //@ assert d: unchanged{Pre, Here}(g.d, size_of(g) - 1);
  //@ assert ranked_a: ranked(g.a);
  //@ assert ranked_b: ranked(g.b);
  //@ assert ranks_a: same_ranks{Pre, Here}(g.a);
  //@ assert ranks_b: same_ranks{Pre, Here}(g.b);
  /*@ assert term: \forall integer skew, u, x, y, i; 0 <= x && 0 <= y ==>
        dominates{Pre}(g.a, g.b, skew, u, x, y, i) ==> dominates(g.a, g.b, skew, u, x, y, i); */
  /*@ assert decided: \forall integer skew, u, x, y; 0 <= x && 0 <= y ==>
        decided_within{Pre}(g.a, g.b, skew, u, x, y) ==> decided_within(g.a, g.b, skew, u, x, y); */
}

/*@ requires ranked(g.a) && ranked(g.b) && corner_room(g) && empty_corners(g);
    requires operands(g.a.value, g.a.count, g.b.value, g.b.count, g.d, c);
    requires n == g.a.count + g.b.count - 1 && 1 <= step <= MAX_ENTRIES;
    assigns c[0 .. n - 1], steps;
    ensures \result ==> convolved{Pre, Post}(g.a.value, g.a.count, g.b.value, g.b.count, g.d, c, n);
    ensures !\result ==> budget_runs_out;
    ensures time: \old(near_corners(g, step)) ==> SPENT <= times(scan_steps(step), n);
*/
static bool scan_entries(struct grid g, int64_t n, int64_t step, int64_t *c, struct budget *budget)
{
  /*@ loop invariant 0 <= k <= n && unchanged{Pre, Here}(g.d, n);
      loop invariant unchanged{Pre, Here}(g.a.value, g.a.count);
      loop invariant unchanged{Pre, Here}(g.b.value, g.b.count);
      loop invariant ranked(g.a);
      loop invariant ranked(g.b);
      loop invariant done:
        convolved{Pre, Here}(g.a.value, g.a.count, g.b.value, g.b.count, g.d, c, k);
      loop invariant near: near_corners{Pre}(g, step) ==> near_corners(g, step);
      loop invariant time: near_corners{Pre}(g, step) ==> SPENT <= times(scan_steps(step), k);
      loop assigns k, c[0 .. n - 1], steps;
      loop variant n - k;
  */
  for (int64_t k = 0; k < n; k++) {
    tick();
    //@ ghost times_grow(k + 1, n);
    if (budget_spent(budget, step))
      return false;
    struct query q = {.a = g.a, .b = g.b, .skew = g.d[k], .k = k};
    int64_t entry = scan_strips(q, g.x[k], g.y[k], step);
    /*@ assert is_entry(entry, g.a.value, g.a.count, g.b.value, g.b.count, g.d[k], k); */
    /*@ assert is_entry{Pre}(entry, g.a.value, g.a.count, g.b.value, g.b.count, g.d[k], k); */
    write_entry(c, k, entry) /*@ ghost (g, step) */;
  }
  return true;
}

bool grid_convolution(struct operands v, int64_t *c, int64_t step, struct grid_space w,
                      struct budget *budget)
{
  int64_t n = v.na + v.nb - 1;
  //@ ghost int64_t lines = (n + 1) / step + 1;
  //@ ghost the_phases_add_up(n + 1, step, lines);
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
  find_corners(g, step, budget) /*@ ghost (lines) */;
  return scan_entries(g, n, step, c, budget);
}
