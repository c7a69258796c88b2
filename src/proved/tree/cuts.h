/* Checks the two kinds of cut.

   A time cut has a time T. A job that is on time must have run for T - (due - length) by then, or for
   its whole length if that is less, and the machines have m T in all. See Horn, "Some simple
   scheduling algorithms". A price cut has the evidence of proved/prices/certificate.h, with its
   coefficients as the weights. */
#ifndef PROVED_TREE_CUTS_H
#define PROVED_TREE_CUTS_H
#include "proved/prices/certificate.h"
#include "proved/tree/lines.h"

/*@ logic integer work_by(struct jobs in, integer time, integer j) =
      \max(0, \min(in.length[j], time - (in.due[j] - in.length[j])));

    predicate right_time_cut(struct tree t, integer r) =
      product(t.jobs.machines, t.detail[r]) <= \min(t.limit[r], MAX_TOTAL - 1) &&
      \forall integer j; 0 <= j < t.jobs.count ==> coefficients(t, r)[j] <= work_by(t.jobs, t.detail[r], j);

    predicate right_price_cut(struct tree t, integer r) =
      t.detail[r] <= t.size && summable(coefficients(t, r), t.jobs.count) &&
      \forall struct jobs in, struct price_evidence evidence; in == {t.jobs \with .weight = coefficients(t, r)} ==>
        evidence.numbers == t.numbers + t.detail[r] ==> evidence.size == t.size - t.detail[r] ==>
        right_search(in, t.limit[r], evidence);

    predicate cut_holds(struct tree t, integer r) =
      \forall \list<integer> x; is_selection(t, x) ==> left_side(t, r, x) <= t.limit[r];
*/

/*@ requires readable_tree(t) && 0 <= r < t.lines;
    terminates \true;
    assigns \nothing;
    ensures accepts: right_time_cut(t, r) ==> \result;
    ensures sound: \result ==> cut_holds(t, r);
*/
bool check_time_cut(struct tree t, int64_t r);

/*@ requires readable_tree(t) && 0 <= r < t.lines;
    terminates \true;
    assigns \nothing;
    ensures accepts: right_price_cut(t, r) && !budget_runs_out ==> \result;
    ensures sound: \result ==> cut_holds(t, r);
*/
bool check_price_cut(struct tree t, int64_t r, struct budget *budget);

#endif
