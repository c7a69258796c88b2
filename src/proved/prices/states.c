/* Proved: unless it is stopped, the check accepts every right list. No selection gains more than
   the first state of such a list claims. */
#include "proved/prices/states.h"

#include "spec/lemmas/loads.h"

/*@ predicate later_claims_hold(struct jobs in, struct state_list list, integer r) =
      \forall integer q; r < q < list.count ==> claim_holds(in, state_row(in, list, q));

    predicate checkable(struct jobs in, struct job_prices e, struct state_list list, integer r) =
      usable_table(in, e) && 1 <= e.scale && 0 <= e.fee && readable_states(in, list) && 0 <= r &&
      later_claims_hold(in, list, r);

    predicate open_row(struct jobs in, int64_t *row) =
      \valid_read(row + (0 .. STATE_SIZE(in.machines) - 1)) &&
      0 < row[STATE_JOB] <= in.count && 0 <= row[STATE_MOST] && 0 <= row[STATE_GAIN];

    // The row's claim, for the selections that give its next job to machine i, or leave it tardy if i is 0.
    predicate branch_holds(struct jobs in, int64_t *row, integer i) =
      \forall \list<integer> x; starts_from(in, x, row) ==> \nth(x, row[STATE_JOB] - 1) == i ==>
        gain(in.weight, x, row[STATE_JOB]) <= row[STATE_GAIN];
*/

/*@ ghost
  /@ requires solvable(in) && 0 <= j < in.count;
     assigns \nothing;
     ensures loads: \forall \list<integer> x, integer i; feasible(in.length, in.due, x, in.count, in.machines) ==>
       1 <= i <= in.machines ==> 0 <= load(in.length, x, j, i) <= due_before(in.due, j);
     ensures count: \forall \list<integer> x; 0 <= chosen(x, j);
  @/
  static void loads_are_in_range(struct jobs in, int64_t j)
  {
    loads_grow(in.length, in.count);
    loads_are_on_time(in.length, in.due, in.count, in.machines);
    /@ loop invariant 0 <= k <= j && \forall \list<integer> x; 0 <= chosen(x, k);
       loop assigns k;
       loop variant j - k;
    @/
    for (int64_t k = 0; k < j; k++);
  }

  /@ requires solvable(in) && 0 < row[STATE_JOB] <= in.count && -1 <= k < in.machines && follows(in, row, k, k, s);
     assigns \nothing;
     ensures \forall \list<integer> x; starts_from(in, x, row) ==> \nth(x, s.job) == k + 1 ==> completes(in, x, s);
  @/
  static void branch_theorem(struct jobs in, const int64_t *row, int64_t k, struct machines_state s)
  {
    loads_are_in_range(in, s.job);
    /@ assert step: \forall \list<integer> x, integer i;
         load(in.length, x, row[STATE_JOB], i) == load(in.length, x, s.job, i) + (\nth(x, s.job) == i ? in.length[s.job] : 0); @/
    /@ assert own: \forall \list<integer> x; starts_from(in, x, row) ==> \nth(x, s.job) == k + 1 ==> 0 <= k ==>
         load(in.length, x, s.job, k + 1) <= s.free.start; @/
    /@ assert others: \forall \list<integer> x, integer i; starts_from(in, x, row) ==> 1 <= i <= in.machines ==>
         load(in.length, x, s.job, i) <= s.free.times[i - 1]; @/
    /@ assert fits: \forall \list<integer> x, integer i; starts_from(in, x, row) ==> \nth(x, s.job) == k + 1 ==>
         1 <= i <= in.machines ==> load(in.length, x, s.job, i) <= free_time(s.free, i - 1); @/
  }

  /@ requires solvable(in) && 0 < row[STATE_JOB] <= in.count && 0 <= k < in.machines;
     requires \valid_read(row + STATE_JOB);
     requires row[STATE_MOST] == 0 || time_in(row, k) < in.length[row[STATE_JOB] - 1];
     assigns \nothing;
     ensures branch_holds(in, row, k + 1);
  @/
  static void branch_is_empty(struct jobs in, const int64_t *row, int64_t k)
  {
    loads_are_in_range(in, row[STATE_JOB] - 1);
    /@ assert load: \forall \list<integer> x; starts_from(in, x, row) ==> \nth(x, row[STATE_JOB] - 1) == k + 1 ==>
         in.length[row[STATE_JOB] - 1] <= load(in.length, x, row[STATE_JOB], k + 1) && 1 <= chosen(x, row[STATE_JOB]); @/
  }
*/

/*@ requires 1 <= in.machines <= MAX_JOBS && readable_states(in, list) && 0 <= r < list.count;
    assigns \nothing;
    ensures \result == state_row(in, list, r) && \valid_read(\result + (0 .. STATE_SIZE(in.machines) - 1));
*/
static const int64_t *row_of_state(struct jobs in, struct state_list list, int64_t r)
{
  return list.rows + row_offset(r, STATE_SIZE(in.machines)) /*@ ghost (list.count) */;
}

/*@ requires 1 <= in.machines <= MAX_JOBS && valid_state(in, s) && \valid_read(row + (0 .. STATE_SIZE(in.machines) - 1));
    assigns \nothing;
    ensures checks: \result <==> dominates(in, row, s, v);
    ensures sound: \result && claim_holds(in, row) ==> gains_at_most(in, s, v);
*/
static bool check_dominates(struct jobs in, const int64_t *row, struct machines_state s, int64_t v)
{
  /*@ loop invariant 0 <= k <= in.machines;
      loop invariant \forall integer i; 0 <= i < k ==> free_time(s.free, i) <= time_in(row, i);
      loop assigns k;
      loop variant in.machines - k;
  */
  for (int64_t k = 0; k < in.machines; k++) {
    //@ assert time_in(row, k) == row[STATE_TIMES + k];
    if (free_time_of(s.free, k) /*@ ghost (in.machines) */ > row[STATE_TIMES + k])
      return false;
  }
  /*@ assert fits: \forall \list<integer> x, integer i; completes(in, x, s) ==> 1 <= i <= in.machines ==>
        load(in.length, x, s.job, i) <= time_in(row, i - 1); */
  return row[STATE_JOB] == s.job && s.most <= row[STATE_MOST] && row[STATE_GAIN] <= v;
}

/*@ requires checkable(in, e, list, r) && valid_state(in, s);
    assigns \nothing;
    ensures accepts: right_link(in, e, list, r, next, s, v) ==> \result;
    ensures sound: \result ==> gains_at_most(in, s, v);
*/
static bool check_link(struct jobs in, struct job_prices e, struct state_list list, int64_t r,
                       int64_t next, struct machines_state s, int64_t v)
{
  if (next != 0)
    return r < next && next < list.count && check_dominates(in, row_of_state(in, list, next), s, v);
  int64_t most = most_gain(in, e, s);
  return most < MAX_TOTAL && most <= v;
}

/*@ requires solvable(in) && open_row(in, row) && -1 <= from <= to < in.machines;
    requires 0 <= from ==> 0 < row[STATE_MOST] && 0 <= time_in(row, from);
    assigns \nothing;
    ensures follows: follows(in, row, from, to, \result);
    ensures valid: valid_state(in, \result);
*/
static struct machines_state next_state(struct jobs in, const int64_t *row, int64_t from,
                                        int64_t to)
{
  int64_t j = row[STATE_JOB] - 1;
  int64_t most = row[STATE_MOST];
  int64_t start = 0;
  const int64_t *times = row + STATE_TIMES;
  if (from >= 0) {
    //@ assert times[from] == time_in(row, from);
    start = (times[from] < in.due[j] ? times[from] : in.due[j]) - in.length[j];
    most--;
  }
  //@ assert readable: \valid_read(times + (0 .. in.machines - 1));
  return (struct machines_state){.job = j,
                                 .most = most,
                                 .free = {.times = times,
                                          .limit = j > 0 ? in.due[j - 1] : 0,
                                          .from = from,
                                          .to = to,
                                          .start = start}};
}

/*@ requires checkable(in, e, list, r) && open_row(in, row) && 0 <= k < in.machines;
    assigns \nothing;
    ensures accepts: right_branch(in, e, list, r, row, k) ==> \result;
    ensures sound: \result ==> branch_holds(in, row, k + 1);
*/
static bool check_branch(struct jobs in, struct job_prices e, struct state_list list, int64_t r,
                         const int64_t *row, int64_t k)
{
  int64_t j = row[STATE_JOB] - 1;
  int64_t link = row[STATE_TIMES + in.machines + k];
  if (row[STATE_MOST] == 0 || row[STATE_TIMES + k] < in.length[j]) {
    //@ ghost branch_is_empty(in, row, k);
    return true;
  }
  int64_t to = link % LINK_FACTOR > k ? link % LINK_FACTOR : k;
  if (link < 0 || to >= in.machines)
    return false;
  //@ assert weight: 0 <= in.weight[j];
  struct machines_state s = next_state(in, row, k, to);
  if (!check_link(in, e, list, r, link / LINK_FACTOR, s, row[STATE_GAIN] - in.weight[j]))
    return false;
  /*@ ghost
    struct machines_state unsorted = s;
    unsorted.free.to = k;
    symmetry_theorem(in, unsorted, s);
    /@ assert rest: gains_at_most(in, unsorted, row[STATE_GAIN] - in.weight[j]); @/
    branch_theorem(in, row, k, unsorted);
  */
  return true;
}

/*@ requires checkable(in, e, list, r) && open_row(in, row);
    assigns \nothing;
    ensures accepts: right_state(in, e, list, r, row) ==> \result;
    ensures sound: \result ==> branch_holds(in, row, 0);
*/
static bool check_tardy_branch(struct jobs in, struct job_prices e, struct state_list list,
                               int64_t r, const int64_t *row)
{
  struct machines_state s = next_state(in, row, -1, -1);
  //@ ghost branch_theorem(in, row, -1, s);
  int64_t next = row[STATE_TIMES + 2 * in.machines] / LINK_FACTOR;
  return check_link(in, e, list, r, next, s, row[STATE_GAIN]);
}

/*@ requires checkable(in, e, list, r) && \valid_read(row + (0 .. STATE_SIZE(in.machines) - 1));
    assigns \nothing;
    ensures accepts: right_state(in, e, list, r, row) ==> \result;
    ensures sound: \result ==> claim_holds(in, row);
*/
static bool check_state(struct jobs in, struct job_prices e, struct state_list list, int64_t r,
                        const int64_t *row)
{
  if (row[STATE_JOB] < 0 || row[STATE_JOB] > in.count || row[STATE_MOST] < 0 || row[STATE_GAIN] < 0)
    return false;
  if (row[STATE_JOB] == 0)
    return true;
  if (!check_tardy_branch(in, e, list, r, row))
    return false;
  /*@ loop invariant 0 <= k <= in.machines && \forall integer i; 0 <= i <= k ==> branch_holds(in, row, i);
      loop assigns k;
      loop variant in.machines - k;
  */
  for (int64_t k = 0; k < in.machines; k++)
    if (!check_branch(in, e, list, r, row, k))
      return false;
  /*@ assert some: \forall \list<integer> x; starts_from(in, x, row) ==>
        branch_holds(in, row, \nth(x, row[STATE_JOB] - 1)); */
  /*@ assert all: \forall \list<integer> x; starts_from(in, x, row) ==> gain(in.weight, x, row[STATE_JOB]) <= row[STATE_GAIN]; */
  return true;
}

bool check_states(struct jobs in, struct job_prices e, struct state_list list,
                  struct budget *budget)
{
  int64_t work = capped_product(in.machines + 1, 8 * in.machines);
  /*@ loop invariant -1 <= r < list.count && later_claims_hold(in, list, r);
      loop assigns r;
      loop variant r;
  */
  for (int64_t r = list.count - 1; r >= 0; r--)
    if (budget_spent(budget, work) || !check_state(in, e, list, r, row_of_state(in, list, r)))
      return false;
  //@ assert first: state_row(in, list, 0) == list.rows;
  return true;
}
