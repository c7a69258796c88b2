/* The binary search for the optimum, which lies less than pmax above a known volume.

   Proved: unless the solver is stopped or out of workspace, its result is the most on-time volume
   on one machine. It takes the time of Theorem 3. */
#include "proved/pmax/decide.h"

struct workspace_size pmax_workspace_size(int64_t count, int64_t pmax, int64_t last_due)
{
  //@ assert quotient: 0 <= last_due / pmax <= last_due;
  //@ assert square: 1 <= pmax * pmax <= MAX_PMAX * MAX_PMAX;
  int64_t width = pmax * pmax;
  int64_t first_cap = 6 * width < last_due ? 6 * width : last_due;
  int64_t last_cap = width < last_due ? width : last_due;
  return (struct workspace_size){
      .i32 = first_cap + last_cap + 2, .u32 = count + last_due / pmax + 2 * pmax, .u64 = pmax + 1};
}

/*@ requires range: 1 <= count <= MAX_JOBS && 1 <= pmax && 1 <= last_due <= MAX_TOTAL;
    assigns \nothing;
    ensures room: \result <==> pmax_has_room(count, pmax, last_due, size);
*/
static bool has_room(int64_t count, int64_t pmax, int64_t last_due, struct workspace_size size)
{
  if (pmax > MAX_PMAX)
    return false;
  struct workspace_size need = pmax_workspace_size(count, pmax, last_due);
  return need.u32 <= MAX_PADDED && need.u32 <= size.u32 && need.u64 <= size.u64 &&
         need.i32 <= size.i32;
}

/*@ requires search: is_search(w) && has_first_table(w);
    requires apart: apart_from_search(w, w.jobs.p) && apart_from_search(w, w.jobs.d);
    assigns w.groups.member[0 .. w.most_jobs - 1], w.groups.end[0 .. w.jobs.pmax],
      w.last[0 .. w.last_cap], steps;
    ensures optimal: 0 <= \result ==> max_reachable(w.jobs.p, w.jobs.d, w.jobs.count, \result);
    ensures answers: \result < 0 ==> budget_runs_out;
    ensures time: SPENT <= bisection_steps(w.jobs.pmax, w.most_jobs, w.jobs.pmax, w.last_cap);
*/
static int64_t bisect(struct pmax_search w, struct budget *budget)
{
  int64_t low = w.split.base;
  int64_t last_due = w.jobs.d[w.jobs.count - 1];
  int64_t high = low + w.jobs.pmax <= last_due ? low + w.jobs.pmax - 1 : last_due;
  //@ ghost bisection_steps_grow(high - low + 1, w.jobs.pmax, w.most_jobs, w.jobs.pmax, w.last_cap);
  /*@ loop invariant range: w.split.base <= low <= high <= last_due && has_first_table(w);
      loop invariant low: reaches(w.jobs.p, w.jobs.d, w.jobs.count, low);
      loop invariant high: !reaches(w.jobs.p, w.jobs.d, w.jobs.count, high + 1);
      loop invariant time: 0 <=
        bisection_steps(high - low + 1, w.most_jobs, w.jobs.pmax, w.last_cap) <=
        bisection_steps(w.jobs.pmax, w.most_jobs, w.jobs.pmax, w.last_cap) - SPENT;
      loop assigns low, high, w.groups.member[0 .. w.most_jobs - 1],
        w.groups.end[0 .. w.jobs.pmax], w.last[0 .. w.last_cap], steps;
      loop variant high - low;
  */
  while (low < high) {
    tick();
    //@ ghost halving_saves_a_round(high - low + 1, w.most_jobs, w.jobs.pmax, w.last_cap);
    int64_t volume = high - (high - low) / 2;
    //@ assert inside: low < volume <= high;
    int64_t answer = pmax_decide(w, volume, budget);
    if (answer == PMAX_STOPPED)
      return -1;
    if (answer == PMAX_NO)
      high = volume - 1;
    else
      low = volume;
  }
  return low;
}

/*@ requires search: is_search(w);
    assigns w.groups.member[0 .. w.most_jobs - 1], w.groups.end[0 .. w.jobs.pmax],
      w.first[0 .. w.first_cap], steps;
    ensures table: \result ==> has_first_table(w);
    ensures answers: !\result ==> budget_runs_out;
    ensures time: SPENT <= round_steps(w.jobs.n, w.jobs.pmax, w.first_cap);
*/
static bool build_first_table(struct pmax_search w, struct budget *budget)
{
  pmax_group(w.jobs, w.groups);
  return pmax_first_table(w.jobs, w.groups, w.split.index, w.first_cap, w.first, budget);
}

/*@ ghost
  /@ requires inside: divides(w, all);
     requires apart: apart_from(all, v, w.jobs.count);
     assigns \nothing;
     ensures apart: apart_from_search(w, v);
  @/
  static void parts_stay_apart(struct pmax_search w, struct workspace all, const int64_t *v)
  {
  }
*/

int64_t pmax_optimum(struct jobs in, struct workspace w, struct budget *budget)
{
  int64_t pmax = find_pmax(in.length, in.count);
  //@ ghost bounds_cover_one_pass(in.count, pmax, in.due[in.count - 1]);
  if (!has_room(in.count, pmax, in.due[in.count - 1], w.size))
    return -1;
  //@ ghost recurrence_theorem(in.length, in.due, in.count);
  struct pmax_search search = pmax_plan(in, pmax, w);
  //@ ghost parts_stay_apart(search, w, in.length);
  //@ ghost parts_stay_apart(search, w, in.due);
  //@ ghost time_theorem(in.length, in.count, pmax, in.due[in.count - 1], search.first_cap);
  return build_first_table(search, budget) ? bisect(search, budget) : -1;
}
