/* Ranks a vector by heapsort, in O(n log n) time, and searches strips of ranks. Nothing is assumed
   of the sort: is_ranking checks what it gives. */
#include "conv/ranking.h"

/* The heap is order[0 .. size), with its least value on top. */
/*@ requires rankable(r) && indices(r.order, r.count);
    requires 0 <= hole < size <= r.count && index < r.count;
    assigns r.order[0 .. r.count - 1];
    ensures indices(r.order, r.count);
*/
static void sift_entry(struct ranking r, int64_t size, int64_t hole, uint32_t index)
{
  /*@ loop invariant 0 <= hole < size && child == 2 * hole + 1 && indices(r.order, r.count);
      loop assigns hole, child, r.order[0 .. r.count - 1];
      loop variant size - hole;
  */
  for (int64_t child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
    if (child + 1 < size)
      child += r.value[r.order[child + 1]] < r.value[r.order[child]];
    if (r.value[r.order[child]] >= r.value[index])
      break;
    r.order[hole] = r.order[child];
    hole = child;
  }
  r.order[hole] = index;
}

/*@ requires rankable(r);
    assigns r.order[0 .. r.count - 1];
    ensures indices(r.order, r.count);
*/
static void sort_entries(struct ranking r, struct budget *budget)
{
  /*@ loop invariant 0 <= x <= r.count && \forall integer u; 0 <= u < x ==> r.order[u] == u;
      loop assigns x, r.order[0 .. r.count - 1];
      loop variant r.count - x;
  */
  for (int64_t x = 0; x < r.count; x++)
    r.order[x] = (uint32_t)x;
  /*@ loop invariant -1 <= x < r.count && indices(r.order, r.count);
      loop assigns x, r.order[0 .. r.count - 1];
      loop variant x;
  */
  for (int64_t x = r.count / 2 - 1; x >= 0 && !budget_spent(budget, 20); x--)
    sift_entry(r, r.count, x, r.order[x]);
  /*@ loop invariant 0 <= x < r.count && indices(r.order, r.count);
      loop assigns x, r.order[0 .. r.count - 1];
      loop variant x;
  */
  for (int64_t x = r.count - 1; x > 0 && !budget_spent(budget, 200); x--) {
    uint32_t displaced = r.order[x];
    r.order[x] = r.order[0];
    sift_entry(r, x, 0, displaced);
  }
}

/*@ requires rankable(r) && indices(r.order, r.count);
    assigns \nothing;
    ensures \result ==> ranked(r);
*/
static bool is_ranking(struct ranking r, struct budget *budget)
{
  /*@ loop invariant 0 <= i <= r.count;
      loop invariant \forall integer u; 0 <= u < i ==>
        0 <= r.rank[u] < r.count && r.order[r.rank[u]] == u;
      loop invariant descending(r.value, r.order, i);
      loop assigns i;
      loop variant r.count - i;
  */
  for (int64_t i = 0; i < r.count; i++)
    if (budget_spent(budget, 20) || r.rank[i] >= r.count || r.order[r.rank[i]] != i ||
        (i > 0 && r.value[r.order[i - 1]] < r.value[r.order[i]]))
      return false;
  return true;
}

/*@ requires rankable(r) && \separated(r.order + (0 .. r.count - 1), r.rank + (0 .. r.count - 1));
    assigns r.order[0 .. r.count - 1], r.rank[0 .. r.count - 1];
    ensures indices(r.order, r.count);
*/
static void rank_entries(struct ranking r, struct budget *budget)
{
  sort_entries(r, budget);
  /*@ loop invariant 0 <= x <= r.count && indices(r.order, r.count);
      loop assigns x, r.rank[0 .. r.count - 1];
      loop variant r.count - x;
  */
  for (int64_t x = 0; x < r.count && !budget_spent(budget, 10); x++)
    r.rank[r.order[x]] = (uint32_t)x;
}

bool rank_both(struct ranking a, struct ranking b, struct budget *budget)
{
  rank_entries(a, budget);
  rank_entries(b, budget);
  return is_ranking(a, budget) && is_ranking(b, budget);
}

int64_t value_at_rank(struct ranking r, int64_t x, int64_t skew)
{
  return x < r.count ? r.value[r.order[x]] + skew : INT64_MIN;
}

/* The largest of `best` and those terms of entry k in which `own` has a rank in [from, to). */
/*@ requires ranked(own) && rankable(other) && 0 <= from <= to && 0 <= k <= 2 * MAX_ENTRIES;
    requires -MAX_VALUE <= own_skew <= MAX_VALUE && -MAX_VALUE <= other_skew <= MAX_VALUE;
    assigns \nothing;
    ensures grows: \result >= best;
    ensures attained: \result == best || \exists integer i; pairs(own.count, other.count, k, i) &&
      \result == \min(own.value[i] + own_skew, other.value[k - i] + other_skew);
    ensures above: \forall integer i;
      pairs(own.count, other.count, k, i) && from <= own.rank[i] < to ==>
      \result >= \min(own.value[i] + own_skew, other.value[k - i] + other_skew);
*/
static inline int64_t best_in_strip(struct ranking own, int64_t own_skew, struct ranking other,
                                    int64_t other_skew, int64_t k, int64_t from, int64_t to,
                                    int64_t best)
{
  /*@ loop invariant from <= x <= to && best >= \at(best, Pre);
      loop invariant attained: best == \at(best, Pre) ||
        \exists integer i; pairs(own.count, other.count, k, i) &&
        best == \min(own.value[i] + own_skew, other.value[k - i] + other_skew);
      loop invariant above: \forall integer i;
        pairs(own.count, other.count, k, i) && from <= own.rank[i] < x ==>
        best >= \min(own.value[i] + own_skew, other.value[k - i] + other_skew);
      loop assigns x, best;
      loop variant to - x;
  */
  for (int64_t x = from; x < to && x < own.count; x++) {
    /* Whether i has a partner is unpredictable, so an index is clamped instead of branching. */
    int64_t i = own.order[x], j = k - i < 0 ? 0 : k - i;
    j = j < other.count ? j : other.count - 1;
    int64_t partner = other.value[j] + other_skew;
    partner = i + j == k ? partner : INT64_MIN;
    if (partner > best && own.value[i] + own_skew > best) {
      best = own.value[i] + own_skew < partner ? own.value[i] + own_skew : partner;
      /*@ assert pairs(own.count, other.count, k, i) &&
            best == \min(own.value[i] + own_skew, other.value[k - i] + other_skew); */
    }
  }
  return best;
}

int64_t first_term(struct ranking a, struct ranking b, int64_t skew, int64_t k)
{
  int64_t i = k < a.count ? k : a.count - 1;
  int64_t least = a.value[i] < b.value[k - i] + skew ? a.value[i] : b.value[k - i] + skew;
  /*@ assert pairs(a.count, b.count, k, i) && least == term(a.value, b.value, skew, k, i); */
  return least;
}

int64_t best_in_rows(struct ranking a, struct ranking b, int64_t skew, int64_t k, int64_t from,
                     int64_t to, int64_t best)
{
  return best_in_strip(a, 0, b, skew, k, from, to, best);
}

int64_t best_in_columns(struct ranking a, struct ranking b, int64_t skew, int64_t k, int64_t from,
                        int64_t to, int64_t best)
{
  return best_in_strip(b, skew, a, 0, k, from, to, best);
}
