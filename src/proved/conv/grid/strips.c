/* Proved: the scan finds c[k]. If that is decided within `step` ranks of the corner, the scan takes
   O(step) steps. */
#include "proved/conv/grid/strips.h"

enum {
  /* Ranks between two tests for the end of a scan. Measured against 64 and 1024. */
  LONGEST_CHUNK = 256,
  /* A scan by index reads consecutive values, and is this many times as fast for each term as a
     scan by rank: 0.1 ns against 0.4 ns. */
  RUN_SPEEDUP = 4
};

/*@ // No term among the x largest entries of a and the y largest of b exceeds v.
    predicate above_corner(integer v, struct query q, integer x, integer y) =
      \forall integer i;
        has_term(q, i) && q.a.rank[i] < x && q.b.rank[q.k - i] < y ==> v >= term_of(q, i);
*/

/* The largest of `best` and the terms with an index in `run`, of which those in `seen` are known. */
/*@ requires valid_query(q) && found(best, q) && above_run(best, q, seen.from, seen.to);
    requires seen.from == seen.to || run.from <= seen.from < seen.to <= run.to;
    requires run.from <= run.to;
    assigns steps;
    ensures \result >= best && found(\result, q) && above_run(\result, q, run.from, run.to);
    ensures time: SPENT <= (run.to - run.from) - (seen.to - seen.from);
*/
static inline int64_t extend_run(struct query q, struct span seen, struct span run, int64_t best)
{
  if (seen.from == seen.to)
    return best_in_run(q, run.from, run.to, best);
  return best_in_run(q, seen.to, run.to, best_in_run(q, run.from, seen.from, best));
}

/* The least span that holds both. */
/*@ requires 0 <= one.from <= one.to <= MAX_ENTRIES && 0 <= other.from <= other.to <= MAX_ENTRIES;
    assigns \nothing;
    ensures range: 0 <= \result.from <= \result.to <= MAX_ENTRIES;
    ensures one: one.from == one.to || \result.from <= one.from < one.to <= \result.to;
    ensures other: other.from == other.to || \result.from <= other.from < other.to <= \result.to;
*/
static inline struct span joined_span(struct span one, struct span other)
{
  if (one.from == one.to)
    return other;
  if (other.from == other.to)
    return one;
  struct span both = {one.from < other.from ? one.from : other.from,
                      one.to > other.to ? one.to : other.to};
  return both;
}

/*@ // The scan goes on from (x, y) in a direction in which it has not yet reached (end_x, end_y).
    predicate goes_inside(struct query q, integer x, integer y, integer end_x, integer end_y) =
      at_rank(q.a, x, 0) >= at_rank(q.b, y, q.skew) ? x < end_x : y < end_y;

    predicate bounds_the_rest(struct ranking r, integer skew, integer x, integer end) =
      (end <= x ==> at_rank(r, x, skew) <= at_rank(r, end, skew)) &&
      (\forall integer i; 0 <= i < r.count && r.rank[i] >= x ==> r.value[i] + skew <= at_rank(r, x, skew)) &&
      (\forall integer i; 0 <= i < r.count && r.rank[i] < end ==> r.value[i] + skew >= at_rank(r, end, skew));
*/

/*@ ghost
  /@ requires range: ranked(r) && -MAX_VALUE <= skew <= MAX_VALUE && 0 <= x && 0 <= end;
     assigns \nothing;
     ensures bounds: bounds_the_rest(r, skew, x, end);
  @/
  static void ranks_bound_the_rest(struct ranking r, int64_t skew, int64_t x, int64_t end)
  {
    values_fall(r, skew, end, x > end ? x : end);
    values_fall(r, skew, x, x);
  }

  /@ requires corner: above_corner(best, q, x, y) && (best < at_rank(q.a, x, 0) || best < at_rank(q.b, y, q.skew));
     requires bounds: bounds_the_rest(q.a, 0, x, end_x) && bounds_the_rest(q.b, q.skew, y, end_y);
     assigns \nothing;
     ensures inside: decided_within(q.a, q.b, q.skew, q.k, end_x, end_y) ==> goes_inside(q, x, y, end_x, end_y);
  @/
  static void the_scan_stays_within(struct query q, int64_t x, int64_t y, int64_t best, int64_t end_x, int64_t end_y)
  {
    /@ assert term: \forall integer i; dominates(q.a, q.b, q.skew, q.k, end_x, end_y, i) ==> has_term(q, i) &&
         q.a.value[i] >= at_rank(q.a, end_x, 0) && q.b.value[q.k - i] + q.skew >= at_rank(q.b, end_y, q.skew); @/
    /@ assert unseen: \forall integer i; dominates(q.a, q.b, q.skew, q.k, end_x, end_y, i) ==>
         best >= term_of(q, i) || (x < end_x && q.a.value[i] <= at_rank(q.a, x, 0)) ||
         (y < end_y && q.b.value[q.k - i] + q.skew <= at_rank(q.b, y, q.skew)); @/
    /@ assert inside: \forall integer i; dominates(q.a, q.b, q.skew, q.k, end_x, end_y, i) ==> goes_inside(q, x, y, end_x, end_y); @/
  }

  /@ requires query: valid_query(q) && 0 <= x && 0 <= y && 0 <= end_x && 0 <= end_y;
     requires corner: above_corner(best, q, x, y) && (best < at_rank(q.a, x, 0) || best < at_rank(q.b, y, q.skew));
     assigns \nothing;
     ensures inside: decided_within(q.a, q.b, q.skew, q.k, end_x, end_y) ==> goes_inside(q, x, y, end_x, end_y);
  @/
  static void the_scan_goes_inside(struct query q, int64_t x, int64_t y, int64_t best, int64_t end_x, int64_t end_y)
  {
    ranks_bound_the_rest(q.a, 0, x, end_x);
    ranks_bound_the_rest(q.b, q.skew, y, end_y);
    the_scan_stays_within(q, x, y, best, end_x, end_y);
  }
*/

int64_t scan_strips(struct query q, int64_t x, int64_t y, int64_t step)
{
  int64_t chunk = step / 8 < LONGEST_CHUNK ? step / 8 + 1 : LONGEST_CHUNK;
  int64_t best = first_term(q);
  int64_t start = x + y;
  struct span seen = {0, 0};
  struct span sum = {q.k, q.k + 1};
  //@ ghost int64_t end_x = x + step;
  //@ ghost int64_t end_y = y + step;
  /*@ loop invariant 0 <= x < q.a.count + LONGEST_CHUNK && 0 <= y < q.b.count + LONGEST_CHUNK;
      loop invariant attained: found(best, q);
      loop invariant corner: above_corner(best, q, x, y);
      loop invariant run: above_run(best, q, seen.from, seen.to);
      loop invariant seen: 0 <= seen.from <= seen.to <= MAX_ENTRIES && seen.to - seen.from <= RUN_SPEEDUP * (x + y - start);
      loop invariant within: decided_within(q.a, q.b, q.skew, q.k, end_x, end_y) ==> x < end_x + chunk && y < end_y + chunk;
      loop invariant time: SPENT <= 3 * (x + y - start) + seen.to - seen.from;
      loop assigns x, y, best, seen, steps;
      loop variant q.a.count + q.b.count + 2 * LONGEST_CHUNK - x - y;
  */
  for (;;) {
    tick();
    int64_t next_a = value_at_rank(q.a, x, 0);
    int64_t next_b = value_at_rank(q.b, y, q.skew);
    if (next_a <= best && next_b <= best)
      return best;
    //@ ghost the_scan_goes_inside(q, x, y, best, end_x, end_y);
    bool along_a = next_a >= next_b;
    x += along_a ? chunk : 0;
    y += along_a ? 0 : chunk;
    struct span run = joined_span(seen, witness_span(q.a, x, q.b, y, sum));
    if (run.to - run.from <= RUN_SPEEDUP * (x + y - start)) {
      best = extend_run(q, seen, run, best);
      seen = run;
      /*@ assert above_corner(best, q, x, y); */
    } else if (along_a) {
      best = best_in_rows(q, x - chunk, x, best);
      /*@ assert above_corner(best, q, x, y); */
    } else {
      best = best_in_columns(q, y - chunk, y, best);
      /*@ assert above_corner(best, q, x, y); */
    }
  }
}
