/* Checks a leaf. Its terms are multiples of inequalities. Subtracting the AT_MOST ones and the cuts from
   the AT_LEAST ones gives each job a net coefficient, and a net limit that the jobs on time must reach.
   No selection reaches the limit if all the positive coefficients together fall short of it. */
#ifndef PROVED_TREE_LEAF_H
#define PROVED_TREE_LEAF_H
#include "proved/base/capped.h"
#include "proved/tree/lines.h"
#include "spec/poll.h"

/* They are stored as their number, their lines, and their factors. */
struct leaf_terms {
  int64_t count;
  const int64_t *line;
  const int64_t *factor;
};

/*@ // A line's coefficient of job j, or its limit if j is the number of jobs.
    logic integer line_entry(struct tree t, integer r, integer j) = j < t.jobs.count ? coefficients(t, r)[j] : t.limit[r];

    logic integer is_lower(struct tree t, integer r) = t.kind[r] == LINE_AT_LEAST ? 1 : 0;

    // Entry j of the sum of those of the first k terms that are AT_LEAST lines, or of the others.
    logic integer term_sum(struct tree t, struct leaf_terms e, integer lower, integer j, integer k) =
      k <= 0 ? 0 : term_sum(t, e, lower, j, k - 1) +
        (is_lower(t, e.line[k - 1]) == lower ? product(e.factor[k - 1], line_entry(t, e.line[k - 1], j)) : 0);

    logic integer net_entry(struct tree t, struct leaf_terms e, integer j, integer k) =
      term_sum(t, e, 1, j, k) - term_sum(t, e, 0, j, k);

    logic integer positive_entries(struct tree t, struct leaf_terms e, integer j) =
      j <= 0 ? 0 : positive_entries(t, e, j - 1) + \max(0, net_entry(t, e, j - 1, e.count));

    predicate entry_is_small(struct tree t, struct leaf_terms e, integer j) =
      term_sum(t, e, 0, j, e.count) < MAX_TOTAL && term_sum(t, e, 1, j, e.count) < MAX_TOTAL;

    predicate terms_in_force(struct tree t, struct leaf_terms e, integer r) =
      \forall integer k; 0 <= k < e.count ==> 0 <= e.line[k] < r < t.end[e.line[k]] && 0 <= e.factor[k];

    predicate contradicts(struct tree t, struct leaf_terms e) =
      (\forall integer j; 0 <= j <= t.jobs.count ==> entry_is_small(t, e, j)) &&
      positive_entries(t, e, t.jobs.count) < net_entry(t, e, t.jobs.count, e.count);

    predicate right_leaf(struct tree t, integer r) =
      \let at = t.detail[r]; at < t.size && at + 1 + 2 * t.numbers[at] <= t.size &&
      \forall struct leaf_terms e; e.count == t.numbers[at] ==> e.line == t.numbers + (at + 1) ==>
        e.factor == t.numbers + (at + 1 + e.count) ==> terms_in_force(t, e, r) && contradicts(t, e);
*/

/* O(n) time for each term. */
/*@ requires readable_tree(t) && 0 <= r < t.lines;
    terminates \true;
    assigns \nothing;
    ensures accepts: right_leaf(t, r) && !budget_runs_out ==> \result;
    ensures sound: \result ==> is_refuted(t, r);
*/
bool check_leaf(struct tree t, int64_t r, struct budget *budget);

#endif
