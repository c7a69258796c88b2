/* Proved: no selection gains more than a tree that passes claims. Unless the check is stopped, every
   right tree passes. */
#include "proved/tree/tree.h"

/*@ // An AT_LEAST line is reached only from its AT_MOST line, which accounts for it.
    predicate later_lines_are_refuted(struct tree t, integer r) =
      \forall integer q; r < q < t.lines ==> t.kind[q] != LINE_AT_LEAST ==> is_refuted(t, q);
*/

/*@ ghost
  /@ requires 0 <= r && t.kind[r] != LINE_AT_LEAST && cut_holds(t, r) && is_refuted(t, r + 1);
     assigns \nothing;
     ensures is_refuted(t, r);
  @/
  static void cut_theorem(struct tree t, int64_t r)
  {
    /@ assert next: \forall \list<integer> x; reaches(t, r, x) ==> reaches(t, r + 1, x); @/
  }

  /@ requires 0 <= r && t.kind[r] == LINE_AT_MOST && right_fork(t, r);
     requires is_refuted(t, r + 1) && is_refuted(t, t.end[r] + 1);
     assigns \nothing;
     ensures is_refuted(t, r);
  @/
  static void fork_theorem(struct tree t, int64_t r)
  {
    /@ assert either: \forall \list<integer> x; satisfies(t, r, x) || satisfies(t, t.end[r], x); @/
    /@ assert first: \forall \list<integer> x; reaches(t, r, x) ==> satisfies(t, r, x) ==> reaches(t, r + 1, x); @/
    /@ assert second: \forall \list<integer> x; reaches(t, r, x) ==> satisfies(t, t.end[r], x) ==>
         reaches(t, t.end[r] + 1, x); @/
  }
*/

/*@ requires readable_tree(t) && 0 <= r < t.lines;
    assigns \nothing;
    ensures accepts: right_fork(t, r) && !budget_runs_out ==> \result;
    ensures checks: \result ==> right_fork(t, r);
*/
static bool check_fork(struct tree t, int64_t r, struct budget *budget)
{
  int64_t other = t.end[r];
  if (other <= r || other >= t.lines - 1 || budget_spent(budget, other - r))
    return false;
  /*@ loop invariant r <= q <= other && \forall integer k; r <= k < q ==> t.end[k] <= other;
      loop assigns q;
      loop variant other - q;
  */
  for (int64_t q = r; q < other; q++)
    if (t.end[q] > other)
      return false;
  //@ assert range: line_in_range(t, other);
  return t.kind[other] == LINE_AT_LEAST && t.vector[other] == t.vector[r] &&
         t.limit[other] - 1 == t.limit[r] && t.kind[other + 1] != LINE_AT_LEAST;
}

/*@ requires readable_tree(t) && 0 <= r < t.lines && later_lines_are_refuted(t, r);
    assigns \nothing;
    ensures accepts: right_line(t, r) && !budget_runs_out ==> \result;
    ensures sound: \result && t.kind[r] != LINE_AT_LEAST ==> is_refuted(t, r);
    ensures next: \result && t.kind[r] == LINE_AT_LEAST ==> is_refuted(t, r + 1);
*/
static bool check_line(struct tree t, int64_t r, struct budget *budget)
{
  int64_t kind = t.kind[r];
  if (kind == LINE_LEAF)
    return check_leaf(t, r, budget);
  if (r + 1 == t.lines || t.kind[r + 1] == LINE_AT_LEAST)
    return false;
  //@ assert next: is_refuted(t, r + 1);
  if (kind == LINE_AT_LEAST)
    return true;
  if (kind == LINE_AT_MOST) {
    if (!check_fork(t, r, budget))
      return false;
    //@ ghost fork_theorem(t, r);
    return true;
  }
  if (kind == LINE_TIME_CUT ? !check_time_cut(t, r) : !check_price_cut(t, r, budget))
    return false;
  //@ ghost cut_theorem(t, r);
  return kind == LINE_TIME_CUT || kind == LINE_PRICE_CUT;
}

/*@ requires readable_lines(t);
    assigns \nothing;
    ensures accepts: right_tree(t, known) && !budget_runs_out ==> \result;
    ensures sound: \result ==> \forall \list<integer> x; is_selection(t, x) ==> gain(t.jobs.weight, x, t.jobs.count) <= known;
*/
static bool check_tree(struct tree t, int64_t known, struct budget *budget)
{
  if (!check_line_ranges(t))
    return false;
  //@ assert range: line_in_range(t, 0);
  if (t.kind[0] != LINE_AT_LEAST || t.vector[0] != 0 || t.limit[0] - 1 != known)
    return false;
  /*@ loop invariant -1 <= r < t.lines && later_lines_are_refuted(t, r);
      loop invariant first: r == -1 ==> is_refuted(t, 1);
      loop assigns r;
      loop variant r;
  */
  for (int64_t r = t.lines - 1; r >= 0; r--)
    if (budget_spent(budget, t.jobs.count) || !check_line(t, r, budget))
      return false;
  //@ assert supposed: \forall \list<integer> x; is_selection(t, x) ==> satisfies(t, 0, x) ==> reaches(t, 1, x);
  return true;
}

int64_t tree_gain_bound(struct jobs in, int64_t known, struct workspace w, struct budget *budget)
{
  if (w.size.i64 < 1 || w.size.i64 >= MAX_TOTAL)
    return -1;
  int64_t lines = w.i64[0];
  if (lines < 1 || lines > (w.size.i64 - 1) / TREE_ARRAYS)
    return -1;
  struct tree t = {.jobs = in,
                   .numbers = w.i64,
                   .size = w.size.i64,
                   .lines = lines,
                   .kind = w.i64 + 1,
                   .vector = w.i64 + (1 + lines),
                   .limit = w.i64 + (1 + 2 * lines),
                   .end = w.i64 + (1 + 3 * lines),
                   .detail = w.i64 + (1 + 4 * lines)};
  //@ assert stored: stored_tree(in, w, t);
  return check_tree(t, known, budget) ? known : -1;
}
