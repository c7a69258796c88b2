/* Proved: unless the builder is stopped or given a wrong order, the optimum of the program that it
   fills is the total weight less `min_tardy`. */
#include "proved/ilp/scheduling/builder.h"

/*@ // Separation entry by entry, which the provers use with fewer case splits.
    predicate outside(int64_t *v, integer n, int64_t *out, integer size) =
      \forall integer j; 0 <= j < n ==> \separated(v + j, out + (0 .. size - 1));

    // `out` can be filled from the values of the listed jobs.
    predicate fillable(int64_t *out, integer size, int64_t *values, int32_t *job, integer n) =
      0 <= size && \valid(out + (0 .. size - 1)) && readable_list(values, job, n) &&
      outside(values, n, out, size);

    predicate is_index(struct table_index at, integer u, integer width) =
      at.row == row_of(u, width) && at.column == column_of(u, width);
*/

/*@ requires range: 0 <= u && 0 <= at.row <= MAX_SIDE && 0 <= at.column < width;
    requires index: is_index(at, u, width);
    assigns \nothing;
    ensures index: is_index(\result, u + 1, width);
    ensures column: \result.column == 0 || \result.column == at.column + 1;
*/
static struct table_index next_index(struct table_index at, int64_t width) /*@ ghost (int64_t u) */
{
  /*@ assert column: column_of(u + 1, width) == (at.column + 1 < width ? at.column + 1 : 0); */
  if (at.column + 1 < width)
    return (struct table_index){at.row, at.column + 1};
  return (struct table_index){at.row + 1, 0};
}

/* A is by far the largest array, so this loop counts rows and columns where the others divide. */
/*@ requires memory: fillable(a, size, in.length, job, in.count);
    requires range: 1 <= in.machines <= MAX_SIDE && in.count <= MAX_SIDE;
    requires shape: within_rows(size, in.machines, width) && within_rows(width, in.count, in.machines);
    assigns a[0 .. size - 1];
    ensures filled: \result ==> holds_lengths(a, in.length, job, in.machines, width, size);
    ensures answers: !\result ==> budget_runs_out;
*/
static bool fill_lengths(int64_t *a, int64_t size, int64_t width, struct jobs in,
                         const int32_t *job, struct budget *budget)
{
  int64_t u = 0;
  struct table_index at = {0, 0};
  struct table_index variable = {0, 0};
  /*@ loop invariant range: 0 <= u <= size;
      loop invariant index: is_index(at, u, width) && is_index(variable, at.column, in.machines);
      loop invariant jobs: same_values{Pre, Here}(in.length, in.count);
      loop invariant filled: \forall integer v; 0 <= v < u ==>
        a[v] == row_entry{Pre}(in.length, job, in.machines, row_of(v, width) + 1, column_of(v, width));
      loop assigns u, at, variable, a[0 .. size - 1];
      loop variant size - u;
  */
  for (; u < size; u++) {
    if (variable.column == 0 && budget_spent(budget, ENTRY_WORK * in.machines))
      return false;
    /*@ assert at: 0 <= at.row < in.machines && 0 <= at.column < width; */
    /*@ assert variable: 0 <= variable.row < in.count && 0 <= variable.column < in.machines; */
    /*@ assert job: 0 <= job[variable.row] < in.count; */
    int64_t entry = variable.column == at.row ? in.length[job[variable.row]] : 0;
    a[u] = entry;
    variable = next_index(variable, in.machines) /*@ ghost (at.column) */;
    at = next_index(at, width) /*@ ghost (u) */;
    if (at.column == 0)
      variable = (struct table_index){0, 0};
  }
  /*@ assert same: \forall integer only, v; 0 <= v < width ==>
        row_entry(in.length, job, in.machines, only, v) ==
        row_entry{Pre}(in.length, job, in.machines, only, v); */
  return true;
}

/*@ requires memory: fillable(objective, size, in.weight, job, in.count) && 1 <= in.machines;
    requires shape: within_rows(size, in.count, in.machines);
    assigns objective[0 .. size - 1];
    ensures filled: \result ==> holds_row(objective, in.weight, job, in.machines, 0, size);
    ensures answers: !\result ==> budget_runs_out;
*/
static bool fill_weights(int64_t *objective, int64_t size, struct jobs in, const int32_t *job,
                         struct budget *budget)
{
  int64_t u = 0;
  /*@ loop invariant range: 0 <= u <= size;
      loop invariant jobs: same_values{Pre, Here}(in.weight, in.count);
      loop invariant filled: \forall integer v; 0 <= v < u ==>
        objective[v] == row_entry{Pre}(in.weight, job, in.machines, 0, v);
      loop assigns u, objective[0 .. size - 1];
      loop variant size - u;
  */
  for (; u < size && !budget_spent(budget, ENTRY_WORK); u++) {
    int64_t block = split_index(u, in.machines).row;
    /*@ assert job: block < in.count && 0 <= job[block] < in.count; */
    objective[u] = in.weight[job[block]];
  }
  /*@ assert same: \forall integer v; 0 <= v < size ==>
        row_entry(in.weight, job, in.machines, 0, v) == row_entry{Pre}(in.weight, job, in.machines, 0, v); */
  return u == size;
}

/*@ requires memory: fillable(bound, size, in.due, job, in.count) && within_rows(size, in.machines, in.count);
    assigns bound[0 .. size - 1];
    ensures filled: \result ==> holds_due_dates(bound, in.due, job, in.count, size);
    ensures answers: !\result ==> budget_runs_out;
*/
static bool fill_due_dates(int64_t *bound, int64_t size, struct jobs in, const int32_t *job,
                           struct budget *budget)
{
  int64_t u = 0;
  /*@ loop invariant range: 0 <= u <= size;
      loop invariant jobs: same_values{Pre, Here}(in.due, in.count);
      loop invariant filled: \forall integer v; 0 <= v < u ==>
        bound[v] == capacity{Pre}(in.due, job, column_of(v, in.count));
      loop assigns u, bound[0 .. size - 1];
      loop variant size - u;
  */
  for (; u < size && !budget_spent(budget, ENTRY_WORK); u++) {
    /*@ assert column: 0 <= column_of(u, in.count) < in.count; */
    int64_t block = split_index(u, in.count).column;
    /*@ assert job: 0 <= job[block] < in.count; */
    int64_t due = in.due[job[block]];
    int64_t capacity = due < 0 ? 0 : due;
    bound[u] = capacity;
  }
  /*@ assert same: \forall integer k; 0 <= k < in.count ==>
        capacity(in.due, job, k) == capacity{Pre}(in.due, job, k); */
  return u == size;
}

/*@ requires memory: fillable(bound, in.count, in.due, job, in.count);
    assigns bound[0 .. in.count - 1];
    ensures filled: holds_job_bounds(bound, in.due, job, in.count);
*/
static void fill_job_bounds(int64_t *bound, struct jobs in, const int32_t *job)
{
  /*@ loop invariant range: 0 <= k <= in.count;
      loop invariant jobs: same_values{Pre, Here}(in.due, in.count);
      loop invariant filled: \forall integer l; 0 <= l < k ==>
        bound[l] == (\at(in.due[job[l]], Pre) < 0 ? 0 : 1);
      loop assigns k, bound[0 .. in.count - 1];
      loop variant in.count - k;
  */
  for (int64_t k = 0; k < in.count; k++)
    bound[k] = in.due[job[k]] < 0 ? 0 : 1;
}

/*@ requires memory: 0 <= size && \valid(row + (0 .. size - 1));
    assigns row[0 .. size - 1];
    ensures filled: all_ones(row, size);
*/
static void fill_job_row(int64_t *row, int64_t size)
{
  /*@ loop invariant filled: 0 <= u <= size && all_ones(row, u);
      loop assigns u, row[0 .. size - 1];
      loop variant size - u;
  */
  for (int64_t u = 0; u < size; u++)
    row[u] = 1;
}

/*@ predicate in_tables(struct program_size size, struct jobs in) =
      0 <= size.a && 0 <= size.a_bound && 0 <= size.objective == size.b && 0 <= in.count == size.b_bound &&
      1 <= in.machines <= MAX_SIDE && in.count <= MAX_SIDE && within_rows(size.a, in.machines, size.objective) &&
      within_rows(size.objective, in.count, in.machines) && within_rows(size.a_bound, in.machines, in.count);

    predicate outside_program(ontime_ilp ilp, struct program_size size, int64_t *v, integer n) =
      outside(v, n, ilp.b, size.b) && outside(v, n, ilp.b_bound, size.b_bound) &&
      outside(v, n, ilp.a_bound, size.a_bound) && outside(v, n, ilp.objective, size.objective) &&
      outside(v, n, ilp.a, size.a);

    // No array is overwritten by one that is filled after it.
    predicate arrays_outside(ontime_ilp ilp, struct program_size size) =
      outside(ilp.b, size.b, ilp.b_bound, size.b_bound) && outside(ilp.b, size.b, ilp.a_bound, size.a_bound) &&
      outside(ilp.b, size.b, ilp.objective, size.objective) && outside(ilp.b, size.b, ilp.a, size.a) &&
      outside(ilp.b_bound, size.b_bound, ilp.a_bound, size.a_bound) &&
      outside(ilp.b_bound, size.b_bound, ilp.objective, size.objective) &&
      outside(ilp.b_bound, size.b_bound, ilp.a, size.a) &&
      outside(ilp.a_bound, size.a_bound, ilp.objective, size.objective) &&
      outside(ilp.a_bound, size.a_bound, ilp.a, size.a) &&
      outside(ilp.objective, size.objective, ilp.a, size.a);
*/

/*@ ghost
  /@ requires apart: program_apart(ilp, size, v, n);
     assigns \nothing;
     ensures values: outside_program(ilp, size, v, n);
     ensures arrays: arrays_outside(ilp, size);
  @/
  static void apart_is_outside(ontime_ilp ilp, struct program_size size, const int64_t *v, int64_t n)
  {
    /@ assert each: \forall int64_t *p, *q, integer k, l;
         \separated(p + (0 .. k - 1), q + (0 .. l - 1)) ==> outside(p, k, q, l); @/
  }

  /@ requires shape: scheduling_shape(ilp, in) && sized(ilp, size);
     assigns \nothing;
     ensures tables: in_tables(size, in);
  @/
  static void arrays_are_tables(ontime_ilp ilp, struct program_size size, struct jobs in)
  {
    /@ assert sizes: size.objective == in.count * in.machines && size.a == in.machines * size.objective &&
         size.a_bound == in.machines * in.count && size.b == size.objective && size.b_bound == in.count; @/
    table_theorem(in.machines, size.objective);
    table_theorem(in.count, in.machines);
    table_theorem(in.machines, in.count);
  }
*/

/*@ requires shape: in_tables(size, in);
    requires valid: readable_jobs(in) && readable_list(in.due, ilp.job, in.count) && writable(ilp, size);
    requires apart: arrays_outside(ilp, size) && outside_program(ilp, size, in.length, in.count) &&
      outside_program(ilp, size, in.due, in.count) && outside_program(ilp, size, in.weight, in.count);
    assigns PROGRAM(ilp, size);
    ensures jobs: same_jobs{Pre, Post}(in);
    ensures form: \result ==> scheduling_matrices(ilp, size, in);
    ensures answers: !\result ==> budget_runs_out;
*/
static bool fill_arrays(ontime_ilp ilp, struct program_size size, struct jobs in,
                        struct budget *budget)
{
  fill_job_row(ilp.b, size.b);
  /*@ assert after_row: same_jobs{Pre, Here}(in); */
  fill_job_bounds(ilp.b_bound, in, ilp.job);
  /*@ ghost Bounds:; */
  /*@ assert after_bounds: same_jobs{Pre, Here}(in); */
  bool has_due_dates = fill_due_dates(ilp.a_bound, size.a_bound, in, ilp.job, budget);
  /*@ ghost Dates:; */
  /*@ assert after_dates: same_jobs{Pre, Here}(in); */
  bool has_weights = fill_weights(ilp.objective, size.objective, in, ilp.job, budget);
  /*@ ghost Weights:; */
  /*@ assert after_weights: same_jobs{Pre, Here}(in); */
  bool has_lengths = fill_lengths(ilp.a, size.a, size.objective, in, ilp.job, budget);
  /*@ assert after_lengths: same_jobs{Pre, Here}(in); */
  /*@ assert b: all_ones(ilp.b, size.b); */
  /*@ assert b_bound_kept: same_values{Bounds, Here}(ilp.b_bound, in.count); */
  /*@ assert b_bound_source: same_values{Bounds, Here}(in.due, in.count); */
  /*@ assert b_bound: holds_job_bounds(ilp.b_bound, in.due, ilp.job, in.count); */
  /*@ assert a_bound_kept: same_values{Dates, Here}(ilp.a_bound, size.a_bound); */
  /*@ assert a_bound_source: \forall integer k; 0 <= k < in.count ==>
        capacity(in.due, ilp.job, k) == capacity{Dates}(in.due, ilp.job, k); */
  /*@ assert a_bound: has_due_dates ==>
        holds_due_dates(ilp.a_bound, in.due, ilp.job, in.count, size.a_bound); */
  /*@ assert objective_kept: same_values{Weights, Here}(ilp.objective, size.objective); */
  /*@ assert objective_source: same_values{Weights, Here}(in.weight, in.count); */
  /*@ assert objective: has_weights ==>
        holds_row(ilp.objective, in.weight, ilp.job, in.machines, 0, size.objective); */
  return has_due_dates && has_weights && has_lengths;
}

bool build_scheduling(ontime_ilp ilp, struct program_size size, struct jobs in,
                      struct budget *budget)
{
  if (!is_in_due_order(in.due, ilp.job, in.count))
    return false;
  /*@ ghost arrays_are_tables(ilp, size, in);
            apart_is_outside(ilp, size, in.length, in.count);
            apart_is_outside(ilp, size, in.due, in.count);
            apart_is_outside(ilp, size, in.weight, in.count); */
  if (!fill_arrays(ilp, size, in, budget))
    return false;
  /*@ ghost
    /@ loop invariant total: 0 <= j <= in.count && total(in.length, j) == total{Pre}(in.length, j);
       loop assigns j;
       loop variant in.count - j;
    @/
    for (int64_t j = 0; j != in.count; j++);
  */
  /*@ assert pairs: \forall integer i, j; 0 <= i < in.count ==> 0 <= j < in.count ==>
        precedes{Pre}(in.due, i, j) ==> precedes(in.due, i, j); */
  /*@ assert order: in_due_order(in.due, ilp.job, in.count); */
  /*@ ghost optimum_theorem(ilp, size, in); */
  return true;
}
