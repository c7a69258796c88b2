/* Proved: no selection reaches a leaf that passes, and every right leaf passes. */
#include "proved/tree/leaf.h"

#include "proved/base/scaled.h"

enum { WORK_PER_TERM = 2 };

/*@ predicate readable_terms(struct leaf_terms e) =
      0 <= e.count < MAX_TOTAL && \valid_read(e.line + (0 .. e.count - 1)) && \valid_read(e.factor + (0 .. e.count - 1));

    predicate usable_terms(struct tree t, struct leaf_terms e, integer r) =
      readable_tree(t) && r < t.lines && readable_terms(e) && terms_in_force(t, e, r);

    // The net coefficients, from the first k terms, of the jobs before j that are on time.
    logic integer net_gain(struct tree t, struct leaf_terms e, \list<integer> x, integer k, integer j) =
      j <= 0 ? 0 : net_gain(t, e, x, k, j - 1) + (\nth(x, j - 1) != 0 ? net_entry(t, e, j - 1, k) : 0);

    logic integer signed_for(struct tree t, integer r, integer v) = is_lower(t, r) == 1 ? v : -v;
*/

/*@ ghost
  /@ requires 0 <= k;
     assigns \nothing;
     ensures net_entry(t, e, j, k + 1) ==
       net_entry(t, e, j, k) + signed_for(t, e.line[k], product(e.factor[k], line_entry(t, e.line[k], j)));
  @/
  static void term_adds_its_entry(struct tree t, struct leaf_terms e, int64_t k, int64_t j)
  {
  }

  /@ requires 0 <= t.jobs.count && 0 <= k && line == e.line[k] && factor == e.factor[k] && vector == coefficients(t, line);
     assigns \nothing;
     ensures \forall \list<integer> x; net_gain(t, e, x, k + 1, t.jobs.count) ==
       net_gain(t, e, x, k, t.jobs.count) + signed_for(t, line, scaled_gain(vector, factor, x, t.jobs.count));
  @/
  static void term_adds_its_gain(struct tree t, struct leaf_terms e, int64_t k, int64_t line, int64_t factor,
                                 const int64_t *vector)
  {
    /@ loop invariant 0 <= j <= t.jobs.count;
       loop invariant sum: \forall \list<integer> x;
         net_gain(t, e, x, k + 1, j) == net_gain(t, e, x, k, j) + signed_for(t, line, scaled_gain(vector, factor, x, j));
       loop assigns j;
       loop variant t.jobs.count - j;
    @/
    for (int64_t j = 0; j < t.jobs.count; j++) {
      /@ assert entry: line_entry(t, line, j) == vector[j]; @/
      term_adds_its_entry(t, e, k, j);
    }
  }

  /@ requires 0 <= factor;
     assigns \nothing;
     ensures below: \forall integer big, small; is_scaled(big, factor, small) ==> small <= limit ==> big <= product(factor, limit);
     ensures above: \forall integer big, small; is_scaled(big, factor, small) ==> limit <= small ==> product(factor, limit) <= big;
  @/
  static void scaling_keeps_order(int64_t factor, int64_t limit)
  {
  }

  /@ requires readable_tree(t) && 0 <= line < t.lines && 0 <= factor && vector == coefficients(t, line);
     requires \valid_read(vector + (0 .. t.jobs.count - 1));
     assigns \nothing;
     ensures \forall \list<integer> x; satisfies(t, line, x) ==>
       signed_for(t, line, product(factor, t.limit[line])) <= signed_for(t, line, scaled_gain(vector, factor, x, t.jobs.count));
  @/
  static void multiple_is_satisfied(struct tree t, int64_t line, int64_t factor, const int64_t *vector)
  {
    gain_multiplies_out(vector, factor, t.jobs.count);
    scaling_keeps_order(factor, t.limit[line]);
  }

  /@ requires 0 <= t.jobs.count;
     assigns \nothing;
     ensures none: \forall \list<integer> x; net_gain(t, e, x, 0, t.jobs.count) == 0;
     ensures all: \forall \list<integer> x; net_gain(t, e, x, e.count, t.jobs.count) <= positive_entries(t, e, t.jobs.count);
  @/
  static void net_gain_is_bounded(struct tree t, struct leaf_terms e)
  {
    /@ loop invariant 0 <= j <= t.jobs.count;
       loop invariant none: \forall \list<integer> x; net_gain(t, e, x, 0, j) == 0;
       loop invariant all: \forall \list<integer> x; net_gain(t, e, x, e.count, j) <= positive_entries(t, e, j);
       loop assigns j;
       loop variant t.jobs.count - j;
    @/
    for (int64_t j = 0; j < t.jobs.count; j++);
  }

  /@ requires usable_terms(t, e, r);
     requires positive_entries(t, e, t.jobs.count) < net_entry(t, e, t.jobs.count, e.count);
     assigns \nothing;
     ensures is_refuted(t, r);
  @/
  static void leaf_theorem(struct tree t, struct leaf_terms e, int64_t r)
  {
    net_gain_is_bounded(t, e);
    /@ loop invariant 0 <= k <= e.count;
       loop invariant sum: \forall \list<integer> x; reaches(t, r, x) ==>
         net_entry(t, e, t.jobs.count, k) <= net_gain(t, e, x, k, t.jobs.count);
       loop assigns k;
       loop variant e.count - k;
    @/
    for (int64_t k = 0; k < e.count; k++) {
      int64_t line = e.line[k];
      int64_t factor = e.factor[k];
      const int64_t *vector = t.vector[line] == 0 ? t.jobs.weight : t.numbers + t.vector[line];
      /@ assert range: line_in_range(t, line); @/
      /@ assert holds: \forall \list<integer> x; reaches(t, r, x) ==> satisfies(t, line, x); @/
      term_adds_its_entry(t, e, k, t.jobs.count);
      /@ assert limit: line_entry(t, line, t.jobs.count) == t.limit[line]; @/
      term_adds_its_gain(t, e, k, line, factor, vector);
      multiple_is_satisfied(t, line, factor, vector);
    }
  }
*/

/* Entry j of the net inequality, or MAX_TOTAL if a sum is too large. */
/*@ requires usable_terms(t, e, r) && 0 <= j <= t.jobs.count;
    assigns \nothing;
    ensures small: entry_is_small(t, e, j) <==> \result != MAX_TOTAL;
    ensures net: \result != MAX_TOTAL ==> \result == net_entry(t, e, j, e.count) < MAX_TOTAL;
*/
static int64_t net_entry_of(struct tree t, struct leaf_terms e, int64_t j) /*@ ghost (int64_t r) */
{
  int64_t lower = 0;
  int64_t upper = 0;
  /*@ loop invariant 0 <= k <= e.count;
      loop invariant lower: 0 <= lower == \min(MAX_TOTAL, term_sum(t, e, 1, j, k));
      loop invariant upper: 0 <= upper == \min(MAX_TOTAL, term_sum(t, e, 0, j, k));
      loop assigns k, lower, upper;
      loop variant e.count - k;
  */
  for (int64_t k = 0; k < e.count; k++) {
    int64_t line = e.line[k];
    //@ assert range: line_in_range(t, line);
    int64_t entry = t.limit[line];
    if (j < t.jobs.count)
      entry = t.vector[line] == 0 ? t.jobs.weight[j] : t.numbers[t.vector[line] + j];
    //@ assert entry: entry == line_entry(t, line, j);
    //@ assert sign: 0 <= entry;
    //@ assert zero: entry == 0 ==> product(e.factor[k], line_entry(t, line, j)) == 0;
    if (entry == 0)
      continue;
    int64_t term = capped_product(e.factor[k], entry);
    //@ assert term: 0 <= term == \min(MAX_TOTAL, product(e.factor[k], line_entry(t, line, j)));
    if (t.kind[line] == LINE_AT_LEAST)
      lower = capped_sum(lower, term);
    else
      upper = capped_sum(upper, term);
  }
  return lower < MAX_TOTAL && upper < MAX_TOTAL ? lower - upper : MAX_TOTAL;
}

/*@ requires usable_terms(t, e, r);
    assigns \nothing;
    ensures accepts: contradicts(t, e) && !budget_runs_out ==> \result;
    ensures sound: \result ==> positive_entries(t, e, t.jobs.count) < net_entry(t, e, t.jobs.count, e.count);
*/
static bool check_contradiction(struct tree t, struct leaf_terms e, struct budget *budget)
/*@ ghost (int64_t r) */
{
  int64_t work = capped_product(WORK_PER_TERM, e.count);
  int64_t positive = 0;
  /*@ loop invariant 0 <= j <= t.jobs.count;
      loop invariant sum: 0 <= positive == \min(MAX_TOTAL, positive_entries(t, e, j));
      loop assigns j, positive;
      loop variant t.jobs.count - j;
  */
  for (int64_t j = 0; j < t.jobs.count; j++) {
    int64_t entry = net_entry_of(t, e, j) /*@ ghost (r) */;
    if (entry == MAX_TOTAL || budget_spent(budget, work))
      return false;
    positive = capped_sum(positive, entry > 0 ? entry : 0);
  }
  int64_t limit = net_entry_of(t, e, t.jobs.count) /*@ ghost (r) */;
  return limit < MAX_TOTAL && positive < limit;
}

/*@ requires readable_lines(t) && r < t.lines && readable_terms(e);
    assigns \nothing;
    ensures \result <==> terms_in_force(t, e, r);
*/
static bool check_terms(struct tree t, struct leaf_terms e, int64_t r)
{
  /*@ loop invariant 0 <= k <= e.count;
      loop invariant \forall integer i; 0 <= i < k ==> 0 <= e.line[i] < r < t.end[e.line[i]] && 0 <= e.factor[i];
      loop assigns k;
      loop variant e.count - k;
  */
  for (int64_t k = 0; k < e.count; k++)
    if (e.line[k] < 0 || e.line[k] >= r || t.end[e.line[k]] <= r || e.factor[k] < 0)
      return false;
  return true;
}

bool check_leaf(struct tree t, int64_t r, struct budget *budget)
{
  //@ assert range: line_in_range(t, r);
  int64_t at = t.detail[r];
  if (at >= t.size || t.numbers[at] > (t.size - at - 1) / 2)
    return false;
  struct leaf_terms e = {.count = t.numbers[at],
                         .line = t.numbers + (at + 1),
                         .factor = t.numbers + (at + 1 + t.numbers[at])};
  if (!check_terms(t, e, r) || !check_contradiction(t, e, budget) /*@ ghost (r) */)
    return false;
  //@ ghost leaf_theorem(t, e, r);
  return true;
}
