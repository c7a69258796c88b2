/* Max-min skewed convolution in O(n^(5/3) log n) time and O(n) space: Theorem 1 of Klein, Polak and
   Rohwedder, "On Minimizing Tardy Processing Time, Max-Min Skewed Convolution, and Triangular
   Structured ILPs".

   Cell (x, y) of the sorted matrix M_k says whether the x largest entries of a and the y largest
   of b hold a witness, a pair with i + j = k. One Boolean convolution gives a cell for every k; it
   is done for the corners of a grid. As a threshold v falls, the query "is c[k] > v?" moves along
   a staircase in M_k. The first phase follows each k's staircase to its last empty corner. The
   witnesses that decide c[k] then lie in the two strips beyond that corner, so the second phase
   scans those once, where the paper's binary search scans them for each query. */
#include "conv/grid.h"

enum { SCAN_CHUNK = 32 };

/*@ predicate empty_corner(struct ranking a, struct ranking b, integer k, integer x, integer y) =
      0 <= x < a.count && 0 <= y < b.count &&
      \forall integer i; pairs(a.count, b.count, k, i) ==> a.rank[i] >= x || b.rank[k - i] >= y;

    predicate empty_corners(struct ranking a, struct ranking b, struct corner *corner, integer n) =
      \forall integer k; 0 <= k < n ==> empty_corner(a, b, k, corner[k].x, corner[k].y);
*/

int64_t grid_step(int64_t size)
{
  /* A product takes about 40 ns an entry and a scan 1 ns a rank, so step^3 = 10 size^2. */
  int64_t step = 1;
  /*@ loop invariant 1 <= step <= 1200000;
      loop assigns step;
      loop variant 1200000 - step;
  */
  while (step < 1000000 && step * step * step < 10 * size * size)
    step += step / 16 + 1;
  return step;
}

/* Whether the staircase goes from one corner straight to (x, y). */
/*@ requires ranked(a) && ranked(b) && -MAX_VALUE <= skew <= MAX_VALUE && 1 <= step <= MAX_ENTRIES;
    requires 0 <= from.x && 0 <= from.y && 0 <= x < a.count && 0 <= y < b.count;
    assigns \nothing;
*/
static bool leads_to(struct ranking a, struct ranking b, int64_t skew, int64_t step,
                     struct corner from, int64_t x, int64_t y)
{
  if (from.x > x || from.y > y || from.x + step + from.y != x + y)
    return false;
  bool along_a = value_at_rank(a, from.x + step, 0) >= value_at_rank(b, from.y + step, skew);
  return along_a == (from.y == y);
}

/*@ requires rankable(r) && \valid(mask + (0 .. r.count - 1));
    assigns mask[0 .. r.count - 1];
    ensures \forall integer i; 0 <= i < r.count ==> (mask[i] != 0 <==> r.rank[i] < x);
*/
static void mask_largest(struct ranking r, int64_t x, uint8_t *mask)
{
  /*@ loop invariant 0 <= i <= r.count;
      loop invariant \forall integer u; 0 <= u < i ==> (mask[u] != 0 <==> r.rank[u] < x);
      loop assigns i, mask[0 .. r.count - 1];
      loop variant r.count - i;
  */
  for (int64_t i = 0; i < r.count; i++)
    mask[i] = r.rank[i] < x;
}

/* Cell (x, y) of every M_k. */
/*@ requires rankable(a) && rankable(b) && product_room(w, n + 1) && apart(w);
    requires n == a.count + b.count - 1 && 0 <= x < a.count && 0 <= y < b.count;
    assigns w.mask_a[0 .. n], w.mask_b[0 .. n], w.hit[0 .. n];
    assigns w.scratch[0 .. BOOLEAN_SCRATCH(n + 1) - 1];
    ensures \forall integer k; 0 <= k < n && w.hit[k] == 0 ==> empty_corner(a, b, k, x, y);
*/
static void compute_cell(struct ranking a, struct ranking b, int64_t x, int64_t y,
                         struct grid_space w) /*@ ghost (int64_t n) */
{
  mask_largest(a, x, w.mask_a);
  mask_largest(b, y, w.mask_b);
  /*@ assert \forall integer i; 0 <= i < a.count && a.rank[i] < x ==> w.mask_a[i] != 0; */
  boolean_convolution(w.mask_a, a.count, w.mask_b, b.count, w.hit, w.scratch);
}

/*@ requires 0 <= k < n && \valid(corner + k) && a.count <= MAX_ENTRIES && b.count <= MAX_ENTRIES;
    requires empty_corners(a, b, corner, n) && empty_corner(a, b, k, x, y);
    assigns corner[k];
    ensures empty_corners(a, b, corner, n);
*/
static void move_corner(struct corner *corner, int64_t k, int64_t x, int64_t y)
/*@ ghost (struct ranking a, struct ranking b, int64_t n) */
{
  corner[k].x = (int32_t)x;
  corner[k].y = (int32_t)y;
}

/* Moves to (x, y) each k that comes to it and finds it empty. A cell that none comes to is never
   computed, so a constant d costs only O(n^(1/3)) products. */
/*@ requires ranked(a) && ranked(b) && vector(d, n) && product_room(w, n + 1) && apart(w);
    requires n == a.count + b.count - 1 && 0 <= x < a.count && 0 <= y < b.count;
    requires 1 <= step <= MAX_ENTRIES && empty_corners(a, b, w.corner, n);
    assigns GRID_PRODUCTS(w, n + 1);
    ensures empty_corners(a, b, w.corner, n);
*/
static void visit_corner(struct ranking a, struct ranking b, const int64_t *d, int64_t n,
                         int64_t step, int64_t x, int64_t y, struct grid_space w)
{
  int64_t k = 0;
  /*@ loop invariant 0 <= k <= n;
      loop assigns k;
      loop variant n - k;
  */
  while (k < n && !leads_to(a, b, d[k], step, w.corner[k], x, y))
    k++;
  if (k == n)
    return;
  compute_cell(a, b, x, y, w) /*@ ghost (n) */;
  /*@ loop invariant 0 <= k <= n && empty_corners(a, b, w.corner, n);
      loop assigns k, w.corner[0 .. n];
      loop variant n - k;
  */
  for (; k < n; k++)
    if (!w.hit[k] && leads_to(a, b, d[k], step, w.corner[k], x, y)) {
      /*@ assert empty_corner(a, b, k, x, y); */
      move_corner(w.corner, k, x, y) /*@ ghost (a, b, n) */;
    }
}

/*@ requires ranked(a) && ranked(b) && vector(d, n) && product_room(w, n + 1) && apart(w);
    requires n == a.count + b.count - 1 && 1 <= step <= MAX_ENTRIES;
    assigns GRID_PRODUCTS(w, n + 1);
    ensures empty_corners(a, b, w.corner, n);
*/
static void find_corners(struct ranking a, struct ranking b, const int64_t *d, int64_t n,
                         int64_t step, struct grid_space w, struct budget *budget)
{
  /*@ loop invariant 0 <= k <= n;
      loop invariant \forall integer u; 0 <= u < k ==> w.corner[u].x == 0 && w.corner[u].y == 0;
      loop assigns k, w.corner[0 .. n];
      loop variant n - k;
  */
  for (int64_t k = 0; k < n; k++)
    w.corner[k].x = w.corner[k].y = 0;
  /*@ loop invariant 0 <= x && empty_corners(a, b, w.corner, n);
      loop assigns x, GRID_PRODUCTS(w, n + 1);
      loop variant a.count - x;
  */
  for (int64_t x = 0; x < a.count; x += step)
    /*@ loop invariant 0 <= y && empty_corners(a, b, w.corner, n);
        loop assigns y, GRID_PRODUCTS(w, n + 1);
        loop variant b.count - y;
    */
    for (int64_t y = 0; y < b.count && !budget_spent(budget, 40 * n); y += step)
      visit_corner(a, b, d, n, step, x, y, w);
}

/* Scans outwards from an empty corner, until no entry beyond can improve on the best term. */
/*@ requires ranked(a) && ranked(b) && -MAX_VALUE <= skew <= MAX_VALUE;
    requires 0 <= k <= a.count + b.count - 2 && empty_corner(a, b, k, x, y);
    assigns \nothing;
    ensures is_entry(\result, a.value, a.count, b.value, b.count, skew, k);
*/
static int64_t scan_strips(struct ranking a, struct ranking b, int64_t skew, int64_t k, int64_t x,
                           int64_t y)
{
  int64_t best = first_term(a, b, skew, k);
  /*@ loop invariant 0 <= x < a.count + SCAN_CHUNK && 0 <= y < b.count + SCAN_CHUNK;
      loop invariant attained: is_term(best, a.value, a.count, b.value, b.count, skew, k);
      loop invariant above: \forall integer i;
        pairs(a.count, b.count, k, i) && a.rank[i] < x && b.rank[k - i] < y ==>
        best >= term(a.value, b.value, skew, k, i);
      loop assigns x, y, best;
      loop variant a.count + b.count + 2 * SCAN_CHUNK - x - y;
  */
  for (;;) {
    bool open_a = value_at_rank(a, x, 0) > best, open_b = value_at_rank(b, y, skew) > best;
    if (!open_a && !open_b)
      return best;
    if (open_a) {
      best = best_in_rows(a, b, skew, k, x, x + SCAN_CHUNK, best);
      x += SCAN_CHUNK;
    }
    if (open_b) {
      best = best_in_columns(a, b, skew, k, y, y + SCAN_CHUNK, best);
      y += SCAN_CHUNK;
    }
  }
}

/*@ requires ranked(a) && ranked(b) && operands(a.value, a.count, b.value, b.count, d, c);
    requires n == a.count + b.count - 1 && \valid_read(corner + (0 .. n - 1));
    requires empty_corners(a, b, corner, n);
    assigns c[0 .. n - 1];
    ensures \result ==> convolved{Pre, Post}(a.value, a.count, b.value, b.count, d, c, n);
*/
static bool scan_entries(struct ranking a, struct ranking b, const int64_t *d, int64_t n,
                         int64_t step, const struct corner *corner, int64_t *c,
                         struct budget *budget)
{
  /*@ loop invariant 0 <= k <= n && unchanged{Pre, Here}(d, n);
      loop invariant unchanged{Pre, Here}(a.value, a.count) &&
        unchanged{Pre, Here}(b.value, b.count);
      loop invariant ranked(a);
      loop invariant ranked(b);
      loop invariant done: convolved{Pre, Here}(a.value, a.count, b.value, b.count, d, c, k);
      loop assigns k, c[0 .. n - 1];
      loop variant n - k;
  */
  for (int64_t k = 0; k < n; k++) {
    if (budget_spent(budget, step))
      return false;
    int64_t entry = scan_strips(a, b, d[k], k, corner[k].x, corner[k].y);
    /*@ assert is_entry{Pre}(entry, a.value, a.count, b.value, b.count, d[k], k); */
    c[k] = entry;
  }
  return true;
}

bool grid_convolution(const int64_t *a, int64_t na, const int64_t *b, int64_t nb, const int64_t *d,
                      int64_t *c, int64_t step, struct grid_space w, struct budget *budget)
{
  struct ranking rows = {a, na, w.order_a, w.rank_a}, columns = {b, nb, w.order_b, w.rank_b};
  if (!rank_both(rows, columns, budget))
    return false;
  find_corners(rows, columns, d, na + nb - 1, step, w, budget);
  return scan_entries(rows, columns, d, na + nb - 1, step, w.corner, c, budget);
}
