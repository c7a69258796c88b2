/* One machine in O((n + pmax^3 log n) log pmax) time: section 3 of Klein, Polak and Rohwedder, with
   the corrections in docs/paper.md. Some optimum takes little volume before a split index and drops
   little after it. One table lists what can be taken, and the other what can be dropped. */
#include "solve/pmax/pmax.h"

int64_t pmax_dummies(int64_t volume, int64_t pmax, int64_t *p)
{
  int64_t whole = volume < pmax ? 0 : volume / pmax - 1;
  int64_t count = whole + (volume < pmax ? volume : pmax + volume % pmax);
  /*@ loop invariant 0 <= j <= count && \forall integer u; 0 <= u < j ==> 1 <= p[u] <= pmax;
      loop assigns j, p[0 .. count - 1];
      loop variant count - j;
  */
  for (int64_t j = 0; j < count; j++)
    p[j] = j < whole ? pmax : 1;
  return count;
}

int64_t pmax_split(struct padded s)
{
  int64_t h = s.n - 1, start = s.d[h] - s.p[h];
  /*@ loop invariant 0 <= h < s.n;
      loop assigns h, start;
      loop variant h;
  */
  while (h > 0 && start >= 0) {
    h--;
    start = (start < s.d[h] ? start : s.d[h]) - s.p[h];
  }
  int64_t split = h + 1, room = 4 * s.pmax * s.pmax - s.p[h];
  /*@ loop invariant 1 <= split <= s.n;
      loop assigns split, room;
      loop variant s.n - split;
  */
  for (; split < s.n && room >= 0; split++)
    room -= s.p[split];
  return split;
}

void pmax_earliness(struct padded s, int64_t split, int64_t *e)
{
  int64_t end = s.d[s.n - 1];
  /*@ loop invariant split - 2 <= j < s.n && -MAX_PMAX * (s.n - 1 - j) <= end <= MAX_TOTAL;
      loop invariant end == \at(s.d[s.n - 1], Pre) - total{Pre}(s.p, s.n) + total{Pre}(s.p, j + 1);
      loop invariant j < s.n - 1 ==> e[j + 1] == s.d[j + 1] - s.p[j + 1] - end;
      loop invariant \forall integer u; j < u < s.n ==>
        e[u] == \at(s.d[u] - s.d[s.n - 1] + total(s.p, s.n) - total(s.p, u + 1), Pre);
      loop invariant gentle(s.p, e, j + 2, s.n);
      loop assigns j, end, e[split - 1 .. s.n - 1];
      loop variant j;
  */
  for (int64_t j = s.n - 1; j >= split - 1; j--) {
    int64_t length = s.p[j], due = s.d[j];
    /*@ assert 1 <= length <= MAX_PMAX && 1 <= due <= MAX_TOTAL &&
          (j < s.n - 1 ==> due <= s.d[j + 1]); */
    /*@ assert total{Pre}(s.p, j + 1) == total{Pre}(s.p, j) + length; */
    e[j] = due - end;
    end -= length;
  }
}

/* The first position in a group whose job is at least `job`, and is due no earlier than `due`. */
/*@ requires in_order(s) && ascending(s, from, to);
    assigns \nothing;
    ensures from <= \result <= to;
    ensures \forall integer x; from <= x < \result ==> s.member[x] < job || s.d[s.member[x]] < due;
    ensures \result < to ==> s.member[\result] >= job && s.d[s.member[\result]] >= due;
*/
static int64_t search_group(struct padded s, int64_t from, int64_t to, int64_t job, int64_t due)
{
  int64_t low = from, high = to;
  /*@ loop invariant from <= low <= high <= to;
      loop invariant \forall integer x; from <= x < low ==>
        s.member[x] < job || s.d[s.member[x]] < due;
      loop invariant high < to ==> s.member[high] >= job && s.d[s.member[high]] >= due;
      loop assigns low, high;
      loop variant high - low;
  */
  while (low < high) {
    int64_t mid = low + (high - low) / 2;
    if (s.member[mid] >= job && s.d[s.member[mid]] >= due)
      high = mid;
    else
      low = mid + 1;
  }
  return low;
}

/* The first job of length k from `job` on that is due no earlier than `due`, or n. */
/*@ requires in_order(s) && grouped(s) && 1 <= k <= s.pmax;
    assigns \nothing;
    ensures 0 <= \result <= s.n;
    ensures \result < s.n ==> s.p[\result] == k && \result >= job && s.d[\result] >= due;
    ensures \forall integer j; 0 <= j < \result && s.p[j] == k ==> j < job || s.d[j] < due;
*/
static int64_t next_job(struct padded s, int64_t k, int64_t job, int64_t due)
{
  int64_t from = s.begin[k], to = s.begin[k + 1];
  /*@ assert group(s, k, from, to); */
  int64_t x = search_group(s, from, to, job, due);
  return x < to ? s.member[x] : s.n;
}

/* The last job of length k before `job`, or -1. */
/*@ requires in_order(s) && grouped(s) && 1 <= k <= s.pmax;
    assigns \nothing;
    ensures -1 <= \result < s.n;
    ensures \result >= 0 ==> s.p[\result] == k && \result < job;
    ensures \forall integer j; \result < j < s.n && s.p[j] == k ==> j >= job;
*/
static int64_t previous_job(struct padded s, int64_t k, int64_t job)
{
  int64_t from = s.begin[k], to = s.begin[k + 1];
  /*@ assert group(s, k, from, to); */
  int64_t x = search_group(s, from, to, job, 0);
  /*@ assert \forall integer y; from <= y < to ==> (y < x <==> s.member[y] < job); */
  return x > from ? (int64_t)s.member[x - 1] : -1;
}

/*@ predicate can_end(struct padded s, int32_t *first, integer t, integer j) =
      s.p[j] <= t <= s.d[j] && first[t - s.p[j]] <= j;

    predicate first_to_end(struct padded s, int32_t *first, integer split, integer t, integer v) =
      0 <= v <= split && (v < split ==> can_end(s, first, t, v)) &&
      \forall integer j; 0 <= j < v ==> !can_end(s, first, t, j);
*/

/*@ requires in_order(s) && grouped(s) && 1 <= split <= s.n;
    requires 1 <= t && \valid_read(first + (0 .. t - 1));
    assigns \nothing;
    ensures first_to_end(s, first, split, t, \result);
*/
static int64_t ending_job(struct padded s, int64_t split, const int32_t *first, int64_t t)
{
  int64_t best = split;
  /*@ loop invariant 1 <= k <= s.pmax + 1 && 0 <= best <= split;
      loop invariant best < split ==> can_end(s, first, t, best);
      loop invariant \forall integer j; 0 <= j < best && s.p[j] < k ==> !can_end(s, first, t, j);
      loop assigns k, best;
      loop variant s.pmax - k;
  */
  for (int64_t k = 1; k <= s.pmax && k <= t; k++)
    if (first[t - k] < best) {
      int64_t j = next_job(s, k, first[t - k], t);
      best = j < best ? j : best;
    }
  return best;
}

/*@ ghost
  /@ requires in_order(s) && 1 <= split <= s.n;
     assigns \nothing;
     ensures \forall integer m, t; 0 <= m <= split && t <= 0 ==>
       (reachable(s.p, s.d, m, t) <==> t == 0);
  @/
  static void first_base_theorem(struct padded s, int64_t split)
  {
    /@ loop invariant 0 <= j <= split;
       loop invariant \forall integer m, t; 0 <= m <= j && t <= 0 ==>
         (reachable(s.p, s.d, m, t) <==> t == 0);
       loop assigns j;
       loop variant split - j;
    @/
    for (int64_t j = 0; j < split; j++)
      /@ assert \forall integer t; t <= 0 ==> (reachable(s.p, s.d, j + 1, t) <==> t == 0); @/;
  }

  /@ requires in_order(s) && 1 <= split <= s.n && 1 <= t && first_to_end(s, first, split, t, v);
     requires \forall integer u; 0 <= u < t ==> first_entry(s, split, u, first[u]);
     assigns \nothing;
     ensures first_entry(s, split, t, v + 1);
  @/
  static void first_step_theorem(struct padded s, int64_t split, const int32_t *first, int64_t t,
                                 int64_t v)
  {
    first_base_theorem(s, split);
    /@ loop invariant 0 <= j <= split;
       loop invariant \forall integer m; 0 <= m <= j ==> (reachable(s.p, s.d, m, t) <==> v < m);
       loop assigns j;
       loop variant split - j;
    @/
    for (int64_t j = 0; j < split; j++) {
      /@ assert s.p[j] <= t ==> first_entry(s, split, t - s.p[j], first[t - s.p[j]]); @/
      /@ assert t <= s.d[j] && reachable(s.p, s.d, j, t - s.p[j]) <==> can_end(s, first, t, j); @/
      /@ assert reachable(s.p, s.d, j + 1, t) <==> v <= j; @/
    }
  }
*/

bool pmax_first_table(struct padded s, int64_t split, int64_t cap, int32_t *first,
                      struct budget *budget)
{
  /*@ ghost first_base_theorem(s, split); */
  first[0] = 0;
  /*@ loop invariant 1 <= t <= cap + 1;
      loop invariant meaning: \forall integer u; 0 <= u < t ==> first_entry(s, split, u, first[u]);
      loop assigns t, first[1 .. cap];
      loop variant cap - t;
  */
  for (int64_t t = 1; t <= cap; t++) {
    if (budget_spent(budget, 8 * s.pmax))
      return false;
    int64_t j = ending_job(s, split, first, t);
    /*@ ghost first_step_theorem(s, split, first, t, j); */
    first[t] = (int32_t)(j + 1);
  }
  return true;
}

/*@ // v is the first job from `split` on that cannot bear a delay of t, or n.
    predicate barrier(int64_t *e, integer n, integer split, integer t, integer v) =
      split <= v <= n && bears(e, split, v, t) && (v < n ==> e[v] < t);

    predicate can_drop(struct padded s, int32_t *last, integer limit, integer t, integer j) =
      s.p[j] <= t && j <= limit && j < last[t - s.p[j]];

    predicate last_to_drop(struct padded s, int32_t *last, integer split, integer limit,
                           integer t, integer v) =
      split - 1 <= v < s.n && (split <= v ==> can_drop(s, last, limit, t, v)) &&
      \forall integer j; v < j < s.n ==> !can_drop(s, last, limit, t, j);
*/

/* The barrier only moves on as t falls, so one sweep replaces the paper's Cartesian tree. */
/*@ requires 1 <= split <= n <= MAX_PADDED && \valid_read(e + (0 .. n - 1));
    requires 0 <= cap <= e[split - 1] && \valid(limit + (0 .. cap));
    assigns limit[0 .. cap];
    ensures \forall integer t; 0 <= t <= cap ==> barrier(e, n, split, t, limit[t]);
*/
static void find_barriers(const int64_t *e, int64_t n, int64_t split, int64_t cap, int32_t *limit)
{
  int64_t j = split, t = cap;
  /*@ loop invariant -1 <= t <= cap && split <= j <= n && bears(e, split, j, t);
      loop invariant \forall integer u; t < u <= cap ==> barrier(e, n, split, u, limit[u]);
      loop assigns j, t, limit[0 .. cap];
      loop variant t + (n - j);
  */
  while (t >= 0)
    if (j < n && e[j] >= t)
      j++;
    else
      limit[t--] = (int32_t)j;
}

/*@ requires in_order(s) && grouped(s) && 1 <= split <= limit <= s.n;
    requires 1 <= t && \valid_read(last + (0 .. t - 1));
    assigns \nothing;
    ensures last_to_drop(s, last, split, limit, t, \result);
*/
static int64_t dropped_job(struct padded s, int64_t split, const int32_t *last, int64_t limit,
                           int64_t t)
{
  int64_t best = split - 1;
  /*@ loop invariant 1 <= k <= s.pmax + 1 && split - 1 <= best < s.n;
      loop invariant split <= best ==> can_drop(s, last, limit, t, best);
      loop invariant \forall integer j; best < j < s.n && s.p[j] < k ==>
        !can_drop(s, last, limit, t, j);
      loop assigns k, best;
      loop variant s.pmax - k;
  */
  for (int64_t k = 1; k <= s.pmax && k <= t; k++)
    if (last[t - k] > best) {
      int64_t j = previous_job(s, k, last[t - k] <= limit ? last[t - k] : limit + 1);
      best = j > best ? j : best;
    }
  return best;
}

/*@ ghost
  /@ requires in_order(s);
     assigns \nothing;
     ensures \forall integer r, t; 0 <= r <= s.n && sheds(s.p, e, s.n, r, t) ==> 0 <= t;
  @/
  static void shed_sign_theorem(struct padded s, const int64_t *e)
  {
    /@ loop invariant 0 <= q <= s.n;
       loop invariant \forall integer r, t; 0 <= r <= q && sheds(s.p, e, s.n, r, t) ==> 0 <= t;
       loop assigns q;
       loop variant s.n - q;
    @/
    for (int64_t q = 0; q < s.n; q++)
      /@ assert \forall integer t; sheds(s.p, e, s.n, q + 1, t) ==> 0 <= t; @/;
  }

  /@ requires in_order(s) && 1 <= split <= s.n && gentle(s.p, e, split, s.n);
     requires 0 <= t && barrier(e, s.n, split, t, limit);
     requires t == 0 ? v == (limit == s.n ? s.n : split - 1)
                     : last_to_drop(s, last, split, limit, t, v);
     requires \forall integer u; 0 <= u < t ==> second_entry(s, e, split, u, last[u]);
     assigns \nothing;
     ensures second_entry(s, e, split, t, v);
  @/
  static void second_step_theorem(struct padded s, const int64_t *e, int64_t split,
                                  const int32_t *last, int64_t limit, int64_t t, int64_t v)
  {
    shed_sign_theorem(s, e);
    /@ assert v <= limit; @/
    /@ loop invariant 0 <= q <= s.n - split;
       loop invariant \forall integer r; 0 <= r <= q && s.n - r <= limit ==>
         (sheds(s.p, e, s.n, r, t) <==> s.n - r <= v);
       loop assigns q;
       loop variant s.n - q;
    @/
    for (int64_t q = 0; q < s.n - split; q++) {
      int64_t j = s.n - q - 1;
      if (j <= limit) {
        /@ assert t <= e[j - 1] && e[j - 1] - s.p[j] <= e[j] && 1 <= s.p[j]; @/
        /@ assert bears(e, split, s.n - q, t - s.p[j]); @/
        /@ assert s.p[j] <= t ==> second_entry(s, e, split, t - s.p[j], last[t - s.p[j]]); @/
        /@ assert sheds(s.p, e, s.n, q, t - s.p[j]) <==> can_drop(s, last, limit, t, j); @/
        /@ assert t <= e[j] && sheds(s.p, e, s.n, q, t) <==> j < v; @/
        /@ assert sheds(s.p, e, s.n, q + 1, t) <==> j <= v; @/
      }
    }
  }
*/

bool pmax_second_table(struct padded s, const int64_t *e, int64_t split, int64_t cap, int32_t *last,
                       struct budget *budget)
{
  find_barriers(e, s.n, split, cap, last);
  /*@ loop invariant 0 <= t <= cap + 1;
      loop invariant meaning: \forall integer u; 0 <= u < t ==>
        second_entry(s, e, split, u, last[u]);
      loop invariant \forall integer u; t <= u <= cap ==> barrier(e, s.n, split, u, last[u]);
      loop assigns t, last[0 .. cap];
      loop variant cap - t;
  */
  for (int64_t t = 0; t <= cap; t++) {
    if (budget_spent(budget, 8 * s.pmax))
      return false;
    int64_t limit = last[t], j = split - 1;
    /*@ assert barrier(e, s.n, split, t, limit); */
    if (t > 0)
      j = dropped_job(s, split, last, limit, t);
    else if (limit == s.n) /* no job is tardy already */
      j = s.n;
    /*@ ghost second_step_theorem(s, e, split, last, limit, t, j); */
    last[t] = (int32_t)j;
  }
  /*@ assert \forall integer t; 0 <= t <= cap ==> bears(e, split, split, t); */
  return true;
}

int64_t pmax_match(const int32_t *first, int64_t first_cap, const int32_t *last, int64_t last_cap,
                   int64_t split, int64_t start)
{
  /*@ loop invariant 0 <= t <= last_cap + 1;
      loop invariant \forall integer u; 0 <= u < t && 0 <= start + u <= first_cap ==>
        !(first[start + u] <= split <= last[u]);
      loop assigns t;
      loop variant last_cap - t;
  */
  for (int64_t t = 0; t <= last_cap; t++)
    if (start + t >= 0 && start + t <= first_cap && first[start + t] <= split && last[t] >= split)
      return t;
  return -1;
}

void pmax_select(struct padded s, int64_t split, const int32_t *first, int64_t taken,
                 const int32_t *last, int64_t shed, int64_t count, int32_t *machine)
{
  /*@ loop invariant -1 <= j < s.n && taken <= \at(taken, Pre);
      loop assigns j, taken, machine[0 .. count - 1];
      loop variant j;
  */
  for (int64_t j = s.n - 1; j >= 0; j--) {
    bool take = taken > 0 && first[taken] == j + 1;
    taken -= take ? s.p[j] : 0;
    if (j < count)
      machine[j] = take || j >= split;
  }
  /*@ loop invariant 0 <= j <= count && shed <= \at(shed, Pre);
      loop assigns j, shed, machine[0 .. count - 1];
      loop variant count - j;
  */
  for (int64_t j = 0; j < count && shed > 0; j++)
    if (last[shed] == j) {
      shed -= s.p[j];
      machine[j] = 0;
    }
}
