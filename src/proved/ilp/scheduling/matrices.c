/* The proof of matrices.h: what each row makes of a choice's vector.

   Proved: a solution and its choice have the same weight. */
#include "proved/ilp/scheduling/matrices.h"

/*@ logic integer listed_sum(int64_t *values, int32_t *job, \list<integer> z, integer k, integer only) =
      only == 0 ? listed_gain(values, job, z, k) : listed_load(values, job, z, k, only);

    logic integer dot_through(int64_t *row, \list<integer> x, integer m, integer k) = dot(row, x, 0, k * m + m);

    // Row r of A holds in block k, in all blocks, and all of A does.
    predicate load_fits(int64_t *p, int64_t *d, int32_t *job, \list<integer> z, integer r, integer k) =
      listed_load(p, job, z, k + 1, r + 1) <= capacity(d, job, k);

    predicate machine_fits(int64_t *p, int64_t *d, int32_t *job, \list<integer> z, integer r, integer n) =
      \forall integer k; 0 <= k < n ==> load_fits(p, d, job, z, r, k);

    predicate machines_fit(int64_t *p, int64_t *d, int32_t *job, \list<integer> z, integer n, integer m) =
      \forall integer r; 0 <= r < m ==> machine_fits(p, d, job, z, r, n);

    predicate none_overdue(int64_t *d, int32_t *job, \list<integer> z, integer n) =
      \forall integer k; 0 <= k < n ==> \nth(z, k) != 0 ==> 0 <= d[job[k]];
*/

/*@ ghost
  /@ requires range: 0 <= k && 0 <= from && 1 <= m && from + m <= MAX_SIDE && 0 <= only;
     requires row: row_starts(k, m, from) && holds_row(row, values, job, m, only, from + m);
     requires valid: \valid_read(job + k) && \valid_read(values + job[k]);
     assigns \nothing;
     ensures sum: \forall \list<integer> x, z; unit_vector(x, from, m, \nth(z, k)) ==>
       dot(row, x, 0, from) == listed_sum(values, job, z, k, only) ==>
       dot(row, x, 0, from + m) == listed_sum(values, job, z, k + 1, only);
  @/
  static void one_more_block(const int64_t *row, const int64_t *values, const int32_t *job, int64_t m,
                             int64_t only, int64_t k, int64_t from)
  {
    block_theorem(row, 0, from, m, only, values[job[k]]);
  }

  /@ requires shape: choice_shape(n, m) && size == n * m && 0 <= only;
     requires row: holds_row(row, values, job, m, only, size) && readable_list(values, job, n);
     assigns \nothing;
     ensures each: \forall \list<integer> x, z, integer k; encodes_choice(x, z, n, m) ==> 0 <= k < n ==>
       dot_through(row, x, m, k) == listed_sum(values, job, z, k + 1, only);
     ensures all: \forall \list<integer> x, z; encodes_choice(x, z, n, m) ==>
       dot(row, x, 0, size) == listed_sum(values, job, z, n, only);
  @/
  static void row_sums(const int64_t *row, const int64_t *values, const int32_t *job, int64_t n, int64_t m,
                       int64_t only, int64_t size)
  {
    int64_t from = 0;
    /@ loop invariant range: 0 <= k <= n && from == k * m;
       loop invariant each: \forall \list<integer> x, z, integer l; encodes_choice(x, z, n, m) ==>
         0 <= l < k ==>
         dot_through(row, x, m, l) == listed_sum(values, job, z, l + 1, only);
       loop invariant all: \forall \list<integer> x, z; encodes_choice(x, z, n, m) ==>
         dot(row, x, 0, from) == listed_sum(values, job, z, k, only);
       loop assigns k, from;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++, from += m) {
      row_theorem(k, n, m);
      /@ assert block: \forall \list<integer> x, z; encodes_choice(x, z, n, m) ==>
           block_chooses(x, m, k, \nth(z, k)); @/
      /@ assert unit: \forall \list<integer> x, z; encodes_choice(x, z, n, m) ==>
           unit_vector(x, from, m, \nth(z, k)); @/
      /@ assert job: 0 <= job[k] < n; @/
      one_more_block(row, values, job, m, only, k, from);
      /@ assert next: \forall \list<integer> x, z; encodes_choice(x, z, n, m) ==>
           dot_through(row, x, m, k) == dot(row, x, 0, from + m) == listed_sum(values, job, z, k + 1, only); @/
    }
  }

  // A due date of ONTIME_UNBOUNDED cancels its row, which no load comes near.
  /@ requires shape: choice_shape(in.count, in.machines) && size == in.count * in.machines;
     requires range: 0 <= r < in.machines;
     requires row: holds_row(row, in.length, job, in.machines, r + 1, size);
     requires jobs: readable_list(in.length, job, in.count) &&
       loads_within(in.length, job, in.count, MAX_TOTAL);
     requires bound: \forall integer k; 0 <= k < in.count ==> bound[k] == capacity(in.due, job, k);
     assigns \nothing;
     ensures same: \forall \list<integer> x, z; encodes_choice(x, z, in.count, in.machines) ==>
       (row_holds(row, bound, x, in.count, in.machines, 1) <==>
        machine_fits(in.length, in.due, job, z, r, in.count));
  @/
  static void machine_row(const int64_t *row, const int64_t *bound, struct jobs in, const int32_t *job,
                          int64_t size, int64_t r)
  {
    const int64_t *p = in.length, *d = in.due;
    int64_t n = in.count, m = in.machines;
    row_sums(row, p, job, n, m, r + 1, size);
    /@ loop invariant range: 0 <= k <= n;
       loop invariant same: \forall \list<integer> x, z; encodes_choice(x, z, n, m) ==>
         (row_holds(row, bound, x, k, m, 1) <==> machine_fits(p, d, job, z, r, k));
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++) {
      /@ assert bound: bound[k] == capacity(d, job, k); @/
      /@ assert load: \forall \list<integer> x, z; encodes_choice(x, z, n, m) ==>
           dot_through(row, x, m, k) == listed_load(p, job, z, k + 1, r + 1) <= MAX_TOTAL; @/
      /@ assert meets: \forall \list<integer> x; meets(row, x, m, 1, k, bound[k]) <==>
           bound[k] == ONTIME_UNBOUNDED || dot_through(row, x, m, k) <= bound[k]; @/
      /@ assert holds: \forall \list<integer> x; row_holds(row, bound, x, k + 1, m, 1) <==>
           row_holds(row, bound, x, k, m, 1) && meets(row, x, m, 1, k, bound[k]); @/
      /@ assert fits: \forall \list<integer> z; machine_fits(p, d, job, z, r, k + 1) <==>
           machine_fits(p, d, job, z, r, k) && load_fits(p, d, job, z, r, k); @/
    }
  }

  /@ requires row: 0 <= first && first + width <= size && row_starts(r, width, first);
     requires matrix: holds_lengths(a, in.length, job, in.machines, width, size);
     assigns \nothing;
     ensures row: holds_row(a + first, in.length, job, in.machines, r + 1, width);
  @/
  static void lengths_in_row(const int64_t *a, struct jobs in, const int32_t *job, int64_t width,
                             int64_t size, int64_t r, int64_t first)
  {
    /@ assert entries: \forall integer v; 0 <= v < width ==>
         (a + first)[v] == row_entry(in.length, job, in.machines, r + 1, v); @/
  }

  /@ requires row: 0 <= first && first + n <= size && row_starts(r, n, first) &&
       holds_due_dates(bound, d, job, n, size);
     assigns \nothing;
     ensures bound: \forall integer k; 0 <= k < n ==> (bound + first)[k] == capacity(d, job, k);
  @/
  static void due_dates_in_row(const int64_t *bound, const int64_t *d, const int32_t *job, int64_t n,
                               int64_t size, int64_t r, int64_t first) {}

  /@ requires form: scheduling_shape(ilp, in) && sized(ilp, size) && scheduling_matrices(ilp, size, in);
     requires jobs: readable_list(in.length, ilp.job, in.count) &&
       loads_within(in.length, ilp.job, in.count, MAX_TOTAL);
     requires row: 0 <= r < in.machines;
     assigns \nothing;
     ensures same: \forall \list<integer> x, z; encodes_choice(x, z, in.count, in.machines) ==>
       (row_at_holds(ilp, ilp.a, ilp.a_bound, r, x, 1) <==>
        machine_fits(in.length, in.due, ilp.job, z, r, in.count));
  @/
  static void machine_row_at(ontime_ilp ilp, struct program_size size, struct jobs in, int64_t r)
  {
    int64_t n = in.count, m = in.machines, width = size.objective;
    /@ assert sizes: width == n * m && size.a == m * width && size.a_bound == m * n; @/
    row_theorem(r, m, width);
    row_theorem(r, m, n);
    int64_t first = r * width, first_bound = r * n;
    /@ assert shape: ilp.blocks == n && ilp.columns == m && variables(ilp) == width; @/
    offsets_theorem(ilp, ilp.a, ilp.a_bound, r, first, first_bound, 1);
    /@ assert row: \forall \list<integer> x; row_at_holds(ilp, ilp.a, ilp.a_bound, r, x, 1) <==>
         row_holds(ilp.a + first, ilp.a_bound + first_bound, x, n, m, 1); @/
    lengths_in_row(ilp.a, in, ilp.job, width, size.a, r, first);
    due_dates_in_row(ilp.a_bound, in.due, ilp.job, n, size.a_bound, r, first_bound);
    machine_row(ilp.a + first, ilp.a_bound + first_bound, in, ilp.job, width, r);
  }

  /@ requires form: scheduling_shape(ilp, in) && sized(ilp, size) && scheduling_matrices(ilp, size, in);
     requires jobs: readable_list(in.length, ilp.job, in.count) &&
       loads_within(in.length, ilp.job, in.count, MAX_TOTAL);
     assigns \nothing;
     ensures same: \forall \list<integer> x, z; encodes_choice(x, z, in.count, in.machines) ==>
       (rows_hold(ilp, ilp.a, ilp.a_bound, in.machines, x, 1) <==>
        machines_fit(in.length, in.due, ilp.job, z, in.count, in.machines));
  @/
  static void machine_rows(ontime_ilp ilp, struct program_size size, struct jobs in)
  {
    /@ loop invariant range: 0 <= r <= in.machines;
       loop invariant same: \forall \list<integer> x, z; encodes_choice(x, z, in.count, in.machines) ==>
         (rows_hold(ilp, ilp.a, ilp.a_bound, r, x, 1) <==>
          machines_fit(in.length, in.due, ilp.job, z, in.count, r));
       loop assigns r;
       loop variant in.machines - r;
    @/
    for (int64_t r = 0; r < in.machines; r++) {
      last_row_theorem(ilp, ilp.a, ilp.a_bound, r, 1);
      /@ assert fit: \forall \list<integer> z; machines_fit(in.length, in.due, ilp.job, z, in.count, r + 1) <==>
           machines_fit(in.length, in.due, ilp.job, z, in.count, r) &&
           machine_fits(in.length, in.due, ilp.job, z, r, in.count); @/
      machine_row_at(ilp, size, in, r);
    }
  }

  /@ requires row: choice_shape(n, m) && all_ones(row, n * m) && holds_job_bounds(bound, d, job, n);
     assigns \nothing;
     ensures same: \forall \list<integer> x, z; encodes_choice(x, z, n, m) ==>
       (row_holds(row, bound, x, n, m, 0) <==> none_overdue(d, job, z, n));
  @/
  static void job_rows(const int64_t *row, const int64_t *bound, const int64_t *d, const int32_t *job,
                       int64_t n, int64_t m)
  {
    /@ loop invariant range: 0 <= k <= n;
       loop invariant same: \forall \list<integer> x, z; encodes_choice(x, z, n, m) ==>
         (row_holds(row, bound, x, k, m, 0) <==> none_overdue(d, job, z, k));
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++) {
      /@ assert holds: \forall \list<integer> x; row_holds(row, bound, x, k + 1, m, 0) <==>
           row_holds(row, bound, x, k, m, 0) && meets(row, x, m, 0, k, bound[k]); @/
      /@ assert due: \forall \list<integer> z; none_overdue(d, job, z, k + 1) <==>
           none_overdue(d, job, z, k) && (\nth(z, k) != 0 ==> 0 <= d[job[k]]); @/
      /@ assert bound: bound[k] == (d[job[k]] < 0 ? 0 : 1); @/
      row_theorem(k, n, m);
      int64_t from = k * m;
      /@ assert block: \forall \list<integer> x, z; encodes_choice(x, z, n, m) ==>
           block_chooses(x, m, k, \nth(z, k)); @/
      block_theorem(row, from, from, m, 0, 1);
      /@ assert meets: \forall \list<integer> x, integer i; block_chooses(x, m, k, i) ==>
           (meets(row, x, m, 0, k, bound[k]) <==> (i != 0 ==> 0 <= d[job[k]])); @/
    }
  }

  /@ requires jobs: 0 <= n && nonnegative(p, n) && readable_list(p, job, n);
     requires order: due_dates_rise(d, job, n) && loads_within(p, job, n, MAX_TOTAL);
     assigns \nothing;
     ensures fits: \forall \list<integer> z; listed_feasible(p, d, job, z, n, m) ==>
       is_choice(z, n, m) && machines_fit(p, d, job, z, n, m) && none_overdue(d, job, z, n);
  @/
  static void on_time_fits(const int64_t *p, const int64_t *d, const int32_t *job, int64_t n, int64_t m)
  {
    /@ loop invariant range: 0 <= k <= n;
       loop invariant last: \forall \list<integer> z, integer i;
         listed_feasible(p, d, job, z, n, m) ==> 1 <= i ==>
         listed_load(p, job, z, k, i) <= (k == 0 ? 0 : capacity(d, job, k - 1));
       loop invariant fits: \forall \list<integer> z, integer r, l; listed_feasible(p, d, job, z, n, m) ==>
         0 <= r ==> 0 <= l < k ==> load_fits(p, d, job, z, r, l);
       loop invariant due: \forall \list<integer> z; listed_feasible(p, d, job, z, n, m) ==>
         none_overdue(d, job, z, k);
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++) {
      /@ assert order: 0 <= p[job[k]] && (k == 0 || d[job[k - 1]] <= d[job[k]]); @/
      /@ assert job: \forall \list<integer> z; listed_feasible(p, d, job, z, n, m) ==> \nth(z, k) != 0 ==>
           0 <= listed_load(p, job, z, k, \nth(z, k)) + p[job[k]] <= d[job[k]]; @/
      /@ assert next: \forall \list<integer> z, integer i; listed_feasible(p, d, job, z, n, m) ==> 1 <= i ==>
           listed_load(p, job, z, k + 1, i) <= capacity(d, job, k); @/
    }
  }

  /@ assigns \nothing;
     ensures on_time: \forall \list<integer> z; is_choice(z, n, m) ==> machines_fit(p, d, job, z, n, m) ==>
       none_overdue(d, job, z, n) ==> listed_feasible(p, d, job, z, n, m);
  @/
  static void fitting_is_on_time(const int64_t *p, const int64_t *d, const int32_t *job, int64_t n, int64_t m)
  {
    /@ assert machine: \forall \list<integer> z, integer k; is_choice(z, n, m) ==>
         machines_fit(p, d, job, z, n, m) ==>
         0 <= k < n ==> \nth(z, k) != 0 ==> machine_fits(p, d, job, z, \nth(z, k) - 1, n); @/
    /@ assert load: \forall \list<integer> z, integer k; is_choice(z, n, m) ==>
         machines_fit(p, d, job, z, n, m) ==>
         0 <= k < n ==> \nth(z, k) != 0 ==> load_fits(p, d, job, z, \nth(z, k) - 1, k); @/
    /@ assert job: \forall \list<integer> z, integer k; is_choice(z, n, m) ==>
         machines_fit(p, d, job, z, n, m) ==>
         0 <= k < n ==> \nth(z, k) != 0 ==>
         listed_load(p, job, z, k, \nth(z, k)) + p[job[k]] <= capacity(d, job, k); @/
  }

  /@ requires shape: scheduling_shape(ilp, in);
     assigns \nothing;
     ensures same: \forall \list<integer> x; solves(ilp, x) <==> in_orthant(x, in.count * in.machines) &&
       rows_hold(ilp, ilp.a, ilp.a_bound, in.machines, x, 1) &&
       row_holds(ilp.b, ilp.b_bound, x, in.count, in.machines, 0);
  @/
  static void one_job_row(ontime_ilp ilp, struct jobs in)
  {
    /@ assert shape: ilp.blocks == in.count && ilp.columns == in.machines && ilp.a_rows == in.machines &&
         ilp.b_rows == 1; @/
    /@ assert size: variables(ilp) == in.count * in.machines; @/
    last_row_theorem(ilp, ilp.b, ilp.b_bound, 0, 0);
    /@ assert none: \forall \list<integer> x; rows_hold(ilp, ilp.b, ilp.b_bound, 0, x, 0); @/
    offsets_theorem(ilp, ilp.b, ilp.b_bound, 0, 0, 0, 0);
    /@ assert row: \forall \list<integer> x; rows_hold(ilp, ilp.b, ilp.b_bound, 1, x, 0) <==>
         row_holds(ilp.b, ilp.b_bound, x, in.count, in.machines, 0); @/
  }

  void solutions_theorem(ontime_ilp ilp, struct program_size size, struct jobs in)
  {
    int64_t n = in.count, m = in.machines;
    /@ assert sizes: size.objective == variables(ilp) == n * m && size.b == n * m; @/
    row_sums(ilp.objective, in.weight, ilp.job, n, m, 0, size.objective);
    /@ assert value: \forall \list<integer> x, z; encodes_choice(x, z, n, m) ==>
         listed_gain(in.weight, ilp.job, z, n) == objective_value(ilp, x); @/
    machine_rows(ilp, size, in);
    job_rows(ilp.b, ilp.b_bound, in.due, ilp.job, n, m);
    one_job_row(ilp, in);
    on_time_fits(in.length, in.due, ilp.job, n, m);
    fitting_is_on_time(in.length, in.due, ilp.job, n, m);
    /@ assert same: \forall \list<integer> x, z; encodes_choice(x, z, n, m) ==> is_choice(z, n, m) ==>
         in_orthant(x, n * m) ==> (solves(ilp, x) <==> on_time(in, ilp.job, z)); @/
    encoding_theorem(n, m);
    decoding_theorem(ilp.b, ilp.b_bound, n, m);
  }
*/
