/* Max-min skewed convolution that skips the terms which cannot win. `conv --algorithm auto` tries
   it first.

   A descent visits both vectors from their largest values, and on disordered data settles an entry
   in about sqrt(n) steps. Where it does not pay, a sweep goes through the terms block by block,
   and skips each block whose peaks are too low; on smooth data that is nearly all of them. The
   worst case is quadratic, and close to the time of oracle/quadratic.c.

   Proved: unless it is stopped, c is the skewed convolution. */
#include "proved/conv/pruned.h"

/* The values of a descent are chosen, not measured. */
enum {
  DESCENT_CHUNK = 64, /* ranks between two tests for the end of a descent */
  DESCENT_SHARE = 32, /* a descent ends after this fraction of the entry's terms */
  /* A descent that fails takes about as long as a whole sweep, and costs this much credit. One that
     ends within half of its depth earns half as much, and each entry earns 1. So failures are paid
     for by the time that was saved, or else are rare. */
  DESCENT_PRICE = 64,
  MOST_CREDIT = 16 * DESCENT_PRICE
};

/* Work is counted in units of about a nanosecond. At 2^18 entries that is what a descent takes for
   each rank, and a sweep for this many terms that it scans, or passes over. */
enum { SCANNED_PER_UNIT = 6, SKIPPED_PER_UNIT = 128 };

/* A term of an entry, whether it is known to be the largest, and the work that finding it took. */
struct candidate {
  int64_t value, work;
  bool final;
};

void find_peaks(struct ranking r, uint32_t *peak)
{
  /*@ loop invariant 0 <= i <= r.count;
      loop invariant \forall integer q; 0 <= q && q * PEAK_BLOCK < i ==> 0 <= peak[q] < r.count;
      loop invariant \forall integer u; 0 <= u < i ==> r.value[u] <= r.value[peak[u / PEAK_BLOCK]];
      loop assigns i, peak[0 .. (r.count - 1) / PEAK_BLOCK];
      loop variant r.count - i;
  */
  for (int64_t i = 0; i < r.count; i++) {
    int64_t q = i / PEAK_BLOCK;
    if (i == q * PEAK_BLOCK || r.value[i] > r.value[peak[q]])
      peak[q] = (uint32_t)i;
  }
}

/*@ requires valid_query(q) && 0 <= depth <= MAX_ENTRIES;
    assigns steps;
    ensures found(\result.value, q) && 0 <= \result.work <= 2 * MAX_ENTRIES;
    ensures \result.final ==> settled(\result.value, q);
*/
static struct candidate descend(struct query q, int64_t depth)
{
  int64_t best = first_term(q);
  int64_t x = 0;
  int64_t chunk = depth / 4 < DESCENT_CHUNK ? depth / 4 + 1 : DESCENT_CHUNK;
  bool final = false;
  /*@ loop invariant 0 <= x <= depth + DESCENT_CHUNK && found(best, q);
      loop invariant above: \forall integer i;
        has_term(q, i) && (final || q.a.rank[i] < x || q.b.rank[q.k - i] < x) ==>
        best >= term_of(q, i);
      loop assigns x, best, final, steps;
      loop variant depth - x;
  */
  for (; x < depth && !final; x += chunk) {
    int64_t next = x + chunk;
    best = best_in_rows(q, x, next, best);
    best = best_in_columns(q, x, next, best);
    final = value_at_rank(q.a, next, 0) <= best || value_at_rank(q.b, next, q.skew) <= best;
  }
  struct candidate result = {.value = best, .work = x, .final = final};
  return result;
}

/*@ predicate with_peaks(struct query q, struct peaks peaks) =
      valid_query(q) && peaks_of(q.a, peaks.a) && peaks_of(q.b, peaks.b);

    predicate run(struct query q, integer from, integer to) =
      0 <= from < to <= q.a.count && q.k - q.b.count < from && to <= q.k + 1;
*/

/* The largest value in the block that holds index i. */
/*@ requires rankable(r) && peaks_of(r, peak) && 0 <= i < r.count;
    assigns \nothing;
    ensures -MAX_VALUE <= \result <= MAX_VALUE;
    ensures \forall integer j; 0 <= j < r.count &&
      i / PEAK_BLOCK * PEAK_BLOCK <= j < (i / PEAK_BLOCK + 1) * PEAK_BLOCK ==>
        r.value[j] <= \result;
*/
static inline int64_t peak_value(struct ranking r, const uint32_t *peak, int64_t i)
{
  return r.value[peak[i / PEAK_BLOCK]];
}

/* A bound on the terms of a run that lies in one block of a, and so in two of b. */
/*@ requires with_peaks(q, peaks) && run(q, from, to) && to <= (from / PEAK_BLOCK + 1) * PEAK_BLOCK;
    assigns \nothing;
    ensures above_run(\result, q, from, to);
*/
static inline int64_t run_bound(struct query q, struct peaks peaks, int64_t from, int64_t to)
{
  int64_t own = peak_value(q.a, peaks.a, from);
  int64_t left = peak_value(q.b, peaks.b, q.k - to + 1);
  int64_t right = peak_value(q.b, peaks.b, q.k - from);
  /*@ assert \forall integer i; from <= i < to ==> q.a.value[i] <= own; */
  /*@ assert \forall integer j; q.k - to < j <= q.k - from ==> q.b.value[j] <= \max(left, right); */
  int64_t other = (left > right ? left : right) + q.skew;
  return own < other ? own : other;
}

/*@ requires 0 <= from < end <= MAX_ENTRIES;
    assigns \nothing;
    ensures from < \result <= end && \result <= (from / PEAK_BLOCK + 1) * PEAK_BLOCK;
*/
static inline int64_t run_end(int64_t from, int64_t end)
{
  int64_t to = (from / PEAK_BLOCK + 1) * PEAK_BLOCK;
  return to < end ? to : end;
}

/* The start of the run with the highest bound. Taking it first lets a sweep skip the most. */
/*@ requires with_peaks(q, peaks) && run(q, first, end);
    assigns \nothing;
    ensures first <= \result < end;
*/
static inline int64_t likeliest_run(struct query q, struct peaks peaks, int64_t first, int64_t end)
{
  int64_t likeliest = first;
  int64_t highest = INT64_MIN;
  /*@ loop invariant first <= from <= end && first <= likeliest < end;
      loop assigns from, likeliest, highest;
      loop variant end - from;
  */
  for (int64_t from = first; from < end; from = run_end(from, end)) {
    int64_t bound = run_bound(q, peaks, from, run_end(from, end));
    likeliest = bound > highest ? from : likeliest;
    highest = bound > highest ? bound : highest;
  }
  return likeliest;
}

/*@ requires with_peaks(q, peaks) && found(best, q);
    requires first == \max(0, q.k - q.b.count + 1) && end == \min(q.a.count, q.k + 1);
    assigns steps;
    ensures settled(\result.value, q) && 0 <= \result.work <= 2 * MAX_ENTRIES;
*/
static struct candidate sweep(struct query q, struct peaks peaks, int64_t first, int64_t end,
                              int64_t best)
{
  int64_t taken = likeliest_run(q, peaks, first, end);
  int64_t taken_end = run_end(taken, end);
  int64_t scanned = 0;
  best = best_in_run(q, taken, taken_end, best);
  /*@ loop invariant first <= from <= end && 0 <= scanned <= from && found(best, q);
      loop invariant taken: above_run(best, q, taken, taken_end);
      loop invariant above: above_run(best, q, first, from);
      loop assigns from, best, scanned, steps;
      loop variant end - from;
  */
  for (int64_t from = first; from < end;) {
    int64_t to = from == taken ? taken_end : run_end(from, end);
    if (from != taken && run_bound(q, peaks, from, to) > best) {
      best = best_in_run(q, from, to, best);
      scanned += to - from;
    }
    /*@ assert above_run(best, q, from, to); */
    /*@ assert above_run(best, q, first, from); */
    from = to;
  }
  int64_t work = (scanned + taken_end - taken) / SCANNED_PER_UNIT;
  struct candidate result = {
      .value = best, .work = work + (end - first) / SKIPPED_PER_UNIT, .final = true};
  return result;
}

/* Updates the credit for descents. */
/*@ requires with_peaks(q, peaks) && \valid(credit) && 0 <= *credit <= MOST_CREDIT;
    assigns *credit, steps;
    ensures 0 <= *credit <= MOST_CREDIT;
    ensures settled(\result.value, q);
*/
static struct candidate pruned_entry(struct query q, struct peaks peaks, int *credit)
{
  int64_t first = q.k < q.b.count ? 0 : q.k - q.b.count + 1;
  int64_t end = q.k < q.a.count ? q.k + 1 : q.a.count;
  bool affordable = *credit >= DESCENT_PRICE;
  int64_t depth = affordable ? (end - first) / DESCENT_SHARE : 0;
  struct candidate descent = descend(q, depth);
  int earned = *credit + 1;
  if (affordable && !descent.final)
    earned -= DESCENT_PRICE;
  else if (affordable && descent.work <= depth / 2)
    earned += DESCENT_PRICE / 2;
  *credit = earned < MOST_CREDIT ? earned : MOST_CREDIT;
  if (descent.final)
    return descent;
  struct candidate swept = sweep(q, peaks, first, end, descent.value);
  swept.work += descent.work;
  return swept;
}

bool pruned_convolution(struct ranking a, struct ranking b, struct peaks peaks, const int64_t *d,
                        int64_t *c, struct budget *budget)
{
  int64_t n = a.count + b.count - 1;
  int credit = MOST_CREDIT;
  /*@ loop invariant 0 <= k <= n && 0 <= credit <= MOST_CREDIT && unchanged{Pre, Here}(d, n);
      loop invariant unchanged{Pre, Here}(a.value, a.count);
      loop invariant unchanged{Pre, Here}(b.value, b.count);
      loop invariant ranked(a);
      loop invariant ranked(b);
      loop invariant peaks_of(a, peaks.a);
      loop invariant peaks_of(b, peaks.b);
      loop invariant done: convolved{Pre, Here}(a.value, a.count, b.value, b.count, d, c, k);
      loop assigns k, credit, c[0 .. n - 1], steps;
      loop variant n - k;
  */
  for (int64_t k = 0; k < n; k++) {
    struct query q = {.a = a, .b = b, .skew = d[k], .k = k};
    struct candidate entry = pruned_entry(q, peaks, &credit);
    if (budget_spent(budget, entry.work))
      return false;
    /*@ assert is_entry(entry.value, a.value, a.count, b.value, b.count, d[k], k); */
    /*@ assert is_entry{Pre}(entry.value, a.value, a.count, b.value, b.count, d[k], k); */
    c[k] = entry.value;
  }
  return true;
}
