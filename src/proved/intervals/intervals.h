/* Lawler and Moore's program on a sorted list of intervals of reachable loads. */
#ifndef PROVED_INTERVALS_INTERVALS_H
#define PROVED_INTERVALS_INTERVALS_H
#include "proved/model/workspace.h"
#include "spec/poll.h"
#include "spec/recurrence.h"

/*@ // Sorted intervals inside 0..top, no two of which touch.
    predicate normal(struct interval *a, integer size, integer top) =
      (\forall integer i; 0 <= i < size ==> 0 <= a[i].low <= a[i].high <= top) &&
      (\forall integer i, j; 0 <= i < j < size ==> a[i].high + 1 < a[j].low);

    predicate covers(struct interval *a, integer size, integer t) =
      size > 0 && (a[size - 1].low <= t <= a[size - 1].high || covers(a, size - 1, t));
*/

/* Writes the loads of `a`, and those that a job of length p and due date d adds to them. Returns
   the number of intervals, or -1 if they are more than `capacity` or the budget ran out. */
/*@ requires 0 < size <= MAX_TOTAL / 4 && \valid_read(a + (0 .. size - 1));
    requires normal(a, size, d) && 0 <= p <= d <= MAX_TOTAL;
    requires 0 <= capacity && \valid(out + (0 .. capacity - 1));
    requires \separated(a + (0 .. size - 1), out + (0 .. capacity - 1));
    terminates \true;
    assigns out[0 .. capacity - 1];
    ensures \result == -1 || 0 < \result <= capacity;
    ensures answers: \result < 0 ==> budget_runs_out || capacity <= d / 2;
    ensures sorted: \result > 0 ==> normal(out, \result, d);
    ensures set: \result > 0 ==> \forall integer t;
      covers(out, \result, t) <==> covers{Pre}(a, size, t) || (t <= d && covers{Pre}(a, size, t - p));
*/
int64_t intervals_add(const struct interval *a, int64_t size, int64_t p, int64_t d,
                      struct interval *out, int64_t capacity, struct budget *budget);

/*@ // Two lists, each of as many intervals as fit apart before the last due date. Most instances
    // need far fewer.
    predicate intervals_fit(struct jobs in, struct workspace_size size) =
      in.due[in.count - 1] / 2 < size.intervals / 2 <= MAX_TOTAL / 4;
*/

/* Each half of w.intervals holds a list. */
/*@ requires valid: solvable(in) && usable(w, in) && in.weight == in.length && in.machines == 1;
    terminates \true;
    assigns WORKSPACE(w);
    ensures optimal: 0 <= \result ==> best_gain{Pre}(in, \result);
    ensures answers: \result < 0 ==> budget_runs_out || !intervals_fit{Pre}(in, w.size);
*/
int64_t intervals_optimum(struct jobs in, struct workspace w, struct budget *budget);

#endif
