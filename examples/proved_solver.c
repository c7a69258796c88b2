/* A whole solver, proved to return the least tardy time: Lawler and Moore's program on a sorted copy
   of the jobs. docs/invariant.md walks through it.

       make refute FILE=examples/proved_solver.c
       make prove FILE=examples/proved_solver.c
       make fuzz SOLVER=examples/proved_solver.c */
#include "spec/optimum.h"
#include "spec/recurrence.h"

#include <stdbool.h>

/* Proved code cannot allocate, so its arrays are as large as `make fuzz` needs. */
#define MOST_JOBS 1000
#define MOST_TIME 100000

/*@ // The first `count` entries of `job` are those of the first n jobs that can be on time.
    predicate lists_jobs(int64_t *p, int64_t *d, integer n, int32_t *job, integer count) =
      \forall integer j; is_listed(job, count, j) <==> 0 <= j < n && p[j] <= d[j];

    predicate same_jobs{A, B}(int32_t *job, integer count) =
      \forall integer j; is_listed{A}(job, count, j) <==> is_listed{B}(job, count, j);
*/

/*@ requires valid: 0 <= k && k + 1 < count <= MOST_JOBS && \valid(job + (0 .. count - 1));
    requires distinct: distinct(job, count, n);
    assigns job[k], job[k + 1];
    ensures swapped: job[k] == \old(job[k + 1]) && job[k + 1] == \old(job[k]);
    ensures others: \forall integer i; 0 <= i < count && i != k && i != k + 1 ==> job[i] == \old(job[i]);
    ensures distinct: distinct(job, count, n);
    ensures same: same_jobs{Pre, Post}(job, count);
*/
static void swap_with_next(int32_t *job, int64_t k) /*@ ghost (int64_t count, int64_t n) */
{
  int32_t first = job[k];
  job[k] = job[k + 1];
  job[k + 1] = first;
  //@ assert swapped: job[k] == \at(job[k + 1], Pre) && job[k + 1] == \at(job[k], Pre);
  //@ assert others: \forall integer i; 0 <= i < count && i != k && i != k + 1 ==> job[i] == \at(job[i], Pre);
  //@ assert kept: \forall integer i; 0 <= i < count ==> is_listed(job, count, \at(job[i], Pre));
  //@ assert no_new: \forall integer i; 0 <= i < count ==> is_listed{Pre}(job, count, job[i]);
}

/* Moves the last entry back to its place by due date. */
/*@ requires valid: 1 <= count <= MOST_JOBS && \valid(job + (0 .. count - 1)) && \valid_read(d + (0 .. n - 1));
    requires distinct: distinct(job, count, n);
    requires sorted: due_dates_rise(d, job, count - 1);
    assigns job[0 .. count - 1];
    ensures distinct: distinct(job, count, n);
    ensures same: same_jobs{Pre, Post}(job, count);
    ensures sorted: due_dates_rise(d, job, count);
*/
static void insert_last(const int64_t *d, int32_t *job, int64_t count) /*@ ghost (int64_t n) */
{
  /*@ loop invariant range: -1 <= k <= count - 2;
      loop invariant distinct: distinct(job, count, n);
      loop invariant same: same_jobs{Pre, Here}(job, count);
      loop invariant nearly_sorted: \forall integer i, l; 0 <= i <= l < count && l != k + 1 ==> d[job[i]] <= d[job[l]];
      loop assigns k, job[0 .. count - 1];
      loop variant k;
  */
  for (int64_t k = count - 2; k >= 0 && d[job[k]] > d[job[k + 1]]; k--)
    swap_with_next(job, k) /*@ ghost (count, n) */;
}

/* Lists the jobs that can be on time, by due date. Returns their number. */
/*@ requires valid: 0 <= n <= MOST_JOBS && readable(p, d, n) && \valid(job + (0 .. MOST_JOBS - 1));
    assigns job[0 .. MOST_JOBS - 1];
    ensures distinct: \result <= n && distinct(job, \result, n);
    ensures listed: lists_jobs(p, d, n, job, \result);
    ensures sorted: due_dates_rise(d, job, \result);
*/
static int64_t sort_jobs(int64_t n, const int64_t *p, const int64_t *d, int32_t *job)
{
  int64_t count = 0;
  /*@ loop invariant range: 0 <= count <= j <= n;
      loop invariant distinct: distinct(job, count, j);
      loop invariant listed: lists_jobs(p, d, j, job, count);
      loop invariant sorted: due_dates_rise(d, job, count);
      loop assigns j, count, job[0 .. MOST_JOBS - 1];
      loop variant n - j;
  */
  for (int32_t j = 0; j < n; j++)
    if (p[j] <= d[j]) {
      job[count] = j;
      //@ assert others: \forall integer k; 0 <= k < count ==> job[k] == \at(job[k], LoopCurrent);
      /*@ assert added: \forall integer i;
            is_listed(job, count + 1, i) <==> i == j || is_listed{LoopCurrent}(job, count, i); */
      count++;
      insert_last(d, job, count) /*@ ghost (j + 1) */;
    }
  return count;
}

/* Marks each load that a job of this length and due date can end at. */
/*@ requires job: 1 <= length <= due <= MOST_TIME && \valid(reached + (0 .. due));
    assigns reached[length .. due];
    ensures marks: \forall integer t; length <= t <= due ==>
      (reached[t] <==> \old(reached[t]) || \old(reached[t - length]));
*/
static void add_job(bool *reached, int64_t length, int64_t due)
{
  /*@ loop invariant range: length - 1 <= end <= due;
      loop invariant todo: \forall integer t; 0 <= t <= end ==> reached[t] == \at(reached[t], Pre);
      loop invariant done: \forall integer t; end < t <= due ==>
        (reached[t] <==> \at(reached[t], Pre) || \at(reached[t - length], Pre));
      loop assigns end, reached[length .. due];
      loop variant end;
  */
  for (int64_t end = due; end >= length; end--)
    if (reached[end - length])
      reached[end] = true;
}

/*@ requires jobs: readable(p, d, n) && ordered(p, d, n) && (0 < n ==> d[n - 1] <= MOST_TIME);
    assigns \nothing;
    ensures range: 0 <= \result <= MOST_TIME;
    ensures best: max_reachable(p, d, n, \result);
*/
static int64_t most_on_time(int64_t n, const int64_t *p, const int64_t *d)
{
  bool reached[MOST_TIME + 1];
  int64_t horizon = n > 0 ? d[n - 1] : 0;
  /*@ loop invariant range: 0 <= load <= horizon + 1;
      loop invariant blank: \forall integer t; 0 <= t < load ==> (reached[t] <==> t == 0);
      loop assigns load, reached[0 .. horizon];
      loop variant horizon - load;
  */
  for (int64_t load = 0; load <= horizon; load++)
    reached[load] = load == 0;
  /*@ loop invariant range: 0 <= j <= n;
      loop invariant zero: reachable(p, d, j, 0);
      loop invariant within: \forall integer t; reachable(p, d, j, t) ==> 0 <= t <= horizon;
      loop invariant table: \forall integer t; 0 <= t <= horizon ==> (reached[t] <==> reachable(p, d, j, t));
      loop assigns j, reached[0 .. horizon];
      loop variant n - j;
  */
  for (int64_t j = 0; j < n; j++)
    add_job(reached, p[j], d[j]);
  int64_t best = horizon;
  /*@ loop invariant range: 0 <= best <= horizon;
      loop invariant above: \forall integer t; reachable(p, d, n, t) ==> t <= best;
      loop assigns best;
      loop variant best;
  */
  while (!reached[best])
    best--;
  return best;
}

/*@ requires jobs: 0 <= n <= MOST_JOBS && \valid_read(p + (0 .. n - 1));
    requires lengths: \forall integer j; 0 <= j < n ==> 1 <= p[j] <= MOST_TIME;
    assigns \nothing;
    ensures sum: 0 <= \result == total(p, n);
*/
static int64_t total_length(int64_t n, const int64_t *p)
{
  int64_t sum = 0;
  /*@ loop invariant sum: 0 <= j <= n && 0 <= sum == total(p, j) <= MOST_TIME * j;
      loop assigns j, sum;
      loop variant n - j;
  */
  for (int64_t j = 0; j < n; j++)
    sum += p[j];
  return sum;
}

/*@ requires jobs: 0 <= n <= MOST_JOBS && readable(p, d, n);
    requires times: \forall integer j; 0 <= j < n ==> 1 <= p[j] <= MOST_TIME && d[j] <= MOST_TIME;
    assigns \nothing;
    ensures optimal: min_tardy(p, d, p, n, 1, \result);
*/
int64_t least_tardy_time(int64_t n, const int64_t *p, const int64_t *d)
{
  int32_t job[MOST_JOBS];
  int64_t length[MOST_JOBS];
  int64_t due[MOST_JOBS];
  int64_t count = sort_jobs(n, p, d, job);
  /*@ loop invariant range: 0 <= k <= count;
      loop invariant copied: \forall integer i; 0 <= i < k ==> length[i] == p[job[i]] && due[i] == d[job[i]];
      loop assigns k, length[0 .. MOST_JOBS - 1], due[0 .. MOST_JOBS - 1];
      loop variant count - k;
  */
  for (int64_t k = 0; k < count; k++) {
    length[k] = p[job[k]];
    due[k] = d[job[k]];
  }
  //@ assert same: \forall integer j; 0 <= j < n ==> p[j] == \at(p[j], Pre) && d[j] == \at(d[j], Pre);
  //@ assert listed: \forall integer k; 0 <= k < count ==> is_listed(&job[0], count, job[k]);
  //@ assert hopeful: \forall integer k; 0 <= k < count ==> 1 <= length[k] <= due[k] <= MOST_TIME;
  //@ assert rising: \forall integer k, l; 0 <= k <= l < count ==> due[k] <= due[l];
  //@ assert copy: is_sorted_copy(p, d, p, n, &job[0], &length[0], &due[0], &length[0], count);
  int64_t on_time = most_on_time(count, length, due);
  //@ ghost recurrence_theorem(length, due, count);
  //@ ghost sorted_copy_theorem(p, d, p, n, 1, job, length, due, length, count);
  return total_length(n, p) - on_time;
}
