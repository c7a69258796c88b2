/* Max-min skewed convolution that skips the terms which cannot win: `conv --algorithm auto`.

   A descent visits both vectors from their largest values, and on disordered data settles an entry
   in about sqrt(n) steps. Where it does not pay, a sweep goes through the terms block by block,
   and skips each block whose peaks are too low; on smooth data that is nearly all of them. The
   worst case is quadratic, and close to the time of oracle/quadratic.c. */
#include "conv/pruned.h"

#include "base/kernel.h"

enum {
  DESCENT_CHUNK = 16,
  DESCENT_SHARE = 32, /* a descent ends after this fraction of the entry's terms */
  /* A descent that fails takes about as long as a whole sweep, and costs this much credit. One that
     ends within half of its depth earns half as much, and each entry earns 1. So failures are paid
     for by the time that was saved, or else are rare. */
  DESCENT_PRICE = 64,
  MOST_CREDIT = 16 * DESCENT_PRICE
};

/* A term of an entry, whether it is known to be the largest, and whether that was quickly seen. */
struct candidate {
  int64_t value;
  bool final, early;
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

/*@ requires entry_query(a, b, skew, k) && 0 <= depth <= MAX_ENTRIES;
    assigns \nothing;
    ensures found(\result.value, a, b, skew, k);
    ensures \result.final ==> is_entry(\result.value, a.value, a.count, b.value, b.count, skew, k);
*/
static struct candidate descend(struct ranking a, struct ranking b, int64_t skew, int64_t k,
                                int64_t depth)
{
  int64_t best = first_term(a, b, skew, k);
  int64_t x = 0;
  bool final = false;
  /*@ loop invariant 0 <= x && found(best, a, b, skew, k);
      loop invariant above: \forall integer i;
        pairs(a.count, b.count, k, i) && (final || a.rank[i] < x || b.rank[k - i] < x) ==>
        best >= term(a.value, b.value, skew, k, i);
      loop assigns x, best, final;
      loop variant depth - x;
  */
  for (; x < depth && !final; x += DESCENT_CHUNK) {
    int64_t next = x + DESCENT_CHUNK;
    best = best_in_rows(a, b, skew, k, x, next, best);
    best = best_in_columns(a, b, skew, k, x, next, best);
    final = value_at_rank(a, next, 0) <= best || value_at_rank(b, next, skew) <= best;
  }
  struct candidate result = {best, final, x <= depth / 2};
  return result;
}

/*@ predicate above_run(integer v, int64_t *a, int64_t *b, integer skew, integer k,
                        integer from, integer to) =
      \forall integer i; from <= i < to ==> v >= term(a, b, skew, k, i);

    predicate run(integer na, integer nb, integer k, integer from, integer to) =
      0 <= from < to <= na && k - nb < from && to <= k + 1;
*/

/*@ requires entry_query(a, b, skew, k) && run(a.count, b.count, k, from, to);
    requires found(best, a, b, skew, k);
    assigns \nothing;
    ensures \result >= best && found(\result, a, b, skew, k);
    ensures above_run(\result, a.value, b.value, skew, k, from, to);
*/
static inline int64_t best_in_run(struct ranking a, struct ranking b, int64_t skew, int64_t k,
                                  int64_t from, int64_t to, int64_t best)
{
  /*@ loop invariant from <= i <= to && best >= \at(best, Pre) && found(best, a, b, skew, k);
      loop invariant above_run(best, a.value, b.value, skew, k, from, i);
      loop assigns i, best;
      loop variant to - i;
  */
  for (int64_t i = from; i < to; i++) {
    int64_t value = b.value[k - i] + skew;
    value = a.value[i] < value ? a.value[i] : value;
    /*@ assert pairs(a.count, b.count, k, i) && value == term(a.value, b.value, skew, k, i); */
    best = value > best ? value : best;
  }
  return best;
}

/* The largest value in the block that holds index i. */
/*@ requires rankable(r) && peaks(r, peak) && 0 <= i < r.count;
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
/*@ requires entry_query(a, b, skew, k) && peaks(a, peak_a) && peaks(b, peak_b);
    requires run(a.count, b.count, k, from, to) && to <= (from / PEAK_BLOCK + 1) * PEAK_BLOCK;
    assigns \nothing;
    ensures above_run(\result, a.value, b.value, skew, k, from, to);
*/
static inline int64_t run_bound(struct ranking a, const uint32_t *peak_a, struct ranking b,
                                const uint32_t *peak_b, int64_t skew, int64_t k, int64_t from,
                                int64_t to)
{
  int64_t own = peak_value(a, peak_a, from);
  int64_t left = peak_value(b, peak_b, k - to + 1), right = peak_value(b, peak_b, k - from);
  /*@ assert \forall integer i; from <= i < to ==> a.value[i] <= own; */
  /*@ assert \forall integer j; k - to < j <= k - from ==> b.value[j] <= \max(left, right); */
  int64_t other = (left > right ? left : right) + skew;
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
/*@ requires entry_query(a, b, skew, k) && peaks(a, peak_a) && peaks(b, peak_b);
    requires run(a.count, b.count, k, first, end);
    assigns \nothing;
    ensures first <= \result < end;
*/
static inline int64_t likeliest_run(struct ranking a, const uint32_t *peak_a, struct ranking b,
                                    const uint32_t *peak_b, int64_t skew, int64_t k, int64_t first,
                                    int64_t end)
{
  int64_t likeliest = first, highest = INT64_MIN;
  /*@ loop invariant first <= from <= end && first <= likeliest < end;
      loop assigns from, likeliest, highest;
      loop variant end - from;
  */
  for (int64_t from = first; from < end; from = run_end(from, end)) {
    int64_t bound = run_bound(a, peak_a, b, peak_b, skew, k, from, run_end(from, end));
    likeliest = bound > highest ? from : likeliest;
    highest = bound > highest ? bound : highest;
  }
  return likeliest;
}

/*@ requires entry_query(a, b, skew, k) && peaks(a, peak_a) && peaks(b, peak_b);
    requires first == \max(0, k - b.count + 1) && end == \min(a.count, k + 1);
    requires found(best, a, b, skew, k);
    assigns \nothing;
    ensures is_entry(\result, a.value, a.count, b.value, b.count, skew, k);
*/
VECTORISED static int64_t sweep(struct ranking a, const uint32_t *peak_a, struct ranking b,
                                const uint32_t *peak_b, int64_t skew, int64_t k, int64_t first,
                                int64_t end, int64_t best)
{
  int64_t taken = likeliest_run(a, peak_a, b, peak_b, skew, k, first, end);
  int64_t taken_end = run_end(taken, end);
  best = best_in_run(a, b, skew, k, taken, taken_end, best);
  /*@ loop invariant first <= from <= end && found(best, a, b, skew, k);
      loop invariant above_run(best, a.value, b.value, skew, k, taken, taken_end);
      loop invariant above: above_run(best, a.value, b.value, skew, k, first, from);
      loop assigns from, best;
      loop variant end - from;
  */
  for (int64_t from = first; from < end;) {
    int64_t to = from == taken ? taken_end : run_end(from, end);
    if (from != taken && run_bound(a, peak_a, b, peak_b, skew, k, from, to) > best)
      best = best_in_run(a, b, skew, k, from, to, best);
    /*@ assert above_run(best, a.value, b.value, skew, k, from, to); */
    /*@ assert above_run(best, a.value, b.value, skew, k, first, from); */
    from = to;
  }
  return best;
}

/* Updates the credit for descents. */
/*@ requires entry_query(a, b, skew, k) && peaks(a, peak_a) && peaks(b, peak_b);
    requires \valid(credit) && 0 <= *credit <= MOST_CREDIT;
    assigns *credit;
    ensures 0 <= *credit <= MOST_CREDIT;
    ensures is_entry(\result, a.value, a.count, b.value, b.count, skew, k);
*/
static int64_t pruned_entry(struct ranking a, const uint32_t *peak_a, struct ranking b,
                            const uint32_t *peak_b, int64_t skew, int64_t k, int *credit)
{
  int64_t first = k < b.count ? 0 : k - b.count + 1, end = k < a.count ? k + 1 : a.count;
  bool affordable = *credit >= DESCENT_PRICE;
  struct candidate best = descend(a, b, skew, k, affordable ? (end - first) / DESCENT_SHARE : 0);
  int earned = *credit + 1;
  if (affordable)
    earned += !best.final ? -DESCENT_PRICE : best.early ? DESCENT_PRICE / 2 : 0;
  *credit = earned < MOST_CREDIT ? earned : MOST_CREDIT;
  return best.final ? best.value : sweep(a, peak_a, b, peak_b, skew, k, first, end, best.value);
}

bool pruned_convolution(struct ranking a, const uint32_t *peak_a, struct ranking b,
                        const uint32_t *peak_b, const int64_t *d, int64_t *c, struct budget *budget)
{
  int64_t n = a.count + b.count - 1, shorter = a.count < b.count ? a.count : b.count;
  int credit = MOST_CREDIT;
  /*@ loop invariant 0 <= k <= n && 0 <= credit <= MOST_CREDIT && unchanged{Pre, Here}(d, n);
      loop invariant unchanged{Pre, Here}(b.value, b.count) &&
        unchanged{Pre, Here}(a.value, a.count);
      loop invariant ranked(a);
      loop invariant ranked(b);
      loop invariant peaks(a, peak_a);
      loop invariant peaks(b, peak_b);
      loop invariant done: convolved{Pre, Here}(a.value, a.count, b.value, b.count, d, c, k);
      loop assigns k, credit, c[0 .. n - 1];
      loop variant n - k;
  */
  for (int64_t k = 0; k < n; k++) {
    if (budget_spent(budget, shorter / 4))
      return false;
    int64_t entry = pruned_entry(a, peak_a, b, peak_b, d[k], k, &credit);
    /*@ assert is_entry{Pre}(entry, a.value, a.count, b.value, b.count, d[k], k); */
    c[k] = entry;
  }
  return true;
}
