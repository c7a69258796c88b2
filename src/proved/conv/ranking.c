/* Ranks a vector by merge sort, in O(n log n) time.

   Proved: unless the ranking is stopped, each vector's order is descending, its ranks are the
   inverse of that order, and the indices of its largest entries lie in the stated spans. It takes
   O(n log n) steps. */
#include "proved/conv/ranking.h"

enum {
  POLL_INTERVAL = 1024, /* chosen, not measured */
  MERGE_WORK = 8        /* about the nanoseconds that merging one entry takes */
};

/*@ predicate sortable(struct ranking r, int32_t *spare) =
      rankable(r) && \valid(spare + (0 .. r.count - 1)) &&
      \separated(r.order + (0 .. r.count - 1), r.rank + (0 .. r.count));

    // spare[lo .. hi - 1] holds some of the indices lo .. hi - 1, in the order of their values.
    predicate sorted_run(int64_t *value, int32_t *spare, integer lo, integer hi) =
      (\forall integer u; lo <= u < hi ==> lo <= spare[u] < hi) &&
      \forall integer u, v; lo <= u <= v < hi ==> value[spare[u]] >= value[spare[v]];

    // Index i has one of the ranks lo .. hi - 1.
    predicate placed(struct ranking r, integer lo, integer hi, integer i) =
      lo <= r.rank[i] < hi && r.order[r.rank[i]] == i;

    // The ranks lo .. out - 1 are given to indices in lo .. hi - 1, with values of at least v.
    predicate merged(struct ranking r, integer lo, integer out, integer hi, integer v) =
      descending(r.value, r.order, lo, out) &&
      \forall integer x; lo <= x < out ==> lo <= r.order[x] < hi && r.value[r.order[x]] >= v;

    lemma ranked_frame{In, Out}: \forall struct ranking r, integer lo, hi;
      0 <= lo && hi <= r.count && unchanged{In, Out}(r.value, r.count) &&
      same_indices{In, Out}(r.order, lo, hi) && same_indices{In, Out}(r.rank, lo, hi) &&
      ranked_between{In}(r, lo, hi) ==> ranked_between{Out}(r, lo, hi);
*/

/* Gives index i the rank `out`. */
/*@ requires sortable(r, spare) && 0 <= lo <= out < hi <= r.count && lo <= i < hi;
    requires merged(r, lo, out, hi, least) && r.value[i] <= least;
    assigns r.order[out], r.rank[i];
    ensures merged(r, lo, out + 1, hi, r.value[i]);
    ensures new: placed(r, lo, out + 1, i);
    ensures old: \forall integer u;
      lo <= u < hi && placed{Pre}(r, lo, out, u) ==> placed(r, lo, out + 1, u);
*/
static inline void give_rank(struct ranking r, int64_t out, int64_t i)
/*@ ghost (int32_t *spare, int64_t lo, int64_t hi, int64_t least) */
{
  r.order[out] = (uint32_t)i;
  r.rank[i] = (uint32_t)out;
  /*@ assert r.order[out] == i && same_indices{Pre, Here}(r.order, lo, out); */
}

/*@ requires sortable(r, spare) && 0 <= lo < mid < hi <= r.count;
    requires sorted_run(r.value, spare, lo, mid) && sorted_run(r.value, spare, mid, hi);
    assigns r.order[lo .. hi - 1], r.rank[lo .. hi - 1], steps;
    ensures \result ==> indices(r.order, lo, hi) && descending(r.value, r.order, lo, hi);
    ensures \result ==> \forall integer u; lo <= u < hi ==> placed(r, lo, hi, spare[u]);
    ensures !\result ==> budget_runs_out;
    ensures time: SPENT <= hi - lo;
*/
static bool merge_runs(struct ranking r, int32_t *spare, int64_t lo, int64_t mid, int64_t hi,
                       struct budget *budget)
{
  int64_t left = lo;
  int64_t right = mid;
  /*@ ghost int64_t least = MAX_VALUE; */
  /*@ loop invariant lo <= left <= mid <= right <= hi && out == left + right - mid;
      loop invariant done: merged(r, lo, out, hi, least);
      loop invariant next_left: left < mid ==> r.value[spare[left]] <= least;
      loop invariant next_right: right < hi ==> r.value[spare[right]] <= least;
      loop invariant taken: \forall integer u;
        lo <= u < left || mid <= u < right ==> placed(r, lo, out, spare[u]);
      loop invariant time: SPENT <= out - lo;
      loop assigns out, left, right, least, r.order[lo .. hi - 1], r.rank[lo .. hi - 1], steps;
      loop variant hi - out;
  */
  for (int64_t out = lo; out < hi; out++) {
    tick();
    if ((out + 1) % POLL_INTERVAL == 0 && budget_spent(budget, (int64_t)POLL_INTERVAL * MERGE_WORK))
      return false;
    bool from_left = right == hi || (left < mid && r.value[spare[left]] >= r.value[spare[right]]);
    int64_t at = from_left ? left : right;
    /*@ assert inside: lo <= at < hi && (from_left ? at < mid : mid <= at); */
    /*@ assert index: lo <= spare[at] < hi; */
    int64_t i = spare[at];
    /*@ ghost int64_t value = r.value[i]; */
    left += from_left;
    right += !from_left;
    give_rank(r, out, i) /*@ ghost (spare, lo, hi, least) */;
    /*@ ghost least = value; */
  }
  return true;
}

/*@ requires sortable(r, spare) && 0 <= lo < mid < hi <= r.count;
    requires ranked_between(r, lo, mid) && ranked_between(r, mid, hi);
    assigns spare[lo .. hi - 1], steps;
    ensures left: sorted_run(r.value, spare, lo, mid);
    ensures right: sorted_run(r.value, spare, mid, hi);
    ensures \forall integer i; lo <= i < hi ==> lo <= r.rank[i] < hi && spare[r.rank[i]] == i;
    ensures time: SPENT <= hi - lo;
*/
static void copy_runs(struct ranking r, int32_t *spare, int64_t lo, int64_t hi)
/*@ ghost (int64_t mid) */
{
  /*@ loop invariant lo <= x <= hi && \forall integer u; lo <= u < x ==> spare[u] == r.order[u];
      loop invariant time: SPENT <= x - lo;
      loop assigns x, spare[lo .. hi - 1], steps;
      loop variant hi - x;
  */
  for (int64_t x = lo; x < hi; x++) {
    tick();
    spare[x] = (int32_t)r.order[x];
  }
}

/*@ requires sortable(r, spare) && 0 <= lo < mid < hi <= r.count;
    requires ranked_between(r, lo, mid) && ranked_between(r, mid, hi);
    assigns r.order[lo .. hi - 1], r.rank[lo .. hi - 1], spare[lo .. hi - 1], steps;
    ensures \result ==> ranked_between(r, lo, hi);
    ensures !\result ==> budget_runs_out;
    ensures time: SPENT <= 2 * (hi - lo);
*/
static bool merge_halves(struct ranking r, int32_t *spare, int64_t lo, int64_t mid, int64_t hi,
                         struct budget *budget)
{
  copy_runs(r, spare, lo, hi) /*@ ghost (mid) */;
  if (!merge_runs(r, spare, lo, mid, hi, budget))
    return false;
  /*@ ghost
    /@ loop invariant lo <= i <= hi;
       loop invariant \forall integer u; lo <= u < i ==>
         lo <= r.rank[u] < hi && r.order[r.rank[u]] == u;
       loop assigns i;
       loop variant hi - i;
    @/
    for (int64_t i = lo; i < hi; i++)
      /@ assert \let u = i; placed(r, lo, hi, spare[\at(r.rank[u], Pre)]); @/;
  */
  return true;
}

/*@ requires sortable(r, spare) && 0 <= lo < hi <= r.count;
    decreases hi - lo;
    assigns r.order[lo .. hi - 1], r.rank[lo .. hi - 1], spare[lo .. hi - 1], steps;
    ensures \result ==> ranked_between(r, lo, hi);
    ensures !\result ==> budget_runs_out;
    ensures time: SPENT < 2 * all_levels(hi - lo, hi - lo) + 2 * (hi - lo);
*/
static bool merge_sort(struct ranking r, int32_t *spare, int64_t lo, int64_t hi,
                       struct budget *budget)
{
  tick();
  if (hi - lo == 1) {
    r.order[lo] = (uint32_t)lo;
    r.rank[lo] = (uint32_t)lo;
    /*@ assert ranked_between(r, lo, hi); */
    return true;
  }
  int64_t mid = lo + (hi - lo) / 2;
  /*@ assert lo < mid < hi; */
  //@ ghost halving_theorem(mid - lo, hi - mid, hi - lo);
  if (!merge_sort(r, spare, lo, mid, budget))
    return false;
  /*@ ghost Left:; */
  if (!merge_sort(r, spare, mid, hi, budget))
    return false;
  /*@ assert same_indices{Left, Here}(r.order, lo, mid); */
  /*@ assert same_indices{Left, Here}(r.rank, lo, mid); */
  /*@ assert unchanged{Left, Here}(r.value, r.count); */
  /*@ assert ranked_between(r, lo, mid); */
  return merge_halves(r, spare, lo, mid, hi, budget);
}

/* The least entry of each prefix, or the greatest. */
/*@ requires 1 <= n <= MAX_ENTRIES && \valid_read(v + (0 .. n - 1));
    requires \valid(extreme + (0 .. n - 1)) && \separated(v + (0 .. n - 1), extreme + (0 .. n - 1));
    assigns extreme[0 .. n - 1], steps;
    ensures \forall integer u, x; 0 <= u <= x < n ==>
      (greatest ? extreme[x] >= \old(v[u]) : extreme[x] <= \old(v[u]));
    ensures time: SPENT <= n;
*/
static void prefix_extremes(const uint32_t *v, int64_t n, bool greatest, uint32_t *extreme)
{
  uint32_t best = v[0];
  /*@ loop invariant 0 <= i <= n;
      loop invariant \forall integer u; 0 <= u < i ==>
        (greatest ? best >= \at(v[u], Pre) : best <= \at(v[u], Pre));
      loop invariant \forall integer u, x; 0 <= u <= x < i ==>
        (greatest ? extreme[x] >= \at(v[u], Pre) : extreme[x] <= \at(v[u], Pre));
      loop invariant time: SPENT <= i;
      loop assigns i, best, extreme[0 .. n - 1], steps;
      loop variant n - i;
  */
  for (int64_t i = 0; i < n; i++) {
    tick();
    /*@ assert \let u = i; v[u] == \at(v[u], Pre); */
    if (greatest ? v[i] > best : v[i] < best)
      best = v[i];
    extreme[i] = best;
  }
}

/*@ // The four arrays lie one after the other.
    predicate divided(struct ranking r) =
      r.first == r.order + r.count && r.last == r.order + 2 * r.count &&
      r.rank == r.order + 3 * r.count;
*/

/*@ requires rankable(r) && divided(r) && \valid(spare + (0 .. r.count - 1));
    assigns r.order[0 .. RANKING_SIZE(r.count) - 1], spare[0 .. r.count - 1], steps;
    ensures \result ==> ranked(r);
    ensures !\result ==> budget_runs_out;
    ensures time: SPENT <= ranking_steps(r.count);
*/
static bool rank_entries(struct ranking r, int32_t *spare, struct budget *budget)
{
  r.rank[r.count] = (uint32_t)r.count;
  if (!merge_sort(r, spare, 0, r.count, budget))
    return false;
  /*@ ghost Sorted:; */
  prefix_extremes(r.order, r.count, false, r.first);
  /*@ ghost First:; */
  /*@ assert same_indices{Sorted, Here}(r.order, 0, r.count); */
  /*@ assert same_indices{Sorted, Here}(r.rank, 0, r.count); */
  prefix_extremes(r.order, r.count, true, r.last);
  /*@ assert same_indices{First, Here}(r.first, 0, r.count); */
  /*@ assert same_indices{Sorted, Here}(r.order, 0, r.count); */
  /*@ assert same_indices{Sorted, Here}(r.rank, 0, r.count); */
  /*@ assert unchanged{Sorted, Here}(r.value, r.count); */
  /*@ assert ranked_between(r, 0, r.count); */
  /*@ assert enclosed(r.order, r.first, r.last, r.count); */
  return true;
}

/* Ranks b, and leaves the ranking of a as it is. */
/*@ requires ranked(a) && rankable(b) && divided(b) && \valid(spare + (0 .. b.count - 1));
    requires divided(a) && b.order == a.order + RANKING_SIZE(a.count);
    assigns b.order[0 .. RANKING_SIZE(b.count) - 1], spare[0 .. b.count - 1], steps;
    ensures \result ==> ranked(a) && ranked(b);
    ensures !\result ==> budget_runs_out;
    ensures time: SPENT <= ranking_steps(b.count);
*/
static bool rank_second(struct ranking b, int32_t *spare, struct budget *budget)
/*@ ghost (struct ranking a) */
{
  bool complete = rank_entries(b, spare, budget);
  /*@ assert same_indices{Pre, Here}(a.order, 0, a.count); */
  /*@ assert same_indices{Pre, Here}(a.rank, 0, a.count); */
  /*@ assert same_indices{Pre, Here}(a.first, 0, a.count); */
  /*@ assert same_indices{Pre, Here}(a.last, 0, a.count); */
  /*@ assert unchanged{Pre, Here}(a.value, a.count); */
  /*@ assert ranked_between(a, 0, a.count); */
  /*@ assert enclosed(a.order, a.first, a.last, a.count); */
  return complete;
}

/*@ ghost
  /@ requires range: 1 <= na <= MAX_ENTRIES && 1 <= nb <= MAX_ENTRIES;
     assigns \nothing;
     ensures sum: 0 <= ranking_steps(nb) && ranking_steps(na) + ranking_steps(nb) <= ranking_steps(na + nb);
  @/
  static void rankings_add_up(int64_t na, int64_t nb)
  {
    more_items_have_more_levels(na, na, na + nb);
    more_items_have_more_levels(nb, nb, na + nb);
    times_add(na, nb);
  }
*/

struct rankings rank_both(const int64_t *a, int64_t na, const int64_t *b, int64_t nb,
                          uint32_t *block, int32_t *spare, struct budget *budget)
{
  uint32_t *rest = block + RANKING_SIZE(na);
  struct ranking of_a = {.value = a,
                         .count = na,
                         .order = block,
                         .rank = block + 3 * na,
                         .first = block + na,
                         .last = block + 2 * na};
  struct ranking of_b = {.value = b,
                         .count = nb,
                         .order = rest,
                         .rank = rest + 3 * nb,
                         .first = rest + nb,
                         .last = rest + 2 * nb};
  bool complete =
      rank_entries(of_a, spare, budget) && rank_second(of_b, spare, budget) /*@ ghost (of_a) */;
  //@ ghost rankings_add_up(na, nb);
  struct rankings both = {.a = of_a, .b = of_b, .complete = complete};
  return both;
}
