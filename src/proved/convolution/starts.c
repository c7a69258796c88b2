/* Tables of latest starts, by halving the jobs and joining the halves with `grid`.

   Proved: unless it is stopped, `latest_starts` gives the table of a run of jobs, and each level
   of its recursion takes the time of one join. Of `select_jobs` only safety is proved, and the checker judges its schedule. */
#include "proved/convolution/starts.h"

/*@ requires marked(job, n, size) && 0 <= j < n && \valid(table + (0 .. volume(job, j, j + 1)));
    assigns table[0 .. volume(job, j, j + 1)], steps;
    ensures latest_table(job, j, j + 1, table);
    ensures time: SPENT < volume(job, j, j + 1);
*/
static void single_job(struct marks job, int64_t j, int64_t *table)
/*@ ghost (int64_t n, int64_t size) */
{
  int64_t length = (int64_t)(job.before[j + 1] - job.before[j]);
  int64_t start = (int64_t)job.due[j] - length;
  /*@ assert \forall integer s, x;
        can_run(job, j, j + 1, s, x) <==> x == 0 || (x == length && s <= start); */
  /*@ loop invariant 1 <= x <= length && \forall integer u; 1 <= u < x ==> table[u] == -1;
      loop invariant time: SPENT < x;
      loop assigns x, table[1 .. length], steps;
      loop variant length - x;
  */
  for (int64_t x = 1; x < length; x++) {
    tick();
    table[x] = -1;
  }
  table[0] = HORIZON;
  table[length] = start;
}

/* Turns L_J[j] into L_J[j] + j. */
/*@ requires count == volume(job, lo, hi) + 1 && 1 <= count <= HORIZON;
    requires \valid(table + (0 .. count - 1)) && latest_table(job, lo, hi, table);
    assigns table[0 .. count - 1], steps;
    ensures skewed_table(job, lo, hi, table);
    ensures time: SPENT <= count;
*/
static void skew_table(int64_t *table, int64_t count)
/*@ ghost (struct marks job, int64_t lo, int64_t hi) */
{
  /*@ loop invariant 0 <= j <= count;
      loop invariant \forall integer u; 0 <= u < j ==> table[u] == \at(table[u], Pre) + u;
      loop invariant \forall integer u; j <= u < count ==> table[u] == \at(table[u], Pre);
      loop invariant time: SPENT <= j;
      loop assigns j, table[0 .. count - 1], steps;
      loop variant count - j;
  */
  for (int64_t j = 0; j < count; j++) {
    tick();
    table[j] += j;
  }
}

/*@ requires 0 <= count <= HORIZON && \valid(skew + (0 .. count - 1));
    assigns skew[0 .. count - 1], steps;
    ensures \forall integer k; 0 <= k < count ==> skew[k] == -k;
    ensures time: SPENT <= count;
*/
static void fill_skew(int64_t *skew, int64_t count)
{
  /*@ loop invariant 0 <= k <= count && \forall integer u; 0 <= u < k ==> skew[u] == -u;
      loop invariant time: SPENT <= k;
      loop assigns k, skew[0 .. count - 1], steps;
      loop variant count - k;
  */
  for (int64_t k = 0; k < count; k++) {
    tick();
    skew[k] = -k;
  }
}

/*@ requires count == volume(job, lo, hi) + 1 && 1 <= count;
    requires \separated(from + (0 .. count - 1), to + (0 .. count - 1));
    requires \valid_read(from + (0 .. count - 1)) && \valid(to + (0 .. count - 1));
    requires latest_table(job, lo, hi, from);
    assigns to[0 .. count - 1], steps;
    ensures latest_table(job, lo, hi, to);
    ensures time: SPENT <= count;
*/
static void copy_table(const int64_t *from, int64_t *to, int64_t count)
/*@ ghost (struct marks job, int64_t lo, int64_t hi) */
{
  /*@ loop invariant 0 <= k <= count &&
        \forall integer u; 0 <= u < k ==> to[u] == \at(from[u], Pre);
      loop invariant time: SPENT <= k;
      loop assigns k, to[0 .. count - 1], steps;
      loop variant count - k;
  */
  for (int64_t k = 0; k < count; k++) {
    tick();
    to[k] = from[k];
  }
}

/*@ predicate two_tables(struct start_space w, int64_t *a, integer na, int64_t *b, integer nb) =
      start_room(w) && 1 <= na && 1 <= nb && na + nb <= w.size &&
      table_room(w, a, na) && table_room(w, b, nb);
*/

/*@ requires two_tables(w, a, na, b, nb) && halves(job, lo, mid, hi, a, na, b, nb);
    requires \forall integer k; 0 <= k < na + nb - 1 ==> w.skew[k] == -k;
    assigns w.joined[0 .. w.size - 1], GRID_SPACE(w.grid, w.size), steps;
    ensures \result ==> latest_table(job, lo, hi, w.joined);
    ensures !\result ==> budget_runs_out;
    ensures time: !budget_runs_out ==> SPENT <= grid_steps(na + nb) + 8 * (na + nb);
*/
static bool convolve_tables(const int64_t *a, int64_t na, const int64_t *b, int64_t nb,
                            struct start_space w, struct budget *budget)
/*@ ghost (struct marks job, int64_t lo, int64_t mid, int64_t hi) */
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
  struct operands v = {.a = a, .b = b, .d = w.skew, .na = na, .nb = nb};
  return grid_convolution(v, w.joined, grid_step(na + nb), w.grid, budget);
}

/* From the tables of two runs, makes that of both in w.joined. */
/*@ requires marked(job, n, w.size) && 0 <= lo < mid < hi <= n && two_tables(w, a, na, b, nb);
    requires na == volume(job, lo, mid) + 1 && nb == volume(job, mid, hi) + 1;
    requires \separated(a + (0 .. na - 1), b + (0 .. nb - 1));
    requires latest_table(job, lo, mid, a) && latest_table(job, mid, hi, b);
    assigns b[0 .. nb - 1], JOIN_SPACE(w), steps;
    ensures \result ==> latest_table(job, lo, hi, w.joined);
    ensures !\result ==> budget_runs_out;
    ensures time: !budget_runs_out ==> SPENT + na + nb <= times(join_steps(w.size), volume(job, lo, hi) + hi - lo);
*/
static bool join_tables(const int64_t *a, int64_t na, int64_t *b, int64_t nb, struct start_space w,
                        struct budget *budget)
/*@ ghost (struct marks job, int64_t n, int64_t lo, int64_t mid, int64_t hi) */
{
  /*@ ghost range_theorem(job, n, w.size, lo, mid);
            range_theorem(job, n, w.size, mid, hi); */
  //@ ghost int64_t part = na + nb - 2 + hi - lo;
  //@ ghost a_join_is_bounded(na + nb, part, w.size);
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
static int64_t table_length(struct marks job, int64_t lo, int64_t hi)
/*@ ghost (int64_t n, int64_t size) */
{
  return (int64_t)(job.before[hi] - job.before[lo]) + 1;
}

bool latest_starts(struct marks job, int64_t lo, int64_t hi, int64_t *table, struct start_space w,
                   struct budget *budget) /*@ ghost (int64_t n) */
{
  tick();
  if (hi - lo == 1) {
    //@ ghost starts_steps_multiply((int64_t)(job.before[hi] - job.before[lo]) + 1, 1, w.size);
    single_job(job, lo, table) /*@ ghost (n, w.size) */;
    return true;
  }
  int64_t mid = lo + (hi - lo) / 2;
  int64_t na = table_length(job, lo, mid) /*@ ghost (n, w.size) */;
  int64_t nb = table_length(job, mid, hi) /*@ ghost (n, w.size) */;
  /*@ assert na + nb <= w.size; */
  //@ ghost the_halves_add_up(na - 1 + mid - lo, nb - 1 + hi - mid, hi - lo, w.size);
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

/* The first job after half of a run's volume, or its last job. Two such splits halve the volume or
   leave a single job, so the tables that `select_jobs` computes again shrink geometrically. */
/*@ requires marked(job, n, size) && 0 <= lo && lo + 2 <= hi <= n;
    assigns \nothing;
    ensures lo < \result < hi;
*/
static int64_t middle_by_volume(struct marks job, int64_t lo, int64_t hi)
/*@ ghost (int64_t n, int64_t size) */
{
  int64_t mid = lo + 1;
  /*@ loop invariant lo < mid < hi;
      loop assigns mid;
      loop variant hi - mid;
  */
  while (mid + 1 < hi && job.before[mid] - job.before[lo] < job.before[hi] - job.before[mid])
    mid++;
  return mid;
}

void select_jobs(struct marks job, struct part part, int32_t *machine, struct start_space w,
                 struct budget *budget) /*@ ghost (int64_t n) */
{
  int64_t lo = part.lo, hi = part.hi, s = part.start, x = part.volume;
  if (x == 0)
    return;
  if (hi - lo == 1) {
    machine[lo] = 1;
    return;
  }
  int64_t mid = middle_by_volume(job, lo, hi) /*@ ghost (n, w.size) */;
  int64_t na = table_length(job, lo, mid) /*@ ghost (n, w.size) */;
  int64_t nb = table_length(job, mid, hi) /*@ ghost (n, w.size) */;
  /*@ assert volume(job, lo, hi) + hi - lo <= w.size; */
  if (!latest_starts(job, lo, mid, w.table, w, budget) /*@ ghost (n) */)
    return;
  if (!latest_starts(job, mid, hi, w.table + na, w, budget) /*@ ghost (n) */)
    return;
  int64_t i = first_share(w.table, na, w.table + na, nb, s, x);
  if (i < 0)
    return;
  struct part first = {.lo = lo, .hi = mid, .start = s, .volume = i};
  struct part second = {.lo = mid, .hi = hi, .start = s + i, .volume = x - i};
  select_jobs(job, first, machine, w, budget) /*@ ghost (n) */;
  select_jobs(job, second, machine, w, budget) /*@ ghost (n) */;
}
