/* One machine in O(P^(5/3) log P log n) time and O(P) space: Corollary 2 of Klein, Polak and
   Rohwedder, by the reduction of Bringmann, Fischer, Hermelin, Shabtay and Wellnitz.

   For a run of jobs I, let L_I[x] be the latest start of an on-time subset of volume x, or a
   negative number if there is none. For I followed by J,

       L[k] = max over i + j = k of min(L_I[i], (L_J[j] + j) - k),

   which is a skewed convolution. The optimum is the largest x with L[x] >= 0.

   Proved: unless the solver is stopped or out of workspace, its result is the most on-time volume
   on one machine, and it takes O(P^(5/3) log P log n) steps. */
#include "proved/convolution/convolution.h"

#include "proved/convolution/layout.h"

struct workspace_size convolution_size(int64_t n, int64_t s)
{
  struct workspace_size size = {.u8 = GRID_DIGITS(s),
                                .i32 = GRID_POSITIONS(s),
                                .u32 = GRID_RANKS(s),
                                .i64 = 3 * s,
                                .u64 = 2 * n + 1};
  return size;
}

struct start_space convolution_space(struct workspace w, int64_t s)
{
  struct grid_space grid = {.ranks = w.u32, .corners = w.i32, .digits = w.u8};
  struct start_space space = {
      .size = s, .table = w.i64, .skew = w.i64 + s, .joined = w.i64 + 2 * s, .grid = grid};
  return space;
}

struct marks convolution_marks(struct workspace w, int64_t n)
{
  struct marks job = {w.u64, w.u64 + n + 1};
  return job;
}

/*@ requires readable(p, d, n) && ordered(p, d, n) && summable(p, n) && 1 <= n;
    requires total(p, n) + n == size <= HORIZON;
    requires \valid(job.before + (0 .. n)) && \valid(job.due + (0 .. n - 1));
    requires \separated(job.before + (0 .. n), job.due + (0 .. n - 1));
    assigns job.before[0 .. n], job.due[0 .. n - 1], steps;
    ensures marked(job, n, size);
    ensures marks_of(job, p, d, n);
    ensures time: SPENT <= n;
*/
static void mark_jobs(const int64_t *p, const int64_t *d, int64_t n, struct marks job)
/*@ ghost (int64_t size) */
{
  int64_t before = 0;
  /*@ loop invariant 0 <= j <= n && before == total(p, j);
      loop invariant before: \forall integer u; 0 <= u < j ==> job.before[u] == total(p, u);
      loop invariant due: \forall integer u; 0 <= u < j ==> job.due[u] == \min(d[u], HORIZON);
      loop invariant time: SPENT <= j;
      loop assigns j, before, job.before[0 .. n], job.due[0 .. n - 1], steps;
      loop variant n - j;
  */
  for (int64_t j = 0; j < n; j++) {
    tick();
    /*@ assert total(p, j + 1) == before + p[j]; */
    job.before[j] = (uint64_t)before;
    job.due[j] = (uint64_t)(d[j] < HORIZON ? d[j] : HORIZON);
    before += p[j];
  }
  job.before[n] = (uint64_t)before;
  /*@ assert before: \forall integer u; 0 <= u <= n ==> job.before[u] == total(p, u); */
  /*@ assert due: \forall integer u; 0 <= u < n ==> job.due[u] == \min(d[u], HORIZON); */
  /*@ assert marks_of(job, p, d, n); */
  /*@ ghost spacing_theorem(p, d, n, job); */
}

/*@ predicate most_volume(struct marks job, integer n, integer v) =
      can_run(job, 0, n, 0, v) && \forall integer t; can_run(job, 0, n, 0, t) ==> t <= v;
*/

/* The largest x with L[x] >= 0, or -1 if the budget ran out. */
/*@ requires marked(job, n, w.size) && start_room(w);
    assigns w.table[0 .. w.size - 1], JOIN_SPACE(w), steps;
    ensures 0 <= \result ==> most_volume(job, n, \result);
    ensures \result < 0 ==> budget_runs_out;
    ensures time: !budget_runs_out ==> SPENT <= starts_steps(w.size, n, w.size) + w.size - n;
*/
static int64_t largest_volume(struct marks job, int64_t n, struct start_space w,
                              struct budget *budget)
{
  /*@ ghost range_theorem(job, n, w.size, 0, n); */
  if (!latest_starts(job, 0, n, w.table, w, budget) /*@ ghost (n) */)
    return -1;
  int64_t x = w.size - n;
  /*@ loop invariant 0 <= x <= w.size - n;
      loop invariant \forall integer t; can_run(job, 0, n, 0, t) ==> t <= x;
      loop invariant time: steps <= \at(steps, LoopEntry) + w.size - n - x;
      loop assigns x, steps;
      loop variant x;
  */
  while (x > 0 && w.table[x] < 0) {
    tick();
    x--;
  }
  /*@ ghost
    /@ loop invariant 0 <= j <= n && can_run(job, 0, j, 0, 0);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++)
      ;
  */
  return x;
}

/*@ ghost
  /@ requires range: 0 <= n <= s <= CONVOLUTION_LIMIT;
     assigns \nothing;
     ensures time: s <= starts_steps(s, n, s) && starts_steps(s, n, s) + 2 * s == convolution_steps(s, n);
  @/
  static void the_passes_add_up(int64_t s, int64_t n)
  {
    starts_steps_multiply(s, n, s);
  }
*/

int64_t convolution_optimum(struct jobs in, struct workspace w, struct budget *budget)
{
  int64_t n = in.count;
  int64_t s = total_length(in.length, n) + n;
  if (s > CONVOLUTION_LIMIT)
    return -1;
  //@ ghost the_passes_add_up(s, n);
  struct workspace_size need = convolution_size(n, s);
  if (w.size.u8 < need.u8 || w.size.i32 < need.i32 || w.size.u32 < need.u32 ||
      w.size.i64 < need.i64 || w.size.u64 < need.u64)
    return -1;
  struct start_space space = convolution_space(w, s);
  /*@ assert room: start_room(space); */
  struct marks job = convolution_marks(w, n);
  mark_jobs(in.length, in.due, n, job) /*@ ghost (s) */;
  /*@ ghost marks_theorem(in.length, in.due, n, job, s);
            recurrence_theorem(in.length, in.due, n); */
  /*@ assert \forall integer v; most_volume(job, n, v) ==> max_reachable(in.length, in.due, n, v); */
  /*@ assert \forall integer v; most_volume(job, n, v) ==> best_gain{Pre}(in, v); */
  return largest_volume(job, n, space, budget);
}
