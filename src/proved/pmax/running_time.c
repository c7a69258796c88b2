/* Proved: the times of the steps add up. If no due date is beyond the total length, the dummy jobs
   change the time only by a constant factor, so that it has the form of Theorem 3. */
#include "proved/pmax/running_time.h"

#include "spec/lemmas/product.h"

/*@ predicate saves_one(integer fewer, integer more, integer cost) =
      0 <= fewer * cost <= more * cost - cost;

    lemma saving: \forall integer fewer, more, cost; 0 <= fewer < more && 0 <= cost ==>
      saves_one(fewer, more, cost);
*/

/*@ ghost
  void search_steps_grow(int64_t n, int64_t most_jobs)
  {
    logarithms_grow(most_jobs + 1);
  }

  void one_more_length(int64_t n, int64_t k, int64_t pmax)
  {
    search_steps_grow(n, n);
    /@ assert sign: scales(0, k, log2_up(n + 1) + 1); @/
    /@ assert within: scales(k, pmax, log2_up(n + 1) + 1); @/
  }

  void one_more_entry(int64_t n, int64_t pmax, int64_t t, int64_t cap)
  {
    one_more_length(n, pmax, pmax);
    /@ assert sign: scales(0, t, table_entry_steps(n, pmax)); @/
    /@ assert within: scales(t, cap, table_entry_steps(n, pmax)); @/
  }

  void round_steps_grow(int64_t n, int64_t most_jobs, int64_t pmax, int64_t cap, int64_t most_cap)
  {
    if (cap < 0)
      return;
    search_steps_grow(n, most_jobs);
    /@ assert entry: scales(log2_up(n + 1), log2_up(most_jobs + 1), pmax); @/
    /@ assert fill: scales(table_entry_steps(n, pmax), table_entry_steps(most_jobs, pmax), cap); @/
    one_more_entry(n, pmax, cap, cap);
    one_more_entry(most_jobs, pmax, cap, most_cap);
  }

  void bisection_steps_grow(int64_t fewer, int64_t more, int64_t n, int64_t pmax, int64_t cap)
  {
    logarithms_grow(more);
    /@ assert rounds: 0 <= log2_up(fewer) <= log2_up(more); @/
    round_steps_grow(n, n, pmax, cap, cap);
    /@ assert sign: scales(0, log2_up(fewer), round_steps(n, pmax, cap)); @/
    /@ assert grows: scales(log2_up(fewer), log2_up(more), round_steps(n, pmax, cap)); @/
  }

  void halving_saves_a_round(int64_t volumes, int64_t n, int64_t pmax, int64_t cap)
  {
    halving_lowers_the_logarithm(volumes);
    round_steps_grow(n, n, pmax, cap, cap);
    /@ assert covers: saves_one(0, log2_up(volumes), round_steps(n, pmax, cap)); @/
    /@ assert saves: \forall integer rest; 2 * rest <= volumes + 1 ==>
         saves_one(log2_up(rest), log2_up(volumes), round_steps(n, pmax, cap)); @/
  }

  // How much greater the logarithm becomes with the dummies, at most.
  /@ requires range: 1 <= n <= MAX_JOBS && 1 <= pmax <= MAX_TOTAL && 1 <= last_due <= MAX_TOTAL;
     assigns \nothing;
     ensures sign: 0 <= most_padded(n, pmax, last_due) && 0 <= log2_up(n);
     ensures excess: 0 <= log2_up(most_padded(n, pmax, last_due) + 1) <= log2_up(n) + \result;
     ensures small: n * \result <= 2 * most_padded(n, pmax, last_due);
  @/
  static uint64_t dummy_halvings(int64_t n, int64_t pmax, int64_t last_due)
  {
    int64_t longest = last_due / pmax;
    /@ assert quotient: 0 <= longest <= last_due; @/
    uint64_t padded = (uint64_t)n + (uint64_t)longest + 2 * (uint64_t)pmax;
    /@ assert padded: padded == most_padded(n, pmax, last_due); @/
    logarithms_grow(n);
    return halvings_down_to(padded + 1, n);
  }

  /@ requires range: 1 <= n <= MAX_JOBS && 1 <= pmax <= MAX_TOTAL && 1 <= last_due <= MAX_TOTAL;
     assigns \nothing;
     ensures sign: 0 <=
       bisection_steps(pmax, most_padded(n, pmax, last_due), pmax, most_last_cap(pmax, last_due));
  @/
  static void bisection_steps_are_not_negative(int64_t n, int64_t pmax, int64_t last_due)
  {
    dummy_halvings(n, pmax, last_due);
    logarithms_grow(pmax);
    /@ assert rounds: 0 <= log2_up(pmax); @/
    /@ assert cap: 0 <= most_last_cap(pmax, last_due); @/
    /@ assert entry: 0 <= table_entry_steps(most_padded(n, pmax, last_due), pmax); @/
    /@ assert fill: scales(0, most_last_cap(pmax, last_due),
                           table_entry_steps(most_padded(n, pmax, last_due), pmax)); @/
    /@ assert round: 0 <=
         round_steps(most_padded(n, pmax, last_due), pmax, most_last_cap(pmax, last_due)); @/
  }

  /@ requires range: 1 <= pmax;
     assigns \nothing;
     ensures order: pmax <= pmax * pmax <= pmax * pmax * pmax;
  @/
  static void powers_grow(int64_t pmax)
  {
    /@ assert square: scales(1, pmax, pmax); @/
    /@ assert cube: scales(1, pmax, pmax * pmax); @/
  }

  /@ requires range: 1 <= n && 1 <= pmax;
     assigns \nothing;
     ensures sign: n <= paper_round_steps(n, pmax) <= theorem_3_steps(n, pmax);
  @/
  static void theorem_3_covers_one_pass(int64_t n, int64_t pmax)
  {
    logarithms_grow(n);
    logarithms_grow(pmax);
    /@ assert logarithms: 0 <= log2_up(n) && 0 <= log2_up(pmax); @/
    powers_grow(pmax);
    /@ assert round: n <= paper_round_steps(n, pmax); @/
  }

  void bounds_cover_one_pass(int64_t n, int64_t pmax, int64_t last_due)
  {
    one_more_length(n, pmax, pmax);
    /@ assert cap: 0 <= most_first_cap(pmax, last_due); @/
    /@ assert fill: 0 <= fill_steps(n, pmax, most_first_cap(pmax, last_due)); @/
    bisection_steps_are_not_negative(n, pmax, last_due);
    theorem_3_covers_one_pass(n, pmax);
  }

  /@ requires range: 1 <= n <= MAX_JOBS && 1 <= pmax <= MAX_PMAX && 0 <= cap <= 6 * pmax * pmax;
     assigns \nothing;
     ensures paper: 3 * n + round_steps(n, pmax, cap) <= 6 * paper_round_steps(n, pmax);
  @/
  static void first_round_is_short(int64_t n, int64_t pmax, int64_t cap)
  {
    logarithms_grow(n);
    /@ assert half: 0 <= log2_up((n + 2) / 2) <= log2_up(n); @/
    /@ assert search: 0 <= log2_up(n + 1) <= log2_up(n) + 1; @/
    one_more_length(n, pmax, pmax);
    powers_grow(pmax);
    /@ assert entry: scales(log2_up(n + 1) + 1, log2_up(n) + 2, pmax); @/
    /@ assert entries: scales(cap, 6 * pmax * pmax, table_entry_steps(n, pmax)); @/
    /@ assert fill: scales(table_entry_steps(n, pmax), pmax * (log2_up(n) + 2), 6 * pmax * pmax); @/
  }

  // If pmax <= n, the dummies add a constant to the logarithm. If not, they add about pmax / n at
  // most, and the table has only n pmax entries.
  /@ requires range: 1 <= n && 1 <= pmax && 0 <= cap <= pmax * pmax && cap <= n * pmax;
     requires excess: n * excess <= 4 * (n + pmax);
     assigns \nothing;
     ensures small: cap * excess <= 8 * pmax * pmax;
  @/
  static void excess_is_small(int64_t n, int64_t pmax, int64_t cap, uint64_t excess)
  {
    if (pmax <= n) {
      /@ assert constant: excess <= 8; @/
    } else {
      /@ assert entries: cap * excess <= pmax * (n * excess); @/
      /@ assert ratio: pmax * (n * excess) <= pmax * (8 * pmax); @/
    }
  }

  /@ requires range: 1 <= pmax && 0 <= cap <= pmax * pmax && 0 <= log2_up(n);
     requires excess: log2_up(padded + 1) <= log2_up(n) + excess && cap * excess <= 8 * pmax * pmax;
     assigns \nothing;
     ensures fill: fill_steps(padded, pmax, cap) <= pmax * pmax * pmax * (log2_up(n) + 9);
  @/
  static void filling_is_short(int64_t n, int64_t padded, int64_t pmax, int64_t cap,
                               uint64_t excess)
  {
    /@ assert real: scales(cap, pmax * pmax, log2_up(n)); @/
    /@ assert padded: scales(log2_up(padded + 1), log2_up(n) + excess, cap); @/
    /@ assert lengths:
         scales(cap * (log2_up(padded + 1) + 1), pmax * pmax * (log2_up(n) + 9), pmax); @/
  }

  /@ requires range: 1 <= n <= MAX_JOBS && 1 <= pmax <= MAX_PMAX && 1 <= last_due <= MAX_TOTAL;
     requires dates: last_due <= n * pmax && cap == most_last_cap(pmax, last_due);
     assigns \nothing;
     ensures paper: round_steps(most_padded(n, pmax, last_due), pmax, cap) <=
       paper_round_steps(n, pmax);
  @/
  static void later_rounds_are_short(int64_t n, int64_t pmax, int64_t last_due, int64_t cap)
  {
    /@ assert quotient: 0 <= last_due / pmax <= n; @/
    int64_t padded = n + last_due / pmax + 2 * pmax;
    /@ assert padded: padded == most_padded(n, pmax, last_due) <= 2 * (n + pmax); @/
    uint64_t excess = dummy_halvings(n, pmax, last_due);
    excess_is_small(n, pmax, cap, excess);
    filling_is_short(n, padded, pmax, cap, excess);
    powers_grow(pmax);
  }

  /@ requires round: round_steps(padded, pmax, cap) <= paper_round_steps(n, pmax);
     assigns \nothing;
     ensures paper: 6 * paper_round_steps(n, pmax) + bisection_steps(pmax, padded, pmax, cap) <=
       theorem_3_steps(n, pmax);
  @/
  static void rounds_add_up(int64_t n, int64_t padded, int64_t pmax, int64_t cap)
  {
    logarithms_grow(pmax);
    /@ assert rounds: 0 <= log2_up(pmax); @/
    /@ assert bisection:
         scales(round_steps(padded, pmax, cap), paper_round_steps(n, pmax), log2_up(pmax)); @/
  }

  /@ requires lengths: 0 <= n && lengths_up_to(p, n, pmax);
     assigns \nothing;
     ensures total: total(p, n) <= n * pmax;
  @/
  static void total_is_bounded(const int64_t *p, int64_t n, int64_t pmax)
  {
    /@ loop invariant total: 0 <= j <= n && total(p, j) <= j * pmax;
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++)
      /@ assert step: total(p, j + 1) <= total(p, j) + pmax; @/;
  }

  void time_theorem(const int64_t *p, int64_t n, int64_t pmax, int64_t last_due, int64_t cap)
  {
    /@ assert square: 1 <= pmax * pmax <= MAX_PMAX * MAX_PMAX; @/
    /@ assert product: 1 <= n * pmax <= MAX_JOBS * MAX_PMAX; @/
    /@ assert quotient: 0 <= last_due / pmax <= last_due; @/
    int64_t width = pmax * pmax;
    int64_t first_cap = 6 * width < last_due ? 6 * width : last_due;
    int64_t last_cap = width < last_due ? width : last_due;
    /@ assert first_cap: first_cap == most_first_cap(pmax, last_due); @/
    /@ assert last_cap: last_cap == most_last_cap(pmax, last_due); @/
    round_steps_grow(n, n, pmax, cap, first_cap);
    bisection_steps_are_not_negative(n, pmax, last_due);
    total_is_bounded(p, n, pmax);
    if (last_due <= n * pmax) {
      first_round_is_short(n, pmax, first_cap);
      later_rounds_are_short(n, pmax, last_due, last_cap);
      rounds_add_up(n, n + last_due / pmax + 2 * pmax, pmax, last_cap);
    }
  }
*/
