/* The arithmetic of the running time, whose terms pmax.h defines. */
#ifndef PROVED_PMAX_RUNNING_TIME_H
#define PROVED_PMAX_RUNNING_TIME_H
#include "proved/pmax/pmax.h"

/*@ ghost
  /@ requires range: n <= most_jobs <= MAX_PADDED;
     terminates \true;
     assigns \nothing;
     ensures grows: 0 <= log2_up(n + 1) <= log2_up(most_jobs + 1);
  @/
  void search_steps_grow(int64_t n, int64_t most_jobs);

  /@ requires range: 0 <= n <= MAX_PADDED && 0 <= k <= pmax;
     terminates \true;
     assigns \nothing;
     ensures step: table_entry_steps(n, k) == table_entry_steps(n, k - 1) + log2_up(n + 1) + 1;
     ensures within: 0 <= log2_up(n + 1) && 0 <= table_entry_steps(n, k) <= table_entry_steps(n, pmax);
  @/
  void one_more_length(int64_t n, int64_t k, int64_t pmax);

  /@ requires range: 0 <= n <= MAX_PADDED && 0 <= pmax && 0 <= t <= cap;
     terminates \true;
     assigns \nothing;
     ensures step: fill_steps(n, pmax, t) == fill_steps(n, pmax, t - 1) + table_entry_steps(n, pmax);
     ensures within: 0 <= table_entry_steps(n, pmax) &&
       0 <= fill_steps(n, pmax, t) <= fill_steps(n, pmax, cap);
  @/
  void one_more_entry(int64_t n, int64_t pmax, int64_t t, int64_t cap);

  /@ requires range: 0 <= n <= most_jobs <= MAX_PADDED && 0 <= pmax && cap <= most_cap;
     terminates \true;
     assigns \nothing;
     ensures grows: 0 <= cap ==>
       1 <= round_steps(n, pmax, cap) <= round_steps(most_jobs, pmax, most_cap);
  @/
  void round_steps_grow(int64_t n, int64_t most_jobs, int64_t pmax, int64_t cap, int64_t most_cap);

  /@ requires range: 0 <= n <= MAX_PADDED && 0 <= pmax && 0 <= cap && fewer <= more;
     terminates \true;
     assigns \nothing;
     ensures grows: 0 <= bisection_steps(fewer, n, pmax, cap) <= bisection_steps(more, n, pmax, cap);
  @/
  void bisection_steps_grow(int64_t fewer, int64_t more, int64_t n, int64_t pmax, int64_t cap);

  /@ requires range: 0 <= n <= MAX_PADDED && 0 <= pmax && 0 <= cap && 2 <= volumes;
     terminates \true;
     assigns \nothing;
     ensures covers: round_steps(n, pmax, cap) <= bisection_steps(volumes, n, pmax, cap);
     ensures saves: \forall integer rest; 2 * rest <= volumes + 1 ==>
       0 <= bisection_steps(rest, n, pmax, cap) <=
         bisection_steps(volumes, n, pmax, cap) - round_steps(n, pmax, cap);
  @/
  void halving_saves_a_round(int64_t volumes, int64_t n, int64_t pmax, int64_t cap);

  // Both bounds cover the search for pmax, after which the solver may give up.
  /@ requires range: 1 <= n <= MAX_JOBS && 1 <= pmax <= MAX_TOTAL && 1 <= last_due <= MAX_TOTAL;
     terminates \true;
     assigns \nothing;
     ensures general: n <= pmax_steps(n, pmax, last_due);
     ensures paper: n <= theorem_3_steps(n, pmax);
  @/
  void bounds_cover_one_pass(int64_t n, int64_t pmax, int64_t last_due);

  /@ requires jobs: 1 <= n <= MAX_JOBS && lengths_up_to(p, n, pmax) && pmax <= MAX_PMAX;
     requires range: 1 <= last_due <= MAX_TOTAL && 0 <= cap <= most_first_cap(pmax, last_due);
     terminates \true;
     assigns \nothing;
     ensures first: round_steps(n, pmax, cap) <= round_steps(n, pmax, most_first_cap(pmax, last_due));
     ensures second: 0 <=
       bisection_steps(pmax, most_padded(n, pmax, last_due), pmax, most_last_cap(pmax, last_due));
     ensures paper: last_due <= total(p, n) ==>
       pmax_steps(n, pmax, last_due) <= theorem_3_steps(n, pmax);
  @/
  void time_theorem(const int64_t *p, int64_t n, int64_t pmax, int64_t last_due, int64_t cap);
*/
#endif
