/* One machine in O(P^(5/3) log P log n) time and O(P) space: Corollary 2 of Klein, Polak and
   Rohwedder, by the reduction of Bringmann, Fischer, Hermelin, Shabtay and Wellnitz.

   For a run of jobs I, let L_I[x] be the latest start of an on-time subset of volume x, or a
   negative number if there is none. For I followed by J,

       L[k] = max over i + j = k of min(L_I[i], (L_J[j] + j) - k),

   which is a skewed convolution. The optimum is the largest x with L[x] >= 0. */
#include "solve/convolution/convolution.h"

/*@ requires marked(job, n, size) && 0 <= j < n && \valid(table + (0 .. volume(job, j, j + 1)));
    assigns table[0 .. volume(job, j, j + 1)];
    ensures latest_table(job, j, j + 1, table);
*/
static void single_job(const struct mark *job, int64_t j, int64_t *table)
/*@ ghost (int64_t n, int64_t size) */
{
  int64_t length = (int64_t)(job[j + 1].before - job[j].before);
  int64_t start = (int64_t)job[j].due - length;
  /*@ assert \forall integer s, x;
        fits(job, j, j + 1, s, x) <==> x == 0 || (x == length && s <= start); */
  /*@ loop invariant 1 <= x <= length && \forall integer u; 1 <= u < x ==> table[u] == -1;
      loop assigns x, table[1 .. length];
      loop variant length - x;
  */
  for (int64_t x = 1; x < length; x++)
    table[x] = -1;
  table[0] = HORIZON;
  table[length] = start;
}

/* Turns L_J[j] into L_J[j] + j. */
/*@ requires count == volume(job, lo, hi) + 1 && 1 <= count <= HORIZON;
    requires \valid(table + (0 .. count - 1)) && latest_table(job, lo, hi, table);
    assigns table[0 .. count - 1];
    ensures skewed_table(job, lo, hi, table);
*/
static void skew_table(int64_t *table, int64_t count)
/*@ ghost (const struct mark *job, int64_t lo, int64_t hi) */
{
  /*@ loop invariant 0 <= j <= count;
      loop invariant \forall integer u; 0 <= u < j ==> table[u] == \at(table[u], Pre) + u;
      loop invariant \forall integer u; j <= u < count ==> table[u] == \at(table[u], Pre);
      loop assigns j, table[0 .. count - 1];
      loop variant count - j;
  */
  for (int64_t j = 0; j < count; j++)
    table[j] += j;
}

/*@ requires 0 <= count <= HORIZON && \valid(skew + (0 .. count - 1));
    assigns skew[0 .. count - 1];
    ensures \forall integer k; 0 <= k < count ==> skew[k] == -k;
*/
static void fill_skew(int64_t *skew, int64_t count)
{
  /*@ loop invariant 0 <= k <= count && \forall integer u; 0 <= u < k ==> skew[u] == -u;
      loop assigns k, skew[0 .. count - 1];
      loop variant count - k;
  */
  for (int64_t k = 0; k < count; k++)
    skew[k] = -k;
}

/*@ requires count == volume(job, lo, hi) + 1 && 1 <= count && \base_addr(from) != \base_addr(to);
    requires \valid_read(from + (0 .. count - 1)) && \valid(to + (0 .. count - 1));
    requires latest_table(job, lo, hi, from);
    assigns to[0 .. count - 1];
    ensures latest_table(job, lo, hi, to);
*/
static void copy_table(const int64_t *from, int64_t *to, int64_t count)
/*@ ghost (const struct mark *job, int64_t lo, int64_t hi) */
{
  /*@ loop invariant 0 <= k <= count &&
        \forall integer u; 0 <= u < k ==> to[u] == \at(from[u], Pre);
      loop assigns k, to[0 .. count - 1];
      loop variant count - k;
  */
  for (int64_t k = 0; k < count; k++)
    to[k] = from[k];
}

/*@ predicate adjacent(struct start_space w, int64_t *a, integer na, int64_t *b, integer nb) =
      start_room(w) && 1 <= na && 1 <= nb && na + nb <= w.size &&
      \valid(a + (0 .. na - 1)) && \valid(b + (0 .. nb - 1)) &&
      \base_addr(a) == \base_addr(b) == \base_addr(w.table);
*/

/*@ requires adjacent(w, a, na, b, nb) && halves(job, lo, mid, hi, a, na, b, nb);
    requires \forall integer k; 0 <= k < na + nb - 1 ==> w.skew[k] == -k;
    assigns w.joined[0 .. w.size - 1], GRID_SPACE(w.grid, w.size);
    ensures \result ==> latest_table(job, lo, hi, w.joined);
*/
static bool convolve_tables(const int64_t *a, int64_t na, const int64_t *b, int64_t nb,
                            struct start_space w, struct budget *budget)
/*@ ghost (const struct mark *job, int64_t lo, int64_t mid, int64_t hi) */
{
  /*@ assert vector(a, na) && vector(b, nb) && vector(w.skew, na + nb - 1); */
  /*@ ghost
    /@ loop invariant 0 <= k <= na + nb - 1;
       loop invariant \forall integer x, v;
         0 <= x < k && is_entry(v, a, na, b, nb, w.skew[x], x) ==> latest(job, lo, hi, x, v);
       loop assigns k;
       loop variant na + nb - k;
    @/
    for (int64_t k = 0; k < na + nb - 1; k++)
      entry_theorem(job, lo, mid, hi, a, na, b, nb, k);
  */
  return grid_convolution(a, na, b, nb, w.skew, w.joined, grid_step(na + nb), w.grid, budget);
}

/* From the tables of two runs, makes that of both in w.joined. */
/*@ requires marked(job, n, w.size) && 0 <= lo < mid < hi <= n && adjacent(w, a, na, b, nb);
    requires na == volume(job, lo, mid) + 1 && nb == volume(job, mid, hi) + 1;
    requires \separated(a + (0 .. na - 1), b + (0 .. nb - 1));
    requires latest_table(job, lo, mid, a) && latest_table(job, mid, hi, b);
    assigns b[0 .. nb - 1], JOIN_SPACE(w);
    ensures \result ==> latest_table(job, lo, hi, w.joined);
*/
static bool join_tables(const int64_t *a, int64_t na, int64_t *b, int64_t nb, struct start_space w,
                        struct budget *budget)
/*@ ghost (const struct mark *job, int64_t n, int64_t lo, int64_t mid, int64_t hi) */
{
  /*@ ghost range_theorem(job, n, w.size, lo, mid);
            range_theorem(job, n, w.size, mid, hi); */
  fill_skew(w.skew, na + nb - 1);
  skew_table(b, nb) /*@ ghost (job, mid, hi) */;
  /*@ assert unchanged{Pre, Here}(a, na); */
  /*@ assert latest_table(job, lo, mid, a); */
  return convolve_tables(a, na, b, nb, w, budget) /*@ ghost (job, lo, mid, hi) */;
}

/* The length of a run's table. */
/*@ requires marked(job, n, size) && 0 <= lo < hi <= n;
    assigns \nothing;
    ensures \result == volume(job, lo, hi) + 1;
    ensures hi - lo < \result && \result - 1 + hi - lo <= size;
*/
static int64_t entries(const struct mark *job, int64_t lo, int64_t hi)
/*@ ghost (int64_t n, int64_t size) */
{
  return (int64_t)(job[hi].before - job[lo].before) + 1;
}

/* L for the jobs lo .. hi - 1. The tables of its halves are made side by side, in its place. */
/*@ requires marked(job, n, w.size) && start_room(w) && 0 <= lo < hi <= n;
    requires \valid(table + (0 .. volume(job, lo, hi) + hi - lo - 1));
    requires \base_addr(table) == \base_addr(w.table);
    decreases hi - lo;
    assigns table[0 .. volume(job, lo, hi) + hi - lo - 1], JOIN_SPACE(w);
    ensures \result ==> latest_table(job, lo, hi, table);
*/
static bool latest_starts(const struct mark *job, int64_t lo, int64_t hi, int64_t *table,
                          struct start_space w, struct budget *budget) /*@ ghost (int64_t n) */
{
  if (hi - lo == 1) {
    single_job(job, lo, table) /*@ ghost (n, w.size) */;
    return true;
  }
  int64_t mid = lo + (hi - lo) / 2;
  int64_t na = entries(job, lo, mid) /*@ ghost (n, w.size) */;
  int64_t nb = entries(job, mid, hi) /*@ ghost (n, w.size) */;
  /*@ assert na + nb <= w.size; */
  if (!latest_starts(job, lo, mid, table, w, budget) /*@ ghost (n) */)
    return false;
  /*@ ghost Left:; */
  if (!latest_starts(job, mid, hi, table + na, w, budget) /*@ ghost (n) */)
    return false;
  /*@ assert unchanged{Left, Here}(table, na); */
  /*@ assert latest_table(job, lo, mid, table); */
  if (!join_tables(table, na, table + na, nb, w, budget) /*@ ghost (job, n, lo, mid, hi) */)
    return false;
  copy_table(w.joined, table, na + nb - 1) /*@ ghost (job, lo, hi) */;
  return true;
}

/*@ requires 0 <= j && \valid(job + j) && 0 <= before && 0 <= due;
    assigns job[j];
    ensures job[j].before == before && job[j].due == due;
    ensures \forall integer u; 0 <= u < j ==>
      job[u].before == \old(job[u].before) && job[u].due == \old(job[u].due);
*/
static void set_mark(struct mark *job, int64_t j, int64_t before, int64_t due)
{
  job[j].before = (uint64_t)before;
  job[j].due = (uint64_t)due;
}

/*@ requires readable(p, d, n) && ordered(p, d, n) && summable(p, n) && 1 <= n;
    requires total(p, n) + n == size <= HORIZON && \valid(job + (0 .. n));
    assigns job[0 .. n];
    ensures marked(job, n, size);
    ensures marks_of(job, p, d, n);
*/
static void mark_jobs(const int64_t *p, const int64_t *d, int64_t n, struct mark *job)
/*@ ghost (int64_t size) */
{
  int64_t before = 0;
  /*@ loop invariant 0 <= j <= n && before == total(p, j);
      loop invariant \forall integer u; 0 <= u < j ==>
        job[u].before == total(p, u) && job[u].due == \min(d[u], HORIZON);
      loop assigns j, before, job[0 .. n];
      loop variant n - j;
  */
  for (int64_t j = 0; j < n; j++) {
    /*@ assert total(p, j + 1) == before + p[j]; */
    set_mark(job, j, before, d[j] < HORIZON ? d[j] : HORIZON);
    before += p[j];
  }
  set_mark(job, n, before, 0);
  /*@ ghost spacing_theorem(p, d, n, job); */
}

int64_t convolution_optimum(const int64_t *p, const int64_t *d, int64_t n, struct mark *job,
                            struct start_space w, struct budget *budget)
{
  mark_jobs(p, d, n, job) /*@ ghost (w.size) */;
  /*@ ghost marks_theorem(p, d, n, job, w.size);
            range_theorem(job, n, w.size, 0, n); */
  if (!latest_starts(job, 0, n, w.table, w, budget) /*@ ghost (n) */)
    return -1;
  int64_t x = w.size - n;
  /*@ loop invariant -1 <= x <= w.size - n;
      loop invariant \forall integer t; fits(job, 0, n, 0, t) ==> t <= x;
      loop assigns x;
      loop variant x;
  */
  while (x >= 0 && w.table[x] < 0)
    x--;
  /*@ assert x >= 0 ==> fits(job, 0, n, 0, x); */
  return x;
}

/* How much of volume x, started at s, the first of two runs can take; or -1. */
/*@ requires 1 <= na && 1 <= nb && 0 <= s && 0 <= x && s + x <= HORIZON;
    requires \valid_read(a + (0 .. na - 1)) && \valid_read(b + (0 .. nb - 1));
    assigns \nothing;
    ensures -1 <= \result <= x;
*/
static int64_t first_share(const int64_t *a, int64_t na, const int64_t *b, int64_t nb, int64_t s,
                           int64_t x)
{
  /*@ loop invariant -1 <= i <= x && i < na;
      loop assigns i;
      loop variant i;
  */
  for (int64_t i = x < na ? x : na - 1; i >= 0 && x - i < nb; i--)
    if (a[i] >= s && b[x - i] >= s + i)
      return i;
  return -1;
}

void convolution_select(const struct mark *job, int64_t lo, int64_t hi, int64_t s, int64_t x,
                        int32_t *machine, struct start_space w, struct budget *budget)
/*@ ghost (int64_t n) */
{
  if (x == 0)
    return;
  if (hi - lo == 1) {
    machine[lo] = 1;
    return;
  }
  int64_t mid = lo + (hi - lo) / 2;
  int64_t na = entries(job, lo, mid) /*@ ghost (n, w.size) */;
  int64_t nb = entries(job, mid, hi) /*@ ghost (n, w.size) */;
  /*@ assert volume(job, lo, hi) + hi - lo <= w.size; */
  if (!latest_starts(job, lo, mid, w.table, w, budget) /*@ ghost (n) */)
    return;
  if (!latest_starts(job, mid, hi, w.table + na, w, budget) /*@ ghost (n) */)
    return;
  int64_t i = first_share(w.table, na, w.table + na, nb, s, x);
  if (i < 0)
    return;
  convolution_select(job, lo, mid, s, i, machine, w, budget) /*@ ghost (n) */;
  convolution_select(job, mid, hi, s + i, x - i, machine, w, budget) /*@ ghost (n) */;
}
